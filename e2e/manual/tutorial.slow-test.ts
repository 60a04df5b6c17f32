// Follows docs/tutorial.md: saves its files, restarts its server, and runs its commands.
import { appendFileSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { once } from "node:events";
import { join } from "node:path";
import { run, start } from "../../test-support/processes";
import { root, scratch } from "../../test-support/typescript";

const PROGRAMS = {
  prepkit: "bin/prepkit.mjs",
  tsc: "node_modules/typescript/bin/tsc",
  tsx: "node_modules/tsx/dist/cli.mjs",
};

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** In a shown answer, "…" stands for any text. All else is exact. */
const patternOf = (shown) =>
  new RegExp(`^${shown.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replaceAll("…", "[^]*")}$`);

/** Runs a block's commands in one shell, and gives what each printed beside what the page shows. */
async function runBlock(block, cwd) {
  const steps = [...block.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)];
  const script = steps.map(([, command]) => `{ ${command}; } 2>&1; printf '\\0'`).join("\n");
  const { stdout } = await run(
    "bash",
    [
      "-c",
      script
        .replaceAll("curl ", "curl --silent --noproxy '*' ")
        .replace(/npx (\w+)/g, (_, name) => `node "${join(root, PROGRAMS[name])}"`),
    ],
    { cwd },
  );
  const printed = stdout.split("\0");
  return steps.map(([, command, shown], at) => ({ command, shown, printed: printed[at] }));
}

test("each command of the tutorial prints what it shows", async () => {
  const port = await freePort();
  const page = readFileSync(join(root, "docs/tutorial.md"), "utf8")
    .replaceAll("localhost:3000", `localhost:${port}`)
    .replace("listen(3000,", `listen(${port}, "127.0.0.1",`);
  const cwd = scratch({ "package.json": '{ "type": "module" }' });
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(root, join(cwd, "node_modules/prepkit"));
  const results = [];
  let server;
  for (const [, language, block] of page.matchAll(/^```(ts|json|console)\n([^]*?)^```/gm)) {
    if (language === "json") writeFileSync(join(cwd, "tsconfig.json"), block);
    if (language === "ts") {
      const [, name, isContinued] = /^\/\/ (\S+\.ts)(, continued)?\n/.exec(block);
      (isContinued ? appendFileSync : writeFileSync)(join(cwd, name), block);
      if (name === "app.ts") server = void (await server?.stop());
    }
    if (language !== "console") continue;
    server ??= start(process.execPath, ["--import", "tsx", "server.ts"], { cwd });
    await server.printed(/Listening/);
    results.push(...(await runBlock(block, cwd)));
  }
  expect(results.length).toBeGreaterThan(15);
  expect(
    results.filter(({ shown, printed }) => {
      const answer = printed.replaceAll(`localhost:3000`, `localhost:${port}`);
      return !patternOf(shown.trimEnd()).test(answer.trimEnd());
    }),
  ).toEqual([]);
}, 180_000);
