import type { Access } from "@prepkit/types/internal/api";
import { isObserved } from "../../compat/express/from-handler";
import { isPublic } from "../../derive/access-text";
import { Scrubber } from "../../serve/faults/secrets";
import type { RouteContext } from "../../serve/pipeline/route-context";
import { match } from "../use-checks";
import type { Finding } from "./options";
import type { ProbeResult } from "./probe";
import type { Target } from "./target";

export type Fault = Pick<Finding, "kind" | "message">;

export interface Attempt {
  readonly isFaulty: boolean;
  readonly isAnonymous: boolean;
}

export const reachedHandler = ({ plan }: Target, { context }: ProbeResult): boolean =>
  context?.plan === plan && context.state.hasReached("handler");

/**
 * Whether an anonymous caller may get in by design: the route is public, or its log-in is optional
 * and its other rules decide.
 */
const allowsAnonymous = (access: Access): boolean =>
  isPublic(access) ||
  ("rules" in access && access.rules.some((rule) => "rules" in rule && allowsAnonymous(rule)));

/** What was thrown and where, with no credential in it. */
function causeOf(context: RouteContext | undefined): string {
  if (!context?.state.fault) return "";
  const { error } = context.state.fault;
  const { stack } = Object(error) as Partial<Error>;
  const lines = (
    stack ?? `Thrown: ${typeof error === "string" ? error : "a value that is no Error"}`
  ).split("\n");
  const place = lines.find(
    (line) => /^\s+at /.test(line) && !/node_modules|node:|<anonymous>\)/.test(line),
  );
  const text = [lines[0]?.slice(0, 500), place?.trim()].filter(Boolean).join(", ");
  return ` ${new Scrubber(context.req, context.carried, context.secretQueryKeys).trace(text)}`;
}

/** What is wrong with the outcome of a request, if anything. */
export function judge(
  target: Target,
  outcome: ProbeResult,
  { isFaulty, isAnonymous }: Attempt,
): Fault | undefined {
  const [{ plan }, { answer, context, isLate }] = [target, outcome];
  if (context?.state.fault || (!answer && !isLate))
    return {
      kind: "crash",
      message: `It crashed${answer ? ` with ${String(answer.status)}` : ", and cut the connection"}.${causeOf(context)}`,
    };
  if (!answer) return { kind: "hang", message: "It did not finish its answer in time." };
  const { status } = answer;
  // An earlier route took the request, or the path did not match this route's pattern. Either way,
  // this route was not tested.
  if (context ? context.plan !== plan : status === 404) return undefined;
  const isAdmitted = reachedHandler(target, outcome) || status < 300;
  // An observed route leaves a faulty request to its handler, which may refuse it in any way.
  const isLeftToHandler = isFaulty && isObserved(plan);
  if (isFaulty && isAdmitted && !isLeftToHandler)
    return {
      kind: "accepted",
      message: `It accepted a faulty request, and answered ${String(status)}.`,
    };
  if (isAnonymous && isAdmitted && !allowsAnonymous(plan.rule.access))
    return {
      kind: "unprotected",
      message: `It let in a caller with no credentials, and answered ${String(status)}. If that is meant, make its log-in optional, or its rule anybody.`,
    };
  // A body parser that runs before the endpoint may refuse a faulty request with an error that the
  // route does not declare.
  if (isFaulty && (!context || isLeftToHandler) && status < 500) return undefined;
  try {
    match(context ? "It" : "Middleware before it", plan, answer);
    return undefined;
  } catch (error) {
    return { kind: status === 500 ? "crash" : "undeclared", message: (error as Error).message };
  }
}
