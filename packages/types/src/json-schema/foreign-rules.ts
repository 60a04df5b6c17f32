import type { Node } from "../definition/node";
import { isRecord, withoutUndefined } from "../definition/records";
import { hintsOf } from "./hints";
import type { JsonSchema } from "./json-schema";

const refinementsOf = (schema: JsonSchema): string[] =>
  Array.from({ length: hintsOf(schema).refinements ?? 0 }, () => "passes a refinement");

/** The diff reads these messages. */
function keyRulesOf(keys: JsonSchema): string[] {
  const { minLength, maxLength, format, pattern } = keys as Record<
    string,
    string | number | undefined
  >;
  return [
    minLength && `has keys of at least ${String(minLength)} characters`,
    maxLength && `has keys of at most ${String(maxLength)} characters`,
    format && format !== "regex"
      ? `has keys in the format ${String(format)}`
      : pattern && `has keys that match /${String(pattern)}/`,
    ...refinementsOf(keys),
  ].filter((rule) => typeof rule === "string");
}

/** Notes the rules of an input that a node has no constraint for, so that the docs and the diff know of them. */
export function withRules(node: Node, schema: JsonSchema): Node {
  const keys =
    node.type === "map" && isRecord(schema.propertyNames) ? keyRulesOf(schema.propertyNames) : [];
  const checks = [...(node.checks ?? []), ...refinementsOf(schema), ...keys];
  const { conversions = node.conversions } = hintsOf(schema);
  return withoutUndefined({ ...node, conversions, checks: checks.length > 0 ? checks : undefined });
}
