// The table of idempotency keys. Its names are single words or snake case, which CamelCasePlugin leaves as they are.
import { sql, type Kysely, type Transaction } from "kysely";
import { atomically, type Database } from "./savepoints";

const TABLE = "prepkit_idempotency";

/** An answer as it is stored. */
export interface StoredAnswer {
  readonly fingerprint: string;
  readonly status: number;
  readonly headers: Record<string, string | string[]>;
  readonly body: Uint8Array | null;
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

/** Tries to lock a key until the transaction ends. A row lock could not: it sees no uncommitted row, or waits. */
export async function tryLock(trx: Database, id: string): Promise<boolean> {
  const number = BigInt.asIntN(64, BigInt(`0x${id.slice(0, 16)}`));
  const { rows } = await sql<{
    locked: boolean;
  }>`select pg_try_advisory_xact_lock(${String(number)}::bigint) as locked`.execute(trx);
  return rows[0]?.locked === true;
}

const NOW = sql`statement_timestamp()`;

/** It is a statement of its own, so that it sees what the last holder of the lock has committed. */
export async function findAnswer(trx: Database, id: string): Promise<StoredAnswer | undefined> {
  const query = trx
    .selectFrom(TABLE)
    .select(["fingerprint", "status", "headers", "body"])
    .where("id", "=", id)
    .where("expires", ">", NOW);
  const row = await query.executeTakeFirst().catch((cause: unknown) => {
    if ((Object(cause) as { code?: unknown }).code !== "42P01") throw cause;
    throw new TypeError(`The table ${TABLE} is missing. Call createIdempotencyTable(db) first.`, {
      cause,
    });
  });
  return (
    row &&
    ({
      ...row,
      headers: JSON.parse(Buffer.from(row.headers as Uint8Array).toString()) as unknown,
    } as StoredAnswer)
  );
}

/** False if the key has an answer already. The primary key holds that even where the lock has not. */
export async function storeAnswer(
  trx: Database,
  id: string,
  answer: StoredAnswer,
  ttl: number,
): Promise<boolean> {
  const values = {
    ...answer,
    // As bytes, no plugin renames their keys.
    headers: Buffer.from(JSON.stringify(answer.headers)),
    expires: sql`${NOW} + ${ttl}::float8 * interval '1 millisecond'`,
  };
  const stored = await trx
    .insertInto(TABLE)
    .values({ id, ...values })
    .onConflict((conflict) =>
      conflict
        .column("id")
        .doUpdateSet(
          Object.fromEntries(Object.keys(values).map((key) => [key, sql.ref(`excluded.${key}`)])),
        )
        .where(`${TABLE}.expires`, "<=", NOW),
    )
    .returning("status")
    .executeTakeFirst();
  return stored !== undefined;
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
