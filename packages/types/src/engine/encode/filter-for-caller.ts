import { type Node } from "../../definition/node";
import { branchesOf, childAt, childrenOf, contentOf, othersOf } from "../../definition/children";
import { isRecord, ownValue, setKey } from "../../definition/records";
import { finderOf } from "../../definition/walk";
import { jsonForm, readOutputKey } from "./interpreter";
import { planUnion } from "../unions/plan";

/** What decides which fields a caller gets. */
export interface FieldAccess {
  readonly permissions: ReadonlySet<string>;
  /** The validated `extend` query parameter, which names the on-demand fields to load. */
  readonly extend: unknown;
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
  permissions: ReadonlySet<string>,
  extend: unknown,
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
      value.map((item, index) =>
        visit(itemNodes(structures, index), item, permissions, extend, depth + 1),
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
      if (fields.some(({ permission }) => permission && !permissions.has(permission.name)))
        return undefined;
      const childExtend = !declared.includes(key)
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
        permissions,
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
  { permissions, extend }: FieldAccess,
): Promise<unknown> {
  return visit(nodes, value, permissions, extend, 0);
}
