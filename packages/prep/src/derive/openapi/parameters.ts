import type { JsonSchema } from "@prepkit/types";
import {
  childrenOf,
  kindsOf,
  mayBeAbsent,
  memoizeByNode,
  resolved,
  type Node,
} from "@prepkit/types/internal";
import { wire, type JsonSchemaWriter } from "@prepkit/types/internal/api";
import type { Parameter } from "./document";

export function isScalar(node: Node): boolean {
  return node.type === "/" || kindsOf(node).every((kind) => kind !== "array" && kind !== "object");
}

/** The alternatives of a union, with nested unions flattened. Any other node is returned alone. */
const alternativesOf: (node: Node) => Node[] = memoizeByNode((node) => {
  const target = resolved(node);
  return target.type === "oneOf"
    ? [...new Set(target.alternatives.flatMap(alternativesOf))]
    : [node];
});

const isScalarList = (node: Node): boolean => {
  const target = resolved(node);
  return target.type === "array" && isScalar(target.items);
};

/**
 * Whether a union mixes strings with lists or objects. The server reads its strings as bare text,
 * so JSON's quotes would become part of the value.
 */
export const isMixed = (node: Node): boolean =>
  !isScalar(node) &&
  alternativesOf(node).some((one) => isScalar(one) && kindsOf(one).includes("string"));

/**
 * The schema of such a mixed union as a text parameter: scalars as they are, lists and objects as
 * JSON strings.
 */
function asText(field: Node, writer: JsonSchemaWriter): JsonSchema {
  return {
    anyOf: alternativesOf(field).map((one) => {
      const schema = writer.write(one, "input");
      return isScalar(one)
        ? schema
        : { type: "string", contentMediaType: "application/json", contentSchema: schema };
    }),
  };
}

/** The style that the server reads for such a value, if OpenAPI has one. Any other value travels as JSON. */
function styleOf(
  field: Node,
  place: Parameter["in"],
): Pick<Parameter, "style" | "explode"> | undefined {
  const node = resolved(field);
  if (isScalar(node)) return {};
  if (
    place === "query" &&
    isMixed(node) &&
    alternativesOf(node).every((one) => isScalar(one) || isScalarList(one))
  )
    return { style: "form", explode: true };
  if (node.type === "array" && isScalar(node.items)) {
    if (place === "query") return { style: "form", explode: true };
    return place === "header" || (place === "path" && wire.isCommaSafe(node.items))
      ? { style: "simple", explode: false }
      : undefined;
  }
  const members = node.type === "object" || node.type === "map" ? childrenOf(node) : undefined;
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
  const style = styleOf(field, place);
  const isText = !style && isMixed(field);
  const schema = isText ? asText(field, writer) : writer.write(field, "input");
  return {
    name,
    in: place,
    required: place === "path" || !mayBeAbsent(field, "input"),
    description: field.description,
    deprecated: field.deprecated ? true : undefined,
    ...(style || isText ? { ...style, schema } : { content: { "application/json": { schema } } }),
  };
}
