import { join } from "node:path";
import { run } from "../../test-support/processes";
import { root, scratch } from "../../test-support/typescript";

const appWith = (routes) => `
  import express from "express";
  import { anybody, bearerAuth, prepare } from "@prepkit/prep";
  const open = (handler) => prepare({ hasAccess: anybody }, handler);
  export const app = express().get("/open", open(() => 1))${routes};`;

const cwd = scratch({
  "app.mjs": appWith(`
    .get("/own/:id", prepare({ hasAccess: bearerAuth((token, req) => token === "t0ken" && req.params.id === "7001") }, () => 1))
    .post("/write", open(() => { throw new Error("Planted"); }))`),
  "boards.ts": `import { boardsApp } from ${JSON.stringify(join(root, "e2e/check-api/boards"))};
    export const app = boardsApp("reads any");`,
  "exits.mjs": appWith('.get("/bye", open(() => process.exit(3)))'),
  "stray.mjs": appWith('.get("/stray", open(() => void Promise.reject(new Error("Lost"))))'),
  "loops.mjs": appWith('.get("/loop", open(() => { for (;;); }))'),
});
const check = (args, env) =>
  run(process.execPath, [join(root, "packages/prep/bin/prepkit.mjs"), "check", ...args], {
    cwd,
    env,
  });

test("it sends only GET and HEAD, shows its progress, and prints who got in", async () => {
  const { code, stdout, stderr } = await check(["app.mjs", "--value", "id=7001"], {
    PREPKIT_AUTHORIZATION: "Bearer t0ken",
  });
  expect([code, stderr]).toEqual([0, "[1/2] GET /open\n[2/2] GET /own/:id\n"]);
  expect(stdout).toMatch(/GET \/own\/:id +no +yes\n\nNo faults. Only GET and HEAD/);
});

test.each([
  [
    ["app.mjs", "--write", "--seed", "9"],
    /seed 9[^]*POST \/write, as anonymous[^]*Planted[^]*curl -X POST/,
  ],
  [["exits.mjs"], /GET \/bye[^]*ended the process, with code 3/],
  [["stray.mjs"], /GET \/stray[^]*nothing caught[^]*Lost/],
  [["loops.mjs", "--timeout", "500"], /GET \/loop[^]*blocked the process/],
])("a finding is exit 1: %s", async (args, printed) => {
  expect(await check(args)).toMatchObject({ code: 1, stdout: expect.stringMatching(printed) });
});

test.each([
  [["http://127.0.0.1:1/docs"], "not a URL"],
  [["app.mjs", "--skip", "GET /nope"], 'no route "GET /nope"'],
  [["app.mjs", "--stateful"], "needs --write"],
  [["app.mjs", "--write", "--isolation"], "needs two callers"],
  [["app.mjs", "--header", "secret"], 'Write --header "Name: value"'],
])("a mistake is exit 2: %s", async (args, printed) => {
  expect(await check(args)).toMatchObject({ code: 2, stderr: expect.stringContaining(printed) });
});

test("it prints the routes that never succeeded, and takes --stateful and --isolation", async () => {
  const args = ["boards.ts", "--write", "--runs", "2", "--header", "X-User: ada"];
  expect((await check(args)).stdout).toContain("Never succeeded: GET /boards/:boardId,");
  args.push("--stateful", "--isolation", "--as", "bob=X-User: bob");
  expect(await check(args)).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(
      /as bob\n.*made with POST \/boards\.\n {2}curl.*\n {2}curl.*\$BOB_X_USER/,
    ),
  });
  expect(await check([...args, "--except", "GET /boards/:boardId"])).toMatchObject({
    code: 0,
    stdout: expect.not.stringContaining("Never"),
  });
});
