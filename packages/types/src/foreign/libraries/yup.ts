// Reads what Yup's `describe()` gives, and from the schema itself what that leaves out.
import type { Json } from "../../definition/definition";
import type { Direction } from "../../definition/node";
import { isRecord, ownValue } from "../../definition/records";
import { addHints } from "../../json-schema/hints";
import type { JsonSchema } from "../../json-schema/json-schema";
import type { StandardResult } from "../../json-schema/standard-types";
import { anyOf, isAsyncFunction, objectOf, patternOf, refusal, type Adapter } from "../adapter";
import { setDefault } from "../defaults";

interface Test {
  readonly name?: string;
  readonly params?: Record<string, unknown>;
}

interface Description {
  readonly type: string;
  readonly optional?: boolean;
  readonly nullable?: boolean;
  readonly oneOf?: readonly unknown[];
  readonly tests?: readonly Test[];
  readonly meta?: { readonly description?: unknown };
  readonly fields?: Record<string, Description>;
  readonly innerType?: Description | Description[];
}

interface YupPart {
  readonly spec?: {
    readonly default?: unknown;
    readonly noUnknown?: boolean;
    readonly strip?: boolean;
    readonly types?: readonly YupPart[];
  };
  readonly fields?: Record<string, YupPart>;
  readonly innerType?: YupPart;
  readonly transforms?: readonly unknown[];
  resolve?(options: { value: unknown; parent: unknown }): YupPart;
  readonly conditions?: readonly unknown[];
  readonly tests?: readonly { readonly OPTIONS?: { readonly test?: unknown } }[];
}

export interface YupSchema extends YupPart {
  describe(): Description;
  validateSync(value: unknown, options: object): unknown;
  validate(value: unknown, options: object): Promise<unknown>;
}

const FORMATS = new Map([
  ["email", "email"],
  ["uuid", "uuid"],
  ["url", "uri"],
  ["datetime", "date-time"],
]);
const BOUNDS = {
  min: "minimum",
  max: "maximum",
  more: "exclusiveMinimum",
  less: "exclusiveMaximum",
};

function keywordsOf(type: string, { name = "", params = {} }: Test): JsonSchema {
  const { min = params.length, max = params.length, regex } = params;
  if (type === "number")
    return name === "integer"
      ? { type: name }
      : Object.fromEntries(
          Object.entries(BOUNDS)
            .filter(([key]) => key in params)
            .map(([key, keyword]) => [keyword, params[key]]),
        );
  if (FORMATS.has(name)) return { format: FORMATS.get(name) };
  // Yup does not say whether the option `excludeEmptyString` is set.
  if (name === "matches")
    return patternOf({ source: `^$|${(regex as RegExp).source}`, flags: (regex as RegExp).flags });
  const size = type === "array" ? "Items" : "Length";
  return {
    ...(min !== undefined && { [`min${size}`]: min }),
    ...(max !== undefined && { [`max${size}`]: max }),
  };
}

const hasTest = ({ tests = [] }: Description, wanted: string): boolean =>
  tests.some(({ name }) => name === wanted);

/** An object's default is made of its fields' own, unless it is given one. */
const hasOwnDefault = ({ spec = {} }: YupPart): boolean => "default" in spec;

function mayBeAbsent(described: Description, part: YupPart, direction: Direction): boolean {
  const { optional = true, fields = {} } = described;
  if (part.spec?.default !== undefined) return direction === "input";
  if (part.conditions?.length) return true;
  if (hasOwnDefault(part) || Object.keys(fields).length === 0 || direction === "output")
    return optional;
  return Object.entries(fields).every(([key, field]) =>
    mayBeAbsent(field, part.fields?.[key] ?? {}, direction),
  );
}

const isLoose = ({ spec, fields = {} }: YupPart): boolean =>
  spec?.noUnknown === false || (Object.keys(fields).length === 0 && !spec?.noUnknown);

/** A key as it is after `camelCase()` and the like. */
const spelling = (key: string): string => key.toLowerCase().replace(/[\W_]/g, "");

/**
 * Drops the caller's undeclared keys from Yup's result, by the schemas that its conditions choose for this value. A
 * key that a transform has made stays. Yup's option `stripUnknown` would overrule `unknown()` and `exact()`.
 */
function stripped(
  given: YupPart | undefined,
  value: unknown,
  sent: unknown,
  parent?: unknown,
): unknown {
  if (typeof value !== "object" || value === null) return value;
  const part = given?.resolve?.({ value, parent }) ?? given;
  const sentAt = (key: string | number): unknown => (Object(sent) as Record<string, unknown>)[key];
  if (Array.isArray(value))
    return value.map((item, index) =>
      stripped(part?.spec?.types?.[index] ?? part?.innerType, item, sentAt(index), value),
    );
  const fields = part?.fields;
  if (!fields || !isRecord(value)) return value;
  const sentKeys = new Set(Object.keys(Object(sent) as object).map(spelling));
  const isMade = (key: string): boolean =>
    Boolean(part.transforms?.length) && isRecord(sent) && !sentKeys.has(spelling(key));
  return Object.fromEntries(
    Object.entries(value)
      .filter(([key]) => Object.hasOwn(fields, key) || isLoose(part) || isMade(key))
      .map(([key, member]) => [key, stripped(ownValue(fields, key), member, sentAt(key), value)]),
  );
}

class Converter {
  isAsync = false;
  private readonly direction: Direction;

  constructor(direction: Direction) {
    this.direction = direction;
  }

  convert(described: Description, part: YupPart = {}): JsonSchema {
    const { type, nullable, oneOf = [], meta } = described;
    const { spec = {}, tests = [], transforms = [] } = part;
    this.isAsync ||= tests.some(({ OPTIONS }) => isAsyncFunction(OPTIONS?.test));
    const isConditional = Boolean(part.conditions?.length);
    if (isConditional && this.direction === "output" && ["object", "array", "mixed"].includes(type))
      return addHints(
        {},
        { undescribed: `a when() on an ${type === "mixed" ? "untyped value" : type}` },
      );
    if (spec.strip && this.direction === "output") return { not: {} };
    const isListed =
      oneOf.length > 0 && oneOf.every((one) => typeof one !== "object" || one === null);
    const structure = isListed
      ? { enum: oneOf.filter((one) => one !== undefined) as Json[] }
      : this.structure(described, part);
    const json = {
      ...anyOf(
        nullable === true || (isConditional && this.direction === "output")
          ? [structure, { type: "null" }]
          : [structure],
      ),
      description: meta?.description,
    };
    // Each type but a list has one transform of its own, which reads text.
    if (transforms.length > (type === "array" ? 0 : 1)) addHints(json, { takesText: true });
    return spec.default === undefined ? json : setDefault(json, spec.default);
  }

  private structure(described: Description, part: YupPart): JsonSchema {
    const { type, tests = [], innerType } = described;
    const withTests = (base: JsonSchema): JsonSchema =>
      Object.assign(base, ...tests.map((test) => keywordsOf(type, test))) as JsonSchema;
    if (type === "string")
      return withTests({ type, minLength: hasTest(described, "required") ? 1 : undefined });
    if (type === "number" || type === "boolean") return withTests({ type });
    if (type === "date") return addHints({}, { type });
    if (type === "mixed") return {};
    if (type === "object") return this.object(described, part);
    if (Array.isArray(innerType))
      return {
        type: "array",
        prefixItems: innerType.map((one, index) => this.convert(one, part.spec?.types?.[index])),
        items: false,
      };
    if (type === "array")
      return withTests({ type, items: innerType && this.convert(innerType, part.innerType) });
    return addHints({}, { undescribed: `a ${type} schema` });
  }

  private object(described: Description, part: YupPart): JsonSchema {
    const fields = Object.entries(described.fields ?? {}).map(([key, field]) => {
      const own = part.fields?.[key] ?? {};
      return [key, this.convert(field, own), !mayBeAbsent(field, own, this.direction)] as const;
    });
    // A condition may add fields.
    const isOpen = isLoose(part) || Boolean(part.conditions?.length);
    return objectOf(fields, hasTest(described, "exact") ? false : isOpen || undefined);
  }
}

/** Reads a path as Yup writes it: `items[0].sku` or `["a.b"]`. */
const pathOf = (text = ""): (string | number)[] =>
  Array.from(text.matchAll(/\[(\d+)]|\["(.*?)"]|([^.[]+)/g), ([, index, quoted, key = ""]) =>
    index ? Number(index) : (quoted ?? key),
  );

function refusalOf(error: unknown): StandardResult {
  type Failure = { name?: string; message: string; path?: string; inner?: Failure[] };
  const failure = Object(error) as Failure;
  if (failure.name !== "ValidationError" || !failure.inner) throw error;
  return refusal(
    (failure.inner.length > 0 ? failure.inner : [failure]).map(({ message, path }) => ({
      message,
      path: pathOf(path),
    })),
  );
}

export function yupAdapter(schema: YupSchema): Adapter {
  const described = schema.describe();
  function describe(direction: Direction, converter = new Converter(direction)): JsonSchema {
    const json = converter.convert(described, schema);
    return mayBeAbsent(described, schema, direction) ? addHints(json, { optional: true }) : json;
  }
  const converter = new Converter("input");
  const input = describe("input", converter);
  const options = { abortEarly: false };
  return {
    vendor: "Yup",
    describe: (direction) => (direction === "input" ? input : describe(direction)),
    validate(value) {
      try {
        return { value: stripped(schema, schema.validateSync(value, options), value) };
      } catch (error) {
        return refusalOf(error);
      }
    },
    validateAsync: (given) =>
      schema
        .validate(given, options)
        .then((value) => ({ value: stripped(schema, value, given) }), refusalOf),
    isAsync: converter.isAsync,
    isOptionalByDefault: !hasOwnDefault(schema),
  };
}
