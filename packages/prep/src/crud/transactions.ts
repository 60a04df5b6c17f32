import { sql } from "kysely";
import type { Database } from "./catalogue";

/** Runs work that is undone if it throws. A model whose `db` is a transaction already gets a savepoint. */
export async function atomically<Result>(
  db: Database,
  work: (trx: Database) => Promise<Result>,
): Promise<Result> {
  if (!db.isTransaction) return db.transaction().execute(work);
  await sql`savepoint prepkit`.execute(db);
  try {
    return await work(db);
  } catch (error) {
    await sql`rollback to savepoint prepkit`.execute(db);
    throw error;
  } finally {
    await sql`release savepoint prepkit`.execute(db);
  }
}

/** Runs statements that all see the same rows. */
export function inOneSnapshot<Result>(
  db: Database,
  work: (trx: Database) => Promise<Result>,
): Promise<Result> {
  return db.isTransaction
    ? work(db)
    : db.transaction().setIsolationLevel("repeatable read").execute(work);
}
