import { leavesOf, valueAt } from "../answers";
import { isValid, withEdits, type Exchange } from "../exchanges";
import type { Fixture } from "../fixture";

const isDate = (value: unknown): boolean =>
  typeof value === "string" && /^\d{4}-\d\d-\d\d/.test(value);
const isDateOrNumber = (value: unknown): boolean => typeof value === "number" || isDate(value);

/**
 * Makes another row with the same dates and numbers, under the same parents. Code that finds a row
 * by one of those, as a cursor may, then meets a tie. Undefined if the API refuses it.
 */
export async function twinOf(
  fixture: Fixture,
  { route, draft, links }: Exchange,
): Promise<Exchange | undefined> {
  // A booking may be refused in the same room, and taken in another.
  for (const [turn, isCopied] of [isDateOrNumber, isDate, isDate].entries()) {
    const call =
      route.creates && (await fixture.without(route.creates).call(route, fixture.fill, turn + 1));
    if (!call) break;
    const ids = [...links, ...call.links].map(({ path }) => path.join());
    const edits = leavesOf(draft.parts.body, ["body"]).flatMap(([path, value]) =>
      isCopied(value) && isCopied(valueAt(call.draft.parts, path)) && !ids.includes(path.join())
        ? { path, value }
        : [],
    );
    const twin = withEdits(call, edits);
    const write = edits.length > 0 && isValid(twin) ? await fixture.send(twin) : undefined;
    if (write?.row) return write;
  }
  return undefined;
}
