import types from "node:util/types";
import type { ErrorRequestHandler, Request, RequestHandler, Response } from "express";
import { isThenable } from "../../serve/access/eventually";

/**
 * Express's handlers, alone or in lists. `CallableFunction` admits those with narrower types or
 * those of another Express version, while an inline handler still gets Express's types.
 */
export type Handlers = RequestHandler | CallableFunction | readonly Handlers[];

export type Chain = readonly (RequestHandler | ErrorRequestHandler)[];

/** `maker` names the function that was given them, for the error. */
export function chainOf(given: readonly unknown[], maker: string): Chain {
  const handlers: unknown[] = given.flat(Infinity);
  const wrong = handlers.findIndex((one) => typeof one !== "function");
  if (handlers.length === 0 || wrong >= 0)
    throw new TypeError(
      `${maker}() takes a function (req, res, next), or a list of those, and got ${wrong < 0 ? "none" : typeof handlers[wrong]}.`,
    );
  return handlers as Chain;
}

/** Whether the argument of `next` is an error. */
export const isError = (signal: unknown): boolean =>
  Boolean(signal) && signal !== "route" && signal !== "router";

/**
 * Runs handlers as a route of Express 5 does, and calls `done` with what leaves the last one. Each
 * promise that they return is passed to `onPromise`.
 */
export function runChain(
  chain: Chain,
  req: Request,
  res: Response,
  done: (signal?: unknown) => void,
  onPromise?: (promise: PromiseLike<unknown>) => void,
): void {
  let index = 0;
  function fail(thrown: unknown): void {
    next(isError(thrown) ? thrown : new Error(`Thrown: ${String(thrown)}`));
  }
  function next(signal?: unknown): void {
    const handler = signal && !isError(signal) ? undefined : chain[index++];
    if (!handler) done(signal);
    // Express knows an error handler by its four parameters.
    else if (Boolean(signal) !== (handler.length === 4)) next(signal);
    else
      try {
        const result: unknown = signal
          ? (handler as ErrorRequestHandler)(signal, req, res, next)
          : (handler as RequestHandler)(req, res, next);
        // Express 4 ignores a result, and `then` would run a returned Mongoose or Knex query again.
        if (!isThenable(result) || ("lazyrouter" in req.app && !types.isPromise(result))) return;
        result.then(undefined, fail);
        onPromise?.(result);
      } catch (thrown) {
        fail(thrown);
      }
  }
  next();
}
