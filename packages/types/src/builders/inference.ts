/** What a schema carries for the compiler. Nothing of it exists at run time. */
export interface SchemaTypes<Output = unknown, Input = unknown, Reply = unknown, Flags = unknown> {
  readonly output: Output;
  readonly input: Input;
  readonly reply: Reply;
  /** A union of words such as "optional" and "default". */
  readonly flags: Flags;
}

/** Any schema. Use it as a constraint: it is far cheaper to compare than the whole of `Schema`. */
export interface AnySchema {
  readonly "~types": SchemaTypes;
}

/** The fields of an object schema. */
export type Fields = Readonly<Record<string, AnySchema>>;

export type TypesOf<S extends AnySchema> = S["~types"];

/**
 * What code holds after parsing.
 * @example
 * const user = obj({ name: string(), born: date() });
 * type User = InferType<typeof user>; // { name: string; born: Date }
 */
export type InferType<S extends AnySchema> = TypesOf<S>["output"];

/** What a caller may send: defaults are optional, dates and bigints are text. */
export type InferInput<S extends AnySchema> = TypesOf<S>["input"];

/** What a handler may return for the schema. */
export type InferReply<S extends AnySchema> = TypesOf<S>["reply"];

/** Makes hovers show an object's members instead of how it was computed. */
export type Flat<T> = { [Key in keyof T]: T[Key] } & {};

type KeysFlagged<F extends Fields, Flag> = {
  [Key in keyof F]: TypesOf<F[Key]>["flags"] & Flag extends never ? never : Key;
}[keyof F];

type Split<F extends Fields, Side extends keyof SchemaTypes, Optional extends keyof F> = Flat<
  { [Key in Exclude<keyof F, Optional>]: TypesOf<F[Key]>[Side] } & {
    [Key in Optional]?: TypesOf<F[Key]>[Side];
  }
>;

// An object with no optional key takes the first branch, which costs the compiler far less.
type Members<F extends Fields, Side extends keyof SchemaTypes, Flag> = TypesOf<
  F[keyof F]
>["flags"] &
  Flag extends never
  ? { -readonly [Key in keyof F]: TypesOf<F[Key]>[Side] } & {}
  : Split<F, Side, KeysFlagged<F, Flag>>;

export type ObjectOutput<F extends Fields> = Members<F, "output", "optional" | "onDemand">;
export type ObjectInput<F extends Fields> = Members<F, "input", Presence | "onDemand">;
export type ObjectReply<F extends Fields> = Members<F, "reply", Presence>;

export type EachOf<List extends readonly AnySchema[], Side extends keyof SchemaTypes> = {
  -readonly [Index in keyof List]: TypesOf<List[Index]>[Side];
};

export type Presence = "optional" | "default";
