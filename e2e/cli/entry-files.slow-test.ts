import { join } from "node:path";
import { run } from "../../test-support/processes";
import { root, scratch } from "../../test-support/typescript";

const bin = join(root, "packages/prep/bin/prepkit.mjs");
const HEAD = `import express from "express"; import http from "node:http";
import { anybody, createPrepare, createServer, httpErrorSchema, prepare } from "@prepkit/prep";
const app = express(); const add = () => app.get("/ping", prepare({ hasAccess: anybody }, () => 1));
`;

const LISTENING = {
  "app.listen": "add(); app.listen(3000);",
  createServer: "createServer(app).listen(3000); add();",
  "after a wait":
    "new Promise((done) => setTimeout(done, 300)).then(() => { add(); app.listen(3000); });",
  "behind another listener": `add(); const server = http.createServer(app);
    server.removeAllListeners("request").on("request", (req, res) => app(req, res)).listen(3000);`,
  "after an app for metrics": "express().listen(9100); setTimeout(() => add().listen(3000), 100);",
};

const FAILING = {
  "an exit": [
    'console.error("Cannot reach postgres://app:hunter2@db/app");\nprocess.exit(1);',
    /ended the process while loading, with code 1, at app.ts:5\. It last printed: Cannot reach postgres:\/\/app:\[redacted]@db/,
  ],
  "a later exit": [
    'setTimeout(() => { console.log("Set JWT_SECRET"); process.exit(); }, 50);',
    /with code 0.*Set JWT_SECRET/,
  ],
  "a signal": ['process.kill(process.pid, "SIGKILL");', /while loading, by SIGKILL/],
  "no listen": [
    'Promise.reject(new Error("No database")).then(() => app.listen(1));',
    /calls no listen.*No database \(at app.ts:4\)/,
  ],
  "an untitled route": [
    "\nprepare({ hasAccess: anybody, returns: 1 }, () => 1);",
    /prepare\(at app.ts:5\): returns must be a list[^(]*$/,
  ],
  "a helper around prepare": [
    "const route = (options) => createPrepare({})(options, () => 1);\nroute({});",
    /prepare\(at app.ts:4, from app.ts:5\): hasAccess is required/,
  ],
  "a wrong part of a declaration": [
    '\n\nhttpErrorSchema(200, "Fine");',
    /first argument\. \(at app.ts:6\)/,
  ],
  "an endpoint with no path": [
    "app.use(prepare({ hasAccess: anybody }, () => 1)).listen(1);",
    /The endpoint at app.ts:4.* was added with use/,
  ],
};

const routesOf = (source) =>
  run(process.execPath, [bin, "routes", "app.ts"], {
    cwd: scratch({ "package.json": "{}", "tsconfig.json": "{}", "app.ts": HEAD + source }),
  });

test.each(Object.keys(LISTENING))("an entry file that only listens is read: %s", async (name) => {
  expect(await routesOf(LISTENING[name])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("/ping"),
  });
});

test("a script with no extension is read, and its app is preferred to a router that it exports", async () => {
  const www = `#!/usr/bin/env node
    const express = require("express"), { anybody, prepare } = require("@prepkit/prep");
    exports.router = express.Router().get("/ping", prepare({ hasAccess: anybody }, () => 1));
    if (!process.env.ALONE) express().use("/v1", exports.router).listen(3000);`;
  const cwd = scratch({ "package.json": "{}", "tsconfig.json": "{}", www });
  for (const [env, route] of [
    [{}, "GET /v1/ping"],
    [{ ALONE: "1" }, "GET /ping"],
  ])
    expect(await run(process.execPath, [bin, "check", "www"], { cwd, env })).toMatchObject({
      code: 0,
      stdout: expect.stringContaining(route),
    });
});

test.each(Object.keys(FAILING))("the error names the cause and the place: %s", async (name) => {
  const [source, message] = FAILING[name];
  expect(await routesOf(source)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
});
