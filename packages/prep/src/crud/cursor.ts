import type { Json } from "@prepkit/types";
import { equalsJson } from "@prepkit/types/internal";
import { sql, type RawBuilder } from "kysely";
import { mismatch } from "../serve/outcomes/built-in";
import { allOf, type Condition, type TypedColumn } from "./conditions";
import { canBeNull } from "./list-query";
import { comparable, operand } from "./values";

export interface Sorting {
  readonly column: TypedColumn;
  readonly isDescending: boolean;
}

/** The caller's order, then the key, so that no two rows tie. */
export function sortingOf(
  columns: readonly TypedColumn[],
  key: TypedColumn,
  order: readonly string[] = [],
): Sorting[] {
  const chosen = order.flatMap((word) =>
    columns
      .filter(({ alias, field }) => field.public && (alias === word || `-${alias}` === word))
      .map((column) => ({ column, isDescending: column.alias !== word })),
  );
  const all = [...chosen, { column: key, isDescending: chosen.at(-1)?.isDescending ?? false }];
  return all.filter(
    ({ column }, index) => all.findIndex((other) => other.column === column) === index,
  );
}

const signatureOf = (sorting: readonly Sorting[]): string[] =>
  sorting.map(({ column, isDescending }) => (isDescending ? "-" : "") + column.alias);

/** Encodes a cursor from the raw database values, which keeps the microseconds that a Date would lose. */
export function cursorAfter(sorting: readonly Sorting[], values: readonly Json[]): string {
  return Buffer.from(JSON.stringify([signatureOf(sorting), values])).toString("base64url");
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
        : ["string", "number", "boolean"].includes(typeof values[index]);
    if (equalsJson(signatureOf(sorting), signature) && Array.isArray(values) && sorting.every(fits))
      return values;
  } catch {
    // A cursor that cannot be parsed gets the same 400 as any other invalid cursor, below.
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

interface SortKey {
  readonly own: RawBuilder<unknown>;
  /** The cursor's value for this column. Undefined if that value is NULL. */
  readonly bound: RawBuilder<unknown> | undefined;
  readonly isDescending: boolean;
  /** Whether NULLs can follow the bound. PostgreSQL sorts NULL as greater than every value. */
  readonly hasNullsAfter: boolean;
}

function rangesOf(steps: readonly SortKey[]): Condition[] {
  const [first] = steps;
  if (!first) return [];
  const { own, bound, isDescending } = first;
  if (!bound)
    return [
      ...rangesOf(steps.slice(1)).map((range) => allOf([sql`${own} is null`, range])),
      ...(isDescending ? [sql<boolean>`${own} is not null`] : []),
    ];
  // Adjacent columns with the same sort direction use one row comparison: (a, b) > (x, y).
  const end = steps.findIndex(
    (step, index) =>
      index > 0 && (!step.bound || step.hasNullsAfter || step.isDescending !== isDescending),
  );
  const run = end < 0 ? steps : steps.slice(0, end);
  const ties = run.map((step) => sql<boolean>`${step.own} = ${step.bound}`);
  return [
    ...rangesOf(steps.slice(run.length)).map((range) => allOf([...ties, range])),
    sql`(${sql.join(run.map((step) => step.own))}) ${isDescending ? sql`<` : sql`>`} (${sql.join(run.map((step) => step.bound))})`,
    ...(first.hasNullsAfter ? [sql<boolean>`${own} is null`] : []),
  ];
}

/** The rows after the cursor, as ranges that follow each other. An index can seek to each of them, though not to their union. */
export function rangesAfter(cursor: string, sorting: readonly Sorting[]): Condition[] {
  const values = readCursor(cursor, sorting);
  return rangesOf(
    sorting.map(({ column, isDescending }, index) => {
      const value = values[index] ?? null;
      return {
        own: comparable(column.name, column.type),
        bound: value === null ? undefined : column.sent(operand(value, column.type)),
        isDescending,
        hasNullsAfter: !isDescending && !column.type.isNotNull && canBeNull(column),
      };
    }),
  );
}
