import { addConversion, addHints } from "../../json-schema/hints";
import type { JsonSchema } from "../../json-schema/json-schema";
import type {
  StandardIssue,
  StandardProps,
  StandardResult,
} from "../../json-schema/standard-types";
import type { Direction } from "../../definition/node";
import { isAsyncFunction, TARGET, type Adapter } from "../adapter";
import { setHiddenDefault } from "../defaults";
import { loadPeer } from "../peers";

interface Definition {
  readonly type?: string;
  readonly check?: string;
  readonly checks?: readonly Zod4Part[];
  readonly coerce?: boolean;
  readonly fn?: unknown;
  readonly transform?: unknown;
  readonly in?: Zod4Part;
  readonly out?: Zod4Part;
  readonly defaultValue?: unknown;
  readonly catchValue?: (context?: unknown) => unknown;
}

interface Zod4Part {
  readonly _zod: {
    readonly def: Definition;
    readonly optin?: string;
    readonly optout?: string;
    readonly bag?: { readonly Class?: { readonly name: string } };
  };
}

export type ZodResult =
  | { readonly success: true; readonly data: unknown }
  | { readonly success: false; readonly error: { readonly issues: readonly StandardIssue[] } };

export interface ZodParsers {
  safeParse(value: unknown): ZodResult;
  safeParseAsync(value: unknown): Promise<ZodResult>;
}

export interface Zod4Schema extends Zod4Part, ZodParsers {
  readonly "~standard": Partial<StandardProps>;
}

const toResult = (result: ZodResult): StandardResult =>
  result.success ? { value: result.data } : result.error;

/** Not `~standard.validate`, which runs a schema a second time after a throw or a promise. */
export const zodValidators = (
  schema: ZodParsers,
  hasFunctions: boolean,
): Pick<Adapter, "validate" | "validateAsync"> => ({
  validate: (value) => toResult(schema.safeParse(value)),
  validateAsync: hasFunctions ? (value) => schema.safeParseAsync(value).then(toResult) : undefined,
});

/** What `unrepresentable: "any"` would turn into any value. */
const UNDESCRIBED = ["custom", "transform", "map", "set", "symbol", "function", "nan"];

function annotate({ _zod: { def, bag } }: Zod4Part, json: JsonSchema, direction: Direction): void {
  const { type = "" } = def;
  const refinements = def.checks?.filter(({ _zod }) => _zod.def.check === "custom").length ?? 0;
  if (refinements > 0) addHints(json, { refinements });
  if (def.coerce) addConversion(json, "coerce");
  if (type === "catch") addConversion(json, "catch");
  if (def.checks?.some(({ _zod }) => _zod.def.check === "overwrite"))
    addConversion(json, "overwrite");
  const instance = bag?.Class?.name.toLowerCase();
  const hinted = type === "custom" ? instance : type;
  if (hinted === "date" || hinted === "bigint" || hinted === "file")
    addHints(json, { type: hinted });
  else if (UNDESCRIBED.includes(type)) addHints(json, { undescribed: `a ${type} schema` });
  else if (type === "undefined" || type === "void") json.not = {};
  else if (def.in?._zod.def.type === "transform") addHints(json, { takesText: true });
  else if (type === "default" || (type === "prefault" && direction === "input")) {
    delete json._prefault;
    setHiddenDefault(json, () => def.defaultValue);
  } else if (type === "catch" && "default" in json)
    setHiddenDefault(json, () => def.catchValue?.());
}

/** The schema's own functions, and those of its checks and its pipe. That of a `superRefine` is hidden. */
function functionsOf({ _zod: { def } }: Zod4Part): unknown[] {
  const parts = [...(def.checks ?? []), def.in ?? [], def.out ?? []].flat();
  const isCustom = def.check === "custom" || def.type === "promise" || def.type === "pipe";
  const own = def.transform ?? (def.check === "string_format" ? undefined : def.fn);
  return [...(own || isCustom ? [own] : []), ...parts.flatMap(functionsOf)];
}

export function zod4Adapter(schema: Zod4Schema): Adapter {
  const functions: unknown[] = [];
  function describe(direction: Direction): JsonSchema {
    const options = {
      unrepresentable: "any",
      override({ zodSchema, jsonSchema }: { zodSchema: Zod4Part; jsonSchema: JsonSchema }): void {
        functions.push(...functionsOf(zodSchema));
        annotate(zodSchema, jsonSchema, direction);
      },
    };
    // zod/mini and early releases of zod 4 have no Standard JSON Schema.
    let json: JsonSchema =
      schema["~standard"].jsonSchema?.[direction]({ target: TARGET, libraryOptions: options }) ??
      (
        loadPeer("zod/v4/core", "use zod's full build") as {
          toJSONSchema: (schema: unknown, options: object) => JsonSchema;
        }
      ).toJSONSchema(schema, { ...options, io: direction });
    // Early releases put the root's id in the schema itself.
    if (typeof json.id === "string" && json.$ref === undefined)
      json = { $ref: `#/$defs/${json.id}`, $defs: { ...(json.$defs as object), [json.id]: json } };
    const mayBeAbsent = schema._zod[direction === "input" ? "optin" : "optout"] !== undefined;
    return mayBeAbsent ? addHints(json, { optional: true }) : json;
  }
  const input = describe("input");
  return {
    vendor: "zod",
    describe: (direction) => (direction === "input" ? input : describe(direction)),
    isAsync: functions.some(isAsyncFunction),
    ...zodValidators(schema, functions.length > 0),
  };
}
