// zod 3 cannot describe itself, and its converter, zod-to-json-schema, is no longer maintained.
import type { Json } from "../../definition/definition";
import type { Direction } from "../../definition/node";
import { addConversion, addHints, hintsOf } from "../../json-schema/hints";
import type { JsonSchema } from "../../json-schema/json-schema";
import { anyOf, isAsyncFunction, objectOf, patternOf, type Adapter } from "../adapter";
import { setHiddenDefault } from "../defaults";
import { zodValidators, type ZodParsers } from "./zod4";

interface Check {
  readonly kind: string;
  readonly value: number;
  readonly inclusive?: boolean;
  readonly regex: RegExp;
  readonly local?: boolean;
}

type Bound = { readonly value: number } | null;

/** The members of all kinds of definition. Each kind has only some of them. */
type Definition = Record<
  | "innerType"
  | "type"
  | "schema"
  | "in"
  | "out"
  | "left"
  | "right"
  | "keyType"
  | "valueType"
  | "catchall",
  Zod3Schema
> &
  Record<"minLength" | "maxLength" | "exactLength", Bound> & {
    readonly typeName: string;
    readonly description?: string;
    readonly checks: readonly Check[];
    readonly value: Json;
    readonly values: Record<string, string | number>;
    readonly unknownKeys: string;
    readonly coerce?: boolean;
    readonly options: readonly Zod3Schema[];
    readonly items: readonly Zod3Schema[];
    readonly rest: Zod3Schema | null;
    readonly effect: { readonly type: string; readonly transform?: unknown };
    readonly shape: () => Record<string, Zod3Schema>;
    readonly getter: () => Zod3Schema;
    readonly defaultValue: () => unknown;
  };

export interface Zod3Schema extends ZodParsers {
  readonly _def: Definition;
}

const FORMATS = new Map([
  ["url", "uri"],
  ["email", "email"],
  ["uuid", "uuid"],
  ["date", "date"],
  ["datetime", "date-time"],
]);

function textCheck({ kind, value, regex, local }: Check): JsonSchema {
  if (kind === "min" || kind === "max") return { [`${kind}Length`]: value };
  if (kind === "length") return { minLength: value, maxLength: value };
  if (kind === "regex") return patternOf(regex);
  return FORMATS.has(kind) && !local ? { format: FORMATS.get(kind) } : {};
}

function numberCheck({ kind, value, inclusive }: Check): JsonSchema {
  if (kind === "min") return { [inclusive ? "minimum" : "exclusiveMinimum"]: value };
  if (kind === "max") return { [inclusive ? "maximum" : "exclusiveMaximum"]: value };
  return kind === "int" ? { type: "integer" } : kind === "multipleOf" ? { multipleOf: value } : {};
}

const merged = (schemas: JsonSchema[]): JsonSchema => Object.assign({}, ...schemas) as JsonSchema;

/** Unlike zod's `isOptional`, this calls none of the user's functions. */
function mayBeAbsent({ _def: def }: Zod3Schema, direction: Direction): boolean {
  const below = (inner: Zod3Schema): boolean => mayBeAbsent(inner, direction);
  const kind = def.typeName.slice(3);
  if (kind === "Default" || kind === "Catch")
    return direction === "input" || (kind === "Catch" && below(def.innerType));
  if (kind === "Union") return def.options.some(below);
  if (kind === "Nullable" || kind === "Readonly") return below(def.innerType);
  if (kind === "Pipeline") return below(direction === "input" ? def.in : def.out);
  if (kind === "Effects" || kind === "Branded")
    return below(kind === "Effects" ? def.schema : def.type);
  return kind === "Lazy"
    ? below(def.getter())
    : ["Optional", "Undefined", "Void", "Any", "Unknown"].includes(kind);
}

class Converter {
  readonly definitions: Record<string, JsonSchema> = {};
  readonly effects: Definition["effect"][] = [];
  private readonly direction: Direction;
  /** The schemas that are being converted, each with its name once it turns out to hold itself. */
  private readonly open = new Map<Definition, string | undefined>();
  private names = 0;

  constructor(direction: Direction) {
    this.direction = direction;
  }

  readonly convert = ({ _def: def }: Zod3Schema): JsonSchema => {
    if (this.open.has(def)) {
      const name = this.open.get(def) ?? `__${String(this.names++)}`;
      this.open.set(def, name);
      return { $ref: `#/$defs/${name}` };
    }
    // A function that makes a schema anew at each level has no end.
    if (this.open.size > 100) return addHints({}, { undescribed: "a recursion without end" });
    this.open.set(def, undefined);
    const json = {
      ...this.structure(def),
      ...(def.description && { description: def.description }),
    };
    if (def.coerce) addConversion(json, "coerce");
    if (def.typeName === "ZodCatch") addConversion(json, "catch");
    if (def.typeName === "ZodString" && def.checks.some(({ kind }) => /^trim$|Case$/.test(kind)))
      addConversion(json, "overwrite");
    const name = this.open.get(def);
    this.open.delete(def);
    if (name === undefined) return json;
    this.definitions[name] = json;
    return { $ref: `#/$defs/${name}` };
  };

  private structure(def: Definition): JsonSchema {
    const { convert, direction } = this;
    const kind = def.typeName.slice(3);
    switch (kind) {
      case "String":
        return merged([{ type: "string" }, ...def.checks.map(textCheck)]);
      case "Number":
        return merged([{ type: "number" }, ...def.checks.map(numberCheck)]);
      case "Boolean":
      case "Null":
        return { type: kind.toLowerCase() };
      case "Date":
      case "BigInt":
        return addHints({}, { type: kind === "Date" ? "date" : "bigint" });
      case "Any":
      case "Unknown":
        return {};
      case "Never":
      case "Undefined":
      case "Void":
        return { not: {} };
      case "Literal":
        return { const: def.value };
      case "Enum":
        return { enum: Object.values(def.values) };
      case "NativeEnum":
        // A numeric enum also maps each number back to its name.
        return {
          enum: Object.values(def.values).filter((one) => typeof def.values[one] !== "number"),
        };
      case "Array":
        return {
          type: "array",
          items: convert(def.type),
          minItems: (def.exactLength ?? def.minLength)?.value,
          maxItems: (def.exactLength ?? def.maxLength)?.value,
        };
      case "Tuple":
        return {
          type: "array",
          prefixItems: def.items.map(convert),
          items: def.rest ? convert(def.rest) : false,
        };
      case "Object":
        return objectOf(
          Object.entries(def.shape()).map(([key, field]) => [
            key,
            convert(field),
            !mayBeAbsent(field, direction),
          ]),
          def.catchall._def.typeName !== "ZodNever"
            ? convert(def.catchall)
            : def.unknownKeys === "strip"
              ? undefined
              : def.unknownKeys === "passthrough",
        );
      case "Record":
        return {
          type: "object",
          propertyNames: convert(def.keyType),
          additionalProperties: convert(def.valueType),
        };
      case "Union":
      case "DiscriminatedUnion":
        return anyOf(def.options.map(convert));
      case "Intersection":
        return { allOf: [def.left, def.right].map(convert) };
      case "Nullable":
        return anyOf([convert(def.innerType), { type: "null" }]);
      case "Optional":
      case "Readonly":
      case "Catch":
        return convert(def.innerType);
      case "Default":
        return setHiddenDefault(convert(def.innerType), def.defaultValue);
      case "Branded":
        return convert(def.type);
      case "Lazy":
        return convert(def.getter());
      case "Pipeline": {
        // Both sides are visited, to find their functions.
        const [input, output] = [convert(def.in), convert(def.out)];
        return direction === "input" ? input : output;
      }
      case "Effects":
        return this.withEffect(def);
      default:
        return addHints({}, { undescribed: `a ${kind} schema` });
    }
  }

  private withEffect({ effect, schema }: Definition): JsonSchema {
    this.effects.push(effect);
    const inner = this.convert(schema);
    if (effect.type === "preprocess") return addHints(inner, { takesText: true });
    if (effect.type === "transform" && this.direction === "output")
      return addHints({}, { undescribed: "a transform" });
    if (effect.type === "refinement")
      addHints(inner, { refinements: (hintsOf(inner).refinements ?? 0) + 1 });
    // This is what z.custom() and z.instanceof() make.
    return schema._def.typeName === "ZodAny"
      ? addHints(inner, { undescribed: "a custom schema" })
      : inner;
  }
}

export function zod3Adapter(schema: Zod3Schema): Adapter {
  function describe(direction: Direction, converter = new Converter(direction)): JsonSchema {
    const json = { ...converter.convert(schema), $defs: converter.definitions };
    return mayBeAbsent(schema, direction) ? addHints(json, { optional: true }) : json;
  }
  const converter = new Converter("input");
  const [input, { effects }] = [describe("input", converter), converter];
  return {
    vendor: "zod",
    describe: (direction) => (direction === "input" ? input : describe(direction)),
    // zod 3 hides the function of a refinement, so each may be asynchronous.
    isAsync: effects.some(
      ({ type, transform }) => type === "refinement" || isAsyncFunction(transform),
    ),
    ...zodValidators(schema, effects.length > 0),
  };
}
