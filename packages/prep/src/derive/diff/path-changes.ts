import type { RouteDescription } from "@prepkit/types";
import { parametersOf, parsePath, variantsOf, type PathToken } from "@prepkit/types/internal";
import { pathMatcher } from "../../mock/match-path";

/** Two paths that differ only in their parameters' names take the same requests. */
export function shapeOf(path: string): string {
  const write = (token: PathToken): string =>
    token.kind === "text"
      ? token.text
      : token.kind === "group"
        ? `{${token.tokens.map(write).join("")}}`
        : `<${token.kind}>`;
  return parsePath(path).map(write).join("");
}

/** The parameters that both paths have, in different places. */
export function movedParameters(before: string, after: string): string[] {
  const namesOf = (path: string): string[] => parametersOf(parsePath(path)).map(({ name }) => name);
  const now = namesOf(after);
  return namesOf(before).filter((name, index) => now.includes(name) && now[index] !== name);
}

/** For each route whose requests an earlier route takes, that earlier one. */
export function shadowedRoutes(
  routes: readonly RouteDescription[],
): Map<RouteDescription, RouteDescription> {
  const matchers = routes.map((route) => ({ route, match: pathMatcher(route.path) }));
  const shadowed = new Map<RouteDescription, RouteDescription>();
  for (const [index, route] of routes.entries()) {
    // Only a parameter matches a NUL, so a route that takes these takes any values.
    const samples = variantsOf(parsePath(route.path)).map((tokens) =>
      tokens
        .map((token) =>
          token.kind === "text"
            ? token.text.replaceAll("%", "%25")
            : token.kind === "param"
              ? "\0"
              : "\0/\0",
        )
        .join(""),
    );
    const earlier = matchers
      .slice(0, index)
      .find((one) => one.route.method === route.method && samples.some(one.match));
    if (earlier) shadowed.set(route, earlier.route);
  }
  return shadowed;
}
