import type { Node, NodeOf } from "../definition/node";
import { withoutUndefined } from "../definition/records";
import { assertApplies, refine, withFields, withPresence } from "./refinements";

/** A union whose alternatives each have the object's keys too. The object's own traits move to the union. */
export function withAlternatives(shared: NodeOf<"object">, alternatives: readonly Node[]): Node {
  assertApplies(shared, "oneOf", true);
  const { keys, values, unknownKeys, min, max, ...traits } = shared;
  if (alternatives.length === 0) throw new TypeError("oneOf() takes at least one schema.");
  if (min !== undefined || max !== undefined)
    throw new TypeError("Bound the number of keys on each alternative of oneOf().");
  const joined = new Map<Node, Node>();

  function join(node: Node): Node {
    let result = joined.get(node);
    if (!result) joined.set(node, (result = joinUncached(node)));
    return result;
  }

  // Names are dropped or changed, because they described the alternative without the shared keys.
  function joinUncached(node: Node): Node {
    if (node.type === "ref")
      return { ...node, ref: `${node.ref}Variant`, resolve: () => join(node.resolve()) };
    if (node.type === "oneOf")
      return refine({ ...node, alternatives: node.alternatives.map(join) }, { name: undefined });
    if (node.type !== "object")
      throw new TypeError(`obj().oneOf() takes objects, not a schema of type "${node.type}".`);
    const base = node.unknownKeys ? node : withoutUndefined({ ...node, unknownKeys, values });
    return refine(withFields(base, "extend", { ...keys, ...node.keys }), {
      title: node.title ?? node.name,
    });
  }

  const union: Node = { ...traits, type: "oneOf", alternatives: alternatives.map(join) };
  return refine(withPresence(union, shared.optional === true), {
    name: undefined,
    examples: undefined,
  });
}
