import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { buildSync } from "esbuild";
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

/** A shared file is named after the source folders that most of it comes from, as in `serve-access_serve-request`. */
function nameOf(modules: readonly string[]): string {
  const counts = new Map<string, number>();
  for (const id of modules) {
    const [, name, path = ""] = /packages\/([^/]+)\/src\/([^.]+)/.exec(id) ?? [];
    const steps = path.split("/");
    const folders =
      modules.length === 1 || steps.length === 1 ? steps : steps.slice(0, -1).slice(0, 2);
    const place = [...(name === "prep" ? [] : [name]), ...folders].join("-");
    if (name) counts.set(place, (counts.get(place) ?? 0) + 1);
  }
  const places = [...counts].sort(([, a], [, b]) => b - a).map(([place]) => place);
  return places.slice(0, 3).join("_") || "[name]";
}

/** Gives these halves of the client a file each, so that a front end's bundler drops the generator and the engine whole. */
const apart =
  (...halves: string[]): UserConfig["outputOptions"] =>
  (options, format) => ({
    ...options,
    // They stay in the declarations. In the code, they would be a tenth of what Node reads at start-up.
    comments: { jsdoc: false },
    chunkFileNames: ({ name, moduleIds }) =>
      `${name.startsWith("client-") || name.endsWith(".d") ? "[name]" : nameOf(moduleIds)}-[hash].${format === "cjs" ? "cjs" : "mjs"}`,
    codeSplitting: {
      groups: halves.map((half) => ({
        name: `client-${half}`,
        test: new RegExp(`api-client.src.${half}.[\\w-]+\\.ts$`),
      })),
    },
  });

/** These files load libraries with `require`, which the build would hide from users' bundlers. So they are copied. */
const LOADERS = [
  "node-libraries.cjs",
  "serve/server-libraries.cjs",
  "derive/docs-libraries.cjs",
  "cli/cli-libraries.cjs",
];

/** These packages are mostly other builds of themselves. So the build has one copy of the code that is used. */
const COPIED: Record<string, string> = {
  chokidar: 'export { watch } from "chokidar";',
  "markdown-it": 'module.exports = require("markdown-it");',
  randexp: 'module.exports = require("randexp");',
  uuid: 'export { v1 } from "uuid";',
};

function withLicences(contents: string): string {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: "." },
    bundle: true,
    platform: "node",
    minify: true,
    write: false,
    metafile: true,
  });
  const packages = new Set(
    Object.keys(metafile.inputs).flatMap((file) => /^.*node_modules\/[^/]+/.exec(file) ?? []),
  );
  const licences = [...packages].flatMap((from) =>
    readdirSync(from)
      .filter((name) => /^licen[cs]e/i.test(name))
      .map((name) => `/*! ${basename(from)}\n${readFileSync(join(from, name), "utf8")}*/\n`),
  );
  return licences.join("") + (outputFiles[0]?.text ?? "");
}

function copyLoaders(folder: string): void {
  for (const [name, contents] of Object.entries(COPIED))
    writeFileSync(join(folder, `${name}.cjs`), withLicences(contents));
  for (const loader of LOADERS) {
    const source = readFileSync(`packages/prep/src/${loader}`, "utf8");
    const local = source.replace(/require\("([\w-]+)"\)/g, (call, name: string) =>
      name in COPIED ? `require("./${name}.cjs")` : call,
    );
    writeFileSync(join(folder, basename(loader)), local);
  }
}

const withLoaders: UserConfig = {
  hooks: {
    "build:done"({ options }) {
      letPeerTypesFail(options.outDir);
      copyLoaders(options.outDir);
    },
  },
  // The starter is what `prepkit init` writes.
  copy: ["packages/prep/starter"],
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

// The manual ships in the root package, and in @prepkit/prep, with the examples that it links to.
for (const folder of ["docs", "examples"])
  rmSync(`packages/prep/${folder}`, { recursive: true, force: true });
for (const path of ["docs", "examples/shop", "examples/quickstart/app.ts"])
  cpSync(path, `packages/prep/${path}`, {
    recursive: true,
    filter: (source) => !/(node_modules|test\.ts|\.json)$/.test(source),
  });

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
