import type { CleaningStep } from "../builders/schema";
import { ValidationError } from "../engine/issues/issues";

/** A plain function that `clean()` also takes. It throws `ValidationError` for a value that it cannot clean. */
export type Step<Value = string, Result = Value> = ((value: Value) => Result) &
  Required<Pick<CleaningStep, "label" | "takes">>;

export function step<Value = string, Result = Value>(
  label: string,
  run: (value: Value) => Result,
  takes: Step["takes"] = "text",
): Step<Value, Result> {
  return Object.assign(run, { label, takes });
}

/** `expected` completes "Expected ...". */
export function refuse(expected: string): never {
  throw new ValidationError([{ path: [], code: "format", message: `Expected ${expected}` }]);
}

/** Unicode normalisation sorts each run of combining marks in quadratic time. No real text has a long one. */
export function normalized(text: string, form?: string): string {
  return /[\p{M}\uff9e\uff9f]{100}/u.test(text)
    ? refuse("fewer combining marks in a row")
    : text.normalize(form);
}
