import { applyDecision } from "../decisions";
import type { Stage } from "../stage";

/** Runs the rules of `hasAccess` that the log-in stage has not run. They see the checked input. */
export const accessRules: Stage = {
  name: "access rules",
  run(state, { context }) {
    const { rule } = state.plan;
    return applyDecision(
      state,
      (rule.stages?.authorize ?? rule.decide)(state.req, state.auth, context),
    );
  },
};
