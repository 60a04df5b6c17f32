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
}

/** A schema, or what `toStandardJsonSchema` makes of one. */
export interface ValibotSchema {
  readonly "~standard": Pick<StandardProps, "validate"> & Partial<StandardProps>;
}

const OPTIONAL = ["optional", "exact_optional", "nullish", "undefinedable"];
const UNDESCRIBED = [
  "custom",
  "instance",
  "map",
  "set",
  "blob",
  "symbol",
  "function",
  "promise",
  "nan",
];
/** The transformations that leave a value's type as it is. */
const KEEPS_TYPE =
  /^(?:trim|to_(?:\w+_case|m\w+_value)|normalize|brand|flavor|readonly|(?:sort|filter)_items)/;

function annotateSchema(part: ValibotPart, json: JsonSchema, direction: Direction): void {
  const { type, default: given, fallback } = part;
  if (type === "date" || type === "bigint" || type === "file") addHints(json, { type });
  else if (UNDESCRIBED.includes(type)) addHints(json, { undescribed: `a ${type} schema` });
  else if (type === "loose_object") json.additionalProperties = true;
  else if (type === "undefined" || type === "void") json.not = {};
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
  if (type === "max_size") json.maxLength = requirement;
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

export function valibotAdapter(schema: ValibotSchema): Adapter {
  const { validate, jsonSchema: own } = schema["~standard"];
  let isAsync = (schema as Partial<ValibotPart>).async === true;
  function describe(direction: Direction): JsonSchema {
    type Context = Record<"valibotSchema" | "valibotAction", ValibotPart> & {
      jsonSchema: JsonSchema;
    };
    const options = {
      errorMode: "ignore",
      overrideSchema({ valibotSchema, jsonSchema }: Context): void {
        isAsync ||= valibotSchema.async;
        annotateSchema(valibotSchema, jsonSchema, direction);
      },
      overrideAction({ valibotAction, jsonSchema }: Context): void {
        isAsync ||= valibotAction.async;
        annotateAction(valibotAction, jsonSchema, direction);
      },
    };
    if (own) return own[direction]({ target: TARGET, libraryOptions: options });
    const { toJsonSchema } = loadPeer(
      "@valibot/to-json-schema",
      "wrap the schema in its toStandardJsonSchema()",
    ) as { toJsonSchema: (schema: unknown, options: object) => JsonSchema };
    return toJsonSchema(schema, { ...options, target: TARGET, typeMode: direction });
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
