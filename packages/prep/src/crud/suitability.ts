import { holdsText, kindsOf, resolved, type Node } from "@prepkit/types/internal";
import type { ColumnType } from "./catalogue";
import { isJson, storedAs } from "./values";

const INTEGER_BUILDERS = ["int", "bigint", "string"];
const INSTANTS = ["date", "isoDateTime"];

/**
 * The schema builders that suit each PostgreSQL type, other than text and JSON types. An unlisted
 * type takes `string()`, in PostgreSQL's text format.
 */
const SUITED: Record<string, readonly string[] | undefined> = {
  int2: INTEGER_BUILDERS,
  int4: INTEGER_BUILDERS,
  int8: INTEGER_BUILDERS,
  oid: INTEGER_BUILDERS,
  numeric: [...INTEGER_BUILDERS, "float"],
  float4: ["float", "int"],
  float8: ["float", "int"],
  bool: ["boolean"],
  uuid: ["uuid", "uuidv4", "string"],
  date: ["isoDate"],
  time: ["isoTime", "string"],
  timetz: ["isoTime"],
  timestamp: INSTANTS,
  timestamptz: INSTANTS,
  bytea: ["base64", "hex"],
};

const TEXTS = new Set(["text", "varchar", "bpchar", "citext", "name"]);

/** The literals that a node allows, if it allows nothing else. */
function literalsOf(given: Node): readonly unknown[] | undefined {
  const node = resolved(given);
  if (node.type === "enum" || node.type === "null") return node.type === "enum" ? node.options : [];
  if (node.type === "value") return [node.value];
  const parts = node.type === "oneOf" ? node.alternatives.map(literalsOf) : [undefined];
  return parts.every(Boolean) ? parts.flat() : undefined;
}

const builderOf = (literal: unknown): string =>
  typeof literal === "number" ? (Number.isInteger(literal) ? "int" : "float") : typeof literal;

function unsuitableItem(given: Node, type: ColumnType): string | undefined {
  const node = resolved(given);
  const literals = literalsOf(node)?.filter((literal) => literal !== null);
  if (type.labels && literals) {
    const odd = [...literals, ...type.labels].filter(
      (one) => !literals.includes(one) || !type.labels?.includes(one as string),
    );
    return odd.length > 0
      ? `Only one of the two has ${odd.map((one) => JSON.stringify(one)).join(", ")}`
      : undefined;
  }
  if (node.type === "oneOf" && !literals)
    return node.alternatives.map((one) => unsuitableItem(one, type)).find(Boolean);
  if (node.type === "/") return undefined;
  const suited = SUITED[type.base];
  if (suited) {
    const fits = (literals?.map(builderOf) ?? [node.type]).every((one) => suited.includes(one));
    return fits ? undefined : `Use ${suited.map((one) => `${one}()`).join(" or ")}`;
  }
  const isText = kindsOf(node).every((kind) => kind === "string" || kind === "null");
  // Composite types and hstore read as objects.
  const fits = TEXTS.has(type.base)
    ? isText
    : literals
      ? isText
      : holdsText(node) || (!type.labels && kindsOf(node).includes("object"));
  return fits ? undefined : `Use ${type.labels ? "enumOf()" : "string()"}`;
}

/**
 * Returns advice if the column cannot store or return the schema's values, and undefined if the two
 * are compatible.
 */
export function unsuitable(given: Node, type: ColumnType): string | undefined {
  const node = storedAs(given);
  const items =
    node.type === "array" ? [node.items] : node.type === "tuple" ? node.elements : undefined;
  if (node.type === "/" || (isJson(type) && (!type.isArray || items))) return undefined;
  if (!type.isArray) return unsuitableItem(node, type);
  if (!items) return "Use array()";
  const isList = (item: Node): boolean => kindsOf(item).includes("array");
  return items
    .map((item) => (isList(item) ? unsuitable : unsuitableItem)(item, type))
    .find(Boolean);
}
