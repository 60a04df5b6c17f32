// Tries the edge cases from a request that succeeds, each on fresh rows.
import { Drafter } from "../../drafts";
import type { Edit } from "../../edits";
import { leavesOf, nameAt, valueAt } from "../answers";
import type { Route } from "../collections";
import { isValid, withEdits, type Call, type Exchange } from "../exchanges";
import type { Fixture } from "../fixture";
import type { Scenario } from "../scenario";
import { populate } from "./populate";
import { sendAndRead, sendWatched } from "./writes";

/** Each kind of refusal is looked at this often, with reads before and after. */
const WATCHES = 2;

const edgesOf = ({ route, draft, links }: Call, runs: number): Edit[][] =>
  new Drafter(
    route,
    Object.fromEntries(links.map(({ name }) => [name, []])),
    route.check.seed,
  ).edgesOf(draft, runs);

/** A time, a flag or an option may put a row out of sight by design. A text or a list does not. */
const isOrdinary = (call: Call, { path, value }: Edit): boolean =>
  path[0] === "body" &&
  !/expir|ttl|status|state/i.test(nameAt(path)) &&
  leavesOf(valueAt(call.draft.parts, path)).every(
    ([, old]) => typeof old === "string" && /qz/i.test(old),
  ) &&
  value !== undefined;

function edge(call: Call | undefined, edits: readonly Edit[]): Call | undefined {
  const changed = call && withEdits(call, edits);
  return changed && isValid(changed) ? changed : undefined;
}

/** A read changes nothing, so all its edges share one set of rows. */
export async function checkReadEdges(fixture: Fixture, route: Route): Promise<void> {
  await populate(fixture);
  const runs = route.plan.events ? 1 : fixture.run.context.runs;
  const [lean, full] = [await fixture.call(route, "lean"), await fixture.call(route, "full")];
  if (full) await fixture.send(full);
  for (const edits of lean ? edgesOf(lean, runs) : []) {
    const together = edge(lean, edits);
    if (together && !(await fixture.send(together)).isRefused) continue;
    for (const call of edits.length > 1 ? edits.flatMap((one) => edge(lean, [one]) ?? []) : [])
      await fixture.send(call);
  }
}

export async function checkWriteEdges(
  scenario: Scenario,
  route: Route,
  runs: number,
): Promise<void> {
  const groups = await scenario("full", async (fixture) => {
    const call = await fixture.call(route);
    return call ? edgesOf(call, runs) : [];
  });
  const watched = new Map<string, number>();
  for (
    let [edits, left] = [groups.shift(), 2 * runs];
    edits && left-- > 0;
    edits = groups.shift()
  ) {
    const own = edits;
    const write = await scenario("lean", async (fixture): Promise<Exchange | undefined> => {
      const usual = await fixture.call(route, "full");
      const call = edge(usual, own);
      const sent =
        usual &&
        call &&
        (await sendAndRead(
          fixture,
          call,
          own.every((one) => isOrdinary(usual, one)),
          false,
        ));
      if (sent?.isOk) await fixture.send(sent);
      return sent;
    });
    if (write?.isOk) continue;
    // A refusal hides the other cases of its request.
    if (own.length > 1) groups.push(...own.map((one) => [one]));
    const kind = `${String(write?.status)} ${own.map(({ path }) => path.join()).join()}`;
    const count = watched.get(kind) ?? 0;
    if (own.length > 1 || !write?.isRefused || count >= WATCHES) continue;
    watched.set(kind, count + 1);
    await scenario("lean", async (fixture) => {
      const call = edge(await fixture.call(route, "full"), own);
      if (call) await sendWatched(fixture, call);
    });
  }
}
