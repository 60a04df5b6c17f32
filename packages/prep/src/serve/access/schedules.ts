import { andThen, isThenable, type Eventually } from "./eventually";
import {
  contextOf,
  granted,
  refused,
  strictly,
  valueOf,
  type Decide,
  type Decision,
  type RuleContext,
  type RulePlan,
} from "./rule";

export type Kind = "and" | "or";

const isGrant = (decision: Decision): boolean => decision.kind === "granted";
const isLastResort = (decision: Decision): boolean =>
  decision.kind === "granted" && decision.isLastResort === true;
const isDefiniteGrant = (decision: Decision): boolean =>
  isGrant(decision) && !isLastResort(decision);

const isOptional = (decision: Decision | undefined): boolean =>
  decision?.kind === "granted" && decision.isOptional === true;
const credentialStatusOf = (decision: Decision | undefined): string | undefined =>
  decision?.kind === "refused" ? decision.credential : undefined;

/**
 * Chooses the decision of an `or`. A refusal of a credential that was sent is more useful than
 * "credential absent", so it is preferred.
 */
function bestOf(decisions: readonly Decision[], crash: Decision | undefined): Decision {
  const last = decisions.at(-1) ?? refused();
  const withStatus = (status: string): Decision | undefined =>
    decisions.find((one) => credentialStatusOf(one) === status);
  const grant =
    decisions.find(isDefiniteGrant) ?? decisions.find((one) => isGrant(one) && !isOptional(one));
  if (grant) return grant;
  if (crash) return crash;
  const optional = decisions.find(isOptional);
  if (optional) return withStatus("bad") ?? optional;
  return credentialStatusOf(last) === "absent"
    ? (withStatus("bad") ?? withStatus("good") ?? last)
    : last;
}

function jointGrant(decisions: readonly Decision[]): Decision {
  return {
    kind: "granted",
    value: decisions.map(valueOf),
    isLastResort: decisions.every(isLastResort),
    isOptional: decisions.every(isLastResort) && decisions.some(isOptional),
  };
}

/**
 * Combines the decisions of the rules that have run. A crash that does not become the answer is
 * logged here.
 */
function conclude(kind: Kind, decisions: readonly Decision[], context: RuleContext): Decision {
  const crash = decisions.find((decision) => decision.kind === "crashed");
  const answer =
    kind === "and"
      ? (crash ?? decisions.find((decision) => !isGrant(decision)) ?? jointGrant(decisions))
      : bestOf(decisions, crash);
  for (const decision of decisions) {
    if (decision.kind === "crashed" && decision !== answer) context.log(decision.error);
    if (decision.kind === "refused" && decision.outcome) context.noteRefusal(decision.outcome);
  }
  return answer;
}

/** Combines rules into one. */
export type Schedule = (kind: Kind, rules: readonly Decide[]) => Decide;

/** One rule after another. An `or` ends at the first grant that `isFinal`. */
function oneByOne(
  kind: Kind,
  rules: readonly Decide[],
  isFinal: (decision: Decision) => boolean,
): Decide {
  return (req, auth, context) => {
    const decisions: Decision[] = [];
    const proceed = (): Eventually<Decision> => {
      const decide = rules[decisions.length];
      const last = decisions.at(-1);
      const isSettled = last && (kind === "or" ? isFinal(last) : !isGrant(last));
      if (!decide || isSettled) return conclude(kind, decisions, context);
      return andThen(decide(req, auth, context), (decision) => {
        decisions.push(decision);
        return proceed();
      });
    };
    return proceed();
  };
}

export const inSequence: Schedule = (kind, rules) =>
  oneByOne(kind, rules, (decision) => isGrant(decision) && !isOptional(decision));

/** Decides as `concurrently` does, for rules that cannot run at the same time. */
export const inTurn: Schedule = (kind, rules) => oneByOne(kind, rules, isDefiniteGrant);

export function concurrently(kind: Kind, rules: readonly Decide[]): Decide {
  return (req, auth, context) => {
    const started = rules.map((decide) => decide(req, auth, context));
    if (!started.some(isThenable)) return conclude(kind, started as Decision[], context);
    const all = started.map((one) => Promise.resolve(one));
    const concluded = Promise.all(all).then((decisions) => conclude(kind, decisions, context));
    if (kind === "and") return concluded;
    // The first grant wins, so a slow alternative delays no request. Only an anonymous grant, such
    // as that of `anybody`, waits for the other rules, since one of them may still identify the
    // caller.
    return Promise.race(
      all.map((one) => one.then((decision) => (isDefiniteGrant(decision) ? decision : concluded))),
    );
  };
}

/** For several log-ins. They run concurrently, unless a resource or a limit has to know whose turn it is. */
export const oneCallerAtATime: Schedule = (kind, rules) => {
  const [careful, fast] = [inTurn(kind, rules), concurrently(kind, rules)];
  return (req, auth, context) => (contextOf(req).tracksCaller ? careful : fast)(req, auth, context);
};

/**
 * Combines the rules' `authenticate` and `authorize` stages, if every rule has them, so that a
 * caller who fails authentication is refused before the body is read. The combined `authenticate`
 * passes `authorize` a memoized function for each rule's own `authenticate`, which therefore runs
 * at most once, and only when needed.
 */
export function stagesOf(
  kind: Kind,
  plans: readonly RulePlan[],
  schedule: Schedule,
): RulePlan["stages"] {
  const all = plans.flatMap(({ stages }) => stages ?? []);
  if (all.length < plans.length) return undefined;
  return {
    // `authorize` may call any of them, because it runs each `authenticate` that has not been
    // needed yet.
    userFunctions: plans.flatMap(({ userFunctions }) => userFunctions),
    authenticate(req, auth, context) {
      const authenticators = all.map(({ authenticate }): Decide => {
        let decision: Eventually<Decision> | undefined;
        return () => (decision ??= authenticate(req, auth, context));
      });
      // Log crashes only if nothing grants. After a grant, `authorize` sees the same crashes and
      // logs them.
      const crashes: unknown[] = [];
      const quiet = { ...strictly(context), log: (error: unknown) => crashes.push(error) };
      return andThen(schedule(kind, authenticators)(req, auth, quiet), (decision) => {
        if (decision.kind === "granted") return granted(authenticators);
        for (const error of crashes) context.log(error);
        return decision;
      });
    },
    authorize(req, authenticators, context) {
      const authorizers = (authenticators as Decide[]).map(
        (first, index): Decide =>
          () =>
            andThen(first(req, undefined, context), (known) =>
              known.kind === "granted"
                ? (all[index]?.authorize(req, known.value, context) ?? known)
                : known,
            ),
      );
      return schedule(kind, authorizers)(req, undefined, context);
    },
  };
}
