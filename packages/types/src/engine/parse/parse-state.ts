import type { Node, Path } from "../../definition/node";
import { PASSED_CHECKS, type Call } from "./calls";
import type { Deferred } from "./interpreter";
import { countKeys } from "./key-count";
import { LocationIndex } from "../unions/location-index";
import { findTrial, type Trials } from "../unions/trials";

/**
 * A generated parser. It uses the arguments after `depth` only if its schema calls users' functions, defers
 * work or compares union alternatives.
 */
export type Parser = (
  value: unknown,
  depth: number,
  run?: ParseState,
  parent?: unknown,
  key?: unknown,
  path?: Path,
) => unknown;

/** The state of generated code while it parses one value. */
export class ParseState {
  calls: Call | undefined = undefined;
  /** How many checks passed without being recorded in `calls`. */
  passed = 0;
  /** How many undeclared keys the union alternative being tried has dropped. */
  dropped = 0;
  effects: Deferred[] | undefined = undefined;
  trials: Trials<Deferred> | undefined = undefined;
  private keyCounts: Map<unknown, number> | undefined = undefined;

  /**
   * The recorded calls and the count of passed checks: all that a second parse needs to avoid calling anything
   * again.
   */
  allCalls(): Call | undefined {
    const { calls: before, passed: result } = this;
    return result > 0
      ? { before, callSite: PASSED_CHECKS, parent: undefined, key: undefined, result }
      : before;
  }

  /** Counts a dropped key, and every key nested in its value. */
  drop(value: unknown): void {
    this.dropped +=
      typeof value === "object"
        ? 1 + countKeys(value, (this.keyCounts ??= new Map<unknown, number>()))
        : 1;
  }

  defer(effect: Deferred): void {
    (this.effects ??= []).push(effect);
  }

  /** Sets the effects so far aside, for a trial. */
  suspend(): Deferred[] | undefined {
    const { effects } = this;
    this.effects = undefined;
    return effects;
  }

  /** Ends a trial: restores the effects from before it, and appends those of the trial that was accepted. */
  resume(earlier: Deferred[] | undefined, adopted: readonly Deferred[] | undefined): void {
    this.effects = earlier;
    if (adopted) for (const effect of adopted) this.defer(effect);
  }

  /** Parses a part of a union alternative, or reuses the result if another alternative has already parsed it. */
  once(
    parse: Parser,
    node: Node,
    given: unknown,
    depth: number,
    parent: unknown,
    key: unknown,
    path?: Path,
  ): unknown {
    const trials = (this.trials ??= new LocationIndex());
    const { dropped } = this;
    const earlier = this.suspend();
    let trial = findTrial(trials, node, parent, key, given);
    if (!trial) {
      this.dropped = 0;
      const value = parse(given, depth, this, parent, key, path);
      trial = { value, dropped: this.dropped, effects: this.effects ?? NONE };
      trials.add({ node, parent, key, given, trial });
    }
    this.dropped = dropped + trial.dropped;
    this.resume(earlier, trial.effects);
    return trial.value;
  }
}

const NONE: readonly never[] = [];
