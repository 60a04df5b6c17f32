// A user's function runs once per value, though a value may be read twice: to explain why generated code
// refused it, or without a field that the caller may not send. So each call is noted, and later replayed.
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

/** One use of a function in one node. It is known by its identity. */
export interface CallSite {
  readonly run: (value: unknown) => unknown;
}

interface CallSites {
  readonly cleaners: readonly Cleaner[];
  readonly steps: readonly CheckOrTransform[];
  /** The transforms through which a default passes. They are sites of their own, so that a withheld value never stands in for it. */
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

/** A step around a field that may be dropped runs again without it, on the same parts. So it gets copies to change. */
function isolated(step: CheckOrTransform, node: Node): CheckOrTransform {
  const { run, kind } = step;
  return kind === "transform" && childrenOf(node).some(findOmitted)
    ? { ...step, run: (value) => run(copyParts(value, new Map())) }
    : { ...step };
}

/** Copies the lists, plain objects and dates that could be changed. They are a user's, and may have cycles. */
function copyParts(value: unknown, copies: Map<unknown, object>): unknown {
  if (isDate(value)) return new Date(value.getTime());
  if (!(Array.isArray(value) || isPlain(value)) || Object.isFrozen(value)) return value;
  let copy = copies.get(value);
  if (!copy) {
    copies.set(value, (copy = Array.isArray(value) ? [] : {}));
    for (const [key, part] of Object.entries(value))
      setKey(copy as Record<string, unknown>, key, copyParts(part, copies));
  }
  return copy;
}

/** Whether a node can hold blank text depends on constraints that may be chained after the cleaner. */
function boundTo(node: Node, cleaner: Cleaner): Cleaner {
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
  const steps = (behaviour.steps ?? []).map((step) => isolated(step, node));
  return {
    cleaners: cleaners.map((cleaner) => boundTo(node, cleaner)),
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
 * The site of a constraint whose verdict is noted: a user's format, or `unique` over what users' functions
 * made, which a later transform may change in place.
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

/** Whether the node itself calls a user's function, leaves work for later, or weighs alternatives against each other. */
export function isStateful(node: Node): boolean {
  const { steps, makeFallback, foreign, formatCheck, cleaners } = node.behaviour ?? {};
  if (node.permission ?? node.computedDefault ?? steps ?? makeFallback ?? foreign ?? formatCheck)
    return true;
  return (
    cleaners?.some(({ pure }) => !pure) === true || (node.type === "oneOf" && isAmbiguous(node))
  );
}

export const findStateful: (root: Node) => Node | undefined = finderOf(isStateful);

/** Whether a union remembers what came of the node. */
export const isRemembered = (node: Node): boolean => node.type === "ref" || isStateful(node);

/** A part that can be read more than once, or passed over: by a second reading, on trial, or in a union. */
export const mayReparse: (root: Node) => Node | undefined = finderOf(
  (node) =>
    node.permission ??
    node.behaviour?.makeFallback ??
    node.behaviour?.foreign ??
    (node.type === "oneOf" && findStateful(node)),
);

/**
 * With no detour, every reading comes to the checks in the same order. Those that passed are then only
 * counted, and a call of this site has their number as its result.
 */
export const PASSED_CHECKS: CallSite = { run: () => true };

/** A call that was made, and the ones before it. */
export interface Call extends Located {
  readonly before: Call | undefined;
  readonly site: CallSite;
  readonly result: unknown;
}

/** The result of a call that threw a `ValidationError`. */
export class ThrownIssues {
  readonly error: ValidationError;

  /** Any other error is a fault, and goes on its way. */
  constructor(error: unknown) {
    if (!(error instanceof ValidationError)) throw error;
    this.error = error;
  }
}

/** Hands out the calls of an earlier reading, each once. */
export class Replay {
  private readonly index = new LocationIndex<Call>();
  private passed = 0;

  constructor(last: Call) {
    const calls: Call[] = [];
    for (let call: Call | undefined = last; call; call = call.before) {
      if (call.site === PASSED_CHECKS) this.passed = call.result as number;
      else calls.push(call);
    }
    for (const call of calls.reverse()) this.index.add(call);
  }

  /** The counted checks all came before the first issue. With `hasIssue`, any that are left belong to nothing. */
  take(
    site: CallSite,
    parent: unknown,
    key: unknown,
    hasIssue: boolean,
  ): Pick<Call, "result"> | undefined {
    if (this.passed > 0 && !hasIssue && (site as CheckOrTransform).kind === "check") {
      this.passed--;
      return { result: true };
    }
    const near = this.index.near(parent, key);
    const at = near.findIndex(
      (one) => one.site === site && one.parent === parent && one.key === key,
    );
    return at < 0 ? undefined : near.splice(at, 1)[0];
  }
}

/** The message for a check's verdict, unless it passed. Only `true` passes; text is the message. */
export function failureMessageOf(step: { message: string }, verdict: unknown): string | undefined {
  if (verdict === true) return undefined;
  if (typeof (verdict as PromiseLike<unknown> | null | undefined)?.then === "function") {
    Promise.resolve(verdict).catch(() => undefined);
    throw new TypeError("A check() returned a promise. Use checkAsync() and parseAsync().");
  }
  return typeof verdict === "string" && verdict !== "" ? verdict : step.message;
}
