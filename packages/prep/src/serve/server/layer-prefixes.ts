// What a layer is sure to demand of a path. Any doubt makes a prefix shorter, which costs only time.
import type { Layer } from "./layers";

/** Whole segments in lower case, with which a path starts. Undefined stands for any one segment. */
export type Prefix = readonly (string | undefined)[];

const ANY_PATH: readonly Prefix[] = [[]];

/** A path in Express 5's syntax. */
function prefixOfPath(path: string): Prefix {
  const [start, ...segments] = path.split("/");
  const end = segments.findIndex((segment) => segment === "" || /[{}*\\"]/.test(segment));
  const whole = start === "" ? segments.slice(0, end < 0 ? undefined : end) : [];
  return whole.map((segment) => (/^[\w.~-]+$/.test(segment) ? segment.toLowerCase() : undefined));
}

const PARAMETER = String.raw`\(\?:\\/\(\[\^/]\+\?\)\)`;
const SURE_SLASH = String.raw`(?:\\/|${PARAMETER})(?![?*{])`;
const END = String.raw`(?:${PARAMETER}\?)?(?:\\/\?)?\$$`;
/** In a pattern's source: a plain segment or a parameter, where nothing can follow but a slash or the end. */
const SEGMENT = new RegExp(
  String.raw`(?:\\/((?:[\w~-]|\\\.)+)|${PARAMETER})(?=${SURE_SLASH}|${END})`,
  "gy",
);

/** A pattern as Express 4 writes it for a path, or as a user does. */
function prefixesOfPattern({ source, flags }: RegExp): readonly Prefix[] {
  const alternatives = source.replaceAll("(?=\\/|$)", () => "$").split("|");
  if (!/^i?$/.test(flags) || !alternatives.every((one) => one.startsWith("^"))) return ANY_PATH;
  return alternatives.map((one) =>
    Array.from(one.slice(1).matchAll(SEGMENT), ([, text]) =>
      text?.replaceAll("\\", "").toLowerCase(),
    ),
  );
}

/** A path that the layer matches starts with one of these. */
export function prefixesOf(layer: Layer): readonly Prefix[] {
  if (Object.hasOwn(layer, "match")) return ANY_PATH;
  const paths = layer.matchers ? (layer.rawPath ?? layer.route?.path) : layer.regexp;
  return [paths].flat(Infinity).flatMap((path) => {
    if (typeof path === "string") return [prefixOfPath(path)];
    const isPattern = Object.prototype.toString.call(path) === "[object RegExp]";
    return isPattern ? prefixesOfPattern(path as RegExp) : ANY_PATH;
  });
}
