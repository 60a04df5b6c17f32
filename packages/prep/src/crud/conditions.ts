import { kindOf } from "@prepkit/types/internal";
import { sql, type RawBuilder } from "kysely";
import type { ColumnType } from "./catalogue";
import type { Column } from "./model";
import { comparable, forColumn, isJson, isTimestamp, operand, storedAs } from "./values";

export type Condition = RawBuilder<boolean>;

/** A model's column, with its type in the database. */
export interface TypedColumn extends Column {
  readonly type: ColumnType;
  /**
   * Records an expression that converts a caller's value, so that an error can be traced to it.
   * Returns the expression.
   */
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

/** A Date has only millisecond precision, so it must match every timestamp within that millisecond. */
const losesMicroseconds = ({ node, type }: TypedColumn): boolean =>
  storedAs(node).type === "date" && isTimestamp(type);

const operandOf = ({ node, type, sent }: TypedColumn, value: unknown): RawBuilder<unknown> =>
  sent(operand(forColumn(node, type, value), type));

export function compared(column: TypedColumn, operator: Operator, value: unknown): Condition {
  const [own, bound] = [comparable(column.name, column.type), operandOf(column, value)];
  if (!losesMicroseconds(column) || operator === "gte" || operator === "lt")
    return sql`${own} ${COMPARISONS[operator]} ${bound}`;
  const next = sql`${bound} + interval '1 millisecond'`;
  if (operator === "eq") return sql`(${own} >= ${bound} and ${own} < ${next})`;
  return operator === "gt" ? sql`${own} >= ${next}` : sql`${own} < ${next}`;
}

export function among(column: TypedColumn, values: readonly unknown[]): Condition {
  if (values.length === 0 || losesMicroseconds(column))
    return anyOf(values.map((value) => compared(column, "eq", value)));
  return sql`${comparable(column.name, column.type)} in (${sql.join(values.map((value) => operandOf(column, value)))})`;
}

/**
 * ICU lowers İ to an i and a combining dot. Only UTF-8 can encode that dot, so other encodings get
 * a placeholder.
 */
const DOTTED_I = sql`'i' || chr(case getdatabaseencoding() when 'UTF8' then 775 else 1 end)`;

/**
 * Case-folds text. `lower` alone is not enough, because it writes a Greek sigma differently at the
 * end of a word. `replace` and `strpos` reject accent-insensitive collations, so they get "C". The
 * collation's name comes from the system catalogue, so it is safe as raw SQL.
 */
function caseFolded(text: RawBuilder<unknown>, { folding }: ColumnType): RawBuilder<unknown> {
  const lowered = sql`replace(lower(${text} collate ${sql.raw(folding)}) collate "C", ${DOTTED_I}, 'i')`;
  return sql`upper(${lowered} collate ${sql.raw(folding)}) collate "C"`;
}

/** The conditions of one field of a list's filter. */
export function filterConditions(column: TypedColumn, given: unknown): Condition[] {
  const name = sql.id(column.name);
  const text = isJson(column.type) ? sql`(${name} #>> '{}')` : sql`${name}::text`;
  return Object.entries(kindOf(given) === "object" ? (given as object) : { eq: given }).map(
    ([operator, value]: [string, unknown]): Condition => {
      if (operator === "isNull") return value ? sql`${name} is null` : sql`${name} is not null`;
      if (operator === "contains")
        return sql`strpos(${caseFolded(text, column.type)}, ${caseFolded(column.sent(sql`${value}::text`), column.type)}) > 0`;
      return Array.isArray(value)
        ? among(column, value)
        : compared(column, operator as Operator, value);
    },
  );
}
