import type { AnySchema, Fields, InferType } from "@prepkit/types";
import {
  nodeOf,
  refine,
  resolved,
  type Flat,
  type Node,
  type TypesOf,
} from "@prepkit/types/internal";
import type { ControlledTransaction, Kysely, Transaction } from "kysely";

/** One field of a model. */
export interface Column {
  /** The key in the schema, and the column's name. */
  readonly name: string;
  /** What callers call it. */
  readonly alias: string;
  /** The field's schema, with its model flags such as `key` and `public`. */
  readonly field: Node;
  /** The field's schema without model flags, as callers see it. */
  readonly node: Node;
}

type Has<S extends AnySchema, Flag> = TypesOf<S>["flags"] & Flag extends never ? false : true;
type AliasOf<S extends AnySchema, Key> =
  Extract<TypesOf<S>["flags"], `as:${string}`> extends infer Found
    ? [Found] extends [never]
      ? Key
      : Found extends `as:${infer Alias}`
        ? Alias
        : Key
    : Key;
type Public<F extends Fields, Except = never> = {
  [
    Key in keyof F as Has<F[Key], "public"> extends true
      ? Has<F[Key], Except> extends true
        ? never
        : AliasOf<F[Key], Key> & string
      : never
  ]: F[Key];
};
type Values<F, Side extends "input" | "output", Optional> = Flat<
  {
    [
      Key in keyof F as F[Key] extends AnySchema
        ? Has<F[Key], Optional> extends true
          ? never
          : Key
        : never
    ]: TypesOf<F[Key] & AnySchema>[Side];
  } & {
    [
      Key in keyof F as F[Key] extends AnySchema
        ? Has<F[Key], Optional> extends true
          ? Key
          : never
        : never
    ]?: TypesOf<F[Key] & AnySchema>[Side];
  }
>;

/** A table and the schema of its rows. */
export interface Model<F extends Fields = Fields, Database = unknown> {
  /** The Kysely instance that runs the queries. */
  readonly db: Kysely<Database>;
  /** The table's name, with its schema if it needs one. */
  readonly table: string;
  /** The columns, and what callers may do with each. */
  readonly schema: { getKeys(): F } & AnySchema;
}

/** A stored row: every field that is not derived, under its column's name. */
export type InferRow<M extends Pick<Model, "schema">> =
  ReturnType<M["schema"]["getKeys"]> extends infer F extends Fields
    ? Values<
        { [Key in keyof F as Has<F[Key], "derived"> extends true ? never : Key]: F[Key] },
        "output",
        "optional"
      >
    : InferType<M["schema"]>;

/** What callers read: the public fields, under their mapped names. */
export type InferItem<M extends Pick<Model, "schema">> = Values<
  Public<ReturnType<M["schema"]["getKeys"]>>,
  "output",
  "optional" | "onDemand"
>;

/** What callers may send: the public fields that are not auto, read-only or derived. */
export type InferWrite<M extends Pick<Model, "schema">> = Values<
  Public<ReturnType<M["schema"]["getKeys"]>, "auto" | "readOnly" | "derived">,
  "input",
  "optional" | "default"
>;

const NO_FLAGS = {
  public: undefined,
  key: undefined,
  auto: undefined,
  readOnly: undefined,
  version: undefined,
  derived: undefined,
  mapped: undefined,
};

export function columnsOf({ table, schema }: Pick<Model, "table" | "schema">): Column[] {
  const whole = nodeOf(schema, "The schema of a model");
  const object = resolved(whole);
  const modelError = (problem: string): TypeError =>
    new TypeError(`The model of "${table}": ${problem}`);
  if (object.type !== "object") throw modelError("its schema must be an obj().");
  // Callers write only some of the fields, so a check on the whole object would be silently
  // skipped.
  const checksWholeObject = ({ behaviour, min, max }: Node): boolean =>
    (behaviour?.steps ?? behaviour?.cleaners ?? behaviour?.makeFallback ?? min ?? max) !==
    undefined;
  if (
    [whole, object].some(checksWholeObject) ||
    Object.values(object.keys).some(({ requiredIf }) => requiredIf)
  ) {
    throw modelError(
      "a rule across fields cannot be checked on a partial write. Use a CHECK constraint, which answers 400, or onWrite.",
    );
  }
  if (whole.permission)
    throw modelError("permission() applies to its fields. Guard whole rows with hasAccess.");
  if (object.unknownKeys === "loose")
    throw modelError("no column would hold the keys that loose() or catchall() keeps.");
  const columns = Object.entries(object.keys).map(([name, field]) => ({
    name,
    alias: field.mapped ?? name,
    field,
    node: refine(field, NO_FLAGS, { derive: undefined }),
  }));
  const aliases = columns.filter(({ field }) => field.public).map(({ alias }) => alias);
  const repeated = aliases.find((alias, index) => aliases.indexOf(alias) !== index);
  if (repeated !== undefined) throw modelError(`two public fields are called "${repeated}".`);
  if (!columns.some(({ field }) => field.key))
    throw modelError("mark the field that identifies a row with key().");
  if (columns.filter(({ field }) => field.version).length > 1)
    throw modelError("only one field can be its version().");
  return columns;
}

/**
 * Binds a schema to a PostgreSQL table. Each key of the schema is a column.
 * @example
 * const tags = defineModel({ db, table: "tag", schema: obj({ id: int().key().auto().public(), name: string().public() }) });
 */
export function defineModel<F extends Fields, Database>(
  // The compiler infers the tables from a transaction only if its own type is named.
  model: Omit<Model<F, Database>, "db"> & {
    /** The Kysely instance that runs the queries, or a transaction of one. */
    readonly db: Kysely<Database> | Transaction<Database> | ControlledTransaction<Database>;
  },
): Model<F, Database> {
  if (typeof (model.db as Partial<Kysely<Database>> | undefined)?.transaction !== "function")
    throw new TypeError("defineModel() needs db, a Kysely instance.");
  if (typeof model.table !== "string" || model.table === "")
    throw new TypeError("defineModel() needs the name of a table.");
  columnsOf(model);
  return { db: model.db, table: model.table, schema: model.schema };
}
