// Reads what Joi's `describe()` gives, which is the same in Joi 17 and 18.
import type { Json } from "../../definition/definition";
import type { Direction, Path } from "../../definition/node";
import { isRecord } from "../../definition/records";
import { addHints } from "../../json-schema/hints";
import type { JsonSchema } from "../../json-schema/json-schema";
import type { StandardResult } from "../../json-schema/standard-types";
import { anyOf, objectOf, patternOf, refusal, type Adapter } from "../adapter";
import { setDefault } from "../defaults";

interface Preferences {
  readonly presence?: string;
  readonly allowUnknown?: boolean;
  readonly stripUnknown?: unknown;
}

interface Branches {
  readonly schema?: Description;
  readonly then?: Description;
  readonly otherwise?: Description;
  readonly switch?: readonly Branches[];
}

interface Rule {
  readonly name: string;
  readonly args?: {
    readonly limit?: unknown;
    readonly base?: unknown;
    readonly sign?: string;
    readonly regex?: string;
    readonly options?: { readonly invert?: boolean };
  };
}

interface Description {
  readonly type: string;
  readonly flags?: Record<string, unknown>;
  readonly preferences?: Preferences;
  readonly allow?: readonly unknown[];
  readonly rules?: readonly Rule[];
  readonly keys?: Record<string, Description>;
  readonly patterns?: readonly { readonly rule: Description }[];
  readonly renames?: unknown;
  readonly items?: readonly Description[];
  readonly ordered?: readonly Description[];
  readonly matches?: readonly Branches[];
  readonly whens?: readonly Branches[];
  readonly externals?: unknown;
  readonly examples?: Json[];
  readonly link?: { readonly ref: { readonly path: readonly string[]; readonly type?: string } };
}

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

/** The schemas that conditions choose from. Undefined stands for a case that has none. */
const branchesOf = (all: readonly Branches[]): (Description | undefined)[] =>
  all.flatMap((one): (Description | undefined)[] | Description =>
    one.schema
      ? one.schema
      : one.switch
        ? [...one.switch.map(({ then }) => then), one.switch.at(-1)?.otherwise]
        : [one.then, one.otherwise],
  );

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

  convert(described: Description, inherited: Preferences): JsonSchema {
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
    const given = flags.default;
    // A reference and the default that Joi makes of an object's fields are computed too.
    const isComputed = isRecord(given) && ("ref" in given || "special" in given);
    if (given !== undefined) setDefault(json, isComputed ? () => undefined : given);
    if (typeof flags.id !== "string" || !this.linked.has(flags.id)) return json;
    this.definitions[flags.id] = json;
    return { $ref: `#/$defs/${flags.id}` };
  }

  private structure(described: Description, preferences: Preferences): JsonSchema {
    const { type, flags = {}, rules = [], allow = [], link } = described;
    const below = (one: Description): JsonSchema => this.convert(one, preferences);
    const withRules = (base: JsonSchema): JsonSchema =>
      Object.assign(base, ...rules.map((rule) => keywordsOf(type, rule))) as JsonSchema;
    const conditional = branchesOf(described.whens ?? []).map((one) => one && below(one));
    switch (type) {
      case "string":
        // Joi refuses an empty string, unless it is told otherwise.
        return withRules({ type, minLength: allow.includes("") || flags.empty ? undefined : 1 });
      case "number":
      case "boolean":
        return withRules({ type });
      case "date":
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
        if (conditional.length === 0) return {};
        return conditional.every((one) => one !== undefined)
          ? anyOf(conditional)
          : addHints({}, { undescribed: "a when() with no otherwise" });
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
        isFilledIn || (presenceOf(field, preferences) === "required" && !isRenamed),
      ] as const;
    });
    const values = patterns?.map(({ rule }) => this.convert(rule, preferences));
    if (isLoose === true || (!keys && !values)) return objectOf(fields, true);
    return objectOf(
      fields,
      values ? anyOf(values) : isLoose === false && !renames ? false : undefined,
    );
  }
}

const refusalOf = ({ details, message }: JoiError): StandardResult =>
  refusal(details ?? [{ message, path: [] }]);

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
    // An external rule refuses by throwing, as Joi's own Standard Schema has it.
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
