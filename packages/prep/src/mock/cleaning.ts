import type { Definition, Schema } from "@prepkit/types";
import { nodeOf, schemaFor, type Node } from "@prepkit/types/internal";

function withStep(node: Node, label: string): Node {
  // The cast is safe: the label shows that the original schema had this method called on it.
  const schema = schemaFor<Schema<never>>(node);
  if (label === "trim" || label === "toLowerCase" || label === "toUpperCase" || label === "coerce")
    return nodeOf(schema[label]());
  const [, min, max] = /^clamp\((\S+), (\S+)\)$/.exec(label) ?? [];
  if (max !== undefined) return nodeOf(schema.clamp(Number(min), Number(max)));
  return nodeOf((schema as Schema).catch(null));
}

/**
 * Restores a node's built-in cleaning steps, such as `trim`, from their labels. Any other step is
 * code that the description lacks and that might repair a value, so its field accepts anything.
 */
export function withCleaning(node: Node, { cleaning = [] }: Definition): Node {
  return cleaning.reduce(withStep, node);
}
