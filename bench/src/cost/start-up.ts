import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { interleave, printTable, withSpread } from "../report.js";
import { prepkitApp, scratch, writeScratch } from "./generated-app.js";

export async function benchStartUp(): Promise<void> {
  const app = writeScratch("start.mjs", prepkitApp(1000));
  const imports = [
    "@prepkit/types",
    "@prepkit/prep",
    "@prepkit/api-client",
    "zod",
    "express",
    "fastify",
  ];
  const cases = new Map([
    ...imports.map((name): [string, string] => [`import ${name}`, `await import("${name}");`]),
    [
      "import, declare 1,000 endpoints and listen",
      `const { app } = await import(${JSON.stringify(app)}); await new Promise((done) => app.listen(0, "127.0.0.1", done));`,
    ],
  ]);
  const samples = await interleave([...cases.keys()], (label) => {
    const source = `const start = performance.now(); ${cases.get(label)} console.log(performance.now() - start); process.exit();`;
    return Number(
      execFileSync(process.execPath, ["--input-type=module", "-e", source], {
        cwd: scratch,
        encoding: "utf8",
      }),
    );
  });
  printTable(
    "Start-up, each in a new process",
    ["", "ms"],
    [...samples].map(([label, own]) => [label, withSpread(own)]),
  );
  const shares = await interleave(["require", "import"], shareOfExpress);
  printTable(
    "Loading prepkit/prep after Express, against loading Express",
    ["", "ratio"],
    [...shares].map(([label, own]) => [label, withSpread(own, 2)]),
  );
}

function shareOfExpress(loader: string): number {
  const source = `(async () => {
    const start = performance.now();
    await ${loader}("express");
    const middle = performance.now();
    await ${loader}("prepkit/prep");
    console.log((performance.now() - middle) / (middle - start));
  })()`;
  const cwd = join(import.meta.dirname, "../../..");
  return Number(execFileSync(process.execPath, ["-e", source], { cwd, encoding: "utf8" }));
}
