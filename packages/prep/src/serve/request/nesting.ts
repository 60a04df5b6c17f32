import type { InputPart } from "@prepkit/types";
import { unreadable } from "../outcomes/built-in";
import type { HttpError } from "../outcomes/outcomes";

export const MAX_NESTING = 128;

export function tooDeep(part: InputPart): HttpError {
  return unreadable(part, `Expected at most ${String(MAX_NESTING)} levels of nesting`, "depth");
}

export function isTooDeep(value: unknown, levels: number = MAX_NESTING): boolean {
  if (typeof value !== "object" || value === null) return false;
  if (levels === 0) return true;
  const members: unknown[] = Array.isArray(value) ? value : Object.values(value);
  for (const member of members) if (isTooDeep(member, levels - 1)) return true;
  return false;
}

/** A cheap pre-check. Counting brackets is much quicker than walking the value, and rules out most bodies. */
export function mayBeTooDeep(json: string): boolean {
  if (json.length <= MAX_NESTING * 2) return false;
  let opened = 0;
  for (const bracket of "[{") {
    for (let at = json.indexOf(bracket); at >= 0; at = json.indexOf(bracket, at + 1))
      if (++opened > MAX_NESTING) return true;
  }
  return false;
}

/** JSON.parse reads `1e999` as Infinity, which `any()` would let in and no response could hold. */
export function assertFinite(value: unknown, part: InputPart): void {
  if (value === Infinity || value === -Infinity)
    throw unreadable(part, "Expected numbers within the range of a double");
  if (typeof value === "object" && value !== null)
    for (const member of Object.values(value)) assertFinite(member, part);
}
