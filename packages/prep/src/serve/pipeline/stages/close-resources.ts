import { discard } from "../../response/pump";
import { closeHeld } from "../resources";
import type { RouteContext } from "../route-context";
import type { Stage } from "../stage";

async function close(context: RouteContext): Promise<undefined> {
  const { answer, result } = context.state;
  try {
    await closeHeld(context, answer !== undefined && answer.status < 400);
  } catch (error) {
    if (context.plan.events) discard(result, context.log.bind(context));
    // The error is encoded in place of the success. This stage then runs again, and rolls back the rest.
    throw error;
  }
}

/** Closes what `openResource` holds. A transaction commits only if the encoded answer is a success. */
export const closeResources: Stage = {
  name: "close resources",
  isNeeded: ({ holdsResources }) => holdsResources,
  run(state, { context }) {
    state.hasClosedResources = true;
    return state.resources?.length ? close(context) : undefined;
  },
};
