import type { Extra } from "./route";
import { invalidResponse, readBody } from "./transport";

/** The name in a Content-Disposition header, or "". */
function fileNameIn(header: string): string {
  let plain = "";
  // Matching every parameter keeps the text of a quoted one from being taken for another.
  for (const [, name = "", quoted, bare = ""] of header.matchAll(
    /([\w*]+)=(?:"((?:[^"\\]|\\.)*)"|([^;]*))/g,
  )) {
    const value = quoted?.replace(/\\(.)/g, "$1") ?? bare;
    if (/^filename$/i.test(name)) plain = value;
    try {
      if (/^filename\*$/i.test(name)) return decodeURIComponent(value.replace(/^.*?'.*?'/, ""));
    } catch {
      // The plain name stands in for a broken one.
    }
  }
  return plain;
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
