// A tool's arguments as one JSON Schema with no references. Hosts refuse those, or choke on them.
import type { JsonSchema } from "@prepkit/types";
import { isRecord, mapValues, mayBeAbsent, resolved, type Node } from "@prepkit/types/internal";
import { JsonSchemaWriter, type Route } from "@prepkit/types/internal/api";
import { fieldsOf } from "../derive/fields";

/** After this many inlined types, the rest are cut too. Types that share others would double at each level. */
const MAX_INLINED = 200;

const SINGLE = ["items", "additionalProperties", "propertyNames", "not", "if", "then", "else"];
const LISTS = ["anyOf", "oneOf", "allOf", "prefixItems"];
const MAPS = ["properties", "patternProperties", "dependentSchemas"];

/** The bounds that every `int()` has, and what only OpenAPI's tools read. */
const isNoise = (keyword: string, value: unknown): boolean =>
  (/^m(?:in|ax)imum$/.test(keyword) && Math.abs(Number(value)) === Number.MAX_SAFE_INTEGER) ||
  /^(?:x-|discriminator$)/.test(keyword);

function inlined(root: JsonSchema, types: Record<string, JsonSchema>): unknown {
  let left = MAX_INLINED;
  function visit(schema: unknown, above: readonly string[]): unknown {
    if (!isRecord(schema)) return schema;
    const { $ref: name, ...own } = schema as JsonSchema;
    if (name !== undefined) {
      const type = types[name] ?? {};
      if (!above.includes(name) && left-- > 0) return visit({ ...type, ...own }, [...above, name]);
      const shape = above.includes(name)
        ? `Has the same shape as the ${name} around it.`
        : `A ${name}.`;
      return {
        type: type.type ?? ((type.anyOf ?? type.oneOf) ? undefined : "object"),
        description: [own.description, shape].filter(Boolean).join(" "),
      };
    }
    const below = (part: unknown): unknown => visit(part, above);
    const kept = Object.fromEntries(
      Object.entries(own).filter(([keyword, value]) => !isNoise(keyword, value)),
    );
    return mapValues<unknown, unknown>(kept, (value, keyword) => {
      if (LISTS.includes(keyword) && Array.isArray(value)) return value.map(below);
      if (MAPS.includes(keyword) && isRecord(value)) return mapValues(value, below);
      return SINGLE.includes(keyword) ? below(value) : value;
    });
  }
  return visit(root, []);
}

/** A part that is left out is read as `{}`. */
const isRequired = (node: Node): boolean =>
  !mayBeAbsent(node, "input") &&
  (resolved(node).type !== "object" ||
    fieldsOf(node).some(([, field]) => !mayBeAbsent(field, "input")));

/** The arguments are `{ params, query, data }`, as in the SDK. So no names clash, and the root is never a union. */
export function inputSchemaOf({ receives: { params, query, body } }: Route): { type: "object" } {
  const writer = new JsonSchemaWriter({ prefix: "" });
  const parts = Object.entries({ params, query, data: body }).filter(
    (part): part is [string, Node] => part[1] !== undefined,
  );
  const root: JsonSchema = {
    type: "object",
    properties: Object.fromEntries(
      parts.map(([name, node]) => [name, writer.write(node, "input")]),
    ),
    required: parts.filter(([, node]) => isRequired(node)).map(([name]) => name),
    additionalProperties: false,
  };
  return inlined(root, writer.writeNamedTypes()) as { type: "object" };
}
