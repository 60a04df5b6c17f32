import * as t from "@prepkit/types";
import { serve, setups } from "../../../../../test-support/servers";
import { anybody, prepare } from "../../index";

const { array, boolean, enumOf, int, obj, objValues, oneOf, string } = t;

const nested = t.lazy("Nested", () => array(oneOf(nested, int())));
const query = obj({
  archived: boolean().optional(),
  page: int().default(1),
  n: int().optional(),
  zip: string().optional(),
  tag: array(string()).optional(),
  id: array(int()).optional(),
  level: enumOf([1, 2]).optional(),
  two: t.value(2).optional(),
  filter: obj({ age: obj({ min: int() }).optional(), on: boolean().optional() }).optional(),
  counts: objValues(int()).optional(),
  rows: array(obj({ a: int() })).optional(),
  either: oneOf(int(), t.value("all"), array(int())).optional(),
  parent: int().nullable().optional(),
  since: t.date().optional(),
  nested: nested.optional(),
  "per[page]": int().optional(),
});

const repeats = Array.from({ length: 25 }, (_, index) => 25 - index);
const echo = (receives, pick) => prepare({ hasAccess: anybody, receives }, pick);

describe.each(setups)("$name", (setup) => {
  let call;
  beforeAll(async () => {
    call = await serve((app) => {
      app.set("query parser", setup.fast ? false : "extended");
      const params = (fields) => echo({ params: obj(fields) }, (req) => req.params);
      app.get(
        "/q",
        echo({ query }, (req) => req.query),
      );
      app.get(
        "/strict",
        echo({ query: obj({}).strict() }, () => "ok"),
      );
      app.post(
        "/nothing/:raw",
        echo({}, (req) => [req.query, req.body, req.params.raw]),
      );
      app.get("/ids/:ids", params({ ids: array(int()) }));
      app.get(setup.major === 5 ? "/docs/*rest" : "/docs/:rest(*)", params({ rest: string() }));
      app.get(
        setup.major === 5 ? "/parts/*rest" : "/parts/:rest(*)",
        params({ rest: array(int()) }),
      );
      app.get(
        setup.major === 5 ? "/shop{/:lang}" : "/shop/:lang?",
        params({ lang: enumOf(["de", "en"]).default("en") }),
      );
      app.get(
        "/h",
        echo(
          {
            headers: obj({ "X-Count": int(), "x-tags": array(string()).optional() }),
            cookies: obj({ on: boolean() }),
          },
          (req) => req.valid,
        ),
      );
    }, setup);
  });

  test.each([
    ["archived=false", { archived: false }],
    ["archived=FALSE", { archived: false }],
    ["archived=0", { archived: false }],
    ["archived=On", { archived: true }],
    ["page=", {}],
    ["page=%20", {}],
    ["n=08", { n: 8 }],
    ["zip=01234", { zip: "01234" }],
    ["zip=true", { zip: "true" }],
    ["zip=", { zip: "" }],
    ["zip=a+b%2B50%", { zip: "a b+50%" }],
    ["tag=red", { tag: ["red"] }],
    ["tag[]=a&tag%5B%5D=b", { tag: ["a", "b"] }],
    ['tag=["a","b"]', { tag: ["a", "b"] }],
    ["tag=[draft]", { tag: ["[draft]"] }],
    [repeats.map((id) => `id=${id}`).join("&"), { id: repeats }],
    ["id[1]=5&id[0]=4", { id: [4, 5] }],
    ["level=2&two=2", { level: 2, two: 2 }],
    ["filter[age][min]=3&filter[on]=1&filter[x]=1", { filter: { age: { min: 3 }, on: true } }],
    ['filter={"on":true}', { filter: { on: true } }],
    ["counts[constructor]=1", { counts: { constructor: 1 } }],
    ["rows[0][a]=1&rows[1][a]=2", { rows: [{ a: 1 }, { a: 2 }] }],
    ["either=all", { either: "all" }],
    ["either=3", { either: 3 }],
    ["either=3&either=4", { either: [3, 4] }],
    ["nested=1", { nested: [1] }],
    ["parent=null", { parent: null }],
    ["since=2026-01-01T01:00:00+01:00", { since: "2026-01-01T00:00:00.000Z" }],
    ["per[page]=5&unknown=%FF", { "per[page]": 5 }],
  ])("?%s is read", async (text, expected) => {
    expect((await call(`/q?${text}`)).body).toEqual({ page: 1, ...expected });
  });

  test.each([
    "archived=maybe",
    "n=1e999",
    "n=Infinity",
    "n=0x10",
    "n=12abc",
    "n=9007199254740993",
    "n=1.5",
    "zip=user&zip=junk",
    "zip[a]=1",
    "zip=%FF",
    "level=3",
    "filter={",
  ])("?%s is a 400", async (text) => {
    const { status, body } = await call(`/q?${text}`);
    expect([status, body.error, body.issues[0].in, body.issues[0].path[0]]).toEqual([
      400,
      "Fieldmissmatch",
      "query",
      /\w+/.exec(text)[0],
    ]);
  });

  test("a strict query refuses other keys", async () => {
    expect([(await call("/strict")).status, (await call("/strict?a=1")).status]).toEqual([
      200, 400,
    ]);
  });

  test("parts that are not declared are empty, and the path keeps its text", async () => {
    expect((await call("/nothing/x?a=1", { json: { b: 1 } })).body).toEqual([{}, {}, "x"]);
  });

  test.each([
    ["/ids/[1,2]", { ids: [1, 2] }],
    ["/ids/1,2", { ids: [1, 2] }],
    ["/ids/3", { ids: [3] }],
    ["/docs/a/b%20c", { rest: "a/b c" }],
    ["/parts/1/2", { rest: [1, 2] }],
    ["/shop", { lang: "en" }],
    ["/shop/de", { lang: "de" }],
  ])("%s is read", async (path, expected) => {
    expect((await call(path)).body).toEqual(expected);
  });

  test.each(["/ids/x", "/parts/1/x", "/shop/fr", "/docs/%E0%A4%A"])("%s is a 400", async (path) => {
    expect((await call(path)).body).toMatchObject({
      error: "Fieldmissmatch",
      issues: [{ in: "params" }],
    });
  });

  test("headers and cookies are checked", async () => {
    const { body } = await call("/h", {
      headers: { "x-count": "3", "x-tags": "a, b", cookie: "other=1; on=true" },
    });
    expect(body).toEqual({
      headers: { "X-Count": 3, "x-tags": ["a", "b"] },
      cookies: { on: true },
    });
    expect((await call("/h")).body.description).toBe(
      "headers.X-Count: Expected an integer, which is required; cookies.on: Expected a boolean, which is required",
    );
  });
});
