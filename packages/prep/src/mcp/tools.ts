// The routes that are tools.
import type { Tool } from "@modelcontextprotocol/server";
import { mayBeAbsent } from "@prepkit/types/internal";
import { openDescription, parametersOf, parsePath, type Route } from "@prepkit/types/internal/api";
import { routeLabel, toolNameOf } from "../derive/docs-options";
import { fieldsOf } from "../derive/fields";
import { pathMatcher } from "../derive/match-path";
import { fillPath } from "../derive/request-text";
import { findRoutes, type FoundRoute } from "../describe/find-routes";
import { getApi } from "../describe/get-api";
import { TOOL_NAME } from "../serve/endpoint/tool";
import { inputSchemaOf } from "./input-schema";

export interface RouteTool {
  readonly route: Route;
  readonly listing: Tool;
  /** Whether an earlier route takes this path, as `/users/me` does before `/users/:id`. */
  readonly isTaken: (path: string) => boolean;
}

function listingOf(name: string, route: Route): Tool {
  const { method, title, description, deprecated } = route;
  const isRead = method === "get" || method === "head";
  const advice = deprecated && `Deprecated.${deprecated === true ? "" : ` ${deprecated}`}`;
  return {
    name,
    title,
    description: [title, description, advice].filter(Boolean).join("\n\n"),
    inputSchema: inputSchemaOf(route),
    annotations: {
      readOnlyHint: isRead,
      destructiveHint: !isRead && method !== "post",
      idempotentHint: isRead || method === "put" || method === "delete",
    },
  };
}

function takenBefore({ method, path }: Route, all: readonly FoundRoute[]): RouteTool["isTaken"] {
  const earlier = all.slice(
    0,
    all.findIndex((one) => one.plan && one.method === method && one.path === path),
  );
  const usual =
    fillPath(
      path,
      Object.fromEntries(parametersOf(parsePath(path)).map(({ name }) => [name, "\0"])),
    ) ?? "";
  const rivals = earlier
    .flatMap((one) =>
      one.method === method && one.path !== undefined
        ? { ...one, matches: pathMatcher(one.path) }
        : [],
    )
    // A plain route that matches whatever the parameters are is middleware, which passes the request on.
    .filter(({ plan, matches }) => plan ?? !matches(usual));
  return (filled) => rivals.some(({ matches }) => matches(filled));
}

/** What keeps a route from being called as a tool, if anything. */
function obstacleOf(
  { method, receives }: Route,
  name: string,
  forwarded: readonly string[],
): string | undefined {
  if (!TOOL_NAME.test(name))
    return `Hosts refuse the name "${name}". Give it tool: { name }, with up to 64 letters, digits, "_" and "-".`;
  if (receives.body && (method === "get" || method === "head")) return "It is a GET with a body.";
  const required = (part: "headers" | "cookies"): string[] =>
    fieldsOf(receives[part]).flatMap(([key, field]) =>
      mayBeAbsent(field, "input") ? [] : part === "cookies" ? "cookie" : key.toLowerCase(),
    );
  const lacking = [...required("headers"), ...required("cookies")].find(
    (header) => ![...forwarded, "host", "accept", "content-type"].includes(header),
  );
  return lacking && `It needs the header ${lacking}. Add that to forwardHeaders.`;
}

export function toolsOf(app: object, forwarded: readonly string[]): Map<string, RouteTool> {
  const [tools, { routes: all }] = [new Map<string, RouteTool>(), findRoutes(app)];
  for (const route of openDescription(getApi(app, { version: 2 }), "serveMcp").routes) {
    const name = toolNameOf(route);
    if (name === undefined) continue;
    const namesake = tools.get(name)?.route;
    const obstacle = namesake
      ? `${routeLabel(namesake)} has the same name, "${name}".`
      : obstacleOf(route, name, forwarded);
    if (obstacle)
      throw new TypeError(`serveMcp(): ${routeLabel(route)} cannot be a tool. ${obstacle}`);
    tools.set(name, { route, listing: listingOf(name, route), isTaken: takenBefore(route, all) });
  }
  return tools;
}
