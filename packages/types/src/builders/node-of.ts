import { readBrand } from "../definition/brand";
import type { Definition } from "../definition/definition";
import type { Node } from "../definition/node";
import type { Adapter } from "../foreign/adapter";
import { foreignNode } from "../foreign/foreign";
import { adapterMakerFor } from "../foreign/recognize";

export const NODE: symbol = Symbol.for("prepkit.schema");

export function isSchema(value: unknown): boolean {
  return readBrand(value, NODE) !== undefined || adapterMakerFor(value) !== undefined;
}

export function isAppartsSchema(value: unknown): value is { getType(): Definition } {
  const { getType, cloneWithType } = Object(value) as Record<string, unknown>;
  return typeof getType === "function" && typeof cloneWithType === "function";
}

/**
 * Returns the node of a schema. If the value is not a schema, it throws an error that calls it `what`.
 * `describe` replaces the description that another library gives.
 */
export function nodeOf(schema: unknown, what = "The value", describe?: Adapter["describe"]): Node {
  const node = readBrand(schema, NODE) as Node | undefined;
  if (node && !describe) return node;
  const makeAdapter = adapterMakerFor(schema);
  if (makeAdapter) {
    let adapter: Adapter;
    try {
      adapter = makeAdapter(schema as never);
    } catch (cause) {
      throw new TypeError(`${what} cannot be read: ${(cause as Error).message}.`, { cause });
    }
    return foreignNode(describe ? { ...adapter, describe, hidesPresence: true } : adapter, what);
  }
  if (isAppartsSchema(schema))
    throw new TypeError(`${what} is a schema of @apparts/types. Import its builders from prepkit.`);
  const hint =
    typeof schema === "function"
      ? " Call the builder, as in string()."
      : " Use a builder such as string() or obj({}).";
  throw new TypeError(`${what} is not a schema.${hint}`);
}
