import { obj, string, type AnySchema } from "@prepkit/types";
import { nodeOf, ownValue, type Node } from "@prepkit/types/internal";
import { builtIn, type BuiltInError } from "../serve/outcomes/built-in";
import type { Column } from "./model";
import type { Row, Versions } from "./store";

export const stale: BuiltInError = builtIn(
  412,
  "Precondition failed",
  "The item has changed since the ETag in If-Match.",
);

export const conditionHeaders: Node = nodeOf(
  obj({
    "if-match": string()
      .optional()
      .description("The item's ETag. If it has changed since, nothing is written."),
  }),
);

export const etagHeaders: AnySchema = obj({
  ETag: string().optional().description("The version of a single item, for If-Match."),
});

export function etagOf(version: Column, row: Row): string {
  return `"${String((ownValue(row, version.name) as number | bigint | null | undefined) ?? 0)}"`;
}

/**
 * Matches an ETag in If-Match. It also accepts an unquoted number, and the forms that a compressing
 * proxy produces: nginx makes the ETag weak, and Apache and Caddy append the encoding. RFC 9110
 * would reject those, but the version identifies the row, not the response's bytes.
 */
const VERSION_TAG = /^(?:W\/)?("?)(-?\d+)(?:-(?:gzip|br|zstd|deflate))?\1$/;

export function versionsIn(header: string | undefined): Versions {
  if (header === undefined || header.trim() === "*") return undefined;
  return header.split(",").flatMap((tag) => VERSION_TAG.exec(tag.trim())?.[2] ?? []);
}
