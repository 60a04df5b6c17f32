import { createRequire } from "node:module";
import { join } from "node:path";
import * as p from "@prepkit/prep";
import * as t from "@prepkit/types";
import { validated } from "@prepkit/types/formats";
import { safeHtml } from "@prepkit/types/sanitize";
import express from "express";
import { redoclyErrors } from "../test-support/openapi";
import { serve } from "../test-support/servers";
import { root } from "../test-support/typescript";

const requireInPrep = createRequire(join(root, "packages/prep/package.json"));
const ajv = requireInPrep("ajv-formats")(new (requireInPrep("ajv/dist/2020"))({ strict: false }));
const prepare = p.createPrepare({ hasAccess: p.anybody });
const { array, int, obj, oneOf, string } = t;

const [narrow, wide] = [obj({ id: int() }), obj({ id: int(), age: int() })];

test("a union in a query keeps the most keys too", async () => {
  const receives = { query: obj({ f: oneOf(narrow, wide) }) };
  const call = await serve((app) =>
    app.get(
      "/",
      prepare({ receives }, ({ query }) => query.f),
    ),
  );
  expect((await call("/?f[id]=1&f[age]=2&f[extra]=3")).body).toEqual({ id: 1, age: 2 });
});

test.each([
  ["oneOf", [array(oneOf(narrow, wide))], (row) => [row, row]],
  ["returns", [narrow, wide], (row) => row],
])("a response that %s narrows stays narrow, and is logged once", async (_name, returns, wrap) => {
  const logError = jest.fn();
  let row = { id: 1, hash: "secret" };
  const call = await serve((app) =>
    app.get(
      "/",
      prepare({ returns, logError }, () => wrap(row)),
    ),
  );
  await call("/");
  expect(logError).not.toHaveBeenCalled();
  row = { ...row, age: 2 };
  for (let count = 0; count < 2; count++) expect((await call("/")).body).toEqual(wrap({ id: 1 }));
  expect(logError.mock.calls.map(([line]) => line)).toEqual([
    expect.stringMatching(/{ id }, { id, age }.*Put the wider shape first/),
  ]);
});

test("a definition keeps its checks while it is the object that getType() gave", () => {
  const big = int().check((n) => n > 8, "Too small");
  const definition = big.getType();
  expect([t.checkType(4, definition), t.checkType(9, definition)]).toEqual([false, true]);
  expect(t.checkType([4], { type: "array", items: definition })).toBe(false);
  expect(t.checkType(4, obj({ big }).getType().keys.big)).toBe(false);
  expect(t.explainCheck({ big: 4 }, t.lazy("Box", () => obj({ big })).getType())).toEqual([
    { path: ["big"], code: "custom", message: "Too small" },
  ]);
  expect(t.checkType("25:00", validated("isTime").getType())).toBe(false);
  expect(t.checkType(4, JSON.parse(JSON.stringify(definition)))).toBe(true);
  expect(definition).toStrictEqual({ type: "int", checks: ["Too small"] });
  expect(t.checkType(undefined, Object.assign(definition, { optional: true }))).toBe(true);
});

test.each([
  ["I <3 you, ok", "I &lt;3 you, ok"],
  ["a < b and c > d", "a &lt; b and c &gt; d"],
  ["if a<b then stop", "if a&lt;b then stop"],
  ["if a<b then <i>stop</i>", "if a&lt;b then <i>stop</i>"],
  ["if a<b and c>d, wow <!!! so > good", "if a&lt;b and c&gt;d, wow &lt;!!! so &gt; good"],
  ["<details open>a</details><script x>b</script>", "<details open>a</details>"],
  ["Ada <ada@example.com> wrote", "Ada &lt;ada@example.com&gt; wrote"],
  ["1<2<script>a<3</script><b >!</b >", "1&lt;2<b>!</b>"],
])("safeHtml() keeps the prose of %j", (given, cleaned) => {
  expect([safeHtml()(given), safeHtml()(cleaned)]).toEqual([cleaned, cleaned]);
});

test("required(message) words a missing value, and no other issue", () => {
  const fields = {
    a: string().required("Name?"),
    b: oneOf(narrow, int()).required("Which?"),
    c: t.lazy("C", () => narrow).required("Where?"),
    d: int().required("Unused").optional(),
    e: int().required("Unused"),
    f: oneOf(obj({ k: t.value("a").required("Kind?") }), obj({ k: t.value("b") })),
    g: int().required("With f?").requiredIf("f"),
  };
  for (const schema of [obj(fields), t.fromDefinition(obj(fields).getType())])
    expect(schema.safeParse({ e: "", f: {} }).issues.map(({ message }) => message)).toEqual([
      "Name?",
      "Which?",
      "Where?",
      "Expected an integer",
      "Kind?",
      "With f?",
    ]);
});

test("no default that holds a password is shown", () => {
  const pin = string().semantic("password");
  const all = obj({
    pin: pin.default("hunter2"),
    list: array(pin).default(["hunter2"]),
    login: obj({ user: string(), pin }).default({ user: "me", pin: "hunter2" }),
    shown: obj({ user: string(), pin: pin.optional() }).default({ user: "guest" }),
  });
  const standard = all["~standard"].jsonSchema.input({ target: "draft-07" });
  for (const shown of [all.toJsonSchema(), all.getType(), standard]) {
    expect(JSON.stringify(shown)).not.toContain("hunter2");
    expect(JSON.stringify(shown)).toContain("guest");
  }
  expect(all.parse({}).login.pin).toBe("hunter2");
});

describe("OpenAPI agrees with the server", () => {
  const types = ["image/png", "application/pdf"];
  const query = obj({
    tags: oneOf(string(), array(string())),
    filter: oneOf(string(), narrow),
  }).partial();
  const body = obj({ scan: t.file({ types }), pages: array(t.file()), tags: query.getKeys().tags });
  const redirect = prepare({ returns: [p.httpDontRespondSchema(302)] }, (_req, res) => {
    res.redirect("/there");
    return new p.DontRespond();
  });
  const addRoutes = (app) =>
    app
      .get(
        "/find",
        prepare({ receives: { query } }, (req) => req.query),
      )
      .post(
        "/scan",
        prepare({ receives: { body } }, () => 1),
      )
      .get("/here", redirect);
  const document = p.apiToOpenApi(p.getApi(addRoutes(express())));

  test("and is valid", async () => {
    expect(await redoclyErrors(document)).toEqual([]);
  });

  test("on the types and the number of files", () => {
    const { schema, encoding } =
      document.paths["/scan"].post.requestBody.content["multipart/form-data"];
    expect(encoding).toEqual({ scan: { contentType: "image/png, application/pdf" } });
    expect(schema.properties.scan.anyOf).toEqual(types.map((one) => ({ contentMediaType: one })));
    expect(schema.properties.pages.maxItems).toBe(20);
  });

  test("on a query that takes text or more", async () => {
    const [tags, filter] = document.paths["/find"].get.parameters;
    expect(tags).toMatchObject({ style: "form", explode: true });
    expect(filter.schema.anyOf).toMatchObject([
      { type: "string" },
      { type: "string", contentMediaType: "application/json" },
    ]);
    const call = await serve(addRoutes);
    expect((await call("/find?tags=a&filter=b")).body).toEqual({ tags: "a", filter: "b" });
    expect((await call('/find?tags=a&tags=b&filter={"id":1}')).body).toEqual({
      tags: ["a", "b"],
      filter: { id: 1 },
    });
  });

  test.each([
    [{}],
    [{ mode: "withSeconds" }],
    [{ hourFormat: "hour12", mode: "withOptionalSeconds" }],
  ])("on isTime with %j", (options) => {
    const time = validated("isTime", options);
    const texts = ["9:30", "23:59", "24:00", "09:30:00", "09:30:00Z", "9:30 PM", "12:00:01 AM"];
    expect(texts.filter((text) => ajv.validate(time.toJsonSchema(), text))).toEqual(
      texts.filter((text) => time.is(text)),
    );
    expect(time.is(p.exampleOf(time))).toBe(true);
  });

  test("on other checks that share a format's name", () => {
    expect(ajv.validate(validated("isDate").toJsonSchema(), "2026/01/02")).toBe(true);
  });

  test("on the status of a redirect", async () => {
    expect(Object.keys(document.paths["/here"].get.responses)).toEqual(["302"]);
    const { checkType } = p.useChecks({ redirect });
    expect(checkType(await (await serve(addRoutes))("/here"))).toBe(true);
    expect(() => checkType({ status: 200, body: 1 })).toThrow("does not declare");
  });
});
