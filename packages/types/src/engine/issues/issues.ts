import { readBrand, setBrand } from "../../definition/brand";
import type { Path } from "../../definition/node";

/** The kinds of issue. */
export type IssueCode =
  | "required"
  | "type"
  | "format"
  | "value"
  | "union"
  | "min"
  | "max"
  | "pattern"
  | "multipleOf"
  | "unique"
  | "unknownKey"
  | "depth"
  | "custom";

/** One thing that is wrong with a value. The message never repeats the value. */
export interface Issue {
  /** The keys and indexes that lead to the value. */
  path: Path;
  /** The kind of issue. */
  code: IssueCode;
  /** A sentence for people. */
  message: string;
}

export const MAX_ISSUES = 50;

/** How often a recursive schema may enter itself. It keeps cyclic values from exhausting the stack. */
export const MAX_RECURSION = 256;

/** What the engine returns in place of a value that does not fit. */
export const FAIL: unique symbol = Symbol("fail");

/** Writes a path as code would: `items[0].sku`. */
export function formatPath(path: Path): string {
  let text = "";
  for (const key of path) {
    if (typeof key === "number") text += `[${String(key)}]`;
    else
      text += !/^[\w$-]+$/.test(key) ? `[${JSON.stringify(key)}]` : text === "" ? key : `.${key}`;
  }
  return text;
}

export function formatIssues(issues: readonly Pick<Issue, "path" | "message">[]): string {
  return issues
    .map(({ path, message }) => (path.length > 0 ? `${formatPath(path)}: ${message}` : message))
    .join("; ");
}

const BRAND = Symbol.for("prepkit.ValidationError");

/**
 * What `parse` throws. A transform or a cleaning step may throw it to refuse a value.
 * @example
 * try { int().parse("x"); } catch (error) { if (error instanceof ValidationError) console.log(error.issues); }
 */
export class ValidationError extends Error {
  override name = "ValidationError";
  /** What is wrong, at most 50 things. */
  readonly issues: Issue[];

  constructor(problem: string | Issue[]) {
    const issues: Issue[] =
      typeof problem === "string" ? [{ path: [], code: "custom", message: problem }] : problem;
    super(formatIssues(issues));
    this.issues = issues;
    setBrand(this, BRAND, true);
  }

  /** Makes `instanceof` also match errors from another loaded copy of this package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === ValidationError
      ? readBrand(value, BRAND) === true
      : Function.prototype[Symbol.hasInstance].call(this, value);
  }
}
