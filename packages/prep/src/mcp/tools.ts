// The routes that are tools.
import type { Tool } from "@modelcontextprotocol/server";
import { mayBeAbsent } from "@prepkit/types/internal";
import { openDescription, type Route } from "@prepkit/types/internal/api";
import { credentialSets } from "../derive/access-text";
import { routeLabel, toolNameOf } from "../derive/docs-options";
import { fieldsOf } from "../derive/fields";
import { findRoutes } from "../describe/find-routes";
import { getApi } from "../describe/get-api";
import { TOOL_NAME } from "../serve/endpoint/tool";
import { inputSchemaOf } from "./input-schema";
import { OwnRoute } from "./own-route";

export interface RouteTool {
  readonly route: Route;
  readonly listing: Tool;
  readonly own: OwnRoute;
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

/** What keeps a route from being a tool, if anything. */
function obstacleOf({ method, receives }: Route, name: string): string | undefined {
  if (!TOOL_NAME.test(name))
    return `Hosts refuse the name "${name}". Give it tool: { name }, with up to 64 letters, digits, "_" and "-".`;
  return receives.body && (method === "get" || method === "head")
    ? "It is a GET with a body."
    : undefined;
}

/** A header that the route needs and does not get. Middleware may still supply it, so it is no error. */
export function lackingHeaderOf(
  { receives, access }: Route,
  forwarded: readonly string[],
): string | undefined {
  const lacks = (header: string): boolean =>
    ![...forwarded, "host", "accept", "content-type"].includes(header);
  const required = (part: "headers" | "cookies"): string[] =>
    fieldsOf(receives[part]).flatMap(([key, field]) =>
      mayBeAbsent(field, "input") ? [] : part === "cookies" ? "cookie" : key.toLowerCase(),
    );
  const ways = credentialSets(access).map((set) =>
    set
      .flatMap(({ kind, name }) =>
        kind === "header" ? name.toLowerCase() : kind === "cookie" ? kind : [],
      )
      .find(lacks),
  );
  return (
    [...required("headers"), ...required("cookies")].find(lacks) ??
    (ways.includes(undefined) ? undefined : ways[0])
  );
}

export function toolsOf(app: object): Map<string, RouteTool> {
  const [tools, { routes: all }] = [new Map<string, RouteTool>(), findRoutes(app)];
  for (const route of openDescription(getApi(app, { version: 2 }), "serveMcp").routes) {
    const name = toolNameOf(route);
    if (name === undefined) continue;
    const namesake = tools.get(name)?.route;
    const obstacle = namesake
      ? `${routeLabel(namesake)} has the same name, "${name}".`
      : obstacleOf(route, name);
    if (obstacle)
      throw new TypeError(`serveMcp(): ${routeLabel(route)} cannot be a tool. ${obstacle}`);
    tools.set(name, { route, listing: listingOf(name, route), own: new OwnRoute(route, all) });
  }
  return tools;
}
