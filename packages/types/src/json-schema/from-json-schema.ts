import type { AtomType, Json, Traits } from "../definition/definition";
import {
  ANY,
  DEFAULT_FILE_SIZE,
  resolved,
  type Direction,
  type Node,
  type Shape,
} from "../definition/node";
import { isRecord, mapValues, ownValue, withoutUndefined } from "../definition/records";
import { copyValue } from "../definition/plain-values";
import { childrenOf } from "../definition/children";
import { holdsText } from "../engine/constraints/constraints";
import { intersection, union } from "./combinations";
import { withRules } from "./foreign-rules";
import { hintsOf } from "./hints";
import type { JsonSchema } from "./json-schema";

const FORMATS: Record<string, AtomType> = {
  email: "email",
  uuid: "uuid",
  date: "isoDate",
  "date-time": "isoDateTime",
};

const UNNAMED = "Recursive";

const numberAt = (schema: JsonSchema, ...keywords: string[]): number | undefined =>
  keywords.map((keyword) => schema[keyword]).find((value) => typeof value === "number");
const textAt = (schema: JsonSchema, keyword: string): string | undefined =>
  typeof schema[keyword] === "string" ? schema[keyword] : undefined;

const isNever = (schema: unknown): boolean =>
  schema === false ||
  (isRecord(schema) && isRecord(schema.not) && Object.keys(schema.not).length === 0);

/** Whether the node may contain an object. A reference is assumed to, because its target may not be converted yet. */
const mayHoldKeys = (node: Node): boolean =>
  node.type === "object" || node.type === "ref" || childrenOf(node).some(mayHoldKeys);

function annotationsOf(schema: JsonSchema): Traits {
  return withoutUndefined({
    title: textAt(schema, "title"),
    description: textAt(schema, "description"),
    examples: Array.isArray(schema.examples) ? (schema.examples as Json[]) : undefined,
    deprecated: schema.deprecated === true || undefined,
    semantic: schema.format === "password" || schema.writeOnly === true ? "password" : undefined,
  });
}

function numberTraits(schema: JsonSchema): Traits {
  // Ignore bounds at the safe integer limits, which `int` already implies.
  const stated = (bound: number | undefined): number | undefined =>
    Math.abs(bound ?? 0) === Number.MAX_SAFE_INTEGER ? undefined : bound;
  return {
    min: stated(numberAt(schema, "exclusiveMinimum", "minimum")),
    max: stated(numberAt(schema, "exclusiveMaximum", "maximum")),
    exclusiveMin: typeof schema.exclusiveMinimum === "number" || undefined,
    exclusiveMax: typeof schema.exclusiveMaximum === "number" || undefined,
    multipleOf: numberAt(schema, "multipleOf"),
  };
}

function textNode(schema: JsonSchema): Node {
  const [format, source] = [textAt(schema, "format"), textAt(schema, "pattern")];
  // Another library's date-time may omit the offset that isoDateTime requires. If it has a pattern, use that
  // instead.
  const type =
    source !== undefined && format === "date-time" ? undefined : ownValue(FORMATS, format ?? "");
  const patterns =
    source === undefined || type
      ? undefined
      : [{ source, flags: source.includes("\\p{") ? "u" : undefined }].map(withoutUndefined);
  const examples = format === "uri" ? ["https://example.com/"] : undefined;
  return {
    type: type ?? "string",
    format: type ? undefined : format,
    patterns,
    examples,
    min: numberAt(schema, "minLength"),
    max: numberAt(schema, "maxLength"),
  };
}

function fileNode(schema: JsonSchema): Node {
  const types = [schema, ...(schema.anyOf ?? [])].flatMap(
    (one) => textAt(one, "contentMediaType") ?? [],
  );
  return {
    type: "file",
    max: numberAt(schema, "maxLength") ?? DEFAULT_FILE_SIZE,
    mediaTypes: types.length > 0 ? types : undefined,
  };
}

/** A function that comes before the check gets text as it is, so a caller may send that too. */
function takingText(node: Node): Node {
  const isSame =
    node.type === "/" || node.type === "ref" || node.type === "object" || holdsText(node);
  const sent: Node = isSame ? node : { type: "oneOf", alternatives: [node, { type: "string" }] };
  return { ...sent, behaviour: { takesText: true } };
}

const isOptional = (schema: JsonSchema): boolean =>
  hintsOf(schema).optional ?? (schema.anyOf ?? []).some((one) => isRecord(one) && isOptional(one));

/**
 * Reads the structure of a JSON Schema. Where it cannot tell which keys of an output are declared, it
 * throws. Such a part of an input is described as any value.
 */
export function fromJsonSchema(root: JsonSchema, direction: Direction): Node {
  const targets = new Map<string, Node | undefined>();

  function reference(pointer: string): Node {
    const steps = pointer
      .split("/")
      .map((step) => decodeURIComponent(step).replaceAll("~1", "/").replaceAll("~0", "~"));
    const target = steps
      .slice(1)
      .reduce<unknown>(
        (schema, step) => (isRecord(schema) ? ownValue(schema, step) : undefined),
        steps[0] === "#" ? root : undefined,
      );
    if (target === undefined) throw new TypeError(`its reference ${pointer} leads outside it`);
    if (!targets.has(pointer)) targets.set(pointer, undefined).set(pointer, convert(target));
    const name =
      steps.length > 1 && !/^__|^\d+$/.test(steps.at(-1) ?? "") ? steps.at(-1) : undefined;
    const resolve = (): Node => {
      const node = targets.get(pointer);
      if (!node) throw new TypeError("it intersects a recursive schema with a part of itself");
      return node;
    };
    return { type: "ref", ref: name ?? UNNAMED, resolve };
  }

  function field(schema: JsonSchema, isRequired: boolean): Node {
    const node = convert(schema);
    const isComputed = isRecord(schema) && hintsOf(schema).computedDefault;
    const shown = isComputed ? undefined : (schema.default as Json | undefined);
    if (direction === "output" && isRequired && shown !== undefined)
      return { ...node, default: shown, behaviour: { makeDefault: () => copyValue(shown) } };
    if (isRequired) return node;
    if (direction === "output" || (!isComputed && shown === undefined))
      return { ...node, optional: true };
    return isComputed ? { ...node, computedDefault: true } : { ...node, default: shown };
  }

  function object(schema: JsonSchema): Node {
    const { properties, required = [], additionalProperties: others, patternProperties } = schema;
    const patterned = isRecord(patternProperties) ? Object.values(patternProperties) : [];
    const values = union(convertPossible([...patterned, others ?? false]));
    const names = isRecord(schema.propertyNames)
      ? resolved(convert(schema.propertyNames))
      : undefined;
    const listed =
      names?.type === "enum" ? names.options : names?.type === "value" ? [names.value] : undefined;
    if (listed && values) {
      const keys = listed
        .filter((key) => typeof key === "string")
        .map((key): [string, Node] => [
          key,
          required.includes(key) ? values : { ...values, optional: true },
        ]);
      return { type: "object", keys: Object.fromEntries(keys) };
    }
    const fixed = Object.entries(properties ?? {});
    const isPatterned = patterned.length > 0 && !others;
    const patterns = Object.keys(isPatterned ? (patternProperties as object) : {}).map(
      (source) => new RegExp(source),
    );
    const behaviour = isPatterned
      ? { isOtherKey: (key: string) => patterns.some((one) => one.test(key)) }
      : undefined;
    if (fixed.length === 0 && (values ?? (!properties && !isNever(others))))
      return { type: "map", values: values ?? ANY, behaviour };
    if (direction === "output" && isPatterned)
      throw new TypeError("it has a pattern for keys beside named keys");
    const fields = fixed.filter(([, part]) => !isNever(part));
    if (direction === "output" && values && fields.length < fixed.length)
      throw new TypeError(
        "it has both forbidden keys and a rule for other keys, which could not be stripped",
      );
    const unknownKeys = values
      ? "loose"
      : isNever(others) && direction === "input"
        ? "strict"
        : undefined;
    return {
      type: "object",
      keys: mapValues(Object.fromEntries(fields), (part, key) =>
        field(part, required.includes(key)),
      ),
      unknownKeys,
      behaviour,
      values: values?.type === "/" ? undefined : values,
    };
  }

  function list(schema: JsonSchema): Node {
    const { prefixItems, items } = schema;
    const max = numberAt(schema, "maxItems");
    const min = numberAt(schema, "minItems");
    const elements = (prefixItems ?? []).map(convert);
    if (isNever(items) || max === elements.length) {
      const lengths = Array.from({ length: elements.length + 1 }, (_, length) => length);
      const tuples = lengths
        .slice(min ?? elements.length)
        .map((length): Node => ({ type: "tuple", elements: elements.slice(0, length) }));
      return union(tuples) ?? { type: "tuple", elements };
    }
    const kinds = [...elements, convert(items)];
    if (direction === "output" && elements.length > 0 && kinds.some(mayHoldKeys))
      throw new TypeError(
        "it has both fixed items and other items, with objects that could not be stripped",
      );
    return {
      type: "array",
      items: union(kinds) ?? ANY,
      min,
      max,
      unique: schema.uniqueItems === true || undefined,
    };
  }

  function typed(schema: JsonSchema, type: string | undefined): Node {
    if (type === "object" || (type === undefined && schema.properties)) return object(schema);
    if (type === "array") return list(schema);
    if (type === "string") return textNode(schema);
    if (type === "integer" || type === "number")
      return { type: type === "integer" ? "int" : "float", ...numberTraits(schema) };
    return type === "boolean" || type === "null" ? { type } : ANY;
  }

  function structure(schema: JsonSchema): Node {
    const { type: hinted, undescribed } = hintsOf(schema);
    if (undescribed !== undefined) throw new TypeError(`it has ${undescribed}`);
    if (hinted) return hinted === "file" ? fileNode(schema) : { type: hinted };
    if (schema.$ref !== undefined) return reference(schema.$ref);
    if (schema.const !== undefined) return { type: "value", value: schema.const };
    if (schema.enum?.every((option) => typeof option !== "object" || option === null))
      return { type: "enum", options: schema.enum };
    if (schema.enum)
      return union(schema.enum.map((value): Shape => ({ type: "value", value }))) ?? ANY;
    const alternatives = union(
      convertPossible(schema.anyOf ?? (schema.oneOf as JsonSchema[] | undefined) ?? []),
    );
    const isCombined =
      alternatives !== undefined || (schema.allOf !== undefined && schema.type === "object");
    const own =
      isCombined && !schema.properties
        ? undefined
        : union([schema.type].flat().map((type) => withoutUndefined(typed(schema, type))));
    return intersection([own ?? ANY, alternatives ?? ANY, ...(schema.allOf ?? []).map(convert)]);
  }

  function convertPossible(schemas: readonly unknown[]): Node[] {
    return schemas.filter((schema) => !isNever(schema)).map(convert);
  }

  function convert(schema: unknown): Node {
    try {
      if (isNever(schema)) throw new TypeError("it has a part that no value fits");
      if (!isRecord(schema)) return ANY;
      const node = withoutUndefined(structure(schema));
      const takesText = direction === "input" && hintsOf(schema).takesText;
      const own = direction === "input" ? withRules(node, schema) : node;
      return { ...(takesText ? takingText(own) : own), ...annotationsOf(schema) };
    } catch (error) {
      if (direction === "output") throw error;
      return isRecord(schema) ? { ...ANY, ...annotationsOf(schema) } : ANY;
    }
  }

  const hasDefault = root.default !== undefined || hintsOf(root).computedDefault === true;
  const node = field(root, !(direction === "input" && hasDefault) && !isOptional(root));
  if (node.type !== "ref") return node;
  // The root must show its structure. A name that the library has given it stays.
  const own = Object.entries(node).filter(([key]) => !["type", "ref", "resolve"].includes(key));
  const name = node.ref === UNNAMED ? undefined : node.ref;
  return withoutUndefined({ ...resolved(node), ...Object.fromEntries(own), name });
}
