// Plays a crash's requests again, with fewer of them and simpler ones.
import { shrink } from "../shrink";
import { classifyRequest } from "../target";
import { leavesOf } from "./answers";
import { withEdits, withLink, type Call, type Exchange } from "./exchanges";
import { withFixture } from "./fixture";
import { MARKERS } from "./ordinary-values";
import type { Evidence, Run } from "./run";
import { withSources } from "./sequence";

const MAX_REPLAYS = 80;
/** How many of the latest requests are shown, where it cannot be found out which of them matter. */
const MAX_UNTESTED = 8;

/** Sends the steps with new unique texts, and with the ids that the new answers give. */
function replay(
  run: Run,
  wanted: Evidence,
  steps: readonly Exchange[],
): Promise<Evidence | undefined> {
  return withFixture(run, wanted.caller, "lean", async (fixture) => {
    const [markers, replayed] = [new Map<string, string>(), new Map<number, Exchange>()];
    const renew = (old: string): string => {
      const marker = markers.get(old.toLowerCase()) ?? run.ordinary.marker();
      markers.set(old.toLowerCase(), marker);
      return old === old.toUpperCase() ? marker.toUpperCase() : marker;
    };
    for (const step of steps) {
      const edits = leavesOf(step.draft.parts).flatMap(([path, value]) =>
        typeof value === "string" ? { path, value: value.replace(MARKERS, renew) } : [],
      );
      let call: Call | undefined = withEdits(step, edits);
      for (const { path, name, row } of step.links) {
        const own = row.source ? replayed.get(row.source.order)?.row : row;
        call = own && call && withLink(call, path, name, own);
      }
      if (!call) return undefined;
      run.evidence = [];
      replayed.set(step.order, await fixture.send(call, step.caller));
    }
    const found = run.evidence.find(
      ({ kind, route }) => kind === wanted.kind && route === wanted.route,
    );
    return found && { ...found, steps: [...replayed.values()] };
  });
}

export async function shorten(run: Run, found: Evidence): Promise<Evidence> {
  let [best, steps, left] = [found, withSources(found.steps), MAX_REPLAYS];
  const accept = async (candidate: Exchange[]): Promise<boolean | undefined> => {
    if (left-- <= 0) return undefined;
    const again = await replay(run, found, candidate);
    if (again) [best, steps] = [again, candidate];
    return again !== undefined;
  };
  const last = steps.at(-1) as Exchange;
  const least = withSources([last]);
  const isFaultOfRequest = (): Promise<boolean> =>
    withFixture(run, last.caller, "lean", async (fixture) => {
      const plain = await fixture.plainCall(last.route);
      return plain !== undefined && (await fixture.send(plain)).isOk;
    });
  if (found.kind === "hang") return { ...found, steps: steps.slice(-MAX_UNTESTED) };
  if (least.length < steps.length && (await accept(least))) {
    // A read with no rows of its own may now fail for what is left of the earlier writes, so they cannot be tested.
    if (least.length === 1 && last.route.method === "GET" && !(await isFaultOfRequest()))
      return { ...found, steps: withSources(found.steps).slice(-MAX_UNTESTED) };
  } else
    for (const step of steps.slice(0, -1).reverse()) {
      const others = withSources(steps.filter((one) => one !== step));
      if (others.length < steps.length) await accept(others);
    }
  for (const index of [...steps.keys()].reverse()) {
    const step = steps[index] as Exchange;
    await shrink(step.draft, async (draft) => {
      const { links } = withEdits({ ...step, draft }, []);
      const keepsPath = step.links.every(
        (link) => link.path[0] !== "params" || links.includes(link),
      );
      return (
        keepsPath &&
        classifyRequest(step.route, draft) === "valid" &&
        accept(steps.with(index, { ...step, draft, links }))
      );
    });
  }
  return best;
}
