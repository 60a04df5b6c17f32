import type { Issue } from "@prepkit/types";
import {
  ANY,
  encoderOf,
  explainEncoding,
  FAIL,
  formatIssues,
  pruneLeniently,
  type Node,
} from "@prepkit/types/internal";
import type { Declared } from "./declarations";
import { stringify, type JsonStyle } from "./json-style";

/** What happens to a response that does not fit: a 500, a log record, or no encoding at all. */
export type ResponseMode = "enforce" | "warn" | "off";

export function misfit(issues: readonly Issue[], what = "response"): TypeError {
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
    throw issues.length > 0 ? misfit(issues) : error;
  }
}

/** The JSON text of a value, by its schema. `warn` hears of a misfit that is sent all the same. */
export function encode(
  node: Node,
  value: unknown,
  mode: ResponseMode,
  style: JsonStyle | undefined,
  warn: (error: Error) => void,
): string | undefined {
  if (mode === "off") return stringifyAsIs(value, style);
  const text = encoderOf(node)(value, 0);
  if (text !== FAIL) return style && text !== undefined ? stringify(JSON.parse(text), style) : text;
  if (mode === "enforce") throw misfit(explainEncoding(node, value));
  const pruned = pruneLeniently(node, value);
  const kept = stringifyAsIs(pruned.value, style);
  warn(misfit(pruned.issues));
  return kept;
}
