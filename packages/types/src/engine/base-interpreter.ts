import { type Node, type NodeOf, type Path } from "../definition/node";
import { mayBeAbsent } from "../definition/presence";
import { isRecord } from "../definition/records";
import { mismatchCode, mismatchMessage } from "./issues/messages";
import { FAIL, MAX_ISSUES, MAX_RECURSION, type Issue, type IssueCode } from "./issues/issues";
import { LocationIndex } from "./unions/location-index";
import { findTrial, type Trial, type Trials } from "./unions/trials";
import { kindOf, planUnion } from "./unions/plan";

export type Matches<Effect> = [Trial<Effect>, ...Trial<Effect>[]];

/**
 * The base of the input and output interpreters. It handles issues and their paths, the recursion limit, and
 * the choice among a union's alternatives. `Effect` is work that is collected during the visit and done
 * afterwards.
 */
export abstract class BaseInterpreter<Effect = never> {
  readonly issues: Issue[] = [];
  effects: Effect[] = [];
  protected readonly path: Path = [];
  /** How many undeclared keys were left out so far. */
  protected dropped = 0;
  /**
   * Above zero during a trial, such as of a union alternative. A trial stops at the first mismatch and reports
   * no issue.
   */
  protected trialDepth = 0;
  protected depth: number;
  /**
   * The object or array that contains the current value. With the last key of `path`, it identifies the value's
   * location.
   */
  protected parent: unknown;
  /** The memoized trials. Defined only while a union is choosing an alternative. */
  protected trialCache: Trials<Effect> | undefined;

  constructor(depth = 0) {
    this.depth = depth;
  }

  abstract visit(node: Node, value: unknown): unknown;

  protected abstract readKey(source: Record<string, unknown>, key: string): unknown;

  /** Whether the result of trying this node is memoized while a union chooses an alternative. */
  protected abstract isMemoized(node: Node): boolean;

  /** The part of a trial's cache key that distinguishes different values at the same location. */
  protected abstract identityOf(value: unknown): unknown;

  /** Picks one of the matching alternatives. Called only when every one of them drops an undeclared key. */
  protected abstract chooseAmong(
    matches: Matches<Effect>,
    union: Node,
    value: unknown,
  ): Trial<Effect>;

  /** Visits without reporting, and stops at the first mismatch. */
  visitQuietly(node: Node, value: unknown): unknown {
    this.trialDepth++;
    const result = this.visit(node, value);
    this.trialDepth--;
    return result;
  }

  /** Whether to stop looking for more mismatches: this is a trial, or the issue limit is reached. */
  protected get isDone(): boolean {
    return this.trialDepth > 0 || this.issues.length >= MAX_ISSUES;
  }

  protected report(code: IssueCode, message: string, below: Path = []): typeof FAIL {
    if (!this.isDone) this.issues.push({ path: [...this.path, ...below], code, message });
    return FAIL;
  }

  protected mismatch(node: Node, value: unknown): typeof FAIL {
    return this.isDone
      ? FAIL
      : this.report(mismatchCode(node, value), mismatchMessage(node, value));
  }

  protected visitChild(node: Node, parent: unknown, key: string | number, value: unknown): unknown {
    const outer = this.parent;
    this.parent = parent;
    this.path.push(key);
    const result = this.enter(node, value);
    this.path.pop();
    this.parent = outer;
    return result;
  }

  private enter(node: Node, value: unknown): unknown {
    return this.trialCache && this.isMemoized(node)
      ? this.adopt(this.attempt(node, value))
      : this.visit(node, value);
  }

  protected visitRef(node: NodeOf<"ref">, value: unknown): unknown {
    if (this.depth >= MAX_RECURSION) {
      return this.report(
        "depth",
        `Expected at most ${String(MAX_RECURSION)} levels of nesting, and no cycle`,
      );
    }
    this.depth++;
    const result = this.enter(node.resolve(), value);
    this.depth--;
    return result;
  }

  protected visitUnion(node: NodeOf<"oneOf">, value: unknown): unknown {
    const { byKind, tag } = planUnion(node);
    if (tag && isRecord(value)) {
      const literal = this.readKey(value, tag.key);
      const branch = tag.branches.get(literal);
      if (branch) return this.enter(branch, value);
      const ownMessage = literal === undefined ? tag.node.messages?.required : undefined;
      return this.report(
        mismatchCode(tag.node, literal),
        ownMessage ?? mismatchMessage(tag.node, literal),
        [tag.key],
      );
    }
    const candidates =
      value === undefined
        ? node.alternatives.filter((one) => mayBeAbsent(one, "input"))
        : byKind[kindOf(value)];
    if (candidates.length === 1 && candidates[0]) return this.enter(candidates[0], value);
    const chosen = this.choose(candidates, node, value);
    if (chosen) return this.adopt(chosen);
    if (candidates.length === 0 || typeof value !== "object") return this.mismatch(node, value);
    return this.report("union", `Expected one of ${String(candidates.length)} declared shapes`);
  }

  private choose(
    candidates: readonly Node[],
    union: Node,
    value: unknown,
  ): Trial<Effect> | undefined {
    const outer = this.trialCache;
    this.trialCache ??= new LocationIndex();
    const matches: Trial<Effect>[] = [];
    for (const candidate of candidates) {
      const trial = this.attempt(candidate, value);
      if (trial.value !== FAIL && matches.push(trial) && trial.dropped === 0) break;
    }
    this.trialCache = outer;
    const last = matches.at(-1);
    return last?.dropped ? this.chooseAmong(matches as Matches<Effect>, union, value) : last;
  }

  protected attempt(node: Node, value: unknown): Trial<Effect> {
    const { trialCache, parent } = this;
    if (!trialCache || !this.isMemoized(node)) return this.attemptUncached(node, value);
    const [key, given] = [this.path.at(-1), this.identityOf(value)];
    let trial = findTrial(trialCache, node, parent, key, given);
    if (!trial)
      trialCache.add({
        node,
        parent,
        key,
        given,
        trial: (trial = this.attemptUncached(node, value)),
      });
    return trial;
  }

  private attemptUncached(node: Node, value: unknown): Trial<Effect> {
    const { dropped, effects } = this;
    this.dropped = 0;
    this.effects = [];
    const trial = {
      value: this.visitQuietly(node, value),
      dropped: this.dropped,
      effects: this.effects,
    };
    this.dropped = dropped;
    this.effects = effects;
    return trial;
  }

  protected adopt(trial: Trial<Effect>): unknown {
    this.dropped += trial.dropped;
    for (const effect of trial.effects) this.effects.push(effect);
    return trial.value;
  }
}
