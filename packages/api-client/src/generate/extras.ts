import {
  findFile,
  guardOf,
  kindsOf,
  matchesMediaType,
  memoizeByNode,
  resolved,
  type Node,
} from "@prepkit/types/internal";
import type { Answer, Route } from "@prepkit/types/internal/api";
import { literal, quote } from "./source";

/**
 * Whether prepkit writes the response, so that its format is known. A handler that declares no
 * response may send any text itself.
 */
export const isChecked = ({ kind, body }: Answer): boolean =>
  kind !== "manual" && !(kind === "json" && body?.type === "/" && body.optional);

function keysWhere(part: Node | undefined, test: (field: Node) => unknown): string[] {
  const node = part && resolved(part);
  return Object.entries(node?.type === "object" ? node.keys : {}).flatMap(([key, field]) =>
    test(field) ? key : [],
  );
}

const takesTextNull: (field: Node) => boolean = memoizeByNode((field) => {
  const node = resolved(field);
  if (node.type === "oneOf") return node.alternatives.some(takesTextNull);
  return kindsOf(node).includes("string") && guardOf(node, "is")("null", 0);
});

/** The run-time helpers that a route needs, in the order in which they wrap each other. */
export function extrasOf({ accepts = ["json"], receives, returns, idempotency }: Route): string[] {
  const fileKeys = keysWhere(receives.body, findFile);
  const format =
    fileKeys.length > 0 ? "multipart" : accepts.includes("json") ? undefined : accepts[0];
  const fileTypes = returns.flatMap(({ kind, mediaType = "*/*" }) =>
    kind === "file" ? mediaType : [],
  );
  const events = returns.find(({ kind }) => kind === "events");
  const alsoJson = returns.some(({ kind, status }) => kind === "json" && status === 200);
  const refusesHtml = !matchesMediaType(fileTypes, "text/html") && returns.every(isChecked);
  const textParts = {
    query: receives.query,
    headers: receives.headers,
    data: format && format !== "text" ? receives.body : undefined,
  };
  return [
    ...Object.entries(textParts).map(([key, part]) => {
      const keys = keysWhere(
        part,
        (field) => kindsOf(field).includes("null") && takesTextNull(field),
      );
      return keys.length > 0 && `runtime.refusesNull(${quote(key)}, ${literal(keys)})`;
    }),
    format === "text"
      ? "runtime.sendsText"
      : format && `runtime.sendsForm(${quote(format)}, ${literal(fileKeys)})`,
    fileTypes.length > 0 && `runtime.readsFile(${String(alsoJson)}, ${String(refusesHtml)})`,
    events && (events.resumable ? "runtime.resumesEvents" : "runtime.streamsEvents"),
    idempotency && "runtime.sendsIdempotencyKey",
  ].filter((extra) => typeof extra === "string");
}
