import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, sep } from "node:path";
import { setImmediate } from "node:timers/promises";
import { fileURLToPath, pathToFileURL } from "node:url";

/** The nearest file of that name, from a file's folder upwards. */
export function findAbove(file: string, name: string): string | undefined {
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder))
    if (existsSync(join(folder, name))) return join(folder, name);
  return undefined;
}

const imported = new Set<string>();

/** A module that failed to load is in no list of modules, but its error names it. */
function filesNamedIn(error: unknown): string[] {
  const { stack = "", message = "" } = Object(error) as Partial<Error>;
  const places = `${message}\n${stack}`.matchAll(
    /(?:file:\/\/|[A-Z]:\\|\/)[^\n():]*\.(?:[cm]?[jt]sx?|json)\b/g,
  );
  return Array.from(places, ([place]) =>
    place.startsWith("file:") ? fileURLToPath(place) : place,
  );
}

/** The files of the modules that were loaded so far, or that failed with this error. Installed packages are left out. */
export async function loadedFiles(error?: unknown): Promise<string[]> {
  // The loader's thread reports each file in a message.
  await setImmediate();
  const required = Object.keys(createRequire(process.argv[1] ?? "").cache);
  return [...imported, ...required, ...filesNamedIn(error)].filter(
    (file) => !file.split(sep).includes("node_modules") && existsSync(file),
  );
}

async function withTsx(file: string): Promise<unknown> {
  // The CommonJS and ESM hooks of tsx both read this variable. Without it, they search from the
  // working directory.
  const tsconfig = process.env.TSX_TSCONFIG_PATH ?? findAbove(file, "tsconfig.json");
  if (tsconfig !== undefined) process.env.TSX_TSCONFIG_PATH = tsconfig;
  const [cjs, esm] = await Promise.all([import("tsx/cjs/api"), import("tsx/esm/api")]);
  cjs.register();
  esm.register({
    onImport(url) {
      if (url.startsWith("file:")) imported.add(fileURLToPath(url));
    },
  });
  return import(pathToFileURL(file).href);
}

async function withJiti(file: string): Promise<unknown> {
  const { createJiti } = await import("jiti");
  return createJiti(file, { tsconfigPaths: true, interopDefault: false }).import(file);
}

/**
 * The loaders, in the order in which they are tried. tsx follows the project's tsconfig.json and
 * Node's rules. jiti also accepts what those forbid, such as `__dirname` in an ES module or a
 * top-level `await` in CommonJS.
 */
export const moduleLoaders: Record<"tsx" | "jiti", (file: string) => Promise<unknown>> = {
  tsx: withTsx,
  jiti: withJiti,
};
