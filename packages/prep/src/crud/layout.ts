import {
  findWithPermission,
  hasDefault,
  mayBeAbsent,
  childrenOf,
  isRecord,
  nodeOf,
  refine,
  resolved,
  withPresence,
  type Node,
} from "@prepkit/types/internal";
import { parametersOf, parseLegacyPath } from "@prepkit/types/internal/api";
import { columnsOf, type Column, type Model } from "./model";

/** The part that each column plays under one prefix. */
export interface Layout {
  readonly stored: readonly Column[];
  readonly visible: readonly Column[];
  readonly key: Column;
  readonly version: Column | undefined;
  /** The columns that the prefix's parameters fix, by parameter. */
  readonly scope: ReadonlyMap<string, Column>;
  /** What a caller gives for a new row. */
  readonly creatable: readonly Column[];
  /** What a caller can change. */
  readonly changeable: readonly Column[];
  /** Whether the model's schema is `strict()`. */
  readonly isStrict: boolean;
}

export function layoutOf(model: Pick<Model, "table" | "schema">, prefix: string): Layout {
  const columns = columnsOf(model);
  const stored = columns.filter(({ field }) => !field.derived);
  const tokens = parseLegacyPath(prefix);
  if (!tokens || /[{}]/.test(prefix))
    throw new TypeError("The prefix must be plain text with :parameters.");
  const scope = new Map(
    parametersOf(tokens).map(({ name, isOptional, isWildcard }) => {
      const column =
        stored.find((one) => one.name === name) ?? stored.find(({ alias }) => alias === name);
      if (name === "id" || name === "ids")
        throw new TypeError(
          `The parameter :${name} is taken by the routes of single rows. Rename it.`,
        );
      if (!column || isOptional || isWildcard)
        throw new TypeError(
          `The parameter :${name} must be required and name a stored field, which it then scopes.`,
        );
      return [name, column];
    }),
  );
  const isOutsidePrefix = (column: Column): boolean => ![...scope.values()].includes(column);
  const [key, ...otherKeys] = stored.filter(
    (column) => column.field.key && isOutsidePrefix(column),
  );
  if (!key?.field.public || key.field.permission || otherKeys.length > 0) {
    throw new TypeError(
      "Exactly one key() field must be outside the prefix, and it must be public(): ids and cursors show it.",
    );
  }
  const creatable = stored.filter(
    (column) =>
      column.field.public &&
      !column.field.auto &&
      !column.field.readOnly &&
      isOutsidePrefix(column),
  );
  return {
    stored,
    visible: columns.filter(({ field }) => field.public),
    key,
    version: stored.find(({ field }) => field.version),
    scope,
    creatable,
    changeable: creatable.filter((column) => column !== key),
    isStrict: resolved(nodeOf(model.schema)).unknownKeys === "strict",
  };
}

export function objectOf(columns: readonly Column[], nodeFor: (column: Column) => Node): Node {
  return {
    type: "object",
    keys: Object.fromEntries(columns.map((column) => [column.alias, nodeFor(column)])),
  };
}

/**
 * The body of a write. A strict model refuses unknown keys, but ignores an item's unwritable
 * fields, so that a client can send back what it has read.
 */
export function bodyOf(
  { visible, isStrict }: Layout,
  columns: readonly Column[],
  nodeFor: (column: Column) => Node,
): Node {
  const node = objectOf(columns, nodeFor);
  if (!isStrict) return node;
  const ignored = visible.filter((column) => !columns.includes(column)).map(({ alias }) => alias);
  const run = (body: unknown): unknown =>
    isRecord(body)
      ? Object.fromEntries(Object.entries(body).filter(([key]) => !ignored.includes(key)))
      : body;
  return refine(
    node,
    { unknownKeys: "strict", cleaning: ["drop the item's fields that cannot be written"] },
    { cleaners: [{ run, pure: false }] },
  );
}

/** A value in a path: it must be there, and no permission or default applies. */
export function pathNode({ node }: Column): Node {
  return refine(withPresence(node, false), { nullable: undefined, permission: undefined });
}

/**
 * A column's schema in responses. Its default applies only to writes: a stored NULL must not be
 * read as the default.
 */
export function itemNode({ node, field }: Column): Node {
  return field.derived || !hasDefault(node)
    ? node
    : withPresence(node, node.permission !== undefined);
}

export function changeNode({ node, alias }: Column, isPartial: boolean): Node {
  if (childrenOf(node).some(findWithPermission)) {
    throw new TypeError(
      `"${alias}" has a guarded field inside it, which a caller who cannot see it would overwrite. Give that field its own column.`,
    );
  }
  // A field that needs a permission keeps its value when it is not sent, since the caller may not
  // see it. Sending null clears an optional field.
  if (!isPartial && !node.permission) return node;
  const canBeNull = node.nullable === true || (mayBeAbsent(node, "input") && !hasDefault(node));
  return refine(withPresence(node, true), { nullable: canBeNull || undefined });
}
