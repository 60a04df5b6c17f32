import { join } from "node:path";
import { createServer, prepare } from "@prepkit/prep";
import { codeOf } from "../../test-support/recipes";
import { listen } from "../../test-support/servers";
import { scratch } from "../../test-support/typescript";

let call;
beforeAll(async () => {
  const ada = '{ id: 1, name: "Ada", passwordHash: "never sent" }';
  const code = codeOf("docs/recipes/sessions-and-passport.md", "ts", {
    "declare function checkPassword(name: string, password: string): Promise<User | false>;": `const checkPassword = async (name, password) => name === "Ada" && password === "right" && ${ada};`,
    "declare function findUser(id: number): Promise<User | false>;": `const findUser = async (id) => id === 1 && ${ada};`,
    "process.env.SESSION_SECRET": '"secret"',
    "const loggedIn": "export const loggedIn",
  });
  const { app, loggedIn } = jest.requireActual(join(scratch({ "recipe.ts": code }), "recipe.ts"));
  app.post(
    "/write",
    prepare({ hasAccess: loggedIn() }, () => "written"),
  );
  call = await listen(createServer(app));
});

const logIn = (password) => call("/login", { json: { username: "Ada", password } });
const cookieOf = ({ headers }) => headers["set-cookie"][0].split(";")[0];

test("the session's cookie logs in, and nothing else does", async () => {
  const cookie = cookieOf(await logIn("right"));
  const me = async (headers) => (await call("/me", { headers })).text;
  expect(await me({ cookie })).toBe('{"id":1,"name":"Ada"}');
  expect([await me({}), await me({ cookie: `${cookie}x` })]).toEqual(
    Array(2).fill('{"error":"Unauthorized"}'),
  );
  expect((await logIn("wrong")).status).toBe(401);
});

test("only our own pages and the listed site can write as the user", async () => {
  const cookie = cookieOf(await logIn("right"));
  const from = async (origin) =>
    (await call("/write", { method: "POST", headers: { cookie, origin } })).status;
  expect([
    await from(call.url),
    await from("https://app.example.com"),
    await from("https://other.example.com"),
  ]).toEqual([200, 200, 403]);
});
