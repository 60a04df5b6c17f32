import type { RouteDescription } from "@prepkit/types";

/** What the docs say that a description does not hold. */
export interface DocsOptions {
  /** "API" by default. */
  title?: string;
  /** Markdown. */
  description?: string;
  /** The version of your API. "1.0.0" by default. */
  version?: string;
  /** Where the API is served. Snippets and "Try it" use the first. */
  servers?: readonly (string | { url: string; description?: string })[];
}

export function serversOf({ servers = [] }: DocsOptions): { url: string; description?: string }[] {
  return servers.map((server) => (typeof server === "string" ? { url: server } : server));
}

export function routeLabel({ method, path }: Pick<RouteDescription, "method" | "path">): string {
  return `${method.toUpperCase()} ${path}`;
}
