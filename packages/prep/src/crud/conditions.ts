import { kindOf } from "@prepkit/types/internal";
import { sql, type RawBuilder } from "kysely";
import type { ColumnType } from "./catalogue";
import type { Column } from "./model";
import { comparable, forColumn, isJson, isTimestamp, operand, storedAs } from "./values";

export type Condition = RawBuilder<boolean>;

/** A model's column, with its type in the database. */
export interface Typed extends Column {
  readonly type: ColumnType;
  /** Notes an expression that converts one of the caller's values, and gives it back. */
  readonly sent: (expression: RawBuilder<unknown>) => RawBuilder<unknown>;
}

type Operator = "eq" | "gt" | "gte" | "lt" | "lte";

const COMPARISONS: Record<Operator, RawBuilder<unknown>> = {
  eq: sql`=`,
  gt: sql`>`,
  gte: sql`>=`,
  lt: sql`<`,
  lte: sql`<=`,
};

export const allOf = (conditions: readonly Condition[]): Condition =>
  conditions.length === 0 ? sql`true` : sql`(${sql.join(conditions, sql` and `)})`;
export const anyOf = (conditions: readonly Condition[]): Condition =>
  conditions.length === 0 ? sql`false` : sql`(${sql.join(conditions, sql` or `)})`;

/** A Date has milliseconds, so it stands for all the microseconds that read as it. */
const isCoarse = ({ node, type }: Typed): boolean =>
  storedAs(node).type === "date" && isTimestamp(type);

const operandOf = ({ node, type, sent }: Typed, value: unknown): RawBuilder<unknown> =>
  sent(operand(forColumn(node, type, value), type));

export function compared(column: Typed, operator: Operator, value: unknown): Condition {
  const [own, bound] = [comparable(column.name, column.type), operandOf(column, value)];
  if (!isCoarse(column) || operator === "gte" || operator === "lt")
    return sql`${own} ${COMPARISONS[operator]} ${bound}`;
  const next = sql`${bound} + interval '1 millisecond'`;
  if (operator === "eq") return sql`(${own} >= ${bound} and ${own} < ${next})`;
  return operator === "gt" ? sql`${own} >= ${next}` : sql`${own} < ${next}`;
}

export function among(column: Typed, values: readonly unknown[]): Condition {
  if (values.length === 0 || isCoarse(column))
    return anyOf(values.map((value) => compared(column, "eq", value)));
  return sql`${comparable(column.name, column.type)} in (${sql.join(values.map((value) => operandOf(column, value)))})`;
}

/** ICU lowers İ to an i and a combining dot. No other encoding than UTF-8 has that dot. */
const DOTTED_I = sql`'i' || chr(case getdatabaseencoding() when 'UTF8' then 775 else 1 end)`;

/**
 * Text in one case. `lower` alone spells a Greek sigma by its place in the word. `replace` and `strpos` take no collation
 * that ignores accents, so they get "C". The collation's name is the catalogue's own SQL.
 */
function folded(text: RawBuilder<unknown>, { folding }: ColumnType): RawBuilder<unknown> {
  const lowered = sql`replace(lower(${text} collate ${sql.raw(folding)}) collate "C", ${DOTTED_I}, 'i')`;
  return sql`upper(${lowered} collate ${sql.raw(folding)}) collate "C"`;
}

/** The conditions of one field of a list's filter. */
export function filtered(column: Typed, given: unknown): Condition[] {
  const name = sql.id(column.name);
  const text = isJson(column.type) ? sql`(${name} #>> '{}')` : sql`${name}::text`;
  return Object.entries(kindOf(given) === "object" ? (given as object) : { eq: given }).map(
    ([operator, value]: [string, unknown]): Condition => {
      if (operator === "isNull") return value ? sql`${name} is null` : sql`${name} is not null`;
      if (operator === "contains")
        return sql`strpos(${folded(text, column.type)}, ${folded(column.sent(sql`${value}::text`), column.type)}) > 0`;
      return Array.isArray(value)
        ? among(column, value)
        : compared(column, operator as Operator, value);
    },
  );
}
