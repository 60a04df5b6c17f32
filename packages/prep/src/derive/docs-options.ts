import type { RouteDescription } from "@prepkit/types";
import { readBasePath, type Route } from "@prepkit/types/internal/api";

/** Settings for the docs that are not part of the API description. */
export interface DocsOptions {
  /** "API" by default. */
  title?: string;
  /** Markdown. */
  description?: string;
  /** The version of your API. "1.0.0" by default. */
  version?: string;
  /** Where the API is served. Snippets and "Try it" use the first. */
  servers?: readonly (string | { url: string; description?: string })[];
  /** A prefix such as "/api". OpenAPI has it in its servers instead of its paths, and SDK names leave it out. */
  basePath?: string;
}

/**
 * The servers' root URLs. A trailing `basePath` is removed, so a server may be given with or
 * without it.
 */
export function serversOf({
  servers = [],
  basePath,
}: DocsOptions): { url: string; description?: string }[] {
  const base = readBasePath(basePath);
  return servers.map((given) => {
    const server = typeof given === "string" ? { url: given } : given;
    const url = server.url.replace(/\/$/, "");
    const hasBase = base !== "" && url.endsWith(base) && !url.endsWith(`/${base}`);
    return hasBase ? { ...server, url: url.slice(0, -base.length) || "/" } : server;
  });
}

export function routeLabel({ method, path }: Pick<RouteDescription, "method" | "path">): string {
  return `${method.toUpperCase()} ${path}`;
}

export const toolNameOf = ({ tool, keys }: Route): string | undefined =>
  tool && (tool.name ?? keys.join("_"));
