import { join } from "node:path";
import { createClient } from "@prepkit/api-client";
import { SignJWT } from "jose";
import { run, start, succeed } from "../../test-support/processes";
import { send } from "../../test-support/servers";
import { root, scratch, typeErrors } from "../../test-support/typescript";
import { form } from "./harness";

const entry = join(__dirname, "classic/app.cjs");
const bin = join(root, "packages/prep/bin/prepkit.mjs");
const key = Buffer.from("the key of the classic app, 32+ bytes");
const bearer = async (rights) => ({
  authorization: `Bearer ${await new SignJWT({ sub: "ada", rights }).setProtectedHeader({ alg: "HS256" }).sign(key)}`,
});

async function startApp(env) {
  const server = start(process.execPath, [entry], { env });
  return { server, url: `http://127.0.0.1:${(await server.printed(/port (\d+)/))[1]}` };
}

describe.each([
  ["plain", { ROUTES: "plain" }],
  ["observed", {}],
  ["enforced", { ENFORCE: "1" }],
])("the app's own tests pass when it is %s", (mode, env) => {
  let call, server, reader, editor;
  beforeAll(async () => {
    const app = await startApp(env);
    call = (method, path, headers, rest) =>
      send(app.url, `/v1/books${path}`, {
        method,
        ...rest,
        headers: { ...headers, ...rest?.headers },
      });
    [server, reader, editor] = [app.server, await bearer([]), await bearer(["edit"])];
  });

  test("a book is created, read, listed, changed and deleted", async () => {
    const book = { id: 2, title: "Ulysses", year: 1922, addedBy: "ada" };
    const created = await call("POST", "", reader, { json: { title: " Ulysses ", year: 1922 } });
    expect(created).toMatchObject({ status: 201, text: JSON.stringify(book) });
    expect((await call("GET", "/2")).body).toEqual(book);
    expect((await call("GET", "?limit=1")).body.results).toHaveLength(1);
    expect((await call("PATCH", "/2", editor, form("year=1920"))).body.year).toBe(1920);
    expect(await call("DELETE", "/2", editor)).toMatchObject({ status: 204, text: "" });
    expect((await call("GET", "/2")).body).toEqual({ code: 404, message: "No such book" });
  });

  test("callers without the right are refused before their input is checked", async () => {
    expect((await call("POST", "", {}, { json: {} })).body).toEqual({
      code: 401,
      message: "Please authenticate",
    });
    expect((await call("DELETE", "/x", reader)).body).toEqual({ code: 403, message: "Forbidden" });
  });

  test("bad input is a 400", async () => {
    expect((await call("GET", "?limit=0")).body.message).toContain("query.limit");
    expect((await call("GET", "/x")).status).toBe(400);
    expect((await call("POST", "", reader, { json: { title: 1 } })).status).toBe(400);
  });

  test("only an observed app logs", async () => {
    const { stderr } = await server.stop();
    if (mode === "observed")
      expect(stderr).toContain("POST /v1/books would refuse body.title (type)");
    else expect(stderr).toBe("");
  });
});

test("routes knows who may call what", async () => {
  const lines = (await succeed(process.execPath, [bin, "routes", entry])).split("\n");
  const lineOf = (method, path) =>
    lines.find((line) => new RegExp(`${method} +${path} `).test(line));
  expect(lineOf("GET", "/v1/books")).toMatch(/anybody|public/i);
  expect(lineOf("POST", "/v1/books")).toContain("is logged in");
  expect(lineOf("DELETE", "/v1/books/:bookId")).toContain("may edit");
});

test("its SDK compiles, and catches the app's own errors", async () => {
  const cwd = scratch();
  await succeed(process.execPath, [bin, "sdk", entry, "--out", "sdk.ts"], { cwd });
  expect(typeErrors(cwd, ["sdk.ts"])).toEqual([]);
  const { url } = await startApp();
  const { books } = jest
    .requireActual(join(cwd, "sdk.ts"))
    .createApi(createClient({ baseUrl: url })).v1;
  expect((await books.byBookId.get({ params: { bookId: 1 } })).title).toBe("Emma");
  const caught = [];
  const keep = (body) => caught.push(body.message);
  await books.byBookId
    .get({ params: { bookId: 9 } })
    .on404(keep)
    .catch(() => {});
  await books.byBookId
    .delete({ params: { bookId: 1 } })
    .on401(keep)
    .catch(() => {});
  expect(caught).toEqual(["No such book", "Please authenticate"]);
});

test.each([[{}], [{ ENFORCE: "1" }]])("check finds no fault with %j", async (env) => {
  const { authorization } = await bearer([]);
  const { code, stdout } = await run(process.execPath, [bin, "check", entry, "--write"], {
    env: { ...env, PREPKIT_AUTHORIZATION: authorization },
  });
  expect(stdout).toMatch(/POST \/v1\/books +no +yes[^]*DELETE \S+ +no +no/);
  expect(code).toBe(0);
});
