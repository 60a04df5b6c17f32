import { classifyRequest } from "../../target";
import { leavesOf, valueAt } from "../answers";
import { withEdits, type Exchange } from "../exchanges";
import type { Fixture } from "../fixture";

const mayTie = (value: unknown): boolean =>
  typeof value === "number" || (typeof value === "string" && /^\d{4}-\d\d-\d\d/.test(value));

/**
 * Makes another row with the same numbers and dates, under the same parents. Code that finds a row
 * by one of those, as a cursor may, then meets a tie. Undefined if the API refuses it.
 */
export async function twinOf(
  fixture: Fixture,
  { route, draft, links }: Exchange,
  turn = 0,
): Promise<Exchange | undefined> {
  const call =
    route.creates && (await fixture.without(route.creates).call(route, fixture.fill, turn));
  if (!call) return undefined;
  const ids = [...links, ...call.links].map(({ path }) => path.join());
  const edits = leavesOf(draft.parts.body, ["body"]).flatMap(([path, value]) =>
    mayTie(value) && mayTie(valueAt(call.draft.parts, path)) && !ids.includes(path.join())
      ? { path, value }
      : [],
  );
  const twin = withEdits(call, edits);
  if (edits.length === 0 || classifyRequest(route, twin.draft) !== "valid") return undefined;
  const write = await fixture.send(twin);
  return write.row && write;
}
