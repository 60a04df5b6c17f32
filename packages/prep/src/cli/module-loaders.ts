import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";

/** The nearest file of that name, from a file's folder upwards. */
export function findAbove(file: string, name: string): string | undefined {
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder))
    if (existsSync(join(folder, name))) return join(folder, name);
  return undefined;
}

async function withTsx(file: string): Promise<unknown> {
  // Both halves of tsx read this. By itself, it would look from the working folder.
  const tsconfig = process.env.TSX_TSCONFIG_PATH ?? findAbove(file, "tsconfig.json");
  if (tsconfig !== undefined) process.env.TSX_TSCONFIG_PATH = tsconfig;
  const [cjs, esm] = await Promise.all([import("tsx/cjs/api"), import("tsx/esm/api")]);
  cjs.register();
  esm.register();
  return import(pathToFileURL(file).href);
}

async function withJiti(file: string): Promise<unknown> {
  const { createJiti } = await import("jiti");
  return createJiti(file, { tsconfigPaths: true, interopDefault: false }).import(file);
}

/**
 * In the order in which they are tried. tsx follows the project's tsconfig.json and Node's rules. jiti
 * also takes what those forbid, such as `__dirname` in an ES module or a top-level `await` in CommonJS.
 */
export const moduleLoaders: Record<"tsx" | "jiti", (file: string) => Promise<unknown>> = {
  tsx: withTsx,
  jiti: withJiti,
};
