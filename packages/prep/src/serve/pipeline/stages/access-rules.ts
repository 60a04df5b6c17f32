import type { Request } from "express";
import type { Eventually } from "../../access/eventually";
import type { Decision } from "../../access/rule";
import { applyDecision } from "../decisions";
import type { RequestState } from "../request-state";
import type { RouteContext } from "../route-context";
import type { Stage } from "../stage";

/** Asks the rules that the log-in stage has not run. */
export function decideAccess(
  state: RequestState,
  req: Request,
  context: RouteContext,
): Eventually<Decision> {
  const { rule } = state.plan;
  return (rule.stages?.authorize ?? rule.decide)(req, state.auth, context);
}

/** Runs the rules of `hasAccess` that the log-in stage has not run. They see the checked input. */
export const accessRules: Stage = {
  name: "access rules",
  run: (state, { context }) => applyDecision(state, decideAccess(state, state.req, context)),
};
