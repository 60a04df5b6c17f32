import { anybody, apiToMd, apiToOpenApi, exampleOf, getApi, prepare } from "@prepkit/prep";
import * as t from "@prepkit/types";
import express from "express";
import { z } from "zod";
import { diffApis } from "../packages/prep/src/derive/diff/diff-apis";
import { fitsSchema, redoclyErrors } from "../test-support/openapi";
import { sdkFor } from "../test-support/sdk";
import { serve } from "../test-support/servers";

const echo = (body, more = {}) =>
  prepare({ hasAccess: anybody, receives: { body, ...more }, returns: [body] }, (req) => req.body);
const described = (body) => getApi(express().post("/a", echo(body)), { version: 2 });
const changes = (before, after) =>
  diffApis(described(before), described(after)).map(({ text }) => text);
const faults = (schema, value) =>
  schema.safeParse(value).issues?.map(({ path, code }) => `${path.join(".")} ${code}`);

describe("catchall", () => {
  const label = t.obj({ text: t.string() });
  const tagged = t.obj({ id: t.int(), note: t.string().optional() }).catchall(label);

  test("other keys are checked and stripped, in and out", async () => {
    const sent = { id: 1, en: { text: "a", secret: 1 } };
    expect(tagged.parse(sent)).toEqual({ id: 1, en: { text: "a" } });
    expect(faults(tagged, { id: 1, en: 2, de: {} })).toEqual(["en type", "de.text required"]);
    const call = await serve((app) =>
      app.get(
        "/a",
        prepare({ hasAccess: anybody, returns: [tagged] }, () => sent),
      ),
    );
    expect((await call("/a")).text).toBe('{"id":1,"en":{"text":"a"}}');
  });

  test("it survives a definition, and gives way to strict() and loose()", () => {
    const again = t.fromDefinition(JSON.parse(JSON.stringify(tagged.getType())));
    expect(faults(again, { id: 1, en: 2 })).toEqual(["en type"]);
    expect(faults(tagged.extend({ more: t.int() }), { id: 1, more: 1, en: 2 })).toEqual([
      "en type",
    ]);
    expect(faults(tagged.strict(), { id: 1, en: { text: "" } })).toEqual(["en unknownKey"]);
    expect(tagged.loose().parse({ id: 1, en: 2 })).toEqual({ id: 1, en: 2 });
  });

  test("a guarded field below it stays guarded", async () => {
    const returns = [t.obj({}).catchall(t.obj({ pay: t.int().permission("hr") }))];
    const call = await serve((app) =>
      app.get(
        "/a",
        prepare({ hasAccess: anybody, permissions: () => [], returns }, () => ({
          ada: { pay: 1 },
        })),
      ),
    );
    expect((await call("/a")).body).toEqual({ ada: {} });
  });

  test("it reaches a query, OpenAPI, the docs and the SDK", async () => {
    const query = t.obj({ q: t.string().optional() }).catchall(t.int());
    const call = await serve((app) => app.post("/a", echo(tagged, { query })));
    expect((await call("/a?x=1", { json: { id: 1 } })).status).toBe(200);
    expect((await call("/a?x=a", { json: { id: 1 } })).body.issues[0].path).toEqual(["x"]);
    const document = apiToOpenApi(getApi(call.app));
    const fits = fitsSchema(
      document,
      document.paths["/a"].post.requestBody.content["application/json"].schema,
    );
    expect([fits(exampleOf(tagged)), fits({ id: 1, en: 2 })]).toEqual([true, false]);
    expect(await redoclyErrors(document)).toEqual([]);
    expect(apiToMd(getApi(call.app))).toContain("*.text");
    const { api } = sdkFor(call, {
      usage: `import type { PostABody } from "./sdk";
        export const good: PostABody = { id: 1, en: { text: "" } };
        // @ts-expect-error no key holds a boolean
        export const bad: PostABody = { id: 1, en: true };`,
      options: { validateResponses: true },
    });
    const data = { id: 1, en: { text: "a" } };
    expect(await api.a.post({ data, query: { x: 1 } })).toEqual(data);
  });

  test("named types that differ only in it stay apart", () => {
    const base = t.obj({ id: t.int() });
    const both = t.obj({
      a: base.catchall(t.int()).name("A"),
      b: base.catchall(t.string()).name("A"),
    });
    const { types } = described(both);
    expect([types.A.values, types.A2.values]).toEqual([{ type: "int" }, { type: "string" }]);
  });

  test("the diff compares what other keys hold", () => {
    const base = t.obj({ id: t.int() });
    expect(changes(tagged, tagged)).toEqual([]);
    expect(changes(base.catchall(t.string()), base.catchall(t.string().max(3)))).toContainEqual(
      expect.stringMatching(/body\.\* no longer accepts/),
    );
    expect(
      changes(
        base.catchall(t.string()),
        base.extend({ n: t.int().optional() }).catchall(t.string()),
      ),
    ).toContainEqual(expect.stringMatching(/body\.n no longer accepts string/));
  });

  test("adding one narrows an input, whose other keys could hold anything", () => {
    const base = t.obj({ id: t.int() });
    expect(changes(base, base.catchall(t.string()))).toContainEqual(
      expect.stringMatching(/body\.\* no longer accepts/),
    );
  });

  test("a key that is omitted cannot come back through it", () => {
    expect(() => tagged.omit(["note"])).toThrow("Add that afterwards");
    expect(() => tagged.pick(["id"])).toThrow("Add that afterwards");
  });

  test("headers refuse it at set-up", () => {
    expect(() => echo(label, { headers: t.obj({}).catchall(t.string()) })).toThrow(
      "takes no catchall()",
    );
  });

  test("zod's is stripped too", async () => {
    const returns = [z.object({ id: z.int() }).catchall(z.object({ a: z.int() }))];
    const call = await serve((app) =>
      app.get(
        "/a",
        prepare({ hasAccess: anybody, returns }, () => ({ id: 1, x: { a: 1, b: 2 } })),
      ),
    );
    expect((await call("/a")).body).toEqual({ id: 1, x: { a: 1 } });
  });
});

describe("keys that all alternatives share", () => {
  const group = t.lazy("Group", () => t.obj({ kind: t.value("group"), parts: t.array(shape) }));
  const shape = t
    .obj({ id: t.int(), kind: t.string() })
    .oneOf(
      t.obj({ kind: t.value("dot") }).name("Dot"),
      t.obj({ kind: t.value("line"), length: t.float() }),
      group,
    )
    .name("Shape");

  test("each alternative has them, and the tag still chooses", () => {
    const line = { id: 2, kind: "line", length: 1 };
    expect(shape.parse({ id: 1, kind: "group", parts: [{ ...line, x: 1 }] })).toEqual({
      id: 1,
      kind: "group",
      parts: [line],
    });
    expect(faults(shape, { kind: "line" })).toEqual(["id required", "length required"]);
  });

  test("the shared object's strictness, checks and presence hold", () => {
    const either = t
      .obj({ id: t.int() })
      .strict()
      .check(({ id }) => id > 0)
      .optional()
      .oneOf([t.obj({ a: t.int() }), t.oneOf(t.obj({ b: t.int() }))]);
    expect(
      [undefined, { id: 1, b: 1 }, { id: 0, a: 1 }, { id: 1, a: 1, b: 1 }].map(either.is),
    ).toEqual([true, true, false, false]);
    expect(() => t.obj({}).oneOf(t.int())).toThrow('takes objects, not a schema of type "int"');
  });

  test("a form can be such a union", async () => {
    const endpoint = prepare(
      { hasAccess: anybody, accepts: ["form"], receives: { body: shape } },
      (req) => req.body,
    );
    const call = await serve((app) => app.post("/a", endpoint));
    const headers = { "content-type": "application/x-www-form-urlencoded" };
    expect((await call("/a", { body: "kind=line&id=1&length=2&x=3", headers })).body).toEqual({
      id: 1,
      kind: "line",
      length: 2,
    });
    expect((await call("/a", { body: "kind=line&id=1", headers })).body.issues).toMatchObject([
      { path: ["length"] },
    ]);
  });

  test("they reach the SDK", async () => {
    const call = await serve((app) => app.post("/a", echo(shape)));
    const { api } = sdkFor(call, {
      usage: `import type { Shape } from "./sdk"; export const id = (shape: Shape): number => shape.id;`,
    });
    expect(await api.a.post({ data: { id: 1, kind: "dot" } })).toEqual({ id: 1, kind: "dot" });
  });

  test("zod's intersection with a union is understood", async () => {
    const kinds = z.union([z.object({ a: z.int() }), z.object({ b: z.int() })]);
    const call = await serve((app) => app.post("/a", echo(z.object({ id: z.int() }).and(kinds))));
    expect((await call("/a", { json: { id: 1, b: 2, c: 3 } })).body).toEqual({ id: 1, b: 2 });
  });
});

describe("exclusive bounds", () => {
  test.each([
    [t.int().gt(1).lt(3), 1, 2, 3],
    [t.float().gt(0).lt(0.1), 0, 0.05, 0.1],
    [t.bigint().gt(5n).lt(7n), "5", "6", "7"],
    [t.date().gt(new Date(0)).lt(new Date(2)), new Date(0), new Date(1), new Date(2)],
  ])("the limits themselves are refused (%#)", (schema, low, within, high) => {
    expect([low, within, high].map((one) => faults(schema, one))).toEqual([
      [" min"],
      undefined,
      [" max"],
    ]);
    expect(schema.is(exampleOf(schema))).toBe(true);
  });

  test("they reach JSON Schema and the diff, and apply to no length", () => {
    expect(t.float().gt(0).toJsonSchema()).toMatchObject({ exclusiveMinimum: 0 });
    expect(t.float().gt(0).min(0).is(0)).toBe(true);
    expect(changes(t.float().min(0), t.float().gt(0))[0]).toContain("more than 0");
    expect(() => t.string().gt(1)).toThrow("gt() does not apply");
  });
});

test("an input that takes RFC 3339 alone is narrower than a date()", () => {
  expect(changes(t.date(), t.isoDateTime())).toEqual([
    'body no longer accepts values outside "strict RFC 3339"',
  ]);
});
