import type { Direction, Path } from "../definition/node";
import type { JsonSchema } from "../json-schema/json-schema";
import type { StandardResult } from "../json-schema/standard-types";

/** One schema of another library, in common terms. Making it calls none of the user's checks. */
export interface Adapter {
  readonly vendor: string;
  /** JSON Schema with hints. Undefined for a schema that cannot describe itself. */
  readonly describe: ((direction: Direction) => JsonSchema) | undefined;
  /** Runs the schema as it runs alone, and each of the user's functions once. */
  readonly validate: (value: unknown) => StandardResult | Promise<StandardResult>;
  /** For a schema that may have an asynchronous function, if `validate` cannot run that. */
  readonly validateAsync?: Adapter["validate"] | undefined;
  readonly isAsync?: boolean;
  readonly isOptionalByDefault?: boolean;
  /** For a library that lets undeclared keys through unasked: whether they are dropped before it runs, or after. */
  readonly dropsUndeclared?: "before" | "after";
  /** Whether the description leaves out that the whole schema takes undefined, so that it has to be tried. */
  readonly hidesPresence?: boolean;
}

export const TARGET = "draft-2020-12";

export const isAsyncFunction = (value: unknown): boolean =>
  Object.prototype.toString.call(value) === "[object AsyncFunction]";

export const refusal = (issues: Iterable<{ message: string; path: Path }>): StandardResult => ({
  issues: [...issues],
});

/** A JSON Schema for the values that fit any of these. */
export const anyOf = (schemas: JsonSchema[]): JsonSchema =>
  schemas.length === 1 && schemas[0] ? schemas[0] : { anyOf: schemas };

/** An object's JSON Schema. Each field comes with whether it is required. */
export function objectOf(
  fields: readonly (readonly [key: string, schema: JsonSchema, isRequired: boolean])[],
  additionalProperties?: JsonSchema | boolean,
): JsonSchema {
  return {
    type: "object",
    properties: Object.fromEntries(fields.map(([key, schema]) => [key, schema])),
    required: fields.flatMap(([key, , isRequired]) => (isRequired ? key : [])),
    additionalProperties,
  };
}

/** JSON Schema has no flags, so a pattern with one that changes its meaning is left out. */
export const patternOf = ({ source, flags }: Pick<RegExp, "source" | "flags">): JsonSchema =>
  /[ims]/.test(flags) ? {} : { pattern: source };
