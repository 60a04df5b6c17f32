import { join } from "node:path";
import ts from "typescript";
import { pages } from "../../test-support/manual";
import { succeed } from "../../test-support/processes";
import { root, scratch, typeErrors } from "../../test-support/typescript";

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
