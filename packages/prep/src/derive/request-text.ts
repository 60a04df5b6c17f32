// A request's values as they are sent.
import type { BodyFormat } from "@prepkit/types";
import { isRecord } from "@prepkit/types/internal";
import { parsePath, variantsOf, wire } from "@prepkit/types/internal/api";
import { asText, formEntries, textEntries } from "./manual/snippets";

/** Undefined if a parameter is missing, or cannot be a segment. */
export function fillPath(path: string, given: unknown): string | undefined {
  const params = isRecord(given) ? given : {};
  const tokens = variantsOf(parsePath(path)).find((variant) =>
    variant.every((token) => token.kind === "text" || params[token.name] !== undefined),
  );
  const pieces = tokens?.map((token) => {
    if (token.kind === "text") return token.text;
    const texts = (
      token.kind === "wildcard" ? [params[token.name]].flat() : [params[token.name]]
    ).map(asText);
    // URL normalization removes these segments, so the request would reach another route.
    return texts.length === 0 || texts.some((text) => /^\.{0,2}$/.test(text))
      ? undefined
      : texts.map(encodeURIComponent).join("/");
  });
  return pieces?.every((piece) => piece !== undefined) ? pieces.join("") : undefined;
}

/** A form brings its own media type. */
export function encodeBody(
  body: unknown,
  format: BodyFormat,
): [body?: string | FormData, type?: string] {
  if (body === undefined) return [];
  if (format !== "multipart") {
    const text =
      format === "json"
        ? JSON.stringify(body)
        : format === "text"
          ? asText(body)
          : new URLSearchParams(textEntries(body)).toString();
    return [text, wire.mediaTypes[format]];
  }
  const form = new FormData();
  for (const [key, value] of formEntries(body)) form.append(key, value);
  return [form];
}
