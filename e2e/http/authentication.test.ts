import * as p from "@prepkit/prep";
import { int, obj, string } from "@prepkit/types";
import jwt from "jsonwebtoken";
import { expresses, serve, until } from "../../test-support/servers";

const { and, apiKeyAuth, authenticate, jwtAnd, or, orS, scopes, validJwt } = p;
const KEY = "a key for tests";
const sign = (payload) => jwt.sign(payload, KEY, { noTimestamp: true });
const token = sign({ sub: "1" });
const summary = ({ status, body }) => [status, body.error ?? body.auth];
const BROKEN = { body: "{", method: "POST" };

describe.each(expresses)("$name", ({ express }) => {
  let call;
  let count = 0;
  beforeAll(async () => {
    call = await serve(() => {}, { express });
  });

  function route(hasAccess, options, handler = (_req, _res, auth) => ({ auth })) {
    const path = `/r${count++}`;
    call.app.all(path, p.prepare({ strictAccess: true, hasAccess, ...options }, handler));
    return (headers, { search = "", ...rest } = {}) => call(path + search, { headers, ...rest });
  }

  describe("where a JWT is", () => {
    test.each([
      [{ scheme: "Token" }, { authorization: `Token ${token}` }],
      [{ scheme: "Token" }, { authorization: `token   ${token}` }],
      [{ header: "X-Auth" }, { "x-auth": token }],
      [{ header: "X-Auth" }, { "x-auth": `Bearer ${token}` }],
      [{ cookie: "jwt" }, { cookie: `a=b; jwt=${token}` }],
      [{ cookie: "jwt" }, { cookie: `jwt="${token}"` }],
    ])("from %j, case %#", async (from, headers) => {
      const ask = route(validJwt(KEY, { from }));
      const damaged = JSON.parse(JSON.stringify(headers).replace("eyJ", "eyK"));
      expect(summary(await ask(headers))).toEqual([200, { sub: "1" }]);
      expect(summary(await ask(damaged))).toEqual([401, "Token invalid"]);
      const elsewhere = await ask({ authorization: `Bearer ${token}` });
      expect(summary(elsewhere)).toEqual([401, "Unauthorized"]);
      expect(elsewhere.headers["www-authenticate"]).toBe(from.scheme);
    });

    test("optional lets an anonymous caller in, and not a bad token", async () => {
      const ask = route(validJwt(KEY, { optional: true }));
      expect(summary(await ask({}))).toEqual([200, undefined]);
      expect(summary(await ask({ authorization: `Bearer ${token}` }))).toEqual([200, { sub: "1" }]);
      expect(summary(await ask({ authorization: "Bearer no" }))).toEqual([401, "Token invalid"]);
    });

    test("the rules of an optional log-in still decide", async () => {
      const maybe = jwtAnd(KEY, { optional: true });
      expect((await route(maybe((_req, who) => who?.sub))({})).status).toBe(403);
      expect((await route(maybe(scopes("read")))({})).status).toBe(401);
      expect((await route(maybe())({})).status).toBe(200);
    });
  });

  describe.each([
    ["a JWT", (origins) => validJwt(KEY, { from: { cookie: "c", origins } })],
    ["a key", (origins) => apiKeyAuth({ cookie: "c", origins }, () => "me")],
    ["a session", (origins) => authenticate(() => "me", { origins })()],
  ])("%s in a cookie", (_name, rule) => {
    test.each([
      ["POST", {}, 200],
      ["POST", { "sec-fetch-site": "same-origin", origin: "https://shop.test" }, 200],
      ["POST", { host: "shop.test", origin: "https://shop.test" }, 200],
      ["POST", { "sec-fetch-site": "cross-site", origin: "https://app.test" }, 200],
      ["GET", { "sec-fetch-site": "cross-site", origin: "https://other.test" }, 200],
      ["POST", { "sec-fetch-site": "cross-site", origin: "https://other.test" }, 403],
      ["PUT", { "sec-fetch-site": "same-site", origin: "https://blog.shop.test" }, 403],
      ["DELETE", { host: "shop.test", origin: "https://shop.test:8443" }, 403],
      ["POST", { origin: "https://app.test.other.test" }, 403],
      ["POST", { origin: "null" }, 403],
      ["POST", { origin: "https://other.test", "x-forwarded-host": "other.test" }, 403],
    ])("%s with %j is %i", async (method, headers, status) => {
      const ask = route(rule(["https://APP.test:443/"]));
      expect((await ask({ cookie: `c=${token}`, ...headers }, { method })).status).toBe(status);
    });
  });

  describe("before the body is read", () => {
    const byHeader = () => authenticate(async (req) => req.get("x-user"));
    const byKey = () => apiKeyAuth({ header: "X-User" }, (key) => key);

    test.each([
      ["authenticate", () => byHeader()()],
      ["authenticate with a rule", () => byHeader()(() => true)],
      ["apiKeyAuth", byKey],
      ["apiKeyAuth with a rule", () => byKey()(() => true)],
      ["or", () => or(validJwt(KEY), byKey())],
      ["orS", () => orS(byHeader()(), validJwt(KEY))],
      ["and", () => and(byHeader()(), byKey())],
    ])("%s refuses an anonymous caller", async (_name, rule) => {
      const ask = route(rule(), { receives: { body: obj({ n: int() }) } });
      expect((await ask({}, BROKEN)).status).toBe(401);
      expect((await ask({ "x-user": "me" }, BROKEN)).status).toBe(400);
      expect((await ask({ "x-user": "me" }, { json: { n: 1 } })).status).toBe(200);
    });

    test("each look-up runs once, and the rules get the checked input", async () => {
      const find = jest.fn(() => "me");
      const rule = or(
        validJwt(KEY),
        authenticate(find)(({ query }) => query.n === 1),
      );
      const ask = route(rule, { receives: { query: obj({ n: int() }) } });
      expect(summary(await ask({}, { search: "?n=1" }))).toEqual([200, "me"]);
      expect((await ask({}, { search: "?n=2" })).status).toBe(403);
      expect(find).toHaveBeenCalledTimes(2);
    });
  });

  test.each([[undefined], [null], [false], [0], [""]])(
    "a look-up that gives %p is a 401, even without strictAccess",
    async (result) => {
      const rules = [authenticate(async () => result)(), apiKeyAuth({ header: "k" }, () => result)];
      for (const rule of rules)
        expect((await route(rule, { strictAccess: false })({ k: "1" })).status).toBe(401);
    },
  );

  describe("alternatives", () => {
    const key = (optional) =>
      apiKeyAuth({ header: "k", optional }, (k) => k === "good" && { scope: "read" });
    const maybe = jwtAnd(KEY, { optional: true });
    const bearer = (value) => ({ authorization: `Bearer ${value}` });

    test.each([
      ["or", () => or(maybe(), key())],
      ["two optional ones", () => or(key(true), maybe())],
      ["orS", () => orS(maybe(), key())],
      [
        "with a rule",
        () =>
          or(
            maybe(() => true),
            key(),
          ),
      ],
      [
        "nested",
        () =>
          orS(
            or(maybe(), () => false),
            key(),
          ),
      ],
    ])("%s: only a caller with no credential is anonymous", async (_name, rule) => {
      const ask = route(rule());
      expect(summary(await ask({}))).toEqual([200, undefined]);
      expect(summary(await ask({ k: "good" }))).toEqual([200, { scope: "read" }]);
      expect(summary(await ask(bearer(token)))).toEqual([200, { sub: "1" }]);
      expect((await ask({ k: "bad" })).status).toBe(401);
      expect((await ask(bearer("bad"))).status).not.toBe(200);
    });

    test("the refusal is about the credential that was sent", async () => {
      const ask = route(
        or(jwtAnd(KEY)(scopes("write")), validJwt(KEY, { from: { cookie: "c" } }), key()),
      );
      const crossSite = { cookie: `c=${token}`, origin: "https://other.test" };
      expect(summary(await ask(bearer("bad")))).toEqual([401, "Token invalid"]);
      expect(summary(await ask(bearer(token)))).toEqual([403, "Insufficient scope"]);
      expect(summary(await ask(crossSite, { method: "POST" }))).toEqual([
        403,
        "Cross-site request refused",
      ]);
      expect(summary(await ask({}))).toEqual([401, "Unauthorized"]);
    });

    test("a log-in that several of them use runs once for each request", async () => {
      const find = jest.fn(async () => ({ scope: "read" }));
      for (const logIn of [apiKeyAuth({ header: "k" }, find), authenticate(find)]) {
        const ask = route(or(logIn(scopes("write")), logIn(scopes("read"))));
        for (const k of ["a", "b"]) expect((await ask({ k })).status).toBe(200);
      }
      expect(find).toHaveBeenCalledTimes(4);
    });

    test("an anonymous caller's undefined refuses, even without strictAccess", async () => {
      const ask = route(
        maybe((_req, who) => who?.isAdmin),
        { strictAccess: false },
      );
      expect((await ask({})).status).toBe(403);
    });
  });

  test("an optional key may be absent, and not wrong", async () => {
    const ask = route(apiKeyAuth({ header: "k", optional: true }, (key) => key === "good" && "me"));
    const answers = await Promise.all([{}, { k: "good" }, { k: "bad" }].map((one) => ask(one)));
    expect(answers.map(summary)).toEqual([
      [200, undefined],
      [200, "me"],
      [401, "Unauthorized"],
    ]);
  });

  test("a strict query does not refuse the key, and the handler does not get it", async () => {
    const ask = route(
      apiKeyAuth({ query: "k" }, (key) => key === "a+b/c"),
      { receives: { query: obj({ q: string() }).strict() } },
      ({ query }) => query,
    );
    for (const search of ["?q=1&k=a%2Bb%2Fc", "?k=a+b/c&q=1"])
      expect((await ask({}, { search })).body).toEqual({ q: "1" });
  });

  test.each([
    [{ header: "X-Who" }, { "x-who": "s3cr" }, ""],
    [{ cookie: "who" }, { cookie: "who=s3cr" }, ""],
    [{ query: "who" }, {}, "?who=s3cr"],
  ])("a key in %j reaches no log", async (place, headers, search) => {
    const failing = apiKeyAuth(place, (key) => Promise.reject(new Error(`No row for ${key}`)));
    for (const rule of [failing, (req) => failing(req)]) {
      const [logError, logResponse] = [jest.fn(), jest.fn()];
      expect((await route(rule, { logError, logResponse })(headers, { search })).status).toBe(500);
      await until(() => logResponse.mock.calls.length > 0);
      expect(logError.mock.calls[0][0]).toContain("No row for");
      expect(logError.mock.calls[0][0] + logResponse.mock.calls[0][0]).not.toContain("s3cr");
    }
  });

  test.each([
    [{ scope: "a read write" }, 200],
    [{ scope: ["read", "write"] }, 200],
    [{ scp: "write read" }, 200],
    [{ scp: ["read", "write"] }, 200],
    [{ scope: "read" }, 403],
    [{ scope: "read:write" }, 403],
    [{ scope: { read: true, write: true } }, 403],
    [{}, 403],
  ])("scopes(read, write) answers %j with %i", async (payload, status) => {
    const ask = route(jwtAnd(KEY)(scopes("read", "write")));
    const answer = await ask({ authorization: `Bearer ${sign(payload)}` });
    expect([answer.status, answer.headers["www-authenticate"]]).toEqual([
      status,
      status === 403 ? 'Bearer error="insufficient_scope", scope="read write"' : undefined,
    ]);
  });
});

test.each([
  [() => validJwt(KEY, { from: { query: "t" } }), /from/],
  [() => validJwt(KEY, { from: { header: "a", cookie: "b" } }), /from/],
  [() => validJwt(KEY, { from: { cookie: "c", origins: ["*"] } }), /no wildcard/],
  [() => validJwt(KEY, { optional: "false" }), /optional/],
  [() => apiKeyAuth({ header: undefined }, () => 1), /header/],
  [() => apiKeyAuth({ header: "k" }), /takes the function/],
  [() => authenticate(() => 1, { scheme: "cookie" }), /security scheme/],
  [() => scopes("read write"), /no space/],
  [() => scopes(), /one or more/],
  [() => apiKeyAuth(undefined, () => 1), /header/],
  [() => apiKeyAuth({ header: "k" }, () => 1)(undefined), /must be a function/],
  [() => p.prepare({ hasAccess: and(validJwt(KEY), scopes("a")) }, () => 1), /needs a token/],
  [() => p.prepare({ hasAccess: p.jwks("https://id.test/keys") }, () => 1), /validJwt\(jwks/],
  [() => p.prepare({ hasAccess: authenticate(() => 1) }, () => 1), /authenticate\(fn\)/],
])("a wrong set-up throws: %#", (setUp, message) => {
  expect(setUp).toThrow(message);
});
