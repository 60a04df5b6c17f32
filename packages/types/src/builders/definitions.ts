import { readBrand } from "../definition/brand";
import type { Definition } from "../definition/definition";
import type { Behaviour, Node } from "../definition/node";
import { isRecord } from "../definition/records";
import { BEHAVIOUR } from "../definition/to-definition";
import { toNode } from "../definition/to-node";
import type { Issue } from "../engine/issues/issues";
import { guardOf, interpret } from "../engine/parse/parse";
import { schemaFor } from "./chain";
import type { AnySchema, InferInput, InferType } from "./inference";
import { nodeOf } from "./node-of";
import type { Schema } from "./schema";

/**
 * The reverse of `getType()`. Functions are not part of a definition, so checks, transforms and cleaning do not come back.
 * `types` has the schemas of references that the definition does not hold itself.
 * @example
 * fromDefinition({ type: "array", items: { type: "ref", ref: "User" } }, { User: user });
 */
export function fromDefinition<Value = unknown>(
  definition: Definition,
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- see below
  types: Readonly<Record<string, AnySchema>>,
): Schema<Value, Value, Value>;
// A separate overload, so that `list.map(fromDefinition)` compiles although `map` passes an index as the second
// argument.
export function fromDefinition<Value = unknown>(
  definition: Definition,
): Schema<Value, Value, Value>;
export function fromDefinition(definition: Definition, types?: unknown): AnySchema {
  const outer = ({ ref = "" }: Definition): Node | undefined =>
    isRecord(types) && Object.hasOwn(types, ref)
      ? nodeOf(types[ref], `The type "${ref}"`)
      : undefined;
  return schemaFor(toNode(definition, { outer }));
}

/**
 * Whether the value fits exactly: an undeclared key fails it.
 * @example
 * checkSchema({ id: 1, other: 2 }, obj({ id: int() })); // false
 */
export function checkSchema<S extends AnySchema>(
  value: unknown,
  schema: S,
): value is InferInput<S> | InferType<S> {
  return guardOf(nodeOf(schema, "The second argument of checkSchema()"), "exact")(value, 0);
}

export function explainNode(value: unknown, node: Node): Issue[] {
  const reading = interpret(node, value, { mode: "exact" });
  return reading.ok ? [] : reading.issues;
}

/**
 * Restores the functions that `getType()` attached to a definition under a symbol. A copy of the definition has
 * none.
 */
function withOwnChecks(node: Node, definition: Definition): Node {
  const behaviour = readBrand(definition, BEHAVIOUR) as Behaviour | undefined;
  return behaviour ? { ...node, behaviour } : node;
}

/**
 * Why a value does not fit a definition exactly, or `false` when there is nothing to explain.
 * @example
 * explainCheck("x", int().getType()); // One issue, with the code "type"
 */
export function explainCheck(value: unknown, definition: Definition): Issue[] | false {
  const issues = explainNode(value, toNode(definition, { revise: withOwnChecks }));
  return issues.length > 0 && issues;
}

/**
 * Like `checkSchema`, for a definition. It reads the definition anew on each call.
 * @example
 * checkType(1, { type: "int" }); // true
 */
export function checkType(value: unknown, definition: Definition): boolean {
  return !explainCheck(value, definition);
}
