import type {
  ApiDescription,
  Definition,
  ResponseDescription,
  RouteDescription,
} from "@prepkit/types";
import {
  DEFAULT_BODY_LIMIT,
  fingerprint,
  inputParts,
  namedTypeOf,
  nameRoutes,
  nodesIn,
  toNode,
  type Direction,
  type Node,
} from "@prepkit/types/internal";
import { describeAccess } from "../access-text";
import { routeLabel } from "../docs-options";
import { admitsAllOf } from "./access-changes";
import { Comparison, UNREAD, type Allowance } from "./allowances";
import { movedParameters, shadowedRoutes, shapeOf } from "./path-changes";

interface Finding {
  readonly isBreaking: boolean;
  readonly text: string;
}

export interface Change extends Finding {
  readonly route: string;
}

const breaking = (text: string): Finding => ({ isBreaking: true, text });
const compatible = (text: string): Finding => ({ isBreaking: false, text });

/** A narrower input breaks callers, and so does a wider output. */
function schemaChanges(label: string, before: Node, after: Node, direction: Direction): Finding[] {
  const [lost, gained] = [
    new Comparison(direction).beyond(before, after),
    new Comparison(direction).beyond(after, before),
  ];
  if (direction === "input") {
    const isIn = (list: Allowance[], path: string): boolean =>
      list.some((one) => one.path === path);
    const added = gained.filter(({ what }) => what === UNREAD);
    const removed = lost.filter(({ what }) => what === UNREAD);
    return [
      ...lost.map(({ path, what }) => {
        const text = isIn(added, path)
          ? "is new and required"
          : what === UNREAD
            ? "is no longer read"
            : `no longer accepts ${what}`;
        return breaking(`${label}${path} ${text}`);
      }),
      ...gained
        .filter(({ path, what }) => !isIn(what === UNREAD ? lost : removed, path))
        .map(({ path, what }) =>
          compatible(`${label}${path} ${what === UNREAD ? "is new" : `now accepts ${what}`}`),
        ),
    ];
  }
  return [
    ...gained.map(({ path, what }) => breaking(`${label}${path} can now be ${what}`)),
    ...lost.map(({ path, what }) =>
      compatible(
        what === "missing"
          ? `${label}${path} is now sent`
          : `${label}${path} can no longer be ${what}`,
      ),
    ),
  ];
}

const NO_FIELDS: Definition = { type: "object", keys: {} };

function inputChanges(before: RouteDescription, after: RouteDescription): Finding[] {
  const nodeOf = (own: Definition | undefined, other: Definition | undefined): Node =>
    toNode(own ?? (other?.keys ? NO_FIELDS : { type: "oneOf", alternatives: [], optional: true }));
  const parts = inputParts.flatMap((part) => {
    const [old, now] = [before.receives[part], after.receives[part]];
    return schemaChanges(part, nodeOf(old, now), nodeOf(now, old), "input");
  });
  const missing = (from: RouteDescription, to: RouteDescription): string[] =>
    to.accepts ? (from.accepts ?? []).filter((format) => !to.accepts?.includes(format)) : [];
  const [oldLimit = DEFAULT_BODY_LIMIT, limit = DEFAULT_BODY_LIMIT] = [
    before.bodyLimit,
    after.bodyLimit,
  ];
  return [
    ...parts,
    ...movedParameters(before.path, after.path).map((name) =>
      breaking(`params.${name} has another place in the path`),
    ),
    ...(before.accepts && after.accepts && limit !== oldLimit
      ? [
          {
            isBreaking: limit < oldLimit,
            text: `the body limit changes from ${String(oldLimit)} to ${String(limit)} bytes`,
          },
        ]
      : []),
    ...missing(before, after).map((format) => breaking(`the body can no longer be ${format}`)),
    ...missing(after, before).map((format) => compatible(`the body can now be ${format}`)),
  ];
}

function responseKey({ status, kind, error, mediaType }: ResponseDescription): string {
  return [status, error === undefined ? kind !== "json" && kind : JSON.stringify(error), mediaType]
    .filter(Boolean)
    .join(" ");
}

function responsesByKey({ returns }: RouteDescription): Map<string, ResponseDescription[]> {
  return new Map(
    returns.map((one) => [
      responseKey(one),
      returns.filter((other) => responseKey(other) === responseKey(one)),
    ]),
  );
}

function outputChanges(before: RouteDescription, after: RouteDescription): Finding[] {
  const [old, now] = [responsesByKey(before), responsesByKey(after)];
  const union = (all: readonly ResponseDescription[], member: "body" | "headers"): Node => ({
    type: "oneOf",
    alternatives: all.map((one) => toNode(one[member] ?? NO_FIELDS)),
  });
  return [...new Set([...old.keys(), ...now.keys()])].flatMap((key) => {
    const [was, is] = [old.get(key), now.get(key)];
    if (!is) return compatible(`no longer answers ${key}`);
    // The other errors follow from changes of input and access, which are judged on their own.
    if (!was)
      return {
        isBreaking: is.some(({ source }) => source === "handler"),
        text: `can now answer ${key}`,
      };
    return (["body", "headers"] as const).flatMap((member) =>
      schemaChanges(`${key} ${member}`, union(was, member), union(is, member), "output"),
    );
  });
}

function accessChanges(
  { access: before }: RouteDescription,
  { access: after }: RouteDescription,
): Finding[] {
  const [old, now] = [describeAccess(before), describeAccess(after)];
  const change = old === now ? `what "${now}" asks for has changed` : `from "${old}" to "${now}"`;
  if (!admitsAllOf(after, before)) return [breaking(`access is stricter: ${change}`)];
  return admitsAllOf(before, after) ? [] : [compatible(`access is wider: ${change}`)];
}

function routesByShape({
  routes,
}: ApiDescription): Map<string, { route: RouteDescription; name: string }> {
  const names = nameRoutes(routes);
  const entries = routes.map(
    (route, index) =>
      [
        `${route.method} ${shapeOf(route.path)}`,
        { route, name: `api.${names[index]?.join(".") ?? ""}` },
      ] as const,
  );
  // Of two routes with one shape, the first answers.
  return new Map(
    entries.filter(([shape], index) => entries.findIndex(([other]) => other === shape) === index),
  );
}

function typeNames(routes: readonly RouteDescription[]): Set<string> {
  const definitions = routes.flatMap(({ receives, returns }) => [
    ...Object.values(receives),
    ...returns.flatMap(({ body, source }) => (source === "framework" ? [] : (body ?? []))),
  ]);
  return new Set(
    definitions.flatMap((definition) =>
      nodesIn(toNode(definition)).flatMap((node) => namedTypeOf(node)?.name ?? []),
    ),
  );
}

/** What changed between two descriptions, and which of it breaks callers. */
export function diffApis(before: ApiDescription, after: ApiDescription): Change[] {
  const [old, now] = [routesByShape(before), routesByShape(after)];
  const names = typeNames(after.routes);
  const [wasShadowed, shadowed] = [shadowedRoutes(before.routes), shadowedRoutes(after.routes)];
  return [...new Set([...old.keys(), ...now.keys()])].flatMap((shape) => {
    const [was, is] = [old.get(shape), now.get(shape)];
    const on = ({ route }: { route: RouteDescription }, findings: Finding[]): Change[] =>
      findings.map((finding) => ({ ...finding, route: routeLabel(route) }));
    if (!was) return is ? on(is, [compatible("the route is new")]) : [];
    if (!is) return on(was, [breaking("the route is gone")]);
    const rival = wasShadowed.has(was.route) ? undefined : shadowed.get(is.route);
    const findings = [
      ...(rival ? [breaking(`${routeLabel(rival)} now comes first, and takes its requests`)] : []),
      ...(was.name === is.name
        ? []
        : [breaking(`the SDK name changes from ${was.name} to ${is.name}`)]),
      ...[...typeNames([was.route])]
        .filter((name) => !names.has(name))
        .map((name) => breaking(`the SDK no longer has the type ${name}`)),
      ...accessChanges(was.route, is.route),
      ...inputChanges(was.route, is.route),
      ...outputChanges(was.route, is.route),
      ...(was.route.errorFormat && !is.route.errorFormat
        ? [breaking("errors are no longer problem details")]
        : []),
      ...(!was.route.deprecated && is.route.deprecated
        ? [compatible("the route is deprecated")]
        : []),
    ];
    const isReworded = findings.length === 0 && fingerprint(was.route) !== fingerprint(is.route);
    return on(is, isReworded ? [compatible("docs, defaults or other details differ")] : findings);
  });
}
