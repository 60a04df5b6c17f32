/** Normalises a prefix to the form `/api`, however its slashes were written. No prefix gives an empty string. */
export function readBasePath(given: string | undefined = ""): string {
  if (typeof given !== "string" || /[:*{}?#\\\s]/.test(given))
    throw new TypeError('basePath must be plain segments, such as "/api".');
  return given.replace(/^\/*/, "/").replace(/\/+$/, "");
}

/** What follows the prefix in a path. Undefined for a path that is not below it. */
export function pathBelow(base: string, path: string): string | undefined {
  const rest = path.slice(base.length);
  if (base === "") return path;
  return path.startsWith(base) && /^(?:\{?\/|$)/.test(rest) ? rest || "/" : undefined;
}
