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
