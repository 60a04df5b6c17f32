import { applyDecision } from "../decisions";
import type { Stage } from "../stage";

/** Identifies the caller from the headers alone. If the caller is refused here, the body is never read. */
export const logIn: Stage = {
  name: "log-in",
  isNeeded: ({ rule }) => rule.stages !== undefined,
  run(state, { context }) {
    const decision = state.plan.rule.stages?.authenticate(state.req, state.res, context);
    return decision && applyDecision(state, decision);
  },
};
