// A tool's arguments as the parts of a request. Whether their values are valid is left to the route.
import { isRecord, kindsOf, type Node } from "@prepkit/types/internal";
import { parametersOf, parsePath } from "@prepkit/types/internal/api";
import { formFieldsOf } from "../derive/fields";
import { asText } from "../derive/manual/snippets";
import { pathMatcher } from "../derive/match-path";
import { fillPath } from "../derive/request-text";
import type { RouteTool } from "./tools";

/** In `/:from-:to`, a value with a hyphen would end up in the other parameter. */
function readsBack(pattern: string, path: string, params: Record<string, unknown>): boolean {
  const read = pathMatcher(pattern)(path) ?? {};
  return Object.entries(params).every(
    ([name, value]) =>
      value === undefined || [value].flat().map(asText).join("/") === [read[name]].flat().join("/"),
  );
}

/** Agents send null for what they leave out. In a query or a form, a field of text would read it as "null". */
export function withoutNulls(values: unknown, node: Node | undefined): unknown {
  const fields = new Map(formFieldsOf(node));
  const takesNull = (key: string): boolean => {
    const kinds = kindsOf(fields.get(key) ?? { type: "string" });
    return kinds.includes("null") && !kinds.includes("string");
  };
  return isRecord(values)
    ? Object.fromEntries(
        Object.entries(values).filter(([key, value]) => value !== null || takesNull(key)),
      )
    : values;
}

/** No URL can carry half of a character. */
const hasLoneSurrogate = (value: unknown): boolean =>
  typeof value === "string" && /\p{Surrogate}/u.test(value);

/** The path, or what is wrong with the arguments. */
export function pathFor(
  { route, own }: RouteTool,
  given: Record<string, unknown>,
): { path: string } | { problem: string } {
  const parts = {
    params: route.receives.params,
    query: route.receives.query,
    data: route.receives.body,
  };
  const names = Object.entries(parts).flatMap(([name, node]) => (node ? name : []));
  const stray = Object.keys(given).find(
    (key) => !names.includes(key) && !(key in parts && JSON.stringify(given[key] ?? {}) === "{}"),
  );
  if (stray !== undefined)
    return {
      problem: `There is no argument ${JSON.stringify(stray)}. The arguments are: ${names.join(", ") || "none"}.`,
    };
  const wrong = ["params", "query"].find((key) => !isRecord(given[key] ?? {}));
  if (wrong) return { problem: `${wrong} must be an object.` };
  const parameters = parametersOf(parsePath(route.path));
  const sent = Object(given.params) as Record<string, unknown>;
  const params = Object.fromEntries(
    parameters.map(({ name, isWildcard }) => {
      const value = Object.hasOwn(sent, name) ? (sent[name] ?? undefined) : undefined;
      return [name, isWildcard && typeof value === "string" ? value.split("/") : value];
    }),
  );
  const missing = parameters.find(
    ({ name, isOptional }) => !isOptional && params[name] === undefined,
  );
  if (missing) return { problem: `params.${missing.name} is required.` };
  const path = Object.values(params).flat().some(hasLoneSurrogate)
    ? undefined
    : fillPath(route.path, params);
  return path === undefined || own.isTaken(path) || !readsBack(route.path, path, params)
    ? { problem: "A value in params is not allowed in this route's path." }
    : { path };
}
