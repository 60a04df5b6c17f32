import type { RequestState } from "./request-state";

/** The reason with which `hold` rejects. It makes a transaction around `hold` roll back. */
export class AnswerFailed extends Error {
  override name = "AnswerFailed";
}

/**
 * Keeps a resource, such as a transaction, open until the response is encoded. `open` passes a
 * value to `hold`, and this function resolves with that value. `hold` resolves once the response is
 * known to be a success, and rejects otherwise. Nothing is sent until `open` has finished, and if
 * it fails, its error becomes the response. The route's plan must have `holdsResources`.
 * @example
 * const trx = await openResource(state, (hold) => db.transaction().execute(hold));
 */
export function openResource<Value>(
  state: RequestState,
  open: (hold: (value: Value) => Promise<void>) => Promise<unknown>,
): Promise<Value> {
  return new Promise((resolve, reject) => {
    const hold = (value: Value): Promise<void> =>
      new Promise((commit, rollBack) => {
        (state.resources ??= []).push((isSuccess) => {
          if (isSuccess) commit();
          else rollBack(new AnswerFailed("The request's answer is an error."));
          return closed;
        });
        resolve(value);
      });
    const closed = open(hold);
    closed.then(() => {
      reject(new TypeError("A resource ended without calling hold()."));
    }, reject);
  });
}
