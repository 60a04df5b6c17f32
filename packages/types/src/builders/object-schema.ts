import type {
  AnySchema,
  Fields,
  Flat,
  ObjectInput,
  ObjectOutput,
  ObjectReply,
  Presence,
  SchemaTypes,
  TypesOf,
} from "./inference";
import type { Condition, Holding, Schema, SchemaBase } from "./schema";

type Wrapped<Value, Extra, Flags, Flag> =
  Value | Extra | (Flags & Flag extends never ? never : undefined);
type Opened<Value, Flags, Rest = unknown> = "loose" extends Flags
  ? Value & Record<string, Rest>
  : Value;
type RestOf<Rest, Side extends keyof SchemaTypes> = Rest extends AnySchema
  ? TypesOf<Rest>[Side]
  : unknown;
/**
 * An index signature also applies to the named keys, so it must allow their types too, or no such value could
 * be written.
 */
type Writable<Value, Rest> = unknown extends Rest ? Rest : Rest | Value[keyof Value];
type Optional<S extends AnySchema> = Schema<
  TypesOf<S>["output"] | undefined,
  TypesOf<S>["input"] | undefined,
  TypesOf<S>["reply"] | undefined,
  Exclude<TypesOf<S>["flags"], Presence> | "optional"
>;

type Joined<Shared, Own> = Own extends object
  ? Flat<{ [Key in keyof Shared as Key extends keyof Own ? never : Key]: Shared[Key] } & Own>
  : Own;
type JoinedSide<
  Shared extends AnySchema,
  S extends AnySchema,
  Side extends keyof SchemaTypes,
> = Joined<NonNullable<TypesOf<Shared>[Side]>, TypesOf<S>[Side]>;
type Sharing<Shared extends AnySchema, S extends AnySchema, Null, Flags> = Schema<
  Wrapped<JoinedSide<Shared, S, "output">, Null, Flags, "optional">,
  Wrapped<JoinedSide<Shared, S, "input">, Null, Flags, "optional">,
  Wrapped<JoinedSide<Shared, S, "reply">, Null, Flags, "optional">,
  Extract<Flags, "optional">
>;

/** An interface, because its members are computed only when read. */
interface ObjectTypes<F extends Fields, Null, Flags, Rest> {
  readonly output: Wrapped<
    Opened<ObjectOutput<F>, Flags, RestOf<Rest, "output">>,
    Null,
    Flags,
    "optional"
  >;
  readonly input: Wrapped<
    "loose" extends Flags
      ? ObjectInput<F> & Record<string, Writable<ObjectInput<F>, RestOf<Rest, "input">>>
      : ObjectInput<F>,
    Null,
    Flags,
    Presence
  >;
  readonly reply: Wrapped<
    "catchall" extends Flags
      ? ObjectReply<F> & Readonly<Record<string, Writable<ObjectReply<F>, RestOf<Rest, "reply">>>>
      : ObjectReply<F>,
    Null,
    Flags,
    Presence
  >;
  readonly flags: Flags;
}

/** A schema of an object with known keys. `Null` is `null` once it is nullable. `Rest` is the schema of its `catchall`. */
export interface ObjectSchema<
  F extends Fields,
  Null = never,
  Flags = never,
  Rest = unknown,
> extends SchemaBase<ObjectTypes<F, Null, Flags, Rest>> {
  /** The schemas of its fields. */
  getKeys(): F;
  optional(): ObjectSchema<F, Null, Exclude<Flags, Presence> | "optional", Rest>;
  required(message?: string): ObjectSchema<F, Null, Exclude<Flags, Presence>, Rest>;
  nullable(): ObjectSchema<F, null, Flags, Rest>;
  default(
    value: ObjectOutput<F> | Null | (() => ObjectOutput<F> | Null),
  ): ObjectSchema<F, Null, Exclude<Flags, Presence> | "default", Rest>;
  transform<Next>(
    change: (value: Opened<ObjectOutput<F>, Flags, RestOf<Rest, "output">>) => Next,
  ): Schema<
    Wrapped<Next, Null, Flags, "optional">,
    this["~types"]["input"],
    this["~types"]["reply"],
    Flags
  >;
  requiredIf(
    sibling: string,
    condition?: Condition,
    message?: string,
  ): ReturnType<this["optional"]>;
  permission(
    name: string,
    options?: { omit?: boolean },
  ): "default" extends Flags ? this : ReturnType<this["optional"]>;

  pick<Key extends keyof F>(
    keys: readonly Key[],
  ): ObjectSchema<Flat<Pick<F, Key>>, Null, Exclude<Flags, "default">, Rest>;
  omit<Key extends keyof F>(
    keys: readonly Key[],
  ): ObjectSchema<Flat<Omit<F, Key>>, Null, Exclude<Flags, "default">, Rest>;
  /** Makes every field optional and removes its default, so that a missing key means "leave as it is". */
  partial(): ObjectSchema<
    { [Key in keyof F]: Optional<F[Key]> },
    Null,
    Exclude<Flags, "default">,
    Rest
  >;
  /** Adds fields, or replaces those of the same name. Given an object schema, it keeps that one's checks and `strict()` too. */
  extend<More extends Fields>(
    fields: More | { getKeys(): More },
  ): ObjectSchema<Flat<Omit<F, keyof More> & More>, Null, Exclude<Flags, "default">, Rest>;
  /** Refuses undeclared keys. */
  strict(): ObjectSchema<F, Null, Exclude<Flags, "loose" | "catchall">>;
  /** Keeps undeclared keys. */
  loose(): ObjectSchema<F, Null, Exclude<Flags, "catchall"> | "loose">;
  /**
   * Keeps undeclared keys, whose values must fit the schema.
   * @example
   * obj({ id: int() }).catchall(string());
   */
  catchall<S extends AnySchema>(values: S): ObjectSchema<F, Null, Flags | "loose" | "catchall", S>;
  /**
   * A union of objects that all have this object's keys too. An alternative's own key replaces a shared one.
   * @example
   * obj({ id: int() }).oneOf(obj({ kind: value("dot") }), obj({ kind: value("line"), length: float() }));
   */
  oneOf<List extends readonly AnySchema[]>(
    alternatives: List,
  ): Sharing<this, List[number], Null, Flags>;
  oneOf<List extends readonly AnySchema[]>(
    ...alternatives: List
  ): Sharing<this, List[number], Null, Flags>;

  /** In a CRUD model: callers can read it, and write, filter and sort on it. */
  public(): ObjectSchema<F, Null, Flags | "public", Rest>;
  /** In a CRUD model: it identifies a row. */
  key(): ObjectSchema<F, Null, Flags | "key", Rest>;
  /** In a CRUD model: the database sets it. */
  auto(): ObjectSchema<F, Null, Flags | "auto", Rest>;
  /** In a CRUD model: callers cannot write it. */
  readOnly(): ObjectSchema<F, Null, Flags | "readOnly", Rest>;
  /** Applies only to integers. It is declared here so that an object schema is assignable to `Schema`. */
  version(this: Holding<number | bigint>): never;
  /** In a CRUD model: callers know the column by this name. */
  mapped<const Name extends string>(
    name: Name,
  ): Schema<
    this["~types"]["output"],
    this["~types"]["input"],
    this["~types"]["reply"],
    Flags | `as:${Name}`
  >;
  /** In a CRUD model: it has no column, but is computed from the whole row. Query through `db`, which in a write is its transaction. */
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- it lets the function state the row's type
  derived<Row = Record<string, unknown>, Db = unknown>(
    compute: (row: Row, db: Db) => this["~types"]["output"] | PromiseLike<this["~types"]["output"]>,
  ): ObjectSchema<F, Null, Flags | "derived", Rest>;
}
