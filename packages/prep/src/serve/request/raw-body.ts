import type { IncomingMessage } from "node:http";
import type { Request, Response } from "express";
import { bytesReader, hasBody, overLimit, type BytesListener } from "./bytes";
import { bufferedBytes } from "./earlier-upload";

export type RawReader = (req: Request, res: Response, listener: BytesListener) => void;

/**
 * The `verify` option of Express's body parsers. It keeps the bytes that they would discard, for routes with `rawBody`.
 * @example
 * app.use(express.json({ verify: keepRawBody }));
 */
export function keepRawBody(req: IncomingMessage, _res: unknown, bytes: Buffer): void {
  (req as { rawBody?: Buffer }).rawBody = bytes;
}

function bytesLeftBy(req: Request): Buffer {
  const bytes = bufferedBytes(req);
  if (bytes) return bytes;
  // Serializing the parsed body again would give different bytes, so valid signatures would fail.
  throw new TypeError(
    "The route has rawBody, but an earlier parser has read the body and kept no bytes. Give that parser " +
      "{ verify: keepRawBody }, or add the route before it.",
  );
}

/** Makes the step that puts a body's bytes at `req.rawBody`, from where the body is then parsed. */
export function rawReader(limit: number): RawReader {
  const readBytes = bytesReader(limit);
  return (req, res, listener) => {
    const received = (bytes: Buffer): void => {
      try {
        if (bytes.length > limit) throw overLimit(limit);
        keepRawBody(req, res, bytes);
        listener.received(bytes);
      } catch (error) {
        listener.fail(error);
      }
    };
    const { headers } = req;
    const length = Number(headers["content-length"] ?? 0);
    if (length > limit && headers["content-encoding"] === undefined) throw overLimit(limit);
    if (!hasBody(req)) received(Buffer.alloc(0));
    else if (req.readableDidRead || req.readableEnded) received(bytesLeftBy(req));
    else readBytes(req, res, { received, fail: listener.fail });
  };
}
