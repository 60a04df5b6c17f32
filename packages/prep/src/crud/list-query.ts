import { array, boolean, enumOf, int, string, type Json } from "@prepkit/types";
import {
  equalsJson,
  holdsText,
  kindOf,
  kindsOf,
  mayBeAbsent,
  nodeOf,
  resolved,
  withoutUndefined,
  type Node,
} from "@prepkit/types/internal";
import { sql, type RawBuilder } from "kysely";
import { mismatch } from "../serve/outcomes/built-in";
import { objectOf, type Layout } from "./layout";
import type { Column } from "./model";
import { forColumn, parameter, type StoredRow } from "./rows";

export interface ListQuery {
  readonly limit: number;
  readonly offset: number;
  readonly order?: readonly string[];
  readonly filter?: Record<string, unknown>;
  readonly cursor?: string;
}

export interface Sorting {
  readonly column: Column;
  readonly isDescending: boolean;
}

const DEFAULT_LIMIT = 50;
const MAX_ORDER = 5;
const COMPARISONS = { eq: sql`=`, gt: sql`>`, gte: sql`>=`, lt: sql`<`, lte: sql`<=` };

/** Stored, public, and of one plain kind: JSON columns have no useful order. */
function comparable({ visible }: Layout): Column[] {
  return visible.filter(({ node, field }) => {
    const kinds = kindsOf(node).filter((kind) => kind !== "null");
    return !field.derived && kinds.length === 1 && kinds[0] !== "array" && kinds[0] !== "object";
  });
}

const canBeNull = ({ node }: Column): boolean =>
  kindsOf(node).includes("null") || mayBeAbsent(node, "output");

function filterNode(column: Column, maxItems: number): Node {
  const target = resolved(column.node);
  const value: Node =
    target.type === "enum"
      ? { type: "enum", options: target.options }
      : target.type === "oneOf" || target.type === "value"
        ? withoutUndefined({
            ...target,
            optional: undefined,
            nullable: undefined,
            default: undefined,
            computedDefault: undefined,
            permission: undefined,
            behaviour: undefined,
          })
        : ({ type: target.type } as Node);
  const optional: Node = { ...value, optional: true };
  const hasRange = target.type !== "boolean" && target.type !== "enum";
  const keys = withoutUndefined({
    eq: optional,
    in: { type: "array", items: value, max: maxItems, optional: true },
    ...(hasRange && { gt: optional, gte: optional, lt: optional, lte: optional }),
    contains: holdsText(target)
      ? nodeOf(string().optional().description("Ignores case. `%` and `_` are plain text."))
      : undefined,
    isNull: canBeNull(column) ? nodeOf(boolean().optional()) : undefined,
  }) as Record<string, Node>;
  // A guarded field needs its permission here too, or a filter would reveal its values.
  const permission = column.node.permission && { name: column.node.permission.name };
  // The object comes first so that `{...}` in a URL is never taken for text.
  return withoutUndefined({
    type: "oneOf",
    alternatives: [{ type: "object", keys, unknownKeys: "strict" }, value],
    optional: true,
    permission,
  });
}

export function listQueryNode(layout: Layout, maxLimit: number): Node {
  const sortable = comparable(layout)
    .filter(({ node }) => !node.permission)
    .flatMap(({ alias }) => [alias, `-${alias}`]);
  const splitting = Object.assign(
    (items: unknown[]) =>
      items.flatMap((item) => (typeof item === "string" ? item.split(",") : [item])),
    { label: "split at commas", takes: "list" } as const,
  );
  const keys = {
    limit: nodeOf(int().min(1).max(maxLimit).default(Math.min(DEFAULT_LIMIT, maxLimit))),
    offset: nodeOf(int().min(0).default(0)),
    order: nodeOf(
      array(enumOf(sortable))
        .clean(splitting)
        .max(MAX_ORDER)
        .optional()
        .description("A `-` sorts downwards. The key breaks ties."),
    ),
    filter: {
      ...objectOf(comparable(layout), (column) => filterNode(column, maxLimit)),
      unknownKeys: "strict",
      optional: true,
      description: "All conditions must hold. A plain value means `eq`.",
    } as const,
    cursor: nodeOf(
      string().optional().description("The `next` of the page before, with the same order."),
    ),
  };
  return { type: "object", keys };
}

export function filterConditions(
  { visible }: Layout,
  filter: ListQuery["filter"] = {},
): RawBuilder<unknown>[] {
  return visible
    .filter(({ alias }) => Object.hasOwn(filter, alias))
    .flatMap((field) => {
      const [column, given] = [sql.id(field.name), filter[field.alias]];
      const bound = (value: unknown): RawBuilder<unknown> => parameter(forColumn(field, value));
      return Object.entries(kindOf(given) === "object" ? (given as object) : { eq: given }).map(
        ([operator, value]: [string, unknown]) => {
          if (operator === "isNull")
            return value ? sql`${column} is null` : sql`${column} is not null`;
          if (operator === "contains")
            return sql`strpos(lower(${column}::text), lower(${parameter(value)})) > 0`;
          if (!Array.isArray(value))
            return sql`${column} ${COMPARISONS[operator as keyof typeof COMPARISONS]} ${bound(value)}`;
          return value.length === 0
            ? sql`false`
            : sql`${column} in (${sql.join(value.map(bound))})`;
        },
      );
    });
}

/** The caller's order, then the key, so that no two rows tie. */
export function sortingOf(layout: Layout, order: readonly string[] = []): Sorting[] {
  const chosen = order.flatMap((word) =>
    layout.visible
      .filter(({ alias }) => alias === word || `-${alias}` === word)
      .map((column) => ({ column, isDescending: column.alias !== word })),
  );
  const all = [
    ...chosen,
    { column: layout.key, isDescending: chosen.at(-1)?.isDescending ?? false },
  ];
  return all.filter(
    ({ column }, index) => all.findIndex((other) => other.column === column) === index,
  );
}

const signatureOf = (sorting: readonly Sorting[]): string[] =>
  sorting.map(({ column, isDescending }) => (isDescending ? "-" : "") + column.alias);

/** It holds the database's own values, which keeps microseconds that a Date would lose. */
export function cursorAfter(
  { stored }: Layout,
  sorting: readonly Sorting[],
  row: StoredRow,
): string {
  return Buffer.from(
    JSON.stringify([
      signatureOf(sorting),
      sorting.map(({ column }) => row[stored.indexOf(column)]),
    ]),
  ).toString("base64url");
}

function readCursor(cursor: string, sorting: readonly Sorting[]): Json[] {
  try {
    const [signature, values] = JSON.parse(Buffer.from(cursor, "base64url").toString()) as [
      unknown,
      Json[],
    ];
    const fits = ({ column }: Sorting, index: number): boolean =>
      values[index] === null
        ? canBeNull(column)
        : kindsOf(column.node).includes(kindOf(values[index]));
    if (equalsJson(signatureOf(sorting), signature) && Array.isArray(values) && sorting.every(fits))
      return values;
  } catch {
    // It gets the same answer as any other cursor that we did not make.
  }
  throw mismatch([
    {
      in: "query",
      path: ["cursor"],
      code: "format",
      message: "Expected the next of a list with the same order",
    },
  ]);
}

/** The rows after the cursor. As in PostgreSQL's order, null is greater than every value. */
export function cursorCondition(cursor: string, sorting: readonly Sorting[]): RawBuilder<unknown> {
  const values = readCursor(cursor, sorting);
  const [{ isDescending: isDown }] = sorting as [Sorting];
  // One comparison of rows can walk an index, where the general form below cannot.
  if (sorting.every(({ column, isDescending }) => isDescending === isDown && !canBeNull(column))) {
    const bound = sorting.map((_, index) => parameter(values[index]));
    return sql`(${sql.join(sorting.map(({ column }) => sql.id(column.name)))}) ${isDown ? sql`<` : sql`>`} (${sql.join(bound)})`;
  }
  return sorting.reduceRight(
    (onTie, { column, isDescending }, index) => {
      const [name, value] = [sql.id(column.name), parameter(values[index])];
      if (values[index] === null)
        return isDescending
          ? sql`(${name} is not null or ${onTie})`
          : sql`(${name} is null and ${onTie})`;
      const beyond = isDescending
        ? sql`${name} < ${value}`
        : sql`${name} > ${value} or ${name} is null`;
      return sql`(${beyond} or (${name} = ${value} and ${onTie}))`;
    },
    sql`false`,
  );
}
