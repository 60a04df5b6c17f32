import { sql, type Kysely, type RawBuilder } from "kysely";
import type { Layout } from "./layout";
import {
  cursorAfter,
  cursorCondition,
  filterConditions,
  sortingOf,
  type ListQuery,
} from "./list-query";
import type { Column } from "./model";
import { forColumn, parameter, readRow, rowAsJson, type Row, type StoredRow } from "./rows";

export type Changes = ReadonlyMap<Column, unknown>;

/** The statements of one request. The scope is part of each of them, so none can reach another parent's rows. */
export class Store {
  private readonly db: Kysely<unknown>;
  private readonly table: RawBuilder<unknown>;
  private readonly layout: Layout;
  private readonly scope: Changes;

  constructor(
    db: Kysely<unknown>,
    table: string,
    layout: Layout,
    params: Readonly<Record<string, unknown>>,
  ) {
    this.db = db;
    this.table = sql.table(table);
    this.layout = layout;
    this.scope = new Map([...layout.scope].map(([name, column]) => [column, params[name]]));
  }

  /** One statement, so that the page and the total agree. */
  async list({
    limit,
    offset,
    order,
    filter,
    cursor,
  }: ListQuery): Promise<{ rows: Row[]; total: number; next: string | undefined }> {
    const { layout, table } = this;
    const sorting = sortingOf(layout, order);
    const matching = filterConditions(layout, filter);
    const remaining = cursor ? [...matching, cursorCondition(cursor, sorting)] : matching;
    const ordering = sql.join(
      sorting.map(
        ({ column, isDescending }) =>
          sql`${sql.id(column.name)} ${isDescending ? sql`desc` : sql`asc`}`,
      ),
    );
    const page = sql`select ${rowAsJson(layout)} from ${table} ${this.where(remaining)} order by ${ordering} limit ${limit + 1} offset ${offset}`;
    const statement = sql`select json_build_array((select count(*) from ${table} ${this.where(matching)}), array(${page}))::text as json`;
    const [[total, found]] = (await this.run(statement)) as unknown as [[number, StoredRow[]]];
    const last = found.length > limit ? found[limit - 1] : undefined;
    return {
      rows: found.slice(0, limit).map((row) => readRow(layout, row)),
      total,
      next: last && cursorAfter(layout, sorting, last),
    };
  }

  /** In the order of the ids. */
  find(ids: readonly unknown[]): Promise<Row[]> {
    const places = ids.map((id, index) => sql`when ${parameter(id)} then ${sql.lit(index)}`);
    const ordering = sql`case ${sql.id(this.layout.key.name)} ${sql.join(places, sql` `)} end`;
    return this.rows(
      sql`select ${this.returned} from ${this.table} ${this.whereKey(ids)} order by ${ordering}`,
    );
  }

  insert(given: Changes): Promise<Row[]> {
    const values = new Map([...given, ...this.scope]);
    const source =
      values.size === 0 ? sql`default values` : sql`(${this.names(values)}) ${this.select(values)}`;
    return this.rows(sql`insert into ${this.table} ${source} returning ${this.returned}`);
  }

  /** It sets only the given columns, in one statement, so concurrent changes to other columns are kept. */
  update(id: unknown, changes: Changes): Promise<Row[]> {
    if (changes.size === 0) return this.find([id]);
    return this.rows(
      sql`update ${this.table} set (${this.names(changes)}) = (${this.select(changes)}) ${this.whereKey([id])} returning ${this.returned}`,
    );
  }

  /** All of the rows or none. They are locked in the key's order, so that two such statements cannot deadlock. */
  delete(ids: readonly unknown[]): Promise<Row[]> {
    const locked = sql`select 1 from ${this.table} ${this.whereKey(ids)} order by ${sql.id(this.layout.key.name)} for update`;
    const isComplete = sql`(select count(*) from (${locked}) as locked) = ${ids.length}`;
    return this.rows(
      sql`delete from ${this.table} ${this.whereKey(ids)} and ${isComplete} returning ${this.returned}`,
    );
  }

  /** The name that a column has in the database, after plugins such as CamelCasePlugin. */
  physicalName({ name }: Column): string {
    return sql`${sql.id(name)}`.compile(this.db).sql.slice(1, -1).replaceAll('""', '"');
  }

  private get returned(): RawBuilder<unknown> {
    return sql`${rowAsJson(this.layout)}::text as json`;
  }

  private names(values: Changes): RawBuilder<unknown> {
    return sql.join([...values.keys()].map(({ name }) => sql.id(name)));
  }

  /** The values go as one JSON parameter, which PostgreSQL converts to each column's type, be that jsonb or an array. */
  private select(values: Changes): RawBuilder<unknown> {
    const record = Object.fromEntries(
      [...values].map(([column, value]) => [this.physicalName(column), forColumn(column, value)]),
    );
    return sql`select ${this.names(values)} from jsonb_populate_record(null::${this.table}, ${JSON.stringify(record)}::text::jsonb)`;
  }

  private where(conditions: readonly RawBuilder<unknown>[]): RawBuilder<unknown> {
    const scoped = [...this.scope].map(
      ([{ name }, value]) => sql`${sql.id(name)} = ${parameter(value)}`,
    );
    return sql`where ${sql.join([sql`true`, ...scoped, ...conditions], sql` and `)}`;
  }

  private whereKey(ids: readonly unknown[]): RawBuilder<unknown> {
    return this.where([sql`${sql.id(this.layout.key.name)} in (${sql.join(ids.map(parameter))})`]);
  }

  private async run(statement: RawBuilder<unknown>): Promise<StoredRow[]> {
    const { rows } = await statement.$castTo<{ json: string | StoredRow }>().execute(this.db);
    // ParseJSONResultsPlugin may have read it already.
    return rows.map(({ json }) =>
      typeof json === "string" ? (JSON.parse(json) as StoredRow) : json,
    );
  }

  private async rows(statement: RawBuilder<unknown>): Promise<Row[]> {
    return (await this.run(statement)).map((row) => readRow(this.layout, row));
  }
}
