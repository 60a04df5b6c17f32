import type { IncomingHttpHeaders } from "node:http";
import type { SecurityScheme } from "@prepkit/types";
import { isRecord } from "@prepkit/types/internal";
import { parseCookies } from "../server-libraries.cjs";
import type { Check } from "../option-rules";

/** A cookie that holds a credential. */
export interface CookiePlace {
  /** The cookie's name. */
  cookie: string;
  /** The other sites whose pages may send unsafe requests with it, as in `https://app.example.com`. */
  origins?: readonly string[];
}

/** Where a request has its credential. `scheme` is the first word of the Authorization header. */
export type Place = { scheme: string } | { header: string } | { query: string } | CookiePlace;

interface CredentialSource {
  readonly headers: IncomingHttpHeaders;
  readonly originalUrl?: string;
}

const NAME = /^[\w!#$%&'*+.^`|~-]+$/;

/**
 * Validates an option that says where a credential is, such as `{ header: "name" }`. `kinds` are
 * the allowed keys.
 */
export const placeAmong = (...kinds: string[]): Check => [
  kinds.map((kind) => `{ ${kind}: "name" }`).join(" or "),
  (value: unknown): boolean => {
    const { origins, ...rest } = isRecord(value) ? value : { origins: undefined };
    const [[kind, name] = [], ...more] = Object.entries(rest);
    const isNamed = typeof name === "string" && (kind === "query" ? name !== "" : NAME.test(name));
    return (
      more.length === 0 &&
      kinds.includes(kind ?? "") &&
      isNamed &&
      (origins === undefined || kind === "cookie")
    );
  },
];

export function schemeOf(place: Place): SecurityScheme {
  if ("scheme" in place)
    return { type: "http", scheme: /^bearer$/i.test(place.scheme) ? "bearer" : place.scheme };
  if ("header" in place) return { type: "apiKey", in: "header", name: place.header };
  return "query" in place
    ? { type: "apiKey", in: "query", name: place.query }
    : { type: "apiKey", in: "cookie", name: place.cookie };
}

/**
 * What follows the scheme in the Authorization header. Schemes are not case-sensitive, and `scheme`
 * must be given in lower case.
 */
export function credentialsFor(req: CredentialSource, scheme: string): string | undefined {
  const header = req.headers.authorization;
  if (header?.[scheme.length] !== " " || header.slice(0, scheme.length).toLowerCase() !== scheme)
    return undefined;
  return header.slice(scheme.length + 1).trim() || undefined;
}

function keyIn(
  { headers, originalUrl = "" }: CredentialSource,
  place: string,
  name: string,
): unknown {
  if (place === "header") return headers[name.toLowerCase()];
  if (place === "cookie")
    return parseCookies(headers.cookie ?? "")[name]?.replace(/^"(.*)"$/s, "$1");
  const start = originalUrl.indexOf("?");
  // API keys contain no spaces, so a space is a `+` that the client did not escape.
  return start < 0
    ? undefined
    : new URLSearchParams(originalUrl.slice(start)).get(name)?.replaceAll(" ", "+");
}

/** Makes the function that reads a request's credential. A blank one counts as none. */
export function credentialReader(
  scheme: SecurityScheme,
): (req: CredentialSource) => string | undefined {
  if (scheme.type !== "apiKey") {
    const word = scheme.type === "http" ? scheme.scheme.toLowerCase() : "bearer";
    return (req) => credentialsFor(req, word);
  }
  return (req) => {
    const key = keyIn(req, scheme.in, scheme.name);
    return typeof key === "string" && key.trim() !== "" ? key.trim() : undefined;
  };
}

export const queryKeysOf = (schemes: readonly SecurityScheme[]): string[] =>
  schemes.flatMap((one) => (one.type === "apiKey" && one.in === "query" ? one.name : []));
