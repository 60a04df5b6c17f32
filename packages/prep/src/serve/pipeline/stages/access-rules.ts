import type { Request } from "express";
import type { Eventually } from "../../access/eventually";
import type { Decision } from "../../access/rule";
import { forbidden } from "../../outcomes/built-in";
import { viewOf } from "../../request/request-view";
import { applyDecision } from "../decisions";
import type { RequestState } from "../request-state";
import type { RouteContext } from "../route-context";
import type { Stage, StageResult } from "../stage";
import { finishInput } from "./async-input";

/** Asks the rules that the log-in stage has not run. */
export function decideAccess(
  state: RequestState,
  req: Request,
  context: RouteContext,
): Eventually<Decision> {
  const { rule } = state.plan;
  return (rule.stages?.authorize ?? rule.decide)(req, state.auth, context);
}

/**
 * An asynchronous schema may look things up, so it should not run for a caller who is refused. But it
 * also gives the value. So a rule that reads such a part is stopped, and asked again once the part is
 * checked. From then on, the route checks that part first.
 */
async function decideBeforeInput(state: RequestState, context: RouteContext): Promise<StageResult> {
  const waiting = [...(state.input.waiting?.keys() ?? [])];
  const view = viewOf(state.req, (part, own) => {
    const plan = waiting.find((one) => one.part === part);
    if (!plan) return own();
    plan.awaited = "early";
    throw forbidden.create();
  });
  const decision = await decideAccess(state, view, context);
  if (waiting.every(({ awaited }) => awaited === "late"))
    return (await applyDecision(state, decision)) ?? finishInput(state);
  return (
    (await finishInput(state)) ?? applyDecision(state, decideAccess(state, state.req, context))
  );
}

/** Runs the rules of `hasAccess` that the log-in stage has not run. They see the checked input. */
export const accessRules: Stage = {
  name: "access rules",
  run: (state, { context }) =>
    state.input.waiting
      ? decideBeforeInput(state, context)
      : applyDecision(state, decideAccess(state, state.req, context)),
};
