import ipaddr from "ipaddr.js";
import validator from "validator";
import { atoms } from "../engine/constraints/atoms";
import { normalized, refuse, step, type Step } from "./step";

/**
 * Removes the given characters from both ends, or from one.
 * @example
 * string().clean(trimChars("/"));
 */
export function trimChars(characters: string, side: "both" | "start" | "end" = "both"): Step {
  const unwanted = new Set(characters);
  return step(`trim ${JSON.stringify(characters)}`, (text) => {
    const all = Array.from(text);
    const start = side === "end" ? 0 : all.findIndex((one) => !unwanted.has(one));
    const end = side === "start" ? all.length : all.findLastIndex((one) => !unwanted.has(one)) + 1;
    return start < 0 ? "" : all.slice(start, end).join("");
  });
}

function filtering(label: string, characters: string | RegExp, keep: boolean): Step {
  const list =
    typeof characters === "string"
      ? new Set(characters)
      : new RegExp(characters.source, characters.flags.replace(/[gy]/g, ""));
  const isListed = (one: string): boolean => (list instanceof Set ? list.has(one) : list.test(one));
  return step(`${label} ${String(characters)}`, (text) =>
    Array.from(text)
      .filter((one) => isListed(one) === keep)
      .join(""),
  );
}

/**
 * Keeps only the given characters, or those that match a class such as `/[a-z]/`.
 * @example
 * string().clean(allowChars("0-9"));
 */
export const allowChars = (characters: string | RegExp): Step =>
  filtering("keep only", characters, true);
/**
 * Removes the given characters, or those that match a class.
 * @example
 * string().clean(denyChars("<>"));
 */
export const denyChars = (characters: string | RegExp): Step =>
  filtering("remove", characters, false);

/**
 * Replaces HTML's special characters with entities.
 * @example
 * string().clean(escapeHtml());
 */
export const escapeHtml = (): Step => step("escape HTML", (text) => validator.escape(text));

/**
 * Removes control characters.
 * @example
 * string().clean(stripControl({ keepNewLines: true }));
 */
export function stripControl({
  keepNewLines = false,
}: {
  /** Keeps line breaks. */
  keepNewLines?: boolean;
} = {}): Step {
  return step("strip control characters", (text) =>
    text.replace(keepNewLines ? /[^\P{Cc}\n\r]/gu : /\p{Cc}/gu, ""),
  );
}

/**
 * The canonical address, by validator.js's rules for the large providers. An invalid address is left for the
 * schema to reject.
 * @example
 * email().clean(normalizeEmail());
 */
export function normalizeEmail(options: validator.NormalizeEmailOptions = {}): Step {
  return step(
    "normalise email",
    (text) =>
      (atoms.email.test(text.trim()) && validator.normalizeEmail(text.trim(), { ...options })) ||
      text,
  );
}

/**
 * Trims, and turns each run of white space into one space.
 * @example
 * string().clean(normalizeSpaces());
 */
export const normalizeSpaces = (): Step =>
  step("normalise spaces", (text) => text.replace(/\s+/g, " ").trim());

/**
 * Puts text into one Unicode form, so that letters which look the same are equal.
 * @example
 * string().clean(normalizeUnicode());
 */
export const normalizeUnicode = (form: "NFC" | "NFD" | "NFKC" | "NFKD" = "NFC"): Step =>
  step(`normalise to ${form}`, (text) => normalized(text, form));

/**
 * Cuts to at most `length` code points, the unit of `max()`, without splitting what a reader sees as one character.
 * @example
 * string().clean(truncate(100));
 */
export function truncate(length: number): Step {
  if (!Number.isInteger(length) || length < 0)
    throw new TypeError("truncate() takes a length of zero or more.");
  const segmenter = new Intl.Segmenter();
  return step(`truncate to ${String(length)}`, (text) => {
    const end = Array.from(text.slice(0, length * 2))
      .slice(0, length)
      .join("").length;
    return end === text.length
      ? text
      : text.slice(0, segmenter.segment(text.slice(0, end + 2)).containing(end)?.index);
  });
}

/**
 * `Crème brûlée!` becomes `creme-brulee`. Letters of other scripts stay.
 * @example
 * string().clean(slug());
 */
export function slug(): Step {
  return step("slug", (text) => {
    const plain = normalized(text, "NFKD")
      .toLowerCase()
      .replace(/(?<=\p{Script=Latin})\p{M}+|['’]/gu, "")
      .normalize();
    return plain
      .split(/[^\p{L}\p{M}\p{N}]+/u)
      .filter(Boolean)
      .join("-");
  });
}

/**
 * Decodes base64 or base64url, padded or not, to UTF-8 text.
 * @example
 * string().clean(decodeBase64());
 */
export function decodeBase64(): Step {
  return step("decode base64", (text) => {
    try {
      const bytes = Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (byte) =>
        byte.charCodeAt(0),
      );
      return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    } catch {
      return refuse("base64 that holds UTF-8 text");
    }
  });
}

/** The options of `anonymizeIp`. */
export interface AnonymizeOptions {
  /** How many of an IPv4 address's four parts to mask. One by default. */
  octets?: number;
  /** How many of an IPv6 address's eight parts to mask. Five by default. */
  segments?: number;
  /** Replaces each masked IPv4 part. "0" by default. */
  replacement?: string;
}

/**
 * Blanks the end of an IP address. An IPv4 address inside an IPv6 one is treated as IPv4.
 * @example
 * string().clean(anonymizeIp());
 */
export function anonymizeIp({
  octets = 1,
  segments = 5,
  replacement = "0",
}: AnonymizeOptions = {}): Step {
  return step("anonymise IP address", (given) => {
    const text = given.trim();
    if (text.length > 64 || !validator.isIP(text) || !ipaddr.isValid(text))
      return refuse("an IP address");
    const address = ipaddr.process(text);
    if ("octets" in address)
      return address.octets
        .map((part, index) => (index < 4 - octets ? part : replacement))
        .join(".");
    return new ipaddr.IPv6(
      address.parts.map((part, index) => (index < 8 - segments ? part : 0)),
    ).toRFC5952String();
  });
}

/** One way in which `repair` tries to mend a text. */
export interface RepairRule {
  /** What to look for. */
  regex: RegExp | string;
  /** The flags of `regex`. */
  regexFlags?: string;
  /** Mends a text that `regex` matches. */
  sanitiseFunction: (text: string) => string;
}

/**
 * Leaves valid text as it is. Otherwise the first rule that matches repairs it, and the result must be valid.
 * @example
 * repair(/^\d{5}$/, [{ regex: /^\d{4}$/, sanitiseFunction: (zip) => `0${zip}` }]);
 */
export function repair(valid: RegExp, rules: readonly RepairRule[]): Step {
  const prepared = rules.map(({ regex, regexFlags, sanitiseFunction }) => ({
    pattern: new RegExp(regex, regexFlags),
    mend: sanitiseFunction,
  }));
  // Unlike `test`, `search` does not remember where a global pattern last matched.
  const matches = (text: string, pattern: RegExp): boolean => text.search(pattern) >= 0;
  return step(`repair to match ${String(valid)}`, (text) => {
    const mended = matches(text, valid)
      ? text
      : prepared.find(({ pattern }) => matches(text, pattern))?.mend(text);
    return mended !== undefined && matches(mended, valid)
      ? mended
      : refuse(`text that matches ${String(valid)}`);
  });
}
