import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { describeInBrowser, openPage } from "../test-support/browser";
import { start, succeed } from "../test-support/processes";
import { root, scratch, typeErrors } from "../test-support/typescript";

const node = (source, flags = []) =>
  succeed(process.execPath, [...flags, "main.mjs"], { cwd: scratch({ "main.mjs": source }) });

const twoCopies = `
import { createRequire } from "node:module";
import express from "express";
import * as esmPrep from "@prepkit/prep";
import * as esmTypes from "@prepkit/types";
const require = createRequire(import.meta.url);
const [cjsPrep, cjsTypes] = [require("@prepkit/prep"), require("@prepkit/types")];

const item = esmTypes.obj({ n: cjsTypes.int().max(5) });
const app = express().post("/", esmPrep.prepare(
  { hasAccess: cjsPrep.or(({ body }) => body.n > 0 || new cjsPrep.HttpError(402, "Pay")), receives: { body: item }, returns: [cjsPrep.httpCodeSchema(201, item)] },
  ({ body }) => new cjsPrep.HttpCode(201, { ...body, hash: "secret" }),
));
const server = cjsPrep.createServer(app).listen(0, "127.0.0.1", async () => {
  const seen = [esmPrep.prepare !== cjsPrep.prepare, cjsPrep.getApi(app).routes.length, new cjsTypes.ValidationError("x") instanceof esmTypes.ValidationError];
  for (const n of [1, 0, 9]) {
    const response = await fetch("http://127.0.0.1:" + server.address().port, { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify({ n }) });
    const { error, ...rest } = await response.json();
    seen.push([response.status, error ?? rest]);
  }
  console.log(JSON.stringify(seen));
  server.close();
});`;

const expected = [true, 1, true, [201, { n: 1 }], [402, "Pay"], [400, "Fieldmissmatch"]];

test("the ESM and the CommonJS copy work together", async () => {
  expect(JSON.parse(await node(twoCopies))).toEqual(expected);
});

test("where code generation is forbidden, schemas are interpreted", async () => {
  const source = `
    import { array, int, obj } from "@prepkit/types";
    import { encoderOf, nodeOf } from "@prepkit/types/internal";
    const schema = array(obj({ a: int().default(1) }));
    console.log(JSON.stringify([schema.parse([{ b: 1 }]), schema.is([1]), schema.safeParse([{ a: "" }]).issues[0].path, encoderOf(nodeOf(schema))([{ a: 2, b: 1 }], 0)]));`;
  expect(JSON.parse(await node(source, ["--disallow-code-generation-from-strings"]))).toEqual([
    [{ a: 1 }],
    false,
    [0, "a"],
    '[{"a":2}]',
  ]);
});

test("a library can export schemas, rules and endpoints with declarations on", () => {
  const folder = scratch({
    "main.ts": `
      import { accessFn, createPrepare, httpCodeSchema, httpErrorSchema, jwtAnd, or, useChecks, validJwt } from "@prepkit/prep";
      import { array, date, int, obj, oneOf, tuple } from "@prepkit/types";
      export const user = obj({ id: int(), at: date().optional() });
      export const schemas = [array(user), user.partial(), user.pick(["id"]).extend({ a: oneOf(user, tuple(user)) }), user.transform((one) => one)] as const;
      export const responses = [httpErrorSchema(404, "No"), httpCodeSchema(201, user)];
      export const loggedIn = jwtAnd("key", { claims: user });
      export const rules = [or(validJwt("key"), accessFn({ fn: ({ params }) => params.id === 1 })), loggedIn((_req, token) => token.id > 0)];
      export const prepare = createPrepare({ hasAccess: validJwt("key") });
      export const endpoint = prepare({ returns: [user] }, () => ({ id: 1 }));
      export const checks = useChecks({ endpoint });`,
  });
  expect(typeErrors(folder, ["main.ts"], { types: ["node"] })).toEqual([]);
});

test("an app compiles with the types of Express 4", () => {
  const folder = scratch({
    "main.ts": `
      import { createServer, errorHandler, prepare, serveDocs } from "@prepkit/prep";
      import express, { type ErrorRequestHandler } from "types-express4";
      const app = express().get("/", prepare({ strictAccess: true, hasAccess: (req) => req.ip }, () => 1));
      serveDocs(app);
      const last: ErrorRequestHandler = errorHandler({ logError: (line, req) => [line, req.path] });
      createServer(app.use(errorHandler(), last));`,
  });
  expect(typeErrors(folder, ["main.ts"], { types: ["node"] })).toEqual([]);
});

test("genFile imports the package that it came from", async () => {
  const source = (from) => `
    import { genFile } from ${JSON.stringify(from)};
    console.log(/from (".*")/.exec(genFile([]))[1]);`;
  expect(await node(source("@prepkit/api-client"))).toBe('"@prepkit/api-client"\n');
  expect(await node(source(join(root, "dist/api-client.mjs")))).toBe('"prepkit/api-client"\n');
});

const lazily = `
  import express from "express";
  import * as p from "@prepkit/prep";
  import { file, obj, string } from "@prepkit/types";
  const declare = (options) => p.prepare({ hasAccess: p.anybody, description: "*Text*", ...options }, () => "ok");
  const app = express().post("/json", declare({ receives: { body: string().pattern(/^a+$/) } }));
  app.post("/file", declare({ receives: { body: obj({ file: file() }) } }));
  p.serveDocs(app);
  const server = p.createServer(app).listen(0, "127.0.0.1", async () => {
    const call = async (path, init) => (await fetch("http://127.0.0.1:" + server.address().port + path, init)).status;
    const form = new FormData();
    form.append("file", new Blob(["a"]));
    const seen = [await call("/json", { method: "POST", headers: { "content-type": "application/json" }, body: '"a"' }), loaded()];
    p.validJwt("key");
    seen.push(await call("/file", { method: "POST", body: form }), await call("/docs"), loaded());
    console.log(JSON.stringify(seen));
    server.close();
  });`;

test("libraries load only once they are needed", async () => {
  const names = ["busboy", "jsonwebtoken", "markdown-it", "randexp"];
  const source = `
    import { createRequire } from "node:module";
    const files = () => Object.keys(createRequire(import.meta.url).cache).join();
    const loaded = () => ${JSON.stringify(names)}.filter((name) => files().includes("/node_modules/" + name + "/"));`;
  expect(JSON.parse(await node(source + lazily))).toEqual([200, [], 200, 200, names]);
});

test("importing it loads neither Web Crypto nor fetch's client", async () => {
  const source = `
    await import("express");
    const before = process.moduleLoadList.length;
    await import("@prepkit/prep");
    const isHeavy = (name) => /webcrypto|undici/.test(name);
    const loaded = () => process.moduleLoadList.slice(before).some(isHeavy);
    const first = loaded();
    new Response();
    console.log(JSON.stringify([first, loaded()]));`;
  expect(JSON.parse(await node(source))).toEqual([false, true]);
});

test("a server loads nothing of checkApi, appFetch or the mock", async () => {
  const source = `
    import { createRequire } from "node:module";
    const require = createRequire(import.meta.url);
    const { anybody, appFetch, checkApi, getApi, mockApp, prepare } = require("@prepkit/prep");
    const has = (text) => Object.keys(require.cache).some((file) => /packages.prep/.test(file) && require("fs").readFileSync(file, "utf8").includes(text));
    const loaded = () => ["function shrink", "function roundTrip", "function mockEndpoint"].map(has);
    const before = loaded();
    const app = require("express")().get("/", prepare({ hasAccess: anybody }, () => 1));
    await Promise.all([checkApi(app), appFetch(mockApp(getApi(app)))("/")]);
    console.log(JSON.stringify([before, loaded()]));`;
  expect(JSON.parse(await node(source))).toEqual([Array(3).fill(false), Array(3).fill(true)]);
});

test("a bundle has them all, and needs no node_modules", async () => {
  const cwd = scratch({ "main.mjs": `const loaded = () => 0;${lazily}` });
  const options = { bundle: true, platform: "node", tsconfigRaw: {}, write: false };
  const [{ text }] = buildSync({
    ...options,
    absWorkingDir: cwd,
    entryPoints: ["main.mjs"],
  }).outputFiles;
  const outside = mkdtempSync(join(tmpdir(), "prepkit-bundle-"));
  writeFileSync(join(outside, "out.cjs"), text);
  const printed = await succeed(process.execPath, ["out.cjs"], {
    cwd: outside,
    env: { NODE_PATH: "" },
  });
  rmSync(outside, { recursive: true });
  expect(JSON.parse(printed)).toEqual([200, 0, 200, 200, 0]);
});

describeInBrowser("a server that esbuild has minified with keepNames", () => {
  test("serves a docs page whose script runs", async () => {
    const cwd = scratch({
      "main.mjs": `
        import express from "express";
        import { anybody, prepare, serveDocs } from "@prepkit/prep";
        const app = express().get("/one", prepare({ hasAccess: anybody }, () => "sent"));
        serveDocs(app);
        const server = app.listen(0, "127.0.0.1", () => console.log("http://127.0.0.1:" + server.address().port));`,
    });
    const options = { bundle: true, minify: true, keepNames: true, platform: "node" };
    // Without this, the repository's tsconfig.json would lead to the sources.
    buildSync({
      ...options,
      tsconfigRaw: {},
      absWorkingDir: cwd,
      entryPoints: ["main.mjs"],
      outfile: "out.cjs",
    });
    const [url] = await start(process.execPath, ["out.cjs"], { cwd }).printed(/http\S+/);
    const page = await openPage(`${url}/docs`);
    await page.locator(".try summary").click();
    await page.getByRole("button", { name: "Send" }).click();
    await page.locator(".try pre", { hasText: "sent" }).waitFor();
    expect(page.seen.errors).toEqual([]);
  });
});

describe("the quickstart", () => {
  const cwd = join(root, "examples/quickstart");
  const tsNode = join(cwd, "node_modules/ts-node/dist/bin.js");

  test("serves on PORT, and its curl line works", async () => {
    const [, url] = await start(process.execPath, [tsNode, "serve.ts"], {
      cwd,
      env: { PORT: "0" },
    }).printed(/curl (http:\/\/127\.0\.0\.1:\S+)/);
    expect(await (await fetch(url)).json()).toEqual({ id: 1, name: "demo", role: "member" });
  });

  test("writes its docs and an SDK that compiles", async () => {
    const folder = scratch();
    await succeed(process.execPath, [tsNode, "generate.ts", folder], { cwd });
    expect(readFileSync(join(folder, "api.html"), "utf8")).toContain("Rename a user");
    expect(typeErrors(folder, ["sdk.ts"])).toEqual([]);
  });
});
