import { hasDefault, resolved, type Node } from "../definition/node";
import { setKey } from "../definition/records";
import { childrenOf } from "../definition/children";
import { interpret } from "../engine/parse/parse";
import type { AnySchema, InferType } from "./inference";
import { nodeOf } from "./node-of";

type Some<Value> = Value extends readonly unknown[] | Date
  ? Value
  : Value extends object
    ? { [Key in keyof Value]?: Some<Value[Key]> }
    : Value;

function defaultsIn(node: Node, ancestors: readonly Node[]): unknown {
  if (hasDefault(node)) {
    const reading = interpret(node, undefined, { mode: "parse" });
    return reading.ok ? reading.value : undefined;
  }
  const target = resolved(node);
  if (target.type !== "object" || ancestors.includes(target)) return undefined;
  const result: Record<string, unknown> = {};
  for (const [key, field] of Object.entries(target.keys)) {
    const value = defaultsIn(field, [...ancestors, target]);
    if (value !== undefined) setKey(result, key, value);
  }
  return ancestors.length === 0 || Object.keys(result).length > 0 ? result : undefined;
}

/**
 * The defaults of a schema, at every depth of its objects.
 * @example
 * defaultsOf(obj({ page: int().default(1), q: string() })); // { page: 1 }
 */
export function defaultsOf<S extends AnySchema>(schema: S): Some<InferType<S>> {
  return defaultsIn(nodeOf(schema, "The argument of defaultsOf()"), []) as Some<InferType<S>>;
}

/** A mark that a field of a CRUD model can have. */
export type Marker =
  | "deprecated"
  | "beta"
  | "experimental"
  | "permission"
  | "onDemand"
  | "optional"
  | "public"
  | "key"
  | "auto"
  | "readOnly"
  | "derived";

/**
 * The paths of the fields that have a marker, as in `["name", "address.zip"]`. Arrays add nothing to a path.
 * @example
 * markedFields(obj({ id: int().key(), name: string() }), "key");
 */
export function markedFields(schema: AnySchema, marker: Marker = "deprecated"): string[] {
  const pathsIn = (node: Node, prefix: string, ancestors: readonly Node[]): string[] => {
    if (ancestors.includes(node)) return [];
    if (node.type !== "object")
      return childrenOf(node).flatMap((child) => pathsIn(child, prefix, [...ancestors, node]));
    return Object.entries(node.keys).flatMap(([key, field]) => [
      ...(field[marker] ? [prefix + key] : []),
      ...pathsIn(field, `${prefix}${key}.`, [...ancestors, node]),
    ]);
  };
  return [...new Set(pathsIn(nodeOf(schema, "The argument of markedFields()"), "", []))];
}
