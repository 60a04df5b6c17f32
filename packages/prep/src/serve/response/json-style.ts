import type { Request } from "express";

type Replacer = (key: string, value: unknown) => unknown;

/** The app's settings `json replacer`, `json spaces` and `json escape`, which `res.json()` follows too. */
export interface JsonStyle {
  readonly replacer: Replacer | undefined;
  readonly spaces: string | number | undefined;
  readonly escapes: boolean;
}

export const settingsOf = (req: Request): Record<string, unknown> =>
  req.app.settings as Record<string, unknown>;

/** Undefined for an app that sets none. */
export function jsonStyleOf(req: Request): JsonStyle | undefined {
  const settings = settingsOf(req);
  const replacer = settings["json replacer"] as JsonStyle["replacer"];
  const spaces = settings["json spaces"] as JsonStyle["spaces"];
  const escapes = Boolean(settings["json escape"]);
  return replacer || spaces || escapes ? { replacer, spaces, escapes } : undefined;
}

/** An event's data must stay on one line. */
export const onOneLine = (style: JsonStyle | undefined): JsonStyle | undefined =>
  style && { ...style, spaces: undefined };

export function stringify(value: unknown, style: JsonStyle | undefined): string | undefined {
  const text = JSON.stringify(value, style?.replacer, style?.spaces) as string | undefined;
  return style?.escapes
    ? text?.replace(/[<>&]/g, (sign) => `\\u00${sign.charCodeAt(0).toString(16)}`)
    : text;
}

/** Whether JSON has a form for the value itself, whatever is inside it. */
function isJsonValue(value: unknown): boolean {
  if (typeof value !== "object" || value === null || Array.isArray(value))
    return typeof value === "number" ? Number.isFinite(value) : typeof value !== "bigint";
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** What the app makes of a value that JSON lacks, such as a bigint or a Set: by its `toJSON`, or by the replacer. */
export function toJsonValue(
  given: unknown,
  parent: unknown,
  key: string,
  replacer: Replacer | undefined,
): unknown {
  const { toJSON } = (typeof given === "bigint" ? given : {}) as { toJSON?: () => unknown };
  const value = toJSON ? toJSON.call(given) : given;
  if (!replacer || isJsonValue(value)) return value;
  const replaced = replacer.call(parent ?? { "": value }, key, value);
  // A key that the replacer removes must first pass the check.
  return replaced === undefined ? value : replaced;
}

/** For a part that is serialized again later, when the replacer sees all the rest. */
export function onlyConverting(style: JsonStyle | undefined): JsonStyle | undefined {
  const replacer = style?.replacer;
  return (
    replacer && {
      replacer(this: unknown, key, value) {
        return toJsonValue(value, this, key, replacer);
      },
      spaces: undefined,
      escapes: false,
    }
  );
}
