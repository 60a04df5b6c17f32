import type { SecurityScheme } from "@prepkit/types";
import { readBrand, setBrand } from "@prepkit/types/internal";
import type { Access } from "@prepkit/types/internal/api";
import type { Request } from "express";
import { fromAppartsOutcome } from "../../compat/apparts/outcomes";
import { appartsRuleDocs } from "../../compat/apparts/returns";
import { forbidden } from "../outcomes/built-in";
import type { Declared } from "../outcomes/declarations";
import { isOutcome, type Outcome } from "../outcomes/outcomes";
import { andThen, isThenable, type Eventually } from "./eventually";

type CredentialStatus = "absent" | "bad" | "good";

export type Decision =
  | {
      readonly kind: "granted";
      readonly value: unknown;
      /** Marks a grant that knows nothing of the caller, such as that of `anybody`. */
      readonly isLastResort?: boolean;
      /** Marks the grant of an optional log-in, which holds only for a caller who sent no credential. */
      readonly isOptional?: boolean;
      /** When the credential expires, in milliseconds. */
      readonly expiresAt?: number | undefined;
    }
  /**
   * No outcome means the generic 403. A log-in rule also reports whether the credential was absent,
   * bad or good.
   */
  | { readonly kind: "refused"; readonly outcome?: Outcome; readonly credential?: CredentialStatus }
  | { readonly kind: "crashed"; readonly error: unknown };

/** What rules need of the route whose request they decide. */
export interface RuleContext {
  /** Logs a rule's error that does not become the response. */
  log(error: unknown): void;
  /** Whether a falsy result of a user's rule grants. */
  grantsFalsy(): boolean;
  /** Called with each refusal, even one that is not sent, because a 401 lists the challenges of all rules. */
  noteRefusal(outcome: Outcome): void;
  /**
   * Called with the location of an API key that a rule has read, to keep the key out of logs. The
   * route's plan may not list that rule.
   */
  noteKey?(scheme: SecurityScheme): void;
  /** Called with a log-in's result before further rules run, for the resources that those may open. */
  noteCaller?(caller: unknown, expiresAt?: number): void;
  /** Whether anything reads the noted caller. Log-ins then take turns, so that it is always the present one's. */
  readonly tracksCaller?: boolean;
}

/** The key under which a request holds its context, for rules that a user's rule calls as functions. */
export const CONTEXT: unique symbol = Symbol.for("prepkit.context");

/** The context for rules whose falsy results refuse, whatever the route says. */
export function strictly(context: RuleContext): RuleContext {
  return {
    log: context.log.bind(context),
    noteRefusal: context.noteRefusal.bind(context),
    grantsFalsy: () => false,
  };
}

/** Never throws or rejects, and makes no promise unless a rule does. */
export type Decide = (req: Request, auth: unknown, context: RuleContext) => Eventually<Decision>;

/** A rule as the pipeline and the docs see it. */
export interface RulePlan {
  readonly decide: Decide;
  /** The same decision in two halves. The first needs only the headers, so it runs before the body is read. */
  readonly stages?: {
    readonly authenticate: Decide;
    readonly authorize: Decide;
    /** Those of the plan's `userFunctions` that the second half calls. */
    readonly userFunctions: readonly unknown[];
  };
  /** The user's functions to which `decide` hands the request. */
  readonly userFunctions: readonly unknown[];
  readonly access: Access;
  readonly returns: readonly Declared[];
  /**
   * Whether it includes a rule made by another loaded copy of prepkit's first release, which
   * ignores `strictAccess`.
   */
  readonly ignoresStrictness?: boolean | undefined;
  /** Whether it includes a `scopes()` rule that is not inside a log-in rule. */
  readonly lacksCaller?: boolean;
  /** Whether it writes to the response, so that no other rule and no handler may run at the same time. */
  readonly usesResponse?: boolean;
  /** Whether it includes a log-in, which notes its caller. */
  readonly identifies?: boolean;
}

const PLAN = Symbol.for("prepkit.rule.withContext");
/**
 * The key under which prepkit's first release stores a rule's plan. That release's `RuleContext`
 * has only `log`.
 */
const LEGACY_PLAN = Symbol.for("prepkit.rule");
const UNFINISHED = Symbol.for("prepkit.unfinishedRule");

export const granted = (value: unknown): Decision => ({ kind: "granted", value });
/** The grant for an anonymous caller. */
export const ANONYMOUS: Decision = { kind: "granted", value: undefined, isLastResort: true };
export const refused = (outcome?: Outcome): Decision => ({ kind: "refused", outcome });
/** The grant of an optional log-in that found no credential. */
export const NOT_LOGGED_IN: Decision = {
  kind: "granted",
  value: undefined,
  isLastResort: true,
  isOptional: true,
};

/** Records on a refusal whether the credential was absent, bad or good. */
export const withCredentialStatus = (decision: Decision, credential: CredentialStatus): Decision =>
  decision.kind === "refused" ? { ...decision, credential } : decision;

export function fromThrown(thrown: unknown): Decision {
  try {
    const outcome = fromAppartsOutcome(thrown);
    return isOutcome(outcome) ? refused(outcome) : { kind: "crashed", error: thrown };
  } catch (error) {
    return { kind: "crashed", error };
  }
}

function fromResult(given: unknown): Decision {
  const result = fromAppartsOutcome(given);
  if (result === false) return refused();
  if (typeof result === "function")
    return fromThrown(
      new TypeError("An access rule returned a function. Call it, or pass it as the rule."),
    );
  return isOutcome(result) || Object.prototype.toString.call(result) === "[object Error]"
    ? fromThrown(result)
    : granted(result);
}

/** Runs a user's function, and converts its result or its exception to a `Decision`. */
export function runUserRule(
  run: (req: Request, auth: unknown) => unknown,
  req: Request,
  auth: unknown,
): Eventually<Decision> {
  try {
    const result = run(req, auth);
    return isThenable(result)
      ? Promise.resolve(result).then(fromResult).catch(fromThrown)
      : fromResult(result);
  } catch (thrown) {
    return fromThrown(thrown);
  }
}

export function planOf(rule: unknown, what: string): RulePlan {
  const usage = readBrand(rule, UNFINISHED) as string | undefined;
  if (usage) throw new TypeError(`${what} is not a finished rule. Write ${usage}.`);
  if (typeof rule !== "function")
    throw new TypeError(`${what} must be a function, such as anybody or validJwt(key).`);
  const run = rule as (req: Request, auth: unknown) => unknown;
  const first = readBrand(rule, LEGACY_PLAN) as RulePlan | undefined;
  const plan =
    (readBrand(rule, PLAN) as RulePlan | undefined) ??
    (first && { ...first, ignoresStrictness: true });
  // The plan of a rule from a loaded copy of an earlier release does not list its functions.
  if (plan && !Object.hasOwn(plan, "userFunctions")) {
    const userFunctions = [rule];
    return { ...plan, userFunctions, stages: plan.stages && { ...plan.stages, userFunctions } };
  }
  if (plan) return plan;
  const { returns, ...docs } = appartsRuleDocs(rule);
  return {
    decide: (req, auth, context) =>
      andThen(runUserRule(run, req, auth), (decision) =>
        decision.kind === "granted" && !decision.value && !context.grantsFalsy()
          ? refused()
          : decision,
      ),
    access: { kind: "rule", ...docs },
    returns: [...returns, forbidden.declared],
    userFunctions: [rule],
  };
}

/** The user's functions that see the checked input, when this is a route's whole rule. */
export const inputReadersOf = (plan: RulePlan): readonly unknown[] =>
  (plan.stages ?? plan).userFunctions;

/**
 * Marks a function that is not itself a rule, such as a rule factory, so that passing it as one
 * fails at set-up. `usage` is the correct call, for the error message.
 */
export function markAsUnfinishedRule<Maker extends object>(maker: Maker, usage: string): Maker {
  return setBrand(maker, UNFINISHED, usage);
}

export function withPlan<Rule extends object>(rule: Rule, plan: RulePlan): Rule {
  const withContext =
    (decide: Decide): Decide =>
    (req, auth, given) =>
      decide(req, auth, { ...OUTSIDE_ROUTES, log: given.log.bind(given) });
  const { decide, stages } = plan;
  return setBrand(setBrand(rule, PLAN, plan), LEGACY_PLAN, {
    ...plan,
    decide: withContext(decide),
    stages: stages && {
      authenticate: withContext(stages.authenticate),
      authorize: withContext(stages.authorize),
    },
  });
}

const OUTSIDE_ROUTES: RuleContext = {
  grantsFalsy: () => true,
  noteRefusal: () => undefined,
  log(error) {
    // Without a request's secrets to remove, only the error's kind is safe to print.
    console.error(
      `An access rule crashed with ${error instanceof Error ? error.name : "a value that is not an Error"}.`,
    );
  },
};

export const contextOf = (req: unknown): RuleContext =>
  (readBrand(req, CONTEXT) as RuleContext | undefined) ?? OUTSIDE_ROUTES;

/** Memoizes a decision for each request, however often the route's rules ask for it. */
export function oncePerRequest(decide: Decide): Decide {
  const made = new WeakMap<RuleContext, Eventually<Decision>>();
  return (req, auth, context) => {
    const route = contextOf(req);
    const decision = made.get(route) ?? decide(req, auth, context);
    if (route !== OUTSIDE_ROUTES) made.set(route, decision);
    return decision;
  };
}

/** Tells the route whom a log-in has found. */
export function notingCaller(decide: Decide): Decide {
  const note = (req: Request, decision: Decision): Decision => {
    if (decision.kind === "granted" && decision.value !== undefined)
      contextOf(req).noteCaller?.(decision.value, decision.expiresAt);
    return decision;
  };
  return (req, auth, context) => {
    const decision = decide(req, auth, context);
    return isThenable(decision) ? decision.then(note.bind(undefined, req)) : note(req, decision);
  };
}

/** Returns a grant's value. Throws the outcome of a refusal, or the error of a crash. */
export function valueOf(decision: Decision): unknown {
  if (decision.kind === "granted") return decision.value;
  throw decision.kind === "crashed" ? decision.error : (decision.outcome ?? forbidden.create());
}

/** The public form of a plan: a function that resolves when it grants, and rejects otherwise. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- the caller's signature types the rule
export function ruleFor<Rule>(plan: RulePlan): Rule {
  const rule = async (req: Request, auth: unknown): Promise<unknown> => {
    return valueOf(await plan.decide(req, auth, contextOf(req)));
  };
  return withPlan(rule, plan) as Rule;
}
