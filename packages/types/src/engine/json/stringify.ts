// From Node 24 on, JSON.stringify copies short strings faster than the writers here. It stays slower for keys,
// numbers and long text. So it writes those lists of undescribed values that are mostly short strings.

const { process } = globalThis as { process?: { versions?: { node?: string } } };
export const hasFastStringify: boolean = parseInt(process?.versions?.node ?? "") >= 24;

/** For a shorter list, the call costs more than it saves. */
const MIN_ITEMS = 5;
/** A list that is not suitable is looked at again for each list inside it. This limits how often. */
const MAX_DEPTH = 16;
/** What JSON.stringify and this check lose on each value, in characters of a short string. */
const COST_PER_VALUE = 8;
const MAX_SHORT_TEXT = 128;

/**
 * Estimates the time that JSON.stringify saves. Returns NaN unless the value is plain JSON data, since
 * JSON.stringify would silently write null for NaN, or `{}` for a Map, where the response must be refused.
 */
function savingOf(value: unknown, depth: number): number {
  if (typeof value === "string")
    return value.length <= MAX_SHORT_TEXT ? value.length - COST_PER_VALUE : -(value.length >> 1);
  if (typeof value !== "object")
    return typeof value === "boolean" || Number.isFinite(value) ? -COST_PER_VALUE : NaN;
  return value === null ? -COST_PER_VALUE : savingOfStructure(value, depth);
}

function savingOfStructure(value: object, depth: number): number {
  if (depth >= MAX_DEPTH || (value as { toJSON?: unknown }).toJSON !== undefined) return NaN;
  let saving = 0;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++)
      if (Number.isNaN((saving += savingOf(value[index], depth + 1)))) break;
    return saving;
  }
  if (Object.getPrototypeOf(value) !== Object.prototype) return NaN;
  for (const key in value) {
    const member = (value as Record<string, unknown>)[key];
    if (member !== undefined && Number.isNaN((saving += savingOf(member, depth + 1)))) break;
  }
  return saving;
}

/** Whether JSON.stringify gives the same text as `writeAny` for this list, and is likely to be faster. */
export function suitsStringify(items: readonly unknown[], depth: number): boolean {
  // The first item is a sample: most other lists are turned down without a pass over them.
  return items.length >= MIN_ITEMS && savingOf(items[0], depth) > 0 && savingOf(items, depth) > 0;
}
