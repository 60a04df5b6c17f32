import type { Requirement } from "../definition/definition";
import type { Node } from "../definition/node";
import { copyValue } from "../definition/plain-values";
import { measureOf } from "../engine/constraints";
import type { JsonSchema } from "./json-schema";

const SIZE_KEYWORDS: Record<string, string> = {
  character: "Length",
  item: "Items",
  key: "Properties",
};

function bounds(node: Node): JsonSchema {
  const { min, max } = node;
  if (node.type === "int" || node.type === "float") {
    const [least, most] =
      node.type === "int" ? [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER] : [];
    return {
      [node.exclusiveMin ? "exclusiveMinimum" : "minimum"]:
        min === undefined ? least : Math.max(Number(min), least ?? -Infinity),
      [node.exclusiveMax ? "exclusiveMaximum" : "maximum"]:
        max === undefined ? most : Math.min(Number(max), most ?? Infinity),
    };
  }
  const size = SIZE_KEYWORDS[measureOf(node)?.unit ?? ""];
  // JSON Schema has no keyword that bounds a date, decimal text or a file.
  if (!size)
    return {
      [node.exclusiveMin ? "x-exclusiveMinimum" : "x-minimum"]: min,
      [node.exclusiveMax ? "x-exclusiveMaximum" : "x-maximum"]: max,
    };
  return {
    [`min${size}`]: min === undefined ? undefined : Math.max(0, Math.ceil(Number(min))),
    [`max${size}`]: max === undefined ? undefined : Math.max(0, Math.floor(Number(max))),
  };
}

/** JSON Schema's patterns are Unicode expressions with no other flag. */
function isPortable({ source, flags = "" }: { source: string; flags?: string }): boolean {
  try {
    return new RegExp(source, "u").unicode && /^[ud]*$/.test(flags);
  } catch {
    return false;
  }
}

export function constraintKeywords(node: Node, builtInPattern: string | undefined): JsonSchema {
  const { patterns = [] } = node;
  const [pattern, ...others] = [
    ...[builtInPattern ?? [], node.formatPattern ?? []].flat(),
    ...patterns.filter(isPortable).map(({ source }) => source),
  ];
  const foreign = patterns
    .filter((one) => !isPortable(one))
    .map(({ source, flags = "" }) => `/${source}/${flags}`);
  return {
    ...(node.type === "tuple" ? {} : bounds(node)),
    pattern,
    ...(others.length > 0 ? { allOf: others.map((source) => ({ pattern: source })) } : {}),
    "x-patterns": foreign.length > 0 ? foreign : undefined,
    multipleOf: node.multipleOf,
    uniqueItems: node.unique,
  };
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
  return copyValue({
    title: node.title,
    description: [node.description, advice].filter(Boolean).join("\n\n") || undefined,
    default: node.default,
    examples: node.examples,
    deprecated: node.deprecated === undefined ? undefined : true,
    "x-semantic": node.semantic,
    "x-beta": node.beta,
    "x-experimental": node.experimental,
    "x-cleaning": node.cleaning,
    "x-checks": node.checks,
    "x-permission": node.permission?.name,
    "x-on-demand": node.onDemand,
  }) as JsonSchema;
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
