import type { InputPart } from "@prepkit/types";
import { findPerCaller } from "@prepkit/types/internal";
import type { CheckedRequest } from "../serve/access/types";
import { exchangeOf, type Exchange } from "../serve/endpoint/exchange";
import { mismatch, type RequestIssue } from "../serve/outcomes/built-in";
import { isHttpError } from "../serve/outcomes/outcomes";
import { physicalName, type ColumnType, type Database, type TypeCache } from "./catalogue";
import { asConflict, fromDatabaseError, type Culprit } from "./database-errors";
import { rehearse, toItem, type Known } from "./items";
import type { Layout } from "./layout";
import type { Column } from "./model";
import type { Operation } from "./operations";
import { Store, type Found, type Row } from "./store";
import { atomically, inOneSnapshot } from "./transactions";

/** What the routes of one `addCrud` share. */
export interface Resource {
  readonly db: Database;
  readonly table: string;
  readonly layout: Layout;
  readonly types: TypeCache;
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

/** Refuses the caller's values that their columns would round, cut or respell. */
function assertKept({ creatable, scope }: Layout, altered: readonly Column[] = []): void {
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

export function handlerFor(operation: Operation, resource: Resource): unknown {
  const { db, table, layout, onWrite } = resource;
  const { action, receives } = operation;
  const part = receives?.body ? "body" : receives?.query ? "query" : "params";
  // A version does not change with what is derived, or with who asks, so it cannot say that a cached answer is still good.
  const mayBeStale =
    layout.version && layout.visible.some(({ field }) => field.derived ?? findPerCaller(field));

  async function run(
    executor: Database,
    types: ReadonlyMap<string, ColumnType>,
    req: CheckedRequest,
  ): Promise<Found> {
    const fieldOf = ({ column, dataType }: Culprit): string | undefined =>
      layout.creatable.find(({ name }) =>
        column === undefined
          ? dataType !== undefined && types.get(name)?.domain === dataType
          : physicalName(db, name) === column,
      )?.alias;
    return operation
      .run(new Store(executor, table, layout, types, req.params), req)
      .catch((error: unknown) => {
        throw fromDatabaseError(error, part, fieldOf) ?? error;
      });
  }

  async function perform(req: CheckedRequest, auth: unknown): Promise<[Found, Known[]]> {
    const types = await resource.types.get();
    if (!action)
      return [
        await (operation.needsSnapshot
          ? inOneSnapshot(db, (trx) => run(trx, types, req))
          : run(db, types, req)),
        [],
      ];
    return atomically<[Found, Known[]]>(db, async (trx) => {
      const found = await run(trx, types, req);
      assertKept(layout, found.altered);
      const known: Known[] = [];
      for (const row of found.rows) {
        await onWrite?.({ action, row, trx, req, auth });
        if (action !== "delete")
          known.push(await rehearse(layout, row, trx, exchangeOf(req) as Exchange));
      }
      return [found, known];
    }).catch((error: unknown) => {
      // A deferred constraint fails only at the commit.
      throw asConflict(error) ?? error;
    });
  }

  return async (req: CheckedRequest, _res: unknown, auth: unknown): Promise<unknown> => {
    const [found, known] = await perform(req, auth).catch((error: unknown) => {
      // The table may have changed.
      if (!isHttpError(error)) resource.types.forget();
      throw error;
    });
    if (mayBeStale) delete req.headers["if-none-match"];
    const rows = action === "delete" ? [] : found.rows;
    return operation.answer(
      await Promise.all(rows.map((row, index) => toItem(layout, row, db, known[index]))),
      found,
    );
  };
}
