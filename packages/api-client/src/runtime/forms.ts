import { toSearchParams, toText } from "./encoding";
import type { Extra } from "./route";

/** A file as React Native uploads it. */
export interface NativeFile {
  uri: string;
  name?: string | null | undefined;
  type?: string | null | undefined;
}

function toFormData(data: object, fileKeys: readonly string[] | undefined): FormData {
  const form = new FormData();
  const isNative = "getParts" in form;
  for (const [key, value] of Object.entries(data) as [string, unknown][]) {
    // Elsewhere, an object with a `uri` is data.
    const takesNativeFile = fileKeys?.includes(key) ?? isNative;
    const files = [value]
      .flat()
      .filter((item) => item instanceof Blob || (takesNativeFile && "uri" in Object(item)));
    for (const file of files) form.append(key, file as Blob);
    if (files.length > 0 || value === undefined) continue;
    const text = toText(value);
    // A browser turns each line break of a text part into CRLF, but leaves a file part alone. Reading
    // such a part drops a byte-order mark, so one that belongs to the text is doubled.
    if (!isNative && /[\r\n]/.test(text))
      form.append(key, new Blob([text.replace(/^\ufeff/, "$&$&")]));
    else form.append(key, text);
  }
  return form;
}

/** Sends the data as a form: files as they are, objects as JSON. `fileKeys` are the keys that take files. */
export function sendsForm(encoding: "multipart" | "form", fileKeys?: readonly string[]): Extra {
  return (request) => {
    const { data } = request["~state"];
    if (data === undefined) return;
    const fields = Object(data) as object;
    request.data(encoding === "form" ? toSearchParams(fields) : toFormData(fields, fileKeys));
  };
}

/** Refuses null for strings that travel as text, where it would arrive as the text "null". */
export function refusesNull(part: string, keys: string[]): Extra {
  return (_request, input) => {
    const values = (input as Record<string, Record<string, unknown> | undefined>)[part];
    const key = keys.find((one) => values?.[one] === null);
    if (key !== undefined)
      throw new TypeError(`${part}.${key} is sent as text, so it cannot be null. Leave it out.`);
  };
}
