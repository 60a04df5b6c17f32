import { sql } from "kysely";
import type { Database } from "./catalogue";

type Work<Result> = (trx: Database) => Promise<Result>;

/** For each connection that holds a transaction: the end of the last turn that was asked for. */
const turns = new WeakMap<object, Promise<unknown>>();

/**
 * Where `db` is a transaction, runs the work once that of earlier requests has ended. Savepoints nest, so one
 * request's rollback would undo what another has written meanwhile.
 */
export async function inTurn<Result>(
  db: Database,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  if (!db.isTransaction) return work();
  // `withSchema` and `withPlugin` make other objects for the same transaction.
  const connection = await db.getExecutor().provideConnection((own) => Promise.resolve(own));
  const turn = (turns.get(connection) ?? Promise.resolve()).then(work);
  turns.set(
    connection,
    turn.catch(() => undefined),
  );
  return turn;
}

/** Runs work that is undone if it throws. A model whose `db` is a transaction already gets a savepoint. */
export async function atomically<Result>(db: Database, work: Work<Result>): Promise<Result> {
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

/** Runs statements that only read. Their failure does not end a transaction around them. With `isSnapshot`, all see the same rows. */
export function reading<Result>(
  db: Database,
  work: Work<Result>,
  isSnapshot = false,
): Promise<Result> {
  if (db.isTransaction) return atomically(db, work);
  return isSnapshot
    ? db.transaction().setIsolationLevel("repeatable read").execute(work)
    : work(db);
}

/**
 * Throws unless the transaction can still commit. After any SQL error it cannot, and PostgreSQL then answers COMMIT
 * with a rollback and no error. A savepoint fails there, and also where no transaction is left.
 */
export async function assertOpen(trx: Database): Promise<void> {
  await sql`savepoint prepkit_open`.execute(trx).catch((cause: unknown) => {
    throw new TypeError(
      "The write is lost: onWrite or a derived field has caught an SQL error, which ends the transaction. Put a savepoint around a statement that may fail.",
      { cause },
    );
  });
}
