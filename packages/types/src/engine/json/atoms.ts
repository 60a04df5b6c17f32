// Each function here checks a value and writes it, so a generated serializer needs only one call per field.
// Small code matters in an app with many routes: each serializer runs too seldom to be optimised or to stay in
// the CPU cache.
import { WRITE_FAILED, writeWords } from "./buffer";
import { isPlainDate, writeDate, writeNumber } from "./numbers";
import { writeString } from "./strings";
import { jsonForm } from "../encode/interpreter";

export function writeAsString(value: unknown, at: number): number {
  return typeof value === "string" ? writeString(value, at) : writeObjectAsString(value, at);
}

function writeObjectAsString(value: unknown, at: number): number {
  if (typeof value !== "object" || value === null) return WRITE_FAILED;
  if (isPlainDate(value as Date)) return writeDate(value as Date, at);
  const form = jsonForm(value);
  return typeof form === "string" ? writeString(form, at) : WRITE_FAILED;
}

export function writeAsInt(value: unknown, at: number): number {
  const form = typeof value === "number" ? value : jsonForm(value);
  return Number.isSafeInteger(form) ? writeNumber(form as number, at) : WRITE_FAILED;
}

export function writeAsFloat(value: unknown, at: number): number {
  const form = typeof value === "number" ? value : jsonForm(value);
  return Number.isFinite(form) ? writeNumber(form as number, at) : WRITE_FAILED;
}

/** "true", "fals" and "e", as little-endian words. */
const [TRUE, FALS, E] = [0x65757274, 0x736c6166, 0x65];

export function writeAsBoolean(value: unknown, at: number): number {
  const form = typeof value === "boolean" ? value : jsonForm(value);
  return form === true
    ? writeWords(4, TRUE, 0, 0, at)
    : form === false
      ? writeWords(5, FALS, E, 0, at)
      : WRITE_FAILED;
}
