import { type Node } from "../../definition/node";
import { branchesOf, childAt, childrenOf, contentOf, othersOf } from "../../definition/children";
import { isRecord, ownValue, setKey } from "../../definition/records";
import { finderOf } from "../../definition/walk";
import { jsonForm, readOutputKey } from "./interpreter";
import { planUnion } from "../unions/plan";

/** What decides which fields a caller gets. */
export interface FieldAccess {
  readonly permissions: ReadonlySet<string>;
  /** The checked `extend` of the query. */
  readonly extend: unknown;
}

const MAX_DEPTH = 1000;

/** Finds a field whose presence depends on the caller. */
export const findPerCaller: (root: Node) => Node | undefined = finderOf(
  ({ permission, onDemand }) => permission ?? onDemand,
);

/**
 * The structures that could describe the value. Where that is in doubt, all of them count, and a list
 * counts as its item: a value that does not fit may still be sent, and must be no way around a permission.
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
  held: ReadonlySet<string>,
  asked: unknown,
  depth: number,
): Promise<unknown> {
  if (!nodes.some(findPerCaller)) return given;
  if (depth > MAX_DEPTH) throw new TypeError("The response has a cycle, or is nested too deeply.");
  const value = jsonForm(
    given === undefined && nodes.length === 1 ? nodes[0]?.behaviour?.makeDefault?.() : given,
  );
  const structures = structuresOf(nodes, value);
  if (Array.isArray(value))
    return Promise.all(
      value.map((item, index) => visit(itemNodes(structures, index), item, held, asked, depth + 1)),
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
      if (fields.some(({ permission }) => permission && !held.has(permission.name)))
        return undefined;
      const below = !declared.includes(key)
        ? asked
        : isRecord(asked)
          ? ownValue(asked, key)
          : undefined;
      const isOnDemand = fields.some(({ onDemand }) => onDemand);
      if (isOnDemand && below === undefined) return undefined;
      const member = readOutputKey(value, key);
      return visit(
        fields,
        isOnDemand && typeof member === "function"
          ? await Reflect.apply(member, value, [])
          : member,
        held,
        below,
        depth + 1,
      );
    }),
  );
  const result: Record<string, unknown> = {};
  for (const [index, key] of keys.entries())
    if (members[index] !== undefined) setKey(result, key, members[index]);
  return result;
}

/** A copy of the value for one caller: without the fields that they may not see, and with those that they asked for, loaded side by side. */
export function filterForCaller(
  nodes: readonly Node[],
  value: unknown,
  { permissions, extend }: FieldAccess,
): Promise<unknown> {
  return visit(nodes, value, permissions, extend, 0);
}
