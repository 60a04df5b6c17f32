import type { Issue } from "@prepkit/types";
import {
  ANY,
  encodeWatched,
  explainEncoding,
  findPerCaller,
  formatIssues,
  pruneLeniently,
  resolved,
  type Node,
} from "@prepkit/types/internal";
import type { Declared } from "../outcomes/declarations";
import { stringify, toJsonValue, type JsonStyle } from "./json-style";

/** What happens to a response that does not fit: a 500, a log record, or no encoding at all. */
export type ResponseMode = "enforce" | "warn" | "off";

export function schemaMismatch(issues: readonly Issue[], what = "response"): TypeError {
  const located = issues.map((issue) => ({ ...issue, path: [what, ...issue.path] }));
  return new TypeError(`The ${what} does not fit its declaration. ${formatIssues(located)}`);
}

/** The schema of each status that has a JSON body. Several on one status form a union. */
export function bodiesByStatus(responses: readonly Declared[]): Map<number, Node> {
  const lists = new Map<number, Node[]>();
  for (const { kind, status, body } of responses) {
    if (kind === "json" && body) lists.set(status, [...(lists.get(status) ?? []), body]);
  }
  return new Map(
    [...lists].map(([status, all]) => [
      status,
      all.length === 1 && all[0] ? all[0] : { type: "oneOf", alternatives: all },
    ]),
  );
}

export function stringifyAsIs(value: unknown, style: JsonStyle | undefined): string | undefined {
  try {
    return stringify(value, style);
  } catch (error) {
    const issues = explainEncoding(ANY, value);
    throw issues.length > 0 ? schemaMismatch(issues) : error;
  }
}

const reported = new WeakSet<Node>();
const isWatched = (union: Node): boolean => !reported.has(union);

function narrowing(union: Node): TypeError {
  const shapes = (union.type === "oneOf" ? union.alternatives : [])
    .map(resolved)
    .map(
      (one) =>
        one.name ?? (one.type === "object" ? `{ ${Object.keys(one.keys).join(", ")} }` : one.type),
    );
  return new TypeError(
    `A response fits several of the shapes ${shapes.join(", ")}, and has undeclared keys. It was sent as the first that fits, ` +
      "without keys that a later one declares. Put the wider shape first in oneOf() or returns, tell the shapes apart by a " +
      "value() key, or return only declared keys. This is logged once.",
  );
}

/**
 * Serializes a value by its schema. Returns JSON text, or what `take` makes of its bytes. `warn` is
 * called with any problem in a value that is sent anyway.
 */
export function encode<Bytes = string>(
  node: Node,
  value: unknown,
  mode: ResponseMode,
  style: JsonStyle | undefined,
  warn: (error: Error) => void,
  take?: (bytes: Uint8Array, length: number) => Bytes,
): Bytes | string | undefined {
  if (mode === "off") return stringifyAsIs(value, style);
  const narrowed = (union: Node): void => {
    reported.add(union);
    warn(narrowing(union));
  };
  const json = encodeWatched(node, value, { isWatched, narrowed }, style ? undefined : take);
  if (json !== false)
    return style && typeof json === "string" ? stringify(JSON.parse(json), style) : json;
  const replacer = style?.replacer;
  if (mode === "enforce" && !replacer && !("toJSON" in BigInt.prototype))
    throw schemaMismatch(explainEncoding(node, value));
  const pruned = pruneLeniently(node, value, {
    takesAnyValue: Boolean(replacer),
    convert: (part, given, parent, key) =>
      // A bigint() has its own form. And fields that depend on the caller were not filtered inside a Map.
      part.type === "bigint" ||
      (part.type === "/" && replacer) ||
      (typeof given === "object" && findPerCaller(part))
        ? given
        : toJsonValue(given, parent, key, replacer),
  });
  if (mode === "enforce" && pruned.issues.length > 0) throw schemaMismatch(pruned.issues);
  const kept = stringifyAsIs(pruned.value, style);
  if (pruned.issues.length > 0) warn(schemaMismatch(pruned.issues));
  return kept;
}
