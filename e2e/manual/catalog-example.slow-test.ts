import { join } from "node:path";
import jwt from "jsonwebtoken";
import { sql } from "kysely";
import { describeInBrowser, openPage } from "../../test-support/browser";
import { describeOnPostgres, openPostgres } from "../../test-support/databases";
import { run, start, succeed } from "../../test-support/processes";
import { send, until } from "../../test-support/servers";
import { root, scratch } from "../../test-support/typescript";

const cwd = join(root, "examples/catalog");
const main = [join(cwd, "node_modules/ts-node/dist/bin.js"), "--transpile-only", "server/main.ts"];

async function launch(env) {
  const server = start(process.execPath, main, {
    cwd,
    env: { PORT: "0", DATABASE_URL: undefined, ...env },
  });
  const [, url] = await server.printed(/Serving (http:[^,]+),[^]*Try: curl/);
  const [, password, key] =
    /password (\S+)\nThe demo JWT key is (\S+)/.exec(server.output.stdout) ?? [];
  return Object.assign(server, { url, password, key });
}

const asAdmin = (key) => ({
  authorization: `Bearer ${jwt.sign({ userId: 1, role: "admin" }, key)}`,
});

test("the committed SDK is not stale", async () => {
  expect((await run("npm", ["run", "-s", "sdk", "--", "--check"], { cwd })).stderr).toBe(
    "web/sdk.generated.ts is up to date.\n",
  );
});

test("data and the login survive a restart, and a second process is kept out of the folder", async () => {
  const env = { DATA_DIR: scratch() };
  const first = await launch(env);
  await send(first.url, "/v/1/tag", { json: { name: "kept" }, headers: asAdmin(first.key) });
  expect(await run(process.execPath, main, { cwd, env })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("is in use by process"),
  });
  expect((await first.stop()).code).toBe(0);
  const second = await launch(env);
  const { token } = (
    await send(second.url, "/v/1/login", {
      json: { email: "editor@example.com", password: first.password },
    })
  ).body;
  expect([
    second.password,
    (await send(second.url, "/v/1/tag", { headers: { authorization: `Bearer ${token}` } })).body
      .data[0].name,
  ]).toEqual([undefined, "kept"]);
  await second.stop();
}, 120_000);

describeInBrowser("the front end", () => {
  test("logs in, shows field errors, renews an expired token unseen, and logs out", async () => {
    await succeed(process.execPath, ["node_modules/vite/bin/vite.js", "build", "web"], { cwd });
    const server = await launch({ DATA_DIR: scratch() });
    const page = await openPage(server.url);
    const submit = async (button, fields) => {
      for (const [name, text] of Object.entries(fields)) await page.fill(`[name=${name}]`, text);
      await page.getByRole("button", { name: button }).click();
    };
    const issueAt = (name) => page.locator(`[name=${name}] + .issue`).textContent();

    await submit("Log in", { email: "admin@example.com", password: "wrong" });
    expect(await issueAt("password")).toBe("Wrong email or password");
    // The page is handed a token that has already expired, in place of waiting for one to.
    await page.route("**/v/1/login", async (route) => {
      const response = await route.fetch();
      await route.fulfill({
        response,
        json: {
          ...(await response.json()),
          token: jwt.sign({ userId: 1, role: "admin" }, server.key, { expiresIn: -1 }),
        },
      });
    });
    await submit("Log in", { password: server.password });
    await submit("Subscribe", { recipient: "nope" });
    expect([
      await issueAt("recipient"),
      page.seen.requests.filter((url) => url.endsWith("/token")).length,
    ]).toEqual(["Expected an email address", 2]);
    await submit("Subscribe", { recipient: "a@example.com" });
    await page.getByText("Email to a@example.com").waitFor();

    await submit("Add tag", { name: "x", color: "red" });
    expect([await issueAt("name"), await issueAt("color")]).toEqual([
      "Expected at least 2 characters",
      "Expected a colour such as #ff99cc",
    ]);
    await submit("Add tag", { name: "<b>Sea</b>", color: "#08f" });
    await page.getByText('create "<b>sea</b>": email').waitFor();
    await submit("Add tag", { name: "<B>SEA</B>" });
    expect(await issueAt("name")).toBe("That tag exists already");

    await page.selectOption("select", { label: "<b>sea</b>" });
    await submit("Add media", { title: "Waves", url: "example.com/waves.jpg" });
    await page.getByText("Waves: https://example.com/waves.jpg").waitFor();
    await page.getByLabel("Delete <b>sea</b>").click();
    await page.getByText("is still in use").waitFor();

    await page.reload();
    await page.getByRole("button", { name: "Log out" }).click();
    await page.getByRole("heading", { name: "Log in" }).waitFor();
    expect(page.seen.errors).toEqual([]);
    await page.close();
    await server.stop();
  }, 120_000);
});

describeOnPostgres("two processes on one PostgreSQL", () => {
  let db, servers, call;
  beforeAll(async () => {
    const database = await openPostgres();
    db = database.db;
    servers = await Promise.all([1, 2].map(() => launch({ DATABASE_URL: database.url })));
    const headers = asAdmin(servers.find(({ key }) => key).key);
    call = (index, path, options) => send(servers[index % 2].url, path, { headers, ...options });
  }, 120_000);

  test("lose no concurrent write", async () => {
    const created = await Promise.all(
      Array.from({ length: 120 }, (_, index) =>
        call(index, "/v/1/tag", { json: { name: `tag ${index >> 1}` } }),
      ),
    );
    const tags = created.filter(({ status }) => status === 201).map(({ body }) => body);
    expect([tags.length, created.filter(({ status }) => status === 409).length]).toEqual([60, 60]);
    const changes = [{ color: "#123" }, { internalNote: "note" }];
    await Promise.all(
      tags.flatMap(({ id }) =>
        changes.map((json, index) => call(index, `/v/1/tag/${id}`, { method: "PATCH", json })),
      ),
    );
    expect(
      (await call(0, "/v/1/tag?filter[color]=%23123&filter[internalNote]=note")).body.total,
    ).toBe(60);
    const ids = tags.map(({ id }) => id);
    const deletions = await Promise.all(
      [ids, ids.toReversed()].map((list, index) =>
        call(index, `/v/1/tag/${list}`, { method: "DELETE" }),
      ),
    );
    expect(deletions.map(({ status }) => status).sort()).toEqual([204, 404]);
  });

  test.each([
    ["a read", {}],
    ["a transaction", { json: { name: "late" } }],
  ])(
    "a connection lost during %s is a logged 500, and the next request works",
    async (_name, options) => {
      const others = sql`from pg_stat_activity where datname = current_database() and pid <> pg_backend_pid()`;
      const lost = await db.transaction().execute(async (trx) => {
        await sql`lock table tag`.execute(trx);
        const blocked = call(0, "/v/1/tag", options);
        await until(
          async () =>
            (
              await sql`select 1 from pg_locks where not granted and relation = 'tag'::regclass`.execute(
                trx,
              )
            ).rows.length > 0,
        );
        await sql`select pg_terminate_backend(pid, 5000) ${others}`.execute(trx);
        return blocked;
      });
      expect(lost.status).toBe(500);
      await servers[0].printed(new RegExp(lost.text.split(" ")[2]));
      expect((await call(0, "/v/1/tag", options)).status).toBeLessThan(300);
    },
  );
});
