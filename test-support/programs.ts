import ts from "typescript";
import { succeed } from "./processes";
import { scratch, typeErrors } from "./typescript";

/** Runs an ES module against the built packages, and gives what it printed. */
export const node = (source, flags = []) =>
  succeed(process.execPath, [...flags, "main.mjs"], { cwd: scratch({ "main.mjs": source }) });

/** Type-checks a module and runs it. ArkType and Hono are ES modules, so it gets a process of its own. */
export async function checkAndRun(source) {
  const { outputText } = ts.transpileModule(source, {
    compilerOptions: { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext },
  });
  const cwd = scratch({ "main.ts": source, "main.mjs": outputText });
  expect(
    typeErrors(cwd, ["main.ts"], {
      types: ["node"],
      exactOptionalPropertyTypes: false,
      declaration: false,
    }),
  ).toEqual([]);
  return JSON.parse(await succeed(process.execPath, ["main.mjs"], { cwd }));
}
