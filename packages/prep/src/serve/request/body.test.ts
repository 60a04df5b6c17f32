import { deflateSync, gzipSync } from "node:zlib";
import { any, array, int, lazy, obj, objValues, oneOf, string } from "@prepkit/types";
import express from "express";
import { serve, setups } from "../../../../../test-support/servers";
import { anybody, prepare } from "../../index";

const echo = (body, options) =>
  prepare({ hasAccess: anybody, receives: { body }, ...options }, (req) => req.body);
const clean = { name: "Zoë 😀" };
const text = JSON.stringify(clean);
const typed = (type) => ({ "content-type": type });
const nested = (depth) => "[".repeat(depth) + "]".repeat(depth);

describe.each(setups)("$name", (setup) => {
  let call;
  beforeAll(async () => {
    const tree = lazy("Tree", () =>
      oneOf(
        obj({ next: tree, a: int().optional() }),
        obj({ next: tree, b: int().optional() }),
        int(),
      ),
    );
    call = await serve((app) => {
      app.post("/name", echo(obj({ name: string() })));
      app.post("/any", echo(any()));
      app.post("/number", echo(int()));
      app.post("/map", echo(objValues(any())));
      app.post("/tree", echo(tree));
      app.post("/small", echo(string(), { bodyLimit: 100 }));
      app.post(
        "/default",
        prepare(
          { hasAccess: anybody, receives: { body: obj({ list: array(int()).default([]) }) } },
          ({ body }) => body.list.push(1),
        ),
      );
    }, setup);
  });

  test.each([
    ["a byte-order mark", { body: `\ufeff${text}` }],
    ["charset=UTF-8", { body: text, headers: typed("Application/JSON; charset=UTF-8") }],
    [
      "utf-16le",
      {
        body: Buffer.from(text, "utf16le"),
        headers: typed('application/json; charset="utf-16le"'),
      },
    ],
    [
      "utf-16 with a mark",
      {
        body: Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
        headers: typed("application/json; charset=utf-16"),
      },
    ],
    ["gzip", { body: gzipSync(text), headers: { "content-encoding": "gzip" } }],
    ["deflate", { body: deflateSync(text), headers: { "content-encoding": "deflate" } }],
    ["merge-patch+json", { body: text, headers: typed("application/merge-patch+json") }],
    [
      "a character split between chunks",
      { chunks: [Buffer.from(text).subarray(0, 16), Buffer.from(text).subarray(16)] },
    ],
  ])("%s reads as the clean body", async (_name, request) => {
    expect((await call("/name", request)).body).toEqual(clean);
  });

  test("a replacement character that the client sent is text like any other", async () => {
    expect((await call("/name", { json: { name: "a\ufffd" } })).body).toMatchObject({
      name: "a\ufffd",
    });
  });

  // express.json() refuses this spelling itself, and replaces bad bytes before an endpoint can see them.
  test("charset=utf8", async () => {
    const { body } = await call("/name", {
      body: text,
      headers: typed("application/json;charset=utf8"),
    });
    expect(body).toMatchObject(setup.parser ? { error: "Unsupported media type" } : clean);
  });

  (setup.parser ? describe.skip : describe)("bytes that are not valid in the charset", () => {
    const latin1 = Buffer.from('{"name":"Zoë"}', "latin1");
    test.each([
      ["UTF-8", { body: latin1 }],
      ["UTF-8", { body: gzipSync(latin1), headers: { "content-encoding": "gzip" } }],
      [
        "UTF-16LE",
        {
          body: Buffer.from('{"name":"\ud800"}', "utf16le"),
          headers: typed("application/json; charset=utf-16le"),
        },
      ],
    ])("are a 400 that names %s", async (encoding, request) => {
      const { status, body } = await call("/name", request);
      expect([status, body.description]).toEqual([
        400,
        `body: Expected text in the encoding ${encoding}`,
      ]);
    });
  });

  test.each([
    ["no body", { method: "POST" }, "body.name: Expected a string, which is required"],
    ["cut-off JSON", { body: '{"name":' }, "body: Expected complete, valid JSON"],
    [
      "broken gzip",
      { body: "nope", headers: { "content-encoding": "gzip" } },
      "body: Expected bytes that fit the Content-Encoding",
    ],
    ["null", { body: "null" }, "body: Expected an object"],
  ])("%s is a 400 as JSON", async (_name, request, description) => {
    const { status, body } = await call("/name", request);
    expect([status, body.error, body.description, body.issues[0].in]).toEqual([
      400,
      "Fieldmissmatch",
      description,
      "body",
    ]);
  });

  test.each(["text/plain", "application/x-www-form-urlencoded", "application/jsonp"])(
    "JSON sent as %s is a 415",
    async (type) => {
      const { status, body } = await call("/name", { body: text, headers: typed(type) });
      expect([status, body.description]).toEqual([415, "Send the body as application/json."]);
    },
  );

  test("an unknown charset or compression is a 415", async () => {
    expect(
      (await call("/name", { body: text, headers: typed("application/json; charset=klingon") }))
        .status,
    ).toBe(415);
    expect(
      (await call("/name", { body: text, headers: { "content-encoding": "zip" } })).status,
    ).toBe(415);
  });

  test("a number beyond a double is a 400, also where any value is allowed", async () => {
    expect((await call("/map", { body: '{"a":[1e999]}' })).status).toBe(400);
  });

  test("a body may be any schema", async () => {
    expect((await call("/number", { json: 5 })).body).toBe(5);
  });

  test("keys such as __proto__ are data", async () => {
    const body = '{"__proto__":{"a":1},"constructor":{"prototype":{"a":1}},"valueOf":1}';
    expect((await call("/map", { body })).text).toBe(body);
    expect({}.a).toBeUndefined();
  });

  test("the limit holds to the byte, however the body is sent", async () => {
    const statuses = [];
    for (const size of [100, 101]) {
      const body = JSON.stringify("x".repeat(size - 2));
      for (const request of [
        { body },
        { chunks: [body] },
        { body: gzipSync(body), headers: { "content-encoding": "gzip" } },
      ]) {
        statuses.push((await call("/small", request)).status);
      }
    }
    expect(statuses).toEqual([200, 200, 200, 413, 413, 413]);
  });

  test("128 levels pass and 129 do not", async () => {
    expect((await call("/any", { body: nested(128) })).status).toBe(200);
    for (const depth of [129, 200_000])
      expect((await call("/any", { body: nested(depth) })).body.issues[0].code).toBe("depth");
  });

  test("a recursive union that fails 100 deep is a 400", async () => {
    expect(
      (await call("/tree", { body: `${'{"next":'.repeat(100)}"x"${"}".repeat(100)}` })).status,
    ).toBe(400);
  });

  test("a default that a handler changes is new for the next request", async () => {
    expect([
      (await call("/default", { method: "POST" })).body,
      (await call("/default", { json: {} })).body,
    ]).toEqual([1, 1]);
  });
});

test("a form that another parser has read is still a 415, and raw bytes are still read", async () => {
  const call = await serve((app) =>
    app
      .use(express.urlencoded(), express.raw({ type: "application/json" }))
      .post("/", echo(obj({ name: string() }))),
  );
  expect(
    (await call("/", { body: "name=a", headers: typed("application/x-www-form-urlencoded") }))
      .status,
  ).toBe(415);
  expect((await call("/", { body: text })).body).toEqual(clean);
});
