import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { genFile } from "@prepkit/api-client";
import { getApi } from "@prepkit/prep";
import { buildSync } from "esbuild";
import ts from "typescript";
import { figure, printTable } from "../report.js";
import { loadApp, prepkitApp, scratch, sdkUsage, writeScratch, zodApp } from "./generated-app.js";

const ENDPOINTS = 200;
const CLIENTS = {
  "@prepkit/api-client": "@prepkit/api-client",
  prepkit: "../../dist/api-client.mjs",
};

/** A figure that is the same on every machine. Ours have a budget; peers' do not. */
interface Count {
  readonly label: string;
  readonly value: number;
  readonly budget?: number;
}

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

/** For browsers, so that a Node import would fail the build. */
function bundleSize(contents: string): number {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: scratch },
    bundle: true,
    minify: true,
    write: false,
    format: "esm",
    platform: "browser",
  });
  return gzipSync(outputFiles[0]?.contents ?? "", { level: 9 }).length;
}

function report(title: string, unit: string, counts: readonly Count[]): void {
  printTable(
    title,
    ["", unit, "budget"],
    counts.map(({ label, value, budget }) => [label, figure(value), budget ? figure(budget) : ""]),
  );
  for (const { label, value, budget = Infinity } of counts) {
    if (value <= budget) continue;
    console.error(`Over budget: ${label}`);
    process.exitCode = 1;
  }
}

/** Fails the process when a figure is over its budget. */
export async function benchBudgets(): Promise<void> {
  writeScratch("sdk.ts", genFile(getApi(await loadApp(ENDPOINTS))));
  report(
    `Compiler cost of ${ENDPOINTS} endpoints, TypeScript ${ts.version}`,
    "type instantiations",
    [
      {
        label: "prepkit server",
        value: instantiations("server.ts", prepkitApp(ENDPOINTS)),
        budget: 300_000,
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
  report("Bundles, minified and gzipped", "bytes", [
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
      budget: 18_000,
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
}
