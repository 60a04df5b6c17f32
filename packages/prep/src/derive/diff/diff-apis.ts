import type { AnyApiDescription } from "@prepkit/types";
import { fingerprint, withoutUndefined, type Node } from "@prepkit/types/internal";
import { mapSchemas, openDescription, type Api, type Route } from "@prepkit/types/internal/api";
import { routeLabel } from "../docs-options";
import { shallowFingerprint } from "./alternatives";
import { breaking, compatible, REWORDED, warning, type Change, type Finding } from "./change";
import { lostTypes } from "./lost-types";
import { shadowedRoutes, shapeOf } from "./path-changes";
import { routeChanges } from "./route-changes";
import { SchemaChanges } from "./schema-changes";

/** One difference between two versions of an API. */
export interface ApiChange {
  /** A route's method and path, or for a named type, `type User`. */
  readonly route: string;
  /** What has changed, in words. */
  readonly text: string;
  /** Whether it breaks callers that were written for the old version. */
  readonly isBreaking: boolean;
  /** It may break callers. That depends on code, which a description does not have. */
  readonly isWarning?: true;
  /** For a named type: the routes that use it. */
  readonly affects?: readonly string[];
}

function routesByShape({ routes }: Api): Map<string, Route> {
  const byShape = new Map<string, Route>();
  for (const route of routes) {
    const shape = `${route.method} ${shapeOf(route.path)}`;
    // If two routes have the same method and path pattern, the first one handles the requests.
    if (!byShape.has(shape)) byShape.set(shape, route);
  }
  return byShape;
}

const routeFingerprint = (route: Route): string =>
  fingerprint({ ...mapSchemas(route, shallowFingerprint), id: undefined });

/** What releases before 1.1 left out of their descriptions of zod's schemas. */
const isRecordedSince = (check: string): boolean =>
  check === "passes a refinement" || check.startsWith("has keys ");

function withoutRefinements(node: Node): Node {
  const checks = node.checks?.filter((check) => !isRecordedSince(check));
  return node.conversions || checks?.length !== node.checks?.length
    ? withoutUndefined({
        ...node,
        checks: checks?.length ? checks : undefined,
        conversions: undefined,
      })
    : node;
}

const namesLibraries = ({ routes }: AnyApiDescription): boolean =>
  routes.some(({ libraries }) => libraries);

function changesBetween(from: AnyApiDescription, to: AnyApiDescription): Change[] {
  const before = openDescription(from, "diffApis");
  const mayBeOlder = !namesLibraries(from);
  const after = openDescription(to, "diffApis", mayBeOlder ? { revise: withoutRefinements } : {});
  const [old, now] = [routesByShape(before), routesByShape(after)];
  const [wasShadowed, shadowed] = [shadowedRoutes(before.routes), shadowedRoutes(after.routes)];
  const schemas = new SchemaChanges();
  const ofRoutes = [...new Set([...old.keys(), ...now.keys()])].flatMap((shape) => {
    const [was, is] = [old.get(shape), now.get(shape)];
    const on = (route: Route, findings: Finding[]): Change[] =>
      findings.map((finding) => ({ ...finding, route: routeLabel(route) }));
    if (!was) return is ? on(is, [compatible("the route is new")]) : [];
    if (!is) return on(was, [breaking("the route is gone")]);
    const shadowedBy = wasShadowed.has(was) ? undefined : shadowed.get(is);
    const findings = [
      ...(shadowedBy
        ? [breaking(`${routeLabel(shadowedBy)} now comes first, and takes its requests`)]
        : []),
      ...(mayBeOlder && is.libraries?.includes("zod") && !was.libraries
        ? [
            warning(
              "its zod refinements are not compared, since the old description has none on record",
            ),
          ]
        : []),
      ...routeChanges(was, is, (...schema) => schemas.ofRoute(routeLabel(is), ...schema)),
    ];
    return on(
      is,
      findings.length === 0 && routeFingerprint(was) !== routeFingerprint(is)
        ? [REWORDED]
        : findings,
    );
  });
  const kept = [...old].flatMap(([shape, route]) => (now.has(shape) ? route : []));
  return [...ofRoutes, ...schemas.ofTypes(), ...lostTypes(kept, after)];
}

/**
 * Lists the changes between two descriptions of an API. Those of named types come once, after the routes'.
 * @example
 * const broken = diffApis(released, getApi(app)).filter(({ isBreaking }) => isBreaking);
 */
export function diffApis(from: AnyApiDescription, to: AnyApiDescription): ApiChange[] {
  return changesBetween(from, to).map(({ route, text, severity, affects }) => ({
    route,
    text,
    isBreaking: severity === "breaking",
    ...(severity === "warning" && { isWarning: true }),
    ...(affects && { affects }),
  }));
}
