import { mayBeAbsent, type Node, type NodeOf, type Path } from "../definition/node";
import { isRecord } from "../definition/records";
import { mismatchCode, mismatchMessage } from "./expectations";
import { FAIL, MAX_ISSUES, MAX_RECURSION, type Issue, type IssueCode } from "./issues";
import { kindOf, planUnion } from "./unions";

/** The result of trying a node, kept aside until a union has chosen. */
export interface Trial<Effect> {
  readonly value: unknown;
  readonly dropped: number;
  readonly effects: readonly Effect[];
}

export type Fits<Effect> = [Trial<Effect>, ...Trial<Effect>[]];

/**
 * What the interpreters for input and for output share: issues with their paths, recursion, and the
 * choice among a union's alternatives. `Effect` is work that a walk leaves for later.
 */
export abstract class Walker<Effect = never> {
  readonly issues: Issue[] = [];
  effects: Effect[] = [];
  protected readonly path: Path = [];
  /** How many undeclared keys were left out so far. */
  protected dropped = 0;
  /** Above zero while a node is only being tried: the first mismatch then ends it, unreported. */
  protected trials = 0;
  protected depth: number;
  /** The container of the present value. With the last key of `path`, it names the value's place. */
  private holder: unknown;
  private tried: Map<Node, Map<unknown, Map<unknown, Trial<Effect>>>> | undefined;

  constructor(depth = 0) {
    this.depth = depth;
  }

  abstract visit(node: Node, value: unknown): unknown;

  protected abstract readKey(source: Record<string, unknown>, key: string): unknown;

  /** Picks from the alternatives that fit, in their order, where each of them drops a key. */
  protected abstract chooseAmong(fits: Fits<Effect>, union: Node, value: unknown): Trial<Effect>;

  /** Visits without reporting, and stops at the first mismatch. */
  visitQuietly(node: Node, value: unknown): unknown {
    this.trials++;
    const result = this.visit(node, value);
    this.trials--;
    return result;
  }

  /** Whether looking for more mismatches has no use. */
  protected get isDone(): boolean {
    return this.trials > 0 || this.issues.length >= MAX_ISSUES;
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

  protected visitChild(node: Node, holder: unknown, key: string | number, value: unknown): unknown {
    const outer = this.holder;
    this.holder = holder;
    this.path.push(key);
    // Alternatives often share parts. Trying those again would rerun users' functions and, in a
    // recursive union, take exponential time.
    const isShared = this.trials > 0 && (node.type === "ref" || node.behaviour !== undefined);
    const result = isShared ? this.adopt(this.tryOnce(node, value)) : this.visit(node, value);
    this.path.pop();
    this.holder = outer;
    return result;
  }

  protected visitRef(node: NodeOf<"ref">, value: unknown): unknown {
    if (this.depth >= MAX_RECURSION) {
      return this.report(
        "depth",
        `Expected at most ${String(MAX_RECURSION)} levels of nesting, and no cycle`,
      );
    }
    this.depth++;
    const result = this.visit(node.resolve(), value);
    this.depth--;
    return result;
  }

  protected visitUnion(node: NodeOf<"oneOf">, value: unknown): unknown {
    const { byKind, tag } = planUnion(node);
    if (tag && isRecord(value)) {
      const literal = this.readKey(value, tag.key);
      const branch = tag.branches.get(literal);
      if (branch) return this.visit(branch, value);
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
    if (candidates.length === 1 && candidates[0]) return this.visit(candidates[0], value);
    const fits: Trial<Effect>[] = [];
    for (const candidate of candidates) {
      const trial =
        typeof value === "object" ? this.tryOnce(candidate, value) : this.attempt(candidate, value);
      if (trial.value === FAIL) continue;
      if (trial.dropped === 0) return this.adopt(trial);
      fits.push(trial);
    }
    if (fits.length > 0) return this.adopt(this.chooseAmong(fits as Fits<Effect>, node, value));
    if (candidates.length === 0 || typeof value !== "object") return this.mismatch(node, value);
    return this.report("union", `Expected one of ${String(candidates.length)} declared shapes`);
  }

  protected attempt(node: Node, value: unknown): Trial<Effect> {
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

  private tryOnce(node: Node, value: unknown): Trial<Effect> {
    this.tried ??= new Map();
    const byKey = entryOf(entryOf(this.tried, node), this.holder);
    const key = this.path.at(-1);
    let trial = byKey.get(key);
    if (!trial) byKey.set(key, (trial = this.attempt(node, value)));
    return trial;
  }
}

function entryOf<Key, Value>(outer: Map<Key, Map<unknown, Value>>, key: Key): Map<unknown, Value> {
  let inner = outer.get(key);
  if (!inner) outer.set(key, (inner = new Map<unknown, Value>()));
  return inner;
}
