import { readBrand } from "../definition/brand";
import type { Node } from "../definition/node";

export const NODE: symbol = Symbol.for("prepkit.schema");

export function isSchema(value: unknown): boolean {
  return readBrand(value, NODE) !== undefined;
}

/** The node of a schema. `what` names the value in the error when it is none. */
export function nodeOf(schema: unknown, what = "The value"): Node {
  const node = readBrand(schema, NODE) as Node | undefined;
  if (node) return node;
  const hint =
    typeof schema === "function"
      ? " Call the builder, as in string()."
      : " Use a builder such as string() or obj({}).";
  throw new TypeError(`${what} is not a schema.${hint}`);
}
