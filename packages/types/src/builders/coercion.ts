import type { Node } from "../definition/node";
import { holdsText } from "../engine/constraints/constraints";

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** Reads decimal text. Unlike `Number`, it refuses blanks, `0x10` and `Infinity`. */
export function readDecimal(text: string): number | undefined {
  return DECIMAL.test(text) ? Number(text) : undefined;
}

function toNumber(value: unknown): unknown {
  if (typeof value === "boolean") return Number(value);
  return typeof value === "string" ? (readDecimal(value.trim()) ?? value) : value;
}

function toInteger(value: unknown): unknown {
  const number = toNumber(value);
  // Adding zero turns the -0 of a truncated -0.5 into 0.
  return typeof number === "number" ? Math.trunc(number) + 0 : number;
}

function toBoolean(value: unknown): unknown {
  if (typeof value !== "string" && typeof value !== "number") return value;
  const word = String(value).trim();
  if (/^(?:true|t|yes|y|on|1)$/i.test(word)) return true;
  return /^(?:false|f|no|n|off|0)$/i.test(word) ? false : value;
}

function toText(value: unknown): unknown {
  return Number.isFinite(value) || typeof value === "boolean" || typeof value === "bigint"
    ? String(value)
    : value;
}

/** The conversion for each type. `coerce()` also applies to enums and strings, and throws for any other type. */
const COERCIONS: Partial<Record<Node["type"], (value: unknown) => unknown>> = {
  int: toInteger,
  float: toNumber,
  boolean: toBoolean,
  bigint: (value) =>
    Number.isSafeInteger(value) ? String(value) : typeof value === "string" ? value.trim() : value,
  date: (value) => (typeof value === "number" ? new Date(value) : value),
};

/** The lenient conversion to the node's type. A value that it cannot convert stays, and fails the check. */
export function coercionFor(node: Node): ((value: unknown) => unknown) | undefined {
  if (node.type !== "enum") return COERCIONS[node.type] ?? (holdsText(node) ? toText : undefined);
  return (value) => {
    const text = toText(value);
    if (typeof text !== "string" || (node.options as unknown[]).includes(value)) return value;
    return node.options.find((option) => String(option) === text.trim()) ?? value;
  };
}
