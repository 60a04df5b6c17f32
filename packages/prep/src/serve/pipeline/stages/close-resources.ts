import type { RequestState } from "../request-state";
import { AnswerFailed } from "../resources";
import type { Runner, Stage } from "../stage";

async function closeAll(
  { resources = [], answer }: RequestState,
  { context }: Runner,
): Promise<undefined> {
  const isSuccess = answer !== undefined && answer.status < 400;
  for (let close; (close = resources.pop());) {
    try {
      await close(isSuccess);
    } catch (error) {
      // The error is encoded in place of the success. This stage then runs again, and rolls back the rest.
      if (isSuccess) throw error;
      if (!(error instanceof AnswerFailed)) context.log(error);
    }
  }
}

/** Closes what `openResource` has opened, the last one first. A transaction commits only if the encoded answer is a success. */
export const closeResources: Stage = {
  name: "close resources",
  isNeeded: ({ holdsResources }) => holdsResources,
  run: (state, runner) => (state.resources?.length ? closeAll(state, runner) : undefined),
};
