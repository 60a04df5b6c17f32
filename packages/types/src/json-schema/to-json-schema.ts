import { namedTypeOf, TypeRegistry } from "../definition/names";
import { mayBeAbsent, type Direction, type Node, type NodeOf } from "../definition/node";
import { copyValue } from "../definition/plain-values";
import { mapValues, ownValue, withoutUndefined } from "../definition/records";
import { dependsOnDirection } from "../definition/walk";
import { atoms } from "../engine/atoms";
import { kindOf } from "../engine/unions";
import { forOutput } from "./foreign";
import type { JsonSchema } from "./json-schema";
import {
  annotationKeywords,
  constraintKeywords,
  formatKeywords,
  requirementKeywords,
} from "./keywords";

interface WriterOptions {
  /** What a `$ref` starts with. */
  readonly prefix: string;
  /** Whether input and output share the document, so that a type which differs between them needs two names. */
  readonly isTwoWay?: boolean;
  /** Draft 7 has another keyword for tuples. */
  readonly isDraft7?: boolean;
}

/** Writes JSON Schemas, and collects the named types that they refer to. */
export class JsonSchemaWriter {
  private readonly registry = new TypeRegistry<JsonSchema>();
  private readonly options: WriterOptions;

  constructor(options: WriterOptions) {
    this.options = options;
  }

  get namedTypes(): Record<string, JsonSchema> {
    return Object.fromEntries(this.registry.entries);
  }

  write(node: Node, direction: Direction): JsonSchema {
    const schema = withoutUndefined(
      this.reference(node, direction) ?? this.structure(node, direction),
    );
    const annotations = annotationKeywords(node);
    return withoutUndefined({ ...(node.nullable ? orNull(schema) : schema), ...annotations });
  }

  private reference(node: Node, direction: Direction): JsonSchema | undefined {
    const named = namedTypeOf(node);
    if (!named) return undefined;
    const { target } = named;
    const suffix =
      this.options.isTwoWay && direction === "input" && dependsOnDirection(target) ? "Input" : "";
    const wanted = named.name.replace(/[^\w.-]/g, "_") + suffix;
    return {
      $ref:
        this.options.prefix +
        this.registry.nameOf(wanted, target, () => this.write(target, direction)),
    };
  }

  private structure(node: Node, direction: Direction): JsonSchema {
    const write = (part: Node): JsonSchema => this.write(part, direction);
    const constraints = constraintKeywords(node, undefined);
    switch (node.type) {
      case "value":
        return { type: kindOf(node.value), const: copyValue(node.value) as JsonSchema["const"] };
      case "enum": {
        const kinds = [...new Set(node.options.map(kindOf))];
        return { type: kinds.length === 1 ? kinds[0] : undefined, enum: [...node.options] };
      }
      case "object":
        return { ...constraints, ...this.object(node, direction) };
      case "map":
        return { type: "object", additionalProperties: write(node.values), ...constraints };
      case "array":
        return { type: "array", items: write(node.items), ...constraints };
      case "tuple": {
        const { length } = node.elements;
        return {
          type: "array",
          [this.options.isDraft7 ? "items" : "prefixItems"]:
            length > 0 ? node.elements.map(write) : undefined,
          minItems: length,
          maxItems: length,
        };
      }
      case "oneOf":
        return { anyOf: node.alternatives.map(write) };
      case "ref":
        return write(node.resolve());
      case "file": {
        const types = (node.mediaTypes ?? []).map((contentMediaType) => ({ contentMediaType }));
        return {
          type: "string",
          format: "binary",
          ...(types.length > 1 ? { anyOf: types } : types[0]),
          ...constraints,
        };
      }
      default: {
        const { kind, format, pattern } = atoms[node.type];
        const meaning = node.semantic === "password" && kind === "string" ? "password" : undefined;
        return {
          type: node.type === "int" ? "integer" : kind,
          ...(formatKeywords(node) ?? { format: format ?? meaning }),
          ...constraintKeywords(node, pattern),
        };
      }
    }
  }

  private object(node: NodeOf<"object">, direction: Direction): JsonSchema {
    const fields = Object.entries(node.keys);
    const required = fields
      .filter(([, field]) => !mayBeAbsent(field, direction))
      .map(([key]) => key);
    const conditions = (direction === "input" ? fields : []).flatMap(([key, { requiredIf = [] }]) =>
      requiredIf.map((requirement) =>
        requirementKeywords(key, requirement, ownValue(node.keys, requirement.field)),
      ),
    );
    return {
      type: "object",
      properties: mapValues(node.keys, (field) => this.write(field, direction)),
      required: required.length > 0 ? required : undefined,
      additionalProperties: node.unknownKeys && node.unknownKeys === "loose",
      allOf: conditions.length > 0 ? conditions : undefined,
    };
  }
}

function orNull(schema: JsonSchema): JsonSchema {
  if (typeof schema.type !== "string" || "const" in schema || schema.allOf || schema.anyOf)
    return { anyOf: [schema, { type: "null" }] };
  if (schema.type === "null") return schema;
  return {
    ...schema,
    type: [schema.type, "null"],
    ...(schema.enum ? { enum: [...schema.enum, null] } : {}),
  };
}

export function toJsonSchemaDocument(
  node: Node,
  direction: Direction,
  isDraft7 = false,
): JsonSchema {
  const place = isDraft7 ? "definitions" : "$defs";
  const writer = new JsonSchemaWriter({ prefix: `#/${place}/`, isDraft7 });
  const schema = writer.write(direction === "output" ? forOutput(node) : node, direction);
  const { namedTypes } = writer;
  return {
    $schema: isDraft7
      ? "http://json-schema.org/draft-07/schema#"
      : "https://json-schema.org/draft/2020-12/schema",
    ...schema,
    ...(Object.keys(namedTypes).length > 0 ? { [place]: namedTypes } : {}),
  };
}
