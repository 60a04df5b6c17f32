// What prepkit does to a value on its way to another library. It never changes the value that it is given.
import { branchesOf, childAt, contentOf } from "../definition/children";
import type { Node } from "../definition/node";
import { isRecord, setKey } from "../definition/records";
import { memoizeByNode } from "../definition/walk";
import { atoms } from "../engine/constraints/atoms";
import { MAX_RECURSION } from "../engine/issues/issues";
import { shapeTestsOf } from "../engine/parse/shape-tests";
import { kindsOf, nullMeansAbsent } from "../engine/unions/plan";

export interface Adaptations {
  /** Turns the text of a date or a bigint into the value that the library asks for. */
  readonly readsText?: boolean;
  readonly dropsUndeclared?: boolean;
  readonly dropsNulls?: boolean;
}

/** What a node's unions and references lead to. */
const leavesOf = memoizeByNode((root): readonly Node[] => {
  const all = new Set([root]);
  for (const node of all) for (const branch of branchesOf(node)) all.add(branch);
  return [...all].filter((node) => contentOf(node) !== "itself");
});

function fromText(nodes: readonly Node[], text: string): unknown {
  const takers = nodes.flatMap(leavesOf).filter((leaf) => kindsOf(leaf).includes("string"));
  const type = takers.map((leaf) => leaf.type).find((one) => one === "date" || one === "bigint");
  if (!type || !atoms[type].test(text)) return text;
  const isTakenAsText = takers.some(
    (leaf) => leaf.type !== type && shapeTestsOf(leaf).loosely(text, 0),
  );
  return isTakenAsText ? text : atoms[type].read?.(text);
}

/** The nodes that describe the inside of a list or an object. Undefined where one of them takes anything. */
function structuresFor(nodes: readonly Node[], value: object): readonly Node[] | undefined {
  const leaves = nodes.flatMap(leavesOf);
  const content = Array.isArray(value) ? "items" : "members";
  const all = leaves.filter((leaf) => contentOf(leaf) === content);
  if (all.length === 0 || leaves.some(({ type }) => type === "/")) return undefined;
  const fitting = all.length > 1 ? all.filter((one) => shapeTestsOf(one).loosely(value, 0)) : all;
  return fitting.length > 0 ? fitting : all;
}

const matchesNoPattern = (node: Node, key: string | number): boolean =>
  node.behaviour?.isOtherKey?.(String(key)) === false &&
  !(node.type === "object" && Object.hasOwn(node.keys, key));

/** A part that the nodes do not describe is left for the library to judge. */
export function adapt(
  nodes: readonly Node[],
  value: unknown,
  how: Adaptations,
  depth = 0,
): unknown {
  if (how.readsText && nodes.some((node) => node.behaviour?.takesText))
    return adapt(nodes, value, { ...how, readsText: false }, depth);
  if (typeof value === "string") return how.readsText ? fromText(nodes, value) : value;
  if ((!Array.isArray(value) && !isRecord(value)) || depth > 2 * MAX_RECURSION) return value;
  const structures = structuresFor(nodes, value);
  if (!structures) return value;
  const below = (key: string | number): Node[] =>
    structures.flatMap((one) => (matchesNoPattern(one, key) ? undefined : childAt(one, key)) ?? []);
  if (Array.isArray(value))
    return value.map((item, index) => adapt(below(index), item, how, depth + 1));
  // The library itself refuses the unknown keys of a strict object.
  const dropsUndeclared =
    how.dropsUndeclared && !structures.every((one) => one.unknownKeys === "strict");
  const result: Record<string, unknown> = {};
  for (const [key, member] of Object.entries(value)) {
    const fields = below(key);
    const isDropped =
      fields.length === 0
        ? dropsUndeclared
        : member === null && how.dropsNulls && fields.every(nullMeansAbsent);
    if (!isDropped) setKey(result, key, adapt(fields, member, how, depth + 1));
  }
  return result;
}
