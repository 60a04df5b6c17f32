import { isAtom } from "../../definition/children";
import {
  hasDefault,
  type Behaviour,
  type Foreign,
  type Node,
  type NodeOf,
  type Path,
  type CheckOrTransform,
} from "../../definition/node";
import { isMadeRequired, mayBeAbsent } from "../../definition/presence";
import { copyValue, equalsJson } from "../../definition/plain-values";
import { isRecord, ownValue, setKey } from "../../definition/records";
import { memoizeByNode } from "../../definition/walk";
import type { Generated } from "../codegen/emitter";
import { atoms } from "../constraints/atoms";
import {
  failureMessageOf,
  isMemoized,
  ThrownIssues,
  findOmitted,
  Replay,
  callSiteOfConstraint,
  callSitesOf,
  withoutFallback,
  type Call,
  type CallSite,
} from "./calls";
import { constraintsOf } from "../constraints/constraints";
import { FAIL } from "../issues/issues";
import { countKeys } from "./key-count";
import { applies, describeRequirement } from "../constraints/requirements";
import type { Trial } from "../unions/trials";
import { nullMeansAbsent } from "../unions/plan";
import { BaseInterpreter, type Matches } from "../base-interpreter";

/**
 * Work left for after the synchronous parse: running an asynchronous check, or checking the permission of a
 * field that was sent.
 */
export type Deferred =
  | {
      readonly kind: "check";
      readonly path: Path;
      readonly step: CheckOrTransform & { message: string };
      readonly value: unknown;
    }
  | {
      readonly kind: "permission";
      readonly path: Path;
      readonly name: string;
      readonly omit: boolean;
    };

export interface InputOptions {
  /** `parse` applies cleaners and fallbacks; `is` checks the value unchanged; `exact` also rejects undeclared keys. */
  readonly mode: "parse" | "is" | "exact";
  /** Null counts as not sent, in a field that is optional and not nullable. */
  readonly dropsNulls?: boolean;
  /** Another library's schema may validate asynchronously. See `readAwaiting`. */
  readonly awaits?: boolean;
  /** Permissions whose fields count as not sent. */
  readonly withheld?: ReadonlySet<string>;
  /** Generated parsers for nested nodes. With them, only the parts that have an issue are interpreted. */
  readonly parts?: ReadonlyMap<Node, Generated>;
}

const fieldsOf = memoizeByNode((node: NodeOf<"object">) =>
  Object.entries(node.keys).map(([key, field]) => ({ key, field })),
);
const hasRequirements = memoizeByNode((node: NodeOf<"object">) =>
  fieldsOf(node).some(({ field }) => field.requiredIf),
);

/** The reference implementation of parsing. Generated code must agree with it. */
export class InputInterpreter extends BaseInterpreter<Deferred> {
  private readonly options: InputOptions;
  /** The validations of other libraries that have begun. Each writes its result into its recorded call. */
  readonly awaited: Promise<unknown>[] = [];
  private keyCounts: Map<unknown, number> | undefined;
  /** The calls so far, the last one first. */
  calls: Call | undefined;
  private readonly replay: Replay | undefined;
  /**
   * Counts withheld fields. A value that contains one differs from the earlier parse, so its calls must not be
   * replayed.
   */
  private withheldCount = 0;

  /**
   * `earlier` holds the calls recorded by an earlier parse of the same value. They are replayed instead of made
   * again.
   */
  constructor(options: InputOptions, earlier?: Call) {
    super();
    this.options = options;
    this.replay = earlier && new Replay(earlier);
  }

  visit(node: Node, value: unknown): unknown {
    const makeFallback =
      this.options.mode === "parse" && node.behaviour && callSitesOf(node).makeFallback;
    if (!makeFallback) return this.visitValue(node, value);
    const trial = this.attempt(withoutFallback(node), value);
    return trial.value === FAIL ? this.callUncaught(makeFallback) : this.adopt(trial);
  }

  protected override visitChild(
    node: Node,
    parent: unknown,
    key: string | number,
    value: unknown,
  ): unknown {
    // A trial has to count dropped keys. Inside a recursive schema, each level would parse the rest again.
    const parse = this.trialDepth + this.depth === 0 && this.options.parts?.get(node);
    const parsed = parse ? parse(value, 0) : FAIL;
    return parsed === FAIL ? super.visitChild(node, parent, key, value) : parsed;
  }

  protected isMemoized(node: Node): boolean {
    return isMemoized(node);
  }

  protected identityOf(value: unknown): unknown {
    return value;
  }

  protected override attempt(node: Node, value: unknown): Trial<Deferred> {
    // A memoized trial does not visit the withheld field again, so count the field here.
    if (this.trialCache && this.options.withheld && findOmitted(node)) this.withheldCount++;
    return super.attempt(node, value);
  }

  protected readKey(source: Record<string, unknown>, key: string): unknown {
    return ownValue(source, key);
  }

  protected chooseAmong(matches: Matches<Deferred>): Trial<Deferred> {
    return matches.reduce((best, trial) => (trial.dropped < best.dropped ? trial : best));
  }

  private visitValue(node: Node, given: unknown): unknown {
    const callSites = node.behaviour && callSitesOf(node);
    let value = given;
    for (const cleaner of callSites && this.options.mode === "parse" ? callSites.cleaners : NONE) {
      if (value !== undefined && value !== null)
        value = cleaner.pure ? cleaner.run(value) : this.call(cleaner, value);
      if (value === FAIL) return FAIL;
    }
    const { foreign, passesAbsent } = node.behaviour ?? NO_BEHAVIOUR;
    if (value === undefined && !passesAbsent && (node.optional || hasDefault(node)))
      return this.defaultOf(node);
    if (value === null && node.nullable && !foreign?.shape.nullable) return null;
    const ownMessage = value === undefined ? node.messages?.required : undefined;
    if (ownMessage !== undefined && !mayBeAbsent(node, "input"))
      return this.report("required", ownMessage);
    if (value === undefined && isMadeRequired(node)) return this.mismatch(node, value);
    const { withheldCount } = this;
    const result =
      foreign && callSites?.validate
        ? this.visitForeign(foreign, callSites.validate, value)
        : this.visitShape(node, value);
    if (foreign && (result === undefined || result === null)) return result;
    const isNew = this.withheldCount !== withheldCount;
    if (result === FAIL || (!foreign && !this.meetsConstraints(node, result, isNew))) return FAIL;
    return callSites ? this.runSteps(callSites.steps, result, isNew) : result;
  }

  private visitForeign(foreign: Foreign, callSite: CallSite, given: unknown): unknown {
    const { mode, dropsNulls = false, awaits } = this.options;
    const undeclared = this.trialDepth > 0 || mode === "exact" ? foreign.countUndeclared(given) : 0;
    if (mode === "exact" && undeclared > 0) return this.visit(foreign.shape, given);
    this.dropped += undeclared;
    const validate = (awaits && foreign.validateAsync) || foreign.validate;
    const result = this.call(callSite, given, false, (value) =>
      validate(foreign.adapt(value, dropsNulls)),
    );
    if (!awaits || !isPromise(result)) return result;
    const call = this.calls as { result: unknown };
    this.awaited.push(
      result.then(
        (value) => (call.result = value),
        (error: unknown) => (call.result = new ThrownIssues(error)),
      ),
    );
    // Nothing that depends on the value may run yet.
    return FAIL;
  }

  private defaultOf(node: Node): unknown {
    const { makeDefault, defaultSteps } = callSitesOf(node);
    const value =
      makeDefault &&
      (node.computedDefault ? this.callUncaught(makeDefault) : makeDefault.run(undefined));
    return value === undefined || value === null
      ? value
      : this.runSteps(defaultSteps, value, false);
  }

  private meetsConstraints(node: Node, value: unknown, isNew: boolean): boolean {
    let fits = true;
    for (const constraint of constraintsOf(node)) {
      if (!fits && this.isDone) break;
      const { test, code, message } = constraint;
      const callSite = callSiteOfConstraint(node, constraint);
      // The value has just been found to have the node's type.
      if (callSite ? this.callUncaught(callSite, value, isNew) : test(value as never)) continue;
      fits = false;
      this.report(code, message);
      // Skip the patterns for a string over its maximum length, so that the maximum bounds their running time.
      if (code === "max" && typeof value === "string") break;
    }
    return fits;
  }

  private visitShape(node: Node, value: unknown): unknown {
    if (isAtom(node)) {
      const { test, read } = atoms[node.type];
      if (!test(value)) return this.mismatch(node, value);
      return read ? read(value) : value;
    }
    switch (node.type) {
      case "value":
        return equalsJson(node.value, value) ? copyValue(value) : this.mismatch(node, value);
      case "enum":
        return (node.options as unknown[]).includes(value) ? value : this.mismatch(node, value);
      case "object":
        return isRecord(value) ? this.visitObject(node, value) : this.mismatch(node, value);
      case "map":
        return isRecord(value) ? this.visitMap(node, value) : this.mismatch(node, value);
      case "array":
        return Array.isArray(value) ? this.visitItems(value, node) : this.mismatch(node, value);
      case "tuple":
        return Array.isArray(value) && value.length === node.elements.length
          ? this.visitItems(value, node)
          : this.mismatch(node, value);
      case "oneOf":
        return this.visitUnion(node, value);
      case "ref":
        return this.visitRef(node, value);
    }
  }

  private visitItems(items: unknown[], list: NodeOf<"array"> | NodeOf<"tuple">): unknown {
    const result: unknown[] = [];
    let fits = true;
    for (let index = 0; index < items.length && (fits || !this.isDone); index++) {
      const node = list.type === "array" ? list.items : (list.elements[index] as Node);
      const item = this.visitChild(node, items, index, items[index]);
      if (item === FAIL) fits = false;
      else result.push(item);
    }
    return fits ? result : FAIL;
  }

  private visitMap(node: NodeOf<"map">, source: Record<string, unknown>): unknown {
    const result: Record<string, unknown> = {};
    let fits = true;
    for (const key of Object.keys(source)) {
      if (!fits && this.isDone) break;
      const value = this.visitChild(node.values, source, key, source[key]);
      if (value === FAIL) fits = false;
      else if (value !== undefined) setKey(result, key, value);
    }
    return fits ? result : FAIL;
  }

  private visitObject(node: NodeOf<"object">, source: Record<string, unknown>): unknown {
    const result: Record<string, unknown> = {};
    let fits = true;
    for (const { key, field } of fieldsOf(node)) {
      if (!fits && this.isDone) return FAIL;
      const value = this.visitChild(field, source, key, this.readField(field, source, key));
      if (value === FAIL) fits = false;
      if (value !== undefined) setKey(result, key, value);
    }
    if (hasRequirements(node) && !this.meetsRequirements(node, result)) fits = false;
    if (!fits && this.isDone) return FAIL;
    return this.visitUndeclared(node, source, result) && fits ? result : FAIL;
  }

  private readField(field: Node, source: Record<string, unknown>, key: string): unknown {
    const { permission } = field;
    const value = ownValue(source, key);
    if (value === null && this.options.dropsNulls && nullMeansAbsent(field)) return undefined;
    if (!permission || value === undefined) return value;
    if (permission.omit && this.options.withheld?.has(permission.name)) {
      this.withheldCount++;
      return undefined;
    }
    this.effects.push({
      kind: "permission",
      path: [...this.path, key],
      name: permission.name,
      omit: permission.omit === true,
    });
    return value;
  }

  private meetsRequirements(node: NodeOf<"object">, result: Record<string, unknown>): boolean {
    let fits = true;
    for (const { key, field } of fieldsOf(node)) {
      const reason = field.requiredIf?.find((requirement) => applies(requirement, result));
      if (!reason || (ownValue(result, key) ?? null) !== null) continue;
      fits = false;
      this.report(
        "required",
        field.messages?.requiredIf ??
          field.messages?.required ??
          `Expected a value when ${describeRequirement(reason)}`,
        [key],
      );
    }
    return fits;
  }

  private visitUndeclared(
    node: NodeOf<"object">,
    source: Record<string, unknown>,
    result: Record<string, unknown>,
  ): boolean {
    const policy = node.unknownKeys ?? (this.options.mode === "exact" ? "strict" : "drop");
    if (policy === "drop" && this.trialDepth === 0) return true;
    let fits = true;
    for (const key of Object.keys(source)) {
      if (Object.hasOwn(node.keys, key)) continue;
      // Keys nested under a dropped key count as dropped too.
      if (policy === "drop")
        this.dropped += 1 + countKeys(source[key], (this.keyCounts ??= new Map<unknown, number>()));
      else if (policy === "loose" && !node.values) setKey(result, key, source[key]);
      else if (node.values) {
        if (!fits && this.isDone) break;
        const value = this.visitChild(node.values, source, key, source[key]);
        if (value === FAIL) fits = false;
        else if (value !== undefined) setKey(result, key, value);
      } else {
        fits = false;
        this.report("unknownKey", "Expected only declared keys", [key]);
      }
    }
    return fits;
  }

  private runSteps(steps: readonly CheckOrTransform[], parsed: unknown, isNew: boolean): unknown {
    let value = parsed;
    let fits = true;
    for (const step of steps) {
      if (!fits && (step.kind === "transform" || this.isDone)) break;
      if (step.kind === "transform") {
        value = this.call(step, value, isNew);
        if (value === FAIL) return FAIL;
      } else if (step.kind === "checkAsync") {
        this.effects.push({ kind: "check", path: [...this.path, ...step.path], step, value });
      } else {
        const verdict = this.call(step, value, isNew);
        const message = verdict === FAIL ? undefined : failureMessageOf(step, verdict);
        if (message !== undefined) this.report("custom", message, step.path);
        if (message !== undefined || verdict === FAIL) fits = false;
      }
    }
    return fits ? value : FAIL;
  }

  /**
   * Calls a function that may reject the value by throwing. `isNew` turns off replay, for a value that has
   * changed since the earlier parse.
   */
  private call(callSite: CallSite, value: unknown, isNew = false, run = callSite.run): unknown {
    const result = this.callOrReplay(callSite, isNew, () => {
      try {
        return run(value);
      } catch (error) {
        return new ThrownIssues(error);
      }
    });
    if (!(result instanceof ThrownIssues)) return result;
    for (const { code, message, path } of result.error.issues) this.report(code, message, path);
    return FAIL;
  }

  /** Calls a function and records its result. Anything that it throws is a bug, and is not caught. */
  private callUncaught(callSite: CallSite, value?: unknown, isNew = false): unknown {
    return this.callOrReplay(callSite, isNew, ({ run }) => run(value));
  }

  private callOrReplay(
    callSite: CallSite,
    isNew: boolean,
    call: (callSite: CallSite) => unknown,
  ): unknown {
    const [parent, key] = [this.parent, this.path.at(-1)];
    const earlier = isNew
      ? undefined
      : this.replay?.take(callSite, parent, key, this.issues.length > 0);
    const result = earlier ? earlier.result : call(callSite);
    this.calls = { before: this.calls, callSite, parent, key, result };
    return result;
  }
}

const NONE: readonly never[] = [];
const NO_BEHAVIOUR: Behaviour = {};

const isPromise = (value: unknown): value is Promise<unknown> =>
  Object.prototype.toString.call(value) === "[object Promise]";
