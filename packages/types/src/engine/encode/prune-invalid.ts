import { type Node } from "../../definition/node";
import { childAt, contentOf } from "../../definition/children";
import { isRecord, setKey } from "../../definition/records";
import { childrenOf } from "../../definition/children";

/**
 * The nodes and all that they lead to through unions, references and lists. It does not descend into objects or
 * maps.
 */
function structuresOf(nodes: readonly Node[]): Node[] {
  const found = new Set(nodes);
  for (const node of found)
    if (contentOf(node) !== "members") for (const child of childrenOf(node)) found.add(child);
  return [...found];
}

/** Prunes a value that matches none of the nodes: it keeps its own shape, but only the keys that some node declares. */
export function pruneInvalid(
  nodes: readonly Node[],
  value: unknown,
  toJson: (value: unknown) => unknown,
  ancestors: readonly unknown[] = [],
): unknown {
  const structures = structuresOf(nodes);
  if (structures.some(({ type }) => type === "/")) return value;
  if (ancestors.includes(value)) return null;
  const below = (parts: readonly Node[], member: unknown): unknown =>
    pruneInvalid(parts, toJson(member), toJson, [...ancestors, value]);
  if (Array.isArray(value)) return value.map((item) => below(nodes, item));
  if (!isRecord(value)) return value;
  const result: Record<string, unknown> = {};
  for (const [key, member] of Object.entries(value)) {
    const fields = structures.flatMap((node) => childAt(node, key) ?? []);
    if (fields.length > 0) setKey(result, key, below(fields, member));
  }
  return result;
}
