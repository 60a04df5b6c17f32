import {
  parametersOf,
  parsePath,
  variantsOf,
  type PathToken,
  type Route,
} from "@prepkit/types/internal/api";
import { pathMatcher } from "../match-path";

/**
 * The path without its parameters' names. Paths that differ only in those names match the same
 * requests.
 */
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

/** A trie of routes by path segment. A segment with a parameter is stored under "*". */
interface Branch {
  readonly below: Map<string, Branch>;
  readonly routes: { readonly route: Route; readonly index: number }[];
}

const emptyBranch = (): Branch => ({ below: new Map(), routes: [] });

/**
 * Sample paths for a route, with NUL as each parameter's value. Only a parameter matches NUL, so
 * another route that matches a sample matches any value there.
 */
function samplesOf({ path }: Route): string[] {
  return variantsOf(parsePath(path)).map((tokens) =>
    tokens
      .map((token) =>
        token.kind === "text"
          ? token.text.replaceAll("%", "%25")
          : token.kind === "param"
            ? "\0"
            : "\0\0/\0",
      )
      .join(""),
  );
}

const segmentsOf = (sample: string): string[] => sample.toLowerCase().split("/").filter(Boolean);

function add(root: Branch, sample: string, entry: Branch["routes"][number]): void {
  let branch = root;
  // A wildcard matches any number of segments, so its route is stored at the segment before it.
  for (const segment of segmentsOf(sample.replace(/[^/]*\0\0.*/s, ""))) {
    const key = segment.includes("\0") ? "*" : segment;
    if (!branch.below.has(key)) branch.below.set(key, emptyBranch());
    branch = branch.below.get(key) as Branch;
  }
  branch.routes.push(entry);
}

/** The routes that might match a path. */
function candidatesFor(
  { below, routes }: Branch,
  [segment, ...rest]: readonly string[],
): Branch["routes"] {
  const next = segment === undefined ? [] : [below.get(segment), below.get("*")];
  return [...routes, ...next.flatMap((branch) => (branch ? candidatesFor(branch, rest) : []))];
}

/** Maps each shadowed route to the earlier route that takes its requests. */
export function shadowedRoutes(routes: readonly Route[]): Map<Route, Route> {
  const [root, shadowed] = [emptyBranch(), new Map<Route, Route>()];
  const matchers = routes.map(({ path }) => pathMatcher(path));
  for (const [index, route] of routes.entries()) {
    const samples = samplesOf(route);
    const [earlier] = samples
      .flatMap((sample) =>
        candidatesFor(root, segmentsOf(sample)).filter(
          (one) => one.route.method === route.method && matchers[one.index]?.(sample),
        ),
      )
      .sort((a, b) => a.index - b.index);
    if (earlier) shadowed.set(route, earlier.route);
    for (const sample of samples) add(root, sample, { route, index });
  }
  return shadowed;
}
