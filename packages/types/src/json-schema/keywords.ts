import type { Requirement } from "../definition/definition";
import type { Node } from "../definition/node";
import { copyValue } from "../definition/plain-values";
import { withoutUndefined } from "../definition/records";
import { measureOf } from "../engine/constraints";
import type { JsonSchema } from "./json-schema";

const SIZE_KEYWORDS: Record<string, string> = {
  character: "Length",
  item: "Items",
  key: "Properties",
};

/** The keywords of the least and the most, each with its value. */
type Bounds = [least: string, min: unknown, most: string, max: unknown];

function bounds(node: Node): Bounds {
  const { min, max, exclusiveMin, exclusiveMax } = node;
  if (node.type === "int" || node.type === "float") {
    const most = node.type === "int" ? Number.MAX_SAFE_INTEGER : undefined;
    const least = most && -most;
    return [
      exclusiveMin ? "exclusiveMinimum" : "minimum",
      min === undefined ? least : Math.max(Number(min), least ?? -Infinity),
      exclusiveMax ? "exclusiveMaximum" : "maximum",
      max === undefined ? most : Math.min(Number(max), most ?? Infinity),
    ];
  }
  const size = SIZE_KEYWORDS[measureOf(node)?.unit ?? ""];
  // JSON Schema has no keyword that bounds a date, decimal text or a file.
  if (!size)
    return [
      exclusiveMin ? "x-exclusiveMinimum" : "x-minimum",
      min,
      exclusiveMax ? "x-exclusiveMaximum" : "x-maximum",
      max,
    ];
  return [
    `min${size}`,
    min === undefined ? undefined : Math.max(0, Math.ceil(Number(min))),
    `max${size}`,
    max === undefined ? undefined : Math.max(0, Math.floor(Number(max))),
  ];
}

/** JSON Schema's patterns are Unicode expressions with no other flag. */
function isPortable({ source, flags = "" }: { source: string; flags?: string }): boolean {
  try {
    return new RegExp(source, "u").unicode && /^[ud]*$/.test(flags);
  } catch {
    return false;
  }
}

/** It has only the keywords that apply. Most nodes have none, and a large API has 100,000 nodes. */
export function constraintKeywords(node: Node, builtInPattern: string | undefined): JsonSchema {
  const keywords: Record<string, unknown> = {};
  const add = (keyword: string, value: unknown): void => {
    if (value !== undefined) keywords[keyword] = value;
  };
  if (node.type !== "tuple") {
    const [least, min, most, max] = bounds(node);
    add(least, min);
    add(most, max);
  }
  const sources = [builtInPattern, node.formatPattern].filter((source) => source !== undefined);
  const foreign: string[] = [];
  for (const one of node.patterns ?? []) {
    if (isPortable(one)) sources.push(one.source);
    else foreign.push(`/${one.source}/${one.flags ?? ""}`);
  }
  add("pattern", sources.shift());
  if (sources.length > 0) keywords.allOf = sources.map((pattern) => ({ pattern }));
  if (foreign.length > 0) keywords["x-patterns"] = foreign;
  add("multipleOf", node.multipleOf);
  add("uniqueItems", node.unique);
  return keywords;
}

/** The formats to which JSON Schema or OpenAPI give a meaning, and which validator.js also has a check for. */
const REGISTERED_FORMATS = /^(?:time|date|email|uuid|url|float|decimal|base64)$/;

/** A check of validator.js only shares its name with such a format: its `time` has no offset. */
export function formatKeywords({ format, formatText }: Node): JsonSchema | undefined {
  if (format === undefined) return undefined;
  const isNamesake =
    REGISTERED_FORMATS.test(format) && formatText?.startsWith(`text in the format ${format}`);
  return isNamesake ? { "x-format": formatText } : { format };
}

export function annotationKeywords(node: Node): JsonSchema {
  const advice = typeof node.deprecated === "string" ? `Deprecated: ${node.deprecated}` : undefined;
  return withoutUndefined({
    title: node.title,
    description: [node.description, advice].filter(Boolean).join("\n\n") || undefined,
    default: copyValue(node.default),
    examples: copyValue(node.examples),
    deprecated: node.deprecated === undefined ? undefined : true,
    "x-semantic": node.semantic,
    "x-beta": node.beta,
    "x-experimental": node.experimental,
    "x-cleaning": node.cleaning?.slice(),
    "x-checks": node.checks?.slice(),
    "x-permission": node.permission?.name,
    "x-on-demand": node.onDemand,
  });
}

const isSet = (key: string): JsonSchema => ({
  required: [key],
  properties: { [key]: { not: { type: "null" } } },
});

export function requirementKeywords(
  key: string,
  { field, oneOf, set }: Requirement,
  sibling: Node | undefined,
): JsonSchema {
  const preset = sibling?.default;
  if (oneOf) {
    const holdsWhenAbsent = oneOf.some((literal) => literal === preset);
    return {
      if: {
        ...(holdsWhenAbsent ? {} : { required: [field] }),
        properties: { [field]: { enum: oneOf } },
      },
      then: isSet(key),
    };
  }
  const siblingIsSet =
    (preset ?? null) !== null || sibling?.computedDefault
      ? { properties: isSet(field).properties }
      : isSet(field);
  return { if: set ? siblingIsSet : { not: siblingIsSet }, then: isSet(key) };
}
