import { obey } from "../decisions";
import type { Stage } from "../stage";

/** Finds out who calls, from the headers alone. A caller who is refused here never gets to send a body. */
export const logIn: Stage = {
  name: "log-in",
  isNeeded: ({ rule }) => rule.stages !== undefined,
  run(state, { context }) {
    const decision = state.plan.rule.stages?.authenticate(state.req, state.res, context);
    return decision && obey(state, decision);
  },
};
