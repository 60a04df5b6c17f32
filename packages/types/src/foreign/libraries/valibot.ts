import type { Direction } from "../../definition/node";
import { addHints } from "../../json-schema/hints";
import type { JsonSchema } from "../../json-schema/json-schema";
import type { StandardProps } from "../../json-schema/standard-types";
import { TARGET, type Adapter } from "../adapter";
import { setDefault } from "../defaults";
import { loadPeer } from "../peers";

interface ValibotPart {
  readonly kind: string;
  readonly type: string;
  readonly async: boolean;
  readonly default?: unknown;
  readonly fallback?: unknown;
  readonly requirement?: unknown;
  readonly wrapped?: unknown;
  readonly getter?: CallableFunction;
}

/** A schema, or what `toStandardJsonSchema` makes of one. */
export interface ValibotSchema {
  readonly "~standard": Pick<StandardProps, "validate"> & Partial<StandardProps>;
}

const OPTIONAL = ["optional", "exact_optional", "nullish", "undefinedable"];
const ANY_VALUE = ["any", "unknown"];
/** The transformations that leave a value's type as it is. */
const KEEPS_TYPE =
  /^(?:trim|to_(?:\w+_case|m\w+_value)|normalize|brand|flavor|readonly|(?:sort|filter)_items)/;

function annotateSchema(part: ValibotPart, json: JsonSchema, direction: Direction): void {
  const { type, default: given, fallback } = part;
  if (type === "date" || type === "bigint" || type === "file") addHints(json, { type });
  else if (type === "loose_object") json.additionalProperties = true;
  else if (type === "undefined" || type === "void") json.not = {};
  // The converter leaves out a kind that it does not know, and a lazy schema may differ by its input.
  else if (
    (Object.keys(json).length === 0 && !ANY_VALUE.includes(type) && !part.wrapped) ||
    part.getter?.length
  )
    addHints(json, { undescribed: `a ${type} schema` });
  if (OPTIONAL.includes(type) && (given === undefined || direction === "input"))
    addHints(json, { optional: true });
  if (given !== undefined || (fallback !== undefined && direction === "input"))
    setDefault(json, given === undefined ? fallback : given);
}

function annotateAction(
  { kind, type, requirement }: ValibotPart,
  json: JsonSchema,
  direction: Direction,
): void {
  // That has no seconds, and no offset.
  if (type === "iso_date_time") delete json.format;
  else if (type === "max_size") json.maxLength = requirement;
  else if (type === "mime_type")
    json.anyOf = (requirement as string[]).map((contentMediaType) => ({ contentMediaType }));
  // JSON Schema has no flags.
  else if (type === "regex" && /[ims]/.test((requirement as RegExp).flags)) delete json.pattern;
  else if (direction === "input" || kind !== "transformation" || KEEPS_TYPE.test(type)) return;
  else if (type === "to_date" || type === "to_bigint")
    addHints(json, { type: type === "to_date" ? "date" : "bigint" });
  else if (/^to_(?:number|string|boolean)$/.test(type)) json.type = type.slice(3);
  else addHints(json, { undescribed: "a transform" });
}

type ToJsonSchema = (schema: unknown, options: object) => JsonSchema;

const loadConverter = (): ToJsonSchema =>
  (
    loadPeer("@valibot/to-json-schema", "wrap the schema in its toStandardJsonSchema()") as {
      toJsonSchema: ToJsonSchema;
    }
  ).toJsonSchema;

/** What `required`, `nonOptional` and their like make of a schema, which the converter does not know. */
function narrowed(type: string, wrapped: JsonSchema): JsonSchema {
  const json = type === "non_nullable" ? wrapped : addHints(wrapped, { optional: undefined });
  return type === "non_optional"
    ? json
    : { ...json, anyOf: json.anyOf?.filter((one) => one.type !== "null") };
}

export function valibotAdapter(schema: ValibotSchema): Adapter {
  const { validate, jsonSchema: own } = schema["~standard"];
  const toJsonSchema = own ? undefined : loadConverter();
  let isAsync = (schema as Partial<ValibotPart>).async === true;
  function describe(direction: Direction): JsonSchema {
    type Context = Record<"valibotSchema" | "valibotAction", ValibotPart> & {
      jsonSchema: JsonSchema;
    };
    const options = {
      target: TARGET,
      typeMode: direction,
      errorMode: "ignore",
      overrideSchema({ valibotSchema: part, jsonSchema }: Context): void {
        isAsync ||= part.async;
        if (part.type.startsWith("non_"))
          Object.assign(jsonSchema, narrowed(part.type, loadConverter()(part.wrapped, options)));
        annotateSchema(part, jsonSchema, direction);
      },
      overrideAction({ valibotAction, jsonSchema }: Context): void {
        isAsync ||= valibotAction.async;
        annotateAction(valibotAction, jsonSchema, direction);
      },
    };
    try {
      return (
        toJsonSchema?.(schema, options) ??
        own?.[direction]({ target: TARGET, libraryOptions: options }) ??
        {}
      );
    } catch {
      return addHints({}, { undescribed: "a lazy schema that reads its input" });
    }
  }
  const input = describe("input");
  return {
    vendor: "valibot",
    describe: (direction) => (direction === "input" ? input : describe(direction)),
    validate,
    // The wrapper hides whether a pipe is asynchronous.
    validateAsync: isAsync || own ? validate : undefined,
    isAsync,
  };
}
