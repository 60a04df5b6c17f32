// The resources of one request: opening each once, and closing those that are held.
import { fromAppartsOutcome } from "../../compat/apparts/outcomes";
import { forbidden } from "../outcomes/built-in";
import { isOutcome } from "../outcomes/outcomes";
import type { ResourcePlan } from "../resources/plan";
import type { RequestState } from "./request-state";
import type { RouteContext } from "./route-context";

/** The reason with which `hold` rejects. It makes a transaction around `hold` roll back. */
class AnswerFailed extends Error {
  override name = "AnswerFailed";
  override message = "The request's answer is an error.";
}

const ignore = (): void => undefined;

/** An error that a resource returns counts as thrown. */
function throwIfOutcome(given: unknown): unknown {
  const result = fromAppartsOutcome(given);
  if (isOutcome(result)) throw result as unknown;
  return result;
}

/**
 * Resolves with the value that `open` returns, or passes to `hold`. In the second case, the resource stays open
 * until the response is encoded: `hold` resolves once that is known to be a success, and rejects otherwise. Nothing
 * is sent until `open` has finished, and if it fails, its error becomes the response. The route's plan
 * must have `holdsResources`.
 * @example
 * const trx = await openResource(state, (hold) => db.transaction().execute(hold));
 */
export function openResource(
  state: RequestState,
  open: (hold: (value: unknown) => Promise<void>) => unknown,
): Promise<unknown> {
  return new Promise((resolve, reject) => {
    let isHeld = false;
    function hold(value: unknown): Promise<void> {
      if (isHeld) throw new TypeError("A resource called hold() twice.");
      isHeld = true;
      const held = new Promise<void>((commit, rollBack) => {
        // The request may have been refused while this resource was still opening.
        if (state.hasClosedResources) rollBack(new AnswerFailed());
        else {
          (state.resources ??= []).push((isSuccess) => {
            if (isSuccess) commit();
            else rollBack(new AnswerFailed());
            return finished;
          });
          resolve(value);
        }
      });
      // The function may not wait for it.
      held.catch(ignore);
      return held;
    }
    const finished = (async () => throwIfOutcome(await open(hold)))();
    finished.then(resolve, (error: unknown) => {
      // A rule that still waits for the value is no longer heard, and has not crashed.
      reject(error instanceof AnswerFailed ? forbidden.create() : (error as Error));
    });
  });
}

/** Closes the held resources, the last one first. It throws the first failure to commit, and leaves the rest open. */
export async function closeHeld(context: RouteContext, isSuccess: boolean): Promise<void> {
  const { state } = context;
  state.hasClosedResources = true;
  for (let close; (close = state.resources?.pop());) {
    try {
      await close(isSuccess);
    } catch (error) {
      if (isSuccess) throw error;
      if (!(error instanceof AnswerFailed)) context.log(error);
    }
  }
}

/** Opens a resource that the route lists, unless the request has already. */
export function valueOfResource(context: RouteContext, plan: ResourcePlan): Promise<unknown> {
  const { state, req } = context;
  let value = state.opened?.get(plan);
  if (value) return value;
  const { caller } = context;
  state.opened ??= new Map();
  value = openResource(state, (hold) => plan.open(state.view ?? req, caller, hold));
  // Its caller may be a rule whose decision nobody waits for.
  value.catch(ignore);
  state.opened.set(plan, value);
  return value;
}
