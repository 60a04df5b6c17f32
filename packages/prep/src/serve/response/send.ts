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

/** Ends the response with one write. The status and the Content-Type are already set. */
export function sendBody(req: Request, res: Response, body: string | Buffer | undefined): void {
  if (body === undefined || wire.hasNoBody(res.statusCode)) {
    res.removeHeader("Content-Type");
    res.end();
  } else if (isCacheAware(req)) {
    res.send(body);
  } else {
    const bytes = Buffer.byteLength(body);
    res.setHeader("Content-Length", bytes);
    // With a byte for each character, the text is ASCII, which Node can copy instead of encoding it.
    res.end(body, bytes === body.length ? "latin1" : "utf8");
  }
}
