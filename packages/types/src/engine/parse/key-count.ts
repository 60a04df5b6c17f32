import { isRecord } from "../../definition/records";
import { MAX_RECURSION } from "../issues/issues";

/** Counts the object keys in a value, at every depth. The `known` cache keeps the work linear and stops at cycles. */
export function countKeys(
  value: unknown,
  known: Map<unknown, number> = new Map(),
  depth = 0,
): number {
  if ((!Array.isArray(value) && !isRecord(value)) || depth > MAX_RECURSION) return 0;
  let count = known.get(value);
  if (count === undefined) {
    known.set(value, (count = 0));
    for (const member of Object.values(value))
      count += Number(!Array.isArray(value)) + countKeys(member, known, depth + 1);
    known.set(value, count);
  }
  return count;
}
