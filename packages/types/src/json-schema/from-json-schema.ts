import type { AtomType, Json, Traits } from "../definition/definition";
import { ANY, resolved, type Direction, type Node, type Shape } from "../definition/node";
import { isRecord, mapValues, ownValue, withoutUndefined } from "../definition/records";
import { childrenOf } from "../definition/children";
import { intersection, union } from "./combinations";
import type { JsonSchema } from "./json-schema";

const FORMATS: Record<string, AtomType> = {
  email: "email",
  uuid: "uuid",
  date: "isoDate",
  "date-time": "isoDateTime",
};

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

/** Reads the structure of a JSON Schema. Where it could not tell which keys are declared, it throws. */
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
    const name = steps.length > 1 && !steps.at(-1)?.startsWith("__") ? steps.at(-1) : undefined;
    const resolve = (): Node => {
      const node = targets.get(pointer);
      if (!node) throw new TypeError("it intersects a recursive schema with a part of itself");
      return node;
    };
    return { type: "ref", ref: name ?? "Recursive", resolve };
  }

  function field(schema: JsonSchema, isRequired: boolean): Node {
    const defaultValue =
      direction === "input" && !isRequired ? (schema.default as Json | undefined) : undefined;
    return {
      ...convert(schema),
      ...(defaultValue === undefined
        ? isRequired
          ? {}
          : { optional: true }
        : { default: defaultValue }),
    };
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
    if (fixed.length === 0 && (values ?? (!properties && !isNever(others))))
      return { type: "map", values: values ?? ANY };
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
    if (schema.$ref !== undefined) return reference(schema.$ref);
    if (schema.const !== undefined) return { type: "value", value: schema.const };
    if (schema.enum?.every((option) => typeof option !== "object" || option === null))
      return { type: "enum", options: schema.enum };
    if (schema.enum)
      return union(schema.enum.map((value): Shape => ({ type: "value", value }))) ?? ANY;
    const alternatives = union(
      convertPossible(schema.anyOf ?? (schema.oneOf as JsonSchema[] | undefined) ?? []),
    );
    const own =
      alternatives && !schema.properties
        ? undefined
        : union([schema.type].flat().map((type) => withoutUndefined(typed(schema, type))));
    return intersection([own ?? ANY, alternatives ?? ANY, ...(schema.allOf ?? []).map(convert)]);
  }

  function convertPossible(schemas: readonly unknown[]): Node[] {
    return schemas.filter((schema) => !isNever(schema)).map(convert);
  }

  function convert(schema: unknown): Node {
    if (isNever(schema)) throw new TypeError("it has a part that no value fits");
    return isRecord(schema)
      ? withoutUndefined({ ...structure(schema), ...annotationsOf(schema) })
      : ANY;
  }

  return convert(root);
}
