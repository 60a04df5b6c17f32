import { existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { basicAuth, serveDocs } from "@prepkit/prep";
import { run, start } from "../../test-support/processes";
import { serve, until } from "../../test-support/servers";
import { addShop } from "../../test-support/shop-app";
import { root, scratch } from "../../test-support/typescript";

const bin = join(root, "packages/prep/bin/prepkit.mjs");

const routes = `
const app = express();
console.log("noise"); console.error("noise");
app.get("/open", prepare({ title: "Grüße", hasAccess: anybody, returns: [int()] }, () => 1));
app.put("/closed", prepare({ hasAccess: validJwt("key") }, () => 1));
app.get("/plain", () => {});
app.listen(Number(process.env.TAKEN_PORT));
setInterval(() => {}, 1000);
process.on("SIGTERM", () => {});
Promise.reject(new Error("no database"));`;
const imports =
  'import express from "express"; import { anybody, prepare, validJwt } from "@prepkit/prep"; import { int } from "@prepkit/types";';
const requires = imports.replace(/import (.*?) from (".*?");/g, "const $1 = require($2);");

const decorated = (fields) => `${imports}${routes}
import { field, schemaOf } from "@prepkit/types/classes"; import { string } from "@prepkit/types";
class User { @field(string()) ${fields}; }
schemaOf(User).pick(["name"]);
export { app };`;

const cwd = scratch({
  "package.json": "{}",
  "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } } }',
  "lib/app.ts": `${imports}${routes}\nenum Unused { A }\nexport { app };`,
  "app.ts": 'export { app } from "@/app";',
  "app.mjs": `${imports}${routes}\nawait null; export default app;`,
  "app.cjs": `${requires}${routes}\nmodule.exports = app;`,
  "factory.mjs": `${imports} export async function build() { ${routes} return app; }`,
  "legacy/tsconfig.json": '{ "compilerOptions": { "experimentalDecorators": true } }',
  "legacy/app.ts": decorated("name!: string"),
  "decorated.ts": decorated("name!: string; @field(int()) accessor age = 0"),
  "decorated.mts": decorated("name!: string"),
  "jsx/tsconfig.json": '{ "compilerOptions": { "jsx": "react", "jsxFactory": "h" } }',
  "jsx/app.tsx": `${imports}${routes}\nconst h = () => 1; export const page = <p />; export default app;`,
  "awaits.ts": `${imports}${routes}\nawait null; export { app };`,
  "dirname.mts": `${imports}${routes}\nexport const here = __dirname; export { app };`,
  "none.ts": 'import express from "express"; export const app = express();',
  "unprepared.ts":
    'import express from "express"; export const app = express().get("/", () => {});',
  "throws.ts": 'throw new Error("DATABASE_URL is not set");',
  "exits.cjs": "process.exit(3);",
  "broken.ts": "const = ;",
  "empty.json": "",
  "other.json": '{ "name": "x" }',
  "openapi.json": '{ "openapi": "3.1.0" }',
  "future.json": '{ "version": 3 }',
});

let served, env, saved;
const prepkit = (...args) => run(process.execPath, [bin, ...args], { cwd, env });
const read = (name) => readFileSync(join(cwd, name), "utf8");
const write = (name, content) => writeFileSync(join(cwd, name), content);

beforeAll(async () => {
  served = await serve((app) =>
    serveDocs(addShop(app), { hasAccess: basicAuth((_user, password) => password === "p@ss") }),
  );
  env = { TAKEN_PORT: new URL(served.url).port };
  await prepkit("docs", "app.ts", "--format", "json", "--out", "api.json");
  saved = read("api.json");
});

test.each([
  ["app.ts"],
  ["app.mjs"],
  ["app.cjs"],
  ["factory.mjs", "--export", "build"],
  ["decorated.ts"],
  ["decorated.mts"],
  ["legacy/app.ts"],
  ["jsx/app.tsx"],
  ["awaits.ts"],
  ["dirname.mts"],
])("%s is loaded quietly, and the command ends", async (...args) => {
  const stdout =
    "METHOD  PATH     ACCESS\nGET     /open    PUBLIC\nPUT     /closed  has a valid JWT\nGET     /plain   NOT PREPARED\n";
  expect(await prepkit("routes", ...args)).toEqual({ code: 0, stdout, stderr: "" });
});

test.each([
  ["sdk", "unprepared.ts", "--out", "none.sdk.ts"],
  ["docs", "none.ts"],
  ["routes", "none.ts"],
  ["diff", "api.json", "none.ts"],
  ["mock", "unprepared.ts"],
])("%s fails on an app with no prepared route", async (...args) => {
  const stderr = expect.stringContaining("Found no prepared route");
  expect(await prepkit(...args)).toEqual({ code: 2, stdout: "", stderr });
  expect(existsSync(join(cwd, "none.sdk.ts"))).toBe(false);
});

test.each([
  ["html", /^<!doctype html>.*Grüße/s],
  ["md", /^# API\n.*### Grüße/s],
  ["openapi", /^{\n {2}"openapi": "3.1.0"/],
])("docs --format %s", async (format, pattern) => {
  expect((await prepkit("docs", "api.json", "--format", format)).stdout).toMatch(pattern);
});

test.each([
  ["a byte-order mark", (text) => `\ufeff${text}`],
  ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["UTF-16LE", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16BE with no mark", (text) => Buffer.from(text, "utf16le").swap16()],
])("a description with %s reads as a clean one", async (_name, change) => {
  write("variant.json", change(saved));
  expect((await prepkit("docs", "variant.json", "--format", "json")).stdout).toBe(saved);
});

test("--description-version chooses the version, and each command takes both", async () => {
  const json = async (...args) => (await prepkit("docs", ...args, "--format", "json")).stdout;
  write("two.json", await json("app.ts", "--description-version", "2"));
  expect([JSON.parse(saved).version, JSON.parse(read("two.json")).version]).toEqual([1, 2]);
  expect(await json("api.json", "--description-version", "2")).toBe(read("two.json"));
  expect(await json("two.json", "--description-version", "1")).toBe(saved);
  expect((await prepkit("diff", "api.json", "two.json")).stdout).toBe("No changes.\n");
  expect((await prepkit("sdk", "two.json")).stdout).toBe((await prepkit("sdk", "api.json")).stdout);
  write("dangling.json", read("two.json").replace('"type": "int"', '"type": "ref", "ref": "Gone"'));
  expect((await prepkit("sdk", "dangling.json")).stderr).toContain(
    'GET /open 200 body refers to the type "Gone"',
  );
  const looped = JSON.parse(read("dangling.json"));
  write(
    "looped.json",
    JSON.stringify({ ...looped, types: { Gone: { type: "ref", ref: "Gone" } } }),
  );
  expect((await prepkit("sdk", "looped.json")).stderr).toContain(
    "The type Gone leads back to itself",
  );
  expect((await prepkit("docs", "api.json", "--description-version", "3")).code).toBe(2);
});

test("a served description is read from its URL or its page's, with credentials that are never printed", async () => {
  const withLogin = (password) => served.url.replace("//", `//me:${password}@`);
  for (const path of ["/docs/api.json", "/docs"])
    expect((await prepkit("routes", withLogin("p%40ss") + path)).stdout).toContain(
      "/v/1/product/:id",
    );
  const { code, stderr } = await prepkit("routes", `${withLogin("wrong")}/docs?key=wrong`);
  expect([code, stderr.includes("answered 401"), stderr.includes("wrong")]).toEqual([
    2,
    true,
    false,
  ]);
});

test.each(["sdk", "docs"])(
  "%s --check exits 1 when the file is missing or stale, and writes nothing",
  async (command) => {
    const out = `out/${command}.txt`;
    const check = async () => (await prepkit(command, "api.json", "--out", out, "--check")).code;
    expect(await check()).toBe(1);
    await prepkit(command, "api.json", "--out", out);
    write(out, read(out).replaceAll("\n", "\r\n"));
    expect(await check()).toBe(0);
    write(out, "stale");
    expect([await check(), read(out)]).toEqual([1, "stale"]);
  },
);

test("sdk --watch follows an imported file, and outlives a broken edit", async () => {
  const original = read("lib/app.ts");
  const watcher = start(
    process.execPath,
    [bin, "sdk", "app.ts", "--out", "watched.ts", "--watch"],
    { cwd, env },
  );
  await watcher.printed(/Wrote/);
  write("lib/app.ts", "const = ;");
  await watcher.printed(/Cannot use app.ts/);
  write("lib/app.ts", original.replace("/open", "/renamed"));
  await until(() => read("watched.ts").includes("renamed: {"));
  await watcher.stop();
  write("lib/app.ts", original);
  expect(read("watched.ts")).not.toContain("open: {");
});

test.each(["commonjs", "module"])(
  "sdk --watch follows a workspace package of type %s, also one that is broken at first",
  async (type) => {
    const workspace = scratch({
      "api/package.json": JSON.stringify({ type }),
      "api/app.ts": `${imports} import { path } from "paths";
        export const app = express().get(path, prepare({ hasAccess: anybody }, () => 1));`,
      "api/node_modules/.keep": "",
      "paths/package.json": JSON.stringify({ type, main: "index.ts" }),
      "paths/index.ts": 'export { path } from "./path.js";',
      "paths/path.ts": "const = ;",
    });
    symlinkSync(join(workspace, "paths"), join(workspace, "api/node_modules/paths"));
    const watcher = start(process.execPath, [bin, "sdk", "app.ts", "--out", "sdk.ts", "--watch"], {
      cwd: join(workspace, "api"),
      env,
    });
    await watcher.printed(/Cannot use app.ts/);
    const sdk = join(workspace, "api/sdk.ts");
    for (const [file, name] of [
      ["path.ts", "first"],
      ["path.ts", "second"],
      ["index.ts", "third"],
    ]) {
      writeFileSync(join(workspace, "paths", file), `export const path = "/${name}";`);
      await until(() => existsSync(sdk) && readFileSync(sdk, "utf8").includes(`${name}: {`));
    }
    await watcher.stop();
    expect(readFileSync(sdk, "utf8")).not.toContain("second");
  },
);

test("diff exits 1 only on a break", async () => {
  const api = JSON.parse(saved);
  write("fewer.json", JSON.stringify({ ...api, routes: api.routes.slice(1) }));
  expect(await prepkit("diff", "api.json", "app.cjs")).toMatchObject({
    code: 0,
    stdout: "No changes.\n",
  });
  expect(await prepkit("diff", "fewer.json", "api.json")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("the route is new"),
  });
  expect(await prepkit("diff", "api.json", "fewer.json")).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("BREAKING  GET /open  the route is gone"),
  });
});

test("diff prints JSON, and accepts the changes that it has printed in either format", async () => {
  const api = JSON.parse(saved);
  write("fewer.json", JSON.stringify({ ...api, routes: api.routes.slice(1) }));
  const diff = (...args) => prepkit("diff", "api.json", "fewer.json", ...args);
  const [json, text] = [await diff("--format", "json"), await diff()];
  const gone = {
    route: "GET /open",
    text: "the route is gone",
    isBreaking: true,
  };
  expect([json.code, JSON.parse(json.stdout)]).toEqual([1, [gone]]);
  for (const accepted of [
    json.stdout,
    text.stdout,
    "\ufeff# Unused\r\nGET /open the route is gone\r\n",
  ]) {
    write("accepted", accepted);
    expect(await diff("--accept", "accepted")).toEqual({
      code: 0,
      stdout: expect.stringContaining("accepted  GET /open"),
      stderr: "",
    });
  }
  write("accepted", "GET /other  the route is gone");
  expect(await diff("--accept", "accepted")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("GET /other"),
  });
  expect(await diff("--accept", "missing")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("missing cannot be read"),
  });
});

test("mock serves on loopback, and says when its port is taken", async () => {
  const [url] = await start(process.execPath, [bin, "mock", "api.json", "--port", "0"], {
    cwd,
  }).printed(/http:\/\/127\.0\.0\.1:\d+/);
  expect(Number.isInteger(await (await fetch(`${url}/open`)).json())).toBe(true);
  expect(await prepkit("mock", "api.json", "--port", env.TAKEN_PORT)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("choose another with --port"),
  });
});

test("--help and --version", async () => {
  expect(await prepkit("--help")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("diff <old> <new>"),
  });
  expect((await prepkit("--version")).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});

test.each([
  ["routes nope.ts", "nope.ts does not exist"],
  ["routes lib", "lib is a folder"],
  ["routes factory.mjs", "Name one with --export. Its exports are: build"],
  ["routes app.mjs --export nope", 'no export "nope"'],
  ["routes throws.ts", "DATABASE_URL is not set"],
  ["routes exits.cjs", "with code 3"],
  ["routes broken.ts", "Cannot use broken.ts"],
  ["routes empty.json", "it is empty"],
  ["routes other.json", "is not an API description"],
  ["routes openapi.json", "is an OpenAPI file"],
  ["routes future.json", "Upgrade prepkit"],
  ["docs api.json --format pdf", "--format must be one of"],
  ["docs api.json --out api.json", "would overwrite"],
  ["sdk api.json --out app.ts", "app.ts was not generated by prepkit"],
  ["sdk api.json --out sdk.js", "Name it sdk.ts"],
  ["sdk api.json --check", "--check needs --out"],
  ["sdk api.json --port 1", "has no option --port"],
  ["sdk api.json --nope", "Unknown option"],
  ["diff api.json", "prepkit diff <old> <new>"],
  ["publish api.json", 'no command "publish"'],
])("%s is explained in one line", async (line, text) => {
  const { code, stdout, stderr } = await prepkit(...line.split(" "));
  expect([code, stdout, stderr.trimEnd().split("\n")]).toEqual([
    2,
    "",
    [expect.stringContaining(text)],
  ]);
});

(existsSync("/dev/full") ? test : test.skip)(
  "output that cannot be written is an error",
  async () => {
    const { code, stderr } = await run(
      "sh",
      ["-c", '"$0" "$1" sdk api.json >/dev/full', process.execPath, bin],
      { cwd },
    );
    expect([code, stderr]).toEqual([2, expect.stringContaining("Cannot write the output")]);
  },
);
