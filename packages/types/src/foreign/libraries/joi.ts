import type { Json } from "../../definition/definition";
import type { Direction, Path } from "../../definition/node";
import { isRecord } from "../../definition/records";
import { addHints } from "../../json-schema/hints";
import type { JsonSchema } from "../../json-schema/json-schema";
import type { StandardResult } from "../../json-schema/standard-types";
import { anyOf, objectOf, patternOf, refusal, type Adapter } from "../adapter";
import { setDefault } from "../defaults";
import {
  branchesOf,
  withoutConditions,
  type Description,
  type Preferences,
  type Rule,
} from "./joi-description";

interface JoiError {
  readonly message: string;
  readonly details?: readonly { message: string; path: Path }[];
}

export interface JoiSchema {
  describe(): Description;
  validate(value: unknown): { readonly value: unknown; readonly error?: JoiError };
  validateAsync(value: unknown): Promise<unknown>;
}

const FORMATS = new Map([
  ["email", "email"],
  ["guid", "uuid"],
  ["uri", "uri"],
]);
const SIZES = new Map([
  ["string", "Length"],
  ["array", "Items"],
]);
const BOUNDS = new Map([
  ["min", "minimum"],
  ["max", "maximum"],
  ["greater", "exclusiveMinimum"],
  ["less", "exclusiveMaximum"],
]);

function keywordsOf(type: string, { name, args = {} }: Rule): JsonSchema {
  const { limit, base, sign, regex = "", options } = args;
  const size = SIZES.get(type);
  if (name === "integer") return { type: "integer" };
  if (name === "port") return { type: "integer", minimum: 0, maximum: 65535 };
  if (name === "sign")
    return { [sign === "positive" ? "exclusiveMinimum" : "exclusiveMaximum"]: 0 };
  if (name === "multiple") return { multipleOf: base };
  if (name === "unique") return { uniqueItems: true };
  if (name === "pattern" && !options?.invert) {
    const end = regex.lastIndexOf("/");
    return patternOf({ source: regex.slice(1, end), flags: regex.slice(end + 1) });
  }
  if (FORMATS.has(name)) return { format: FORMATS.get(name) };
  // A limit may be a reference to another field.
  if (typeof limit !== "number") return {};
  if (!size)
    return type === "number" && BOUNDS.has(name) ? { [BOUNDS.get(name) ?? ""]: limit } : {};
  return name === "length"
    ? { [`min${size}`]: limit, [`max${size}`]: limit }
    : { [name + size]: limit };
}

const presenceOf = ({ flags }: Description, { presence }: Preferences): unknown =>
  flags?.presence ?? presence;

class Converter {
  readonly definitions: Record<string, JsonSchema> = {};
  hasExternals = false;
  private readonly direction: Direction;
  private readonly linked = new Set<string>();

  constructor(direction: Direction) {
    this.direction = direction;
  }

  convert(given: Description, inherited: Preferences): JsonSchema {
    const described = withoutConditions(given);
    const { flags = {}, allow = [], examples } = described;
    const preferences = { ...inherited, ...described.preferences };
    this.hasExternals ||= described.externals !== undefined;
    const isStripped = flags.result === "strip" && this.direction === "output";
    if (flags.presence === "forbidden" || isStripped) return { not: {} };
    const structure = this.structure(described, preferences);
    // The others are references, and Joi's own markers.
    const values = allow.filter((one) => typeof one !== "object" || one === null) as Json[];
    const isListed =
      flags.only === true && !flags.insensitive && !allow.some((one) => isRecord(one) && one.ref);
    const others = values.filter(
      (one) =>
        one !== "" ||
        structure.minLength !== undefined ||
        structure.format !== undefined ||
        structure.pattern !== undefined ||
        structure.type !== "string",
    );
    const json: JsonSchema = {
      ...(isListed && values.length > 0
        ? { enum: values }
        : anyOf([
            structure,
            ...others.map((one) => (one === null ? { type: "null" } : { const: one })),
          ])),
      description: flags.description,
      examples,
    };
    const fallback = flags.default;
    // A reference and the default that Joi makes of an object's fields are computed too.
    const isComputed = isRecord(fallback) && ("ref" in fallback || "special" in fallback);
    if (fallback !== undefined) setDefault(json, isComputed ? () => undefined : fallback);
    if (typeof flags.id !== "string" || !this.linked.has(flags.id)) return json;
    this.definitions[flags.id] = json;
    return { $ref: `#/$defs/${flags.id}` };
  }

  private structure(described: Description, preferences: Preferences): JsonSchema {
    const { type, flags = {}, rules = [], allow = [], link } = described;
    const below = (one: Description): JsonSchema => this.convert(one, preferences);
    const withRules = (base: JsonSchema): JsonSchema =>
      Object.assign(base, ...rules.map((rule) => keywordsOf(type, rule))) as JsonSchema;
    switch (type) {
      case "string":
        // Joi refuses an empty string, unless it is told otherwise.
        return withRules({ type, minLength: allow.includes("") || flags.empty ? undefined : 1 });
      case "number":
      case "boolean":
        return withRules({ type });
      case "date":
        if (flags.result === "raw") return { type: "string" };
        return this.direction === "input" && /^(?:unix|javascript)$/.test(String(flags.format))
          ? { type: "number" }
          : addHints({}, { type });
      case "array": {
        const items = described.items?.map(below);
        const prefixItems = described.ordered?.map(below);
        return withRules({ type, prefixItems, items: items ? anyOf(items) : !prefixItems });
      }
      case "object":
        return this.object(described, preferences);
      case "alternatives": {
        const parts = branchesOf(described.matches ?? [])
          .filter((one) => one !== undefined)
          .map(below);
        return flags.match === "all" ? { allOf: parts } : anyOf(parts);
      }
      case "link": {
        const [id, ...rest] = link?.ref.path ?? [];
        if (link?.ref.type !== "local" || id === undefined || rest.length > 0)
          return addHints({}, { undescribed: "a link that is not to an id" });
        this.linked.add(id);
        return { $ref: `#/$defs/${id}` };
      }
      case "any":
        return {};
      default:
        return addHints({}, { undescribed: `a ${type} schema` });
    }
  }

  private object(
    { keys, patterns, flags, renames }: Description,
    preferences: Preferences,
  ): JsonSchema {
    const { allowUnknown, stripUnknown } = preferences;
    const isLoose = flags?.unknown ?? (stripUnknown ? undefined : allowUnknown === true);
    const fields = Object.entries(keys ?? {}).map(([key, field]) => {
      const json = this.convert(field, preferences);
      const isFilledIn = this.direction === "output" && field.flags?.default !== undefined;
      const isRenamed = this.direction === "input" && renames !== undefined;
      return [
        key,
        json,
        isFilledIn ||
          (presenceOf(withoutConditions(field), preferences) === "required" && !isRenamed),
      ] as const;
    });
    const values = patterns?.map(({ rule }) => this.convert(rule, preferences));
    if (values && fields.length > 0 && this.direction === "output")
      return addHints({}, { undescribed: "a pattern for keys beside named keys" });
    if (isLoose === true || (!keys && !values)) return objectOf(fields, true);
    return objectOf(
      fields,
      values ? anyOf(values) : isLoose === false && !renames ? false : undefined,
    );
  }
}

/** An external rule refuses by throwing a plain `Error`. Any other, such as a database's, is a fault. */
function refusalOf(error: JoiError): StandardResult {
  const { details, message } = error;
  if (!details && (error.constructor.name !== "Error" || "code" in error)) throw error as unknown;
  return refusal(details ?? [{ message, path: [] }]);
}

export function joiAdapter(schema: JoiSchema): Adapter {
  const described = schema.describe();
  const presence = presenceOf(described, described.preferences ?? {});
  function describe(direction: Direction, converter = new Converter(direction)): JsonSchema {
    const json = { ...converter.convert(described, {}), $defs: converter.definitions };
    const isFilledIn = direction === "output" && described.flags?.default !== undefined;
    return presence === "required" || isFilledIn ? json : addHints(json, { optional: true });
  }
  const converter = new Converter("input");
  const [input, isAsync] = [describe("input", converter), converter.hasExternals];
  return {
    vendor: "Joi",
    describe: (direction) => (direction === "input" ? input : describe(direction)),
    validate(given) {
      const { value, error } = schema.validate(given);
      return error ? refusalOf(error) : { value };
    },
    validateAsync: isAsync
      ? (given) =>
          schema.validateAsync(given).then(
            (value) => ({ value }),
            (error: unknown) => refusalOf(error as JoiError),
          )
      : undefined,
    isAsync,
    isOptionalByDefault: presence === undefined && described.flags?.default === undefined,
  };
}
