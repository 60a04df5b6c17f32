import { andThen, isThenable, type Eventually } from "./eventually";
import {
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
const isFirmGrant = (decision: Decision): boolean => isGrant(decision) && !isLastResort(decision);

const isOptional = (decision: Decision | undefined): boolean =>
  decision?.kind === "granted" && decision.isOptional === true;
const credentialStatusOf = (decision: Decision | undefined): string | undefined =>
  decision?.kind === "refused" ? decision.credential : undefined;

/** The answer of alternatives. What is wrong with a credential that was sent says more than that another is absent. */
function bestOf(decisions: readonly Decision[], crash: Decision | undefined): Decision {
  const last = decisions.at(-1) ?? refused();
  const withStatus = (verdict: string): Decision | undefined =>
    decisions.find((one) => credentialStatusOf(one) === verdict);
  const grant =
    decisions.find(isFirmGrant) ?? decisions.find((one) => isGrant(one) && !isOptional(one));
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

/** The decision of rules that have all been heard. A crash that does not become the answer is logged here. */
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

export function inSequence(kind: Kind, rules: readonly Decide[]): Decide {
  return (req, auth, context) => {
    const decisions: Decision[] = [];
    const proceed = (): Eventually<Decision> => {
      const decide = rules[decisions.length];
      const last = decisions.at(-1);
      const isSettled =
        last && (kind === "or" ? isGrant(last) && !isOptional(last) : !isGrant(last));
      if (!decide || isSettled) return conclude(kind, decisions, context);
      return andThen(decide(req, auth, context), (decision) => {
        decisions.push(decision);
        return proceed();
      });
    };
    return proceed();
  };
}

export function concurrently(kind: Kind, rules: readonly Decide[]): Decide {
  return (req, auth, context) => {
    const started = rules.map((decide) => decide(req, auth, context));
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

/**
 * Where every rule has a first stage, a caller whom those refuse is refused before the body is read. The
 * second stage is handed the function for each first one, which runs once, and only when it is needed.
 */
export function stagesOf(
  kind: Kind,
  plans: readonly RulePlan[],
  schedule: typeof inSequence,
): RulePlan["stages"] {
  const all = plans.flatMap(({ stages }) => stages ?? []);
  if (all.length < plans.length) return undefined;
  return {
    // A first stage that the decision did not need yet runs within the second.
    userFunctions: plans.flatMap(({ userFunctions }) => userFunctions),
    authenticate(req, auth, context) {
      const firsts = all.map(({ authenticate }): Decide => {
        let decision: Eventually<Decision> | undefined;
        return () => (decision ??= authenticate(req, auth, context));
      });
      // After a grant, the second stage hears the same crashes again.
      const crashes: unknown[] = [];
      const quiet = { ...strictly(context), log: (error: unknown) => crashes.push(error) };
      return andThen(schedule(kind, firsts)(req, auth, quiet), (decision) => {
        if (decision.kind === "granted") return granted(firsts);
        for (const error of crashes) context.log(error);
        return decision;
      });
    },
    authorize(req, firsts, context) {
      const seconds = (firsts as Decide[]).map(
        (first, index): Decide =>
          () =>
            andThen(first(req, undefined, context), (known) =>
              known.kind === "granted"
                ? (all[index]?.authorize(req, known.value, context) ?? known)
                : known,
            ),
      );
      return schedule(kind, seconds)(req, undefined, context);
    },
  };
}
