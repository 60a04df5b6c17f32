// A request's values as they are sent, and as a curl line.
import type { BodyFormat, InputPart } from "@prepkit/types";
import { wire } from "@prepkit/types/internal/api";
import { shellQuote, textEntries } from "../../derive/manual/snippets";
import { encodeBody, fillPath } from "../../derive/request-text";

export type Parts = Partial<Record<InputPart, unknown>>;

/** A request before it is encoded. */
export interface Draft {
  readonly parts: Parts;
  readonly format: BodyFormat;
  /** A malformed or unsupported body and its media type, sent instead of `parts.body`. */
  readonly broken?: readonly [text: string, type: string];
}

export interface Wire {
  readonly url: string;
  readonly headers: Record<string, string>;
  readonly body: string | FormData | undefined;
}

/** Common limits of servers and body parsers, which a request must not run into. */
const [MAX_HEAD, MAX_BODY] = [7000, 90_000];

/**
 * Encodes a draft as a request. Returns undefined if it is too large, or has values that HTTP or a
 * shell cannot carry.
 */
export function toWire(path: string, draft: Draft, bodyLimit: number = MAX_BODY): Wire | undefined {
  const { params, query, headers: own, cookies } = draft.parts;
  const [start, search] = [
    fillPath(path, params),
    new URLSearchParams(textEntries(query)).toString(),
  ];
  const cookie = textEntries(cookies)
    .map(([name, text]) => `${name}=${encodeURIComponent(text)}`)
    .join("; ");
  const [body, type] = draft.broken ?? encodeBody(draft.parts.body, draft.format);
  const headers = {
    ...Object.fromEntries(textEntries(own).map(([name, text]) => [name.toLowerCase(), text])),
    ...(cookie && { cookie }),
    ...(type && { "content-type": type }),
  };
  const texts =
    typeof body === "object"
      ? [...body.values()].filter((one) => typeof one === "string").join()
      : (body ?? "");
  const isCarried =
    Object.values(headers).every((text) => /^[ -~]*$/.test(text) && text === text.trim()) &&
    !texts.includes("\0") &&
    Buffer.byteLength(texts) <= Math.min(bodyLimit, MAX_BODY) &&
    `${start ?? ""}${search}${Object.values(headers).join()}`.length <= MAX_HEAD;
  return start === undefined || !isCarried
    ? undefined
    : { url: `${start}${search && "?"}${search}`, headers, body };
}

/**
 * Merges in a caller's headers, which replace the request's own. The caller's cookies come first,
 * so they win over cookies of the same name.
 */
export function withCaller(
  { headers }: Wire,
  own: Readonly<Record<string, string>>,
): Record<string, string> {
  const given = Object.fromEntries(new Headers(own));
  const cookie = [given.cookie, headers.cookie].filter(Boolean).join("; ");
  return { ...headers, ...given, ...(cookie && { cookie }) };
}

/** The headers that arrive: those given, with what the transport adds or replaces. */
export function receivedHeaders(
  { body }: Wire,
  headers: Record<string, string>,
): Record<string, string> {
  return {
    accept: "*/*",
    host: "localhost",
    connection: "close",
    ...(typeof body === "object" && { "content-type": wire.mediaTypes.multipart }),
    ...headers,
    // A multipart body's length is not known before it is encoded, so 1 is a placeholder.
    "content-length": String(typeof body === "string" ? Buffer.byteLength(body) : Number(!!body)),
  };
}

/** One line for bash, in which the caller's headers are shell variables such as `$ADMIN_AUTHORIZATION`. */
export function curlOf(
  method: string,
  { url, headers, body }: Wire,
  caller: string,
  callerHeaders: readonly string[],
): string {
  const secret = callerHeaders.map((name) => name.toLowerCase());
  const variable = (name: string): string =>
    `${caller}_${name}`.toUpperCase().replace(/\W/g, "_").replace(/^\d/, "_$&");
  const fields = typeof body === "object" ? [...body] : [];
  return [
    `curl ${method === "HEAD" ? "-I" : `-X ${method}`} ${shellQuote(`http://localhost:3000${url}`)}`,
    ...secret.map(
      (name) =>
        `-H ${shellQuote(`${name}: `)}"$${variable(name)}"${name === "cookie" && headers.cookie ? shellQuote(`; ${headers.cookie}`) : ""}`,
    ),
    ...Object.entries(headers)
      .filter(([name]) => !secret.includes(name))
      .map(([name, text]) => `-H ${shellQuote(text === "" ? `${name};` : `${name}: ${text}`)}`),
    ...(typeof body === "string" ? [`--data-raw ${shellQuote(body)}`] : []),
    ...fields.map(([key, value]) =>
      typeof value === "string"
        ? `--form-string ${shellQuote(`${key}=${value}`)}`
        : `-F ${shellQuote(`${key}=@`)}${value.size > 0 ? `<(head -c ${String(value.size)} /dev/zero)` : "/dev/null"}${shellQuote(`;filename=${value.name}${value.type && ";type="}${value.type}`)}`,
    ),
  ].join(" ");
}
