import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { succeed } from "../test-support/processes";
import { root, scratch, typeErrors } from "../test-support/typescript";

const pages = [
  "README.md",
  "examples/catalog/README.md",
  ...readdirSync(join(root, "packages")).map((name) => `packages/${name}/README.md`),
  ...readdirSync(join(root, "docs"), { recursive: true })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
].map((name) => ({ name, text: readFileSync(join(root, name), "utf8") }));

test("the code in the docs compiles", async () => {
  // A page's blocks form one module, except those whose first line names a file.
  const files = {};
  // The tutorial has a test of its own, which runs it.
  for (const { name, text } of pages.filter(({ name }) => name !== "docs/tutorial.md")) {
    for (const [, language, code] of text.matchAll(/^```(tsx?)\n([^]*?)^```/gm)) {
      const file = /^\/\/ (\S+\.ts)\n/.exec(code)?.[1] ?? `${name.replace(/\W/g, "-")}.${language}`;
      files[file] = (files[file] ?? "") + code.replaceAll('"prepkit/', '"@prepkit/');
    }
  }
  const cwd = scratch(files);
  await succeed(
    process.execPath,
    [join(root, "packages/prep/bin/prepkit.mjs"), "sdk", "app.ts", "--out", "sdk.ts"],
    { cwd },
  );
  expect(Object.keys(files).length).toBeGreaterThan(12);
  expect(
    typeErrors(cwd, Object.keys(files), {
      types: ["node"],
      declaration: false,
      jsx: ts.JsxEmit.ReactJSX,
    }),
  ).toEqual([]);
});

test("every link leads somewhere", () => {
  const broken = pages.flatMap(({ name, text }) =>
    [...text.matchAll(/]\(([\w./-]+)(?:#([\w-]+))?\)/g)].flatMap(([link, path, anchor]) => {
      const target = join(root, dirname(name), path);
      const isThere =
        existsSync(target) &&
        (!anchor ||
          new RegExp(`^#+ ${anchor.replaceAll("-", ".")}$`, "im").test(
            readFileSync(target, "utf8"),
          ));
      return isThere ? [] : `${name}: ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});

test("every column of a table has a heading", () => {
  const untitled = pages.filter(({ text }) => /\| +\|.*\n\| :?---/.test(text));
  expect(untitled.map(({ name }) => name)).toEqual([]);
});
