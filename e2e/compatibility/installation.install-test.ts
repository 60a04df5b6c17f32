import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { deadLinks, pagesIn } from "../../test-support/manual";
import { start, succeed } from "../../test-support/processes";
import { root } from "../../test-support/typescript";

// Nearly all of the time is the registry's. What one installation has fetched, the next need not ask for again.
jest.setTimeout(1_200_000);
process.env.npm_config_prefer_offline = "true";

const PACKAGES = ["types", "prep", "api-client"];
/** The first is the oldest that the manual promises. */
const COMPILERS = { ts54: "5.4", ts5: "5.9", ts6: "6", ts7: "7" };
const outside = mkdtempSync(join(tmpdir(), "prepkit-install-"));
const rootTarball = join(mkdtempSync(join(outside, "root-")), "prepkit.tgz");
const manifestOf = (folder) => JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
const tarballs = () =>
  readdirSync(outside)
    .filter((name) => name.endsWith(".tgz"))
    .map((name) => join(outside, name));

beforeAll(async () => {
  for (const name of PACKAGES)
    await succeed(
      "npm",
      [
        "run",
        "-s",
        "pnpm",
        "--",
        "--dir",
        `packages/${name}`,
        "pack",
        "--pack-destination",
        outside,
      ],
      { cwd: root },
    );
  const pack = ["pack", "--config.ignore-scripts=true", "--out", rootTarball];
  await succeed("npm", ["run", "-s", "pnpm", "--", ...pack], { cwd: root });
});
afterAll(() => rmSync(outside, { recursive: true }));

// The README's app, on a free port.
const readmeApp = /```ts\n(\/\/ app\.ts[^]*?)```/
  .exec(readFileSync(join(root, "README.md"), "utf8"))[1]
  .replace(
    "createServer(app).listen(3000)",
    'export const server = createServer(app).listen(0, "127.0.0.1")',
  );
const subpaths = Object.keys(manifestOf(".").exports)
  .filter((key) => key !== "./package.json")
  .map((key) => key.slice(2));

const main = `
import type { AddressInfo } from "node:net";
import { createClient } from "prepkit/api-client";
import { server } from "./app.js";
import { createApi } from "./sdk.js";
${subpaths.map((subpath, index) => `import * as entry${index} from "prepkit/${subpath}";`).join("\n")}

server.on("listening", async () => {
  const api = createApi(createClient({ baseUrl: "http://127.0.0.1:" + (server.address() as AddressInfo).port }));
  const seen: unknown[] = [await api.user.byUserId.get({ params: { userId: 1 } })];
  await api.user.byUserId.get({ params: { userId: 2 } }).on404UserNotFound((body) => {
    // @ts-expect-error the body is typed
    body.nope;
    seen.push(body.error satisfies "User not found");
  }).catch((reason) => seen.push(reason));
  seen.push([${subpaths.map((_, index) => `entry${index}`)}].every((entry) => Object.keys(entry).length > 0));
  seen.push(entry${subpaths.indexOf("types/sanitize")}.safeHtml()("<b onclick=x>"), entry${subpaths.indexOf("types/formats")}.languageCode({ standard: "iso-639-2" }).is("deu"));
  console.log(JSON.stringify(seen));
  server.close();
});`;

describe.each([
  ["the three tarballs", "@prepkit/", tarballs],
  ["the git URL", "prepkit/", () => [`git+file://${root}`]],
])("%s", (_name, prefix, sources) => {
  const cwd = mkdtempSync(join(outside, "project-"));
  const write = (name, content) =>
    writeFileSync(join(cwd, name), typeof content === "string" ? content : JSON.stringify(content));

  beforeAll(async () => {
    write("package.json", {});
    const compilers = Object.entries(COMPILERS).map(
      ([alias, version]) => `${alias}@npm:typescript@${version}`,
    );
    await succeed(
      "npm",
      [
        "install",
        "express",
        "kysely@0.28",
        "@modelcontextprotocol/server",
        "@types/node@20",
        ...compilers,
        ...sources(),
      ],
      { cwd },
    );
    for (const [name, source] of Object.entries({ "app.ts": readmeApp, "main.ts": main }))
      write(name, source.replaceAll('"prepkit/', `"${prefix}`));
  });

  test("has the manual, with no dead link", () => {
    const names = prefix === "prepkit/" ? ["prepkit"] : PACKAGES.map((name) => prefix + name);
    const folders = names.map((name) => join(cwd, "node_modules", name));
    expect(folders.flatMap(pagesIn).map(({ name }) => name)).toContain("docs/recipes/feeds.md");
    expect(folders.flatMap((folder) => deadLinks(folder, pagesIn(folder)))).toEqual([]);
  });

  test.each(["module", "commonjs"])(
    "does the main job as a %s project, under each compiler",
    async (type) => {
      write("package.json", { type });
      rmSync(join(cwd, "sdk.ts"), { force: true });
      await succeed(join(cwd, "node_modules/.bin/prepkit"), ["sdk", "app.ts", "--out", "sdk.ts"], {
        cwd,
      });
      for (const compiler of Object.keys(COMPILERS)) {
        for (const [module, moduleResolution] of [
          // TypeScript 6 deprecates this one.
          ...(compiler.startsWith("ts5") ? [["commonjs", "node"]] : []),
          ["preserve", "bundler"],
          ["node16", "node16"],
        ]) {
          const compilerOptions = {
            module,
            moduleResolution,
            strict: true,
            esModuleInterop: true,
            target: "es2022",
            types: ["node"],
            // The libraries' own types are checked once for each compiler.
            skipLibCheck: module !== "node16",
            outDir: "out",
            rootDir: ".",
          };
          write("tsconfig.json", { compilerOptions, files: ["main.ts"] });
          await succeed(process.execPath, [`node_modules/${compiler}/bin/tsc`, "-p", "."], { cwd });
        }
      }
      expect(JSON.parse(await succeed(process.execPath, ["out/main.js"], { cwd }))).toEqual([
        { id: 1, name: "Ada" },
        "User not found",
        false,
        true,
        "<b>",
        true,
      ]);
      expect(
        await succeed(join(cwd, "node_modules/.bin/prepkit"), ["routes", "out/app.js"], { cwd }),
      ).toContain("/v/1/user/:userId");
    },
  );
});

test.each([
  ["the three tarballs", "module", tarballs],
  ["the root package", "commonjs", () => [rootTarball]],
])(
  "from %s, init makes a %s app that passes its tests and starts",
  async (_name, type, sources) => {
    const cwd = mkdtempSync(join(outside, "init-"));
    const npm = (...args) => succeed("npm", args, { cwd });
    await npm("init", "--yes");
    await npm("pkg", "set", `type=${type}`);
    await npm("install", ...sources());
    await npm("exec", "--", "prepkit", "init");
    await npm("install");
    mkdirSync(join(cwd, "src/deep/er"), { recursive: true });
    writeFileSync(
      join(cwd, "src/deep/er/more.test.ts"),
      'import { test } from "node:test"; test("is found", () => {});',
    );
    expect(await npm("test")).toMatch(/pass 3\n.*fail 0/);
    // The port comes from .env, and production refuses to start without the key there.
    writeFileSync(join(cwd, ".env"), "PORT=0\nJWT_KEY=a key for this test");
    const direct = start("npm", ["start"], { cwd, env: { NODE_ENV: "production" } });
    await direct.printed(/localhost:(?!3000\/)\d+/);
    expect((await direct.stop("SIGTERM")).code).toBe(0);
    // As Ctrl-C does, this ends the whole group.
    const server = start("npm", ["run", "dev"], { cwd, detached: true });
    try {
      const [, port] = await server.printed(/localhost:(\d+)\/docs/);
      const status = async (path) => (await fetch(`http://127.0.0.1:${port}${path}`)).status;
      expect([await status("/docs"), await status("/v/1/note")]).toEqual([200, 401]);
    } finally {
      process.kill(-server.child.pid);
    }
  },
);

test("an older project: its router is cured as the README says, and its own types of Express are ours", async () => {
  const cwd = mkdtempSync(join(outside, "older-"));
  const npm = (...args) => succeed("npm", args, { cwd });
  writeFileSync(join(cwd, "package.json"), "{}");
  await npm("install", "express@5.1", "router@2.2", "@types/express@4", "typescript@6");
  await npm("uninstall", "router");
  await npm("install", ...tarballs());
  writeFileSync(
    join(cwd, "app.ts"),
    `import express, { type Request } from "express";
    import { anybody, createServer, errorHandler, prepare } from "@prepkit/prep";
    export const app = express().use("/v1", express.Router().get("/a", prepare({ hasAccess: anybody }, () => 1)));
    createServer(app.use(errorHandler({ mapError: (_error, req: Request) => void req })));`,
  );
  await npm("exec", "--", "tsc", "--noEmit", "--strict", "--module", "node16", "app.ts");
  const routes = () => npm("exec", "--", "prepkit", "routes", "app.ts");
  await expect(routes()).rejects.toThrow("npm update router");
  expect(readFileSync(join(root, "README.md"), "utf8")).toContain("`npm update router`");
  await npm("update", "router");
  expect(await routes()).toContain("/v1/a");
});

/** Built with this checkout's tools. From its git URL, npm would first fetch all of that release's test tools. */
async function packFirstRelease() {
  const cwd = mkdtempSync(join(outside, "first-"));
  await succeed("git", ["archive", "--output", join(cwd, "source.tar"), "21937d0"], { cwd: root });
  await succeed("tar", ["-xf", "source.tar"], { cwd });
  symlinkSync(join(root, "node_modules"), join(cwd, "node_modules"));
  await succeed("npm", ["pack"], { cwd });
  return join(cwd, "prepkit-1.0.0.tgz");
}

test("a copy of the first release works beside this one, or is refused where it would be unsafe", async () => {
  const cwd = mkdtempSync(join(outside, "copies-"));
  writeFileSync(join(cwd, "package.json"), "{}");
  await succeed("npm", ["install", "express", await packFirstRelease(), ...tarballs()], { cwd });
  const source = `
    const [first, now] = [require("prepkit/prep"), require("@prepkit/prep")];
    const app = require("express")()
      .get("/a", first.prepare({ hasAccess: now.or(() => false, now.and(() => {})) }, () => 1))
      .get("/b", now.prepare({ hasAccess: first.or(() => true) }, () => 2));
    const seen = [first, now].map(({ getApi }) => getApi(app).routes.length);
    try {
      now.prepare({ strictAccess: true, hasAccess: now.and(first.or((req) => req.user)) }, () => 3);
    } catch (error) {
      seen.push(/Upgrade that copy/.test(error.message));
    }
    const server = app.listen(0, "127.0.0.1", async () => {
      for (const path of ["/a", "/b"]) seen.push(await (await fetch("http://127.0.0.1:" + server.address().port + path)).json());
      console.log(JSON.stringify(seen));
      server.close();
    });`;
  expect(JSON.parse(await succeed(process.execPath, ["-e", source], { cwd }))).toEqual([
    2,
    2,
    true,
    1,
    2,
  ]);
});

test("publint and are-the-types-wrong are clean", async () => {
  const all = [...tarballs(), rootTarball];
  expect(all).toHaveLength(4);
  for (const tarball of all) {
    expect(
      await succeed(join(root, "e2e/node_modules/.bin/publint"), ["--strict", tarball]),
    ).toContain("All good");
    await succeed(join(root, "e2e/node_modules/.bin/attw"), [tarball, "--no-definitely-typed"]);
  }
});

test("the root package has the dependencies of all three", () => {
  const wanted = PACKAGES.flatMap((name) =>
    Object.entries(manifestOf(`packages/${name}`).dependencies),
  ).filter(([name]) => !name.startsWith("@prepkit/"));
  expect(manifestOf(".").dependencies).toEqual(Object.fromEntries(wanted));
});

test("a production install adds under 10 MB to Express, and runs no script", async () => {
  const cwd = mkdtempSync(join(outside, "size-"));
  const sizeAfter = async (source) => {
    await succeed("npm", ["install", source], { cwd });
    const files = readdirSync(join(cwd, "node_modules"), { recursive: true, withFileTypes: true });
    return files
      .filter((one) => one.isFile())
      .reduce((sum, { parentPath, name }) => sum + statSync(join(parentPath, name)).size, 0);
  };
  writeFileSync(join(cwd, "package.json"), "{}");
  const [before, after] = [await sizeAfter("express"), await sizeAfter(rootTarball)];
  expect(after - before).toBeLessThan(10e6);
  expect(readFileSync(join(cwd, "package-lock.json"), "utf8")).not.toMatch(
    /hasInstallScript|node_modules\/@modelcontextprotocol/,
  );
});
