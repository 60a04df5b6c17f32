import type { AnySchema } from "@prepkit/types";
import {
  hasDefault,
  interpret,
  ownValue,
  schemaFor,
  toWire,
  type Node,
} from "@prepkit/types/internal";
import { responseSchema, httpCodeSchema, httpErrorSchema } from "../serve/outcomes/declarations";
import { HttpCode, HttpError } from "../serve/outcomes/outcomes";
import { conflict } from "./database-errors";
import { changeNode, itemNode, objectOf, pathNode, type Layout } from "./layout";
import { listQueryNode, type ListQuery } from "./list-query";
import type { Column } from "./model";
import type { Row } from "./rows";
import type { Changes, Store } from "./store";

export type RouteName = "get" | "getByIds" | "post" | "put" | "patch" | "delete";

interface CrudInput {
  readonly params: Readonly<Record<string, unknown>>;
  readonly query: unknown;
  readonly body: unknown;
}

/** What one route does, apart from access and transactions. */
export interface Operation {
  readonly method: "get" | "post" | "put" | "patch" | "delete";
  /** The parameter after the prefix. */
  readonly parameter?: readonly [name: string, node: Node];
  readonly verb: string;
  readonly action?: "create" | "update" | "delete";
  readonly receives?: { query?: Node; body?: Node };
  readonly returns: readonly unknown[];
  readonly run: (store: Store, input: CrudInput) => Promise<{ rows: Row[] }>;
  /** Runs after the transaction, since derived fields may use the database themselves. */
  readonly answer: (items: Row[], result: object) => unknown;
}

const NOT_FOUND = "Not found";

function expecting(count: number, rows: Row[]): { rows: Row[] } {
  if (rows.length < count) throw new HttpError(404, NOT_FOUND);
  return { rows };
}

/** The sent values by column. `withAbsent` says which of those that were not sent become NULL. */
function changesFrom(
  columns: readonly Column[],
  body: unknown,
  withAbsent: (column: Column) => boolean,
): Changes {
  const entries = columns.map((column) => [column, ownValue(body as Row, column.alias)] as const);
  return new Map(entries.filter(([column, value]) => value !== undefined || withAbsent(column)));
}

/** The defaults of the fields that a caller cannot write. */
function presets({ stored, creatable }: Layout): Changes {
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
  const spelling = (id: unknown): string =>
    key.node.type.startsWith("uuid") ? String(id).toLowerCase() : JSON.stringify(toWire(id));
  return [...new Map((params.ids as unknown[]).map((id) => [spelling(id), id])).values()];
}

/** Each is built only when its route is listed. */
export function operationsOf(
  layout: Layout,
  typeName: string,
  maxLimit: number,
): Record<RouteName, () => Operation> {
  const item: Node = { ...objectOf(layout.visible, itemNode), name: typeName };
  const items: Node = { type: "array", items: item };
  const [notFound, conflicts] = [
    httpErrorSchema(404, NOT_FOUND),
    responseSchema(conflict.declared),
  ];
  const ids = [
    "ids",
    { type: "array", items: pathNode(layout.key), min: 1, max: maxLimit },
  ] as const;
  const change = (method: "put" | "patch", verb: string) => (): Operation => ({
    method,
    verb,
    action: "update",
    parameter: ["id", pathNode(layout.key)],
    receives: {
      body: objectOf(layout.changeable, (column) => changeNode(column, method === "patch")),
    },
    returns: [schemaFor(item), notFound, conflicts],
    run: async (store, { params, body }) =>
      expecting(
        1,
        await store.update(
          params.id,
          changesFrom(layout.changeable, body, ({ node }) => method === "put" && !node.permission),
        ),
      ),
    answer: ([changed]) => changed,
  });
  return {
    get: () => ({
      method: "get",
      verb: "List",
      receives: { query: listQueryNode(layout, maxLimit) },
      returns: [
        schemaFor({
          type: "object",
          keys: {
            data: items,
            total: { type: "int" },
            next: {
              type: "string",
              optional: true,
              description: "The cursor of the next page, if there is one.",
            },
          },
        }),
      ],
      run: (store, { query }) => store.list(query as ListQuery),
      answer: (data, result) => {
        const { total, next } = result as { total: number; next?: string };
        return { data, total, next };
      },
    }),
    getByIds: () => ({
      method: "get",
      verb: "Get",
      parameter: ids,
      returns: [schemaFor(items), notFound],
      run: async (store, input) =>
        expecting(distinctIds(layout, input).length, await store.find(distinctIds(layout, input))),
      answer: (found) => found,
    }),
    post: () => ({
      method: "post",
      verb: "Create",
      action: "create",
      receives: { body: objectOf(layout.creatable, ({ node }) => node) },
      returns: [httpCodeSchema(201, schemaFor<AnySchema>(item)), conflicts],
      run: async (store, { body }) => ({
        rows: await store.insert(
          new Map([...presets(layout), ...changesFrom(layout.creatable, body, () => false)]),
        ),
      }),
      answer: ([created]) => new HttpCode(201, created),
    }),
    put: change("put", "Replace"),
    patch: change("patch", "Change"),
    delete: () => ({
      method: "delete",
      verb: "Delete",
      action: "delete",
      parameter: ids,
      returns: [httpCodeSchema(204), notFound, conflicts],
      run: async (store, input) =>
        expecting(
          distinctIds(layout, input).length,
          await store.delete(distinctIds(layout, input)),
        ),
      answer: () => new HttpCode(204),
    }),
  };
}
