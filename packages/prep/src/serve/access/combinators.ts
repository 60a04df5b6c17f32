import type { Request } from "express";
import { andThen, isThenable, type Eventually } from "./eventually";
import {
  granted,
  planOf,
  refused,
  ruleFor,
  strictly,
  unfinished,
  valueOf,
  type Decide,
  type Decision,
  type RuleContext,
  type RulePlan,
} from "./rule";
import type {
  AllClear,
  Authenticated,
  CheckedRequest,
  Claims,
  Combined,
  Granted,
  ResultOf,
  RuleList,
  StrictlyGranted,
  StrictlyGrantedBy,
} from "./types";

type Kind = "and" | "or";

const isGrant = (decision: Decision): boolean => decision.kind === "granted";
const isLastResort = (decision: Decision): boolean =>
  decision.kind === "granted" && decision.isLastResort === true;
const isFirmGrant = (decision: Decision): boolean => isGrant(decision) && !isLastResort(decision);

function jointGrant(decisions: readonly Decision[]): Decision {
  return {
    kind: "granted",
    value: decisions.map(valueOf),
    isLastResort: decisions.every(isLastResort),
  };
}

/** The decision of rules that have all been heard. A crash that does not become the answer is logged here. */
function conclude(kind: Kind, decisions: readonly Decision[], context: RuleContext): Decision {
  const crash = decisions.find((decision) => decision.kind === "crashed");
  const answer =
    kind === "and"
      ? (crash ?? decisions.find((decision) => !isGrant(decision)) ?? jointGrant(decisions))
      : (decisions.find(isFirmGrant) ??
        decisions.find(isGrant) ??
        crash ??
        decisions.at(-1) ??
        refused());
  for (const decision of decisions) {
    if (decision.kind === "crashed" && decision !== answer) context.log(decision.error);
    if (decision.kind === "refused" && decision.outcome) context.noteRefusal(decision.outcome);
  }
  return answer;
}

function inSequence(kind: Kind, plans: readonly RulePlan[]): Decide {
  return (req, auth, context) => {
    const decisions: Decision[] = [];
    const proceed = (): Eventually<Decision> => {
      const plan = plans[decisions.length];
      const last = decisions.at(-1);
      if (!plan || (last && (last.kind === "granted") === (kind === "or")))
        return conclude(kind, decisions, context);
      return andThen(plan.decide(req, auth, context), (decision) => {
        decisions.push(decision);
        return proceed();
      });
    };
    return proceed();
  };
}

function sideBySide(kind: Kind, plans: readonly RulePlan[]): Decide {
  return (req, auth, context) => {
    const started = plans.map((plan) => plan.decide(req, auth, context));
    if (!started.some(isThenable)) return conclude(kind, started as Decision[], context);
    const all = started.map((one) => Promise.resolve(one));
    const concluded = Promise.all(all).then((decisions) => conclude(kind, decisions, context));
    if (kind === "and") return concluded;
    // The first grant answers, so a slow alternative holds nobody up. Only `anybody` waits for
    // the others, one of which may yet find out who calls.
    return Promise.race(
      all.map((one) => one.then((decision) => (isFirmGrant(decision) ? decision : concluded))),
    );
  };
}

function combine(
  name: string,
  kind: Kind,
  rules: readonly unknown[],
  schedule: typeof inSequence,
): RulePlan {
  if (rules.length === 0) throw new TypeError(`${name}() takes at least one rule.`);
  const plans = rules.map((rule, index) =>
    planOf(rule, `Argument ${String(index + 1)} of ${name}()`),
  );
  return {
    decide: schedule(kind, plans),
    access: { kind, rules: plans.map(({ access }) => access) },
    returns: plans.flatMap(({ returns }) => returns),
    ignoresStrictness: plans.some((plan) => plan.ignoresStrictness),
  };
}

type Every = <
  Req = CheckedRequest,
  Auth = Claims,
  Rules extends RuleList<Req, Auth> = RuleList<Req, Auth>,
>(
  this: AllClear<Rules, never, NoInfer<Req>>,
  ...rules: Rules | RuleList<NoInfer<Req>, NoInfer<Auth>>
) => Combined<
  Rules,
  Req,
  Auth,
  { -readonly [Index in keyof Rules]: Granted<ResultOf<Rules[Index]>> },
  { -readonly [Index in keyof Rules]: StrictlyGranted<ResultOf<Rules[Index]>> }
>;

type Some = <
  Req = CheckedRequest,
  Auth = Claims,
  Rules extends RuleList<Req, Auth> = RuleList<Req, Auth>,
>(
  this: AllClear<Rules, never, NoInfer<Req>>,
  ...rules: Rules | RuleList<NoInfer<Req>, NoInfer<Auth>>
) => Combined<Rules, Req, Auth, Granted<ResultOf<Rules[number]>>, StrictlyGrantedBy<Rules[number]>>;

function combinator(
  name: string,
  kind: Kind,
  schedule: typeof inSequence,
): (...rules: readonly unknown[]) => never {
  return unfinished(
    (...rules) => ruleFor<never>(combine(name, kind, rules, schedule)),
    `${name}(rule, rule)`,
  );
}

/** Grants when all rules grant, and gives the list of their results. They run side by side. */
export const and: Every = combinator("and", "and", sideBySide);
/** Like `and`, one rule after another, until one refuses. */
export const andS: Every = combinator("andS", "and", inSequence);
/**
 * Grants when a rule grants, and gives that rule's result. They run side by side, and `anybody` counts
 * only once the others have refused.
 * @example
 * hasAccess: jwtAnd(key)(or(isSelf, isAdmin))
 */
export const or: Some = combinator("or", "or", sideBySide);
/** Like `or`, one rule after another, until one grants. */
export const orS: Some = combinator("orS", "or", inSequence);

/** Builds `name(...rules)`: `first` finds out who calls, and the rules get its result. */
export function authenticatedBy<Auth>(first: RulePlan, name: string): Authenticated<Auth> {
  const make = (...rules: readonly unknown[]): never => {
    if (rules.length === 0) return ruleFor<never>(first);
    const rest =
      rules.length === 1
        ? planOf(rules[0], `The argument of ${name}()`)
        : combine(name, "and", rules, sideBySide);
    const authorize: Decide = (req, auth, context) =>
      andThen(rest.decide(req, auth, context), (decision) =>
        decision.kind === "granted" ? granted(auth) : decision,
      );
    const after =
      (start: Decide): Decide =>
      (req: Request, auth, context) =>
        andThen(start(req, auth, context), (known) =>
          known.kind === "granted" ? authorize(req, known.value, context) : known,
        );
    return ruleFor<never>({
      decide: after(first.decide),
      stages: first.stages && {
        authenticate: first.stages.authenticate,
        authorize: after(first.stages.authorize),
      },
      access: { kind: "and", rules: [first.access, rest.access] },
      returns: [...first.returns, ...rest.returns],
      ignoresStrictness: [first, rest].some((plan) => plan.ignoresStrictness),
    });
  };
  return unfinished(make, `${name}(rule), or ${name}(anybody)`);
}

/**
 * Makes your own `jwtAnd`: the first rule finds out who calls, and the later ones get its result.
 * Any falsy result refuses.
 * @example
 * const sessionAnd = prepareAnd((req) => sessions.get(req.get("x-session")));
 * hasAccess: sessionAnd((_req, session) => session.isAdmin)
 */
export function prepareAnd<Result>(
  authenticate: (req: CheckedRequest) => Result,
): Authenticated<NonNullable<Granted<Result>>> {
  const plan = planOf(authenticate, "The argument of prepareAnd()");
  // A lone rule's falsy result is refused just below, so there is no grant to warn of.
  const isLone = plan.access.kind === "rule";
  const decide: Decide = (req, auth, context) =>
    andThen(plan.decide(req, auth, isLone ? strictly(context) : context), (decision) =>
      decision.kind === "granted" && !decision.value ? refused() : decision,
    );
  return authenticatedBy({ ...plan, decide }, "prepareAnd(authenticate)");
}
unfinished(prepareAnd, "prepareAnd(authenticate)(rule)");
