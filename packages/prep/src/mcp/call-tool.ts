import type { RequestListener } from "node:http";
import type { CallToolResult } from "@modelcontextprotocol/server";
import { textEntries } from "../derive/manual/snippets";
import { encodeBody } from "../derive/request-text";
import { fetchFor } from "../testing/app-fetch/fetch";
import { pathFor, withoutNulls } from "./arguments";
import type { RouteTool } from "./tools";

/** Whom a call is made as. */
export interface Caller {
  readonly app: RequestListener;
  readonly origin: string;
  readonly address: string;
  readonly headers: Readonly<Record<string, string>>;
}

const resultOf = (isError: boolean, ...texts: string[]): CallToolResult => ({
  content: texts.map((text) => ({ type: "text", text })),
  ...(isError && { isError }),
});

/** Sends the call through the whole app, as a request of the caller's own. */
export async function callTool(
  tool: RouteTool,
  given: Record<string, unknown>,
  caller: Caller,
  signal: AbortSignal,
): Promise<CallToolResult> {
  const place = pathFor(tool, given);
  if ("problem" in place) return resultOf(true, place.problem);
  const { method, receives, accepts = [], idempotency } = tool.route;
  const format = accepts.includes("json") ? "json" : accepts[0];
  const [body, type] = format
    ? encodeBody(format === "json" ? given.data : withoutNulls(given.data, receives.body), format)
    : [];
  const search = new URLSearchParams(
    textEntries(withoutNulls(given.query, receives.query)),
  ).toString();
  const headers = {
    accept: "application/json",
    ...(idempotency?.required && { "idempotency-key": crypto.randomUUID() }),
    ...caller.headers,
    ...(type && { "content-type": type }),
  };
  const { listener, hasStrayed } = tool.own.confine(caller.app);
  const url = Object.assign(new URL(caller.origin), { pathname: place.path, search });
  const init = { method: method.toUpperCase(), headers, body, redirect: "manual", signal } as const;
  const response = await fetchFor(listener, caller.address)(url, init).catch(() => undefined);
  const text = await response?.text().catch(() => undefined);
  if (!response || text === undefined)
    return resultOf(true, "The route broke off its answer. It may have done its work.");
  if (response.status < 400 && hasStrayed())
    return resultOf(true, "These arguments lead to another route than the tool's.");
  const mediaType = response.headers.get("content-type") ?? "text/plain";
  if (!/^text\/|json|xml/.test(mediaType))
    return resultOf(true, `The answer is ${mediaType}, which a tool cannot show.`);
  const advice = ["Retry-After", "Location"].flatMap((name) =>
    response.ok || !response.headers.has(name)
      ? []
      : `${name}: ${response.headers.get(name) ?? ""}`,
  );
  return resultOf(
    !response.ok,
    text || `${String(response.status)} ${response.statusText}`,
    ...advice,
  );
}
