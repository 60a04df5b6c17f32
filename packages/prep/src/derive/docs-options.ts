import type { ApiDescription, RouteDescription } from "@prepkit/types";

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

export function assertDescription(api: ApiDescription, caller: string): void {
  const { version, routes } = ((api as unknown) ?? {}) as Record<string, unknown>;
  if (typeof version === "number" && version > 1)
    throw new TypeError(
      `The description has version ${String(version)}. Upgrade prepkit to read it.`,
    );
  if (version !== 1 || !Array.isArray(routes))
    throw new TypeError(`${caller}() takes the result of getApi(app).`);
}
