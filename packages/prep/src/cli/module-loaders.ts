import { existsSync } from "node:fs";
import { createRequire, register } from "node:module";
import { dirname, join, sep } from "node:path";
import { setImmediate } from "node:timers/promises";
import { fileURLToPath, pathToFileURL } from "node:url";
import { MessageChannel } from "node:worker_threads";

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

/** Where the app's project has a package. Undefined if it has not installed it. */
function resolveFrom(file: string, name: string): string | undefined {
  try {
    return createRequire(file).resolve(name);
  } catch {
    return undefined;
  }
}

interface TsxApi {
  register(options?: { onImport(url: string): void }): unknown;
}

async function withTsx(file: string): Promise<unknown> {
  // The CommonJS and ESM hooks of tsx both read this variable. Without it, they search from the
  // working directory.
  const tsconfig = process.env.TSX_TSCONFIG_PATH ?? findAbove(file, "tsconfig.json");
  if (tsconfig !== undefined) process.env.TSX_TSCONFIG_PATH = tsconfig;
  // The CommonJS build of tsx's ESM API cannot find its own hooks.
  const esmApi = pathToFileURL((resolveFrom(file, "tsx/esm/api") ?? "").replace(/\.cjs$/, ".mjs"));
  (createRequire(file)("tsx/cjs/api") as TsxApi).register();
  ((await import(esmApi.href)) as TsxApi).register({
    onImport(url) {
      if (url.startsWith("file:")) imported.add(fileURLToPath(url));
    },
  });
  return import(pathToFileURL(file).href);
}

const REPORTING_HOOK = `let port;
export const initialize = (given) => { port = given; };
export const load = (url, context, next) => (port.postMessage(url), next(url, context));`;

async function withJiti(file: string, usesTypeScript: boolean): Promise<unknown> {
  const [{ createJiti }, { transformFor }] = await Promise.all([
    import("jiti"),
    import("./transforms"),
  ]);
  const transform = transformFor(file, usesTypeScript);
  // Node itself loads some modules, and says which only to a hook.
  const { port1, port2 } = new MessageChannel();
  port1
    .on("message", (url: string) => url.startsWith("file:") && imported.add(fileURLToPath(url)))
    .unref();
  register(`data:text/javascript,${encodeURIComponent(REPORTING_HOOK)}`, {
    data: port2,
    transferList: [port2],
  });
  // The cache does not know that the result depends on tsconfig.json.
  const options = {
    tsconfigPaths: true,
    interopDefault: false,
    fsCache: false,
    jsx: true,
    transform,
  };
  return createJiti(file, options).import(file);
}

export type Loader = "tsx" | "typescript" | "jiti";

/**
 * The loaders to try for a file, in order. The project's own tools come first, since it runs with those. jiti also
 * accepts what Node forbids, such as `__dirname` in an ES module or a top-level `await` in CommonJS.
 */
export const loadersFor = (file: string): Loader[] => [
  ...(resolveFrom(file, "tsx/esm/api") ? (["tsx"] as const) : []),
  resolveFrom(file, "typescript") ? "typescript" : "jiti",
];

export const loadModule = (file: string, loader: Loader): Promise<unknown> =>
  loader === "tsx" ? withTsx(file) : withJiti(file, loader === "typescript");
