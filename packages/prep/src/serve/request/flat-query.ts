// The fast path for the usual query, which needs no tree of fields: declared keys, each once, with
// nothing to decode.
import type { Node, NodeOf } from "@prepkit/types/internal";
import type { TextConverter } from "./text-values";

interface FlatField {
  readonly key: string;
  /** The key with its equals sign. */
  readonly start: string;
  readonly node: Node;
}

/** Each pair is compared with the fields in turn, and a bit marks each that was seen. */
const MAX_FIELDS = 16;

export function flatFieldsOf({ keys }: NodeOf<"object">): readonly FlatField[] {
  return Object.entries(keys)
    .filter(([key]) => /^[\w.-]+$/.test(key) && key !== "__proto__")
    .slice(0, MAX_FIELDS)
    .map(([key, node]) => ({ key, start: `${key}=`, node }));
}

/** Parses the query string that starts at index `from`. Returns undefined if it needs the general parser. */
export function readFlat(
  url: string,
  from: number,
  fields: readonly FlatField[],
  converter: TextConverter,
): Record<string, unknown> | undefined {
  if (url.includes("%", from) || url.includes("+", from)) return undefined;
  const result: Record<string, unknown> = {};
  for (let at = from, seen = 0; at < url.length;) {
    let index = 0;
    while (index < fields.length && !url.startsWith((fields[index] as FlatField).start, at))
      index++;
    if (index === fields.length || seen & (1 << index)) return undefined;
    seen |= 1 << index;
    const { key, start, node } = fields[index] as FlatField;
    let end = url.indexOf("&", at);
    if (end < 0) end = url.length;
    const value = converter.single(node, url.slice(at + start.length, end));
    if (value !== undefined) result[key] = value;
    at = end + 1;
  }
  return result;
}
