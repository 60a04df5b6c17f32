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
  optional?: boolean;
  nullable?: boolean;
  /** The default, as it looks on the wire. */
  default?: Json;
  /** A function makes the default, so no value can be shown. */
  computedDefault?: boolean;
  /** A bound on the value, length or size. Text for dates and bigints. */
  min?: number | string;
  max?: number | string;
  exclusiveMin?: boolean;
  exclusiveMax?: boolean;
  patterns?: { source: string; flags?: string }[];
  multipleOf?: number;
  unique?: boolean;
  /** The name of a text format, such as `url`. */
  format?: string;
  /** The format in words, with its options. It completes "Expected ...". */
  formatText?: string;
  /** The format as a pattern, for readers that do not know its name. */
  formatPattern?: string;
  unknownKeys?: "strict" | "loose";
  /** Custom messages, by the code of the constraint. */
  messages?: Record<string, string>;
  description?: string;
  title?: string;
  examples?: Json[];
  semantic?: string;
  /** The name of the type in OpenAPI files and SDKs. */
  name?: string;
  /** `true`, or what to use instead. */
  deprecated?: boolean | string;
  beta?: boolean;
  experimental?: boolean;
  /** The cleaning steps, in words and in order. */
  cleaning?: string[];
  /** Another library changes a value before it checks it, by these steps: "coerce", "catch" or "overwrite". */
  conversions?: string[];
  /** The messages of the custom checks. */
  checks?: string[];
  requiredIf?: Requirement[];
  permission?: { name: string; omit?: boolean };
  onDemand?: boolean;
  /** The media types that a file may have. */
  mediaTypes?: string[];
  public?: boolean;
  key?: boolean;
  auto?: boolean;
  readOnly?: boolean;
  version?: boolean;
  derived?: boolean;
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
  value?: Json;
  options?: Literal[];
  keys?: Record<string, Definition>;
  /**
   * The schema of every value in a map. With `keys` and `unknownKeys: "loose"`, the schema of the undeclared
   * keys' values.
   */
  values?: Definition;
  items?: Definition;
  elements?: Definition[];
  alternatives?: Definition[];
  /** A key of the outermost definition's `definitions`, or of a description's `types`. */
  ref?: string;
  /** Marks a reference to `types` that was made with `lazy()`. Every cycle passes through such a reference. */
  lazy?: boolean;
  definitions?: Record<string, Definition>;
}
