import type { Node } from "../definition/node";
import { nodeOf } from "./node-of";

/**
 * The node of a schema that is not an object's field. It rejects permission(), requiredIf() and onDemand(),
 * which can be enforced only on a field.
 */
export function partOf(schema: unknown, what: string): Node {
  const node = nodeOf(schema, what);
  const marker = node.permission
    ? "permission()"
    : node.requiredIf
      ? "requiredIf()"
      : node.onDemand
        ? "onDemand()"
        : undefined;
  if (marker)
    throw new TypeError(
      `${what} has ${marker}, which applies to a field of obj(). Move it to the field.`,
    );
  return node;
}

/** A builder's schemas, given as a list or as separate arguments. */
export function listOf(given: readonly unknown[], builder: string): Node[] {
  const list: readonly unknown[] = given.length === 1 && Array.isArray(given[0]) ? given[0] : given;
  return list.map((schema, index) => partOf(schema, `Entry ${String(index + 1)} of ${builder}()`));
}
