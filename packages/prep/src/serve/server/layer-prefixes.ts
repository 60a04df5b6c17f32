// Finds the prefix that a path must have to match a layer. In case of doubt the prefix is made
// shorter, which is slower but still correct.
import { isOwnMatch } from "./layer-match";
import type { Layer } from "./layers";

/** How a path starts. */
export interface Prefix {
  /** Whole segments in lower case. Undefined stands for any one segment. */
  readonly segments: readonly (string | undefined)[];
  /** Whether nothing but slashes can follow them. */
  readonly isWhole: boolean;
}

const ANY_PATH: readonly Prefix[] = [{ segments: [], isWhole: false }];

/** A path in Express 5's syntax. */
function prefixesOfPath(path: string, isRoute: boolean): readonly Prefix[] {
  const [start, ...all] = path.replace(/\/$/, "").split("/");
  if (start !== "") return ANY_PATH;
  const end = all.findIndex((segment) => segment === "" || /[{}*\\"]/.test(segment));
  const segments = all
    .slice(0, end < 0 ? undefined : end)
    .map((segment) => (/^[\w.~-]+$/.test(segment) ? segment.toLowerCase() : undefined));
  return [{ segments, isWhole: isRoute && end < 0 }];
}

const PARAMETER = String.raw`\(\?:\\/\(\[\^/]\+\?\)\)`;
const SURE_SLASH = String.raw`(?:\\/|${PARAMETER})(?![?*{])`;
const END = String.raw`(?:${PARAMETER}\?)?(?:\\/\?)?\$$`;
/** In a pattern's source: a plain segment or a parameter, where nothing can follow but a slash or the end. */
const SEGMENT = new RegExp(
  String.raw`(?:\\/((?:[\w~-]|\\\.)+)|${PARAMETER})(?=${SURE_SLASH}|${END})`,
  "gy",
);

/** How Express 4 ends the pattern of a mount path. */
const MOUNT_END = String.raw`(?=\/|$)`;

/** A pattern as Express 4 writes it for a path, or as a user does. */
function prefixesOfPattern({ source, flags }: RegExp): readonly Prefix[] {
  const alternatives = source.replaceAll(MOUNT_END, () => "$").split("|");
  if (!/^i?$/.test(flags) || !alternatives.every((one) => one.startsWith("^"))) return ANY_PATH;
  return alternatives.map((one) => ({
    segments: Array.from(one.slice(1).matchAll(SEGMENT), ([, text]) =>
      text?.replaceAll("\\", "").toLowerCase(),
    ),
    isWhole:
      !source.includes(MOUNT_END) && /^(?:\\\/\??)?\$$/.test(one.slice(1).replace(SEGMENT, "")),
  }));
}

/**
 * The paths from which a layer of Express 5 made its matchers. Router 2.2 keeps only the route's `path`. That is the
 * caller's own list, which may have changed since, or text that a tool may have rewritten.
 */
function declaredPaths({ rawPath, route, matchers }: Layer): unknown {
  if (rawPath !== undefined) return rawPath;
  const path = route?.path;
  if (Array.isArray(path)) return undefined;
  if (typeof path !== "string") return path;
  const [matcher] = matchers as ((path: string) => unknown)[];
  try {
    return matcher?.(path.replace(/[{}]/g, "")) ? path : undefined;
  } catch {
    return undefined;
  }
}

/** A path that the layer matches starts with one of these. */
export function prefixesOf(layer: Layer): readonly Prefix[] {
  if (!isOwnMatch(layer.match)) return ANY_PATH;
  const paths = [layer.matchers ? declaredPaths(layer) : layer.regexp].flat(Infinity);
  if (Array.isArray(layer.matchers) && layer.matchers.length !== paths.length) return ANY_PATH;
  return paths.flatMap((path) => {
    if (typeof path === "string") return prefixesOfPath(path, layer.route !== undefined);
    const isPattern = Object.prototype.toString.call(path) === "[object RegExp]";
    return isPattern ? prefixesOfPattern(path as RegExp) : ANY_PATH;
  });
}
