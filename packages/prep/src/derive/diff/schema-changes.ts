import type { Direction, Node } from "@prepkit/types/internal";
import type { NamedType } from "@prepkit/types/internal/api";
import { Comparison, isPair, UNREAD, type Allowance, type Found, type Pair } from "./allowances";
import { shallowFingerprint } from "./alternatives";
import { REWORDED, type Change, type Finding, type Severity } from "./change";
import { UsageGraph } from "./usage-graph";

/** What the old schema allowed and the new does not, or the reverse. */
type Side = "lost" | "gained";

interface SchemaChange {
  readonly side: Side;
  readonly path: string;
  readonly severity: Severity;
  /** The rest of the message after the path, such as "is no longer read". */
  readonly words: string;
}

function classifyChanges(
  all: Record<Side, readonly Allowance[]>,
  direction: Direction,
): SchemaChange[] {
  const side = direction === "input" ? "lost" : "gained";
  const plain = (found: readonly Allowance[]): Allowance[] => found.filter(({ note }) => !note);
  return [
    ...classifyAllowances(plain(all.lost), plain(all.gained), direction),
    ...all[side].flatMap<SchemaChange>(({ path, when = "", note }) =>
      note ? { side, path, severity: note.severity, words: note.text + when } : [],
    ),
  ];
}

/** A narrower input breaks callers, and so does a wider output. */
function classifyAllowances(
  lost: readonly Allowance[],
  gained: readonly Allowance[],
  direction: Direction,
): SchemaChange[] {
  const change = (side: Side, { path, when = "" }: Allowance, words: string): SchemaChange => ({
    side,
    path,
    severity: (side === "lost") === (direction === "input") ? "breaking" : "compatible",
    words: words + when,
  });
  if (direction === "output")
    return [
      ...gained.map((one) => change("gained", one, `can now be ${one.what}`)),
      ...lost.map((one) =>
        change(
          "lost",
          one,
          one.what === "missing" ? "is now sent" : `can no longer be ${one.what}`,
        ),
      ),
    ];
  const placeOf = ({ path, when = "" }: Allowance): string => path + when;
  const placesOf = (all: readonly Allowance[], only?: string): Set<string> =>
    new Set(all.filter(({ what }) => what === (only ?? what)).map(placeOf));
  const [added, removed, narrowed] = [
    placesOf(gained, UNREAD),
    placesOf(lost, UNREAD),
    placesOf(lost),
  ];
  return [
    ...lost.map((one) => {
      const words = one.what === UNREAD ? "is no longer read" : `no longer accepts ${one.what}`;
      return change("lost", one, added.has(placeOf(one)) ? "is new and required" : words);
    }),
    ...gained
      .filter((one) => !(one.what === UNREAD ? narrowed : removed).has(placeOf(one)))
      .map((one) =>
        change("gained", one, one.what === UNREAD ? "is new" : `now accepts ${one.what}`),
      ),
  ];
}

/**
 * One of the four comparisons (input or output, lost or gained), and the pairs of named types that
 * it has found.
 */
interface Pass {
  readonly direction: Direction;
  readonly side: Side;
  readonly comparison: Comparison;
  readonly usage: UsageGraph<Pair>;
}

interface Result {
  readonly pass: Pass;
  readonly pair: Pair;
  readonly found: Allowance[];
  routes?: string[];
}

/** A type before and after, and what each pass found in it. */
interface Revision {
  readonly before: NamedType;
  readonly after: NamedType;
  readonly results: Result[];
}

const allowancesIn = (all: readonly Found[]): Allowance[] =>
  all.filter((one): one is Allowance => !isPair(one));

/**
 * Lists a type's changes. Findings for the same field, as input and as output, are merged if they
 * agree on whether they break callers.
 */
function changesOf({ before, after, results }: Revision): Change[] {
  const route =
    before.name === after.name ? `type ${after.name}` : `type ${before.name}, now ${after.name}`;
  const lines = new Map<
    string,
    { change: SchemaChange; words: string[]; sources: Set<Result | undefined> }
  >();
  for (const direction of ["input", "output"] as const) {
    const on = (side: Side): Result | undefined =>
      results.find(({ pass }) => pass.direction === direction && pass.side === side);
    for (const change of classifyChanges(
      { lost: on("lost")?.found ?? [], gained: on("gained")?.found ?? [] },
      direction,
    )) {
      const key = `${change.severity} ${change.path}`;
      const line = lines.get(key) ?? { change, words: [], sources: new Set() };
      line.words.push(change.words);
      line.sources.add(on(change.side));
      lines.set(key, line);
    }
  }
  const affected = (sources: Iterable<Result | undefined>): string[] => [
    ...new Set(
      [...sources].flatMap((one) =>
        one ? (one.routes ??= one.pass.usage.routesOf(one.pair)) : [],
      ),
    ),
  ];
  if (
    lines.size === 0 &&
    before.name === after.name &&
    shallowFingerprint(before.node) !== shallowFingerprint(after.node)
  )
    return [{ ...REWORDED, route, affects: affected(results) }];
  return [...lines.values()].map(({ change: { severity, path }, words, sources }) => ({
    severity,
    route,
    text: `${after.name}${path} ${words.join(", and ")}`,
    affects: affected(sources),
  }));
}

/** Compares the schemas of routes, and afterwards each named type in them, once. */
export class SchemaChanges {
  private readonly passes: Pass[] = (["input", "output"] as const).flatMap((direction) =>
    (["lost", "gained"] as const).map((side) => ({
      direction,
      side,
      comparison: new Comparison(direction),
      usage: new UsageGraph<Pair>(),
    })),
  );

  /** What changed in one of a route's schemas, outside its named types. `label` names the schema. */
  ofRoute(
    route: string,
    label: string,
    before: Node,
    after: Node,
    direction: Direction,
  ): Finding[] {
    const sides: Record<Side, Allowance[]> = { lost: [], gained: [] };
    for (const { side, comparison, usage } of this.passes.filter(
      (pass) => pass.direction === direction,
    )) {
      const found =
        side === "lost" ? comparison.beyond(before, after) : comparison.beyond(after, before);
      for (const pair of found.filter(isPair)) usage.addToRoute(pair, route);
      sides[side] = allowancesIn(found);
    }
    return classifyChanges(sides, direction).map(({ severity, path, words }) => ({
      severity,
      text: `${label}${path} ${words}`,
    }));
  }

  /** Lists the changes to named types. Call it after `ofRoute` has been called for every route. */
  ofTypes(): Change[] {
    const revisions = new Map<Node, Map<Node, Revision>>();
    for (const pass of this.passes)
      for (const pair of pass.usage.items) {
        const found = pass.comparison.within(pair);
        for (const inner of found.filter(isPair)) pass.usage.addToItem(inner, pair);
        const [before, after] =
          pass.side === "lost" ? [pair.own, pair.other] : [pair.other, pair.own];
        const later = revisions.get(before.node) ?? new Map<Node, Revision>();
        const revision = later.get(after.node) ?? {
          before: before.type,
          after: after.type,
          results: [],
        };
        revision.results.push({ pass, pair, found: allowancesIn(found) });
        revisions.set(before.node, later.set(after.node, revision));
      }
    return [...revisions.values()].flatMap((later) => [...later.values()].flatMap(changesOf));
  }
}
