import type { Request, Response } from "express";
import type { IsolationLevel, Kysely, KyselyPlugin, Transaction } from "kysely";
import { among, assertChecks, callback, type ChecksOf } from "../serve/option-rules";
import { routeContextOf } from "../serve/pipeline/route-context";
import type { Open } from "../serve/resources/plan";
import { resourceFor } from "../serve/resources/resource";
import type { AnyRequest, Resource } from "../serve/resources/types";
import { wrapMethod } from "../serve/response/wrap-method";
import { assertOpen, atomically, runQueued, type Database } from "./savepoints";

/** The options of `transaction`. */
export interface TransactionOptions<Tables, Req, Auth> {
  /** PostgreSQL's own default is "read committed". */
  isolation?: Exclude<IsolationLevel, "snapshot">;
  /** Runs first in each transaction. It is the place for `set local`, as row-level security needs. */
  setUp?: (trx: Transaction<Tables>, req: Req, auth: Auth) => unknown;
}

type AnyOptions = TransactionOptions<unknown, Request, unknown>;

const OPTIONS: ChecksOf<AnyOptions> = {
  isolation: among("read uncommitted", "read committed", "repeatable read", "serializable"),
  setUp: callback,
};

/** The transactions whose last statement has just succeeded, so that they are known to be able to commit. */
export const knownOpen: WeakSet<object> = new WeakSet();

/** Kysely would run a later query on the released connection, inside whichever transaction has that by then. */
function refusingOnceEnded(progress: { hasEnded: boolean }): KyselyPlugin {
  return {
    transformQuery({ node }) {
      if (!progress.hasEnded) return node;
      throw new TypeError(
        "The request's transaction has ended. In a stream, or after the answer, query through db.",
      );
    },
    transformResult: ({ result }) => Promise.resolve(result),
  };
}

/** A handler that writes to `res` itself would report a success that is then rolled back. */
function failEarlySuccess(res: Response, progress: { hasCommitted: boolean }): void {
  wrapMethod(
    res,
    "writeHead",
    (original) =>
      (status, ...rest) =>
        progress.hasCommitted || Number(status) >= 400 ? original(status, ...rest) : original(500),
  );
}

function opener(db: Database, { isolation, setUp }: AnyOptions): Open {
  const begin = isolation && db.transaction().setIsolationLevel(isolation);
  return async (req, auth, hold) => {
    const progress = { hasEnded: false, hasCommitted: false };
    const context = routeContextOf(req);
    const work = async (bare: Database): Promise<void> => {
      const trx = bare.withPlugin(refusingOnceEnded(progress));
      try {
        await setUp?.(trx as never, req, auth);
        await hold(trx);
      } finally {
        progress.hasEnded = true;
      }
      if (context?.state.answer?.kind === "manual" || context?.res.headersSent)
        throw new TypeError(
          "A route with a transaction must return its answer, and not write to res. It was rolled back.",
        );
      if (!knownOpen.has(trx)) await assertOpen(bare);
    };
    if (context) failEarlySuccess(context.res, progress);
    await (begin ? begin.execute(work) : runQueued(db, () => atomically(db, work)));
    progress.hasCommitted = true;
  };
}

/**
 * A resource that is the request's transaction. It commits once the answer is encoded and before it is sent. Any
 * error rolls it back, a returned `HttpError` too.
 * @example
 * const trx = transaction(db);
 * prepare({ hasAccess, use: { trx } }, ({ ctx }) => ctx.trx.selectFrom("note").selectAll().execute());
 */
export function transaction<Tables, Req = AnyRequest, Auth = unknown>(
  db: Transaction<Tables> | Kysely<Tables>,
  options?: TransactionOptions<Tables, Req, Auth>,
): Resource<Transaction<Tables>, NoInfer<Req>, NoInfer<Auth>>;
export function transaction(given: unknown, options: AnyOptions = {}): unknown {
  const db = given as Database;
  if (typeof (Object(db) as Partial<Database>).transaction !== "function")
    throw new TypeError("transaction() takes a Kysely instance.");
  assertChecks(options, OPTIONS, "transaction() option");
  if (db.isTransaction && options.isolation)
    throw new TypeError(
      "The db of transaction() is a transaction already, so its isolation cannot be set.",
    );
  // `withSchema` and `withPlugin` give other instances, which keep the adapter.
  const pool = db.getExecutor().adapter;
  return resourceFor({ open: opener(db, options), use: [], returns: [], commitsTo: db, pool });
}
