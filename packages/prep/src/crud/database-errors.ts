import type { InputPart } from "@prepkit/types";
import { builtIn, forbidden, mismatch, type BuiltInError } from "../serve/outcomes/built-in";
import type { HttpError } from "../serve/outcomes/outcomes";

/**
 * The 409. Only the database knows whether a table can have conflicts, so `allChecked` does not
 * require a test for it.
 */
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
  "40P01": "Another request changed it at the same time.",
  "23001": "Other rows still refer to it.",
};

/** The fields of a PostgreSQL error that do not depend on the server's locale. */
export interface DatabaseError {
  /** The SQLSTATE. */
  readonly code?: unknown;
  /** The function in PostgreSQL's source that raised it. */
  readonly routine?: string | undefined;
  /** Present where it arose inside a function or a trigger, or while a parameter was read. */
  readonly where?: string | undefined;
  readonly column?: string | undefined;
  /** The domain that refused a value. */
  readonly dataType?: string | undefined;
}

export function asConflict(error: unknown): HttpError | undefined {
  const description = CONFLICTS[String((Object(error) as DatabaseError).code)];
  return description === undefined ? undefined : conflict.create(description);
}

/** The statement that failed. */
export interface FailedStatement {
  readonly isWrite: boolean;
  /** The part of the request that a 400 names. */
  readonly part: InputPart;
  /** The public name of the column that the error names, if callers can write it. */
  readonly field: string | undefined;
  /** Whether converting the caller's values fails even in a query that uses no table. */
  readonly refusesValues: () => Promise<boolean>;
  /** Whether a policy, a default or the view raises the same error without any of the caller's values. */
  readonly failsByItself: () => Promise<boolean>;
}

/** Class 22, "data exception": a value could not be converted or computed. */
export const isDataException = (error: unknown): boolean =>
  /^22\w{3}$/.test(String((Object(error) as DatabaseError).code));

/** A policy, a view or a default raises the same errors as a bad value does, and then the fault is the app's. */
async function isCallersFault(
  { code, routine, where }: DatabaseError,
  failed: FailedStatement,
): Promise<boolean> {
  if (await failed.refusesValues()) return true;
  if (!failed.isWrite || (await failed.failsByItself())) return false;
  // A trigger may refuse a write on purpose.
  if (routine === "exec_stmt_raise") return true;
  // Any other error comes from a value computed from the body: in a CHECK, an index, a generated
  // column or a function. Inside a function, only a value that is too long (22001) or out of range
  // (22003) is blamed on the caller.
  return failed.part === "body" && (!where || code === "22001" || code === "22003");
}

function dataMessage(code: unknown): string {
  if (code === "22003") return "Expected numbers that their columns can hold";
  return code === "22001" || code === "54000"
    ? "Expected text short enough for its column"
    : "Expected values that their columns can hold, with no NUL character";
}

/** The answer to an error that the caller caused, by its SQLSTATE. Undefined for any other. */
export async function fromDatabaseError(
  error: DatabaseError,
  failed: FailedStatement,
): Promise<HttpError | undefined> {
  const [{ code, routine, where }, { isWrite, part, field }] = [error, failed];
  const refuse = (message: string): HttpError =>
    mismatch([{ in: part, path: field === undefined ? [] : [field], code: "custom", message }]);
  if (isDataException(error))
    return (await isCallersFault(error, failed)) ? refuse(dataMessage(code)) : undefined;
  // A type such as point has no order and no equality.
  if (code === "42883" && part === "query" && !where)
    return refuse("Expected an order and a filter of fields that can be compared");
  if (!isWrite) return undefined;
  // A missing grant has the same code as a policy's refusal.
  if (code === "42501") return routine === "ExecWithCheckOptions" ? forbidden.create() : undefined;
  if (code === "23502") return field === undefined ? undefined : refuse("Expected a value");
  if (code === "23514" || code === "44000")
    return refuse("Expected values that the table's rules allow");
  return code === "54000" ? refuse(dataMessage(code)) : asConflict(error);
}
