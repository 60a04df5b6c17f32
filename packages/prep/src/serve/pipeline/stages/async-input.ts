import type { InputPlan } from "../../request/input-plan";
import type { RequestState } from "../request-state";
import type { Stage, StageResult } from "../stage";

/** Lets other libraries validate the waiting parts that are due, and puts the values on `req`. */
export async function finishInput(
  { input, req, plan }: RequestState,
  isDue?: (plan: InputPlan) => boolean,
): Promise<StageResult> {
  const refusal = await input.finish(isDue);
  if (!refusal) input.assignTo(req, plan.body !== undefined);
  return refusal;
}

/** Awaits the schemas of other libraries that may be asynchronous, except those that can wait for the access rules. */
export const asyncInput: Stage = {
  name: "async input",
  isNeeded: ({ inputs }) => inputs.some(({ awaited }) => awaited),
  run: (state) => finishInput(state, ({ awaited }) => awaited === "early"),
};
