import type { Definition, Literal } from "../definition/definition";
import type { Direction, Path } from "../definition/node";
import type { ParseOptions } from "../engine/issues/rewording";
import type { ParseResult } from "../engine/parse/parse";
import type { StandardProps } from "../json-schema/standard-types";
import type { ForeignSchema, ForeignTypes } from "../foreign/foreign-schema";
import type { JsonSchema } from "../json-schema/json-schema";
import type { AnySchema, Presence, SchemaTypes } from "./inference";

/** `true` passes. `false` fails, and text fails with that text as the message. */
export type Verdict = boolean | string;

export interface CheckOptions {
  message?: string;
  /** Where the issue is reported, below the checked value. */
  path?: Path;
}

/** A cleaning step for `clean()`. It throws `ValidationError` to refuse a value. */
export type CleaningStep = ((value: never) => unknown) & {
  /** Names the step in the docs. */
  readonly label?: string;
  /** Which values the step is called with: text by default. Other values skip the step. */
  readonly takes?: "text" | "list" | "any";
};

/** What `requiredIf` asks of a sibling field. Null counts as not set. */
export type Condition = { equals: Literal } | { oneOf: readonly Literal[] } | { set: boolean };

export interface Holding<Value> {
  readonly "~types": { readonly output: Value | null | undefined };
}

type ReadonlyMembers<Value> = { readonly [Key in keyof Value]: DeepReadonly<Value[Key]> };

// TypeScript evaluates a mapped array type eagerly, which would never end for a recursive type such as JSON.
type DeepReadonly<Value> = Value extends Date | Blob
  ? Value
  : Value extends readonly (infer Item)[]
    ? Item[] extends Value
      ? readonly DeepReadonly<Item>[]
      : ReadonlyMembers<Value>
    : Value extends object
      ? { readonly [Key in keyof Value]: DeepReadonly<Value[Key]> }
      : Value;

type Absent<Value> = Extract<Value, null | undefined>;

/* eslint-disable @typescript-eslint/unified-signatures -- see safeParse */

/** The methods that leave a schema's types as they are. */
export interface SchemaBase<Types extends SchemaTypes> {
  readonly "~types": Types;
  /** Standard Schema 1.1, for tRPC, Hono, form libraries and the like. */
  readonly "~standard": StandardProps<Types["input"], Types["output"]>;

  /** Returns a fresh, checked value, or throws `ValidationError`. */
  parse(value: unknown): Types["output"];
  safeParse(value: unknown, options: ParseOptions): ParseResult<Types["output"]>;
  // With one signature, `values.map(schema.safeParse)` would not compile.
  safeParse(value: unknown): ParseResult<Types["output"]>;
  /** Like `parse`, and runs the `checkAsync` checks. */
  parseAsync(value: unknown): Promise<Types["output"]>;
  safeParseAsync(value: unknown, options: ParseOptions): Promise<ParseResult<Types["output"]>>;
  safeParseAsync(value: unknown): Promise<ParseResult<Types["output"]>>;
  /** Whether the value fits as it stands, with no cleaning. Undeclared keys pass unless the object is `strict`. */
  is(value: unknown): value is Types["input"] | Types["output"];
  /** The schema as plain data. */
  getType(): Definition;
  /** The schema as JSON Schema 2020-12, for what is sent (`input`, the default) or answered (`output`). */
  toJsonSchema(options?: { direction?: Direction }): JsonSchema;

  /** The least value, length (in code points), number of items or keys, or file size. */
  min(limit: number | bigint | Date, message?: string): this;
  /** The greatest value, length (in code points), number of items or keys, or file size. */
  max(limit: number | bigint | Date, message?: string): this;
  /** Greater than the limit, which itself is refused. It replaces `min`. */
  gt(this: Holding<number | bigint | Date>, limit: number | bigint | Date, message?: string): this;
  /** Less than the limit, which itself is refused. It replaces `max`. */
  lt(this: Holding<number | bigint | Date>, limit: number | bigint | Date, message?: string): this;
  pattern(this: Holding<string>, pattern: RegExp, message?: string): this;
  multipleOf(this: Holding<number>, step: number, message?: string): this;
  unique(this: Holding<readonly unknown[]>, message?: string): this;
  /**
   * Adds a rule of your own.
   * @example
   * obj({ from: int(), to: int() }).check(({ from, to }) => from <= to, { message: "Expected no less than from", path: ["to"] });
   */
  check(
    test: (value: NonNullable<Types["output"]>) => Verdict,
    options?: string | CheckOptions,
  ): this;
  /** Adds a rule that runs after all synchronous ones have passed, and in an endpoint after access is granted. */
  checkAsync(
    test: (value: NonNullable<Types["output"]>) => PromiseLike<Verdict>,
    options?: string | CheckOptions,
  ): this;

  trim(this: Holding<string>): this;
  toLowerCase(this: Holding<string>): this;
  toUpperCase(this: Holding<string>): this;
  /** Accepts `" 12 "` for a number, `"yes"` for a boolean and `12` for a string. */
  coerce(this: Holding<string | number | boolean | bigint | Date>): this;
  /** Moves a number into the range instead of refusing it. */
  clamp(this: Holding<number>, min: number, max: number): this;
  /** Runs steps on input, in order, before the checks. */
  clean(
    ...steps: (
      ((text: string) => unknown) | (CallableFunction & Required<Pick<CleaningStep, "takes">>)
    )[]
  ): this;
  /** Uses the fallback in place of a value that does not fit. */
  catch(fallback: Types["output"] | (() => Types["output"])): this;

  /** Markdown for the docs. */
  description(text: string): this;
  title(text: string): this;
  example(value: Types["input"] | Types["output"]): this;
  /** What the value means, such as `id`. A `password` never reaches a log. */
  semantic(meaning: string): this;
  /** Names the type in OpenAPI files and SDKs. */
  name(name: string): this;
  deprecated(advice?: string): this;
  beta(): this;
  experimental(): this;
}

/**
 * A chainable, immutable description of a value.
 * @example
 * const age = int().min(0).optional();
 * age.parse(3); // 3
 */
export interface Schema<
  Output = unknown,
  Input = Output,
  Reply = DeepReadonly<Output>,
  Flags = never,
> extends SchemaBase<SchemaTypes<Output, Input, Reply, Flags>> {
  optional(): Schema<
    Output | undefined,
    Input | undefined,
    Reply | undefined,
    Exclude<Flags, Presence> | "optional"
  >;
  /** Undoes `optional` and `default`. `message` is reported when the value is missing. */
  required(
    message?: string,
  ): Schema<
    Exclude<Output, undefined>,
    Exclude<Input, undefined>,
    Exclude<Reply, undefined>,
    Exclude<Flags, Presence>
  >;
  nullable(): Schema<Output | null, Input | null, Reply | null, Flags>;
  /** Sets the value to use when one is missing. It is copied, or its function called, for each use. */
  default(
    value: Exclude<Output, undefined> | (() => Exclude<Output, undefined>),
  ): Schema<
    Exclude<Output, undefined>,
    Input | undefined,
    Reply | undefined,
    Exclude<Flags, Presence> | "default"
  >;
  /** Changes an input after it is validated. Null and undefined skip the transform, and responses do not use it. */
  transform<Next>(
    change: (value: NonNullable<Output>) => Next,
  ): Schema<Next | Absent<Output>, Input, Reply, Flags>;
  /** Makes a field optional, except when its sibling meets the condition (by default: is set). */
  requiredIf(
    sibling: string,
    condition?: Condition,
    message?: string,
  ): ReturnType<this["optional"]>;
  /**
   * Makes a field optional, and reserves it for callers with the permission. With `omit`, a value from any
   * other caller is dropped instead of rejected.
   */
  permission(
    name: string,
    options?: { omit?: boolean },
  ): "default" extends Flags ? this : ReturnType<this["optional"]>;

  /** In a CRUD model: callers can read it, and write, filter and sort on it. */
  public(): Schema<Output, Input, Reply, Flags | "public">;
  /** In a CRUD model: it identifies a row. */
  key(): Schema<Output, Input, Reply, Flags | "key">;
  /** In a CRUD model: the database sets it. */
  auto(): Schema<Output, Input, Reply, Flags | "auto">;
  /** In a CRUD model: callers cannot write it. */
  readOnly(): Schema<Output, Input, Reply, Flags | "readOnly">;
  /** In a CRUD model: it counts a row's changes, and is the item's ETag. */
  version(this: Holding<number | bigint>): Schema<Output, Input, Reply, Flags | "auto">;
  /** In a CRUD model: callers know the column by this name. */
  mapped<const Name extends string>(name: Name): Schema<Output, Input, Reply, Flags | `as:${Name}`>;
  /** In a CRUD model: it has no column, but is computed from the whole row. Query through `db`, which in a write is its transaction. */
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- it lets the function state the row's type
  derived<Row = Record<string, unknown>, Db = unknown>(
    compute: (row: Row, db: Db) => this["~types"]["output"] | PromiseLike<this["~types"]["output"]>,
  ): Schema<Output, Input, Reply, Flags | "derived">;
}

type PresenceOf<Input, Output> = undefined extends Output
  ? "optional"
  : undefined extends Input
    ? "default"
    : never;

/** Another library's schema as one of ours. A handler returns its output type. */
export type Adopted<S> = S extends AnySchema
  ? S
  : S extends ForeignSchema
    ? Schema<
        ForeignTypes<S>["output"],
        ForeignTypes<S>["input"],
        ForeignTypes<S>["output"],
        PresenceOf<ForeignTypes<S>["input"], ForeignTypes<S>["output"]>
      >
    : never;
