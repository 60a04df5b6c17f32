import * as p from "@prepkit/prep";
import express from "express";
import { diffApis } from "../../packages/prep/src/derive/diff/diff-apis";
import { addRoutes, KEY, openId, RULES } from "../../test-support/authentication-app";
import { redoclyErrors } from "../../test-support/openapi";
import { serve } from "../../test-support/servers";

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
