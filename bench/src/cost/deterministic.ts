import assert from "node:assert/strict";
import { genFile } from "@prepkit/api-client";
import { getApi } from "@prepkit/prep";
import ts from "typescript";
import { benchLargeSizes } from "../large/run.js";
import { bundleSize, reportCounts } from "./counts.js";
import { loadApp, prepkitApp, sdkUsage, writeScratch, zodApp } from "./generated-app.js";

const ENDPOINTS = 200;
const CLIENTS = {
  "@prepkit/api-client": "@prepkit/api-client",
  prepkit: "../../dist/api-client.mjs",
};

function instantiations(name: string, source: string): number {
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
  };
  const program = ts.createProgram([writeScratch(name, source)], options);
  assert.deepEqual(
    ts
      .getPreEmitDiagnostics(program)
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
    [],
  );
  return program.getInstantiationCount();
}

/** Fails the process when a figure is over its budget. */
export async function benchBudgets(): Promise<void> {
  writeScratch("sdk.ts", genFile(getApi(await loadApp(ENDPOINTS))));
  reportCounts(
    `Compiler cost of ${ENDPOINTS} endpoints, TypeScript ${ts.version}`,
    "type instantiations",
    [
      {
        label: "prepkit server",
        value: instantiations("server.ts", prepkitApp(ENDPOINTS)),
        budget: 320_000,
      },
      {
        label: "its SDK, with a call of each route",
        value: instantiations("usage.ts", sdkUsage(ENDPOINTS)),
        budget: 50_000,
      },
      { label: "zod behind a minimal wrapper", value: instantiations("zod.ts", zodApp(ENDPOINTS)) },
    ],
  );
  const builders = "array, boolean, float, int, obj, string";
  reportCounts("Bundles, minified and gzipped", "bytes", [
    ...Object.entries(CLIENTS).map(([name, source]) => ({
      label: `client runtime, from ${name}`,
      value: bundleSize(
        `export { ApiError, callRoute, createClient, Request, Token, useApi } from "${source}";`,
      ),
      budget: 4000,
    })),
    { label: "ky", value: bundleSize('export { default } from "ky";') },
    { label: "openapi-fetch", value: bundleSize('export { default } from "openapi-fetch";') },
    {
      label: "@prepkit/types, the order's builders",
      value: bundleSize(`export { ${builders} } from "@prepkit/types";`),
      budget: 37_000,
    },
    {
      label: "zod, likewise",
      value: bundleSize('export { array, boolean, int, number, object, string } from "zod";'),
    },
    {
      label: "valibot, likewise",
      value: bundleSize(
        'export { array, boolean, number, object, optional, parse, pipe, safeInteger, string } from "valibot";',
      ),
    },
  ]);
  benchLargeSizes();
}
