import type { LogContext } from "../faults/log";
import { Scrubber } from "../faults/secrets";
import type { EndpointPlan } from "./plan";

const warned = new WeakSet<EndpointPlan>();

/** Warns of a rule that let a caller in with a falsy result, once for each route. */
export function warnOfFalsyGrant(plan: EndpointPlan, context: LogContext): void {
  if (warned.has(plan)) return;
  warned.add(plan);
  const { req, carried, secretQueryKeys } = context;
  const { path = "" } = (req.route ?? {}) as { path?: string | RegExp };
  // The mount path has the request's own values in it.
  const mount = new Scrubber(req, carried, secretQueryKeys).trace(req.baseUrl);
  const title = plan.options.title === undefined ? "" : ` (${JSON.stringify(plan.options.title)})`;
  process.emitWarning(
    `${req.method} ${mount}${String(path)}${title}: an access rule gave a falsy result, which let the caller in. ` +
      "Set strictAccess: true to refuse such callers, or strictAccess: false if this is meant.",
    { code: "PREPKIT_FALSY_GRANT" },
  );
}
