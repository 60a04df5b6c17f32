import { join } from "node:path";
import { createClient, genFile } from "@prepkit/api-client";
import {
  anybody,
  apiToHtml,
  apiToMd,
  apiToOpenApi,
  getApi,
  httpErrorSchema,
  prepare,
} from "@prepkit/prep";
import * as t from "@prepkit/types";
import {
  fingerprint,
  formatPathTokens,
  kindsOf,
  nodeOf,
  parsePath,
  resolved,
} from "@prepkit/types/internal";
import express from "express";
import fc from "fast-check";
import { parseEventStream } from "../packages/api-client/src/runtime/event-stream";
import {
  awkwardText,
  keys,
  objectCases,
  runs,
  schemaCases,
  valuesFor,
} from "../test-support/arbitraries";
import { expresses, serve } from "../test-support/servers";
import { scratch, typeErrors } from "../test-support/typescript";

const pieces = (...parts) =>
  fc.array(fc.constantFrom(...parts), { maxLength: 14 }).map((all) => all.join(""));
const TEXT = [
  "a",
  "b",
  "c",
  "kind",
  "__proto__",
  "constructor",
  "length",
  "0",
  "1",
  "-1",
  "1e9",
  "null",
  "true",
  "=",
  "=",
  "&",
  "[",
  "]",
  "[]",
  "{",
  "}",
  '"',
  ":",
  ",",
  ";",
  "+",
  "%",
  "%00",
  "%FF",
  "%C3%A9",
  "%5B",
  "%ED%A0%80",
];
const MULTIPART = [
  "--b",
  "--",
  "\r\n",
  "\r\n\r\n",
  "Content-Disposition: form-data; ",
  'name="a"',
  'name="b[]"',
  'name="__proto__"',
  '; filename="x"',
  "Content-Type: text/plain; charset=nope",
  "1",
  '--b\r\nContent-Disposition: form-data; name="a"\r\n\r\n1\r\n',
  '--b\r\nContent-Disposition: form-data; name="a"\r\nContent-Type: text/plain; charset=nope\r\n\r\n1\r\n',
  "--b--",
];

/** Serves whichever endpoint was made last, so that one server does for all cases. */
async function swappable(setup) {
  const state = { faults: [] };
  const call = await serve(
    (app) => app.all("/:a/:b", (req, res) => state.endpoint(req, res)),
    setup,
  );
  const use = (options, handler) =>
    (state.endpoint = prepare(
      { hasAccess: anybody, logError: (line) => state.faults.push(line), ...options },
      handler,
    ));
  return { call, use, state };
}

test.each(expresses)("no request causes a 500 by its shape alone, on $name", async (setup) => {
  const { call, use, state } = await swappable(setup);
  const statuses = new Set();
  const cases = objectCases.chain((one) =>
    fc.record({
      schema: fc.constant(one.schema),
      part: fc.constantFrom("params", "query", "headers", "cookies", "body", "body", "body"),
      text: pieces(...TEXT),
      body: fc.oneof(
        fc.tuple(
          fc.constant("application/json"),
          fc.oneof(
            valuesFor(one).map((value) => JSON.stringify(value)),
            pieces(...TEXT),
          ),
        ),
        fc.tuple(fc.constant("application/x-www-form-urlencoded"), pieces(...TEXT)),
        fc.tuple(fc.constant("multipart/form-data; boundary=b"), pieces(...MULTIPART)),
        fc.tuple(
          pieces(
            "application/json",
            "; charset=",
            "utf-16",
            "utf-7",
            '"',
            "latin1",
            "multipart/form-data",
          ),
          fc.uint8Array().map(Buffer.from),
        ),
      ),
      encoding: fc.constantFrom(...Array(12).fill("identity"), "gzip", "br", "deflate", "gzip, br"),
    }),
  );
  await fc.assert(
    fc.asyncProperty(cases, async ({ schema, part, text, body: [type, body], encoding }) => {
      use({ receives: { [part]: schema }, accepts: ["json", "form", "multipart"] }, () => "ok");
      const headers = {
        "content-type": type,
        cookie: text,
        a: text,
        kind: text,
        ...(encoding !== "identity" && { "content-encoding": encoding }),
      };
      const { status } = await call(`/${part === "params" ? text || "x" : "x"}/x?${text}`, {
        body,
        headers,
      });
      expect([state.faults.splice(0), status < 500]).toEqual([[], true]);
      statuses.add(status);
    }),
    runs(700),
  );
  expect([...statuses]).toEqual(expect.arrayContaining([200, 400, 415]));
});

test("whatever the client sends, the handler receives equal", async () => {
  const { call, use } = await swappable();
  const client = createClient({ baseUrl: call.url });
  let compared = 0;
  // In a URL all is text. So a schema that takes both text and something else is ambiguous there, and blank text is absent.
  const isClearInUrl = (schema, value) => {
    const [kinds, { type }] = [kindsOf(nodeOf(schema)), resolved(nodeOf(schema))];
    return !(kinds.includes("string") && kinds.length > 1) && type !== "oneOf" && value !== "";
  };
  await fc.assert(
    fc.asyncProperty(
      schemaCases.chain(({ schema, values }) =>
        fc.tuple(fc.constant(schema), values, keys, awkwardText),
      ),
      async ([schema, value, key, segment]) => {
        fc.pre(schema.is(value) && !/^\.{0,2}$/.test(segment));
        const [fields, sent] = [t.obj({ [key]: schema }), { [key]: value }];
        const inQuery = isClearInUrl(schema, value);
        let received;
        use(
          { receives: { body: fields, query: inQuery ? fields : t.obj({}) } },
          (req) => void (received = [req.body, req.query, req.params.a]),
        );
        await client.post("$1/x", [segment]).data(sent).query(sent);
        expect(fingerprint(received)).toBe(
          fingerprint([fields.parse(sent), inQuery ? fields.parse(sent) : {}, segment]),
        );
        compared += Number(inQuery);
      },
    ),
    runs(500),
  );
  expect(compared).toBeGreaterThan(200);
});

test("no undeclared or unpermitted key leaves the server", async () => {
  const { call, use } = await swappable();
  const row = { id: 1, guarded: "LEAK", hash: "EXTRA" };
  const tagged = (kind, schema) => t.obj({ kind: t.value(kind), inner: schema });
  const wrappers = [
    ([schema, value]) => [t.array(schema), [value, value]],
    ([schema, value]) => [t.objValues(schema), { key: value }],
    ([schema, value]) => [t.tuple(t.int(), schema), [1, value]],
    ([schema, value]) => [
      t.obj({ ["__proto__"]: schema.optional() }),
      { ["__proto__"]: value, hash: "EXTRA" },
    ],
    ([schema, value]) => [t.oneOf(t.string(), t.obj({ other: t.int() }), schema), value],
    ([schema, value]) => [
      t.oneOf(tagged("a", t.any()), tagged("b", schema)),
      { kind: "b", inner: value, hash: "EXTRA" },
    ],
    ([schema, value]) => [
      t.lazy("Later", () => schema).nullable(),
      { toJSON: () => JSON.parse(JSON.stringify(value)) },
    ],
    ([schema, value]) => [t.obj({ preset: schema.default(() => value) }), {}],
  ];
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom(...wrappers), { maxLength: 5 }),
      fc.constantFrom("enforce", "warn", "off"),
      async (chosen, responses) => {
        const [schema, value] = chosen.reduce(
          (pair, wrap) => wrap(pair),
          [t.obj({ id: t.int(), guarded: t.string().permission("p") }), row],
        );
        use({ returns: [schema], responses, permissions: () => [] }, () => value);
        const { text } = await call("/x/x");
        expect([
          text.includes('"id":1'),
          text.includes("LEAK"),
          responses !== "off" && text.includes("EXTRA"),
        ]).toEqual([true, false, false]);
      },
    ),
    runs(300),
  );
});

const segments = fc.oneof(
  fc
    .constantFrom(
      "v",
      "1",
      "2",
      "get",
      "then",
      "delete",
      "order-item",
      "order_item",
      "2fa",
      "__proto__",
      "constructor",
      "name",
      "é",
      "-",
      "Record",
    )
    .map((text) => ({ kind: "text", text })),
  awkwardText.filter(Boolean).map((text) => ({ kind: "text", text })),
  keys.map((name) => ({ kind: "param", name })),
);
const paths = fc
  .tuple(fc.array(segments, { maxLength: 3 }), fc.option(segments))
  .map(([required, optional]) => {
    const withSlash = (token) => [{ kind: "text", text: "/" }, token];
    return (
      formatPathTokens([
        ...required.flatMap(withSlash),
        ...(optional ? [{ kind: "group", tokens: withSlash(optional) }] : []),
      ]) || "/"
    );
  });

test("a path is read back as it was written, and Express reads it alike", () => {
  fc.assert(
    fc.property(paths, (path) => {
      expect(formatPathTokens(parsePath(path))).toBe(path);
      expect(
        getApi(
          express().get(
            path,
            prepare({ hasAccess: anybody }, () => 1),
          ),
        ).routes[0].path,
      ).toBe(path);
    }),
    runs(500),
  );
});

test("any description yields docs, and an SDK that compiles and loads", () => {
  const named = fc
    .tuple(
      schemaCases,
      fc.option(fc.oneof(awkwardText, fc.constantFrom("Api", "Blob", "GetResult", "string"))),
    )
    .map(([{ schema }, name]) => (name === null ? schema : schema.name(name).description(name)));
  const route = fc.record({
    path: paths,
    method: fc.constantFrom("get", "post", "delete", "head"),
    query: objectCases,
    body: named,
    result: named,
    errors: fc.array(awkwardText, { maxLength: 3 }),
    title: awkwardText,
  });
  const sources = fc
    .sample(fc.array(route, { maxLength: 12, size: "max" }), runs(20))
    .map((routes) => {
      const app = express();
      for (const { path, method, query, body, result, errors, title } of routes) {
        const returns = [result, ...errors.map((text) => httpErrorSchema(404, text))];
        app[method](
          path,
          prepare(
            {
              title,
              description: title,
              hasAccess: anybody,
              receives: { query: query.schema, body },
              returns,
            },
            () => 1,
          ),
        );
      }
      const api = getApi(app);
      expect([
        apiToHtml(api).split("</script>").length,
        typeof apiToMd(api),
        apiToOpenApi(api).openapi,
      ]).toEqual([2, "string", "3.1.0"]);
      return genFile(api);
    });
  const files = Object.fromEntries(sources.map((source, index) => [`sdk${index}.ts`, source]));
  const folder = scratch(files);
  expect(typeErrors(folder, Object.keys(files))).toEqual([]);
  for (const name of Object.keys(files))
    expect(
      jest.requireActual(join(folder, name)).createApi(createClient({ baseUrl: "" })),
    ).toBeDefined();
});

test("an event stream reads the same however its lines end and its chunks fall", async () => {
  const line = awkwardText.map((text) => text.replace(/[\r\n]/g, ""));
  const events = fc.array(
    fc.record({
      type: fc.constantFrom("message", "end"),
      lines: fc.array(line, { minLength: 1, maxLength: 3 }),
    }),
    { maxLength: 5 },
  );
  await fc.assert(
    fc.asyncProperty(
      events,
      fc.constantFrom("\n", "\r\n", "\r"),
      fc.integer({ min: 1, max: 9 }),
      async (sent, ending, size) => {
        const lines = sent.flatMap(({ type, lines }) => [
          ": comment",
          ...(type === "end" ? ["event:end"] : []),
          ...lines.map((text) => `data: ${text}`),
          "",
          "",
        ]);
        const bytes = Buffer.from(`\ufeff${[...lines, "data: unfinished"].join(ending)}`);
        const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
          bytes.subarray(index * size, (index + 1) * size),
        );
        const received = [];
        for await (const event of parseEventStream(ReadableStream.from(chunks)))
          received.push(event);
        expect(received).toEqual(sent.map(({ type, lines }) => ({ type, data: lines.join("\n") })));
      },
    ),
    runs(300),
  );
});
