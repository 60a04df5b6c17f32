import type { AnySchema } from "@prepkit/types";
import {
  hasDefault,
  interpret,
  ownValue,
  schemaFor,
  toWire,
  type Node,
} from "@prepkit/types/internal";
import { forbidden, mismatch } from "../serve/outcomes/built-in";
import { responseSchema, httpCodeSchema, httpErrorSchema } from "../serve/outcomes/declarations";
import { HttpCode, HttpError } from "../serve/outcomes/outcomes";
import { conflict } from "./database-errors";
import { bodyOf, changeNode, itemNode, objectOf, pathNode, type Layout } from "./layout";
import { listQueryNode, type ListQuery } from "./list-query";
import type { Column } from "./model";
import type { Method, RouteName } from "./route-names";
import type { Changes, Found, Row, Store, Versions } from "./store";
import { conditionHeaders, etagHeaders, etagOf, stale, versionsIn } from "./versions";

interface CrudInput {
  readonly params: Readonly<Record<string, unknown>>;
  readonly query: unknown;
  readonly body: unknown;
  readonly valid: { readonly headers: Readonly<Record<string, unknown>> };
}

/** What one route does, apart from access and transactions. */
export interface Operation {
  readonly method: Method;
  /** The parameter after the prefix. */
  readonly parameter?: readonly [name: string, node: Node];
  readonly verb: string;
  readonly action?: "create" | "update" | "delete";
  readonly receives?: { query?: Node; body?: Node; headers?: Node };
  readonly returns: readonly unknown[];
  /** Its statements must all see the same rows. */
  readonly needsSnapshot?: boolean;
  readonly run: (store: Store, input: CrudInput) => Promise<Found>;
  readonly answer: (items: Row[], found: Found) => unknown;
}

const NOT_FOUND = "Not found";

const notFoundError = (): HttpError => new HttpError(404, NOT_FOUND);

/**
 * Throws, which rolls the write back, unless it affected exactly one row for each id. The write's
 * own row count decides that. The later queries only choose between 404, 403 and 412.
 * `deletedCount` is how many of the ids the write has deleted.
 */
async function assertOneRowPerId(
  store: Store,
  ids: readonly unknown[],
  versions: Versions,
  found: Found,
  deletedCount = 0,
): Promise<Found> {
  const { rows, matched = 0 } = found;
  if (rows.length > matched)
    throw new TypeError(
      "Several rows have the same key(), so the write was undone. checkModel() names the key that is not unique.",
    );
  if (matched === ids.length) return found;
  const countLeft = async (wanted?: Versions): Promise<number> =>
    (await store.find(ids, wanted)).matched ?? 0;
  if (!(versions ?? store.mayRefuse) || deletedCount + (await countLeft()) < ids.length)
    throw notFoundError();
  const isRefused = store.mayRefuse && (!versions || (await countLeft(versions)) > 0);
  throw isRefused ? forbidden.create() : stale.create();
}

const versionsOf = ({ valid }: CrudInput): Versions =>
  versionsIn(valid.headers["if-match"] as string | undefined);

/**
 * The body's values by column. `withAbsent` selects the columns that are set to NULL when the body
 * omits them.
 */
function changesFrom(
  columns: readonly Column[],
  body: unknown,
  withAbsent: (column: Column) => boolean,
): Changes {
  const entries = columns.map((column) => [column, ownValue(body as Row, column.alias)] as const);
  return new Map(entries.filter(([column, value]) => value !== undefined || withAbsent(column)));
}

/** The defaults of the fields that a caller cannot write. */
function serverDefaults({ stored, creatable }: Layout): Changes {
  const columns = stored.filter(
    (column) => !creatable.includes(column) && !column.field.auto && hasDefault(column.node),
  );
  return new Map(
    columns.map((column) => [
      column,
      (interpret(column.node, undefined, { mode: "parse" }) as { value?: unknown }).value,
    ]),
  );
}

function distinctIds({ key }: Layout, { params }: CrudInput): unknown[] {
  const canonicalId = (id: unknown): string =>
    key.node.type.startsWith("uuid") ? String(id).toLowerCase() : JSON.stringify(toWire(id));
  return [...new Map((params.ids as unknown[]).map((id) => [canonicalId(id), id])).values()];
}

/** Returns a factory for each route, so that only the routes that the app lists are built. */
export function operationsOf(
  layout: Layout,
  typeName: string,
  maxLimit: number,
): Record<RouteName, (options: { total?: boolean | undefined }) => Operation> {
  const item: Node = { ...objectOf(layout.visible, itemNode), name: typeName };
  const items: Node = { type: "array", items: item };
  const notFound = httpErrorSchema(404, NOT_FOUND);
  const byDatabase = [conflict, forbidden].map(({ declared }) => responseSchema(declared));
  const ids = [
    "ids",
    { type: "array", items: pathNode(layout.key), min: 1, max: maxLimit },
  ] as const;
  const { version } = layout;
  const conditional = version && { headers: conditionHeaders };
  const refusals = [notFound, ...byDatabase, ...(version ? [responseSchema(stale.declared)] : [])];
  const success = (status: number, body: Node): unknown =>
    httpCodeSchema(status, schemaFor<AnySchema>(body), version && { headers: etagHeaders });
  const answer = (status: number, body: unknown, { rows: [row, other] }: Found): unknown =>
    new HttpCode(
      status,
      body,
      version && row && !other ? { ETag: etagOf(version, row) } : undefined,
    );
  const change = (method: "put" | "patch", verb: string) => (): Operation => ({
    method,
    verb,
    action: "update",
    parameter: ["id", pathNode(layout.key)],
    receives: {
      body: bodyOf(layout, layout.changeable, (column) => changeNode(column, method === "patch")),
      ...conditional,
    },
    returns: [success(200, item), ...refusals],
    async run(store, input) {
      const [{ id }, versions] = [input.params, versionsOf(input)];
      const changes = changesFrom(
        layout.changeable,
        input.body,
        ({ node }) => method === "put" && !node.permission,
      );
      return assertOneRowPerId(store, [id], versions, await store.update(id, changes, versions));
    },
    answer: ([changed], found) => answer(200, changed, found),
  });
  return {
    get: ({ total: hasTotal = true }) => ({
      method: "get",
      verb: "List",
      receives: { query: listQueryNode(layout, maxLimit) },
      returns: [
        schemaFor({
          type: "object",
          keys: {
            data: items,
            ...(hasTotal && { total: { type: "int" } }),
            next: {
              type: "string",
              optional: true,
              description: "The cursor of the next page, if there is one.",
            },
          },
          behaviour: { isPage: true },
        }),
      ],
      needsSnapshot: hasTotal,
      run: (store, { query }) => store.list(query as ListQuery, hasTotal),
      answer: (data, { total, next }) => ({ data, total, next }),
    }),
    getByIds: () => ({
      method: "get",
      verb: "Get",
      parameter: ids,
      returns: [success(200, items), notFound],
      async run(store, input) {
        const wanted = distinctIds(layout, input);
        const found = await store.find(wanted);
        if (found.matched !== wanted.length) throw notFoundError();
        return found;
      },
      answer: (all, found) => answer(200, all, found),
    }),
    post: () => ({
      method: "post",
      verb: "Create",
      action: "create",
      receives: { body: bodyOf(layout, layout.creatable, ({ node }) => node) },
      returns: [success(201, item), ...byDatabase],
      run: (store, { body }) =>
        store.insert(
          new Map([...serverDefaults(layout), ...changesFrom(layout.creatable, body, () => false)]),
        ),
      answer: ([created], found) => answer(201, created, found),
    }),
    put: change("put", "Replace"),
    patch: change("patch", "Change"),
    delete: () => ({
      method: "delete",
      verb: "Delete",
      action: "delete",
      parameter: ids,
      receives: conditional,
      returns: [httpCodeSchema(204), ...refusals],
      async run(store, input) {
        const [wanted, versions] = [distinctIds(layout, input), versionsOf(input)];
        if (versions && wanted.length > 1)
          throw mismatch([
            { in: "params", path: ["ids"], code: "max", message: "Expected one id with If-Match" },
          ]);
        const found = await store.delete(wanted, versions);
        return assertOneRowPerId(store, wanted, versions, found, found.matched);
      },
      answer: () => new HttpCode(204),
    }),
  };
}
