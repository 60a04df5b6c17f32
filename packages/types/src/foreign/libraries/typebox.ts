// A TypeBox schema is JSON Schema with a few types of its own. `typebox` is its release 1, and
// `@sinclair/typebox` those before.
import type { Direction } from "../../definition/node";
import { copyValue } from "../../definition/plain-values";
import { isRecord, mapValues } from "../../definition/records";
import { addHints } from "../../json-schema/hints";
import type { JsonSchema } from "../../json-schema/json-schema";
import { patternOf, refusal, type Adapter } from "../adapter";
import { setDefault } from "../defaults";
import { loadPeer } from "../peers";

const KIND = Symbol.for("TypeBox.Kind");

interface Failure {
  readonly message: string;
  readonly path?: string;
  readonly instancePath?: string;
  readonly params?: { readonly requiredProperties?: readonly string[] };
}

/** TypeBox's module `value`. */
interface Values {
  readonly Value: {
    Errors(schema: object, value: unknown): Iterable<Failure>;
    Default(schema: object, value: unknown): unknown;
  };
  /** Release 1. */
  DecodeUnsafe?(context: object, schema: object, value: unknown): unknown;
  /** Earlier releases. */
  TransformDecode?(schema: object, references: never[], value: unknown): unknown;
}

export const isTypeBox = (value: object): boolean => KIND in value || "~kind" in value;

const isOptional = (schema: object): boolean =>
  Symbol.for("TypeBox.Optional") in schema || "~optional" in schema;
const hasCodec = (schema: object): boolean =>
  Symbol.for("TypeBox.Transform") in schema || "~codec" in schema;

const JSON_TYPES = ["string", "number", "integer", "boolean", "null", "array", "object"];
const ONE = ["items", "additionalProperties", "unevaluatedProperties", "not"];
const LISTS = ["anyOf", "oneOf", "allOf"];
const MAPS = ["properties", "patternProperties", "$defs"];

class Converter {
  readonly definitions: Record<string, JsonSchema> = {};
  hasCodecs = false;
  /** Such a transform may move undeclared keys to where they are no longer found. */
  hasStructureCodecs = false;
  hasDefaults = false;
  private readonly direction: Direction;
  /** TypeBox numbers a recursive type by the order in which it was made, so it gets a key of its own here. */
  private readonly keys = new Map<string, string>();

  constructor(direction: Direction) {
    this.direction = direction;
  }

  readonly convert = (given: unknown): JsonSchema => {
    if (!isRecord(given)) return given as JsonSchema;
    const { type, $id, $ref, items } = given;
    const json: JsonSchema = { ...given };
    if (typeof $id === "string") this.keyOf($id);
    if (typeof $ref === "string") json.$ref = `#/$defs/${this.keyOf($ref)}`;
    if (Array.isArray(items) || given.additionalItems === false)
      Object.assign(json, {
        prefixItems: ((items ?? []) as unknown[]).map(this.convert),
        items: false,
      });
    for (const key of ONE) json[key] &&= this.convert(json[key]);
    for (const key of LISTS) json[key] &&= (json[key] as unknown[]).map(this.convert);
    for (const key of MAPS) json[key] &&= mapValues(json[key] as JsonSchema, this.convert);
    if (type === "Date" || type === "bigint")
      addHints(json, { type: type === "Date" ? "date" : type });
    else if (type === "RegExp")
      Object.assign(json, { type: "string" }, patternOf(given as unknown as RegExp));
    else if (type === "undefined" || type === "void") json.not = {};
    else if (typeof type === "string" && !JSON_TYPES.includes(type))
      addHints(json, { undescribed: `a ${type} schema` });
    if (given.default !== undefined) setDefault(json, given.default);
    this.hasDefaults ||= given.default !== undefined;
    this.hasCodecs ||= hasCodec(given);
    this.hasStructureCodecs ||= hasCodec(given) && !JSON_TYPES.slice(0, 5).includes(String(type));
    if (given.then ?? given.else ?? given.dependentSchemas)
      addHints(json, { undescribed: "a condition" });
    if (this.direction === "input" && json.required)
      json.required = json.required.filter(
        (key) =>
          (given.properties as Record<string, JsonSchema> | undefined)?.[key]?.default ===
          undefined,
      );
    if (this.direction === "output" && hasCodec(given))
      addHints(json, { undescribed: "a transform" });
    if (typeof $id !== "string") return json;
    this.definitions[this.keyOf($id)] = json;
    return { $ref: `#/$defs/${this.keyOf($id)}` };
  };

  private keyOf(id: string): string {
    const key =
      this.keys.get(id) ??
      (/^T\d+$/.test(id) ? `__${String(this.keys.size)}` : id.replace(/\W/g, "_"));
    this.keys.set(id, key);
    return key;
  }
}

function issuesOf(
  { message, path, instancePath, params }: Failure,
  value: unknown,
): { message: string; path: (string | number)[] }[] {
  let parent = value;
  const steps = (path ?? instancePath ?? "")
    .split("/")
    .slice(1)
    .map((escaped) => {
      const key = escaped.replaceAll("~1", "/").replaceAll("~0", "~");
      const step = Array.isArray(parent) ? Number(key) : key;
      parent = (Object(parent) as Record<string, unknown>)[key];
      return step;
    });
  return (
    params?.requiredProperties?.map((key) => ({ message, path: [...steps, key] })) ?? [
      { message, path: steps },
    ]
  );
}

function* firstFailures(failures: Iterable<Failure>): Generator<Failure> {
  let count = 0;
  for (const failure of failures)
    if (count++ < 50) yield failure;
    else return;
}

export function typeBoxAdapter(schema: object): Adapter {
  const advice = "leave TypeBox external";
  const values = (
    KIND in schema
      ? // Each of its builds has its own registry of formats.
        loadPeer("@sinclair/typebox/value", advice, (path) =>
          path.replace(/\bcjs(.value.index\.)js$/, "esm$1mjs"),
        )
      : loadPeer("typebox/value", advice)
  ) as Values;
  function describe(direction: Direction, converter = new Converter(direction)): JsonSchema {
    const json = { ...converter.convert(schema), $defs: converter.definitions };
    return isOptional(schema) ? addHints(json, { optional: true }) : json;
  }
  const converter = new Converter("input");
  const input = describe("input", converter);
  return {
    vendor: "TypeBox",
    describe: (direction) => (direction === "input" ? input : describe(direction)),
    validate(sent) {
      // `Default` changes its argument.
      const value = converter.hasDefaults ? values.Value.Default(schema, copyValue(sent)) : sent;
      if (value === undefined && isOptional(schema)) return { value };
      // `Errors` gives the verdict too, so that a refinement or a format runs once.
      const failures = [...firstFailures(values.Value.Errors(schema, value))];
      if (failures.length > 0) return refusal(failures.flatMap((one) => issuesOf(one, value)));
      if (!converter.hasCodecs) return { value };
      return {
        value: values.DecodeUnsafe
          ? values.DecodeUnsafe({}, schema, value)
          : values.TransformDecode?.(schema, [], value),
      };
    },
    dropsUndeclared: converter.hasStructureCodecs ? "before" : "after",
  };
}
