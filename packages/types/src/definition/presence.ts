import { branchesOf, contentOf } from "./children";
import { hasDefault, isSkippable, type Direction, type Node } from "./node";

/** Unions can share alternatives. Without this cache, each level of nesting could double the work. */
const known = { input: new WeakMap<object, boolean>(), output: new WeakMap<object, boolean>() };

/** Whether the key of this node may be missing. */
export function mayBeAbsent(node: Node, direction: Direction): boolean {
  if (hasDefault(node)) return direction === "input" || node.permission !== undefined;
  if (direction === "output" ? isSkippable(node) : node.optional) return true;
  if (contentOf(node) !== "itself") return false;
  const [branches, cache] = [branchesOf(node), known[direction]];
  const isAbsent = cache.get(branches) ?? branches.some((one) => mayBeAbsent(one, direction));
  // A reference returns a new one-item array each time, which would be useless as a cache key.
  if (branches.length > 1) cache.set(branches, isAbsent);
  return isAbsent;
}

/** Whether another library's schema takes undefined, and `required()` has been chained onto it. */
export function isMadeRequired(node: Node): boolean {
  const shape = node.behaviour?.foreign?.shape;
  return shape !== undefined && mayBeAbsent(shape, "input") && !mayBeAbsent(node, "input");
}
