/*! Includes the ISO 639-2 list of the iso-639-2 package, by Titus Wormer, under the MIT licence. */
import { iso6392 } from "iso-639-2";
import validator from "validator";
import type { Schema } from "../builders/schema";
import { format } from "./format";

/**
 * An ISO 3166-1 code, in either case: `DE`, or with `alpha: 3`, `DEU`.
 * @example
 * countryCode().parse("DE");
 */
export function countryCode({
  alpha = 2,
}: {
  /** How many letters a code has. 2 by default. */
  alpha?: 2 | 3;
} = {}): Schema<string> {
  return format({
    name: `iso-3166-1-alpha-${String(alpha)}`,
    expected: `a country code of ${String(alpha)} letters`,
    // The library upper-cases first, which would turn "ß" into South Sudan.
    test: (text) =>
      /^[a-z]+$/i.test(text) &&
      (alpha === 2 ? validator.isISO31661Alpha2(text) : validator.isISO31661Alpha3(text)),
    examples: ["DE", "DEU"],
  });
}

const LANGUAGES = {
  "iso-639-1": (text: string) => validator.isISO6391(text),
  // The range from qaa to qtz is reserved for local use.
  "iso-639-2": (text: string) =>
    /^[a-z]{3}$/.test(text) &&
    (/^q[a-t]/.test(text) ||
      iso6392.some(({ iso6392B, iso6392T }) => text === iso6392B || text === iso6392T)),
  "bcp-47": (text: string) => text.length <= 255 && !text.includes("_") && validator.isLocale(text),
};

/**
 * A language: `de` by default, `deu` or `ger` in `iso-639-2`, `de-CH` in `bcp-47`.
 * @example
 * languageCode().parse("de");
 */
export function languageCode({
  standard = "iso-639-1",
}: {
  /** The list that a code must be on. */
  standard?: "iso-639-1" | "iso-639-2" | "bcp-47";
} = {}): Schema<string> {
  return format({
    name: standard,
    expected: `a language code (${standard.toUpperCase()})`,
    test: LANGUAGES[standard],
    examples: ["de-CH", "de", "deu"],
  });
}

/**
 * A mobile number of the given locales. With none, any number in E.164's form, spaces and dashes allowed.
 * @example
 * phone({ locales: ["de-DE"] });
 */
export function phone({
  locales,
}: {
  /** The regions whose mobile numbers pass, as validator.js names them. Without it, any number with its country code passes. */
  locales?: readonly validator.MobilePhoneLocale[];
} = {}): Schema<string> {
  return format({
    name: "phone",
    expected: locales
      ? `a mobile number (${locales.join(", ")})`
      : "a phone number that starts with + and its country code",
    test: (text) =>
      locales
        ? validator.isMobilePhone(text, [...locales])
        : /^\+[1-9](?:[ -]?\d){6,14}$/.test(text),
    examples: ["+12025550123", "+447700900123", "+4915123456789", "+33639981234"],
  });
}

/**
 * A card number with a right check digit.
 * @example
 * obj({ card: creditCard() });
 */
export function creditCard(options: validator.IsCreditCardOptions = {}): Schema<string> {
  const examples = ["4111111111111111", "5555555555554444", "378282246310005"];
  return format({
    name: "credit-card",
    expected: "a card number",
    test: (text) => validator.isCreditCard(text, options),
    examples,
  }).semantic("password");
}

/**
 * An ISBN with a right check digit.
 * @example
 * isbn({ version: 13 });
 */
export function isbn({
  version,
}: {
  /** 10 or 13 digits. Either by default. */
  version?: 10 | 13;
} = {}): Schema<string> {
  const name = version ? `ISBN-${String(version)}` : "ISBN";
  return format({
    name: name.toLowerCase(),
    expected: `an ${name}`,
    test: (text) => validator.isISBN(text, version),
    examples: ["978-3-16-148410-0", "0-306-40615-2"],
  });
}

const LETTERS_AND_DIGITS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ1234567890";

/**
 * Text in the alphabet of Hashids. Pass your instance's `decode` to refuse what it did not make.
 * @example
 * obj({ id: hashids() });
 */
export function hashids({
  alphabet = LETTERS_AND_DIGITS,
  decode,
}: {
  /** The characters that an id may have. */
  alphabet?: string;
  /** Your own decoder. An id of which it makes no number is refused. */
  decode?: (id: string) => readonly unknown[];
} = {}): Schema<string> {
  const letters = new Set(alphabet);
  const test = (text: string): boolean =>
    text !== "" && Array.from(text).every((letter) => letters.has(letter));
  const schema = format({
    name: "hashids",
    expected: "a Hashids id",
    test,
    examples: [Array.from(alphabet).slice(0, 6).join("")],
  });
  return decode
    ? schema.check((text) => decode(text).length > 0, "Expected an id of this API")
    : schema;
}
