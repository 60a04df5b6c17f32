import { execFileSync } from "node:child_process";
import { join } from "node:path";
import {
  duelCells,
  figure,
  interleave,
  isChosen,
  pairedRatio,
  printTable,
  withSpread,
} from "../report.js";
import { validators } from "./contestants.js";
import { shapes } from "./shapes.js";

const OPERATIONS = ["verify", "parse", "is", "issues"] as const;

export async function benchValidators(): Promise<void> {
  const names = Object.keys(validators).filter((name) => isChosen(name.split(" ")[0] ?? name));
  const columns: Map<string, number[]>[] = [];
  for (const operation of OPERATIONS) {
    const args = (name: string): string[] => [
      join(import.meta.dirname, "worker.js"),
      name,
      operation,
    ];
    columns.push(
      await interleave(names, (name) =>
        Number(execFileSync(process.execPath, args(name), { encoding: "utf8" })),
      ),
    );
  }
  const [first, ...rates] = columns;
  const cells = (name: string): string[] =>
    rates.flatMap((column) => [
      withSpread(column.get(name) ?? [], 2),
      figure(pairedRatio(column.get("prepkit") ?? [], column.get(name) ?? []), 2),
    ]);
  printTable(
    "Validators: millions of orders per second, and prepkit's ratio to each",
    ["library", "parse", "ratio", "is", "ratio", "bad order", "ratio", "first result ms"],
    names.map((name) => [name, ...cells(name), withSpread(first?.get(name) ?? [], 1)]),
  );
}

export async function benchShapes(): Promise<void> {
  const rows: string[][] = [];
  for (const name of Object.keys(shapes)) {
    const args = [join(import.meta.dirname, "shape-worker.js"), name];
    const rates = await interleave(["prepkit", "zod"], (library) =>
      Number(execFileSync(process.execPath, [...args, library], { encoding: "utf8" })),
    );
    rows.push([name, ...duelCells(rates)]);
  }
  printTable(
    "Parsing: millions of values per second",
    ["shape", "prepkit", "zod compiled", "ratio"],
    rows,
  );
}
