import type { Request, Response } from "express";
import {
  responseSchema,
  outputNodeOf,
  type ReplyOf,
  type ResponseSchema,
  type Schemaish,
} from "../outcomes/declarations";
import { activityOf } from "../activity";
import { assertChecks, flag, type Check, type ChecksOf } from "../option-rules";
import { eventText, splitId, type WithId } from "./event-ids";
import { Pump } from "./pump";

/** How long the headers wait for the first event, so that a generator which throws at once gives an HTTP error. */
const OPENING_MS = 250;

/** It tells a client that the stream is complete, not cut off. */
export const END_EVENT = "event: end\ndata: null\n\n";

export interface EventsOptions {
  /** Milliseconds between the comments that keep a quiet stream open. 15,000 by default. */
  heartbeatMs?: number;
  /** The SDK reconnects after a cut, and the generator goes on from `req.lastEventId`. */
  resumable?: boolean;
  /** Milliseconds after which such a stream is cut, so that the access rules run again. 15 minutes by default. */
  maxAgeMs?: number;
}

const milliseconds: Check = [
  "a number of milliseconds above zero",
  (value) => Number.isInteger(value) && Number(value) > 0 && Number(value) < 2 ** 31,
];
const OPTIONS: ChecksOf<EventsOptions> = {
  heartbeatMs: milliseconds,
  resumable: flag,
  maxAgeMs: milliseconds,
};

/** Declares a stream that resumes. Its generator yields `withId(id, event)`. */
export function httpEventsSchema<S extends Schemaish>(
  event: S,
  options: EventsOptions & {
    /** The SDK reconnects after a cut, and the generator goes on from `req.lastEventId`. */
    resumable: true;
  },
): ResponseSchema<AsyncIterable<ReplyOf<NoInfer<S>> | WithId<ReplyOf<NoInfer<S>>>>>;
/**
 * Declares a stream of server-sent events. The handler is an async generator, or returns an async iterable.
 * @example
 * prepare({ hasAccess, returns: [httpEventsSchema(obj({ price: float() }))] }, async function* () { yield { price: 1 }; });
 */
export function httpEventsSchema<S extends Schemaish>(
  event: S,
  options?: EventsOptions,
): ResponseSchema<AsyncIterable<ReplyOf<NoInfer<S>>>>;
export function httpEventsSchema(event: Schemaish, options: EventsOptions = {}): ResponseSchema {
  assertChecks(options, OPTIONS, "httpEventsSchema() option");
  const { heartbeatMs = 15_000, resumable, maxAgeMs } = options;
  if (maxAgeMs !== undefined && !resumable) throw new TypeError("maxAgeMs needs resumable: true.");
  return responseSchema({
    kind: "events",
    status: 200,
    body: outputNodeOf(event, "The argument of httpEventsSchema()"),
    heartbeatMs,
    resumable: resumable ? true : undefined,
    maxAgeMs: resumable ? (maxAgeMs ?? 15 * 60_000) : undefined,
  });
}

interface EventContext {
  readonly req: Request;
  readonly res: Response;
  readonly log: (error: unknown) => void;
  readonly heartbeatMs: number | undefined;
  /** For a stream that resumes: after how many milliseconds it is cut. */
  readonly cutAfter: number | undefined;
  readonly encode: (event: unknown) => Promise<string | undefined>;
  /** The JSON of the `error` event. It logs what is not an `HttpError`. */
  readonly describeFault: (error: unknown) => string;
}

export async function sendEvents(
  { req, res, log, heartbeatMs, cutAfter, encode, describeFault }: EventContext,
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
    if (isCut) return;
    open();
    pump.write(text);
  };
  let isCut = false;
  /** Ends the stream with no `end` event, which tells the client to reconnect. */
  const cut = (): void => {
    open();
    isCut = true;
    if (pump.isFull) res.destroy();
    pump.close();
  };
  const activity = cutAfter === undefined ? undefined : activityOf(req);
  activity?.resumable.add(cut);
  const expiry =
    cutAfter === undefined ? undefined : setTimeout(cut, activity?.isClosing ? 0 : cutAfter);
  const opening = setTimeout(open, OPENING_MS);
  const heartbeat = setInterval(() => {
    if (res.headersSent && !pump.isFull) write(":\n\n");
  }, heartbeatMs);
  try {
    for (let next; req.method !== "HEAD" && (next = await pump.next());) {
      const { id, value } = splitId(next.item);
      write(eventText(id, (await encode(value)) ?? "null"));
    }
    write(END_EVENT);
  } catch (error) {
    if (!res.headersSent) throw error;
    write(`event: error\ndata: ${describeFault(error)}\n\n`);
  } finally {
    clearTimeout(opening);
    clearInterval(heartbeat);
    clearTimeout(expiry);
    activity?.resumable.delete(cut);
  }
  res.end();
}
