import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "../../test-support/processes";
import { root, scratch } from "../../test-support/typescript";

// That the app installs, starts and passes its tests is in installation.install-test.ts.
async function init(files, command = "packages/prep/bin/prepkit.mjs") {
  const cwd = scratch(files);
  const result = await run(process.execPath, [join(root, command), "init"], { cwd });
  const read = (name) => readFileSync(join(cwd, name), "utf8");
  return { ...result, read, names: readdirSync(cwd, { recursive: true }).sort() };
}

test.each([
  ["bin/prepkit.mjs", '"prepkit/prep"'],
  ["packages/prep/bin/prepkit.mjs", '"@prepkit/prep"'],
])("%s imports from its own package, and replaces npm's placeholder", async (command, source) => {
  const scripts = { test: 'echo "Error: no test specified" && exit 1' };
  const { code, stdout, read } = await init(
    { "package.json": JSON.stringify({ scripts }) },
    command,
  );
  expect(code).toBe(0);
  expect(stdout).toContain("  npm install\n  npm test\n  npm run dev\n  npm start\n");
  expect(read("src/app.ts")).toContain(source);
  expect(JSON.parse(read("package.json")).scripts.test).toContain("run-tests");
});

test("a project keeps its scripts, versions, layout and settings", async () => {
  const own = { scripts: { test: "jest", start: "node ." }, devDependencies: { express: "4" } };
  const { stdout, read } = await init({
    "package.json": `\uFEFF${JSON.stringify(own, null, "\t").replaceAll("\n", "\r\n")}`,
    "tsconfig.json": "{}",
    ".gitignore": "mine",
  });
  const manifest = JSON.parse(read("package.json"));
  expect(manifest).toMatchObject(own);
  expect(manifest.dependencies).not.toHaveProperty("express");
  expect(read("package.json")).toMatch(/^{\r\n\t"scripts"/);
  expect(stdout).toContain("  npm run test:api\n  npm run dev\n  npm run start:api\n");
  expect([read("tsconfig.json"), read(".gitignore")]).toEqual(["{}", "mine"]);
});

test.each([
  [{ "package.json": "{}", "src/notes.ts": "mine" }, /these exist: src\/notes.ts/],
  [{ "package.json": "{" }, /Cannot read package.json/],
  [{}, /no package.json/],
])("with %j it writes nothing", async (files, message) => {
  const { code, stderr, names, read } = await init(files);
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
  const left = names.filter((name) => name !== "src").map((name) => [name, read(name)]);
  expect(Object.fromEntries(left)).toEqual(files);
});
