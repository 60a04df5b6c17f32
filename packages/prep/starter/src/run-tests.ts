// Runs every *.test.ts below src. Node 20 cannot find TypeScript tests itself, and shells differ in their patterns.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";

const names = readdirSync("src", { recursive: true, encoding: "utf8" });
const files = names
  .filter((name) => /\.test\.[cm]?ts$/.test(name))
  .map((name) => join("src", name));
const flags = ["--import", "tsx", "--test", ...process.argv.slice(2)];
process.exitCode =
  spawnSync(process.execPath, [...flags, ...files], { stdio: "inherit" }).status ?? 1;
