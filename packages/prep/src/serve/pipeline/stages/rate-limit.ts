import { countRequest, tooManyDeclared } from "../../limits/rate-limit";
import type { RouteFacts, Stage } from "../stage";

/** Whether the key reads a caller that only the access rules can give, since they may need the input. */
const waitsForRules = ({ options: { rateLimit }, rule }: RouteFacts): boolean =>
  !rule.stages &&
  rule.access.kind !== "anybody" &&
  rateLimit !== false &&
  (rateLimit?.key?.length ?? 0) > 1;

/** Counts the request against the route's limit, once the caller is known and before the body is read. */
export const rateLimit: Stage = {
  name: "rate limit",
  isNeeded: (route) => Boolean(route.options.rateLimit) && !waitsForRules(route),
  declares: [tooManyDeclared],
  run: ({ plan: { options }, req, res }, { context }) =>
    options.rateLimit ? countRequest(options.rateLimit, req, res, context.caller) : undefined,
};

export const lateRateLimit: Stage = {
  ...rateLimit,
  name: "late rate limit",
  isNeeded: waitsForRules,
};
