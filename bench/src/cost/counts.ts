import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { figure, printTable } from "../report.js";
import { scratch } from "./generated-app.js";

/** A figure that is the same on every machine. Ours have a budget; peers' do not. */
export interface Count {
  readonly label: string;
  readonly value: number;
  readonly budget?: number;
}

/** For browsers, so that a Node import would fail the build. */
export function bundleSize(contents: string): number {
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

/** Prints the counts, and fails the process for one that is over its budget. */
export function reportCounts(
  title: string,
  unit: string,
  counts: readonly Count[],
  digits = 0,
): void {
  printTable(
    title,
    ["", unit, "budget"],
    counts.map(({ label, value, budget }) => [
      label,
      figure(value, digits),
      budget ? figure(budget) : "",
    ]),
  );
  for (const { label, value, budget = Infinity } of counts) {
    if (value <= budget) continue;
    console.error(`Over budget: ${label}`);
    process.exitCode = 1;
  }
}
