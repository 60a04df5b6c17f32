import { anybody, apiToOpenApi, checkRequest, getApi, prepare } from "@prepkit/prep";
import * as t from "@prepkit/types";
import express5 from "express";
import { z } from "zod";
import { diffApis } from "../../packages/prep/src/derive/diff/diff-apis";
import { mockApp } from "../../packages/prep/src/mock/mock-app";
import { fitsSchema } from "../../test-support/openapi";
import { listen } from "../../test-support/servers";

const echo = (body, options) =>
  prepare({ hasAccess: anybody, receives: { body }, ...options }, (req) => ({ got: req.body }));

describe('nulls: "absent"', () => {
  const item = t.obj({ note: t.string().optional() }).name("Item");
  const body = t.obj({
    name: t.string(),
    size: t.int().default(3),
    parent: t.int().nullable().optional(),
    free: t.any().optional(),
    items: t.array(t.oneOf(item, t.obj({ id: t.int() }))).optional(),
    rank: t.int().permission("admin"),
    zod: z.object({ a: z.int().optional() }).optional(),
  });
  const options = { nulls: "absent", permissions: () => [] };
  const app = (more) =>
    express5()
      .post("/a", echo(body, { ...options, ...more }))
      .get(
        "/b",
        prepare({ hasAccess: anybody, returns: [item] }, () => ({})),
      );
  const sent = {
    name: "a",
    size: null,
    parent: null,
    free: null,
    items: [{ note: null }],
    rank: null,
    zod: { a: null },
  };

  test("null is absent only where it could mean nothing else", async () => {
    const call = await listen(app());
    expect((await call("/a", { json: sent })).body.got).toEqual({
      name: "a",
      size: 3,
      parent: null,
      free: null,
      items: [{}],
      zod: {},
    });
    const refused = await call("/a", { json: { name: null, size: null, items: [null] } });
    expect(refused.body.issues.map(({ path }) => path)).toEqual([["name"], ["items", 0]]);
    expect(checkRequest(echo(item.optional(), options), { body: null }).value).toEqual({
      body: undefined,
    });
    expect(checkRequest(echo(item, options), { body: { note: null } }).value).toEqual({ body: {} });
    expect(checkRequest(echo(item), { body: { note: null } }).ok).toBe(false);
  });

  test("OpenAPI allows it in the request alone, the mock takes it, and the diff guards it", async () => {
    const api = getApi(app());
    const document = apiToOpenApi(api);
    const fits = fitsSchema(
      document,
      document.paths["/a"].post.requestBody.content["application/json"].schema,
    );
    expect([fits(sent), fits({ name: null })]).toEqual([true, false]);
    expect(document.components.schemas.Item.properties.note).toEqual({ type: "string" });
    expect((await (await listen(mockApp(api)))("/a", { json: sent })).status).toBe(200);
    expect(diffApis(api, getApi(app({ nulls: "refuse" })))).toMatchObject([
      { isBreaking: true, text: "null no longer counts as absent" },
    ]);
  });
});
