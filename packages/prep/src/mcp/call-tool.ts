import type { CallToolResult } from "@modelcontextprotocol/server";
import { isRecord } from "@prepkit/types/internal";
import { parametersOf, parsePath } from "@prepkit/types/internal/api";
import { textEntries } from "../derive/manual/snippets";
import { encodeBody, fillPath } from "../derive/request-text";
import type { RouteTool } from "./tools";

/** Whom a call is made as. */
export interface Caller {
  /** It goes through the whole app, from the caller's address. */
  readonly fetch: typeof fetch;
  readonly origin: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly signal: AbortSignal;
}

const resultOf = (text: string, isError: boolean): CallToolResult => ({
  content: [{ type: "text", text }],
  ...(isError && { isError }),
});

/** No URL can carry half of a character. */
const hasLoneSurrogate = (value: unknown): boolean =>
  typeof value === "string" && /\p{Surrogate}/u.test(value);

/** The path, or what is wrong with the arguments. All else is left to the route, which validates it. */
function pathFor(
  { route, isTaken }: RouteTool,
  given: Record<string, unknown>,
): { path: string } | { problem: string } {
  const parts = {
    params: route.receives.params,
    query: route.receives.query,
    data: route.receives.body,
  };
  const names = Object.entries(parts).flatMap(([name, node]) => (node ? name : []));
  const stray = Object.keys(given).find(
    (key) => !names.includes(key) && !(key in parts && JSON.stringify(given[key] ?? {}) === "{}"),
  );
  if (stray !== undefined)
    return {
      problem: `There is no argument ${JSON.stringify(stray)}. The arguments are: ${names.join(", ") || "none"}.`,
    };
  const wrong = ["params", "query"].find((key) => !isRecord(given[key] ?? {}));
  if (wrong) return { problem: `${wrong} must be an object.` };
  const parameters = parametersOf(parsePath(route.path));
  const sent = Object(given.params) as Record<string, unknown>;
  const params = Object.fromEntries(
    parameters.map(({ name, isWildcard }) => {
      const value = Object.hasOwn(sent, name) ? (sent[name] ?? undefined) : undefined;
      return [name, isWildcard && typeof value === "string" ? value.split("/") : value];
    }),
  );
  const missing = parameters.find(
    ({ name, isOptional }) => !isOptional && params[name] === undefined,
  );
  if (missing) return { problem: `params.${missing.name} is required.` };
  const path = Object.values(params).flat().some(hasLoneSurrogate)
    ? undefined
    : fillPath(route.path, params);
  return path === undefined || isTaken(path)
    ? { problem: "A value in params is not allowed in this route's path." }
    : { path };
}

export async function callTool(
  tool: RouteTool,
  given: Record<string, unknown>,
  caller: Caller,
): Promise<CallToolResult> {
  const place = pathFor(tool, given);
  if ("problem" in place) return resultOf(place.problem, true);
  const { method, accepts = [], idempotency } = tool.route;
  const [body, type] = accepts[0]
    ? encodeBody(given.data, accepts.includes("json") ? "json" : accepts[0])
    : [];
  const url = Object.assign(new URL(caller.origin), {
    pathname: place.path,
    search: new URLSearchParams(textEntries(given.query)).toString(),
  });
  const response = await caller.fetch(url, {
    method: method.toUpperCase(),
    headers: {
      accept: "application/json",
      ...(idempotency?.required && { "idempotency-key": crypto.randomUUID() }),
      ...caller.headers,
      ...(type && { "content-type": type }),
    },
    body,
    redirect: "manual",
    signal: caller.signal,
  });
  const [text, mediaType] = [
    await response.text(),
    response.headers.get("content-type") ?? "text/plain",
  ];
  if (!/^text\/|json|xml/.test(mediaType))
    return resultOf(`The answer is ${mediaType}, which a tool cannot show.`, true);
  return resultOf(text || `${String(response.status)} ${response.statusText}`, !response.ok);
}
