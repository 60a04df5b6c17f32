import { sql, type Kysely, type RawBuilder } from "kysely";

export type Database = Kysely<Record<string, Record<string, unknown>>>;

type Work<Result> = (trx: Database) => Promise<Result>;

/** The requests that share one transaction. */
interface Queue {
  /** Resolves when the last queued request has finished its work. */
  last: Promise<unknown>;
  /** How many queued requests have started their work. */
  started: number;
}

const queues = new WeakMap<object, Queue>();

/**
 * A request that blocks the queue for longer is probably deadlocked, waiting for a nested request
 * of its own.
 */
const QUEUE_STALL_MS = 5000;

/** Waits for the earlier requests in the queue. Rejects if the queue stops advancing. */
function waitFor(earlier: Promise<unknown>, queue: Queue): Promise<void> {
  return new Promise((resolve, reject) => {
    let seen = queue.started;
    const timer = setInterval(() => {
      if (seen !== queue.started) seen = queue.started;
      else {
        clearInterval(timer);
        reject(new TypeError(STUCK));
      }
    }, QUEUE_STALL_MS);
    void earlier.then(() => {
      clearInterval(timer);
      resolve();
    });
  });
}

const STUCK =
  "The model's db is a transaction, in which requests take turns, and an earlier write has not ended. If onWrite or a derived field calls the API, query through its transaction instead.";

/**
 * If `db` is a transaction, runs the work only after earlier requests have finished theirs.
 * Savepoints nest, so with concurrent requests one rollback would undo the other's writes.
 */
export async function runQueued<Result>(
  db: Database,
  work: () => Promise<Result>,
): Promise<Result> {
  if (!db.isTransaction) return work();
  // `withSchema` and `withPlugin` return new objects for the same transaction, so the queue is
  // keyed by connection.
  const connection = await db.getExecutor().provideConnection((own) => Promise.resolve(own));
  const queue = queues.get(connection) ?? { last: Promise.resolve(), started: 0 };
  queues.set(connection, queue);
  const earlier = queue.last;
  const turn = waitFor(earlier, queue).then(() => {
    queue.started++;
    return work();
  });
  queue.last = Promise.allSettled([earlier, turn]).then(() => undefined);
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

/**
 * Runs statements that only read. Their failure does not abort an enclosing transaction. With
 * `isSnapshot`, all see the same rows.
 */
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
 * Throws unless the transaction can still commit. After any SQL error it cannot, and PostgreSQL
 * then answers COMMIT with a rollback and no error. Creating a savepoint detects this: it fails in
 * an aborted transaction, and outside a transaction.
 */
export async function assertOpen(trx: Database): Promise<void> {
  await sql`savepoint prepkit_open`.execute(trx).catch((cause: unknown) => {
    throw new TypeError(
      "The write is lost: an SQL error was caught, in the handler, onWrite or a derived field, and it ends the transaction. Put a savepoint around a statement that may fail.",
      { cause },
    );
  });
}

/** The error with which a query fails, or undefined. Whatever the query changes is undone. */
export async function errorOf(db: Database, query: RawBuilder<unknown>): Promise<unknown> {
  const passed = new Error("The query passed.");
  const error = await atomically(db, async (trx) => {
    await query.execute(trx.withoutPlugins());
    throw passed;
  }).catch((thrown: unknown) => thrown);
  return error === passed ? undefined : error;
}
