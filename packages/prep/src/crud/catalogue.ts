// What the database says of a model's table.
import { isRecord } from "@prepkit/types/internal";
import { sql, type Kysely, type TableNode } from "kysely";

/** A database whose tables are known by a model, not by the compiler. */
export type Database = Kysely<Tables>;
export type Tables = Record<string, Record<string, unknown>>;

export interface ColumnType {
  /** As declared, in SQL: `numeric(12,2)`, or a domain's name. */
  readonly declared: string;
  /** The type, or that of an array's items, behind all domains: `int4`, `timestamptz`. */
  readonly base: string;
  /** The same in SQL, with no length or precision. */
  readonly baseSql: string;
  readonly isArray: boolean;
  /** The name of the domain, if the column has one. */
  readonly domain: string | null;
  /** Those of an enum. */
  readonly labels: string[] | null;
  readonly isNotNull: boolean;
  readonly hasDefault: boolean;
  /** No statement may write it. */
  readonly isGenerated: boolean;
}

export interface Table {
  /** In SQL, with the schema that the Kysely instance gives it. */
  readonly name: string;
  /** By their names in the database. It is empty for a table that does not exist. */
  readonly columns: ReadonlyMap<string, ColumnType>;
  /** Whether a trigger could fill in what an insert leaves out. */
  readonly hasInsertTrigger: boolean;
}

/** The name that a column has in the database, after plugins such as CamelCasePlugin. */
export function physicalName(db: Database, name: string): string {
  return sql`${sql.id(name)}`.compile(db).sql.slice(1, -1).replaceAll('""', '"');
}

function firstTableIn(node: unknown): TableNode | undefined {
  if (isRecord(node) && node.kind === "TableNode") return node as unknown as TableNode;
  return typeof node === "object" && node !== null
    ? Object.values(node).map(firstTableIn).find(Boolean)
    : undefined;
}

function tableNameIn(db: Database, table: string): string {
  const { query } = db.selectFrom(table).selectAll().compile();
  const { schema, identifier } = firstTableIn((query as { from?: unknown }).from)?.table ?? {};
  const names = [schema?.name ?? [], identifier?.name ?? table].flat();
  return names.map((name) => `"${name.replaceAll('"', '""')}"`).join(".");
}

/**
 * Results are selected as one text that starts with a letter. So they read the same with every driver and type
 * parser, and no plugin takes them for JSON or renames their keys. In ORDER BY, the name would hide a column's.
 */
export const PACKED = "prepkit row";
export const packed = (json: unknown): ReturnType<typeof sql<string>> =>
  sql<string>`'j' || (${json})::text`;
export const unpacked = (row: Record<string, unknown>): unknown =>
  JSON.parse(String(row[PACKED]).slice(1));

export async function readTable(db: Database, table: string): Promise<Table> {
  const name = tableNameIn(db, table);
  // Each step of the recursion looks behind one domain, or into an array.
  const statement = sql<Record<string, unknown>>`
    with recursive step as (
      select attnum, atttypid as type, false as is_array, attnotnull as not_null, atthasdef or attidentity <> '' as has_default, 0 as depth
      from pg_catalog.pg_attribute where attrelid = to_regclass(${name}::text) and attnum > 0 and not attisdropped
      union all
      select attnum, case typtype when 'd' then typbasetype else typelem end, is_array or typtype <> 'd',
        not_null or (typnotnull and not is_array), has_default or (typdefault is not null and not is_array), depth + 1
      from step join pg_catalog.pg_type on oid = type where typtype = 'd' or typcategory = 'A'
    ), innermost as (select distinct on (attnum) * from step order by attnum, depth desc)
    select ${packed(sql`json_build_array(
      array(
        select json_build_array(attname, json_build_object(
          'declared', format_type(atttypid, atttypmod), 'base', base.typname, 'baseSql', format_type(base.oid, -1),
          'isArray', is_array, 'domain', case own.typtype when 'd' then own.typname end,
          'labels', (select json_agg(enumlabel order by enumsortorder) from pg_catalog.pg_enum where enumtypid = base.oid),
          'isNotNull', not_null, 'hasDefault', has_default, 'isGenerated', attgenerated <> '' or attidentity = 'a'))
        from innermost join pg_catalog.pg_attribute using (attnum)
          join pg_catalog.pg_type base on base.oid = type join pg_catalog.pg_type own on own.oid = atttypid
        where attrelid = to_regclass(${name}::text) order by attnum),
      exists(select from pg_catalog.pg_trigger where tgrelid = to_regclass(${name}::text) and not tgisinternal and tgtype & 5 = 5 and tgtype & 66 <> 0)
    )`)} as ${sql.id(PACKED)}`;
  const { rows } = await statement.execute(db.withoutPlugins());
  const [columns, hasInsertTrigger] = unpacked(rows[0] ?? {}) as [[string, ColumnType][], boolean];
  return { name, columns: new Map(columns), hasInsertTrigger };
}

/** A migration may change a column while the server runs. */
const FRESH_MS = 10_000;

/** The types of a model's columns, by the model's names. */
export class TypeCache {
  private readonly db: Database;
  private readonly table: string;
  private readonly names: readonly string[];
  private known: { at: number; types: Promise<ReadonlyMap<string, ColumnType>> } | undefined;

  constructor(db: Database, table: string, names: readonly string[]) {
    this.db = db;
    this.table = table;
    this.names = names;
  }

  get(): Promise<ReadonlyMap<string, ColumnType>> {
    const now = performance.now();
    if (!this.known || now - this.known.at > FRESH_MS) this.known = { at: now, types: this.read() };
    return this.known.types;
  }

  forget(): void {
    this.known = undefined;
  }

  private async read(): Promise<Map<string, ColumnType>> {
    const { name: table, columns } = await readTable(this.db, this.table);
    if (columns.size === 0) throw new TypeError(`The table ${table} does not exist.`);
    return new Map(
      this.names.map((name) => {
        const physical = physicalName(this.db, name);
        const type = columns.get(physical);
        if (!type)
          throw new TypeError(
            `The table ${table} has no column "${physical}". checkModel() lists all such faults.`,
          );
        return [name, type];
      }),
    );
  }
}
