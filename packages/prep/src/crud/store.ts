import type { Json } from "@prepkit/types";
import { kindsOf, setKey } from "@prepkit/types/internal";
import { sql, type AliasedRawBuilder, type RawBuilder, type SelectQueryBuilder } from "kysely";
import {
  PACKED,
  packed,
  unpacked,
  type ColumnType,
  type Database,
  type ModelTable,
  type Tables,
} from "./catalogue";
import {
  allOf,
  among,
  anyOf,
  compared,
  filterConditions,
  type Condition,
  type TypedColumn,
} from "./conditions";
import { cursorAfter, rangesAfter, sortingOf, type Sorting } from "./cursor";
import type { Layout } from "./layout";
import type { ListQuery } from "./list-query";
import type { Column } from "./model";
import { asJson, comparable, converted, forColumn, fromColumn, isUnaltered } from "./values";

export type Row = Record<string, unknown>;
export type Changes = ReadonlyMap<Column, unknown>;

/** The versions from If-Match. The row must have one of them. Undefined accepts any version. */
export type Versions = readonly string[] | undefined;

export interface Found {
  readonly rows: Row[];
  /** How many of the given ids have a row. With a key that is not unique, there may be more rows than that. */
  readonly matched?: number;
  /** The written columns whose type changed the value. */
  readonly altered?: Column[];
  readonly total?: number | undefined;
  readonly next?: string | undefined;
}

/**
 * Runs the SQL of one request. Every statement is restricted by the prefix's parameters, so none
 * can reach another parent's rows. All use Kysely's query builders, so that the instance's schema
 * and plugins apply.
 */
export class Store {
  private readonly db: Database;
  private readonly table: string;
  private readonly layout: Layout;
  private readonly columns: readonly TypedColumn[];
  private readonly scope: Changes;
  /** Whether row-level security may hide a row from a write while a read still sees it. */
  readonly mayRefuse: boolean;
  /** The expressions that convert the caller's values, of all statements so far. */
  readonly sent: RawBuilder<unknown>[] = [];

  constructor(
    db: Database,
    table: string,
    layout: Layout,
    { types, hasRowSecurity }: ModelTable,
    params: Readonly<Record<string, unknown>>,
  ) {
    this.db = db;
    this.table = table;
    this.layout = layout;
    const sent: TypedColumn["sent"] = (expression) => (this.sent.push(expression), expression);
    this.columns = layout.stored.map((column) => ({
      ...column,
      type: types.get(column.name) as ColumnType,
      sent,
    }));
    this.scope = new Map([...layout.scope].map(([name, column]) => [column, params[name]]));
    this.mayRefuse = hasRowSecurity;
  }

  async list(
    { limit, offset, order, filter = {}, cursor }: ListQuery,
    hasTotal: boolean,
  ): Promise<Found> {
    const sorting = sortingOf(this.columns, this.typed(this.layout.key), order);
    const matching = this.columns
      .filter(({ alias, field }) => field.public && Object.hasOwn(filter, alias))
      .flatMap((column) => filterConditions(column, filter[column.alias]));
    const ranges = cursor ? rangesAfter(cursor, sorting) : [allOf([])];
    const found: Json[][] = [];
    for (const range of offset > 0 ? [anyOf(ranges)] : ranges) {
      if (found.length > limit) break;
      const page = this.select([...matching, range], sorting).limit(limit + 1 - found.length);
      for (const row of await (offset > 0 ? page.offset(offset) : page).execute())
        found.push(unpacked(row) as Json[]);
    }
    const last = found.length > limit ? found[limit - 1] : undefined;
    const isAll = !cursor && offset === 0 && !last;
    return {
      rows: found.slice(0, limit).map((values) => this.read(values)),
      total: !hasTotal ? undefined : isAll ? found.length : await this.count(matching),
      next:
        last &&
        cursorAfter(
          sorting,
          sorting.map(({ column }) => last[this.columns.indexOf(column)] ?? null),
        ),
    };
  }

  /** Returns the rows with these ids, in the order of the ids. */
  async find(ids: readonly unknown[], versions?: Versions): Promise<Found> {
    const position = this.positionAmong(ids);
    const statement = this.select(this.idConditions(ids, versions), [], [position]);
    return this.foundByIds(await statement.orderBy(position).execute());
  }

  async insert(given: Changes): Promise<Found> {
    const { version } = this.layout;
    const changes = new Map([...given, ...this.scope]);
    const values = this.assignments(changes);
    if (version && !this.typed(version).type.hasDefault) setKey(values, version.name, sql`1`);
    const statement = this.db
      .insertInto(this.table)
      .returning(this.selection(this.convertedValues(changes)));
    const filled =
      Object.keys(values).length > 0 ? statement.values(values) : statement.defaultValues();
    return this.found(await filled.execute(), changes);
  }

  /** It sets only the given columns, in one statement, so concurrent changes to other columns are kept. */
  async update(id: unknown, changes: Changes, versions: Versions): Promise<Found> {
    if (changes.size === 0) return this.find([id], versions);
    const { version } = this.layout;
    const values = this.assignments(changes);
    if (version) setKey(values, version.name, sql`coalesce(${sql.id(version.name)}, 0) + 1`);
    const statement = this.db
      .updateTable(this.table)
      .set(values)
      .where(this.where(this.idConditions([id], versions)));
    const results = await statement
      .returning(this.selection(this.convertedValues(changes)))
      .execute();
    return { ...this.found(results, changes), matched: Math.min(results.length, 1) };
  }

  /** Rows are locked in the key's order first, so that two such requests cannot deadlock. */
  async delete(ids: readonly unknown[], versions: Versions): Promise<Found> {
    const conditions = this.idConditions(ids, versions);
    if (ids.length > 1)
      await this.select(conditions, sortingOf([], this.typed(this.layout.key)))
        .forUpdate()
        .execute();
    const statement = this.db.deleteFrom(this.table).where(this.where(conditions));
    return this.foundByIds(
      await statement.returning(this.selection([this.positionAmong(ids)])).execute(),
    );
  }

  private typed(column: Column): TypedColumn {
    return this.columns[this.layout.stored.indexOf(column)] as TypedColumn;
  }

  private where(conditions: readonly Condition[]): Condition {
    const scoped = [...this.scope].map(([column, value]) =>
      compared(this.typed(column), "eq", value),
    );
    return allOf([...scoped, ...conditions]);
  }

  private idConditions(ids: readonly unknown[], versions: Versions): Condition[] {
    const { key, version } = this.layout;
    const isCurrent = (one: string): Condition =>
      sql`coalesce(${sql.id(version?.name ?? "")}, 0)::text = ${one}::text`;
    return [among(this.typed(key), ids), ...(versions ? [anyOf(versions.map(isCurrent))] : [])];
  }

  /** The index of the id that a row has. The database compares them, since a type such as citext has its own equality. */
  private positionAmong(ids: readonly unknown[]): RawBuilder<unknown> {
    const key = this.typed(this.layout.key);
    const places = ids.map(
      (id, index) => sql`when ${compared(key, "eq", id)} then ${sql.lit(index)}`,
    );
    return sql`case ${sql.join(places, sql` `)} end`;
  }

  private select(
    conditions: readonly Condition[],
    sorting: readonly Sorting[],
    extras: readonly RawBuilder<unknown>[] = [],
  ): SelectQueryBuilder<Tables, string, Record<typeof PACKED, string>> {
    return sorting.reduce(
      (query, { column, isDescending }) =>
        query.orderBy(comparable(column.name, column.type), isDescending ? "desc" : "asc"),
      this.db.selectFrom(this.table).select(this.selection(extras)).where(this.where(conditions)),
    );
  }

  private async count(conditions: readonly Condition[]): Promise<number> {
    const statement = this.db
      .selectFrom(this.table)
      .select(packed(sql`count(*)`).as(PACKED))
      .where(this.where(conditions));
    return unpacked(await statement.executeTakeFirstOrThrow()) as number;
  }

  private assignments(changes: Changes): Record<string, RawBuilder<unknown>> {
    return Object.fromEntries(
      [...changes].map(([column, value]) => {
        const assigned = this.converted(column, value);
        // Record only the caller's values. Any other column is being set to the model's default.
        if (this.layout.creatable.includes(column) || this.scope.has(column))
          this.sent.push(assigned);
        return [column.name, assigned];
      }),
    );
  }

  private converted(
    column: Column,
    value: unknown,
    select?: (own: RawBuilder<unknown>) => RawBuilder<unknown>,
  ): RawBuilder<unknown> {
    const { node, type } = this.typed(column);
    return converted(forColumn(node, type, value), type, select);
  }

  /**
   * Expressions that return each written value after conversion to its column's type. The stored
   * row may differ, if a trigger has changed it.
   */
  private convertedValues(changes: Changes): RawBuilder<unknown>[] {
    return [...changes].map(([column, value]) =>
      this.converted(column, value, (own) => asJson(own, this.typed(column).type)),
    );
  }

  /** A list of the row's values, followed by the extras. */
  private selection(
    extras: readonly RawBuilder<unknown>[],
  ): AliasedRawBuilder<string, typeof PACKED> {
    const stored = this.columns.map(({ name, type }) => asJson(sql`${sql.id(name)}`, type));
    const more = extras.map((extra) => sql`to_json(${extra})`);
    return packed(sql`array_to_json(array[${sql.join([...stored, ...more])}])`).as(PACKED);
  }

  /** Parses result rows that end with the value of `positionAmong`. */
  private foundByIds(results: readonly Row[]): Found {
    const all = results.map((result) => unpacked(result) as Json[]);
    return {
      rows: all.map((values) => this.read(values)),
      matched: new Set(all.map((values) => values.at(-1))).size,
    };
  }

  /**
   * Parses result rows that end with the values of `convertedValues`, and finds the columns whose
   * type changed a value.
   */
  private found(results: readonly Row[], changes: Changes): Found {
    const all = results.map((result) => unpacked(result) as Json[]);
    const convertedValues = all[0]?.slice(this.columns.length);
    const altered = [...changes].filter(([column, value], index) => {
      const { node, type } = this.typed(column);
      return convertedValues && !isUnaltered(node, type, value, convertedValues[index] ?? null);
    });
    return {
      rows: all.map((values) => this.read(values)),
      altered: altered.map(([column]) => column),
    };
  }

  private read(values: readonly Json[]): Row {
    const row: Row = {};
    this.columns.forEach(({ name, node, type }, index) => {
      const value = values[index] ?? null;
      if (value !== null || kindsOf(node).includes("null"))
        setKey(row, name, fromColumn(node, type, value));
    });
    return row;
  }
}
