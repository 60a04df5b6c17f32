import type { AtomType } from "../../definition/definition";
import { isDate } from "../../definition/records";
import { isEmail } from "./addresses";
import { isIsoDate, isIsoDateTime, isIsoTime, readDateTime, tidyDateTime } from "./rfc3339";

export type JsonKind = "string" | "number" | "boolean" | "null" | "array" | "object";

export interface Atom {
  /** Completes "Expected ...". */
  readonly expected: string;
  /** The JSON kind of its values. Absent if they can be of any kind. */
  readonly kind?: JsonKind;
  readonly test: (value: unknown) => boolean;
  /** For a string format: the same check as `test`, for a value already known to be a string. */
  readonly textTest?: RegExp | ((text: string) => boolean);
  /** Converts a value that passed `test` to its parsed form, such as a Date or a bigint. */
  readonly read?: (value: unknown) => unknown;
  /** For JSON Schema. */
  readonly format?: string;
  readonly pattern?: string;
}

function text(expected: string, test: (text: string) => boolean, format?: string): Atom {
  return {
    expected,
    kind: "string",
    format,
    textTest: test,
    test: (value) => typeof value === "string" && test(value),
  };
}

function matching(expected: string, pattern: RegExp, format?: string): Atom {
  return {
    ...text(expected, (value) => pattern.test(value), format),
    textTest: pattern,
    pattern: pattern.source,
  };
}

// Converting text to a bigint takes more than linear time, so its length is limited.
const DECIMAL = /^-?\d{1,1000}$/;
const BASE64 = /^[A-Za-z\d+/]*={0,2}$/;

/** A date outside the years 0 to 9999 could not be written back as RFC 3339. */
const hasFourDigitYear = (date: Date): boolean =>
  date.getUTCFullYear() >= 0 && date.getUTCFullYear() <= 9999;

/** A UTC offset can push a date out of the years 0 to 9999 only at either end, so other years skip that check. */
const isDateText = (text: string): boolean =>
  isIsoDateTime(text) &&
  ((text[0] !== "0" && text[0] !== "9") || hasFourDigitYear(readDateTime(text)));

function isFile(value: unknown): boolean {
  return /^\[object (?:Blob|File)]$/.test(Object.prototype.toString.call(value));
}

export const atoms: Readonly<Record<AtomType, Atom>> = {
  "/": { expected: "a value", test: (value) => value !== undefined },
  null: { expected: "null", kind: "null", test: (value) => value === null },
  boolean: { expected: "a boolean", kind: "boolean", test: (value) => typeof value === "boolean" },
  int: { expected: "an integer", kind: "number", test: Number.isSafeInteger },
  float: { expected: "a number", kind: "number", test: Number.isFinite },
  string: { expected: "a string", kind: "string", test: (value) => typeof value === "string" },
  hex: matching("hexadecimal text", /^[0-9a-fA-F]+$/),
  uuid: matching("a UUID", /^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$/, "uuid"),
  uuidv4: matching(
    "a version 4 UUID",
    /^[0-9a-fA-F]{8}-[0-9a-fA-F]{4}-4[0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}$/,
    "uuid",
  ),
  base64: {
    // This regex and length check equal `pattern`, whose repeated group would overflow the regex stack on long
    // text.
    ...text("base64 text", (value) => value.length % 4 === 0 && BASE64.test(value)),
    pattern: "^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$",
  },
  email: text("an email address", isEmail, "email"),
  phoneISD: matching(
    "a phone number with its country code",
    /^(?:\+|00)[1-9](?:[ -]?[0-9]){3,14}$/,
  ),
  isoDate: text("a date (YYYY-MM-DD)", isIsoDate, "date"),
  isoDateTime: text("an RFC 3339 date and time", isIsoDateTime, "date-time"),
  isoTime: text("an RFC 3339 time with its offset", isIsoTime, "time"),
  date: {
    expected: "an RFC 3339 date and time",
    kind: "string",
    format: "date-time",
    test: (value) =>
      typeof value === "string"
        ? isDateText(tidyDateTime(value))
        : isDate(value) && hasFourDigitYear(value),
    read: (value) =>
      typeof value === "string" ? readDateTime(tidyDateTime(value)) : new Date(value as Date),
  },
  bigint: {
    expected: "an integer as decimal text",
    kind: "string",
    pattern: DECIMAL.source,
    test: (value) =>
      typeof value === "bigint" || (typeof value === "string" && DECIMAL.test(value)),
    read: (value) => BigInt(value as string | bigint),
  },
  file: { expected: "a file", kind: "object", test: isFile },
};
