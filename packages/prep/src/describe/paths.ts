import { parseLegacyPath, parsePath, type PathToken } from "@prepkit/types/internal/api";
import type { Layer } from "../serve/server/layers";

/** A path, or undefined where it cannot be known. */
export type KnownPath = readonly PathToken[] | undefined;

function pathsFrom(given: unknown, layer: Layer): KnownPath[] {
  const parse = layer.regexp ? parseLegacyPath : parsePath;
  return [given].flat(Infinity).map((path) => (typeof path === "string" ? parse(path) : undefined));
}

export function routePaths(layer: Layer): KnownPath[] {
  return pathsFrom(layer.route?.path, layer);
}

const MOUNT_END = String.raw`\/?(?=\/|$)`;
const PARAMETER =
  /\(\?:(\\\/|\\\.)?\((?:\[\^\/(?:\\\.)?]\+\?|\(\?:\(\?!(?:[^()\\]|\\.)*\)\.\)\+\?|(?:[^()\\]|\\.)+)\)\)(\?)?/g;

/**
 * Express 4 keeps only the regular expression of a mount path. This recovers the path, if it was
 * given as a string.
 */
function fromRegexp(regexp: RegExp, keys: NonNullable<Layer["keys"]>): (string | undefined)[] {
  const names = keys.map(({ name }) => name);
  return regexp.source.split("|^").map((source) => {
    if (!source.endsWith(MOUNT_END)) return undefined;
    const body = source.replace(/^\^/, "").slice(0, -MOUNT_END.length);
    const path = body.replace(
      PARAMETER,
      (whole, lead: string | undefined, optional: string | undefined) => {
        const name = names.shift();
        return typeof name === "string" && !whole.includes(".*")
          ? `${lead ?? ""}:${name}${optional ?? ""}`
          : "(";
      },
    );
    return /[()[\]*+|]|\\\w/.test(path) ? undefined : path.replace(/\\(.)/g, "$1");
  });
}

export function mountPaths(layer: Layer): KnownPath[] {
  if (layer.regexp) return pathsFrom(fromRegexp(layer.regexp, layer.keys ?? []), layer);
  return pathsFrom(layer.rawPath ?? (layer.slash ? "/" : undefined), layer);
}

function withoutTrailingSlash(path: readonly PathToken[]): readonly PathToken[] {
  const last = path.at(-1);
  if (last?.kind !== "text" || !last.text.endsWith("/")) return path;
  const text = last.text.replace(/\/+$/, "");
  return text === "" ? path.slice(0, -1) : [...path.slice(0, -1), { kind: "text", text }];
}

export function joinPaths(prefix: KnownPath, path: KnownPath): KnownPath {
  if (!prefix || !path) return undefined;
  const head = withoutTrailingSlash(prefix);
  return head.length > 0 && withoutTrailingSlash(path).length === 0 ? head : [...head, ...path];
}
