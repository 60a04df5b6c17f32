// Searches for a way to make a route succeed, and remembers it.
import { fieldsOf } from "../../../derive/fields";
import type { Path } from "../edits";
import { nameAt } from "./answers";
import type { Route } from "./collections";
import type { Link } from "./exchanges";
import type { Fixture } from "./fixture";
import { isIdName } from "./names";
import type { ValueChoice } from "./ordinary-values";
import type { Run } from "./run";

/** With all optional fields, or with none. */
export type Fill = "full" | "lean";

export interface Strategy extends ValueChoice {
  /** Takes ids from the option `values`, or a caller's own, where it could make rows. */
  readonly prefersGiven?: boolean;
  /** Takes rows from lists, where it could make them. */
  readonly prefersExisting?: boolean;
  /** The body refers to other rows than the path, as in a move. */
  readonly prefersOtherRows?: boolean;
  readonly hasLeanParents?: boolean;
  /** The writes that must come first, such as adding an item before paying. */
  readonly before?: readonly Route[];
  /** Takes a field such as `pin` from the row in the path, where that has one of a like name. */
  readonly copiesFields?: boolean;
  /** The rows that its request has referred to. */
  readonly links?: readonly Link[];
  readonly mayShare?: boolean | undefined;
}

const LEAN: Strategy = { seed: 0, omits: () => true };
const MAX_SINGLE_OMISSIONS = 8;

const keyOf = ({ label }: Route, caller: string, fill: Fill): string =>
  `${caller} ${fill} ${label}`;

/** The best strategy so far, without its preparations. */
export const knownStrategy = (
  { strategies }: Run,
  route: Route,
  caller: string,
  fill: Fill,
): Strategy => ({
  ...(strategies.get(keyOf(route, caller, fill)) ??
    strategies.get(keyOf(route, caller, "lean")) ??
    LEAN),
  before: [],
});

/** The ways to vary the request itself, the likeliest first. */
function variations(run: Run, route: Route, fill: Fill): Strategy[] {
  const main = route.method === "GET" ? "query" : "body";
  // A write's optional query, such as `dryRun`, would change what it does.
  const full: Strategy = { seed: 0, omits: (path) => path[0] !== main };
  const also = (omits: (path: Path) => boolean): Strategy => ({
    seed: 0,
    omits: (path) => full.omits(path) || omits(path),
  });
  const isUnknownId = (path: Path): boolean =>
    isIdName(nameAt(path)) && !run.collections.referredTo(route, nameAt(path));
  const base = fill === "lean" ? LEAN : also(isUnknownId);
  const keys = fieldsOf(route.plan.receives[main])
    .slice(0, MAX_SINGLE_OMISSIONS)
    .map(([key]) => key);
  const modest = { ...base, isModest: true };
  return [
    ...(fill === "full" ? [full] : []),
    base,
    modest,
    { ...modest, prefersGiven: true },
    { ...modest, prefersGiven: true, seed: 1 },
    { ...modest, isPast: true },
    { ...modest, copiesFields: true },
    { ...base, prefersOtherRows: true, seed: 1 },
    { ...modest, prefersExisting: true },
    ...(fill === "full"
      ? [
          { ...modest, hasLeanParents: true },
          ...keys.map((key) => ({
            ...also((path) => isUnknownId(path) || path[1] === key),
            isModest: true,
          })),
          { ...also((path) => isIdName(nameAt(path))), isModest: true },
        ]
      : // A PATCH may demand at least one field.
        keys.slice(0, 3).map((key) => ({ seed: 0, omits: (path: Path) => path[1] !== key }))),
    ...[1, 2, 3, 4].map((seed) => ({
      ...base,
      seed,
      isModest: seed > 2,
      prefersGiven: seed === 2,
    })),
  ];
}

/** The writes that could bring a route's rows into the state that it needs: each alone, and then more and more of them. */
function preparations(run: Run, route: Route, links: readonly Link[]): Route[][] {
  const writes = run.collections.routes.filter(
    (other) =>
      other !== route &&
      other.method !== "GET" &&
      (other.method !== "DELETE" ||
        !other.item ||
        /restore|undelete|recover|purge|permanent/i.test(route.path)) &&
      links.some(({ row }) => row.collection === other.params.at(-1)?.collection),
  );
  const actions = writes.filter(({ method }) => method === "POST");
  return [
    ...writes.map((one) => [one]),
    ...actions.map((_, index) => actions.slice(0, index + 1)).slice(1),
  ];
}

async function search(start: () => Fixture, route: Route): Promise<Strategy | undefined> {
  let [fixture, links, wasLetIn] = [start(), [] as readonly Link[], false];
  let mayShare: boolean | undefined;
  const { run, fill } = fixture;
  const statusOf = async (strategy: Strategy): Promise<number> => {
    const call = await fixture.compose(route, strategy);
    // Rows that the check has not made are not its own to delete.
    const isSafe = route.method !== "DELETE" || call?.links.some(({ row }) => row.source);
    const { status = 400 } = call && isSafe ? await fixture.send(call) : {};
    mayShare = call?.mayShare;
    links = call?.links ?? links;
    if (status === 409 && route.creates) run.ordinary.skipAhead();
    wasLetIn ||= status !== 403;
    await fixture.cleanUp();
    fixture = start();
    return status;
  };
  const all = variations(run, route, fill);
  for (const [index, strategy] of all.entries()) {
    const status = await statusOf(strategy);
    if (status >= 200 && status < 400) return { ...strategy, links, mayShare };
    // No other body helps a caller who is not let in.
    if (status === 401 || status === 429 || (!wasLetIn && index > 5)) return undefined;
  }
  const [modest, copying] = [all.find((one) => one.isModest), all.find((one) => one.copiesFields)];
  const prepared = preparations(run, route, links).flatMap((before) =>
    (route.plan.body ? [modest, copying] : [modest]).map((one) => ({ ...LEAN, ...one, before })),
  );
  for (const strategy of prepared) {
    const status = await statusOf(strategy);
    if (status >= 200 && status < 400) return { ...strategy, links, mayShare };
  }
  return undefined;
}

/** Searches once for each route, caller and fill. Where no request with all fields succeeds, one with none serves. */
export async function strategyFor(
  from: Fixture,
  route: Route,
  caller: string,
  fill: Fill,
): Promise<Strategy | undefined> {
  const { run } = from;
  const { strategies, searches } = run;
  if (searches.has(keyOf(route, caller, fill))) return undefined;
  for (const one of [fill, fill === "full" ? "lean" : "full"] as const) {
    const key = keyOf(route, caller, one);
    if (!strategies.has(key) && !searches.has(key)) {
      searches.add(key);
      const found = await search(() => from.fresh(caller, one), route);
      searches.delete(key);
      // A write that was tried as a preparation may have failed only for want of this one.
      if (found?.before)
        for (const [other, known] of strategies) if (!known) strategies.delete(other);
      strategies.set(key, found);
    }
    const strategy = strategies.get(key);
    if (strategy) return strategy;
  }
  return undefined;
}
