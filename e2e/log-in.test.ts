import { createClient } from "@prepkit/api-client";
import { queryOptions } from "@prepkit/api-client/query";
import * as p from "@prepkit/prep";
import { string } from "@prepkit/types";
import express from "express";
import jwt from "jsonwebtoken";
import { diffApis } from "../packages/prep/src/derive/diff/diff-apis";
import { describeInBrowser, openPage } from "../test-support/browser";
import { redoclyErrors } from "../test-support/openapi";
import { serve } from "../test-support/servers";

const KEY = "a key for tests";
const token = jwt.sign({ scope: "read" }, KEY);
const isGood = (key) => key === "k+1";
const oauth = {
  type: "oauth2",
  flows: { clientCredentials: { tokenUrl: "https://id.test/token", scopes: { read: "Look" } } },
};
const openId = { type: "openIdConnect", openIdConnectUrl: "https://id.test/configuration" };

const RULES = {
  token: p.validJwt(KEY, { from: { scheme: "Token" } }),
  cookie: p.validJwt(KEY, { from: { cookie: "jwt" } }),
  header: p.apiKeyAuth({ header: "X-Key" }, isGood),
  query: p.apiKeyAuth({ query: "key" }, isGood),
  basic: p.basicAuth((name, password) => name === "zoë" && password === "a:b"),
  oauth: p.jwtAnd(KEY, { scheme: oauth })(p.or(p.scopes("read"), p.scopes("a", "b"))),
  open: p.jwtAnd(KEY, { scheme: openId })(p.scopes("read")),
  maybe: p.validJwt(KEY, { optional: true }),
};

function addRoutes(app, rules = RULES) {
  for (const [name, hasAccess] of Object.entries(rules))
    app.get(
      `/${name}`,
      p.prepare({ strictAccess: true, hasAccess, returns: [string()] }, () => "in"),
    );
  return app;
}

let call;
beforeAll(async () => {
  call = await serve((app) => p.serveDocs(addRoutes(app)));
});

test.each([1, 2])("OpenAPI states each log-in, from description %i", async (version) => {
  const document = p.apiToOpenApi(JSON.parse(JSON.stringify(p.getApi(call.app, { version }))));
  const { securitySchemes } = document.components;
  const ways = (name) =>
    document.paths[`/${name}`].get.security.map((way) =>
      Object.entries(way).flatMap(([scheme, scopes]) => [securitySchemes[scheme], ...scopes]),
    );
  expect(ways("token")).toMatchObject([[{ type: "apiKey", in: "header", name: "Authorization" }]]);
  expect(ways("cookie")).toEqual([[{ type: "apiKey", in: "cookie", name: "jwt" }]]);
  expect(ways("query")).toEqual([[{ type: "apiKey", in: "query", name: "key" }]]);
  expect(ways("open")).toEqual([[openId, "read"]]);
  expect(ways("oauth").map(([, ...scopes]) => scopes)).toEqual([["read"], ["a", "b"]]);
  expect(securitySchemes.oauth2.flows.clientCredentials.scopes).toEqual({
    read: "Look",
    a: "a",
    b: "b",
  });
  expect(ways("maybe")).toMatchObject([[{ scheme: "bearer" }], []]);
  expect(await redoclyErrors(document)).toEqual([]);
});

test("OpenAPI demands a scope of the log-in whose token is read", () => {
  const provider = p.jwtAnd(KEY, { scheme: openId, optional: true });
  const security = (route) =>
    p.apiToOpenApi(p.getApi(addRoutes(express(), { route }))).paths["/route"].get.security;
  const described = p.accessFn({ fn: p.scopes("a"), description: "may do a" });
  expect(security(provider(described))).toEqual([{ openIdConnect: ["a"] }]);
  expect(security(provider(RULES.header(p.scopes("a"))))).toEqual([
    { openIdConnect: [], apiKey: ["a"] },
    { apiKey: ["a"] },
  ]);
});

test("the diff knows which changes lock callers out", () => {
  const api = (rule) => p.getApi(addRoutes(express(), { route: rule }));
  const breaks = (before, after) =>
    diffApis(api(before), api(after)).some(({ isBreaking }) => isBreaking);
  const demanding = (...names) => p.jwtAnd(KEY)(p.scopes(...names));
  const pairs = [
    [demanding("a", "b"), demanding("a")],
    [p.validJwt(KEY), RULES.maybe],
  ];
  for (const [narrow, wide] of pairs)
    expect([breaks(narrow, wide), breaks(wide, narrow)]).toEqual([false, true]);
  expect(breaks(p.validJwt(KEY), RULES.token)).toBe(true);
  expect(breaks(RULES.header, RULES.query)).toBe(true);
  expect(breaks(p.validJwt(KEY), p.validJwt(KEY, { scheme: openId }))).toBe(false);
});

describe("the client", () => {
  const client = (options) => createClient({ baseUrl: call.url, ...options });

  test.each([
    ["token", { scheme: "Token", token }],
    ["token", { scheme: "Token", token: async () => token }],
    ["token", { headers: () => ({ Authorization: `Token ${token}` }) }],
    ["header", { headers: async () => ({ "X-Key": "k+1", other: undefined }) }],
    ["query", { query: { key: "k+1" } }],
  ])("logs in to /%s, case %#", async (path, options) => {
    expect(await client(options).get(path)).toBe("in");
  });

  test("asks for its headers before each attempt", async () => {
    const keys = ["old", "k+1"];
    const { get } = client({ headers: () => ({ "X-Key": keys.shift() }) });
    expect(await get("header").retryOn(401)).toBe("in");
  });

  test("a request's own credentials beat the client's, and so does having none", async () => {
    const { get } = client({
      scheme: "Token",
      headers: () => ({ authorization: `Token ${token}` }),
    });
    expect(await get("token").auth(null).result()).toMatchObject({ error: "Unauthorized" });
    expect(await get("token").auth("bad").result()).toMatchObject({ error: "Token invalid" });
  });

  test("headers that never come run into the time-out", async () => {
    const { get } = client({ headers: () => new Promise(() => {}) });
    expect(await get("header").settings({ timeout: 20 }).result()).toMatchObject({
      error: "Timeout",
    });
  });

  test("a key in its query is in no cache key and no error message", async () => {
    const { get } = client({ query: { key: "hidden" } });
    expect(queryOptions(() => get("query")).queryKey).toEqual(
      queryOptions(() => client().get("query")).queryKey,
    );
    await expect(get("query")).rejects.toMatchObject({
      status: 401,
      message: expect.not.stringContaining("hidden"),
    });
  });
});

describeInBrowser("Try it", () => {
  test.each([
    ["getToken", "Token (Authorization: Token)", token],
    ["getCookie", "jwt (cookie", token],
    ["getHeader", "X-Key (header)", "k+1"],
    ["getQuery", "key (query)", "k+1"],
    ["getBasic", "User and password", "zoë:a:b"],
    ["getOauth", "Bearer token", token],
  ])("%s asks for %s alone", async (id, label, value) => {
    const page = await openPage(`${call.url}/docs`);
    const form = page.locator(`#${id} .try`);
    await form.locator("summary").click();
    await form.getByLabel(label).fill(value);
    expect(await form.locator("input[type=password]").count()).toBe(1);
    await form.getByRole("button", { name: "Send" }).click();
    await form.locator("pre", { hasText: '"' }).waitFor();
    expect(await form.locator("output").textContent()).toBe("200 OK");
    expect([await page.context().cookies(), page.seen.errors]).toEqual([[], []]);
  });
});
