import type { Request, Response } from "express";
import {
  responseSchema,
  outputNodeOf,
  type ReplyOf,
  type ResponseSchema,
  type Schemaish,
} from "../outcomes/declarations";
import { Pump } from "./pump";

/** How long the headers wait for the first event, so that a generator which throws at once gives an HTTP error. */
const OPENING_MS = 250;

/** It tells a client that the stream is complete, not cut off. */
export const END_EVENT = "event: end\ndata: null\n\n";

/**
 * Declares a stream of server-sent events. The handler is an async generator, or returns an async iterable.
 * @example
 * prepare({ hasAccess, returns: [httpEventsSchema(obj({ price: float() }))] }, async function* () { yield { price: 1 }; });
 */
export function httpEventsSchema<S extends Schemaish>(
  event: S,
  { heartbeatMs = 15_000 }: { heartbeatMs?: number } = {},
): ResponseSchema<AsyncIterable<ReplyOf<NoInfer<S>>>> {
  if (!Number.isInteger(heartbeatMs) || heartbeatMs < 1 || heartbeatMs >= 2 ** 31)
    throw new TypeError("heartbeatMs must be a number of milliseconds above zero.");
  return responseSchema({
    kind: "events",
    status: 200,
    body: outputNodeOf(event, "The argument of httpEventsSchema()"),
    heartbeatMs,
  });
}

interface EventContext {
  readonly req: Request;
  readonly res: Response;
  readonly log: (error: unknown) => void;
  readonly heartbeatMs: number | undefined;
  readonly encode: (event: unknown) => Promise<string | undefined>;
  /** The JSON of the `error` event. It logs what is not an `HttpError`. */
  readonly describeFault: (error: unknown) => string;
}

export async function sendEvents(
  { req, res, log, heartbeatMs, encode, describeFault }: EventContext,
  source: AsyncIterable<unknown>,
): Promise<void> {
  const pump = new Pump(source, res, log);
  const open = (): void => {
    if (res.headersSent) return;
    // no-transform keeps compression from holding events back, and the last header does so for nginx.
    res
      .set({
        "Content-Type": "text/event-stream; charset=utf-8",
        "Cache-Control": "no-cache, no-transform",
        "X-Accel-Buffering": "no",
      })
      .flushHeaders();
  };
  const write = (text: string): void => {
    open();
    pump.write(text);
  };
  const opening = setTimeout(open, OPENING_MS);
  const heartbeat = setInterval(() => {
    if (res.headersSent && !pump.isFull) write(":\n\n");
  }, heartbeatMs);
  try {
    // JSON has no line breaks, so an event's text cannot start another field.
    for (let next; req.method !== "HEAD" && (next = await pump.next());)
      write(`data: ${(await encode(next.item)) ?? "null"}\n\n`);
    write(END_EVENT);
  } catch (error) {
    if (!res.headersSent) throw error;
    write(`event: error\ndata: ${describeFault(error)}\n\n`);
  } finally {
    clearTimeout(opening);
    clearInterval(heartbeat);
  }
  res.end();
}
