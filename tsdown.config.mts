import { readFileSync } from "node:fs";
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

const shared: UserConfig = {
  format: ["esm", "cjs"],
  fixedExtension: true,
  dts: { oxc: true },
  target: "node20",
  logLevel: "warn",
  checks: { pluginTimings: false },
};

export default defineConfig([
  ...PACKAGES.map((name): UserConfig => ({
    ...shared,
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
    deps: { neverBundle: [/^@prepkit\//] },
  })),
  // The root package holds all three, so that it installs from a git URL with no workspace.
  {
    ...shared,
    outDir: "dist",
    entry: {
      ...Object.fromEntries(subpathsOf(".").map((subpath) => [subpath, sourceOf(subpath)])),
      ...command,
    },
  },
]);
