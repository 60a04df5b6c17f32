import { countRequest, tooManyDeclared } from "../../limits/rate-limit";
import type { Stage } from "../stage";

/** Counts the request against the route's limit, once the caller is known and before the body is read. */
export const rateLimit: Stage = {
  name: "rate limit",
  isNeeded: ({ options }) => Boolean(options.rateLimit),
  declares: [tooManyDeclared],
  run: ({ plan: { options }, req, res }, { context }) =>
    options.rateLimit ? countRequest(options.rateLimit, req, res, context.caller) : undefined,
};
