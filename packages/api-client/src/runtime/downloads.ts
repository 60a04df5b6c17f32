import type { Extra } from "./route";
import { invalidResponse, readBody } from "./transport";

/** The name in a Content-Disposition header, or "". */
function fileNameIn(header: string): string {
  let plain = "";
  // Match every parameter, so that text inside a quoted value is not mistaken for another
  // parameter.
  for (const [, name = "", quoted, bare = ""] of header.matchAll(
    /([\w*]+)=(?:"((?:[^"\\]|\\.)*)"|([^;]*))/g,
  )) {
    const value = quoted?.replace(/\\(.)/g, "$1") ?? bare;
    if (/^filename$/i.test(name)) plain = value;
    try {
      if (/^filename\*$/i.test(name)) return decodeURIComponent(value.replace(/^.*?'.*?'/, ""));
    } catch {
      // If `filename*` is malformed, fall back to `filename`.
    }
  }
  return plain;
}

/**
 * Reads a download as a File. `alsoJson` means that the route can also answer 200 with JSON.
 * `refusesHtml` means that it never sends HTML files, so an HTML page is an invalid response.
 */
export function readsFile(alsoJson: boolean, refusesHtml = false): Extra {
  return (request) => {
    const { read = readBody } = request["~state"];
    request["~state"].read = async (response, label) => {
      const disposition = response.headers.get("content-disposition");
      // A response with a Content-Disposition header is a file, whatever its Content-Type.
      const type = disposition === null ? (response.headers.get("content-type") ?? "") : "";
      if (response.status !== 200 || (alsoJson && type.includes("json")))
        return read(response, label);
      const blob = await response.blob();
      if (refusesHtml && type.startsWith("text/html"))
        throw invalidResponse(response, label, { description: `Expected a file, not ${type}` });
      const name = fileNameIn(disposition ?? "");
      return typeof File === "function"
        ? new File([blob], name, { type: blob.type })
        : Object.assign(blob, { name });
    };
  };
}
