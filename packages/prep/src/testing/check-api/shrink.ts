import { isRecord } from "@prepkit/types/internal";
import { edited, type Edit, type Path } from "./edits";
import type { Draft, Parts } from "./wire";

function halves<Item>(items: readonly Item[]): Item[][] {
  const middle = items.length >> 1;
  return items.length === 0
    ? []
    : [[], ...(middle > 0 ? [items.slice(0, middle), items.slice(middle)] : [])];
}

/** Edits that make a value simpler, the largest reduction first. */
function* simplifications(value: unknown, path: Path): Generator<Edit> {
  const at = (simpler: unknown): Edit => ({ path, value: simpler });
  if (typeof value === "string") yield* halves(Array.from(value)).map((half) => at(half.join("")));
  else if (typeof value === "number")
    yield* [0, 1, Math.trunc(value / 1000), Math.trunc(value / 2)]
      .filter((one) => Math.abs(one) < Math.abs(value))
      .map(at);
  else if (Array.isArray(value)) {
    yield* halves(value).map(at);
    for (const [index, item] of value.slice(0, 8).entries())
      yield* simplifications(item, [...path, index]);
  } else if (isRecord(value)) {
    if (path.length > 0)
      yield* Object.keys(value).map((key) => ({ path: [...path, key], value: undefined }));
    for (const [key, member] of Object.entries(value))
      yield* simplifications(member, [...path, key]);
  }
}

/** The simplest draft found for which `stillFails` holds. That function gives undefined to end the search. */
export async function shrink(
  start: Draft,
  stillFails: (draft: Draft) => Promise<boolean | undefined>,
): Promise<Draft> {
  // An edit that did not reproduce the failure is not tried again.
  const tried = new Set<string>();
  let best = start;
  search: for (;;) {
    for (const edit of simplifications(best.parts, [])) {
      const key = JSON.stringify(edit);
      if (tried.has(key)) continue;
      const draft = { ...best, parts: edited(best.parts, edit) as Parts };
      const fails = await stillFails(draft);
      if (fails === undefined) return best;
      if (!fails) tried.add(key);
      else {
        best = draft;
        continue search;
      }
    }
    return best;
  }
}
