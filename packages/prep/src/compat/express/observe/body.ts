// Reads the body of an observed request, and leaves the request as it was.
import { Readable } from "node:stream";
import { wire } from "@prepkit/types/internal/api";
import type { Request } from "express";
import type { RequestState } from "../../../serve/pipeline/request-state";
import type { Runner } from "../../../serve/pipeline/stage";
import { afterRequest, readBody } from "../../../serve/pipeline/stages/input";
import { hasBody, overLimit } from "../../../serve/request/bytes";
import { whenOver } from "../../../serve/response/ending";

export const isUnread = (req: Request): boolean =>
  hasBody(req) && !req.readableDidRead && !req.readableEnded;

/** Takes a stream's bytes and puts them back, for a handler that reads it. Gives up above `limit`. */
function peek(req: Request, limit: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    function read(): void {
      while (req.readableLength > 0) {
        const chunk = req.read() as Buffer;
        chunks.push(chunk);
        size += chunk.length;
      }
      if (!req.complete && !req.readableEnded && size <= limit) return;
      req.off("readable", read).off("end", read);
      const bytes = Buffer.concat(chunks, size);
      // This must happen before the next tick, in which an empty stream would end.
      if (size > 0) req.unshift(bytes);
      if (size > limit) reject(overLimit(limit));
      else resolve(bytes);
    }
    req.on("readable", read).on("end", read);
  });
}

/** A request with the same headers and body, which can be read and changed freely. */
async function copyOf({ req, res, plan }: RequestState): Promise<Request> {
  if (!isUnread(req)) return Object.create(req) as Request;
  // Node discards the rest of a body only if nobody has begun to read it.
  whenOver(res, () => req.resume());
  const bytes = await peek(req, plan.options.bodyLimit ?? wire.DEFAULT_BODY_LIMIT);
  const { headers, socket } = req;
  // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- a body's reader uses only the stream and the headers
  return Object.assign(Readable.from([bytes], { objectMode: false }), {
    headers,
    socket,
  }) as Request;
}

/** With `consumes`, the stream is used up, so that the handler can only have what is checked here. */
export async function readObservedBody(
  state: RequestState,
  runner: Runner,
  consumes: boolean,
): Promise<unknown> {
  const { req, res, plan } = state;
  const source = consumes ? req : await copyOf(state);
  try {
    return await new Promise((bodyRead, fail) => {
      readBody(plan, source, res, {
        bodyRead,
        fail,
        afterwards: afterRequest.bind(undefined, state, runner),
      });
    });
  } finally {
    const { rawBody } = source as { rawBody?: unknown };
    if (plan.readRaw) Object.assign(req, { rawBody });
    // The parsers of Express 4 know by `_body` that the body is read.
    if (consumes) Object.assign(req, { _body: true, body: undefined });
  }
}
