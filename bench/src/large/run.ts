import { spawnSync } from "node:child_process";
import { readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { bundleSize, reportCounts, type Count } from "../cost/counts.js";
import { scratch, writeScratch } from "../cost/generated-app.js";
import { figure, interleave, isChosen, printTable, withSpread } from "../report.js";
import { SHAPES, type Shape } from "./large-app.js";

const BIN = join(import.meta.dirname, "../../../packages/prep/bin/prepkit.mjs");

/** The files that the command writes, and the most megabytes of each at the size of Stripe's API. */
const OUTPUTS = {
  description: { args: ["docs", "--description-version", "2"], file: "api.json", most: 12 },
  OpenAPI: { args: ["docs"], file: "openapi.json", most: 16 },
  page: { args: ["docs"], file: "api.html", most: 16 },
  Markdown: { args: ["docs"], file: "api.md", most: 16 },
  SDK: { args: ["sdk"], file: "sdk.ts", most: 8 },
};

/** The shape of GitHub's API has no budget of its own, and is held to twice Stripe's for its 2.6 times the routes. */
const SHARES: Record<Shape, number> = { wide: 2, shared: 1 / 4, cyclic: 1 };

const shapes = (): Shape[] => (Object.keys(SHAPES) as Shape[]).filter(isChosen);

function appFile(shape: Shape, isRevised = false): string {
  return writeScratch(
    `${shape}${isRevised ? "-revised" : ""}.mjs`,
    `import { largeApp } from "../dist/large/large-app.js";\nexport const app = largeApp("${shape}", { isRevised: ${isRevised} });`,
  );
}

/** Runs the command, and the process that it loads the app in, with at most 1 GB of heap. */
function prepkit(args: readonly string[], status = 0): void {
  const env = { ...process.env, NODE_OPTIONS: "--max-old-space-size=1024" };
  const result = spawnSync(process.execPath, [BIN, ...args], {
    env,
    encoding: "utf8",
    maxBuffer: 1e8,
  });
  if (result.status !== status)
    throw new Error(`prepkit ${args.join(" ")} failed: ${result.stderr}`);
}

function write(shape: Shape, { args, file }: (typeof OUTPUTS)[keyof typeof OUTPUTS]): string {
  const out = join(scratch, `${shape}-${file}`);
  rmSync(out, { force: true });
  prepkit([...args, appFile(shape), "--out", out]);
  return out;
}

/** The front end's bundle for the route with the longest function. */
function oneCall(sdk: string): number {
  const functions = [
    ...readFileSync(sdk, "utf8").matchAll(/^export function (?!createApi)(\w+)[^]*?^}/gm),
  ];
  const [, name] = functions.sort(([a], [b]) => b.length - a.length)[0] ?? [];
  return bundleSize(
    `export { createClient } from "@prepkit/api-client"; export { ${name} } from ${JSON.stringify(sdk)};`,
  );
}

/** Fails the process when a size is over its budget. */
export function benchLargeSizes(): void {
  const counts = shapes().flatMap((shape): Count[] => [
    ...Object.entries(OUTPUTS).map(([name, output]) => ({
      label: `${shape}: ${name}`,
      value: statSync(write(shape, output)).size / 1000,
      budget: output.most * SHARES[shape] * 1000,
    })),
    {
      label: `${shape}: one call, bundled and gzipped`,
      value: oneCall(join(scratch, `${shape}-sdk.ts`)) / 1000,
      budget: 5,
    },
  ]);
  reportCounts("Outputs for large APIs", "kB", counts, 1);
}

export async function benchLargeCommands(): Promise<void> {
  const commands: Record<string, (shape: Shape) => unknown> = {
    ...Object.fromEntries(
      Object.entries(OUTPUTS).map(([name, output]) => [
        name,
        (shape: Shape) => write(shape, output),
      ]),
    ),
    routes: (shape) => prepkit(["routes", appFile(shape)]),
    diff: (shape) => prepkit(["diff", appFile(shape), appFile(shape, true)], 1),
  };
  const rows: string[][] = [];
  for (const [name, run] of Object.entries(commands)) {
    const samples = await interleave(shapes(), (shape) => {
      const start = performance.now();
      run(shape);
      return (performance.now() - start) / 1000;
    });
    rows.push([name, ...[...samples.values()].map((own) => withSpread(own, 1))]);
  }
  const heads = shapes().map((shape) => `${shape}, ${figure(SHAPES[shape].routes)} routes`);
  printTable(
    "Commands on large APIs: seconds, loading the app included, within 1 GB of heap",
    ["", ...heads],
    rows,
  );
}
