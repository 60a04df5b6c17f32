import { createHmac } from "node:crypto";
import { gzipSync } from "node:zlib";
import { apiToOpenApi, getApi, keepRawBody, prepare } from "@prepkit/prep";
import * as t from "@prepkit/types";
import { redoclyErrors } from "../../test-support/openapi";
import { sdkFor } from "../../test-support/sdk";
import { expresses, serve } from "../../test-support/servers";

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
