/** A JSON value. */
export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

/** A value that `enumOf` can list. */
export type Literal = string | number | boolean | null;

/** The types that have no parts. `/` is any value. */
export const atomTypes = [
  "/",
  "null",
  "boolean",
  "int",
  "float",
  "string",
  "hex",
  "uuid",
  "uuidv4",
  "base64",
  "email",
  "phoneISD",
  "isoDate",
  "isoDateTime",
  "isoTime",
  "date",
  "bigint",
  "file",
] as const;

export type AtomType = (typeof atomTypes)[number];

/** The constraints and annotations that a schema of any type can have. All of them are JSON. */
export interface Traits {
  /** The value may be missing. */
  optional?: boolean;
  /** The value may be null. */
  nullable?: boolean;
  /** The default, as it looks on the wire. */
  default?: Json;
  /** A function makes the default, so no value can be shown. */
  computedDefault?: boolean;
  /** A bound on the value, length or size. Text for dates and bigints. */
  min?: number | string;
  /** The upper bound, as for `min`. */
  max?: number | string;
  /** `min` itself is refused. */
  exclusiveMin?: boolean;
  /** `max` itself is refused. */
  exclusiveMax?: boolean;
  /** The regular expressions that text must match. */
  patterns?: { source: string; flags?: string }[];
  /** The step of a number. */
  multipleOf?: number;
  /** No two items may be equal. */
  unique?: boolean;
  /** The name of a text format, such as `url`. */
  format?: string;
  /** The format in words, with its options. It completes "Expected ...". */
  formatText?: string;
  /** The format as a pattern, for readers that do not know its name. */
  formatPattern?: string;
  /** Whether undeclared keys are refused or kept. Otherwise they are dropped. */
  unknownKeys?: "strict" | "loose";
  /** Custom messages, by the code of the constraint. */
  messages?: Record<string, string>;
  /** Markdown for the docs. */
  description?: string;
  /** A short label for the docs. */
  title?: string;
  /** Values as they look on the wire. */
  examples?: Json[];
  /** What the value means, such as `id` or `password`. */
  semantic?: string;
  /** The name of the type in OpenAPI files and SDKs. */
  name?: string;
  /** `true`, or what to use instead. */
  deprecated?: boolean | string;
  /** It is marked as beta in the docs. */
  beta?: boolean;
  /** It is marked as experimental in the docs. */
  experimental?: boolean;
  /** The cleaning steps, in words and in order. */
  cleaning?: string[];
  /** Another library changes a value before it checks it, by these steps: "coerce", "catch" or "overwrite". */
  conversions?: string[];
  /** The messages of the custom checks. */
  checks?: string[];
  /** The conditions under which an optional field is required. */
  requiredIf?: Requirement[];
  /** The permission that a caller needs for the field. */
  permission?: { name: string; omit?: boolean };
  /** The field is sent only if the caller asks for it. */
  onDemand?: boolean;
  /** The media types that a file may have. */
  mediaTypes?: string[];
  /** In a CRUD model: callers can read it. */
  public?: boolean;
  /** In a CRUD model: it identifies a row. */
  key?: boolean;
  /** In a CRUD model: the database sets it. */
  auto?: boolean;
  /** In a CRUD model: callers cannot write it. */
  readOnly?: boolean;
  /** In a CRUD model: it counts a row's changes. */
  version?: boolean;
  /** In a CRUD model: it is computed, and has no column. */
  derived?: boolean;
  /** In a CRUD model: the name by which callers know the column. */
  mapped?: string;
}

/**
 * When a field is required: if the sibling `field` equals one of `oneOf`, or, without `oneOf`, if its presence
 * equals `set`.
 */
export interface Requirement {
  field: string;
  oneOf?: Literal[];
  set?: boolean;
}

/** A schema as plain data: what `getType()` returns and `fromDefinition()` reads. */
export interface Definition extends Traits {
  /** Absent on a literal, which has `value`. */
  type?: AtomType | "object" | "array" | "tuple" | "enum" | "oneOf" | "ref";
  /** The one value of a literal. */
  value?: Json;
  /** The values of an `enum`. */
  options?: Literal[];
  /** The fields of an `object`. */
  keys?: Record<string, Definition>;
  /**
   * The schema of every value in a map. With `keys` and `unknownKeys: "loose"`, the schema of the undeclared
   * keys' values.
   */
  values?: Definition;
  /** The schema of an `array`'s items. */
  items?: Definition;
  /** The schemas of a `tuple`'s items, in order. */
  elements?: Definition[];
  /** The schemas of a `oneOf`. */
  alternatives?: Definition[];
  /** A key of the outermost definition's `definitions`, or of a description's `types`. */
  ref?: string;
  /** Marks a reference to `types` that was made with `lazy()`. Every cycle passes through such a reference. */
  lazy?: boolean;
  /** The recursive types that a `ref` inside names. */
  definitions?: Record<string, Definition>;
}
