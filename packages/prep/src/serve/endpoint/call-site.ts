// A route's path is not known when it is prepared, so errors name an untitled route by its place in the source.

/** A stack, which V8 formats only if it is read. */
export interface CallSite {
  readonly stack?: string;
}

/** Notes who called `callee`. */
export function callSiteOf(callee: CallableFunction): CallSite {
  const site = {};
  Error.captureStackTrace(site, callee);
  return site;
}

/** The files and lines of a stack, as in `routes/users.js:12`, without Node's own and those of installed packages. */
export function placesIn(stack = ""): string[] {
  const folder = `${process.cwd().replaceAll("\\", "/")}/`;
  return Array.from(stack.matchAll(/^\s+at (?:.*? \()?(?:async )?(.+?):(\d+):\d+\)?$/gm))
    .map(([, file = "", line = ""]) => `${fileOf(file).replace(folder, "")}:${line}`)
    .filter((place) => !/^node:|(?:^|\/)node_modules\//.test(place));
}

function fileOf(location: string): string {
  const path =
    URL.canParse(location) && location.startsWith("file:")
      ? decodeURIComponent(new URL(location).pathname)
      : location;
  return path.replaceAll("\\", "/").replace(/^\/(?=[A-Z]:)/, "");
}

/** Names a route in an error. The second place is for an app that calls `prepare` through a helper of its own. */
export function nameOfRoute(
  options: { title?: string; name?: string },
  site: CallSite | undefined,
): string {
  const label = options.title ?? options.name;
  if (label !== undefined) return JSON.stringify(label);
  const places = [...new Set(placesIn(site?.stack))].slice(0, 2);
  return places.length > 0 ? `at ${places.join(", from ")}` : "with no title";
}
