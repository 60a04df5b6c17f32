import type { ServerResponse } from "node:http";

/**
 * A signal that aborts when the response is over, which for a stream means that the client has hung up.
 * Pass it to whatever a generator waits on, so that the wait ends too.
 * @example
 * for await (const [price] of on(ticker, "price", { signal: closeSignal(res) })) yield price;
 */
export function closeSignal(res: Pick<ServerResponse, "once" | "destroyed">): AbortSignal {
  const controller = new AbortController();
  if (res.destroyed) controller.abort();
  else
    res.once("close", () => {
      controller.abort();
    });
  return controller.signal;
}

export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.asyncIterator in value;
}

/** Takes items from a source for a response, one at a time, and ends the source when the response ends. */
export class Pump<Item> {
  private readonly iterator: AsyncIterator<Item>;
  private readonly res: ServerResponse;
  private isClosed = false;
  /** Ends the present wait. One promise raced against each item would keep them all in memory. */
  private wake: (() => void) | undefined;

  constructor(source: AsyncIterable<Item>, res: ServerResponse, log: (error: unknown) => void) {
    this.iterator = source[Symbol.asyncIterator]();
    this.res = res;
    const close = (): void => {
      this.isClosed = true;
      this.wake?.();
      // A Node stream that waits for data would not notice `return`.
      (source as { destroy?: () => void }).destroy?.();
      Promise.resolve(this.iterator.return?.()).catch(log);
    };
    res.on("drain", () => this.wake?.());
    if (res.destroyed) close();
    else res.once("close", close);
  }

  /** Waits until the client has taken what was written. Undefined at the source's end, and after a hang-up. */
  async next(): Promise<{ item: Item } | undefined> {
    if (this.res.writableNeedDrain && !this.isClosed)
      await new Promise<void>((resolve) => (this.wake = resolve));
    if (this.isClosed) return undefined;
    return new Promise((resolve, reject) => {
      this.wake = () => {
        if (this.isClosed) resolve(undefined);
      };
      this.iterator.next().then((step) => {
        resolve(step.done ? undefined : { item: step.value });
      }, reject);
    });
  }
}
