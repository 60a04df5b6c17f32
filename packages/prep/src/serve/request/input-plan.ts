import type { InputPart } from "@prepkit/types";
import {
  asWhole,
  findAsyncForeign,
  findAwaited,
  findFile,
  hasChildren,
  mayBeAbsent,
  ownValue,
  resolved,
  toWireText,
  type Node,
  type NodeOf,
  type Reading,
} from "@prepkit/types/internal";
import { inputParts } from "@prepkit/types/internal/api";
import { membersReadBy } from "../function-source";
import { partReaders, type PartReader } from "./parts";

export type InputNodes = Partial<Record<InputPart, Node>>;

/** One declared part of an endpoint's input. */
export interface InputPlan {
  readonly part: InputPart;
  readonly node: Node;
  readonly dropsNulls: boolean;
  /** Extracts this part from the request. Undefined for the body, which is read beforehand. */
  readonly take: PartReader | undefined;
  /**
   * Set where another library may validate asynchronously. `late` waits until access is granted, as
   * `checkAsync` does, and is for a part that no rule reads.
   */
  readonly awaited: "early" | "late" | undefined;
  /** Compiled on the first request, so that start-up does not pay for routes that are never called. */
  read: ((value: unknown) => Reading) | undefined;
}

const MAX_SHARED = 1000;
const sharedPlans = new Map<string, InputPlan>();

/** Whether the node is fully described by its JSON: it has no functions and no children. */
const isPlainData = (node: Node): boolean => !node.behaviour && !hasChildren(node);

/**
 * Many routes declare the same path parameters. With one plan between them, its code is compiled
 * once, and is in the processor's cache whichever route is called.
 */
function shared(plan: InputPlan): InputPlan {
  const { node, dropsNulls } = plan;
  if (
    node.type !== "object" ||
    node.behaviour ||
    node.values ||
    !Object.values(node.keys).every(isPlainData)
  )
    return plan;
  const key = toWireText([node, dropsNulls]);
  if (sharedPlans.size < MAX_SHARED && !sharedPlans.has(key)) sharedPlans.set(key, plan);
  return sharedPlans.get(key) ?? plan;
}

/** The keys of a union of objects, as one object would have them. */
function keysOfAll(alternatives: readonly Node[]): Record<string, Node> | undefined {
  const objects = alternatives.map(resolved);
  if (!objects.every((one) => one.type === "object")) return undefined;
  const names = new Set(objects.flatMap(({ keys }) => Object.keys(keys)));
  return Object.fromEntries(
    [...names].map((name): [string, Node] => {
      const fields = objects.flatMap(({ keys }) => ownValue(keys, name) ?? []);
      const field: Node =
        fields.length === 1 && fields[0] ? fields[0] : { type: "oneOf", alternatives: fields };
      return [
        name,
        fields.length < objects.length && !mayBeAbsent(field, "input")
          ? { ...field, optional: true }
          : field,
      ];
    }),
  );
}

/** Another library's schema, as a whole part of a request. Where it does not say which keys it has, it gets them all. */
export function asPart(given: Node, part: string): Node {
  const node = asWhole(given);
  if (part === "body" || !node.behaviour?.foreign) return node;
  const keys = node.type === "oneOf" ? keysOfAll(node.alternatives) : undefined;
  if (keys)
    return { type: "object", keys, description: node.description, behaviour: node.behaviour };
  return node.type === "/" || node.type === "map"
    ? { ...node, type: "object", keys: {}, unknownKeys: "loose", optional: undefined }
    : node;
}

/** The members of a request that hold no checked input. */
const UNCHECKED =
  /^(?:headers?|get|url|originalUrl|baseUrl|path|method|ip|hostname|user|auth|session|cookies|rawBody)$/;

/** False only where the source of each rule shows that it never reads the part. */
function mayRead(rules: readonly unknown[], part: InputPart): boolean {
  const own = part === "headers" || part === "cookies" ? "valid" : part;
  const isOther = (member: string): boolean =>
    member !== own &&
    (UNCHECKED.test(member) || ["params", "query", "body", "valid"].includes(member));
  // A transaction's setUp may read the parameters before the late checks.
  return (
    part === "params" ||
    rules.some((rule) => String(rule).includes(".req") || !membersReadBy(rule, 0)?.every(isOther))
  );
}

/** `rules` are the functions that see the input, and `ruleKeys` the keys of the query that hold credentials. */
export function planInput(
  nodes: InputNodes,
  ruleKeys: readonly string[],
  rules: readonly unknown[],
  dropsNulls: boolean,
): InputPlan[] {
  return inputParts.flatMap((part) => {
    const node = nodes[part];
    if (!node) return [];
    const target = resolved(node);
    if (part !== "body" && target.type !== "object")
      throw new TypeError(`receives.${part} must be an obj() schema.`);
    if (part !== "body" && findFile(node))
      throw new TypeError(`receives.${part} has a file(), which only a body can carry.`);
    if (
      part !== "body" &&
      part !== "query" &&
      (target as NodeOf<"object">).values &&
      !node.behaviour?.foreign
    )
      throw new TypeError(
        `receives.${part} reads only the keys that it names, so it takes no catchall().`,
      );
    const plan: InputPlan = {
      part,
      node,
      dropsNulls,
      take: part === "body" ? undefined : partReaders[part](target as NodeOf<"object">, ruleKeys),
      awaited:
        findAsyncForeign(node) && !mayRead(rules, part) ? "late" : findAwaited(node) && "early",
      read: undefined,
    };
    return part === "params" ? shared(plan) : plan;
  });
}
