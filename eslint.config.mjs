import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";

/** Imports run one way. `banned` lists what the files may not import. */
function layer(files, banned, ignores = []) {
  return {
    files,
    ignores: ["**/*.test.ts", "**/*.test-d.ts", ...ignores],
    rules: { "no-restricted-imports": ["error", { patterns: banned.map((regex) => ({ regex })) }] },
  };
}

const SERVER = ["^node:", "^express$", "^@prepkit/prep"];
const TYPES = [...SERVER, "^@prepkit/"];
const CLIENT = "^@prepkit/api-client";
const BUILT_ON_BOTH = ["docs", "testing", "mock", "crud", "postgres", "mcp", "cli"];
const folders = (...names) => `(^|/)(${names.join("|")})/`;

export default defineConfig(
  { ignores: ["**/dist/", "**/.tmp/", "**/*.generated.ts", "packages/prep/examples/"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["**/*.{ts,mts}"], extends: [ts.configs.recommended] },
  {
    files: ["packages/*/src/**/*.ts"],
    ignores: ["**/*.test.ts", "**/*.test-d.ts"],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: {
      parserOptions: { project: "./tsconfig.json", tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      // A `default` does not count, so that a new kind of node is named wherever it has to be handled.
      "@typescript-eslint/switch-exhaustiveness-check": [
        "error",
        { considerDefaultExhaustiveForUnions: false },
      ],
    },
  },
  // Type tests declare values only to look at their types.
  {
    files: ["**/*.test-d.ts"],
    rules: {
      "@typescript-eslint/no-unused-vars": "off",
      "@typescript-eslint/no-unused-expressions": "off",
    },
  },
  layer(["packages/types/src/**"], TYPES),
  layer(["packages/types/src/definition/**"], [...TYPES, "^\\.\\./", "^\\w"]),
  layer(["packages/types/src/api/**"], [...TYPES, "^\\.\\./(?!definition/)", "^\\w"]),
  layer(
    ["packages/types/src/{engine,json-schema,foreign}/**"],
    [...TYPES, folders("builders", "formats", "sanitize", "classes"), "^\\w"],
  ),
  layer(
    ["packages/types/src/builders/**"],
    [...TYPES, folders("formats", "sanitize", "classes"), "^\\w"],
  ),
  layer(["packages/api-client/src/**"], SERVER),
  layer(["packages/api-client/src/runtime/**"], [...TYPES, folders("generate")]),
  layer(["packages/prep/src/**"], [CLIENT], ["packages/prep/src/cli/**"]),
  layer(["packages/prep/src/serve/**"], [CLIENT, folders("describe", "derive", ...BUILT_ON_BOTH)]),
  layer(
    ["packages/prep/src/serve/{request,access,response}/**"],
    [CLIENT, folders("endpoint", "pipeline", "server", "describe", "derive", ...BUILT_ON_BOTH)],
  ),
  layer(["packages/prep/src/serve/outcomes/**"], [CLIENT, "^\\.\\./(?!\\.\\./compat/)"]),
  layer(["packages/prep/src/compat/express/**"], [CLIENT, folders(...BUILT_ON_BOTH)]),
  layer(
    ["packages/prep/src/compat/apparts/**"],
    [CLIENT, "^\\.\\./\\.\\./(?!serve/(outcomes|access)/)"],
  ),
  layer(["packages/prep/src/describe/**"], [CLIENT, folders("derive", ...BUILT_ON_BOTH)]),
  layer(
    ["packages/prep/src/derive/**"],
    [CLIENT, "^express$", folders("serve", "describe", ...BUILT_ON_BOTH)],
  ),
);
