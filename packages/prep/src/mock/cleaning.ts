import type { Definition, Schema } from "@prepkit/types";
import { nodeOf, schemaFor, type Node } from "@prepkit/types/internal";

function withStep(node: Node, label: string): Node {
  // The label says that the method applied to this node before.
  const schema = schemaFor<Schema<never>>(node);
  if (label === "trim" || label === "toLowerCase" || label === "toUpperCase" || label === "coerce")
    return nodeOf(schema[label]());
  const [, min, max] = /^clamp\((\S+), (\S+)\)$/.exec(label) ?? [];
  if (max !== undefined) return nodeOf(schema.clamp(Number(min), Number(max)));
  return nodeOf((schema as Schema).catch(null));
}

/** A node with the core's cleaning steps restored. Any other step is code that might mend a value, so its field takes all. */
export function withCleaning(node: Node, { cleaning = [] }: Definition): Node {
  return cleaning.reduce(withStep, node);
}
