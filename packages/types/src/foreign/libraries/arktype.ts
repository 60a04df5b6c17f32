import type { Direction } from "../../definition/node";
import { isRecord, mapValues } from "../../definition/records";
import { addHints } from "../../json-schema/hints";
import type { JsonSchema } from "../../json-schema/json-schema";
import type { StandardProps } from "../../json-schema/standard-types";
import { TARGET, type Adapter } from "../adapter";
import { setDefault } from "../defaults";

/** A node of ArkType's tree, of the kind that each member is named for. */
interface ArkNode {
  readonly kind: string;
  readonly key?: string;
  readonly default?: unknown;
}

export interface ArkSchema {
  readonly "~standard": Pick<StandardProps, "validate"> & Partial<StandardProps>;
  readonly in: { toJsonSchema(options: object): JsonSchema };
  readonly out: ArkSchema["in"];
  readonly expression: string;
  readonly internal?: { readonly references?: readonly ArkNode[] };
}

/** What ArkType passes for a part that JSON Schema cannot hold. */
interface Unrepresentable {
  readonly code: string;
  readonly base: JsonSchema;
  readonly domain?: string;
  readonly proto?: { readonly name: string };
  readonly unit?: unknown;
}

function fallback({ code, base, domain, proto, unit }: Unrepresentable): JsonSchema {
  const type = code === "date" ? code : (domain ?? proto?.name.toLowerCase());
  if (type === "date" || type === "bigint" || type === "file")
    return addHints({ ...base }, { type });
  if (code === "unit" && unit === undefined) return addHints({ not: {} }, { optional: true });
  return code === "proto" || code === "domain" || code === "morph"
    ? addHints({ ...base }, { undescribed: `a part that JSON lacks (${type ?? code})` })
    : base;
}

/** Corrects what ArkType says of `object`, which takes any keys, and of a default that a function makes. */
function revised(json: unknown, computed: ReadonlySet<unknown>, key?: string): unknown {
  if (Array.isArray(json)) return json.map((item) => revised(item, computed));
  if (!isRecord(json)) return json;
  const schema = mapValues(json, (member, name) =>
    name === "default" || name === "const" ? member : revised(member, computed, name),
  );
  const isBare =
    schema.type === "object" && Object.keys(Object(schema.properties) as object).length === 0;
  if (isBare) schema.additionalProperties ??= true;
  return computed.has(key) && "default" in schema ? setDefault(schema, () => undefined) : schema;
}

export function arkTypeAdapter(schema: ArkSchema): Adapter {
  const { validate, jsonSchema } = schema["~standard"];
  const computed = new Set(
    schema.internal?.references?.flatMap((node) =>
      node.kind === "optional" && typeof node.default === "function" ? node.key : [],
    ),
  );
  function describe(direction: Direction): JsonSchema {
    // Earlier releases have no Standard JSON Schema.
    const json =
      jsonSchema?.[direction]({ target: TARGET, libraryOptions: { fallback } }) ??
      schema[direction === "input" ? "in" : "out"].toJsonSchema({ fallback });
    // The output of a morph is unknown, unless `to` declares it.
    if (direction === "output" && schema.expression.includes("Out<unknown>"))
      return addHints({}, { undescribed: "a morph with no to()" });
    const isOptional = /^undefined \| |\| undefined(?: \| null)?$/.test(schema.expression);
    const result = revised(json, computed) as JsonSchema;
    return isOptional ? addHints(result, { optional: true }) : result;
  }
  // A morph of an object or a list may move undeclared keys to where they are no longer found.
  const dropsUndeclared = /\(In: [^)]*\{/.test(schema.expression) ? "before" : "after";
  return { vendor: "arktype", describe, validate, dropsUndeclared };
}
