import {
  parametersOf,
  parsePath,
  variantsOf,
  type PathToken,
  type Route,
} from "@prepkit/types/internal/api";
import { pathMatcher } from "../match-path";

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

/** The routes so far, by the segments of their paths. A segment with a parameter goes under "*". */
interface Branch {
  readonly below: Map<string, Branch>;
  readonly routes: { readonly route: Route; readonly index: number }[];
}

const emptyBranch = (): Branch => ({ below: new Map(), routes: [] });

/** Only a parameter matches a NUL, so a route that takes these paths takes any values. */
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
  // A wildcard can take any number of segments, so its route stays at the place before it.
  for (const segment of segmentsOf(sample.replace(/[^/]*\0\0.*/s, ""))) {
    const key = segment.includes("\0") ? "*" : segment;
    if (!branch.below.has(key)) branch.below.set(key, emptyBranch());
    branch = branch.below.get(key) as Branch;
  }
  branch.routes.push(entry);
}

/** The routes that might match a path. */
function near({ below, routes }: Branch, [segment, ...rest]: readonly string[]): Branch["routes"] {
  const next = segment === undefined ? [] : [below.get(segment), below.get("*")];
  return [...routes, ...next.flatMap((branch) => (branch ? near(branch, rest) : []))];
}

/** For each route whose requests an earlier route takes, that earlier one. */
export function shadowedRoutes(routes: readonly Route[]): Map<Route, Route> {
  const [root, shadowed] = [emptyBranch(), new Map<Route, Route>()];
  const matchers = routes.map(({ path }) => pathMatcher(path));
  for (const [index, route] of routes.entries()) {
    const samples = samplesOf(route);
    const [earlier] = samples
      .flatMap((sample) =>
        near(root, segmentsOf(sample)).filter(
          (one) => one.route.method === route.method && matchers[one.index]?.(sample),
        ),
      )
      .sort((a, b) => a.index - b.index);
    if (earlier) shadowed.set(route, earlier.route);
    for (const sample of samples) add(root, sample, { route, index });
  }
  return shadowed;
}
