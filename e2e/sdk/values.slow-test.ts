import { anybody, prepare } from "@prepkit/prep";
import { array, int, lazy, obj, objValues, oneOf, string, tuple } from "@prepkit/types";
import { sdkFor } from "../../test-support/sdk";
import { serve } from "../../test-support/servers";

const json = lazy("Json", () => oneOf(string(), array(json), objValues(json)));
const pair = lazy("Pair", () => oneOf(int(), tuple(pair, pair)));
const texts = obj({
  note: string().nullable(),
  count: int().nullable(),
  tags: oneOf(string(), array(string()), obj({ all: int() })),
}).partial();

let api;
beforeAll(async () => {
  const echo = (part, schema, options) =>
    prepare(
      { hasAccess: anybody, receives: { [part]: schema }, returns: [schema], ...options },
      (req) => req[part],
    );
  const call = await serve((app) =>
    app
      .post("/json", echo("body", json))
      .post("/pair", echo("body", pair))
      .get("/query", echo("query", texts))
      .post("/form", echo("body", texts, { accepts: ["form"] }))
      .get(
        "/range/:from-:to",
        echo("params", obj({ from: string(), to: string() }), { name: "range" }),
      )
      .get(
        "/file/:name{.:ext}",
        echo("params", obj({ name: string(), ext: string().optional() }), { name: "file" }),
      ),
  );
  ({ api } = sdkFor(call, { options: { validateResponses: true } }));
});

test("a recursive union can be a whole body", async () => {
  expect(await api.json.post({ data: ["a", { b: [] }] })).toEqual(["a", { b: [] }]);
  expect(await api.pair.post({ data: [1, [2, 3]] })).toEqual([1, [2, 3]]);
});

test.each([
  { tags: ["a", "b"] },
  { tags: [] },
  { tags: { all: 1 } },
  { tags: "[draft]" },
  { count: null },
  { note: "null" },
])("%j arrives as it was sent, in a query and in a form", async (sent) => {
  expect([await api.query.get({ query: sent }), await api.form.post({ data: sent })]).toEqual([
    sent,
    sent,
  ]);
});

test("null for a string is refused where it would arrive as text", () => {
  expect(() => api.query.get({ query: { note: null } })).toThrow("query.note is sent as text");
  expect(() => api.form.post({ data: { note: null } })).toThrow("data.note is sent as text");
});

test.each([
  ["range", { from: "2026-01-01", to: "2026-02-01" }],
  ["file", { name: "a.b" }],
  ["file", { name: "a", ext: "tar.gz" }],
])("parameters that share a segment may hold its separator: %s %j", async (name, params) => {
  expect(await api[name]({ params })).toEqual(params);
});

test("an uncaught mismatch names the field", async () => {
  await expect(api.query.get({ query: { count: "x" } })).rejects.toThrow(
    "400 Fieldmissmatch (query.count: Expected an integer",
  );
});
