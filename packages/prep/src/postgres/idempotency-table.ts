// The table of idempotency keys. Its names are single words or snake case, which CamelCasePlugin leaves as they are.
import { CompiledQuery, sql, type Kysely, type Transaction } from "kysely";
import { atomically, type Database } from "./savepoints";

const TABLE = "prepkit_idempotency";

/** An answer as it is stored. */
export interface StoredAnswer {
  readonly fingerprint: string;
  readonly status: number;
  readonly headers: Record<string, string | string[]>;
  readonly body: Uint8Array | null;
  readonly expired?: boolean;
}

/**
 * Creates the table that `idempotent` needs, unless it is there. Call it in a migration, or at start-up.
 * @example
 * await createIdempotencyTable(db);
 */
export async function createIdempotencyTable<Tables>(
  db: Transaction<Tables> | Kysely<Tables>,
): Promise<void> {
  await atomically(db as unknown as Database, async (trx) => {
    // `if not exists` alone fails when two instances start at once.
    await sql`select pg_advisory_xact_lock(hashtext(${TABLE}))`.execute(trx);
    await trx.schema
      .createTable(TABLE)
      .ifNotExists()
      .addColumn("id", "text", (column) => column.primaryKey())
      .addColumn("fingerprint", "text", (column) => column.notNull())
      .addColumn("status", "smallint", (column) => column.notNull())
      .addColumn("headers", "bytea", (column) => column.notNull())
      .addColumn("body", "bytea")
      .addColumn("expires", "timestamptz", (column) => column.notNull())
      .execute();
    await trx.schema
      .createIndex(`${TABLE}_expires`)
      .ifNotExists()
      .on(TABLE)
      .column("expires")
      .execute();
  });
}

const NOW = sql`statement_timestamp()`;

/** The table's name in SQL, with the schema that the Kysely instance gives it. */
function nameIn(db: Database): string {
  return db.selectFrom(TABLE).selectAll().compile().sql.replace("select * from ", "");
}

/**
 * The statements for one request. They are plain text, and a key's id is hexadecimal and written into it:
 * building the queries and binding parameters cost more than PostgreSQL's own work.
 */
export class KeyTable {
  private readonly name: string;

  constructor(db: Database) {
    this.name = nameIn(db);
  }

  /** Locks a key until the transaction ends, if it is free. A row lock could not: it sees no uncommitted row, or waits. */
  async tryLock(trx: Database, id: string): Promise<boolean> {
    const number = BigInt.asIntN(64, BigInt(`0x${id.slice(0, 16)}`));
    const query = CompiledQuery.raw(
      `select pg_try_advisory_xact_lock(${String(number)}) as locked`,
    );
    return (await trx.executeQuery<{ locked: boolean }>(query)).rows[0]?.locked === true;
  }

  /** It is a statement of its own, so that it sees what the last holder of the lock has committed. */
  async find(trx: Database, id: string): Promise<StoredAnswer | undefined> {
    const query = CompiledQuery.raw(
      `select fingerprint, status, headers, body, expires <= statement_timestamp() as expired from ${this.name} where id = '${id}'`,
    );
    type Row = Omit<StoredAnswer, "headers"> & { headers: Uint8Array; expired: boolean };
    const { rows } = await trx.executeQuery<Row>(query).catch((cause: unknown) => {
      if ((Object(cause) as { code?: unknown }).code !== "42P01") throw cause;
      throw new TypeError(`The table ${TABLE} is missing. Call createIdempotencyTable(db) first.`, {
        cause,
      });
    });
    const [row] = rows;
    return (
      row && {
        ...row,
        headers: JSON.parse(Buffer.from(row.headers).toString()) as StoredAnswer["headers"],
      }
    );
  }

  async deleteIfExpired(trx: Database, id: string): Promise<void> {
    await trx.executeQuery(
      CompiledQuery.raw(
        `delete from ${this.name} where id = '${id}' and expires <= statement_timestamp()`,
      ),
    );
  }

  /** It fails if the key has an answer already. The primary key holds that even where the lock has not. */
  async store(
    trx: Database,
    id: string,
    { fingerprint, status, headers, body }: StoredAnswer,
    ttl: number,
  ): Promise<void> {
    await trx.executeQuery(
      CompiledQuery.raw(
        `insert into ${this.name} (id, fingerprint, status, headers, body, expires) ` +
          "values ($1, $2, $3, $4, $5, statement_timestamp() + $6::interval)",
        // As bytes, no plugin renames the headers' keys.
        [
          id,
          fingerprint,
          status,
          Buffer.from(JSON.stringify(headers)),
          body,
          `${String(ttl / 1000)} seconds`,
        ],
      ),
    );
  }
}

export async function deleteExpired(db: Database): Promise<number> {
  const deleted = db.with("gone", (query) =>
    query.deleteFrom(TABLE).where("expires", "<=", NOW).returning("status"),
  );
  const row = await deleted
    .selectFrom("gone")
    .select(sql`count(*)`.as("count"))
    .executeTakeFirst();
  return Number(row?.count);
}
