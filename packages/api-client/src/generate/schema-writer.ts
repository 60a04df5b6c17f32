import type { Definition } from "@prepkit/types";
import { mapValues, toDefinition, toNode } from "@prepkit/types/internal";
import { literal } from "./source";

const DOCS_ONLY = {
  description: undefined,
  title: undefined,
  examples: undefined,
  cleaning: undefined,
  checks: undefined,
};

/** The definition of the value as it is on the wire, without the text that only the docs need. */
function onTheWire(definition: Definition, isAnswer: boolean): Definition {
  const convert = (part: Definition): Definition => onTheWire(part, isAnswer);
  const { type, keys, values, items, elements, alternatives, definitions } = definition;
  const asText: Definition | undefined =
    type === "date"
      ? { type: "isoDateTime" }
      : type === "bigint"
        ? { type: "string", patterns: [{ source: "^-?\\d+$" }] }
        : undefined;
  return {
    ...definition,
    ...DOCS_ONLY,
    ...(asText && { ...asText, min: undefined, max: undefined }),
    // A newer server may answer with more keys.
    ...(isAnswer && definition.unknownKeys === "strict" && { unknownKeys: undefined }),
    keys: keys && mapValues(keys, convert),
    values: values && convert(values),
    items: items && convert(items),
    elements: elements?.map(convert),
    alternatives: alternatives?.map(convert),
    definitions: definitions && mapValues(definitions, convert),
  };
}

/** An expression for the schema of a named type, which any of the definitions may fit. */
export function schemaSource(
  type: string,
  definitions: readonly Definition[],
  isAnswer: boolean,
): string {
  const [only] = definitions;
  const definition =
    only && definitions.length === 1
      ? only
      : toDefinition({ type: "oneOf", alternatives: definitions.map(toNode) });
  return `/* @__PURE__ */ fromDefinition<${type}>(${literal(onTheWire(definition, isAnswer))})`;
}
