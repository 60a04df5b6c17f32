import { wire } from "@prepkit/types/internal/api";
import type { Request, Response } from "express";
import { settingsOf } from "./json-style";

export const JSON_TYPE = "application/json; charset=utf-8";

/** Whether Express has an ETag to add or a condition to answer. */
function isCacheAware(req: Request): boolean {
  if (req.method !== "GET" && req.method !== "HEAD") return false;
  const { headers } = req;
  return (
    settingsOf(req)["etag fn"] !== undefined ||
    headers["if-none-match"] !== undefined ||
    headers["if-modified-since"] !== undefined
  );
}

/** Below this size, text is quicker: Node sends it in one piece with the headers. */
const MIN_BYTES = 1024;

/**
 * Copies the body out of the serializer's shared buffer, which the next response may overwrite
 * while a slow client is still reading this one.
 */
export function takeBody(bytes: Uint8Array, length: number): Buffer | string {
  const source = Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer);
  return length < MIN_BYTES
    ? source.toString(undefined, 0, length)
    : Buffer.from(source.subarray(0, length));
}

/** Ends the response with one write. The status and the Content-Type are already set. */
export function sendBody(req: Request, res: Response, body: string | Buffer | undefined): void {
  if (body === undefined || wire.hasNoBody(res.statusCode)) {
    res.removeHeader("Content-Type");
    res.end();
  } else if (isCacheAware(req)) {
    // Express adds a charset only for text, and middleware that wraps `send` expects what `res.json` passes.
    const isUsual = res.getHeader("Content-Type") === JSON_TYPE && !Object.hasOwn(res, "send");
    res.send(isUsual ? body : body.toString());
  } else {
    endWith(res, body);
  }
}

export function endWith(res: Response, body: string | Buffer): void {
  const bytes = Buffer.byteLength(body);
  res.setHeader("Content-Length", bytes);
  // With a byte for each character, the text is ASCII, which Node can copy instead of encoding it.
  res.end(body, bytes === body.length ? "latin1" : "utf8");
}
