import type { InputPart } from "@prepkit/types";
import { findPerCaller } from "@prepkit/types/internal";
import { sql } from "kysely";
import type { CheckedRequest } from "../serve/access/types";
import { mismatch, type RequestIssue } from "../serve/outcomes/built-in";
import { isHttpError } from "../serve/outcomes/outcomes";
import { openResource, valueOfResource } from "../serve/pipeline/resources";
import { routeContextOf, type RouteContext } from "../serve/pipeline/route-context";
import type { ResourcePlan, RouteResources } from "../serve/resources/plan";
import { physicalName, type Database, type ModelTable, type TableCache } from "./catalogue";
import {
  asConflict,
  fromDatabaseError,
  isDataException,
  type DatabaseError,
} from "./database-errors";
import { assertEncodable, loadInTransaction, toItem, type Loaded } from "./items";
import type { Layout } from "./layout";
import type { Column } from "./model";
import type { Operation } from "./operations";
import { Store, type Found, type Row } from "./store";
import { assertOpen, atomically, errorOf, runQueued, reading } from "../postgres/savepoints";

/** What the routes of one `addCrud` share. */
export interface CrudContext {
  readonly db: Database;
  readonly table: string;
  readonly layout: Layout;
  readonly tables: TableCache;
  readonly onWrite:
    | ((event: {
        action: string;
        row: Row;
        trx: Database;
        req: CheckedRequest;
        auth: unknown;
      }) => unknown)
    | undefined;
}

/** Rows for which the response has not been built yet. */
interface Pending {
  readonly found: Found;
  readonly loaded: readonly Loaded[];
}

/** Refuses the caller's values that their columns would round, truncate or normalise. */
function assertUnaltered({ creatable, scope }: Layout, altered: readonly Column[] = []): void {
  const message =
    "Expected a value that its column keeps as it is, with no rounding or other spelling";
  const issueAt = (part: InputPart, key: string): RequestIssue => ({
    in: part,
    path: [key],
    code: "custom",
    message,
  });
  const issues = [
    ...[...scope].flatMap(([name, column]) =>
      altered.includes(column) ? issueAt("params", name) : [],
    ),
    ...creatable.flatMap((column) =>
      altered.includes(column) ? issueAt("body", column.alias) : [],
    ),
  ];
  if (issues.length > 0) throw mismatch(issues);
}

/** The transaction among a route's resources that its queries run in. */
export function joinedTransaction({ all }: RouteResources, db: unknown): ResourcePlan | undefined {
  const transactions = all.filter(({ commitsTo }) => commitsTo);
  const [own, ...others] = transactions.filter(({ commitsTo }) => commitsTo === db);
  if (others.length > 0 || (!own && transactions.length > 0))
    throw new TypeError(
      "The routes can join one transaction, which must be made of the model's own db.",
    );
  return own;
}

export function handlerFor(operation: Operation, resource: CrudContext): unknown {
  const { table, layout, onWrite } = resource;
  const { action, receives } = operation;
  const part = receives?.body ? "body" : receives?.query ? "query" : "params";
  // The version does not cover derived fields or fields that depend on the caller. With those, a
  // matching ETag does not prove that a cached response is still fresh.
  const mayBeStale =
    layout.version && layout.visible.some(({ field }) => field.derived ?? findPerCaller(field));

  const runsUserCode = onWrite !== undefined || layout.visible.some(({ field }) => field.derived);

  /**
   * Maps an error from a statement or from the commit to an `HttpError`, or returns it unchanged.
   * It runs after the transaction has ended.
   */
  async function mapDatabaseError(
    db: Database,
    thrown: unknown,
    { types, selfTests }: ModelTable,
    sent: Store["sent"],
  ): Promise<unknown> {
    const error = Object(thrown) as DatabaseError;
    const field = layout.creatable.find(({ name }) =>
      error.column === undefined
        ? error.dataType !== undefined && types.get(name)?.domain === error.dataType
        : physicalName(db, name) === error.column,
    )?.alias;
    const conversions = sql`select array[${sql.join([sql`''`, ...sent.map((one) => sql`(${one})::text`)])}]`;
    const refusesValues = (): Promise<boolean> => errorOf(db, conversions).then(isDataException);
    const failsByItself = async (): Promise<boolean> => {
      for (const query of selfTests) {
        const other = (await errorOf(db, sql.raw(query))) as Error | undefined;
        if (other && other.message === (thrown as Error).message) return true;
      }
      return false;
    };
    const isWrite = action !== undefined;
    return (
      (await fromDatabaseError(error, { isWrite, part, field, refusesValues, failsByItself })) ??
      thrown
    );
  }

  /** Runs the operation, and passes its answer to `hold`. A write commits once that resolves. */
  async function perform(
    req: CheckedRequest,
    auth: unknown,
    context: RouteContext,
    hold: (answer: unknown) => Promise<void>,
  ): Promise<void> {
    const joined = joinedTransaction(context.plan.resources, resource.db);
    const db = joined ? ((await valueOfResource(context, joined)) as Database) : resource.db;
    const isJoined = joined !== undefined;
    const progress = { sent: [] as Store["sent"], isInUserCode: false };
    const run = (trx: Database, described: ModelTable): Promise<Found> => {
      const store = new Store(trx, table, layout, described, req.params);
      progress.sent = store.sent;
      return operation.run(store, req);
    };
    const answer = async ({ found, loaded }: Pending): Promise<void> => {
      const rows = action === "delete" ? [] : found.rows;
      const items = await Promise.all(
        rows.map((row, index) => toItem(layout, row, db, isJoined, loaded[index])),
      );
      if (mayBeStale) delete req.headers["if-none-match"];
      await hold(operation.answer(items, found));
    };
    const write = async (
      trx: Database,
      action: string,
      found: Found,
    ): Promise<Pending | undefined> => {
      assertUnaltered(layout, found.altered);
      progress.isInUserCode = true;
      const loaded: Loaded[] = [];
      for (const row of found.rows) {
        await onWrite?.({ action, row, trx, req, auth });
        if (action !== "delete")
          loaded.push(await loadInTransaction(layout, row, trx, isJoined, context.extend));
      }
      const isComplete = loaded.every((one) => one.isComplete);
      if (isComplete) await answer({ found, loaded });
      else for (const one of loaded) await assertEncodable(one, context);
      if (runsUserCode) await assertOpen(trx);
      // A deferred constraint fails only at the commit, which comes next.
      progress.isInUserCode = false;
      if (joined) await sql`set constraints all immediate`.execute(trx);
      return isComplete ? undefined : { found, loaded };
    };
    const work = async (): Promise<Pending | undefined> => {
      const described = await resource.tables.get(db);
      try {
        if (action)
          return await atomically(db, async (trx) => write(trx, action, await run(trx, described)));
        return {
          found: await reading(db, (trx) => run(trx, described), operation.needsSnapshot),
          loaded: [],
        };
      } catch (error) {
        if (isHttpError(error)) throw error;
        throw progress.isInUserCode
          ? (asConflict(error) ?? error)
          : await mapDatabaseError(db, error, described, progress.sent);
      }
    };
    // A joined transaction has had its turn in the queue already.
    const pending = await (isJoined ? work() : runQueued(db, work));
    if (pending) await answer(pending);
  }

  return (req: CheckedRequest, _res: unknown, auth: unknown): Promise<unknown> => {
    const context = routeContextOf(req) as RouteContext;
    return openResource(context.state, (hold) =>
      perform(req, auth, context, hold).catch((error: unknown) => {
        // The table may have changed.
        if (!isHttpError(error)) resource.tables.invalidate();
        throw error;
      }),
    );
  };
}
