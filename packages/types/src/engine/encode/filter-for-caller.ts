import { type Node } from "../../definition/node";
import { branchesOf, childAt, childrenOf, contentOf, othersOf } from "../../definition/children";
import { isRecord, ownValue, setKey } from "../../definition/records";
import { finderOf } from "../../definition/walk";
import { jsonForm, readOutputKey } from "./interpreter";
import { planUnion } from "../unions/plan";
import { withVirtuals } from "./virtuals";

/** What decides which fields a caller gets. */
export interface FieldAccess {
  readonly permissions: ReadonlySet<string>;
  /** The validated `extend` query parameter, which names the on-demand fields to load. `true` names all. */
  readonly extend: unknown;
  /** Called for each field that has a value, and is left out for want of a permission. */
  readonly onWithheld?: (permission: NonNullable<Node["permission"]>, key: string) => void;
}

const MAX_DEPTH = 1000;

/** Finds a field whose presence depends on the caller. */
export const findPerCaller: (root: Node) => Node | undefined = finderOf(
  ({ permission, onDemand }) => permission ?? onDemand,
);

/**
 * The nodes that could describe the value. Every alternative of a union counts unless a discriminator picks
 * one, and a list's item nodes count if the value is no array. A mismatched value may still be sent, and must
 * not bypass a permission.
 */
function structuresOf(nodes: readonly Node[], value: unknown): Node[] {
  const found = new Set(nodes);
  for (const node of found) {
    const tag = node.type === "oneOf" && isRecord(value) ? planUnion(node).tag : undefined;
    const tagged = tag?.branches.get(
      jsonForm(readOutputKey(value as Record<string, unknown>, tag.key)),
    );
    const lacksList = contentOf(node) === "items" && !Array.isArray(value);
    for (const one of tagged ? [tagged] : lacksList ? childrenOf(node) : branchesOf(node))
      found.add(one);
  }
  return [...found];
}

function itemNodes(structures: readonly Node[], index: number): Node[] {
  return structures.flatMap((node) => {
    if (contentOf(node) === "items") return childAt(node, index) ?? childrenOf(node);
    return contentOf(node) === "members" ? [node].concat(othersOf(node) ?? []) : [];
  });
}

function fieldNodes(structures: readonly Node[], key: string): Node[] {
  return structures.flatMap((node) => childAt(node, key) ?? []);
}

async function visit(
  nodes: readonly Node[],
  given: unknown,
  access: FieldAccess,
  extend: unknown,
  depth: number,
): Promise<unknown> {
  if (!nodes.some(findPerCaller)) return given;
  if (depth > MAX_DEPTH) throw new TypeError("The response has a cycle, or is nested too deeply.");
  const source =
    given === undefined && nodes.length === 1 ? nodes[0]?.behaviour?.makeDefault?.() : given;
  const value = withVirtuals(nodes, jsonForm(source), source);
  const structures = structuresOf(nodes, value);
  if (Array.isArray(value))
    return Promise.all(
      value.map((item, index) =>
        visit(itemNodes(structures, index), item, access, extend, depth + 1),
      ),
    );
  if (!isRecord(value)) return value;
  const declared = structures.flatMap((node) =>
    node.type === "object" ? Object.keys(node.keys) : [],
  );
  // A copied toJSON would be called again by the encoder, and bring back what is removed here.
  const keys = [...new Set([...Object.keys(value), ...declared])].filter(
    (key) => key !== "toJSON" || typeof value.toJSON !== "function",
  );
  const members = await Promise.all(
    keys.map(async (key) => {
      const fields = fieldNodes(structures, key);
      const lacking = fields
        .flatMap(({ permission }) => permission ?? [])
        .filter(({ name }) => !access.permissions.has(name));
      if (access.onWithheld && readOutputKey(value, key) !== undefined)
        for (const permission of lacking) access.onWithheld(permission, key);
      if (lacking.length > 0) return undefined;
      const childExtend =
        extend === true || !declared.includes(key)
          ? extend
          : isRecord(extend)
            ? ownValue(extend, key)
            : undefined;
      const isOnDemand = fields.some(({ onDemand }) => onDemand);
      if (isOnDemand && childExtend === undefined) return undefined;
      const member = readOutputKey(value, key);
      return visit(
        fields,
        isOnDemand && typeof member === "function"
          ? await Reflect.apply(member, value, [])
          : member,
        access,
        childExtend,
        depth + 1,
      );
    }),
  );
  const result: Record<string, unknown> = {};
  for (const [index, key] of keys.entries())
    if (members[index] !== undefined) setKey(result, key, members[index]);
  return result;
}

/**
 * Copies the value for one caller. Removes the fields that they may not see, and concurrently loads the
 * on-demand fields that they asked for.
 */
export function filterForCaller(
  nodes: readonly Node[],
  value: unknown,
  access: FieldAccess,
): Promise<unknown> {
  return visit(nodes, value, access, access.extend, 0);
}
