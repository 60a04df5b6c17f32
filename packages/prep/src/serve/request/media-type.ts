import type { BodyFormat } from "@prepkit/types";
import { wire } from "@prepkit/types/internal/api";

export interface MediaType {
  readonly format: BodyFormat | undefined;
  readonly charset: string;
}

const { mediaTypes } = wire;

const PLAIN_JSON: MediaType = { format: "json", charset: "utf-8" };

export function readMediaType(header = ""): MediaType {
  if (header === mediaTypes.json) return PLAIN_JSON;
  const type = (header.split(";")[0] ?? "").trim().toLowerCase();
  const charset =
    /;\s*charset\s*=\s*"?([^\s";]+)/i
      .exec(header)?.[1]
      ?.toLowerCase()
      .replace(/^utf(?=\d)/, "utf-") ?? "utf-8";
  if (/^application\/(?:[^\s/]+\+)?json$/.test(type)) return { format: "json", charset };
  if (type.startsWith("text/")) return { format: "text", charset };
  return {
    format:
      type === mediaTypes.form ? "form" : type === mediaTypes.multipart ? "multipart" : undefined,
    charset,
  };
}
