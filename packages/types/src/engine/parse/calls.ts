// A user's function must run only once per value, but a value may be parsed twice: to explain why generated
// code rejected it, or to leave out a field that the caller may not send. So each call is recorded, and
// replayed in the second parse.
import type { Cleaner, Node, CheckOrTransform } from "../../definition/node";
import { isPlain } from "../../definition/plain-values";
import { isDate, setKey } from "../../definition/records";
import { finderOf, memoizeByNode } from "../../definition/walk";
import { childrenOf } from "../../definition/children";
import { meansAbsent } from "../constraints/blank";
import { constraintsOf, type Constraint } from "../constraints/constraints";
import { ValidationError } from "../issues/issues";
import { LocationIndex, type Located } from "../unions/location-index";
import { isAmbiguous } from "../unions/plan";

/** One use of a function in one node. Call sites are compared by object identity. */
export interface CallSite {
  readonly run: (value: unknown) => unknown;
}

interface CallSites {
  readonly cleaners: readonly Cleaner[];
  readonly steps: readonly CheckOrTransform[];
  /**
   * The transforms that a default passes through. They are separate call sites, so the result recorded for a
   * withheld value is never replayed for the default.
   */
  readonly defaultSteps: readonly CheckOrTransform[];
  readonly makeDefault: CallSite | undefined;
  readonly makeFallback: CallSite | undefined;
  readonly validate: CallSite | undefined;
  readonly formatCheck: CallSite | undefined;
}

const toCallSite = (run: ((value: never) => unknown) | undefined): CallSite | undefined =>
  run && { run: run as CallSite["run"] };

export const findOmitted: (root: Node) => Node | undefined = finderOf(
  ({ permission }) => permission?.omit,
);

/**
 * Copies a step to make it a call site of its own. A transform around a field that a permission may omit runs
 * again without that field, on the same nested values. It therefore gets a copy, which it is free to mutate.
 */
function isolateStep(step: CheckOrTransform, node: Node): CheckOrTransform {
  const { run, kind } = step;
  return kind === "transform" && childrenOf(node).some(findOmitted)
    ? { ...step, run: (value) => run(copyMutable(value, new Map())) }
    : { ...step };
}

/** Deep-copies mutable arrays, plain objects and dates. They come from user code, so they may have cycles. */
function copyMutable(value: unknown, copies: Map<unknown, object>): unknown {
  if (isDate(value)) return new Date(value.getTime());
  if (!(Array.isArray(value) || isPlain(value)) || Object.isFrozen(value)) return value;
  let copy = copies.get(value);
  if (!copy) {
    copies.set(value, (copy = Array.isArray(value) ? [] : {}));
    for (const [key, part] of Object.entries(value))
      setKey(copy as Record<string, unknown>, key, copyMutable(part, copies));
  }
  return copy;
}

/**
 * Binds a cleaner to the finished node: whether blank text is valid depends on constraints that may be chained
 * after the cleaner.
 */
function bindCleaner(node: Node, cleaner: Cleaner): Cleaner {
  const { run, dropsBlank } = cleaner;
  const orAbsent = (value: unknown): unknown =>
    typeof value === "string" && value.trim() === "" && meansAbsent(node, value)
      ? undefined
      : run(value);
  return { ...cleaner, run: dropsBlank ? orAbsent : run };
}

export const callSitesOf: (node: Node) => CallSites = memoizeByNode((node) => {
  const { behaviour = {} } = node;
  const { cleaners = [], makeDefault, makeFallback, foreign, formatCheck } = behaviour;
  const steps = (behaviour.steps ?? []).map((step) => isolateStep(step, node));
  return {
    cleaners: cleaners.map((cleaner) => bindCleaner(node, cleaner)),
    steps,
    defaultSteps: steps
      .slice(behaviour.stepsBeforeDefault)
      .filter(({ kind }) => kind === "transform")
      .map((step) => ({ ...step })),
    makeDefault: toCallSite(makeDefault && (() => makeDefault())),
    makeFallback: toCallSite(makeFallback && (() => makeFallback())),
    validate: toCallSite(foreign?.validate),
    formatCheck: toCallSite(formatCheck),
  };
});

const callSiteOfUnique = memoizeByNode((node) =>
  toCallSite(constraintsOf(node).find(({ code }) => code === "unique")?.test),
);

/**
 * The call site of a constraint whose result must be recorded: a custom format, or `unique` over items made by
 * users' functions, which a later transform may mutate. Undefined for other constraints.
 */
export function callSiteOfConstraint(node: Node, { test, code }: Constraint): CallSite | undefined {
  if (test === node.behaviour?.formatCheck) return callSitesOf(node).formatCheck;
  return code === "unique" && childrenOf(node).some(findStateful)
    ? callSiteOfUnique(node)
    : undefined;
}

export const withoutFallback: (node: Node) => Node = memoizeByNode((node): Node => ({
  ...node,
  behaviour: { ...node.behaviour, makeFallback: undefined },
}));

/** Whether the node itself calls a user's function, defers work, or has to compare union alternatives. */
export function isStateful(node: Node): boolean {
  const { steps, makeFallback, foreign, formatCheck, cleaners } = node.behaviour ?? {};
  if (node.permission ?? node.computedDefault ?? steps ?? makeFallback ?? foreign ?? formatCheck)
    return true;
  return (
    cleaners?.some(({ pure }) => !pure) === true || (node.type === "oneOf" && isAmbiguous(node))
  );
}

export const findStateful: (root: Node) => Node | undefined = finderOf(isStateful);

/** Whether the result of trying this node is memoized while a union chooses an alternative. */
export const isMemoized = (node: Node): boolean => node.type === "ref" || isStateful(node);

/**
 * Finds a part that may be parsed again or skipped: one with a permission, a fallback or another library's
 * schema, or a union with stateful alternatives.
 */
export const mayReparse: (root: Node) => Node | undefined = finderOf(
  (node) =>
    node.permission ??
    node.behaviour?.makeFallback ??
    node.behaviour?.foreign ??
    (node.type === "oneOf" && findStateful(node)),
);

/**
 * If no part of a schema may be parsed again, every parse reaches its checks in the same order. Checks that
 * pass are then counted instead of recorded, and the count is stored as the result of a call to this
 * placeholder.
 */
export const PASSED_CHECKS: CallSite = { run: () => true };

/** A recorded call, linked to the calls before it. */
export interface Call extends Located {
  readonly before: Call | undefined;
  readonly callSite: CallSite;
  readonly result: unknown;
}

/** The result of a call that threw a `ValidationError`. */
export class ThrownIssues {
  readonly error: ValidationError;

  /** Rethrows any other error: that is a bug, not an invalid value. */
  constructor(error: unknown) {
    if (!(error instanceof ValidationError)) throw error;
    this.error = error;
  }
}

/** Replays the calls recorded by an earlier parse, each at most once. */
export class Replay {
  private readonly index = new LocationIndex<Call>();
  private passed = 0;

  constructor(last: Call) {
    const calls: Call[] = [];
    for (let call: Call | undefined = last; call; call = call.before) {
      if (call.callSite === PASSED_CHECKS) this.passed = call.result as number;
      else calls.push(call);
    }
    for (const call of calls.reverse()) this.index.add(call);
  }

  /**
   * Removes and returns the recorded call for this call site and location. Checks that were only counted all
   * ran before the first issue, so the remaining count is ignored once `hasIssue` is true.
   */
  take(
    callSite: CallSite,
    parent: unknown,
    key: unknown,
    hasIssue: boolean,
  ): Pick<Call, "result"> | undefined {
    if (this.passed > 0 && !hasIssue && (callSite as CheckOrTransform).kind === "check") {
      this.passed--;
      return { result: true };
    }
    const candidates = this.index.candidatesAt(parent, key);
    const at = candidates.findIndex(
      (one) => one.callSite === callSite && one.parent === parent && one.key === key,
    );
    return at < 0 ? undefined : candidates.splice(at, 1)[0];
  }
}

/**
 * The message for a check's result, or undefined if it passed. Only `true` passes; a non-empty string is the
 * message.
 */
export function failureMessageOf(step: { message: string }, verdict: unknown): string | undefined {
  if (verdict === true) return undefined;
  if (typeof (verdict as PromiseLike<unknown> | null | undefined)?.then === "function") {
    Promise.resolve(verdict).catch(() => undefined);
    throw new TypeError("A check() returned a promise. Use checkAsync() and parseAsync().");
  }
  return typeof verdict === "string" && verdict !== "" ? verdict : step.message;
}
