import type { Definition } from "@prepkit/types";
import {
  isAppartsSchema,
  nodeOf,
  toNode,
  withCheck,
  withDefault,
  withoutUndefined,
  type Node,
} from "@prepkit/types/internal";

/** A schema of @apparts/types. */
export interface AppartsSchema<Value = unknown> {
  readonly __type: Value;
  getType(): unknown;
}

/**
 * Copies the check and the default onto the node. Unlike prepkit's definitions, those of
 * @apparts/types contain the functions themselves.
 */
function withFunctions(node: Node, definition: Definition): Node {
  const { check, default: defaultValue } = definition as {
    check?: (value: unknown) => unknown;
    default?: unknown;
  };
  const plain = withoutUndefined({ ...node, check: undefined, default: undefined }) as Node;
  const checked = check ? withCheck(plain, "check", check) : plain;
  return defaultValue === undefined ? checked : withDefault(checked, defaultValue);
}

/** The node for a schema of @apparts/types, with its checks and defaults. Undefined for any other value. */
export function appartsNodeOf(schema: unknown, what: string): Node | undefined {
  return isAppartsSchema(schema)
    ? toNode(schema.getType(), { revise: withFunctions, place: what })
    : undefined;
}

/** The node of any schema that `receives` and `returns` take. `what` names the value in an error. */
export const nodeOfAnySchema = (schema: unknown, what: string): Node =>
  appartsNodeOf(schema, what) ?? nodeOf(schema, what);
