import {
  interpret,
  mayBeAbsent,
  resolved,
  type Direction,
  type Node,
} from "@prepkit/types/internal";
import { inputParts, wire, type Answer, type Route } from "@prepkit/types/internal/api";
import { accessChanges } from "./access-changes";
import { breaking, breakingIf, compatible, type Finding } from "./change";
import { movedParameters } from "./path-changes";
import { protocolChanges } from "./protocol-changes";
import { splittingChanges } from "./reading-changes";

type Compare = (label: string, before: Node, after: Node, direction: Direction) => Finding[];

const NO_FIELDS: Node = { type: "object", keys: {} };
const NOTHING: Node = { type: "oneOf", alternatives: [], optional: true };

/** HTTP does not tell the names of headers apart by case. */
const inLowerCase = (headers: Node): Node =>
  headers.type === "object"
    ? {
        ...headers,
        keys: Object.fromEntries(
          Object.entries(headers.keys).map(([name, field]) => [name.toLowerCase(), field]),
        ),
      }
    : headers;

const takesAnyBody = ({ rawBody, receives }: Route): boolean => rawBody === true && !receives.body;

function inputChanges(before: Route, after: Route, compare: Compare): Finding[] {
  const nodeOf = (own: Node | undefined, other: Node | undefined): Node =>
    own ?? (other?.type === "object" ? NO_FIELDS : NOTHING);
  const parts = inputParts.flatMap((part) => {
    const [old, now] = [before, after].map(({ receives: { [part]: node } }) =>
      node && part === "headers" ? inLowerCase(node) : node,
    );
    // A missing body is read as `{}` where an object is wanted.
    if (
      !old &&
      now &&
      part === "body" &&
      (mayBeAbsent(now, "input") ||
        (resolved(now).type === "object" && interpret(now, {}, { mode: "parse" }).ok)) &&
      !takesAnyBody(before)
    )
      return compatible("body is new, and optional");
    const isText = part !== "body" || before.accepts?.some((format) => format !== "json");
    return [
      ...compare(part, nodeOf(old, now), nodeOf(now, old), "input"),
      ...(isText ? splittingChanges(part, old, now) : []),
    ];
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
          breakingIf(
            limit < oldLimit,
            `the body limit changes from ${String(oldLimit)} to ${String(limit)} bytes`,
          ),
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

function outputChanges(
  before: Route,
  after: Route,
  compare: Compare,
  hasSameRules: boolean,
): Finding[] {
  const [old, now] = [responsesByKey(before), responsesByKey(after)];
  const union = (all: readonly Answer[], member: "body" | "data" | "headers"): Node => {
    const alternatives = all.map((one) =>
      member === "headers" ? inLowerCase(one.headers ?? NO_FIELDS) : (one[member] ?? NO_FIELDS),
    );
    return alternatives.length === 1 && alternatives[0]
      ? alternatives[0]
      : { type: "oneOf", alternatives };
  };
  return [...new Set([...old.keys(), ...now.keys()])].flatMap((key) => {
    const [was, is] = [old.get(key), now.get(key)];
    if (!is)
      return breakingIf(
        was?.some(({ status }) => status < 400) === true,
        `no longer answers ${key}`,
      );
    // Other new errors follow from changes to the input or to the rules, which are reported themselves.
    const isOwn = ({ source }: Answer): boolean =>
      source === "handler" || (source === "access" && hasSameRules);
    if (!was) return breakingIf(is.some(isOwn), `can now answer ${key}`);
    return (["body", "data", "headers"] as const).flatMap((member) =>
      compare(`${key} ${member}`, union(was, member), union(is, member), "output"),
    );
  });
}

function errorTextPath({ errorEnvelope }: Route): string | undefined {
  return errorEnvelope ? errorEnvelope.textAt?.join("\n") : "error";
}

export function routeChanges(was: Route, is: Route, compare: Compare): Finding[] {
  const [oldName, name] = [was, is].map(({ keys }) => `api.${keys.join(".")}`) as [string, string];
  const [before, after] = [was, is].map(
    ({ returns }) => returns.find(({ error }) => error === wire.MISMATCH)?.status,
  );
  const access = accessChanges(was.access, is.access);
  return [
    ...(oldName === name ? [] : [breaking(`the SDK name changes from ${oldName} to ${name}`)]),
    ...access,
    ...inputChanges(was, is, compare),
    ...outputChanges(
      was,
      is,
      compare,
      access.every(({ severity }) => severity === "warning"),
    ),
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
