import { AsyncResource } from "node:async_hooks";
import type { ServerResponse } from "node:http";
import type { Socket } from "node:net";
import { net } from "../../node-libraries.cjs";

type Ending = Pick<ServerResponse, "once" | "destroyed"> &
  Partial<Pick<ServerResponse, "writableFinished">>;

/** The responses that wait for their turn on a connection, each with the function that ends it. */
const queues = new WeakMap<Socket, Set<() => void>>();

/**
 * A pipelined response has no socket until those before it are sent. If the connection closes
 * first, Node 20 and 22 emit no event on the response, so this listens on the socket. Returns the
 * function that stops listening.
 */
function whenAbandoned(socket: Socket, abandon: () => void): () => void {
  let queue = queues.get(socket);
  if (!queue) {
    const waiting = (queue = new Set<() => void>());
    queues.set(socket, waiting);
    socket.once("close", () => {
      for (const one of waiting) one();
    });
  }
  queue.add(abandon);
  return queue.delete.bind(queue, abandon);
}

/** The connection of a response that waits behind another. */
function sharedSocketOf(res: Ending): Socket | undefined {
  const { socket, req } = res as Partial<ServerResponse>;
  return socket === null && req?.socket instanceof net.Socket ? req.socket : undefined;
}

/** Calls back once, in the present async context, when the response is complete or the client has hung up. */
export function whenOver(res: Ending, callback: (isComplete: boolean) => void): void {
  const socket = sharedSocketOf(res);
  const destroy = (): void => void (res as ServerResponse).destroy();
  if (socket?.destroyed && !res.writableFinished) destroy();
  if (res.destroyed || res.writableFinished) {
    callback(res.writableFinished === true);
    return;
  }
  let context: AsyncResource | undefined = new AsyncResource("prepkit.response");
  const end = (isComplete: boolean): void => {
    const own = context;
    context = undefined;
    stopListening?.();
    own?.runInAsyncScope(callback, undefined, isComplete);
  };
  const stopListening =
    socket &&
    whenAbandoned(socket, () => {
      destroy();
      end(false);
    });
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
