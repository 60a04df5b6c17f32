import type { Node, Path } from "../../definition/node";
import { PASSED_CHECKS, type Call } from "./calls";
import type { Deferred } from "./interpreter";
import { countKeys } from "./key-count";
import { LocationIndex } from "../unions/location-index";
import { recall, type Trials } from "../unions/trials";

/** A generated parser. Only one for a stateful node reads more than the first two arguments. */
export type Parser = (
  value: unknown,
  depth: number,
  run?: ParseState,
  parent?: unknown,
  key?: unknown,
  path?: Path,
) => unknown;

/** What generated code keeps while it parses one value. */
export class ParseState {
  calls: Call | undefined = undefined;
  /** The checks that passed, and are not among the calls. */
  passed = 0;
  /** How many undeclared keys the alternative on trial has left out. */
  dropped = 0;
  effects: Deferred[] | undefined = undefined;
  trials: Trials<Deferred> | undefined = undefined;
  private keyCounts: Map<unknown, number> | undefined = undefined;

  /** All that a second reading needs, to call nothing again. */
  allCalls(): Call | undefined {
    const { calls: before, passed: result } = this;
    return result > 0
      ? { before, site: PASSED_CHECKS, parent: undefined, key: undefined, result }
      : before;
  }

  /** The keys below a dropped key are lost with it. */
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

  /** Ends a trial: brings back the effects from before it, and adds those that stand. */
  resume(earlier: Deferred[] | undefined, adopted: readonly Deferred[] | undefined): void {
    this.effects = earlier;
    if (adopted) for (const effect of adopted) this.defer(effect);
  }

  /** Parses a part of an alternative, unless another alternative has done so. */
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
    let trial = recall(trials, node, parent, key, given);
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
