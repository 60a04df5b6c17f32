import { AsyncResource } from "node:async_hooks";
import type { ServerResponse } from "node:http";

type Ending = Pick<ServerResponse, "once" | "destroyed"> &
  Partial<Pick<ServerResponse, "writableFinished">>;

/** Calls back once, in the present async context, when the response is complete or the client has hung up. */
export function whenOver(res: Ending, callback: (isComplete: boolean) => void): void {
  if (res.destroyed || res.writableFinished) {
    callback(res.writableFinished === true);
    return;
  }
  let context: AsyncResource | undefined = new AsyncResource("prepkit.response");
  const end = (isComplete: boolean): void => {
    const own = context;
    context = undefined;
    own?.runInAsyncScope(callback, undefined, isComplete);
  };
  // Serverless adapters have no server behind the response, so they never emit "close".
  res.once("finish", end.bind(undefined, true));
  res.once("close", end.bind(undefined, false));
}

/**
 * A signal that aborts when the response is over, which for a stream means that the client has hung up.
 * Pass it to whatever a generator waits on, so that the wait ends too.
 * @example
 * for await (const [price] of on(ticker, "price", { signal: closeSignal(res) })) yield price;
 */
export function closeSignal(res: Pick<ServerResponse, "once" | "destroyed">): AbortSignal {
  const controller = new AbortController();
  whenOver(res, () => {
    controller.abort();
  });
  return controller.signal;
}
