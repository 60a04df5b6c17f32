import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { defineConfig, type UserConfig } from "tsdown";

interface Manifest {
  exports: Record<string, unknown>;
}

const PACKAGES = ["types", "prep", "api-client"];

/** The subpaths that a manifest exports: "" for the main entry, "formats", "prep/crud" and so on. */
function subpathsOf(folder: string): string[] {
  const { exports } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8")) as Manifest;
  return Object.keys(exports)
    .filter((key) => key !== "./package.json")
    .map((key) => key.slice(2));
}

/** "types/formats" is built from packages/types/src/formats/index.ts. */
function sourceOf(subpath: string): string {
  return `${subpath.replace(/^[^/]+/, "packages/$&/src")}/index.ts`;
}

// The command is built, but is no export.
const command = { cli: sourceOf("prep/cli") };

/** TanStack Query and TypeBox may be missing, or too old for these types. The declarations must compile all the same. */
function letPeerTypesFail(folder: string): void {
  for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    if (!/\.d\.[cm]ts$/.test(name)) continue;
    const source = readFileSync(join(folder, name), "utf8");
    const marked = source.replace(
      /(?<!@ts-ignore\n)^.*(?:"@tanstack\/|DataTag<|"(?:@sinclair\/)?typebox")/gm,
      "// @ts-ignore\n$&",
    );
    writeFileSync(join(folder, name), marked);
  }
}

/** Gives these halves of the client a file each, so that a front end's bundler drops the generator and the engine whole. */
const apart = (...halves: string[]): UserConfig["outputOptions"] => ({
  // They stay in the declarations. In the code, they would be a tenth of what Node reads at start-up.
  comments: { jsdoc: false },
  codeSplitting: {
    groups: halves.map((half) => ({
      name: `client-${half}`,
      test: new RegExp(`api-client.src.${half}.[\\w-]+\\.ts$`),
    })),
  },
});

/** These files load libraries with `require`, which the build would hide from users' bundlers. So they are copied as they are. */
const LOADERS = ["node-libraries.cjs", "serve/server-libraries.cjs", "derive/docs-libraries.cjs"];

const withLoaders: UserConfig = {
  // The starter is what `prepkit init` writes.
  copy: [...LOADERS.map((name) => `packages/prep/src/${name}`), "packages/prep/starter"],
  plugins: {
    name: "loaders",
    resolveId: (id) =>
      id.endsWith("-libraries.cjs") ? { id: `./${basename(id)}`, external: true } : null,
  },
};

const shared: UserConfig = {
  hooks: { "build:done": ({ options }) => letPeerTypesFail(options.outDir) },
  format: ["esm", "cjs"],
  fixedExtension: true,
  dts: { oxc: true },
  target: "node20",
  logLevel: "warn",
  checks: { pluginTimings: false },
};

// The manual ships in the root package, and in @prepkit/prep.
rmSync("packages/prep/docs", { recursive: true, force: true });
cpSync("docs", "packages/prep/docs", { recursive: true });

export default defineConfig([
  ...PACKAGES.map((name): UserConfig => ({
    ...shared,
    ...(name === "prep" && withLoaders),
    outDir: `packages/${name}/dist`,
    entry: {
      ...Object.fromEntries(
        subpathsOf(`packages/${name}`).map((subpath) => [
          subpath || "index",
          sourceOf(subpath ? `${name}/${subpath}` : name),
        ]),
      ),
      ...(name === "prep" ? command : {}),
    },
    outputOptions: apart("runtime", "generate"),
    deps: { neverBundle: [/^@prepkit\//] },
  })),
  // The root package holds all three, so that it installs from a git URL with no workspace.
  {
    ...shared,
    ...withLoaders,
    outDir: "dist",
    // The generator is apart already, since the command shares it.
    outputOptions: apart("runtime"),
    define: { BUNDLED_PREFIX: JSON.stringify("prepkit/") },
    entry: {
      ...Object.fromEntries(subpathsOf(".").map((subpath) => [subpath, sourceOf(subpath)])),
      ...command,
    },
  },
]);
