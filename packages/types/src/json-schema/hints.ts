import type { JsonSchema } from "./json-schema";

/** What another library knows of a schema, and JSON Schema cannot say. */
export interface Hints {
  /** A type that JSON lacks. */
  readonly type?: "date" | "bigint" | "file";
  /** A function makes the default. */
  readonly computedDefault?: true;
  /** The whole schema takes undefined. For a field, `required` says so. */
  readonly optional?: true | undefined;
  /** A user's function comes before the check, so it gets a query's text as it is. */
  readonly takesText?: true;
  /** How many functions of the user's check an input. */
  readonly refinements?: number;
  readonly conversions?: string[];
  /** Why the value's shape is not known, in words that follow "it has". */
  readonly undescribed?: string;
}

const KEYWORD = "x-prepkit";

export const hintsOf = (schema: JsonSchema): Hints => (schema[KEYWORD] as Hints | undefined) ?? {};

/** Adds the hints to the schema, and returns it. The old ones are copied, since a wrapper may share them with its inner schema. */
export function addHints(schema: JsonSchema, hints: Hints): JsonSchema {
  return Object.assign(schema, { [KEYWORD]: { ...hintsOf(schema), ...hints } });
}

export const addConversion = (schema: JsonSchema, step: string): JsonSchema =>
  addHints(schema, { conversions: [...new Set([...(hintsOf(schema).conversions ?? []), step])] });
