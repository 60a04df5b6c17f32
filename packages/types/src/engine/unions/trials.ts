import type { Node } from "../../definition/node";
import type { Located, LocationIndex } from "./location-index";

/** The result of trying a node, kept aside until a union has chosen. */
export interface Trial<Effect> {
  readonly value: unknown;
  /** How many undeclared keys it left out. */
  readonly dropped: number;
  readonly effects: readonly Effect[];
}

interface CachedTrial<Effect> extends Located {
  readonly node: Node;
  readonly given: unknown;
  readonly trial: Trial<Effect>;
}

/**
 * The memoized trials of a union that is choosing an alternative. Alternatives often share parts, and trying
 * those again would rerun users' functions and, in a recursive union, take exponential time.
 */
export type Trials<Effect> = LocationIndex<CachedTrial<Effect>>;

export function findTrial<Effect>(
  trials: Trials<Effect>,
  node: Node,
  parent: unknown,
  key: unknown,
  given: unknown,
): Trial<Effect> | undefined {
  for (const one of trials.candidatesAt(parent, key))
    if (
      one.node === node &&
      one.parent === parent &&
      one.key === key &&
      Object.is(one.given, given)
    )
      return one.trial;
  return undefined;
}
