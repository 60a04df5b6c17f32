import type { Response } from "express";
import { http } from "../../node-libraries.cjs";
import type { ResponseHeaders } from "../outcomes/outcomes";

/** Headers to which several parts of an app each add their own values. */
const SHARED = new Set([
  "set-cookie",
  "www-authenticate",
  "link",
  "server-timing",
  "access-control-expose-headers",
]);

const valuesOf = (res: Response, name: string): string[] =>
  [res.getHeader(name) ?? []].flat().map(String);

/** Throws what `setHeaders` would, so that a bad header is known before a transaction commits. */
export function assertHeaders(headers: ResponseHeaders): void {
  for (const [name, value] of Object.entries(headers)) {
    if (value === undefined || name.toLowerCase() === "location") continue;
    http.validateHeaderName(name);
    http.validateHeaderValue(name, String(value));
  }
}

export function setHeaders(res: Response, headers: ResponseHeaders | undefined): void {
  if (!headers) return;
  for (const [name, value] of Object.entries(headers)) {
    if (value === undefined) continue;
    const [key, texts] = [name.toLowerCase(), [value].flat().map(String)];
    // Express percent-encodes what a URL cannot hold. In any other header, Node refuses a line break.
    if (key === "location") res.location(String(value));
    else if (key === "vary" && res.hasHeader(key)) res.vary(texts.join());
    else if (SHARED.has(key) && res.hasHeader(key))
      res.setHeader(name, [...valuesOf(res, key).filter((old) => !texts.includes(old)), ...texts]);
    else res.setHeader(name, Array.isArray(value) ? texts : String(value));
  }
}

/** The `WWW-Authenticate` challenges for a 401. */
export interface Challenges {
  /** The challenges of the rules that refused the request. */
  readonly heard: readonly string[];
  /**
   * The challenges of the rules' declared schemes. Each is a fallback, sent only if its scheme has
   * no other challenge.
   */
  readonly declared: readonly string[];
}

export function addChallenges(res: Response, { heard, declared }: Challenges): void {
  const given = [...new Set([...heard, ...valuesOf(res, "WWW-Authenticate")])];
  const words = given
    .join(",")
    .toLowerCase()
    .split(/[\s,]+/);
  const missing = declared.filter((one) => !words.includes(one.replace(/ .*/, "").toLowerCase()));
  const all = [...given, ...missing];
  if (all.length > 0) res.setHeader("WWW-Authenticate", all.length === 1 ? String(all) : all);
}

const CONTENT_HEADERS = new Set([
  "content-type",
  "content-length",
  "content-encoding",
  "content-disposition",
  "etag",
  "last-modified",
]);

/** Removes the headers that describe the answer that the handler meant to give, and would be wrong on an error. */
export function removeContentHeaders(res: Response): void {
  for (const name of res.getHeaderNames()) if (CONTENT_HEADERS.has(name)) res.removeHeader(name);
}
