import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { SHAPES } from "../large/large-app.js";
import { figure, interleave, isChosen, pairedRatio, printTable, withSpread } from "../report.js";

const OPERATIONS = {
  body: "items",
  list: "rows",
  getApi: "routes",
  apiToHtml: "routes",
  apiToMd: "routes",
  apiToOpenApi: "routes",
  genFile: "routes",
  // Here the types grow with the routes, and the description has version 2.
  ...Object.fromEntries(
    ["declare", "getApi", "apiToHtml", "apiToMd", "apiToOpenApi", "genFile"].flatMap((operation) =>
      Object.keys(SHAPES).map((shape) => [`${operation} ${shape}`, "routes"]),
    ),
  ),
};
const SIZES = [100, 1000];

/**
 * Linear work can measure over ten. The result for 100 routes fits V8's young heap and its caches
 * of object layouts. That for 1,000 does not, so the collector copies it, and objects cost more.
 */
export async function benchGrowth(): Promise<void> {
  const rows: string[][] = [];
  for (const [name, unit] of Object.entries(OPERATIONS).filter(([one]) => isChosen(one))) {
    const samples = await interleave(SIZES, (size) => {
      const output = execFileSync(
        process.execPath,
        [join(import.meta.dirname, "growth-worker.js"), name, String(size)],
        { encoding: "utf8" },
      );
      return JSON.parse(output) as { firstMs: number; ms: number; bytes: number };
    });
    const [small = [], large = []] = samples.values();
    const growth = (key: "firstMs" | "ms" | "bytes"): string =>
      figure(
        pairedRatio(
          large.map((one) => one[key]),
          small.map((one) => one[key]),
        ),
        1,
      );
    rows.push([
      `${name} (${unit})`,
      ...[small, large].map((own) =>
        withSpread(
          own.map(({ ms }) => ms),
          unit === "routes" ? 1 : 3,
        ),
      ),
      growth("ms"),
      growth("firstMs"),
      growth("bytes"),
    ]);
  }
  printTable(
    "Growth at ten times the size",
    ["", "ms at 100", "ms at 1,000", "time ×", "first call ×", "allocated memory ×"],
    rows,
  );
}
