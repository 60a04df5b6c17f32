import * as t from "@prepkit/types";
import jwt from "jsonwebtoken";
import { expresses, serve } from "../../../../../test-support/servers";
import * as p from "../../index";

const { array, int, obj, string } = t;
const { and, anybody, checkRequest, createPrepare, getApi, httpCodeSchema, HttpCode } = p;

/** Like an ORM's look-up, it skips a condition that is undefined. */
const isMember = ({ params }) => params.orgId === undefined || params.orgId === 1;
const shared = { params: obj({ orgId: int().min(1) }) };
const own = { params: obj({ id: int() }) };
const foreign = (schema) => ({ "~standard": schema["~standard"] });

describe.each(expresses)("$name", ({ express, major }) => {
  const logError = jest.fn();
  const prepare = createPrepare({ hasAccess: isMember, receives: shared, logError });
  const item = prepare({ receives: own }, ({ params }) => params);
  const statuses = (call, ...paths) =>
    Promise.all(paths.map(async (path) => (await call(path)).status));

  test("a route keeps the shared parameters that its path has, checked and documented", async () => {
    const call = await serve((app) => app.get("/org/:orgId/:id", item).get("/item/:id", item), {
      express,
    });
    expect((await call("/org/1/7")).body).toEqual({ orgId: 1, id: 7 });
    expect((await call("/item/7")).body).toEqual({ id: 7 });
    expect(await statuses(call, "/org/2/7", "/org/0/7", "/org/x/7", "/org/%20/7")).toEqual([
      403, 400, 400, 400,
    ]);
    expect(getApi(call.app).routes.map(({ receives }) => receives.params.keys)).toEqual([
      { orgId: { type: "int", min: 1 }, id: { type: "int" } },
      { id: { type: "int" } },
    ]);
  });

  test("an optional segment does not make a required parameter optional", async () => {
    const path = major === 5 ? "/item/:id{/:orgId}" : "/item/:id/:orgId?";
    const call = await serve((app) => app.get(path, item), { express });
    expect(await statuses(call, "/item/7/1", "/item/7/2", "/item/7")).toEqual([200, 403, 400]);
  });

  test("a mount path's parameter is checked, or the request fails where Express withholds it", async () => {
    const merging = express.Router({ mergeParams: true }).get("/:id", item);
    const call = await serve(
      (app) => {
        app.use("/a/:orgId", merging).use("/plain", merging);
        app.use("/b/:orgId", express.Router().get("/:id", item));
        app.use("/c/:orgId", express().get("/:id", item));
      },
      { express },
    );
    expect(await statuses(call, "/a/1/7", "/a/2/7", "/plain/7", "/b/2/7", "/c/2/7")).toEqual([
      200, 403, 200, 500, 500,
    ]);
    expect(logError.mock.calls.at(-1)[0]).toContain("mergeParams: true");
  });

  test("the mount that the request came through counts, and an unknown one fails", async () => {
    const [twice, wrapped] = [0, 1].map(() => express.Router().get("/:id", item));
    const call = await serve(
      (app) => {
        app.use("/a/:orgId", twice).use("/me", twice);
        app.use("/b/:orgId", (req, res, next) => wrapped(req, res, next));
        app.use(
          express
            .Router()
            .use("/c/:orgId", express().get("/:id", item))
            .use("/d", express().get("/:id", item)),
        );
        app.get(["/e/:orgId/:id", "/f/:id"], item);
      },
      { express },
    );
    expect(
      await statuses(call, "/a/2/7", "/me/7", "/b/2/7", "/c/2/7", "/d/7", "/e/2/7", "/f/7"),
    ).toEqual([500, 200, 500, 500, 200, 403, 200]);
  });
});

describe("which routes keep the shared keys", () => {
  const loggedIn = p.jwtAnd("key");
  const keysWith = (hasAccess, options) => {
    const receives = { query: obj({ tenant: string() }) };
    const route = { receives: { query: obj({ q: string() }) }, ...options };
    const endpoint = createPrepare({ hasAccess, receives })(route, () => 1);
    return Object.keys(checkRequest(endpoint, { query: "tenant=a&q=b" }).value.query);
  };

  test.each([
    ["a function", isMember],
    ["accessFn", p.accessFn({ fn: isMember, description: "is a member" })],
    ["jwtAnd", loggedIn(isMember)],
    ["or", p.or(p.validJwt("key"), isMember)],
    ["bearerAuth", p.bearerAuth(isMember)],
    ["prepareAnd", p.prepareAnd(isMember)()],
  ])("one that inherits %s", (_name, rule) => {
    expect(keysWith(rule)).toEqual(["tenant", "q"]);
    expect(keysWith(rule, { hasAccess: and(rule, () => true) })).toEqual(["tenant", "q"]);
    expect(keysWith(rule, { hasAccess: () => true })).toEqual(["q"]);
  });

  test.each([
    ["anybody", anybody],
    ["validJwt", p.validJwt("key")],
    ["scopes", loggedIn(p.scopes("read"))],
    ["authenticate, which runs before the input is read", p.authenticate(isMember)()],
  ])("not one that inherits %s", (_name, rule) => {
    expect(keysWith(rule)).toEqual(["q"]);
  });

  test("a part that is undefined replaces nothing", () => {
    expect(keysWith(anybody, { receives: { query: undefined } })).toEqual(["tenant"]);
  });
});

test("every part is kept, with the checks of both objects", async () => {
  const tenant = obj({ tenant: string().toLowerCase() });
  const seen = [];
  const prepare = createPrepare({
    hasAccess: p.jwtAnd("key")(({ query, body, valid }) =>
      seen.push([query, body, valid.headers, valid.cookies].map((part) => part.tenant)),
    ),
    receives: {
      query: tenant.check(({ tenant }) => tenant !== "root"),
      body: tenant.checkAsync(async ({ tenant }) => tenant !== "gone"),
      headers: tenant,
      cookies: tenant,
    },
  });
  const part = obj({ n: int().optional() }).strict();
  const receives = { query: part, body: part, headers: part, cookies: part };
  const call = await serve((app) =>
    app.post(
      "/",
      prepare({ receives }, () => 1),
    ),
  );
  const authorization = `Bearer ${jwt.sign({}, "key")}`;
  const send = async (query, json) =>
    (
      await call(`/?${query}`, {
        json,
        headers: { authorization, tenant: "C", cookie: "tenant=D" },
      })
    ).status;
  expect(await send("tenant=A", { tenant: "B" })).toBe(200);
  expect(seen).toEqual([["a", "b", "c", "d"]]);
  expect([
    await send("", { tenant: "b" }),
    await send("tenant=root", { tenant: "b" }),
    await send("tenant=a", { tenant: "gone" }),
    await send("tenant=a&other=1", { tenant: "b" }),
  ]).toEqual([400, 400, 400, 400]);
});

describe("two schemas of one body", () => {
  const endpointFor = (first, second) =>
    createPrepare({ hasAccess: () => true, receives: { body: first } })(
      { receives: { body: second } },
      () => 1,
    );
  const read = (first, second, body) => {
    const result = checkRequest(endpointFor(first, second), { body });
    return result.ok ? result.value.body : result.issues.map(({ path }) => path.join("."));
  };
  const org = obj({ org: int().min(1) });
  const id = obj({ id: int() });

  test.each([
    ["a strict one", id.strict()],
    ["one with a default", id.default({ id: 5 })],
    ["an optional one", id.optional()],
    ["one with a transform", id.transform(({ id }) => ({ id }))],
    ["one with a fallback", id.catch({ id: 5 })],
    ["a lazy one", t.lazy("Id", () => id)],
    ["a union", t.oneOf(id, obj({ name: string() }))],
    ["another library's", foreign(id.strict())],
  ])("%s keeps the other's keys, on either side", (_name, schema) => {
    for (const pair of [
      [org, schema],
      [schema, org],
    ]) {
      expect(read(...pair, { org: 1, id: 2 })).toEqual({ org: 1, id: 2 });
      expect(read(...pair, { org: 0, id: 2 })).toEqual(expect.any(Array));
      expect(read(...pair, undefined)).toEqual(expect.any(Array));
    }
  });

  test("a key that both declare must fit both", () => {
    const [first, second] = [
      obj({ a: string().trim().min(2) }),
      obj({ a: string().max(4).optional() }),
    ];
    expect(
      [{ a: " ab " }, { a: "a" }, { a: "abcde" }, {}].map((body) => read(first, second, body)),
    ).toEqual([{ a: "ab" }, ["a"], ["a"], ["a"]]);
  });

  test("each cleans the value, and the result must fit both", () => {
    const [first, second] = [
      obj({ a: string().trim(), n: int().min(2) }),
      obj({ a: string().toLowerCase(), n: int().clamp(1, 10) }),
    ];
    expect(read(first, second, { a: " AB ", n: 99 })).toEqual({ a: "ab", n: 10 });
    expect(read(first, second, { a: "", n: -5 })).toEqual(["n"]);
  });

  test("transforms that disagree are a fault, and an instance that one makes is kept", () => {
    const by = (change) => obj({ a: int().transform(change) });
    expect(
      read(
        by((a) => a * 2),
        by((a) => a + a),
        { a: 5 },
      ),
    ).toEqual({ a: 10 });
    expect(() =>
      read(
        by((a) => a + 1),
        by((a) => a * 100),
        { a: 5 },
      ),
    ).toThrow("make different values");
    class Order {}
    const order = read(
      org,
      id.transform((fields) => Object.assign(new Order(), fields)),
      { org: 1, id: 2 },
    );
    expect([order.constructor, { ...order }]).toEqual([Order, { org: 1, id: 2 }]);
  });

  test("the docs have the narrower bounds, and a default that does not fit both is dropped", () => {
    const endpoint = endpointFor(
      obj({ n: int().min(5).max(500) }),
      obj({ n: int().min(1).max(50).default(1) }),
    );
    const [route] = getApi(expresses[1].express().post("/", endpoint)).routes;
    expect(route.receives.body.keys.n).toEqual({ type: "int", min: 5, max: 50 });
    expect(read(obj({ n: int().default(50) }), obj({ n: int().max(10).optional() }), {})).toEqual([
      "n",
    ]);
    expect(() => endpointFor(org.strict(), id.loose())).toThrow("keeps unknown keys in only one");
  });

  test("nested objects are merged, also in lists", () => {
    const nested = (item) => obj({ one: item, many: array(item) });
    const both = { org: 1, id: 2 };
    expect(read(nested(org), nested(id), { one: both, many: [both] })).toEqual({
      one: both,
      many: [both],
    });
  });

  test("a default gives the rule a value", () => {
    const [preset, optional] = [obj({ a: int().default(3) }), obj({ a: int().optional() })];
    expect([read(preset, optional, {}), read(optional, preset, {})]).toEqual([{ a: 3 }, { a: 3 }]);
    expect(read(preset, obj({ a: int() }), {})).toEqual(["a"]);
  });

  test("an async check and a permission on a key that both declare still hold", async () => {
    const prepare = createPrepare({
      hasAccess: () => true,
      permissions: () => [],
      receives: {
        body: obj({ a: int().checkAsync(async (a) => a > 0), b: int().permission("b") }),
      },
    });
    const body = obj({ a: int().max(9), b: int().max(9).optional() });
    const call = await serve((app) =>
      app.post(
        "/",
        prepare({ receives: { body } }, () => 1),
      ),
    );
    const answers = [{ a: 1 }, { a: 0 }, { a: 1, b: 1 }].map((json) => call("/", { json }));
    expect((await Promise.all(answers)).map(({ status }) => status)).toEqual([200, 400, 403]);
  });

  test.each([
    [array(int()), "receives.body has two different types"],
    [obj({ org: string() }), "receives.body.org has two different types"],
    [foreign(obj({ org: string() })), "receives.body.org has two different types"],
    [obj({ org: int().transform(String) }), "receives.body.org has a transform() in only one"],
    [t.objValues(int()), "receives.body is an obj() in only one"],
    [obj({ a: int().permission("a") }).transform((a) => a), "receives.body has a permission()"],
  ])("what cannot be kept is refused at set-up (%#)", (second, message) => {
    expect(() => endpointFor(org, second)).toThrow(message);
  });
});

test("the shared returns strip the answer of a route that has none of its own", async () => {
  const user = { id: 1, hash: "secret" };
  const logError = jest.fn();
  const route = (returns, result) =>
    createPrepare({ hasAccess: anybody, returns, logError })({}, () => result);
  const accepted = [httpCodeSchema(202, obj({ id: int() }))];
  const call = await serve((app) => {
    app.get("/ok", route([obj({ id: int() })], user));
    app.get("/accepted", route(accepted, new HttpCode(202, user)));
    app.get("/undeclared", route([...accepted, obj({ name: string() })], user));
  });
  const answers = await Promise.all(["/ok", "/accepted", "/undeclared"].map((path) => call(path)));
  expect(answers.map(({ body }) => body)).toEqual([{ id: 1 }, { id: 1 }, user]);
  await call("/undeclared");
  expect(logError.mock.calls.map(([record]) => record)).toEqual([
    expect.stringContaining("was sent with nothing stripped"),
  ]);
});

test("a lazy query keeps its check when on-demand fields add `extend` to it", () => {
  const query = t.lazy("Span", () => obj({ to: int() })).check(({ to }) => to > 0);
  const returns = [obj({ more: t.onDemand(int()) })];
  const endpoint = p.prepare({ hasAccess: anybody, receives: { query }, returns }, () => ({}));
  expect(
    ["to=0", "to=1&extend=more"].map((text) => checkRequest(endpoint, { query: text }).ok),
  ).toEqual([false, true]);
});
