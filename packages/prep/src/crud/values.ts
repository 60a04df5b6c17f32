// Converts values between a model's schema and a column's type. They are transferred as JSON in
// both directions.
import type { Json } from "@prepkit/types";
import {
  childAt,
  equalsJson,
  fromWire,
  kindsOf,
  resolved,
  toWire,
  type Node,
} from "@prepkit/types/internal";
import { sql, type RawBuilder } from "kysely";
import type { ColumnType } from "./catalogue";
import { inUtc, withOffset } from "./times";

export const isJson = ({ base }: ColumnType): boolean => base === "json" || base === "jsonb";
export const isTimestamp = ({ base }: ColumnType): boolean =>
  base === "timestamp" || base === "timestamptz";
const isNumeric = ({ base }: ColumnType): boolean =>
  /^(?:int[248]|float[48]|numeric|oid)$/.test(base);

/**
 * An expression of the column's type as JSON. Numbers are cast to text, because JSON.parse would
 * lose digits. So is a char(n), to remove its padding.
 */
export function asJson(expression: RawBuilder<unknown>, type: ColumnType): RawBuilder<unknown> {
  if (!isNumeric(type) && type.base !== "bpchar") return sql`to_json(${expression})`;
  return sql`to_json(${expression}::${sql.raw(type.isArray ? "text[]" : "text")})`;
}

/** The node that says how values are stored. `oneOf(x, nill())` is stored as x. */
export function storedAs(given: Node): Node {
  const node = resolved(given);
  const [only, other] =
    node.type === "oneOf"
      ? node.alternatives.filter((one) => kindsOf(one).some((kind) => kind !== "null"))
      : [];
  return only && !other ? storedAs(only) : node;
}

/** Converts each item of an array column, at any depth, and any other value as a whole. */
function eachItem(
  given: Node,
  type: ColumnType,
  value: Json,
  convert: (node: Node, value: Json) => Json,
): Json {
  const node = storedAs(given);
  if (value === null || isJson(type)) return value;
  if (!type.isArray || !Array.isArray(value)) return convert(node, value);
  return value.map((item, index) => eachItem(childAt(node, index) ?? node, type, item, convert));
}

const isInstant = ({ type }: Node): boolean => type === "date" || type === "isoDateTime";

/** A value as the column takes it. Times go as UTC, since a column without a time zone would drop their offset. */
export function forColumn(column: Node, type: ColumnType, value: unknown): Json {
  return eachItem(column, type, toWire(value), (node, item) => {
    if (typeof item !== "string") return item;
    if (type.base === "bytea" && (node.type === "base64" || node.type === "hex"))
      return `\\x${node.type === "hex" ? item : Buffer.from(item, "base64").toString("hex")}`;
    return isInstant(node) && isTimestamp(type) ? inUtc(item) : item;
  });
}

/** Reads both of the forms that the setting `bytea_output` can give. */
function bytesOf(text: string): Buffer {
  if (text.startsWith("\\x")) return Buffer.from(text.slice(2), "hex");
  const decode = (_: string, escape: string): string =>
    escape === "\\" ? escape : String.fromCharCode(parseInt(escape, 8));
  return Buffer.from(text.replace(/\\(\\|\d{3})/g, decode), "latin1");
}

/** Converts a result of `asJson` to the schema's wire format. */
function toWireFormat(column: Node, type: ColumnType, stored: Json): Json {
  return eachItem(column, type, stored, (node, item) => {
    if (typeof item !== "string") return item;
    if (isNumeric(type) && kindsOf(node).includes("number")) return Number(item);
    if (isNumeric(type) && node.type === "bigint") return item.replace(/\.0*$/, "");
    if (type.base === "bytea" && (node.type === "base64" || node.type === "hex"))
      return bytesOf(item).toString(node.type);
    if (isInstant(node) && (isTimestamp(type) || type.base === "date")) return inUtc(item);
    return node.type === "isoTime" && type.base.startsWith("time") ? withOffset(item) : item;
  });
}

export function fromColumn(node: Node, type: ColumnType, stored: Json): unknown {
  return fromWire(storedAs(node), toWireFormat(node, type, stored));
}

/** Normalises a decimal to digits and an exponent, so that 19.9, 19.90 and 1.99e1 compare equal. */
function decimalOf(text: string): string {
  const [, sign, whole, fraction = "", exponent = 0] =
    /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(text) ?? [];
  if (whole === undefined) return text;
  const digits = (whole + fraction).replace(/^0+/, "");
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  const power = Number(exponent) - fraction.length + digits.length - end;
  return end === 0 ? "0" : `${sign === "-" ? sign : ""}${digits.slice(0, end)}e${String(power)}`;
}

/** Normalises a value, so that strings which the column treats as equal compare equal. */
function canonical(column: Node, type: ColumnType, value: Json): Json {
  return eachItem(column, type, value, (node, given) => {
    if (typeof given === "object") return given;
    const item = String(given);
    if (isNumeric(type)) return decimalOf(item);
    if (type.base === "uuid" || (type.base === "bytea" && node.type === "hex"))
      return item.toLowerCase();
    return isInstant(node) ? inUtc(item) : node.type === "isoTime" ? withOffset(item) : item;
  });
}

/**
 * Whether the column's type left the value unchanged. `stored` is the converted value, as `asJson`
 * returns it.
 */
export function isUnaltered(node: Node, type: ColumnType, value: unknown, stored: Json): boolean {
  return equalsJson(
    canonical(node, type, toWire(value)),
    canonical(node, type, toWireFormat(node, type, stored)),
  );
}

/** A subquery that converts a value as an assignment to the column would, then applies `select` to it. */
export function converted(
  value: Json,
  type: ColumnType,
  select: (value: RawBuilder<unknown>) => RawBuilder<unknown> = (own) => own,
): RawBuilder<unknown> {
  // The type's name comes from the system catalogue, so it is safe as raw SQL.
  return sql`(select ${select(sql`sent.value`)} from json_to_record(${JSON.stringify({ value })}::text::json) as sent(value ${sql.raw(type.declared)}))`;
}

/**
 * A column, cast if necessary so that it can be compared. Neither json nor a domain over an enum
 * has comparison operators.
 */
export function comparable(name: string, type: ColumnType): RawBuilder<unknown> {
  if (type.base === "json") return sql`${sql.id(name)}::jsonb`;
  return type.domain !== null && type.labels
    ? sql`${sql.id(name)}::${sql.raw(type.baseSql)}`
    : sql`${sql.id(name)}`;
}

/** A parameter to compare a column with. It goes as text, which every driver passes on unchanged, and is not rounded to the column's precision. */
export function operand(value: Json, type: ColumnType): RawBuilder<unknown> {
  const text = typeof value === "string" && !isJson(type) ? value : JSON.stringify(value);
  return sql`${text}::text::${sql.raw(isJson(type) ? "jsonb" : type.baseSql)}`;
}
