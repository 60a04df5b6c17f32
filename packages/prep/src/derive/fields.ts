import { resolved, type Node } from "@prepkit/types/internal";

/** The keys and nodes of an object. Anything else has none. */
export function fieldsOf(node: Node | undefined): [string, Node][] {
  const target = node && resolved(node);
  return target?.type === "object" ? Object.entries(target.keys) : [];
}

/**
 * The fields of a form. For a union, returns the fields of all its alternatives, each marked
 * optional.
 */
export function formFieldsOf(given: Node | undefined): [string, Node][] {
  const node = given && resolved(given);
  if (node?.type !== "oneOf") return fieldsOf(node);
  const all = new Map(node.alternatives.flatMap(formFieldsOf));
  return [...all].map(([key, field]) => [key, { ...field, optional: true }]);
}
