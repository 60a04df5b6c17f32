import type { BodyFormat } from "@prepkit/types";

export interface MediaType {
  readonly format: BodyFormat | undefined;
  readonly charset: string;
}

export const mediaTypes: Record<BodyFormat, string> = {
  json: "application/json",
  form: "application/x-www-form-urlencoded",
  multipart: "multipart/form-data",
};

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
  return {
    format:
      type === mediaTypes.form ? "form" : type === mediaTypes.multipart ? "multipart" : undefined,
    charset,
  };
}
