import type { AtomType, Json, Traits } from "../definition/definition";
import { resolved, type Direction, type Node, type Shape } from "../definition/node";
import { isRecord, mapValues, ownValue, withoutUndefined } from "../definition/records";
import { nodesIn } from "../definition/walk";
import type { JsonSchema } from "./json-schema";

const ANY: Node = { type: "/" };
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
  // The limits of a safe integer say nothing that `int` does not.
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
  // Another library's date-time may lack the offset that ours demands. Its pattern then says what it takes.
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
    return { type: "ref", ref: name ?? "Recursive", resolve: () => targets.get(pointer) ?? ANY };
  }

  function field(schema: JsonSchema, isRequired: boolean): Node {
    const preset =
      direction === "input" && !isRequired ? (schema.default as Json | undefined) : undefined;
    return {
      ...convert(schema),
      ...(preset === undefined ? (isRequired ? {} : { optional: true }) : { default: preset }),
    };
  }

  function object(schema: JsonSchema): Node {
    const { properties, required = [], additionalProperties: others, patternProperties } = schema;
    const patterned = isRecord(patternProperties) ? Object.values(patternProperties) : [];
    const values = union([...patterned, ...(others ? [others] : [])].map(convert));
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
    if (
      direction === "output" &&
      Object.keys(properties ?? {}).length > 0 &&
      values &&
      nodesIn(values).some(({ type }) => type === "object")
    ) {
      throw new TypeError(
        "it has both fixed keys and other keys that hold objects, which could not be stripped",
      );
    }
    if (Object.keys(properties ?? {}).length === 0 && (values ?? (!properties && others !== false)))
      return { type: "map", values: values ?? ANY };
    const unknownKeys = values
      ? "loose"
      : others === false && direction === "input"
        ? "strict"
        : undefined;
    return {
      type: "object",
      keys: mapValues(properties ?? {}, (part, key) => field(part, required.includes(key))),
      unknownKeys,
    };
  }

  function list(schema: JsonSchema): Node {
    const { prefixItems, items } = schema;
    const max = numberAt(schema, "maxItems");
    const isFixed =
      prefixItems &&
      (items === false || max === prefixItems.length) &&
      (numberAt(schema, "minItems") ?? prefixItems.length) === prefixItems.length;
    if (isFixed) return { type: "tuple", elements: prefixItems.map(convert) };
    const item = union([...(prefixItems ?? []), ...(items ? [items] : [])].map(convert)) ?? ANY;
    return {
      type: "array",
      items: item,
      min: numberAt(schema, "minItems"),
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

  function intersection(parts: readonly Node[]): Node {
    const [first = ANY, ...rest] = parts.filter((part) => resolved(part).type !== "/");
    const all = [first, ...rest].map(resolved);
    if (
      rest.length === 0 ||
      all.every((part) => part.type === "string" || part.type === "int" || part.type === "float")
    )
      return first;
    if (!all.every((part) => part.type === "object"))
      throw new TypeError("it intersects schemas that are not all plain objects");
    const keys: Record<string, Node> = Object.create(null) as Record<string, Node>;
    for (const [key, own] of all.flatMap((part) => Object.entries(part.keys))) {
      const other = keys[key];
      keys[key] = other
        ? { ...intersection([other, own]), optional: other.optional && own.optional }
        : own;
    }
    return { type: "object", keys: { ...keys } };
  }

  function structure(schema: JsonSchema): Node {
    if (schema.$ref !== undefined) return reference(schema.$ref);
    if (schema.const !== undefined) return { type: "value", value: schema.const };
    if (schema.enum?.every((option) => typeof option !== "object" || option === null))
      return { type: "enum", options: schema.enum };
    if (schema.enum)
      return union(schema.enum.map((value): Shape => ({ type: "value", value }))) ?? ANY;
    const alternatives = union(
      (schema.anyOf ?? (schema.oneOf as JsonSchema[] | undefined) ?? []).map(convert),
    );
    const own =
      alternatives && !schema.properties
        ? undefined
        : union([schema.type].flat().map((type) => withoutUndefined(typed(schema, type))));
    return intersection([own ?? ANY, alternatives ?? ANY, ...(schema.allOf ?? []).map(convert)]);
  }

  function convert(schema: unknown): Node {
    return isRecord(schema)
      ? withoutUndefined({ ...structure(schema), ...annotationsOf(schema) })
      : ANY;
  }

  return convert(root);
}

function union(all: readonly Node[]): Node | undefined {
  const [only, ...others] = all.filter(({ type }) => type !== "null");
  if (!only || others.length > 0)
    return all.length > 1 ? { type: "oneOf", alternatives: all } : all[0];
  return all.length > 1 ? { ...only, nullable: true } : only;
}
