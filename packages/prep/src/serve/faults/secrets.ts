import { findPassword, isRecord, passwordsIn, type Node } from "@prepkit/types/internal";
import type { Request } from "express";

const REDACTED = "[redacted]";
const SECRET_NAME =
  /token|secret|passw|credential|signature|session|auth|api[-_]?key|^key$|^code$|^jwt$/i;

/**
 * Below this length, a value that only might be a secret is not redacted: replacing every "1" would
 * ruin a stack trace.
 */
const MIN_GUESSED_LENGTH = 6;

/** Searching costs time for each secret, and a request chooses how many it has. */
const MAX_SECRETS = 100;
/** V8 limits the length of a pattern. A longer secret is matched by its prefix and its length. */
const MAX_PATTERN = 256;

/** A value that a request carried, and the schema that it was read by. */
export interface Carried {
  readonly node: Node;
  readonly value: unknown;
}

function textsIn(value: unknown): string[] {
  if (typeof value === "string" || typeof value === "number" || typeof value === "bigint")
    return [String(value)];
  return Array.isArray(value) || isRecord(value) ? Object.values(value).flatMap(textsIn) : [];
}

function decoded(text: string): string {
  return new URLSearchParams(`v=${text.replaceAll("&", "%26")}`).get("v") ?? text;
}

/** The query's keys and values, still encoded. */
function pairsOf(url: string): [string, string][] {
  const pairs = url.includes("?") ? url.slice(url.indexOf("?") + 1).split("&") : [];
  return pairs.map((pair) =>
    pair.includes("=")
      ? [pair.slice(0, pair.indexOf("=")), pair.slice(pair.indexOf("=") + 1)]
      : [pair, ""],
  );
}

function credentialsIn({ headers, originalUrl }: Request): string[] {
  const named = Object.entries(headers).flatMap(([name, value]) =>
    SECRET_NAME.test(name) ? (value ?? []) : [],
  );
  const cookies = (headers.cookie ?? "").split(";").map((pair) =>
    pair
      .slice(pair.indexOf("=") + 1)
      .trim()
      .replace(/^"(.*)"$/s, "$1"),
  );
  const query = pairsOf(originalUrl).flatMap(([name, value]) =>
    SECRET_NAME.test(decoded(name)) ? [value, decoded(value)] : [],
  );
  const [scheme = "", token = scheme] = (headers.authorization ?? "").split(/\s+/);
  const basic = /^basic$/i.test(scheme)
    ? Buffer.from(token, "base64")
        .toString()
        .replace(/^[^:]*:/, "")
    : "";
  const guessed = [...named, ...cookies, ...cookies.map(decoded), ...query].filter(
    ({ length }) => length >= MIN_GUESSED_LENGTH,
  );
  return [token, basic, ...guessed];
}

/** Removes one request's credentials from what is logged about it. */
export class Scrubber {
  private readonly secrets: string[];
  private readonly hasTooManySecrets: boolean;
  private readonly scrubbedUrl: string;

  /** `secretKeys` are the keys of the query that hold a password. */
  constructor(req: Request, carried: readonly Carried[], secretKeys: readonly string[]) {
    const { originalUrl } = req;
    const found = [
      ...new Set([
        ...credentialsIn(req),
        ...carried.flatMap(({ node, value }) => textsIn(passwordsIn(node, value))),
      ]),
    ].filter((secret) => secret !== "");
    this.hasTooManySecrets = found.length > MAX_SECRETS;
    this.secrets = this.hasTooManySecrets
      ? []
      : [...new Set(found.flatMap((secret) => [secret, JSON.stringify(secret).slice(1, -1)]))];

    // A path segment or query value is redacted entirely when it holds a secret in any encoding, or
    // when its name suggests one.
    const hidden = new Set<string>();
    const hide = (part: string, isSecret = false): string => {
      const forms = [part, decoded(part), decoded(part.replaceAll("+", "%2B"))];
      if (!isSecret && !forms.some((form) => this.secrets.some((secret) => form.includes(secret))))
        return part;
      if (part.length >= MIN_GUESSED_LENGTH || part !== forms[1]) hidden.add(part);
      return REDACTED;
    };
    const pairs = pairsOf(originalUrl).map(([key, value]) => {
      const name = decoded(key);
      return value === ""
        ? hide(key)
        : `${key}=${hide(value, SECRET_NAME.test(name) || secretKeys.includes(name.split("[")[0] ?? name))}`;
    });
    const path = (originalUrl.split("?", 1)[0] ?? "").replace(/[^/]+/g, (segment) => hide(segment));
    this.hasTooManySecrets ||= hidden.size > MAX_SECRETS;
    this.scrubbedUrl = pairs.length > 0 ? `${path}?${pairs.join("&")}` : path;
    // A message may quote the URL, where the secrets are still percent-encoded.
    this.secrets = [...this.secrets, ...hidden].sort((a, b) => b.length - a.length);
  }

  get url(): string {
    return this.hasTooManySecrets ? REDACTED : this.scrubbedUrl;
  }

  /** Where there are too many secrets to search for, only the stack's frames are kept. */
  trace(text: string): string {
    if (this.hasTooManySecrets)
      return [REDACTED, ...(text.match(/^ {4}at .*:\d+:\d+\)?$/gm) ?? [])].join("\n");
    // Replace in one pass, so that no secret is matched inside an inserted "[redacted]".
    const pattern = this.secrets
      .filter(({ length }) => length <= text.length)
      .map(
        (secret) =>
          secret.slice(0, MAX_PATTERN).replace(/[^\w]/g, "\\$&") +
          (secret.length > MAX_PATTERN ? `[^]{0,${String(secret.length - MAX_PATTERN)}}` : ""),
      );
    return pattern.length > 0 ? text.replace(new RegExp(pattern.join("|"), "g"), REDACTED) : text;
  }
}

/** The keys of an object schema that hold a password at any depth. */
export function passwordKeys(node: Node | undefined): string[] {
  return node?.type === "object"
    ? Object.entries(node.keys).flatMap(([key, field]) => (findPassword(field) ? key : []))
    : [];
}
