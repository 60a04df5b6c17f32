// The route index relies on what Express's own `Layer.prototype.match` does with a path. Packages
// patch that method, for example to ignore a language prefix, and then the index must not skip
// those layers.

/** Every property that the method reads or sets in Express 4 and in router 2. A minifier leaves these names as they are. */
const OWN_PROPERTIES = new Set(
  "matchers slash rawPath regexp fast_slash fast_star exec params path keys length name hasOwnProperty call isArray".split(
    " ",
  ),
);

/** Whether the method hands the path to the layer's matchers unchanged, and refuses what they refuse. */
function asksMatchers(match: (this: object, path: string) => unknown): boolean {
  const asked: string[] = [];
  const refuse = (path: string): null => (asked.push(path), null);
  const layer = { matchers: [refuse], regexp: { exec: refuse }, keys: [] };
  const path = "/En//%41.b/";
  return match.call(layer, path) === false && asked.join() === path;
}

function isOwn(match: CallableFunction): boolean {
  const source = String(match).replace(/\/\/.*|\/\*[^]*?\*\//g, "");
  const properties = Array.from(source.matchAll(/\.([\w$]+)/g), ([, name = ""]) => name);
  const parameter = /\(\s*([\w$]+)/.exec(source)?.[1] ?? "";
  try {
    return (
      properties.some((name) => name === "matchers" || name === "regexp") &&
      properties.every((name) => OWN_PROPERTIES.has(name)) &&
      !Array.from(source.matchAll(/(?<![.\w$])([\w$]+)\s*=(?!=)/g), ([, name]) => name).includes(
        parameter,
      ) &&
      asksMatchers(match as Parameters<typeof asksMatchers>[0])
    );
  } catch {
    return false;
  }
}

const results = new WeakMap<object, boolean>();

/** Whether this is Express's own `match`. Any doubt gives false, which costs only time. */
export function isOwnMatch(match: unknown): boolean {
  if (typeof match !== "function") return false;
  let result = results.get(match);
  if (result === undefined) results.set(match, (result = isOwn(match)));
  return result;
}
