import { array, boolean, enumOf, int, string } from "@prepkit/types";
import {
  holdsText,
  kindsOf,
  mayBeAbsent,
  nodeOf,
  resolved,
  withoutUndefined,
  type Node,
} from "@prepkit/types/internal";
import { objectOf, type Layout } from "./layout";
import type { Column } from "./model";

export interface ListQuery {
  readonly limit: number;
  readonly offset: number;
  readonly order?: readonly string[];
  readonly filter?: Record<string, unknown>;
  readonly cursor?: string;
}

const DEFAULT_LIMIT = 50;
const MAX_ORDER = 5;

/**
 * The columns that can be filtered and sorted: stored, public and of one scalar type. JSON columns
 * have no useful order.
 */
function comparable({ visible }: Layout): Column[] {
  return visible.filter(({ node, field }) => {
    const kinds = kindsOf(node).filter((kind) => kind !== "null");
    return !field.derived && kinds.length === 1 && kinds[0] !== "array" && kinds[0] !== "object";
  });
}

export const canBeNull = ({ node }: Column): boolean =>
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
  // Filtering by a field needs that field's permission too, or the filter would reveal its values.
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
