import type { ServerResponse } from "node:http";
import type { Readable } from "node:stream";
import { setTimeout as pause } from "node:timers/promises";
import { activityOf } from "../activity";
import { whenOver } from "./ending";

/** How long `shutDown` waits for the `finally` of a generator that it has cut. */
const CLEAN_UP_MS = 500;

export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.asyncIterator in value;
}

/**
 * An iterator whose `return` ends the source at once. A stream's own iterator would first wait for
 * the item that is being read.
 */
function iteratorOf<Item>(source: AsyncIterable<Item>): AsyncIterator<Item> {
  const { getReader, destroy } = source as Partial<ReadableStream<Item> & Readable>;
  const done = { done: true, value: undefined } as const;
  if (typeof getReader === "function") {
    const reader = (source as ReadableStream<Item>).getReader();
    return {
      next: () => reader.read() as Promise<IteratorResult<Item>>,
      // `cancel` rejects if the stream has failed. `next` has already reported that error.
      return: () =>
        reader.cancel().then(
          () => done,
          () => done,
        ),
    };
  }
  const iterator = source[Symbol.asyncIterator]();
  return {
    next: () => iterator.next(),
    async return() {
      destroy?.call(source);
      await iterator.return?.();
      return done;
    },
  };
}

/** Ends a stream or a generator that will never be sent. Any other value is left alone. */
export function discard(source: unknown, log: (error: unknown) => void): void {
  if (isAsyncIterable(source) && !(source as Partial<ReadableStream>).locked)
    iteratorOf(source).return?.().catch(log);
}

/** Takes items from a source for a response, one at a time, and ends the source when the response ends. */
export class Pump<Item> {
  private readonly iterator: AsyncIterator<Item>;
  private readonly res: ServerResponse;
  private readonly log: (error: unknown) => void;
  private isClosed = false;
  /**
   * Whether `write` has signalled backpressure. `writableNeedDrain` cannot be used: it describes
   * the socket, and with compression it is the compressor that drains.
   */
  isFull = false;
  /**
   * Ends the current wait. Racing each item against one long-lived promise instead would keep every
   * item in memory.
   */
  private wake: (() => void) | undefined;

  constructor(source: AsyncIterable<Item>, res: ServerResponse, log: (error: unknown) => void) {
    this.iterator = iteratorOf(source);
    this.res = res;
    this.log = log;
    res.on("drain", () => {
      this.isFull = false;
      this.wake?.();
    });
    whenOver(res, this.close.bind(this));
  }

  /** Ends the source, and the wait for its next item. */
  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.wake?.();
    const ended = this.iterator.return?.().catch(this.log);
    const activity = activityOf(this.res.req);
    // A generator that ignores `closeSignal` may never end.
    if (activity?.isClosing)
      activity.waitFor(Promise.race([ended, pause(CLEAN_UP_MS, undefined, { ref: false })]));
  }

  write(chunk: Uint8Array | string): void {
    // A serverless adapter's `write` returns nothing, and never drains.
    if (!this.res.destroyed) this.isFull = (this.res.write(chunk) as unknown) === false;
  }

  /** Waits until the client has taken what was written. Undefined at the source's end, and after a hang-up. */
  async next(): Promise<{ item: Item } | undefined> {
    if (this.isFull && !this.isClosed) await new Promise<void>((resolve) => (this.wake = resolve));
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
