import { toText } from "../runtime/encoding";
import type { RequestState } from "../runtime/transport";

const fileIds = new WeakMap<Blob, string>();

/**
 * A file's content cannot be read synchronously, so each file object gets an id. The id is random,
 * because a cache may be persisted.
 */
function idOf(file: Blob): string {
  let id = fileIds.get(file);
  if (id === undefined) fileIds.set(file, (id = `file ${Math.random().toString(36).slice(2)}`));
  return id;
}

/** JSON has no bigint, and would write every file and form as `{}`. */
function asKeyPart(_key: string, part: unknown): unknown {
  if (typeof part === "bigint") return String(part);
  if (part instanceof Blob) return idOf(part);
  if (part instanceof URLSearchParams) return part.toString();
  if (!(part instanceof FormData)) return part;
  // React Native's FormData has `getParts` in place of an iterator.
  const native = part as { getParts?: () => unknown };
  return native.getParts?.() ?? Array.from(part as unknown as Iterable<unknown>);
}

/** Builds a query key: the path's segments, then the rest of the request as plain data. */
export const keyOf = (path: string, rest: object): unknown[] => [
  ...path.split("/").filter(Boolean),
  JSON.parse(JSON.stringify(rest, asKeyPart)),
];

/**
 * The request's data before it was encoded. The encoded body is a new object on each render, so it
 * would make an unstable key.
 */
export const dataOf = ({ data, encoded }: RequestState): unknown =>
  encoded && encoded.body === data ? encoded.data : data;

/**
 * The key prefix of all queries under a path. Pass the path's segments and parameters in order,
 * without `/v/1`.
 * @example
 * queryClient.invalidateQueries({ queryKey: pathKey("user", userId) });
 */
export function pathKey(
  ...segments: readonly (string | number | bigint | boolean | Date)[]
): string[] {
  return segments.map((segment) => encodeURIComponent(toText(segment)));
}
