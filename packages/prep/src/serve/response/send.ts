import { wire } from "@prepkit/types/internal/api";
import type { Request, Response } from "express";
import { addChallenges, removeContentHeaders, setHeaders, type Challenges } from "./headers";
import { jsonStyleOf, settingsOf, stringify } from "./json-style";
import type { HttpError } from "../outcomes/outcomes";

export const JSON_TYPE = "application/json; charset=utf-8";

/** How errors look on the wire. `problem` is RFC 9457. */
export type ErrorFormat = "default" | "problem";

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

function sendFailure(res: Response, status: number, type: string, text: string): void {
  removeContentHeaders(res);
  res.statusCode = status;
  res.setHeader("Content-Type", type);
  res.setHeader("Content-Length", Buffer.byteLength(text));
  res.end(text);
}

export function sendError(
  {
    req,
    res,
    challenges,
  }: { readonly req: Request; readonly res: Response; readonly challenges?: Challenges },
  error: HttpError,
  format: ErrorFormat | undefined,
): void {
  setHeaders(res, error.headers);
  if (challenges && error.status === 401) addChallenges(res, challenges);
  sendFailure(
    res,
    error.status,
    format === "problem" ? "application/problem+json" : JSON_TYPE,
    stringify(wire.errorBody(error, format), jsonStyleOf(req)) ?? "",
  );
}

export function serverErrorText(id: string, bugreportEmail: string | undefined): string {
  return `SERVER ERROR! ${id}${bugreportEmail ? ` Please send this message, and what you were doing, to ${bugreportEmail}` : ""}`;
}

export function sendServerError(
  res: Response,
  text: string,
  format: ErrorFormat | undefined,
): void {
  res.removeHeader("Cache-Control");
  if (format !== "problem") {
    sendFailure(res, 500, "text/plain; charset=utf-8", text);
    return;
  }
  const problem = {
    type: "about:blank",
    title: "Internal Server Error",
    status: 500,
    detail: text,
  };
  sendFailure(res, 500, "application/problem+json", JSON.stringify(problem));
}
