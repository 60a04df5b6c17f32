import { createClient } from "@prepkit/api-client";
import { anybody, prepare } from "@prepkit/prep";
import * as t from "@prepkit/types";
import { fingerprint, kindsOf, nodeOf, resolved } from "@prepkit/types/internal";
import fc from "fast-check";
import {
  awkwardText,
  keys,
  objectCases,
  runs,
  schemaCases,
  valuesFor,
} from "../../test-support/arbitraries";
import { expresses, serve } from "../../test-support/servers";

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
      const declared =
        part === "params"
          ? t.obj({ a: Object.values(schema.getKeys())[0] ?? schema })
          : schema.getType().values && /^(headers|cookies)$/.test(part)
            ? schema.loose()
            : schema;
      use({ receives: { [part]: declared }, accepts: ["json", "form", "multipart"] }, () => "ok");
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
