import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { succeed } from "../../test-support/processes";
import { node } from "../../test-support/programs";
import { scratch } from "../../test-support/typescript";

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
    const loaded = () => ${JSON.stringify(names)}.filter((name) => new RegExp("/" + name + "[/.]").test(files()));`;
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

test("a server loads nothing of checkApi, appFetch, the mock or MCP", async () => {
  const source = `
    import { createRequire } from "node:module";
    const require = createRequire(import.meta.url);
    const { anybody, appFetch, checkApi, getApi, mockApp, prepare } = require("@prepkit/prep");
    const has = (text) => Object.keys(require.cache).some((file) => /packages.prep/.test(file) && require("fs").readFileSync(file, "utf8").includes(text));
    const loaded = () => ["function shrink", "function roundTrip", "function mockEndpoint"].map(has);
    if (has("function callTool") || Object.keys(require.cache).join().includes("modelcontextprotocol")) process.exit(1);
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
