import { createHmac } from "node:crypto";
import { gzipSync } from "node:zlib";
import {
  anybody,
  apiToMd,
  apiToOpenApi,
  checkRequest,
  getApi,
  keepRawBody,
  prepare,
} from "@prepkit/prep";
import * as t from "@prepkit/types";
import express5 from "express";
import { z } from "zod";
import { diffApis } from "../packages/prep/src/derive/diff/diff-apis";
import { mockApp } from "../packages/prep/src/mock/mock-app";
import { fitsSchema, redoclyErrors } from "../test-support/openapi";
import { sdkFor } from "../test-support/sdk";
import { expresses, listen, serve } from "../test-support/servers";

const echo = (body, options) =>
  prepare({ hasAccess: anybody, receives: { body }, ...options }, (req) => ({ got: req.body }));
const sign = (bytes) => createHmac("sha256", "secret").update(bytes).digest("hex");

describe.each(expresses)("rawBody on $name", ({ express }) => {
  const logError = jest.fn();
  const hook = (options) =>
    prepare(
      {
        rawBody: true,
        strictAccess: true,
        bodyLimit: 300,
        logError,
        hasAccess: (req) => req.get("x-signature") === sign(req.rawBody),
        ...options,
      },
      ({ body, rawBody }) => ({ body, hex: rawBody.toString("hex") }),
    );
  const start = (...parsers) =>
    serve(
      (app) => {
        for (const parser of parsers) app.use(parser);
        const receives = { body: t.obj({ n: t.int() }) };
        app.post("/typed", hook({ receives, accepts: ["json", "form", "multipart"] }));
        app.post("/any", hook());
      },
      { express },
    );
  const signed = (body, headers) => ({ body, headers: { "x-signature": sign(body), ...headers } });
  const odd = '\ufeff{ "n" : 1.0,\r\n "x": "\\u00e9é" }';
  const hex = (bytes) => Buffer.from(bytes).toString("hex");

  test.each([
    ["no parser", []],
    ["a parser that keeps the bytes", [express.json({ verify: keepRawBody })]],
    ["express.raw()", [express.raw({ type: "*/*" })]],
  ])("with %s, rules and the handler get the exact bytes", async (_name, parsers) => {
    const call = await start(...parsers);
    const expected = { body: { n: 1 }, hex: hex(odd) };
    expect((await call("/typed", signed(odd))).body).toEqual(expected);
    expect((await call("/typed", { ...signed(odd), body: '{"n":1}' })).status).toBe(403);
    const chunks = [Buffer.from(odd).subarray(0, 2), Buffer.from(odd).subarray(2)];
    expect((await call("/typed", { chunks, headers: signed(odd).headers })).body).toEqual(expected);
    const zipped = { ...signed(odd, { "content-encoding": "gzip" }), body: gzipSync(odd) };
    expect((await call("/typed", zipped)).body).toEqual(expected);
    expect((await call("/typed", signed(`{"n":1}${" ".repeat(300)}`))).status).toBe(413);
    expect((await call("/typed", signed("{"))).status).toBe(400);
  });

  test("forms are read from the same bytes", async () => {
    const call = await start();
    const multipart = '--b\r\nContent-Disposition: form-data; name="n"\r\n\r\n2\r\n--b--\r\n';
    for (const [body, type] of [
      ["n=2&x=%20", "application/x-www-form-urlencoded"],
      [multipart, "multipart/form-data; boundary=b"],
    ])
      expect((await call("/typed", signed(body, { "content-type": type }))).body).toEqual({
        body: { n: 2 },
        hex: hex(body),
      });
  });

  test("with no declared body, any bytes or none are taken", async () => {
    const call = await start();
    for (const bytes of [Buffer.from([255, 0, 254]), Buffer.alloc(0)])
      expect((await call("/any", signed(bytes, { "content-type": "image/png" }))).body).toEqual({
        body: {},
        hex: hex(bytes),
      });
    expect((await call("/any", { chunks: ["x".repeat(200), "x".repeat(200)] })).status).toBe(413);
  });

  test("behind a parser that kept no bytes, nobody gets in, and the log names the cure", async () => {
    const call = await start(express.json());
    expect((await call("/typed", signed('{"n":1}'))).status).toBe(500);
    expect(logError.mock.lastCall[0]).toContain("verify: keepRawBody");
  });

  test("a route that takes any bytes is in OpenAPI and the SDK", async () => {
    const call = await start();
    const document = apiToOpenApi(getApi(call.app));
    expect(Object.keys(document.paths["/any"].post.requestBody.content)).toEqual(["*/*"]);
    expect(await redoclyErrors(document)).toEqual([]);
    const sent = sdkFor(call).api.any.post({ data: new Blob(["ab"]) });
    expect((await sent.headers({ "x-signature": sign("ab") })).hex).toBe("6162");
  });
});

describe.each(expresses)("text on $name", ({ express }) => {
  const start = (parser) =>
    serve(
      (app) => {
        if (parser) app.use(parser);
        app.post("/note", echo(t.string().max(20), { accepts: ["text"] }));
        app.post("/beacon", echo(t.obj({ n: t.int() }), { accepts: ["json", "text"] }));
      },
      { express },
    );
  const text = (body, type = "text/plain") => ({ body, headers: { "content-type": type } });

  test.each([undefined, express.text({ type: "text/*" }), express.json()])(
    "it is read by the schema (parser %#)",
    async (parser) => {
      const call = await start(parser);
      const got = async (...request) => (await call(...request)).body.got;
      for (const note of [' "é"\r\n', "", "12", "null"])
        expect(await got("/note", text(note))).toBe(note);
      expect(await got("/note", text(Buffer.from([0xe9]), "text/csv; charset=latin1"))).toBe("é");
      expect(await got("/beacon", text('{"n":1,"x":2}'))).toEqual({ n: 1 });
      expect((await call("/beacon", text("{"))).status).toBe(400);
      expect((await call("/note", text("x".repeat(21)))).status).toBe(400);
      expect((await call("/note", { json: {} })).body.description).toBe(
        "Send the body as text/plain.",
      );
    },
  );

  test("the SDK, the mock and the snippet send it as text", async () => {
    const call = await start();
    expect(await sdkFor(call).api.note.post({ data: 'a\n"é"' })).toEqual({ got: 'a\n"é"' });
    const mock = await listen(mockApp(getApi(call.app)));
    expect((await mock("/note", text("a"))).status).toBe(200);
    expect(apiToMd(getApi(call.app))).toContain("-H 'Content-Type: text/plain'");
  });
});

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
