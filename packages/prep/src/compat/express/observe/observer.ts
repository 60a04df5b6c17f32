import type { Issue } from "@prepkit/types";
import { branchesOf, childAt, formatPath, othersOf, type Node } from "@prepkit/types/internal";
import { pathMatcher } from "../../../derive/match-path";
import { routePathsOf } from "../../../describe/route-paths";
import { deliver } from "../../../serve/faults/log";
import type { RouteContext } from "../../../serve/pipeline/route-context";
import type { Change } from "../changes";

/** Callers choose the undeclared keys, so a route's lines are limited. */
const MAX_LINES = 500;

/** An undeclared key may be a value, as when a client sends a token or JSON in a key's place. */
const isPlainName = (key: string): boolean =>
  /^[\p{L}_$][\p{L}\d_$-]{0,39}$/u.test(key) && key.replace(/\D/g, "").length <= 2;

/** Writes a path with nothing of the request in it: `[]` for an index, and `*` for a key of a map. */
function labelOf(part: string, root: Node, path: Issue["path"]): string {
  let [label, nodes] = [part, [root]];
  for (const step of path) {
    const all = new Set(nodes);
    for (const node of all) for (const branch of branchesOf(node)) all.add(branch);
    const structures = [...all];
    const isName =
      typeof step === "string" &&
      (structures.some((node) => node.type === "object" && Object.hasOwn(node.keys, step)) ||
        (!structures.some(othersOf) && isPlainName(step)));
    label += typeof step === "number" ? "[]" : isName ? formatPath(["_", step]).slice(1) : ".*";
    nodes = structures.flatMap((node) => childAt(node, step) ?? []);
  }
  return label;
}

function patternOf({ req, plan }: RouteContext): string {
  const paths = routePathsOf(req, plan);
  const matches = (path: string): boolean => {
    try {
      return pathMatcher(path)(req.originalUrl.replace(/\?.*/s, "")) !== undefined;
    } catch {
      return false;
    }
  };
  return paths.find(matches) ?? paths[0];
}

/** What has been logged, by route. */
const logged = new WeakMap<object, { readonly pattern: string; readonly lines: Set<string> }>();

/** Logs what a route would do without `observe`, each thing once. */
export class Observer {
  private readonly context: RouteContext;

  constructor(context: RouteContext) {
    this.context = context;
  }

  /** `action` follows the word "would". */
  report(action: string): void {
    const { context } = this;
    const { req, plan } = context;
    const key = (req.route as object | undefined) ?? plan.options;
    const route = logged.get(key) ?? { pattern: patternOf(context), lines: new Set<string>() };
    logged.set(key, route);
    const what = route.lines.size < MAX_LINES ? action : "do more, which is not logged";
    const line = `${req.method} ${route.pattern} would ${what}`;
    if (route.lines.has(line)) return;
    route.lines.add(line);
    const { observe } = plan.options;
    const log: (line: string) => unknown = typeof observe === "function" ? observe : console.warn;
    deliver(line, () => log(line));
  }

  /** Only an issue's code is logged: the message of a user's check or of another library may repeat the value. */
  reportIssues(part: string, node: Node, issues: readonly Issue[]): void {
    for (const { path, code } of issues)
      this.report(`refuse ${labelOf(part, node, path)} (${code})`);
  }

  reportAddition(query: Node, key: string): void {
    this.report(`not check ${labelOf("query", query, [key])}, which middleware sets (declare it)`);
  }

  reportChanges(part: string, node: Node, changes: Iterable<Change>): void {
    for (const { verb, path } of changes) this.report(`${verb} ${labelOf(part, node, path)}`);
  }
}
