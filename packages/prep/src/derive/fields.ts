import { resolved, type Node } from "@prepkit/types/internal";

/** The keys and nodes of an object. Anything else has none. */
export function fieldsOf(node: Node | undefined): [string, Node][] {
  const target = node && resolved(node);
  return target?.type === "object" ? Object.entries(target.keys) : [];
}
