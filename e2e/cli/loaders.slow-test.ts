import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { run } from "../../test-support/processes";
import { root } from "../../test-support/typescript";

const HEAD = `import express from "express"; import { anybody, prepare } from "@prepkit/prep"; import { int, string } from "@prepkit/types";
const app = express().get("/open", prepare({ hasAccess: anybody }, () => 1));`;
const decorated = (fields) => `${HEAD}
import { field, schemaOf } from "@prepkit/types/classes";
class User { @field(string()) ${fields}; }
schemaOf(User).pick(["name"]); new User();
export { app };`;

const APPS = {
  "paths.ts": 'export { app } from "@/app";',
  "types.ts": `${HEAD}\nimport { Gone } from "./lib/types.js"; const enum A { B } namespace N { export const x: Gone = A.B; } export = app;`,
  "module.mjs": `${HEAD}\nimport "./lib/types"; import data from "./package.json"; await data; export default app;`,
  "script.js": `${HEAD}\nexport const here = import.meta.url; export default app;`,
  "common.cjs": 'module.exports = require("./lib/app.ts").app;',
  "decorated.ts": decorated("name!: string; @field(int()) accessor age = 0"),
  "decorated.mts": decorated("name!: string"),
  "legacy/app.ts": decorated("name!: string; constructor(@((() => {}) as any) private age = 1) {}"),
  "jsx/app.tsx": `${HEAD}\nconst h = () => 1; export const page = <p />; export default app;`,
  "using.ts": `${HEAD}\n{ using none = null; } export default app;`,
};

const FILES = {
  ...APPS,
  "package.json": "{}",
  "base.json": '{ "compilerOptions": { "experimentalDecorators": true, }, /* A comment */ }',
  "tsconfig.json": '{ "compilerOptions": { "target": "es2022", "paths": { "@/*": ["./lib/*"] } } }',
  "legacy/tsconfig.json": '{ "extends": "../base.json" }',
  "jsx/tsconfig.json": '{ "compilerOptions": { "jsx": "react", "jsxFactory": "h" } }',
  "lib/app.ts": `${HEAD}\nexport { app };`,
  "lib/types.ts": "export type Gone = number;",
  "wrong.ts": `${HEAD}\n\ninterface A {\n  a: 1;\n}\nprepare({ hasAccess: anybody, returns: 1 }, () => 1);`,
  "broken.ts": "\nconst = ;",
};

describe.each([["tsx"], ["typescript"], ["neither"]])("in a project with %s", (tool) => {
  // Inside the repository, Node would find both tools above it.
  const cwd = mkdtempSync(join(tmpdir(), "prepkit-loaders-"));
  const create = (name, make) => {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    make(join(cwd, name));
  };
  for (const [name, text] of Object.entries(FILES))
    create(name, (path) => writeFileSync(path, text));
  for (const name of ["express", ...(tool === "neither" ? [] : [tool])])
    create(`node_modules/${name}`, (path) =>
      symlinkSync(realpathSync(join(root, "node_modules", name)), path),
    );
  for (const name of ["prep", "types"])
    create(`node_modules/@prepkit/${name}`, (path) =>
      symlinkSync(join(root, "packages", name), path),
    );
  afterAll(() => rmSync(cwd, { recursive: true }));
  const routesOf = (file) =>
    run(process.execPath, [join(root, "packages/prep/bin/prepkit.mjs"), "routes", file], {
      cwd,
      env: { NODE_PATH: "" },
    });

  test.each(Object.keys(APPS))("%s loads", async (file) => {
    expect(await routesOf(file)).toEqual({
      code: 0,
      stdout: expect.stringContaining("/open"),
      stderr: "",
    });
  });

  test("an error names its line", async () => {
    expect([(await routesOf("wrong.ts")).stderr, (await routesOf("broken.ts")).stderr]).toEqual([
      expect.stringContaining("wrong.ts:7"),
      expect.stringContaining("broken.ts:2"),
    ]);
  });
});
