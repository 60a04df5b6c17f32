import type { AnyApiDescription } from "@prepkit/types";
import { fingerprint, type Direction, type Node } from "@prepkit/types/internal";
import {
  inputParts,
  mapSchemas,
  openDescription,
  wire,
  type Answer,
  type Api,
  type Route,
} from "@prepkit/types/internal/api";
import { describeAccess } from "../access-text";
import { routeLabel } from "../docs-options";
import { admitsAllOf } from "./access-changes";
import { shallowFingerprint } from "./alternatives";
import { breaking, compatible, REWORDED, type Change, type Finding } from "./change";
import { lostTypes } from "./lost-types";
import { movedParameters, shadowedRoutes, shapeOf } from "./path-changes";
import { protocolChanges } from "./protocol-changes";
import { SchemaChanges } from "./schema-changes";

type Compare = (label: string, before: Node, after: Node, direction: Direction) => Finding[];

const NO_FIELDS: Node = { type: "object", keys: {} };
const NOTHING: Node = { type: "oneOf", alternatives: [], optional: true };

const takesAnyBody = ({ rawBody, receives }: Route): boolean => rawBody === true && !receives.body;

function inputChanges(before: Route, after: Route, compare: Compare): Finding[] {
  const nodeOf = (own: Node | undefined, other: Node | undefined): Node =>
    own ?? (other?.type === "object" ? NO_FIELDS : NOTHING);
  const parts = inputParts.flatMap((part) => {
    const [old, now] = [before.receives[part], after.receives[part]];
    return compare(part, nodeOf(old, now), nodeOf(now, old), "input");
  });
  const missing = (from: Route, to: Route): string[] =>
    to.accepts ? (from.accepts ?? []).filter((format) => !to.accepts?.includes(format)) : [];
  const [oldLimit = wire.DEFAULT_BODY_LIMIT, limit = wire.DEFAULT_BODY_LIMIT] = [
    before.bodyLimit,
    after.bodyLimit,
  ];
  return [
    ...parts,
    ...movedParameters(before.path, after.path).map((name) =>
      breaking(`params.${name} has another place in the path`),
    ),
    ...((before.accepts ?? before.rawBody) && (after.accepts ?? after.rawBody) && limit !== oldLimit
      ? [
          {
            isBreaking: limit < oldLimit,
            text: `the body limit changes from ${String(oldLimit)} to ${String(limit)} bytes`,
          },
        ]
      : []),
    ...(before.nulls && !after.nulls ? [breaking("null no longer counts as absent")] : []),
    ...(after.nulls && !before.nulls ? [compatible("null now counts as absent")] : []),
    ...(takesAnyBody(before) && !takesAnyBody(after)
      ? [breaking("it no longer takes any body")]
      : []),
    ...missing(before, after).map((format) => breaking(`the body can no longer be ${format}`)),
    ...missing(after, before).map((format) => compatible(`the body can now be ${format}`)),
  ];
}

function responseKey({ status, kind, error, mediaType }: Answer): string {
  return [status, error === undefined ? kind !== "json" && kind : JSON.stringify(error), mediaType]
    .filter(Boolean)
    .join(" ");
}

function responsesByKey({ returns }: Route): Map<string, Answer[]> {
  return new Map(
    returns.map((one) => [
      responseKey(one),
      returns.filter((other) => responseKey(other) === responseKey(one)),
    ]),
  );
}

function outputChanges(before: Route, after: Route, compare: Compare): Finding[] {
  const [old, now] = [responsesByKey(before), responsesByKey(after)];
  const union = (all: readonly Answer[], member: "body" | "data" | "headers"): Node => {
    const alternatives = all.map((one) => one[member] ?? NO_FIELDS);
    return alternatives.length === 1 && alternatives[0]
      ? alternatives[0]
      : { type: "oneOf", alternatives };
  };
  return [...new Set([...old.keys(), ...now.keys()])].flatMap((key) => {
    const [was, is] = [old.get(key), now.get(key)];
    if (!is) return compatible(`no longer answers ${key}`);
    // Only a new response from the handler is breaking. Other new errors follow from changes to
    // input or access, which are reported separately.
    if (!was)
      return {
        isBreaking: is.some(({ source }) => source === "handler"),
        text: `can now answer ${key}`,
      };
    return (["body", "data", "headers"] as const).flatMap((member) =>
      compare(`${key} ${member}`, union(was, member), union(is, member), "output"),
    );
  });
}

function accessChanges({ access: before }: Route, { access: after }: Route): Finding[] {
  const [old, now] = [describeAccess(before), describeAccess(after)];
  const change = old === now ? `what "${now}" asks for has changed` : `from "${old}" to "${now}"`;
  if (!admitsAllOf(after, before)) return [breaking(`access is stricter: ${change}`)];
  return admitsAllOf(before, after) ? [] : [compatible(`access is wider: ${change}`)];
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

function errorTextPath({ errorEnvelope }: Route): string | undefined {
  return errorEnvelope ? errorEnvelope.textAt?.join("\n") : "error";
}

function routeChanges(was: Route, is: Route, compare: Compare): Finding[] {
  const [oldName, name] = [was, is].map(({ keys }) => `api.${keys.join(".")}`) as [string, string];
  const [before, after] = [was, is].map(
    ({ returns }) => returns.find(({ error }) => error === wire.MISMATCH)?.status,
  );
  return [
    ...(oldName === name ? [] : [breaking(`the SDK name changes from ${oldName} to ${name}`)]),
    ...accessChanges(was, is),
    ...inputChanges(was, is, compare),
    ...outputChanges(was, is, compare),
    ...protocolChanges(was, is),
    ...(was.errorFormat && !is.errorFormat
      ? [breaking("errors are no longer problem details")]
      : []),
    ...(errorTextPath(was) !== undefined && errorTextPath(was) !== errorTextPath(is)
      ? [breaking("an error's text is no longer where it was")]
      : []),
    ...(before && after && before !== after
      ? [breaking(`a bad request is now ${String(after)}, not ${String(before)}`)]
      : []),
    ...(!was.deprecated && is.deprecated ? [compatible("the route is deprecated")] : []),
  ];
}

const routeFingerprint = (route: Route): string =>
  fingerprint({ ...mapSchemas(route, shallowFingerprint), id: undefined });

/**
 * Lists the changes between two API descriptions, and marks those that break callers. Changes to
 * named types are listed once, after the routes' changes.
 */
export function diffApis(from: AnyApiDescription, to: AnyApiDescription): Change[] {
  const [before, after] = [openDescription(from, "diffApis"), openDescription(to, "diffApis")];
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
