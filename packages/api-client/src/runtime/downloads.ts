import type { Extra } from "./route";
import { invalidResponse, readBody } from "./transport";

/** The name in a Content-Disposition header, or "". */
function fileNameIn(header: string): string {
  const parameters = new Map<string, string>();
  for (const [, name = "", quoted, bare = ""] of header.matchAll(
    /;\s*([\w*]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;]*))/g,
  ))
    parameters.set(name.toLowerCase(), quoted?.replace(/\\(.)/g, "$1") ?? bare.trim());
  try {
    const encoded = /^utf-8'[^']*'(.*)/i.exec(parameters.get("filename*") ?? "")?.[1];
    if (encoded) return decodeURIComponent(encoded);
  } catch {
    // The plain name stands in for a broken one.
  }
  return parameters.get("filename") ?? "";
}

/**
 * Gives a download as a File. `alsoJson` says that the route can answer 200 with data too, and
 * `refusesHtml` that none of its files is a page.
 */
export function readsFile(alsoJson: boolean, refusesHtml = false): Extra {
  return (request) => {
    const { read = readBody } = request["~state"];
    request["~state"].read = async (response, label) => {
      const disposition = response.headers.get("content-disposition");
      // An answer with a disposition is a file, whatever its type.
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
