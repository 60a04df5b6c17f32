import validator from "validator";
import type { Schema } from "../builders/schema";
import { format } from "./format";

/**
 * A CSS colour of 3, 4, 6 or 8 digits, as in `#ff99cc`.
 * @example
 * hexColor().parse("#ff8800");
 */
export function hexColor(): Schema<string> {
  return format({
    name: "hex-color",
    expected: "a colour such as #ff99cc",
    test: (text) => text.startsWith("#") && validator.isHexColor(text),
    examples: ["#ff99cc"],
  });
}

/**
 * `255,0,0` or `100%,0%,0%`, bare or inside `rgb()` or `rgba()`.
 * @example
 * obj({ colour: rgb() });
 */
export function rgb(): Schema<string> {
  const test = (text: string): boolean => {
    const bare = text.replace(/ *([(,)]) */g, "$1");
    const colour = bare.startsWith("rgb")
      ? bare
      : bare.startsWith("(")
        ? `rgb${bare}`
        : `rgb(${bare})`;
    return validator.isRgbColor(colour) && !/(?:10[1-9]|1[1-9]\d|[2-9]\d\d)%/.test(colour);
  };
  return format({
    name: "rgb",
    expected: "a colour such as 255,0,0",
    test,
    examples: ["255,153,204"],
    maxLength: 64,
  });
}

const AMOUNT = /^\d+(?:\.\d+)?$/;

/**
 * `latitude,longitude`, with a distance as an optional third part.
 * @example
 * obj({ position: gps() });
 */
export function gps(): Schema<string> {
  const test = (text: string): boolean => {
    const [latitude = "", longitude = "", distance = "0", ...rest] = text.split(/, ?/);
    return (
      rest.length === 0 &&
      AMOUNT.test(distance) &&
      !/[()\s]/.test(latitude + longitude) &&
      validator.isLatLong(`${latitude},${longitude}`)
    );
  };
  return format({ name: "gps", expected: "latitude,longitude", test, examples: ["52.52,13.405"] });
}

/**
 * Two numbers above zero, as in `16:9`.
 * @example
 * ratio().parse("16:9");
 */
export function ratio(): Schema<string> {
  const test = (text: string): boolean =>
    text.split(":").length === 2 &&
    text.split(":").every((side) => AMOUNT.test(side) && Number(side) > 0);
  return format({ name: "ratio", expected: "a ratio such as 16:9", test, examples: ["16:9"] });
}

/**
 * An extension with no leading dot, such as `jpg` or `tar.gz`. `allow` lists the only ones, in any case.
 * @example
 * fileExtension({ allow: ["png", "jpg"] });
 */
export function fileExtension({
  allow,
}: {
  /** The extensions that pass. */
  allow?: readonly string[];
} = {}): Schema<string> {
  const allowed = allow?.map((extension) => extension.replace(/^\./, "").toLowerCase());
  return format({
    name: "file-extension",
    expected: allowed ? `one of the extensions ${allowed.join(", ")}` : "a file extension",
    test: (text) =>
      /^[a-z\d]{1,16}(?:\.[a-z\d]{1,16})?$/i.test(text) &&
      (allowed?.includes(text.toLowerCase()) ?? true),
    examples: allowed ?? ["jpg"],
  });
}

/** The options of `strongPassword`. */
export type PasswordOptions = Partial<
  Record<"minLength" | "minLowercase" | "minUppercase" | "minNumbers" | "minSymbols", number>
>;

/**
 * By default, eight characters with a small letter, a capital, a digit and a symbol. It never reaches a log.
 * @example
 * obj({ password: strongPassword() });
 */
export function strongPassword({
  minLength = 8,
  minLowercase = 1,
  minUppercase = 1,
  minNumbers = 1,
  minSymbols = 1,
}: PasswordOptions = {}): Schema<string> {
  const needs = Object.entries({
    characters: minLength,
    "lower case": minLowercase,
    "upper case": minUppercase,
    digits: minNumbers,
    symbols: minSymbols,
  });
  return format({
    name: "password",
    expected: `a password with at least (${needs.flatMap(([what, count]) => (count > 0 ? `${what}: ${String(count)}` : [])).join(", ")})`,
    test: (text) =>
      validator.isStrongPassword(text, {
        minLength,
        minLowercase,
        minUppercase,
        minNumbers,
        minSymbols,
      }),
    examples: [
      "Aa1!".repeat(
        Math.max(3, Math.ceil(minLength / 4), minLowercase, minUppercase, minNumbers, minSymbols),
      ),
    ],
  }).semantic("password");
}

type Library = typeof validator;
type CheckName = {
  [Name in keyof Library]: Library[Name] extends (text: string, ...rest: never) => boolean
    ? Name
    : never;
}[keyof Library] &
  (`is${string}` | "contains");
type OptionsOf<Name extends CheckName> = Library[Name] extends (
  text: string,
  ...rest: infer Options
) => boolean
  ? Options
  : never;

interface TimeOptions {
  hourFormat?: string;
  mode?: string;
}

function timePattern({ hourFormat, mode }: TimeOptions = {}): string {
  const [hour, suffix] =
    hourFormat === "hour12" ? ["0?[1-9]|1[0-2]", " [AP]M"] : ["[01]?[0-9]|2[0-3]", ""];
  const part = ":[0-5][0-9]";
  const seconds =
    mode === "withSeconds" ? part : mode === "withOptionalSeconds" ? `(?:${part})?` : "";
  return `^(?:${hour})${part}${seconds}${suffix}$`;
}

/**
 * Any other check of validator.js, with its own arguments. Add `example()` for the docs and the mock.
 * @example
 * validated("isPostalCode", "DE").example("10115");
 */
export function validated<Name extends CheckName>(
  name: Name,
  ...options: OptionsOf<Name>
): Schema<string> {
  const check: unknown = Object.hasOwn(validator, name) ? validator[name] : undefined;
  if (typeof check !== "function" || !/^is|^contains$/.test(name))
    throw new TypeError(`validator.js has no check "${name}".`);
  const test = (text: string): boolean =>
    Reflect.apply(check, validator, [text, ...options]) === true;
  // Some checks throw on a wrong locale. That should happen now, not on a request.
  test("a");
  const words = name
    .replace(/^is/, "")
    .replace(/(?<=[a-z])(?=[A-Z])/g, "-")
    .toLowerCase();
  const detail = options.length > 0 ? ` ${JSON.stringify(options).slice(1, -1)}` : "";
  return format({
    name: words,
    expected: `text in the format ${words}${detail}`,
    test,
    examples: name === "isTime" ? ["09:30", "09:30:00", "09:30 AM", "09:30:00 AM"] : [],
    pattern: name === "isTime" ? timePattern(options[0] as TimeOptions | undefined) : undefined,
    maxLength: 65_536,
  });
}
