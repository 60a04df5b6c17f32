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

/** The options of `check` and `checkAsync`. */
export interface CheckOptions {
  /** What the issue says, if the function gives `false`. */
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
export type Condition =
  | {
      /** The sibling has this value. */
      equals: Literal;
    }
  | {
      /** The sibling has one of these values. */
      oneOf: readonly Literal[];
    }
  | {
      /** The sibling is there (`true`), or is not (`false`). */
      set: boolean;
    };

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

  /**
   * Returns a fresh, checked value, or throws `ValidationError`.
   * @example
   * obj({ id: int() }).parse({ id: 1, other: 2 }); // { id: 1 }
   */
  parse(value: unknown): Types["output"];
  /**
   * Like `parse`, and returns the issues in place of throwing them. `messages` words those.
   * @example
   * const result = int().safeParse("x");
   * if (!result.ok) console.log(result.issues);
   */
  safeParse(value: unknown, options: ParseOptions): ParseResult<Types["output"]>;
  // With one signature, `values.map(schema.safeParse)` would not compile.
  /**
   * Like `parse`, and returns the issues in place of throwing them. `messages` words those.
   * @example
   * const result = int().safeParse("x");
   * if (!result.ok) console.log(result.issues);
   */
  safeParse(value: unknown): ParseResult<Types["output"]>;
  /**
   * Like `parse`, and runs the `checkAsync` checks.
   * @example
   * await string().checkAsync(isFree).parseAsync("ada");
   */
  parseAsync(value: unknown): Promise<Types["output"]>;
  /**
   * Like `safeParse`, and runs the `checkAsync` checks.
   * @example
   * const { ok } = await string().checkAsync(isFree).safeParseAsync("ada");
   */
  safeParseAsync(value: unknown, options: ParseOptions): Promise<ParseResult<Types["output"]>>;
  /**
   * Like `safeParse`, and runs the `checkAsync` checks.
   * @example
   * const { ok } = await string().checkAsync(isFree).safeParseAsync("ada");
   */
  safeParseAsync(value: unknown): Promise<ParseResult<Types["output"]>>;
  /**
   * Whether the value fits as it stands, with no cleaning. Undeclared keys pass unless the object is `strict`.
   * @example
   * int().is(3); // true
   */
  is(value: unknown): value is Types["input"] | Types["output"];
  /**
   * The schema as plain data.
   * @example
   * int().min(1).getType(); // { type: "int", min: 1 }
   */
  getType(): Definition;
  /**
   * The schema as JSON Schema 2020-12, for what is sent (`input`, the default) or answered (`output`).
   * @example
   * obj({ id: int() }).toJsonSchema({ direction: "output" });
   */
  toJsonSchema(options?: {
    /** A field with a default is optional in `input`, and always there in `output`. */
    direction?: Direction;
  }): JsonSchema;

  /**
   * The least value, length (in code points), number of items or keys, or file size.
   * @example
   * string().min(2, "Too short");
   */
  min(limit: number | bigint | Date, message?: string): this;
  /**
   * The greatest value, length (in code points), number of items or keys, or file size.
   * @example
   * array(int()).max(10);
   */
  max(limit: number | bigint | Date, message?: string): this;
  /**
   * Greater than the limit, which itself is refused. It replaces `min`.
   * @example
   * float().gt(0);
   */
  gt(this: Holding<number | bigint | Date>, limit: number | bigint | Date, message?: string): this;
  /**
   * Less than the limit, which itself is refused. It replaces `max`.
   * @example
   * float().lt(1);
   */
  lt(this: Holding<number | bigint | Date>, limit: number | bigint | Date, message?: string): this;
  /**
   * The text must match. Anchor the pattern to test all of it.
   * @example
   * string().pattern(/^[A-Z]{3}$/);
   */
  pattern(this: Holding<string>, pattern: RegExp, message?: string): this;
  /**
   * The number must be a multiple of the step.
   * @example
   * float().multipleOf(0.01);
   */
  multipleOf(this: Holding<number>, step: number, message?: string): this;
  /**
   * No two items of the list may be equal.
   * @example
   * array(string()).unique();
   */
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
  /**
   * Adds a rule that runs after all synchronous ones have passed, and in an endpoint after access is granted.
   * @example
   * string().checkAsync(isFree, "This name is taken");
   */
  checkAsync(
    test: (value: NonNullable<Types["output"]>) => PromiseLike<Verdict>,
    options?: string | CheckOptions,
  ): this;

  /**
   * Removes white space from both ends of an input, before the checks.
   * @example
   * string().trim().min(1);
   */
  trim(this: Holding<string>): this;
  /**
   * Puts an input in lower case, before the checks.
   * @example
   * email().toLowerCase();
   */
  toLowerCase(this: Holding<string>): this;
  /**
   * Puts an input in upper case, before the checks.
   * @example
   * string().toUpperCase().pattern(/^[A-Z]{2}$/);
   */
  toUpperCase(this: Holding<string>): this;
  /**
   * Accepts `" 12 "` for a number, `"yes"` for a boolean and `12` for a string.
   * @example
   * int().coerce().parse(" 12 "); // 12
   */
  coerce(this: Holding<string | number | boolean | bigint | Date>): this;
  /**
   * Moves a number into the range instead of refusing it.
   * @example
   * int().clamp(1, 100).parse(500); // 100
   */
  clamp(this: Holding<number>, min: number, max: number): this;
  /**
   * Runs steps on input, in order, before the checks.
   * @example
   * string().clean((text) => text.replaceAll("-", ""));
   */
  clean(
    ...steps: (
      ((text: string) => unknown) | (CallableFunction & Required<Pick<CleaningStep, "takes">>)
    )[]
  ): this;
  /**
   * Uses the fallback in place of a value that does not fit.
   * @example
   * int().catch(0).parse("x"); // 0
   */
  catch(fallback: Types["output"] | (() => Types["output"])): this;

  /**
   * Markdown for the docs.
   * @example
   * int().description("The price in cents.");
   */
  description(text: string): this;
  /**
   * A short label for the docs.
   * @example
   * int().title("Price");
   */
  title(text: string): this;
  /**
   * A value for the docs, the mock and `checkApi`. Call it again for more.
   * @example
   * string().example("Buy milk");
   */
  example(value: Types["input"] | Types["output"]): this;
  /**
   * What the value means, such as `id`. A `password` never reaches a log.
   * @example
   * string().min(8).semantic("password");
   */
  semantic(meaning: string): this;
  /**
   * Names the type in OpenAPI files and SDKs.
   * @example
   * obj({ id: int() }).name("User");
   */
  name(name: string): this;
  /**
   * Marks it as deprecated in the docs and the SDK. It still works.
   * @example
   * string().deprecated("Use fullName.");
   */
  deprecated(advice?: string): this;
  /**
   * Marks it as beta in the docs.
   * @example
   * string().beta();
   */
  beta(): this;
  /**
   * Marks it as experimental in the docs.
   * @example
   * string().experimental();
   */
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
  /**
   * Allows the value to be missing.
   * @example
   * obj({ nickname: string().optional() });
   */
  optional(): Schema<
    Output | undefined,
    Input | undefined,
    Reply | undefined,
    Exclude<Flags, Presence> | "optional"
  >;
  /**
   * Undoes `optional` and `default`. `message` is reported when the value is missing.
   * @example
   * string().optional().required("Enter a name");
   */
  required(
    message?: string,
  ): Schema<
    Exclude<Output, undefined>,
    Exclude<Input, undefined>,
    Exclude<Reply, undefined>,
    Exclude<Flags, Presence>
  >;
  /**
   * Allows null too.
   * @example
   * obj({ deletedAt: date().nullable() });
   */
  nullable(): Schema<Output | null, Input | null, Reply | null, Flags>;
  /**
   * Sets the value to use when one is missing. It is copied, or its function called, for each use.
   * @example
   * obj({ limit: int().default(20), at: date().default(() => new Date()) });
   */
  default(
    value: Exclude<Output, undefined> | (() => Exclude<Output, undefined>),
  ): Schema<
    Exclude<Output, undefined>,
    Input | undefined,
    Reply | undefined,
    Exclude<Flags, Presence> | "default"
  >;
  /**
   * Changes an input after it is validated. Null and undefined skip the transform, and responses do not use it.
   * @example
   * string().transform((text) => text.split(","));
   */
  transform<Next>(
    change: (value: NonNullable<Output>) => Next,
  ): Schema<Next | Absent<Output>, Input, Reply, Flags>;
  /**
   * Makes a field optional, except when its sibling meets the condition (by default: is set).
   * @example
   * obj({ kind: enumOf(["person", "firm"]), vatId: string().requiredIf("kind", { equals: "firm" }) });
   */
  requiredIf(
    sibling: string,
    condition?: Condition,
    message?: string,
  ): ReturnType<this["optional"]>;
  /**
   * Makes a field optional, and reserves it for callers with the permission. With `omit`, a value from any
   * other caller is dropped instead of rejected.
   * @example
   * obj({ name: string(), salary: int().permission("hr") });
   */
  permission(
    name: string,
    options?: {
      /** With `true`, a value from a caller without the permission is dropped, and not refused. */
      omit?: boolean;
    },
  ): "default" extends Flags ? this : ReturnType<this["optional"]>;

  /**
   * In a CRUD model: callers can read it, and write, filter and sort on it.
   * @example
   * obj({ title: string().public() });
   */
  public(): Schema<Output, Input, Reply, Flags | "public">;
  /**
   * In a CRUD model: it identifies a row.
   * @example
   * obj({ id: uuid().key().public() });
   */
  key(): Schema<Output, Input, Reply, Flags | "key">;
  /**
   * In a CRUD model: the database sets it.
   * @example
   * obj({ id: int().key().auto().public() });
   */
  auto(): Schema<Output, Input, Reply, Flags | "auto">;
  /**
   * In a CRUD model: callers cannot write it.
   * @example
   * obj({ likes: int().readOnly().public() });
   */
  readOnly(): Schema<Output, Input, Reply, Flags | "readOnly">;
  /**
   * In a CRUD model: it counts a row's changes, and is the item's ETag.
   * @example
   * obj({ version: int().version() });
   */
  version(this: Holding<number | bigint>): Schema<Output, Input, Reply, Flags | "auto">;
  /**
   * In a CRUD model: callers know the column by this name.
   * @example
   * obj({ created_at: date().mapped("createdAt").public() });
   */
  mapped<const Name extends string>(name: Name): Schema<Output, Input, Reply, Flags | `as:${Name}`>;
  /**
   * In a CRUD model: it has no column, but is computed from the whole row. Query through `db`, which in a write is its transaction.
   * @example
   * int().derived((row: { text: string }) => row.text.length).public();
   */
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
