import { linkTypes, namedTypeOf, withoutInheritedDocs } from "../api/link-types";
import { TypeTable } from "../api/type-table";
import { DEFAULT_MAX_FILES } from "../api/wire";
import { isAtom, type AtomNode } from "../definition/children";
import { NameScope } from "../definition/names";
import { type Direction, type NamedType, type Node, type NodeOf } from "../definition/node";
import { mayBeAbsent } from "../definition/presence";
import { copyValue } from "../definition/plain-values";
import { mapValues, ownValue, setKey, withoutUndefined } from "../definition/records";
import { findDirected, finderOf } from "../definition/walk";
import { atoms } from "../engine/constraints/atoms";
import { kindOf, nullMeansAbsent } from "../engine/unions/plan";
import { forOutput } from "../foreign/foreign";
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

/** The direction to describe. `nulls` is input in which null is accepted for an absent field. */
type Way = Direction | "nulls";

const findNullTaking = finderOf(
  (node) => node.type === "object" && Object.values(node.keys).some(nullMeansAbsent),
);

/** Writes the JSON Schemas of linked nodes, and collects the named types that they refer to. */
export class JsonSchemaWriter {
  private readonly scope = new NameScope();
  /** The named types referred to so far, keyed by their variant and their key in the type table. */
  private readonly wanted = new Map<string, [name: string, type: NamedType, direction: Way]>();
  private readonly options: WriterOptions;

  constructor(options: WriterOptions) {
    this.options = options;
  }

  /** Writes every named type that the schemas written so far refer to, directly or indirectly. */
  writeNamedTypes(): Record<string, JsonSchema> {
    const schemas: Record<string, JsonSchema> = {};
    for (const [name, { node }, direction] of this.wanted.values())
      setKey(schemas, name, this.write(node, direction));
    return schemas;
  }

  write(node: Node, direction: Way): JsonSchema {
    const schema = withoutUndefined(
      this.reference(node, direction) ?? this.structure(node, direction),
    );
    const annotations = annotationKeywords(withoutInheritedDocs(node));
    return Object.assign(node.nullable ? orNull(schema) : schema, annotations);
  }

  private reference(node: Node, direction: Way): JsonSchema | undefined {
    const named = namedTypeOf(node);
    if (!named) return undefined;
    const takesNulls = direction === "nulls" && findNullTaking(named.node) !== undefined;
    const differs = this.options.isTwoWay && direction !== "output" && findDirected(named.node);
    const suffix = takesNulls || differs ? "Input" : "";
    const id = `${takesNulls ? direction : suffix} ${named.key}`;
    const entry = this.wanted.get(id) ?? [
      this.scope.claim(named.name.replace(/[^\w.-]/g, "_") + suffix),
      named,
      direction,
    ];
    this.wanted.set(id, entry);
    return { $ref: this.options.prefix + entry[0] };
  }

  private structure(node: Node, direction: Way): JsonSchema {
    const write = (part: Node): JsonSchema => this.write(part, direction);
    if (isAtom(node)) return atomSchema(node);
    const constraints = constraintKeywords(node, undefined);
    switch (node.type) {
      case "value":
        return { type: kindOf(node.value), const: copyValue(node.value) as JsonSchema["const"] };
      case "enum": {
        const kinds = [...new Set(node.options.map(kindOf))];
        return { type: kinds.length === 1 ? kinds[0] : undefined, enum: [...node.options] };
      }
      case "object":
        return Object.assign(constraints, this.object(node, direction));
      case "map":
        return { type: "object", additionalProperties: write(node.values), ...constraints };
      case "array": {
        const limit = node.items.type === "file" &&
          node.max === undefined && { maxItems: DEFAULT_MAX_FILES };
        return { type: "array", items: write(node.items), ...constraints, ...limit };
      }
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
    }
  }

  private object(node: NodeOf<"object">, direction: Way): JsonSchema {
    const fields = Object.entries(node.keys);
    const required = fields
      .filter(([, field]) => !mayBeAbsent(field, direction === "output" ? direction : "input"))
      .map(([key]) => key);
    const conditions = (direction === "output" ? [] : fields).flatMap(
      ([key, { requiredIf = [] }]) =>
        requiredIf.map((requirement) =>
          requirementKeywords(key, requirement, ownValue(node.keys, requirement.field)),
        ),
    );
    return {
      type: "object",
      properties: mapValues(node.keys, (field) =>
        this.write(
          direction === "nulls" && nullMeansAbsent(field) ? { ...field, nullable: true } : field,
          direction,
        ),
      ),
      required: required.length > 0 ? required : undefined,
      additionalProperties: node.values
        ? this.write(node.values, direction)
        : node.unknownKeys && node.unknownKeys === "loose",
      allOf: conditions.length > 0 ? conditions : undefined,
    };
  }
}

function atomSchema(node: AtomNode): JsonSchema {
  const { kind, format, pattern } = atoms[node.type];
  const constraints = constraintKeywords(node, pattern);
  if (node.type === "file") return { type: "string", format: "binary", ...constraints };
  const meaning = node.semantic === "password" && kind === "string" ? "password" : undefined;
  return {
    type: node.type === "int" ? "integer" : kind,
    ...(formatKeywords(node) ?? { format: format ?? meaning }),
    ...constraints,
  };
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
  const definitionsKey = isDraft7 ? "definitions" : "$defs";
  const writer = new JsonSchemaWriter({ prefix: `#/${definitionsKey}/`, isDraft7 });
  const table = new TypeTable();
  const definition = table.define(direction === "output" ? forOutput(node) : node);
  const schema = writer.write(linkTypes(table.finish())(definition), direction);
  const namedTypes = writer.writeNamedTypes();
  return {
    $schema: isDraft7
      ? "http://json-schema.org/draft-07/schema#"
      : "https://json-schema.org/draft/2020-12/schema",
    ...schema,
    ...(Object.keys(namedTypes).length > 0 ? { [definitionsKey]: namedTypes } : {}),
  };
}
