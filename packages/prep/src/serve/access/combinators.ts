import type { Request } from "express";
import { andThen } from "./eventually";
import { scopedTo } from "./identify";
import {
  contextOf,
  granted,
  withCredentialStatus,
  NOT_LOGGED_IN,
  planOf,
  refused,
  ruleFor,
  strictly,
  markAsUnfinishedRule,
  withPlan,
  type Decide,
  type RulePlan,
} from "./rule";
import {
  concurrently,
  inSequence,
  inTurn,
  oneCallerAtATime,
  stagesOf,
  type Kind,
  type Schedule,
} from "./schedules";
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

function combine(name: string, kind: Kind, rules: readonly unknown[], wanted: Schedule): RulePlan {
  if (rules.length === 0) throw new TypeError(`${name}() takes at least one rule.`);
  const plans = rules.map((rule, index) =>
    planOf(rule, `Argument ${String(index + 1)} of ${name}()`),
  );
  const usesResponse = plans.some((plan) => plan.usesResponse);
  const logIns = plans.filter((plan) => plan.identifies).length;
  const careful = usesResponse ? inTurn : logIns > 1 ? oneCallerAtATime : concurrently;
  const schedule = wanted === concurrently ? careful : wanted;
  return {
    usesResponse,
    identifies: logIns > 0,
    decide: schedule(
      kind,
      plans.map(({ decide }) => decide),
    ),
    stages: stagesOf(kind, plans, schedule),
    access: { kind, rules: plans.map(({ access }) => access) },
    returns: plans.flatMap(({ returns }) => returns),
    userFunctions: plans.flatMap(({ userFunctions }) => userFunctions),
    ignoresStrictness: plans.some((plan) => plan.ignoresStrictness),
    lacksCaller: plans.some((plan) => plan.lacksCaller),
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
  schedule: Schedule,
): (...rules: readonly unknown[]) => never {
  return markAsUnfinishedRule(
    (...rules) => ruleFor<never>(combine(name, kind, rules, schedule)),
    `${name}(rule, rule)`,
  );
}

/**
 * Grants when all rules grant, and gives the list of their results. They run concurrently.
 * @example
 * hasAccess: jwtAnd(key)(and(isSelf, isAdmin))
 */
export const and: Every = combinator("and", "and", concurrently);
/**
 * Like `and`, one rule after another, until one refuses.
 * @example
 * hasAccess: jwtAnd(key)(andS(isSelf, isAdmin))
 */
export const andS: Every = combinator("andS", "and", inSequence);
/**
 * Grants when a rule grants, and gives that rule's result. They run concurrently, and `anybody`
 * counts only once the others have refused.
 * @example
 * hasAccess: jwtAnd(key)(or(isSelf, isAdmin))
 */
export const or: Some = combinator("or", "or", concurrently);
/**
 * Like `or`, one rule after another, until one grants.
 * @example
 * hasAccess: jwtAnd(key)(orS(isSelf, isAdmin))
 */
export const orS: Some = combinator("orS", "or", inSequence);

/** Builds `name(...rules)`: `first` identifies the caller, and the rules get its result. */
export function authenticatedBy<Auth>(first: RulePlan, name: string): Authenticated<Auth> {
  const make = (...rules: readonly unknown[]): never => {
    if (rules.length === 0) return ruleFor<never>(first);
    const rest =
      rules.length === 1
        ? planOf(rules[0], `The argument of ${name}()`)
        : combine(name, "and", rules, concurrently);
    // `auth` is undefined only for an anonymous caller under an optional log-in. A rule such as
    // `user?.isAdmin` must then refuse, even on a route without `strictAccess`.
    const authorize: Decide = (req, auth, context) =>
      andThen(
        rest.decide(req, auth, auth === undefined ? strictly(context) : context),
        (decision) => {
          if (decision.kind === "granted")
            return auth === undefined ? NOT_LOGGED_IN : granted(auth);
          return first.stages
            ? withCredentialStatus(decision, auth === undefined ? "absent" : "good")
            : decision;
        },
      );
    const after =
      (start: Decide): Decide =>
      (req: Request, auth, context) =>
        andThen(start(req, auth, context), (known) => {
          if (known.kind !== "granted") return known;
          contextOf(req).noteCaller?.(known.value);
          return authorize(req, known.value, context);
        });
    return ruleFor<never>({
      decide: after(first.decide),
      stages: first.stages && {
        authenticate: first.stages.authenticate,
        authorize: after(first.stages.authorize),
        userFunctions: [...first.stages.userFunctions, ...rest.userFunctions],
      },
      userFunctions: [...first.userFunctions, ...rest.userFunctions],
      access: { kind: "and", rules: [first.access, scopedTo(first.access, rest.access)] },
      returns: [...first.returns, ...rest.returns],
      identifies: true,
      usesResponse: [first, rest].some((plan) => plan.usesResponse),
      ignoresStrictness: [first, rest].some((plan) => plan.ignoresStrictness),
    });
  };
  return markAsUnfinishedRule(make, `${name}(rule), or ${name}(anybody)`);
}

/** A log-in that is a rule as it stands, and that can also be called with further rules. */
export function callableWithRules(plan: RulePlan, name: string): unknown {
  type Call = (...given: unknown[]) => unknown;
  const [rule, withRules] = [ruleFor<Call>(plan), authenticatedBy(plan, name) as Call];
  const isRequest = (given: unknown): boolean =>
    typeof given === "object" && given !== null && "headers" in given;
  return withPlan<Call>((...given) => (isRequest(given[0]) ? rule : withRules)(...given), plan);
}

/**
 * Makes your own `jwtAnd`: the first rule identifies the caller, and the later ones get its result.
 * Any falsy result refuses.
 * @example
 * const sessionAnd = prepareAnd((req) => sessions.get(req.get("x-session")));
 * hasAccess: sessionAnd((_req, session) => session.isAdmin)
 */
export function prepareAnd<Result>(
  authenticate: (req: CheckedRequest) => Result,
): Authenticated<NonNullable<Granted<Result>>> {
  const plan = planOf(authenticate, "The argument of prepareAnd()");
  // A single rule runs strictly: its falsy result is refused just below, so the warning about a
  // falsy grant would be wrong.
  const isSingleRule = plan.access.kind === "rule";
  const truthy =
    (decide: Decide): Decide =>
    (req, auth, context) =>
      andThen(decide(req, auth, isSingleRule ? strictly(context) : context), (decision) =>
        decision.kind === "granted" && !decision.value ? refused() : decision,
      );
  const stages = plan.stages && { ...plan.stages, authorize: truthy(plan.stages.authorize) };
  return authenticatedBy(
    { ...plan, decide: truthy(plan.decide), stages },
    "prepareAnd(authenticate)",
  );
}
markAsUnfinishedRule(prepareAnd, "prepareAnd(authenticate)(rule)");
