import { readBrand } from "../definition/brand";
import type { Definition } from "../definition/definition";
import type { Node } from "../definition/node";
import { foreignNode } from "../foreign/foreign";
import type { StandardProps, StandardSchema } from "../json-schema/standard-types";

export const NODE: symbol = Symbol.for("prepkit.schema");

function standardPropsIn(value: unknown): StandardProps | undefined {
  const props = (value as Partial<StandardSchema> | null | undefined)?.["~standard"];
  return typeof props?.validate === "function" ? props : undefined;
}

export function isSchema(value: unknown): boolean {
  return readBrand(value, NODE) !== undefined || standardPropsIn(value) !== undefined;
}

export function isAppartsSchema(value: unknown): value is { getType(): Definition } {
  const { getType, cloneWithType } = Object(value) as Record<string, unknown>;
  return typeof getType === "function" && typeof cloneWithType === "function";
}

/** Returns the node of a schema. If the value is not a schema, it throws an error that calls it `what`. */
export function nodeOf(schema: unknown, what = "The value"): Node {
  const node = readBrand(schema, NODE) as Node | undefined;
  if (node) return node;
  const props = standardPropsIn(schema);
  if (props) return foreignNode(props, what);
  if (isAppartsSchema(schema))
    throw new TypeError(`${what} is a schema of @apparts/types. Import its builders from prepkit.`);
  const hint =
    typeof schema === "function"
      ? " Call the builder, as in string()."
      : " Use a builder such as string() or obj({}).";
  throw new TypeError(`${what} is not a schema.${hint}`);
}
