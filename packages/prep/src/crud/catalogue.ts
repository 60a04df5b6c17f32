// Reads the description of a model's table from PostgreSQL's system catalogue.
import { isRecord } from "@prepkit/types/internal";
import {
  sql,
  type IdentifierNode,
  type Kysely,
  type OperationNode,
  type SelectQueryNode,
  type TableNode,
} from "kysely";
import { TABLE_DESCRIPTION } from "./catalogue-query";

/** A database whose tables are known by a model, not by the compiler. */
export type Database = Kysely<Tables>;
export type Tables = Record<string, Record<string, unknown>>;

export interface ColumnType {
  /** As declared, in SQL: `numeric(12,2)`, or a domain's name. */
  readonly declared: string;
  /**
   * The base type with all domains resolved, such as `int4` or `timestamptz`. For an array, its
   * element type.
   */
  readonly base: string;
  /** The base type as written in SQL, with no length or precision. */
  readonly baseSql: string;
  readonly isArray: boolean;
  /** The name of the domain, if the column has one. */
  readonly domain: string | null;
  /** The labels, if the base type is an enum. */
  readonly labels: string[] | null;
  readonly isNotNull: boolean;
  readonly hasDefault: boolean;
  /** Whether the column is GENERATED ALWAYS, so that no statement may write it. */
  readonly isGenerated: boolean;
  /** In SQL: the expression of a generated column. */
  readonly computedBy: string | null;
  /** In SQL: the collation under which its text is compared without regard to case. */
  readonly folding: string;
}

/** A unique index, by the columns that it reads. */
interface UniqueIndex {
  readonly columns: readonly string[];
  readonly isPartial: boolean;
}

export interface Table {
  /** In SQL, with the schema that the Kysely instance gives it. */
  readonly name: string;
  /** The columns, keyed by their names in the database. Empty if the table does not exist. */
  readonly columns: ReadonlyMap<string, ColumnType>;
  /** Whether a trigger could fill in what an insert leaves out. */
  readonly hasInsertTrigger: boolean;
  /**
   * Whether it is a view or a foreign table, whose defaults, NOT NULL constraints and indexes are
   * defined elsewhere.
   */
  readonly isView: boolean;
  /** Whether row-level security is enabled on the table, or on a table that the view reads. */
  readonly hasRowSecurity: boolean;
  readonly partitionColumns: readonly string[];
  /** Queries that evaluate a policy, a default or the view, without any input from a caller. */
  readonly selfTests: readonly string[];
  readonly uniqueIndexes: readonly UniqueIndex[];
  /** The columns by which a policy, or a plugin of Kysely, hides rows. */
  readonly filterColumns: readonly string[];
}

/** The name that a column has in the database, after plugins such as CamelCasePlugin. */
export function physicalName(db: Database, name: string): string {
  return sql`${sql.id(name)}`.compile(db).sql.slice(1, -1).replaceAll('""', '"');
}

/** The nodes of one kind in a part of a query. */
function nodesIn<Found extends OperationNode>(node: unknown, kind: Found["kind"]): Found[] {
  if (isRecord(node) && node.kind === kind) return [node as unknown as Found];
  return typeof node === "object" && node !== null
    ? Object.values(node).flatMap((part) => nodesIn<Found>(part, kind))
    : [];
}

/**
 * Compiles `select *` through the Kysely instance's plugins. Returns the resulting table name in
 * SQL, and the identifiers in any WHERE clause that the plugins add.
 */
function applyPlugins(db: Database, table: string): { name: string; filtered: string[] } {
  const { from, where } = db.selectFrom(table).selectAll().compile().query as SelectQueryNode;
  const { schema, identifier } = nodesIn<TableNode>(from, "TableNode")[0]?.table ?? {};
  const names = [schema?.name ?? [], identifier?.name ?? table].flat();
  return {
    name: names.map((name) => `"${name.replaceAll('"', '""')}"`).join("."),
    filtered: nodesIn<IdentifierNode>(where, "IdentifierNode").map(({ name }) => name),
  };
}

/**
 * The alias of the single column in every result: JSON text with a letter in front. It reads the
 * same with every driver and type parser, and no plugin parses it as JSON or renames its keys. The
 * alias must differ from every column name, because it would shadow that column in ORDER BY.
 */
export const PACKED = "prepkit row";
export const packed = (json: unknown): ReturnType<typeof sql<string>> =>
  sql<string>`'j' || (${json})::text`;
export const unpacked = (row: Record<string, unknown>): unknown =>
  JSON.parse(String(row[PACKED]).slice(1));

type Described = Omit<Table, "name" | "columns"> & { columns: [string, ColumnType][] };

export async function readTable(db: Database, table: string): Promise<Table> {
  const { name, filtered } = applyPlugins(db, table);
  const statement = sql<Record<string, unknown>>`
    select ${packed(TABLE_DESCRIPTION)} as ${sql.id(PACKED)}
    from (select to_regclass(${name}::text) as id) wanted left join pg_catalog.pg_class relation on relation.oid = id`;
  const { rows } = await statement.execute(db.withoutPlugins());
  const { columns, filterColumns, ...rest } = unpacked(rows[0] ?? {}) as Described;
  return {
    ...rest,
    name,
    columns: new Map(columns),
    filterColumns: [...filterColumns, ...filtered],
  };
}

/** How long a table's description is cached. A migration may change a column while the server runs. */
const CACHE_TTL_MS = 10_000;

/** A model's table, with the types of its columns by the model's names. */
export interface ModelTable extends Table {
  readonly types: ReadonlyMap<string, ColumnType>;
}

export class TableCache {
  private readonly db: Database;
  private readonly table: string;
  private readonly names: readonly string[];
  private cached: { at: number; table: Promise<ModelTable> } | undefined;

  constructor(db: Database, table: string, names: readonly string[]) {
    this.db = db;
    this.table = table;
    this.names = names;
  }

  /** A request that holds a transaction passes that, since it may have the pool's last connection. */
  get(db: Database = this.db): Promise<ModelTable> {
    const now = performance.now();
    if (!this.cached || now - this.cached.at > CACHE_TTL_MS)
      this.cached = { at: now, table: this.read(db) };
    return this.cached.table;
  }

  invalidate(): void {
    this.cached = undefined;
  }

  private async read(db: Database): Promise<ModelTable> {
    const table = await readTable(db, this.table);
    if (table.columns.size === 0) throw new TypeError(`The table ${table.name} does not exist.`);
    const types = this.names.map((name) => {
      const physical = physicalName(this.db, name);
      const type = table.columns.get(physical);
      if (!type)
        throw new TypeError(
          `The table ${table.name} has no column "${physical}". checkModel() lists all such faults.`,
        );
      return [name, type] as const;
    });
    return { ...table, types: new Map(types) };
  }
}
