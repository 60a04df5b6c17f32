import type { Definition } from "@prepkit/types";
import {
  kindsOf,
  mayBeAbsent,
  resolved,
  toNode,
  type JsonSchemaWriter,
  type Node,
} from "@prepkit/types/internal";
import { isCommaSafe } from "../../request/parts";
import type { Parameter } from "./document";

export function isScalar(node: Node): boolean {
  return node.type === "/" || kindsOf(node).every((kind) => kind !== "array" && kind !== "object");
}

export function fieldsOf(definition: Definition | undefined): [string, Node][] {
  const node = definition && resolved(toNode(definition));
  return node?.type === "object" ? Object.entries(node.keys) : [];
}

/** The style that the server reads for such a value, if OpenAPI has one. Any other value travels as JSON. */
function styleOf(
  field: Node,
  place: Parameter["in"],
): Pick<Parameter, "style" | "explode"> | undefined {
  const node = resolved(field);
  if (isScalar(node)) return {};
  if (node.type === "array" && isScalar(node.items)) {
    if (place === "query") return { style: "form", explode: true };
    return place === "header" || (place === "path" && isCommaSafe(node.items))
      ? { style: "simple", explode: false }
      : undefined;
  }
  const members =
    node.type === "object"
      ? Object.values(node.keys)
      : node.type === "map"
        ? [node.values]
        : undefined;
  return place === "query" && members?.every(isScalar)
    ? { style: "deepObject", explode: true }
    : undefined;
}

export function parameterFor(
  name: string,
  field: Node,
  place: Parameter["in"],
  writer: JsonSchemaWriter,
): Parameter {
  const schema = writer.write(field, "input");
  const style = styleOf(field, place);
  return {
    name,
    in: place,
    required: place === "path" || !mayBeAbsent(field, "input"),
    description: field.description,
    deprecated: field.deprecated ? true : undefined,
    ...(style ? { ...style, schema } : { content: { "application/json": { schema } } }),
  };
}
