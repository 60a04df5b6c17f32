import jwt from "jsonwebtoken";
import { RateLimiterMemory } from "rate-limiter-flexible";
import * as p from "@prepkit/prep";
import { serveMcp } from "@prepkit/prep/mcp";
import { array, file, int, lazy, obj, oneOf, string } from "@prepkit/types";
import { expresses, serve, until } from "../../test-support/servers";
import { connect, REVISIONS } from "./clients";

const loggedIn = p.jwtAnd("key");
const bearer = (claims) => ({ authorization: `Bearer ${jwt.sign(claims, "key")}` });
const prepare = p.createPrepare({
  hasAccess: loggedIn(),
  title: "Does it",
  permissions: (token) => token.roles ?? [],
});
const tool = (options, handler) => prepare({ tool: true, ...options }, handler);
const folder = lazy("Folder", () => obj({ name: string(), inside: array(folder).optional() }));

async function start(express, options) {
  const seen = [];
  const call = await serve(
    (app) => {
      app.set("trust proxy", "loopback");
      app.get("/users/export", (_req, res) => res.json(seen.push("export")));
      app.get("/users/:name", (_req, _res, next) => next());
      const user = obj({ name: string(), pay: int().permission("hr") });
      const returns = [user, p.httpErrorSchema(404, "No such user")];
      app.get(
        "/users/:name",
        tool({ name: "users.get", description: "By name.", returns }, ({ params: { name } }) =>
          name === "nobody"
            ? new p.HttpError(404, "No such user")
            : { name, pay: 9, password: "secret" },
        ),
      );
      app.delete(
        "/users/:name",
        prepare({}, () => seen.push("delete")),
      );
      const receives = {
        query: obj({ ids: array(int()).optional() }),
        body: oneOf(folder, obj({ id: int() })),
      };
      app.put(
        "/folder",
        tool(
          { tool: { name: "save" }, receives, hasAccess: loggedIn(p.scopes("write")) },
          ({ query, body }) => ({ ...query, body }),
        ),
      );
      const limiter = new RateLimiterMemory({ points: 1, duration: 60 });
      app.post(
        "/limited",
        tool({ rateLimit: { limiter } }, (req) => [
          req.ip,
          req.get("x-team") ?? null,
          req.get("cookie") ?? null,
        ]),
      );
      app.get(
        "/moved",
        tool({}, () => new p.HttpCode(302, undefined, { Location: "/users/export" })),
      );
      app.get(
        "/slow",
        tool(
          {},
          (_req, res) =>
            new Promise(
              (done) =>
                seen.push("started") &&
                p.closeSignal(res).addEventListener("abort", () => done(seen.push("cut"))),
            ),
        ),
      );
    },
    { express, parser: express !== expresses[1].express },
  );
  const url = `${call.url}/mcp`;
  serveMcp(call.app, { url, hasAccess: loggedIn(), forwardHeaders: ["X-Team"], ...options });
  return { url, seen, send: call };
}

describe.each(expresses.flatMap((one) => REVISIONS.map((revision) => ({ ...one, revision }))))(
  "$name, $revision",
  ({ express, revision }) => {
    let url, seen;
    beforeEach(async () => ({ url, seen } = await start(express)));
    const as = (claims, headers) => connect(url, revision, { ...bearer(claims), ...headers });

    test("it lists only the routes that are tools, with no references and no bounds of int()", async () => {
      const { client } = await as({});
      const { tools } = await client.listTools();
      expect([client.getNegotiatedProtocolVersion(), ...tools.map(({ name }) => name)]).toEqual([
        revision,
        "users_get",
        "save",
        "limited_post",
        "moved_get",
        "slow_get",
      ]);
      expect(tools[0]).toMatchObject({
        description: "Does it\n\nBy name.",
        annotations: { readOnlyHint: true, destructiveHint: false },
        inputSchema: { required: ["params"], properties: { params: { required: ["name"] } } },
      });
      const { inputSchema, annotations } = tools[1];
      expect([inputSchema.required, annotations.idempotentHint]).toEqual([["data"], true]);
      expect(JSON.stringify(inputSchema)).not.toMatch(/\$ref|\$defs|9007/);
      expect(inputSchema.properties.data.anyOf[0].properties.inside.items).toEqual({
        type: "object",
        description: expect.stringContaining("Folder"),
      });
    });

    test("an answer is stripped for its caller, and an error has its body", async () => {
      const [{ call }, hr] = [await as({}), await as({ roles: ["hr"] })];
      const params = { name: "a/b?c#é" };
      expect(await call("users_get", { params })).toEqual([false, params]);
      expect(await hr.call("users_get", { params })).toEqual([false, { ...params, pay: 9 }]);
      expect(await call("users_get", { params: { name: "nobody" } })).toEqual([
        true,
        { error: "No such user" },
      ]);
      await expect(call("users_byName_delete", { params })).rejects.toThrow("no tool");
    });

    test("the route checks scopes and input, to any depth", async () => {
      const data = { name: "a", inside: [{ name: "b", inside: [{ name: "c" }] }] };
      const [reader, { call }] = [await as({ scope: "read" }), await as({ scope: "write" })];
      expect(await reader.call("save", { data })).toMatchObject([
        true,
        { error: "Insufficient scope" },
      ]);
      expect(await call("save", { data, query: { ids: [1, 2] } })).toEqual([
        false,
        { ids: [1, 2], body: data },
      ]);
      expect(await call("save", { data: { name: "a", inside: [{ name: 1 }] } })).toMatchObject([
        true,
        { description: "body: Expected one of 2 declared shapes" },
      ]);
      expect(await call("save", data)).toEqual([
        true,
        expect.stringContaining("The arguments are: query, data"),
      ]);
    });

    test("each caller has its own address and limit, and only named headers pass", async () => {
      const from = (address) =>
        as({}, { "x-forwarded-for": address, "x-team": "red", cookie: "a=1" });
      const [first, second] = [await from("203.0.113.1"), await from("203.0.113.2")];
      expect([
        await first.call("limited_post"),
        await first.call("limited_post"),
        await second.call("limited_post"),
      ]).toEqual([
        [false, ["203.0.113.1", "red", null]],
        [true, { error: "Too many requests" }],
        [false, ["203.0.113.2", "red", null]],
      ]);
    });

    test("no parameter and no redirect reaches another route", async () => {
      const { call } = await as({});
      for (const name of ["..", ".", "", "export", "EXPORT", "\ud800", null])
        expect([name, await call("users_get", { params: { name } })]).toEqual([
          name,
          [true, expect.stringContaining("params")],
        ]);
      expect([await call("moved_get"), seen]).toEqual([[true, "302 Found"], []]);
    });

    test("cancelling cuts that call's request, and no other client's", async () => {
      const [one, other, controller] = [await as({}), await as({}), new AbortController()];
      const cancelled = one.call("slow_get", {}, { signal: controller.signal });
      await until(() => seen.length === 1);
      other.call("slow_get", {}).catch(() => {});
      await until(() => seen.length === 2);
      controller.abort();
      await expect(cancelled).rejects.toThrow();
      await until(() => seen.length === 3);
      await one.client.listTools();
      expect(seen).toEqual(["started", "started", "cut"]);
    });

    test("a client with no token, or from a foreign origin, cannot connect", async () => {
      await expect(connect(url, revision)).rejects.toThrow();
      await expect(as({}, { origin: "https://other.example" })).rejects.toThrow();
    });
  },
);

test("Host and Origin must be the endpoint's, with their ports", async () => {
  const { url, send } = await start(undefined, { origins: ["https://app.example"] });
  const { origin, port } = new URL(url);
  const statusWith = async (headers) =>
    (
      await send("/mcp", {
        json: { jsonrpc: "2.0", id: 1, method: "ping" },
        headers: { accept: "application/json, text/event-stream", ...bearer({}), ...headers },
      })
    ).status;
  for (const headers of [
    {},
    { origin },
    { origin: "https://app.example" },
    { host: `localhost:${port}` },
  ])
    expect([headers, await statusWith(headers)]).toEqual([headers, 200]);
  for (const headers of [
    { origin: "null" },
    { origin: "http://127.0.0.1:1" },
    { origin: "https://app.example:8443" },
    { host: `other.example:${port}` },
    { host: "127.0.0.1:1" },
  ])
    expect([headers, await statusWith(headers)]).toEqual([headers, 403]);
  expect((await send("/mcp")).status).toBe(405);
});

test.each([
  [{ tool: { name: "a b" } }, "tool"],
  [{ title: " " }, "needs a description or a title"],
  [{ hidden: true }, "hidden"],
  [{ receives: { body: obj({ photo: file() }) } }, "cannot receive a file"],
  [{ returns: [p.httpFileSchema("text/csv")] }, "a file or a stream"],
  [{ returns: [p.httpEventsSchema(int())] }, "a file or a stream"],
  [{ name: "a".repeat(65) }, "Hosts refuse the name"],
  [{ tool: { name: "a_get" } }, "has the same name"],
])("route %# throws at set-up", (options, message) => {
  const app = expresses[1].express().get(
    "/a",
    tool({}, () => 1),
  );
  expect(() =>
    serveMcp(
      app.post(
        "/b",
        tool(options, () => 1),
      ),
      { url: "http://localhost/mcp", hasAccess: p.anybody },
    ),
  ).toThrow(message);
});

test("nothing is offered, or open, by default", () => {
  expect(() => p.createPrepare({ tool: true })).toThrow("Each route says so itself");
  expect(() => serveMcp(expresses[1].express(), { url: "http://localhost/mcp" })).toThrow(
    "hasAccess",
  );
});

test("the diff knows a tool's name", () => {
  const apiOf = (given) =>
    p.getApi(
      expresses[1].express().get(
        "/a",
        prepare({ tool: given }, () => 1),
      ),
    );
  expect(p.diffApis(apiOf(true), apiOf({ name: "b" }))).toEqual([
    { route: "GET /a", text: "the tool a_get is now b", isBreaking: true },
  ]);
});

describe.each(expresses)("on $name", ({ express }) => {
  async function toolsOn(addRoutes) {
    const { app, url } = await serve(addRoutes, { express });
    serveMcp(app, { url: `${url}/mcp`, hasAccess: loggedIn() });
    return connect(`${url}/mcp`, REVISIONS[1], bearer({}));
  }
  const echo = (name, receives) =>
    tool({ tool: { name }, receives }, ({ params, query }) => ({ ...params, ...query }));

  test("a route that cannot be known in advance is not run, or not heard", async () => {
    const ran = [];
    const hidden = express.Router().get(
      "/all",
      prepare({}, () => ran.push("all")),
    );
    const { call } = await toolsOn((app) =>
      app
        .use(
          (req, _res, next) =>
            Object.assign(req, { method: req.query._method ?? req.method }) && next(),
        )
        .use("/n", (req, res, next) => hidden(req, res, next))
        .use("/n/mounted", (_req, res) => res.json("secret"))
        .get(/^\/n\/pattern$/, (_req, res) => res.json("secret"))
        .get("/n/:id", echo("get"))
        .delete(
          "/n/:id",
          prepare({}, () => ran.push("delete")),
        ),
    );
    expect(await call("get", { params: { id: "7" } })).toEqual([false, { id: "7" }]);
    for (const given of ["all", "mounted", "pattern"].map((id) => ({ params: { id } })))
      expect(await call("get", given)).toEqual([true, expect.not.stringContaining("secret")]);
    expect([
      (await call("get", { params: { id: "7" }, query: { _method: "DELETE" } }))[0],
      ran,
    ]).toEqual([true, []]);
  });

  test("a value stays in its own parameter, and null in a query is absent", async () => {
    const { call } = await toolsOn((app) =>
      app.get("/:from-:to", echo("span", { query: obj({ q: string().optional() }) })),
    );
    expect(await call("span", { params: { from: "a", to: "b" }, query: { q: null } })).toEqual([
      false,
      { from: "a", to: "b" },
    ]);
    expect(await call("span", { params: { from: "a", to: "b-c" } })).toEqual([
      true,
      expect.stringContaining("params"),
    ]);
  });

  test("an app that serves tools cannot be mounted, since calls would skip its parent", () => {
    const [options, before, after] = [
      { url: "http://localhost/mcp", hasAccess: p.anybody },
      express(),
      express(),
    ];
    express().use("/api", before);
    expect(() => serveMcp(before, options)).toThrow("outermost app");
    serveMcp(after, options);
    expect(() => express().use("/api", after)).toThrow("outermost app");
  });
});

test("a key that would not reach its route draws a warning", () => {
  const warn = jest.spyOn(process, "emitWarning").mockImplementation(() => {});
  const hasAccess = p.apiKeyAuth({ header: "X-Key" }, () => true);
  for (const forwardHeaders of [[], ["x-key"]])
    serveMcp(
      expresses[1].express().get(
        "/a",
        tool({ hasAccess }, () => 1),
      ),
      { url: "http://localhost/mcp", hasAccess, forwardHeaders },
    );
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining("needs the header x-key"), expect.anything()],
  ]);
  warn.mockRestore();
});
