import type { Json } from "./definition";
import { type Node } from "./node";
import { childAt } from "./children";
import { isDate, isRecord, mapValues } from "./records";

/** A deep copy of arrays, plain objects and dates. Anything else is shared. */
export function copyValue(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(copyValue);
  if (isDate(value)) return new Date(value.getTime());
  if (value instanceof Set || value instanceof Map) return structuredClone(value);
  return isPlain(value) ? mapValues(value, copyValue) : value;
}

export function isPlain(value: unknown): value is Record<string, unknown> {
  if (!isRecord(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** The JSON of a list, where dates and bigints become text. */
export function toWireText(values: readonly unknown[]): string {
  return JSON.stringify(values, (_key, part: unknown) =>
    typeof part === "bigint" ? String(part) : part,
  );
}

/** The value as it looks on the wire: dates and bigints become text. */
export function toWire(value: unknown): Json {
  return (JSON.parse(toWireText([value])) as [Json])[0];
}

/** The reverse of `toWire`: a fresh value, with dates and bigints where the node has them. */
export function fromWire(node: Node | undefined, value: Json): unknown {
  if (node?.type === "ref") return fromWire(node.resolve(), value);
  if (typeof value === "string")
    return node?.type === "date"
      ? new Date(value)
      : node?.type === "bigint"
        ? BigInt(value)
        : value;
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value))
    return value.map((item, index) => fromWire(node && childAt(node, index), item));
  return mapValues(value, (member, key) => fromWire(node && childAt(node, key), member));
}

/** Text that is the same for two values exactly when they are equal, whatever the order of their keys. */
export function fingerprint(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${String(value)}n`;
  if (Array.isArray(value)) return `[${value.map(fingerprint).join()}]`;
  if (isDate(value)) return `@${String(value.getTime())}`;
  if (!isRecord(value)) return String(value);
  const members = Object.keys(value)
    .sort()
    .map((key) => `${JSON.stringify(key)}:${fingerprint(value[key])}`);
  return `{${members.join()}}`;
}

/** Whether a value equals a piece of JSON. It looks no deeper than the JSON goes. */
export function equalsJson(expected: Json, value: unknown): boolean {
  if (typeof expected !== "object" || expected === null) return expected === value;
  if (Array.isArray(expected)) {
    return (
      Array.isArray(value) &&
      value.length === expected.length &&
      expected.every((item, index) => equalsJson(item, value[index]))
    );
  }
  const members = Object.entries(expected);
  return (
    isRecord(value) &&
    Object.keys(value).length === members.length &&
    members.every(([key, member]) => Object.hasOwn(value, key) && equalsJson(member, value[key]))
  );
}
