import { type ByConstraint } from "../definition/constraint-names";
import type { Requirement } from "../definition/definition";
import type { Node } from "../definition/node";
import { copyValue } from "../definition/plain-values";
import { withoutUndefined } from "../definition/records";
import { measureOf } from "../engine/constraints/constraints";
import type { JsonSchema } from "./json-schema";

const SIZE_KEYWORDS: Record<string, string> = {
  character: "Length",
  item: "Items",
  key: "Properties",
};

/** The keyword and value for a bound. An `int` is always bounded, at most by the safe integer limits. */
function bound(node: Node, side: "min" | "max"): [keyword: string, value: unknown] {
  const [given, isMin] = [node[side], side === "min"];
  const isExclusive = isMin ? node.exclusiveMin : node.exclusiveMax;
  const name = isExclusive
    ? isMin
      ? "exclusiveMinimum"
      : "exclusiveMaximum"
    : isMin
      ? "minimum"
      : "maximum";
  if (node.type === "int") {
    const safe = isMin ? Number.MIN_SAFE_INTEGER : Number.MAX_SAFE_INTEGER;
    return [name, (isMin ? Math.max : Math.min)(Number(given ?? safe), safe)];
  }
  if (given === undefined || node.type === "tuple") return [name, undefined];
  if (node.type === "float") return [name, Number(given)];
  const size = SIZE_KEYWORDS[measureOf(node)?.unit ?? ""];
  // JSON Schema has no keyword that bounds a date, decimal text or a file.
  if (!size) return [`x-${name}`, given];
  return [side + size, Math.max(0, (isMin ? Math.ceil : Math.floor)(Number(given)))];
}

/** JSON Schema's patterns are Unicode expressions with no other flag. */
function isPortable({ source, flags = "" }: { source: string; flags?: string }): boolean {
  try {
    return new RegExp(source, "u").unicode && /^[ud]*$/.test(flags);
  } catch {
    return false;
  }
}

/** Adds a keyword, unless its value is undefined. */
type Add = (keyword: string, value: unknown) => void;

/**
 * Writes each constraint's keywords. A schema has only one `pattern` keyword, so patterns are collected in the
 * third argument, and the `patterns` entry writes them all.
 */
const KEYWORDS: ByConstraint<(node: Node, add: Add, patterns: string[]) => void> = {
  mediaTypes({ mediaTypes: types }, add) {
    if (types && types.length > 1)
      add(
        "anyOf",
        types.map((contentMediaType) => ({ contentMediaType })),
      );
    else add("contentMediaType", types?.[0]);
  },
  min(node, add) {
    add(...bound(node, "min"));
  },
  max(node, add) {
    add(...bound(node, "max"));
  },
  // The `format` keyword itself is written by `formatKeywords`.
  format({ formatPattern }, _add, patterns) {
    if (formatPattern !== undefined) patterns.push(formatPattern);
  },
  patterns(node, add, patterns) {
    const unportable: string[] = [];
    for (const one of node.patterns ?? []) {
      if (isPortable(one)) patterns.push(one.source);
      else unportable.push(`/${one.source}/${one.flags ?? ""}`);
    }
    add("pattern", patterns.shift());
    if (patterns.length > 0)
      add(
        "allOf",
        patterns.map((pattern) => ({ pattern })),
      );
    if (unportable.length > 0) add("x-patterns", unportable);
  },
  multipleOf(node, add) {
    add("multipleOf", node.multipleOf);
  },
  unique(node, add) {
    add("uniqueItems", node.unique);
  },
};

const WRITERS = Object.values(KEYWORDS);

/**
 * The keywords for a node's constraints. Unused keywords are never set, for speed: most nodes have none, and a
 * large API has 100,000 nodes.
 */
export function constraintKeywords(node: Node, builtInPattern: string | undefined): JsonSchema {
  const keywords: Record<string, unknown> = {};
  const add: Add = (keyword, value) => {
    if (value !== undefined) keywords[keyword] = value;
  };
  const patterns = builtInPattern === undefined ? [] : [builtInPattern];
  for (const write of WRITERS) write(node, add, patterns);
  return keywords;
}

/** The formats to which JSON Schema or OpenAPI give a meaning, and which validator.js also has a check for. */
const REGISTERED_FORMATS = /^(?:time|date|email|uuid|url|float|decimal|base64)$/;

/**
 * The keyword for a node's format. A validator.js check that only shares its name with a registered format gets
 * `x-format`, because their meanings differ: its `time` has no offset, for example.
 */
export function formatKeywords({ format, formatText }: Node): JsonSchema | undefined {
  if (format === undefined) return undefined;
  const sharesNameOnly =
    REGISTERED_FORMATS.test(format) && formatText?.startsWith(`text in the format ${format}`);
  return sharesNameOnly ? { "x-format": formatText } : { format };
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
  const defaultValue = sibling?.default;
  if (oneOf) {
    const holdsWhenAbsent = oneOf.some((literal) => literal === defaultValue);
    return {
      if: {
        ...(holdsWhenAbsent ? {} : { required: [field] }),
        properties: { [field]: { enum: oneOf } },
      },
      then: isSet(key),
    };
  }
  const siblingIsSet =
    (defaultValue ?? null) !== null || sibling?.computedDefault
      ? { properties: isSet(field).properties }
      : isSet(field);
  return { if: set ? siblingIsSet : { not: siblingIsSet }, then: isSet(key) };
}
