import { isDeepStrictEqual } from "node:util";
import type { Issue } from "@prepkit/types";
import { isRecord, ownValue } from "@prepkit/types/internal";

export interface Change {
  readonly verb: "drop" | "add" | "convert";
  readonly path: Issue["path"];
}

/** How checking has changed a value. The order of keys does not count. */
export function* changesOf(
  before: unknown,
  after: unknown,
  path: Issue["path"] = [],
): Generator<Change, undefined> {
  if (before === after) return;
  if (after === undefined) yield { verb: "drop", path };
  else if (before === undefined) yield { verb: "add", path };
  else if (Array.isArray(before) && Array.isArray(after) && before.length === after.length)
    for (const [index, item] of before.entries())
      yield* changesOf(item, after[index], [...path, index]);
  else if (isRecord(before) && isRecord(after))
    for (const key of new Set([...Object.keys(before), ...Object.keys(after)]))
      yield* changesOf(ownValue(before, key), ownValue(after, key), [...path, key]);
  else if (!isDeepStrictEqual(before, after)) yield { verb: "convert", path };
}

export const isChanged = (before: unknown, after: unknown): boolean =>
  !changesOf(before, after).next().done;
