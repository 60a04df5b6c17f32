import { toSearchParams, toText } from "./encoding";
import type { Request } from "./request";
import type { Extra } from "./route";

/** A file as React Native uploads it. */
export interface NativeFile {
  /** Where the file is on the device. */
  uri: string;
  /** The file's name. */
  name?: string | null | undefined;
  /** The file's media type. */
  type?: string | null | undefined;
}

/**
 * Encodes a multipart body without FormData, which would turn each line break in a text field into
 * CRLF.
 */
function encodeMultipart(parts: readonly (readonly [string, unknown])[]): Blob {
  const boundary = String(Math.random()) + String(Math.random());
  const quoted = (name: string): string => `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`;
  const pieces = parts.flatMap(([key, part]) => {
    const file =
      part instanceof Blob
        ? `; filename=${quoted((part as Partial<File>).name ?? "blob")}\r\ncontent-type: ${part.type || "application/octet-stream"}`
        : "";
    return [
      `--${boundary}\r\ncontent-disposition: form-data; name=${quoted(key)}${file}\r\n\r\n`,
      part,
      "\r\n",
    ];
  });
  return new Blob([...(pieces as BlobPart[]), `--${boundary}--\r\n`], {
    type: `multipart/form-data; boundary=${boundary}`,
  });
}

function toMultipart(data: object, fileKeys: readonly string[] | undefined): FormData | Blob {
  const form = new FormData();
  const isNative = "getParts" in form;
  const parts = Object.entries(data).flatMap(([key, value]: [string, unknown]) => {
    // React Native's files are objects with a `uri`. In a field that takes no files, such an object
    // is ordinary data.
    const takesNativeFile = fileKeys?.includes(key) ?? isNative;
    const files = [value]
      .flat()
      .filter((item) => item instanceof Blob || (takesNativeFile && "uri" in Object(item)));
    return (files.length > 0 || value === undefined ? files : [toText(value)]).map(
      (part) => [key, part] as const,
    );
  });
  // React Native leaves line breaks alone, and only its own FormData can read its files.
  const isPlain = parts.every(([, part]) => typeof part === "string" || part instanceof Blob);
  if (
    !isNative &&
    isPlain &&
    parts.some(([, part]) => typeof part === "string" && /[\r\n]/.test(part))
  )
    return encodeMultipart(parts);
  for (const [key, part] of parts) form.append(key, part as Blob);
  return form;
}

/**
 * Replaces the request's data with its encoding. The original is kept, because query keys are built
 * from it.
 */
function encodeData(request: Request, encode: (data: unknown) => object): void {
  const { data } = request["~state"];
  if (data === undefined) return;
  const body = encode(data);
  request.data(body)["~state"].encoded = { body, data };
}

/** Sends the data as a form: files as they are, objects as JSON. `fileKeys` are the keys that take files. */
export function sendsForm(encoding: "multipart" | "form", fileKeys?: readonly string[]): Extra {
  return (request) => {
    encodeData(request, (data) => {
      const fields = Object(data) as object;
      return encoding === "form" ? toSearchParams(fields) : toMultipart(fields, fileKeys);
    });
  };
}

/** Sends the data as text/plain: a string as it is, anything else as JSON. */
export const sendsText: Extra = (request) => {
  encodeData(request, (data) => new Blob([toText(data)], { type: "text/plain; charset=utf-8" }));
};

/** Refuses null for strings that travel as text, where it would arrive as the text "null". */
export function refusesNull(part: string, keys: string[]): Extra {
  return (_request, input) => {
    const values = (input as Record<string, Record<string, unknown> | undefined>)[part];
    const key = keys.find((one) => values?.[one] === null);
    if (key !== undefined)
      throw new TypeError(`${part}.${key} is sent as text, so it cannot be null. Leave it out.`);
  };
}
