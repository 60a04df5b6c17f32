import type { InputPart } from "@prepkit/types";
import { builtIn, mismatch, type BuiltInError } from "../serve/outcomes/built-in";
import type { HttpError } from "../serve/outcomes/outcomes";

/** Whether a table can conflict is the database's to say, so `allChecked` does not demand it. */
export const conflict: BuiltInError = builtIn(
  409,
  "Conflict",
  "A unique value is taken, or a reference between rows would break.",
);

// PostgreSQL's own messages repeat values and name private columns, so none of them is passed on.
const CONFLICTS: Record<string, string | undefined> = {
  "23505": "A value that must be unique is taken.",
  "23P01": "It overlaps with another row.",
  "23503": "It refers to a row that does not exist, or other rows still refer to it.",
  "40001": "Another request changed it at the same time.",
  "23001": "Other rows still refer to it.",
};

export function asConflict(error: unknown): HttpError | undefined {
  const description = CONFLICTS[String((error as { code?: unknown } | null | undefined)?.code)];
  return description === undefined ? undefined : conflict.create(description);
}

/** The column that an error names, or else the domain. */
export interface Culprit {
  readonly column?: string | undefined;
  readonly dataType?: string | undefined;
}

/**
 * The answer to an error that the caller's values caused, by its SQLSTATE. Undefined for any other.
 * `fieldOf` gives the caller's name of a column, if they can write it.
 */
export function fromDatabaseError(
  error: unknown,
  part: InputPart,
  fieldOf: (culprit: Culprit) => string | undefined,
): HttpError | undefined {
  const { code, column, dataType } = (error ?? {}) as Culprit & { code?: unknown };
  if (typeof code !== "string") return undefined;
  if (CONFLICTS[code]) return asConflict(error);
  const field = fieldOf({ column, dataType });
  const refuse = (message: string): HttpError =>
    mismatch([{ in: part, path: field === undefined ? [] : [field], code: "custom", message }]);
  if (code === "23502") return field === undefined ? undefined : refuse("Expected a value");
  // A type such as point has no order and no equality.
  if (code === "42883" && part === "query")
    return refuse("Expected an order and a filter of fields that can be compared");
  if (code === "23514") return refuse("Expected values that the table's rules allow");
  if (code === "22003") return refuse("Expected numbers that their columns can hold");
  if (code === "22001" || code === "54000")
    return refuse("Expected text short enough for its column");
  // 2200H is a sequence that has run out, which is no fault of the caller's.
  return /^22\w{3}$/.test(code) && code !== "2200H"
    ? refuse("Expected values that their columns can hold, with no NUL character")
    : undefined;
}
