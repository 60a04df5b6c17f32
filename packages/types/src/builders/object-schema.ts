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
  /**
   * The schemas of its fields.
   * @example
   * obj({ id: int() }).getKeys().id.parse(1);
   */
  getKeys(): F;
  /**
   * Allows the object to be missing.
   * @example
   * obj({ city: string() }).optional();
   */
  optional(): ObjectSchema<F, Null, Exclude<Flags, Presence> | "optional", Rest>;
  /**
   * Undoes `optional` and `default` on the object itself. Its fields stay as they are.
   * @example
   * obj({ city: string() }).optional().required();
   */
  required(message?: string): ObjectSchema<F, Null, Exclude<Flags, Presence>, Rest>;
  /**
   * Allows null too.
   * @example
   * obj({ city: string() }).nullable();
   */
  nullable(): ObjectSchema<F, null, Flags, Rest>;
  /**
   * Sets the object to use when one is missing. It is copied, or its function called, for each use.
   * @example
   * obj({ theme: string() }).default({ theme: "dark" });
   */
  default(
    value: ObjectOutput<F> | Null | (() => ObjectOutput<F> | Null),
  ): ObjectSchema<F, Null, Exclude<Flags, Presence> | "default", Rest>;
  /**
   * Changes an input after it is validated. Responses do not use it.
   * @example
   * obj({ from: int(), to: int() }).transform(({ from, to }) => to - from);
   */
  transform<Next>(
    change: (value: Opened<ObjectOutput<F>, Flags, RestOf<Rest, "output">>) => Next,
  ): Schema<
    Wrapped<Next, Null, Flags, "optional">,
    this["~types"]["input"],
    this["~types"]["reply"],
    Flags
  >;
  /**
   * Makes the object optional, except when its sibling meets the condition (by default: is set).
   * @example
   * obj({ ships: boolean(), address: obj({ city: string() }).requiredIf("ships", { equals: true }) });
   */
  requiredIf(
    sibling: string,
    condition?: Condition,
    message?: string,
  ): ReturnType<this["optional"]>;
  /**
   * Makes the object optional, and reserves it for callers with the permission.
   * @example
   * obj({ iban: string() }).permission("finance");
   */
  permission(
    name: string,
    options?: {
      /** With `true`, a value from a caller without the permission is dropped, and not refused. */
      omit?: boolean;
    },
  ): "default" extends Flags ? this : ReturnType<this["optional"]>;

  /**
   * Keeps only these fields.
   * @example
   * obj({ id: int(), name: string() }).pick(["name"]);
   */
  pick<Key extends keyof F>(
    keys: readonly Key[],
  ): ObjectSchema<Flat<Pick<F, Key>>, Null, Exclude<Flags, "default">, Rest>;
  /**
   * Leaves these fields out.
   * @example
   * obj({ id: int(), name: string() }).omit(["id"]);
   */
  omit<Key extends keyof F>(
    keys: readonly Key[],
  ): ObjectSchema<Flat<Omit<F, Key>>, Null, Exclude<Flags, "default">, Rest>;
  /**
   * Makes every field optional and removes its default, so that a missing key means "leave as it is".
   * @example
   * obj({ name: string(), age: int() }).partial().parse({ age: 3 });
   */
  partial(): ObjectSchema<
    { [Key in keyof F]: Optional<F[Key]> },
    Null,
    Exclude<Flags, "default">,
    Rest
  >;
  /**
   * Adds fields, or replaces those of the same name. Given an object schema, it keeps that one's checks and `strict()` too.
   * @example
   * obj({ name: string() }).extend({ id: int() });
   */
  extend<More extends Fields>(
    fields: More | { getKeys(): More },
  ): ObjectSchema<Flat<Omit<F, keyof More> & More>, Null, Exclude<Flags, "default">, Rest>;
  /**
   * Refuses undeclared keys.
   * @example
   * obj({ id: int() }).strict().is({ id: 1, other: 2 }); // false
   */
  strict(): ObjectSchema<F, Null, Exclude<Flags, "loose" | "catchall">>;
  /**
   * Keeps undeclared keys.
   * @example
   * obj({ id: int() }).loose().parse({ id: 1, other: 2 }); // { id: 1, other: 2 }
   */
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
  /** Like the form with a list, for alternatives that are given one by one. */
  oneOf<List extends readonly AnySchema[]>(
    ...alternatives: List
  ): Sharing<this, List[number], Null, Flags>;

  /**
   * In a CRUD model: callers can read it, and write, filter and sort on it.
   * @example
   * obj({ address: obj({ city: string() }).public() });
   */
  public(): ObjectSchema<F, Null, Flags | "public", Rest>;
  /**
   * In a CRUD model: it identifies a row.
   * @example
   * obj({ place: obj({ row: int() }).key() });
   */
  key(): ObjectSchema<F, Null, Flags | "key", Rest>;
  /**
   * In a CRUD model: the database sets it.
   * @example
   * obj({ stats: obj({ views: int() }).auto().public() });
   */
  auto(): ObjectSchema<F, Null, Flags | "auto", Rest>;
  /**
   * In a CRUD model: callers cannot write it.
   * @example
   * obj({ stats: obj({ views: int() }).readOnly().public() });
   */
  readOnly(): ObjectSchema<F, Null, Flags | "readOnly", Rest>;
  /** Applies only to integers. It is declared here so that an object schema is assignable to `Schema`. */
  version(this: Holding<number | bigint>): never;
  /**
   * In a CRUD model: callers know the column by this name.
   * @example
   * obj({ home_address: obj({ city: string() }).mapped("address").public() });
   */
  mapped<const Name extends string>(
    name: Name,
  ): Schema<
    this["~types"]["output"],
    this["~types"]["input"],
    this["~types"]["reply"],
    Flags | `as:${Name}`
  >;
  /**
   * In a CRUD model: it has no column, but is computed from the whole row. Query through `db`, which in a write is its transaction.
   * @example
   * obj({ length: int() }).derived((row: { text: string }) => ({ length: row.text.length }));
   */
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- it lets the function state the row's type
  derived<Row = Record<string, unknown>, Db = unknown>(
    compute: (row: Row, db: Db) => this["~types"]["output"] | PromiseLike<this["~types"]["output"]>,
  ): ObjectSchema<F, Null, Flags | "derived", Rest>;
}
