import { randomUUID } from "node:crypto";
import { FormatRegistry, Type } from "@sinclair/typebox";
import Joi from "joi";
import * as v from "valibot";
import * as yup from "yup";
import { z } from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod3";
import { anybody, apiToOpenApi, createPrepare, fromHandler, getApi } from "@prepkit/prep";
import { fromStandard, int, obj, oneOf, string } from "@prepkit/types";
import { formOf, serve } from "../../test-support/servers";

const errors = [];
const prepare = createPrepare({
  hasAccess: anybody,
  logError: (_line, _req, _res, error) => errors.push(error.message),
});
const echo = ({ params, query, body, valid }) => ({ params, query, body, ...valid });
const start = (options, handler = echo, path = "/") =>
  serve((app) => app.post(path, prepare(options, handler)));
const post = async (call, json, path = "/") => {
  const { status, body } = await call(path, { json, method: "POST" });
  return status === 200 ? body : status;
};
const bodyFor = async (body, json, options) => {
  const answer = await post(await start({ receives: { body }, ...options }), json);
  return answer.body ?? answer;
};
const queryFor = async (query, search) => {
  const answer = await post(await start({ receives: { query } }), undefined, `/?${search}`);
  return answer.query ?? answer;
};
const routeOf = async (options) => getApi((await start(options)).app).routes[0];

test.each([
  ["Joi", Joi.object({ token: Joi.string().required() })],
  ["Yup", yup.object({ token: yup.string().required() })],
])("a body of %s is required, though that is not its default", async (_name, body) => {
  const call = await start({ receives: { body }, returns: [body] });
  expect((await call("/", { method: "POST" })).body.issues).toMatchObject([{ path: ["token"] }]);
  const api = getApi(call.app);
  expect(apiToOpenApi(api).paths["/"].post.requestBody.required).toBe(true);
  expect(api.routes[0].returns[0].body.optional).toBeUndefined();
});

test("a body that says that it is optional may be left out", async () => {
  const body = Joi.object({ token: Joi.string().required() }).optional();
  expect(await post(await start({ receives: { body } }, (req) => [req.body ?? "none"]))).toEqual([
    "none",
  ]);
});

test("a query's text is read for the fields that want it, and a function gets it as it is", async () => {
  const query = z.object({
    f: z.preprocess((x) => x === "true", z.boolean()),
    list: z.preprocess((x) => x.split(","), z.array(z.string())),
    json: z.preprocess((x) => JSON.parse(x), z.object({ a: z.int() })),
    n: z.number(),
    b: z.coerce.boolean(),
  });
  expect(await queryFor(query, 'f=true&list=a,b&json={"a":1}&n=2&b=false')).toEqual({
    f: true,
    list: ["a", "b"],
    json: { a: 1 },
    n: 2,
    b: false,
  });
});

test("the library decides about unknown keys", async () => {
  const renamed = z.preprocess(
    ({ user_name, ...rest }) => ({ ...rest, name: user_name }),
    z.object({ name: z.string(), n: z.int() }),
  );
  expect(await bodyFor(renamed, { user_name: "Ada", n: 1 })).toEqual({ name: "Ada", n: 1 });
  expect(await queryFor(renamed, "user_name=Ada&n=1")).toEqual({ name: "Ada", n: 1 });
  expect(await bodyFor(z.partialRecord(z.enum(["en"]), z.string()), { fr: "" })).toBe(400);
  expect(await queryFor(Joi.object({ a: Joi.number() }), "b=1")).toBe(400);
  const sent = { a: 1, x: { y: 2 } };
  for (const body of [
    v.looseObject({ a: v.number() }),
    Joi.object({ a: Joi.number() }).unknown(),
    Joi.object({ a: Joi.number() }).prefs({ allowUnknown: true }),
    Joi.object(),
    yup.object(),
  ]) {
    const call = await start({ receives: { body }, returns: [body] }, (req) => req.body);
    expect(await post(call, sent)).toEqual(sent);
  }
});

test("keys that the library lets through unasked are dropped, also beside a part that does not fit its description", async () => {
  FormatRegistry.Set("date-time", () => true);
  const inner = { userName: yup.string() };
  const sent = { at: "now", inner: { userName: "a", isAdmin: true }, isAdmin: true };
  for (const body of [
    Type.Object({
      at: Type.String({ format: "date-time" }),
      inner: Type.Object({ userName: Type.String() }),
    }),
    yup.object({ at: yup.string(), inner: yup.object(inner) }).strict(),
    yup.object({ at: yup.string(), inner: yup.lazy(() => yup.object(inner)) }),
    yup.object({
      at: yup.string(),
      inner: yup.object(inner).camelCase(),
      free: yup.object().default(undefined),
    }),
  ])
    expect(await bodyFor(body, sent)).toEqual({ at: "now", inner: { userName: "a" } });
});

test.each([
  ["zod", z.date()],
  ["zod, coerced", z.coerce.date()],
  ["zod/mini", mini.date()],
  ["zod 3", z3.date()],
  ["valibot", v.date()],
  ["Joi", Joi.date().required()],
  ["Yup", yup.date().required()],
  ["TypeBox", Type.Date()],
])("a date of %s is a Date in code, and text on the wire", async (_name, at) => {
  const schema = obj({ at });
  const call = await start(
    { receives: { query: schema, body: schema }, returns: [schema] },
    ({ query, body }) => ({
      at: new Date(query.at.getTime() + body.at.getTime()),
    }),
  );
  const second = "1970-01-01T00:00:01Z";
  expect(await post(call, { at: second }, `/?at=${second}`)).toEqual({
    at: "1970-01-01T00:00:02.000Z",
  });
  expect(await post(call, { at: "soon" }, `/?at=${second}`)).toBe(400);
  expect(getApi(call.app).routes[0].receives.body.keys.at).toMatchObject({ type: "date" });
});

test("a bigint is read from text, and text that another alternative takes stays text", async () => {
  const body = z.object({ n: z.bigint(), either: z.union([z.date(), z.string()]) });
  const call = await start({ receives: { body } }, (req) => [
    typeof req.body.n,
    typeof req.body.either,
  ]);
  expect(await post(call, { n: "1", either: "1970-01-01T00:00:01Z" })).toEqual([
    "bigint",
    "string",
  ]);
});

test.each([
  ["zod", z.object({ doc: z.file().max(5).mime(["text/plain"]), n: z.int() })],
  [
    "valibot",
    v.object({ doc: v.pipe(v.file(), v.maxSize(5), v.mimeType(["text/plain"])), n: v.number() }),
  ],
])("a file of %s is an upload", async (_name, body) => {
  const call = await start({ receives: { body } }, async (req) => [
    await req.body.doc.text(),
    req.body.n,
  ]);
  const upload = (text, type) =>
    fetch(
      call.url,
      formOf([
        ["doc", new File([text], "a", { type })],
        ["n", "1"],
      ]),
    );
  expect(await (await upload("abc", "text/plain")).json()).toEqual(["abc", 1]);
  expect((await upload("abc", "image/png")).status).toBe(400);
  expect((await upload("too long", "text/plain")).ok).toBe(false);
});

test.each([
  ["a random id", z.uuid().default(() => randomUUID())],
  ["the time", z.number().default(Date.now)],
  ["the year", z.int().prefault(() => new Date().getFullYear())],
  ["a coin", z3.boolean().default(() => Math.random() < 0.999)],
  ["a new Date", z.date().default(() => new Date(0))],
])("%s is a computed default", async (_name, x) => {
  for (const body of [obj({ x }), "_zod" in x ? z.object({ x }) : z3.object({ x })]) {
    const { keys } = (await routeOf({ receives: { body } })).receives.body;
    expect([keys.x.computedDefault, keys.x.default]).toEqual([true, undefined]);
  }
});

test("a schema with an id is one named type, wherever it is used", async () => {
  const user = z.object({ id: z.int() }).meta({ id: "User" });
  const { app } = await start({
    receives: { body: user },
    returns: [obj({ one: user, maybe: user.optional(), all: z.array(user) })],
  });
  const api = getApi(app, { version: 2 });
  expect(Object.keys(api.types).filter((name) => name.startsWith("User"))).toEqual(["User"]);
  expect(api.routes[0].receives.body).toMatchObject({ type: "ref", ref: "User" });
  expect(api.routes[0].returns[0].body.keys.maybe).toMatchObject({ ref: "User", optional: true });
});

test.each([
  ["zod", (fail) => z.string().transform(fail)],
  ["zod 3", (fail) => z3.string().transform(fail)],
  ["valibot", (fail) => v.pipe(v.string(), v.transform(fail))],
  ["Yup", (fail) => yup.string().transform(fail)],
])("a transform of %s that throws runs once, and is logged as itself", async (_name, make) => {
  const fail = jest.fn(() => {
    throw new Error("Own fault");
  });
  expect(await bodyFor(obj({ x: make(fail) }), { x: "" })).toBe(500);
  expect([errors.splice(0), fail.mock.calls.length]).toEqual([["Own fault"], 1]);
});

describe.each([
  ["zod", (isFree) => z.string().trim().refine(isFree)],
  ["zod 3", (isFree) => z3.string().trim().refine(isFree)],
  ["valibot", (isFree) => v.pipeAsync(v.string(), v.trim(), v.checkAsync(isFree))],
  ["Yup", (isFree) => yup.string().trim().required().test(isFree)],
  [
    "Joi",
    (isFree) =>
      Joi.string()
        .trim()
        .required()
        .external(async (name, { error }) => ((await isFree(name)) ? name : error("any.invalid"))),
  ],
])("an asynchronous rule of %s", (_name, make) => {
  const calls = [];
  const name = make(async (text) => calls.push(text) && text !== "taken");
  const other = int().check((n) => calls.push(n) > 0);
  const body = obj({ other, name }).check((all) => calls.push(`all ${all.name}`) > 0);
  const run = async (call, text, path) => [
    await post(call, { other: 1, name: text }, path),
    calls.splice(0),
  ];

  test("runs once, after access is granted", async () => {
    const call = await start(
      { hasAccess: (req) => req.url === "/", receives: { body } },
      (req) => req.body,
    );
    expect(await run(call, " a ")).toEqual([{ other: 1, name: "a" }, [1, "a", "all a"]]);
    expect(await run(call, "taken")).toEqual([400, [1, "taken"]]);
    expect(await run(call, "a", "/?refuse")).toEqual([403, []]);
  });

  test("runs first where a rule reads its value", async () => {
    const isA = (req) => req.body.name === "a";
    for (const [hasAccess, handler] of [
      [isA, fromHandler((_req, res) => res.json(1))],
      [(req) => isA(req), () => 1],
      [({ params, body: { name } }) => params && name === "a", () => 1],
      [(_req, res) => isA(res.req), () => 1],
      [isA.bind(null), () => 1],
    ]) {
      const call = await start({ hasAccess, receives: { body } }, handler);
      expect(await run(call, "b")).toEqual([403, [1, "b", "all b"]]);
      expect(await run(call, " a ")).toEqual([1, [1, "a", "all a"]]);
    }
  });

  test("runs in parseAsync", async () => {
    expect(await body.parseAsync({ other: 1, name: " a " })).toEqual({ other: 1, name: "a" });
    expect(calls.splice(0)).toEqual([1, "a", "all a"]);
  });
});

test("no function runs at set-up, or for a blank field, or twice for a bad request", async () => {
  const seen = [];
  const x = z
    .string()
    .optional()
    .transform((text) => seen.push(text) && text);
  const call = await start({ receives: { query: obj({ x, n: int() }) } });
  expect([await post(call, undefined, "/?x=&n=bad"), seen]).toEqual([400, [""]]);
});

test("chained methods come before the library", () => {
  const filled = fromStandard(
    z
      .string()
      .nullish()
      .transform((text) => text ?? "own"),
  );
  const values = [filled, filled.optional(), filled.default("ours")].map((x) =>
    obj({ x }).parse({}),
  );
  expect(values).toEqual([{ x: "own" }, {}, { x: "ours" }]);
  expect(obj({ x: filled.required() }).safeParse({}).issues).toMatchObject([{ code: "required" }]);
  expect(fromStandard(z.string()).nullable().parse(null)).toBeNull();
  expect(oneOf(fromStandard(z.coerce.number()), obj({})).parse("2")).toBe(2);
  const [narrow, wide] = [{}, { b: z.int() }].map((more) =>
    fromStandard(z.object({ a: z.int(), ...more })),
  );
  expect(oneOf(narrow, wide).parse({ a: 1, b: 2 })).toEqual({ a: 1, b: 2 });
});

test("a password is not repeated in a library's message", async () => {
  const call = await start({
    receives: { body: Joi.object({ password: Joi.string().pattern(/^x/) }) },
  });
  const { status, text } = await call("/", { json: { password: "hunter2" } });
  expect([status, text.includes("hunter2")]).toEqual([400, false]);
});

describe("any other Standard Schema", () => {
  const own = {
    "~standard": {
      version: 1,
      vendor: "own",
      validate: async (value) =>
        value?.id ? { value } : { issues: [{ message: "No id", path: [{ key: "id" }] }] },
    },
  };

  test("checks each part of the input, and is documented as not described", async () => {
    const call = await start(
      { receives: { params: own, query: own, cookies: own, body: own } },
      echo,
      "/:id",
    );
    const sent = { json: { id: 3, x: 1 }, headers: { cookie: "id=4" } };
    expect((await call("/1?id=2", sent)).body).toMatchObject({
      params: { id: "1" },
      query: { id: "2" },
      body: { id: 3, x: 1 },
      cookies: { id: "4" },
    });
    expect((await call("/1", sent)).body.issues).toMatchObject([{ in: "query", path: ["id"] }]);
    expect(getApi(call.app).routes[0].receives.body.description).toMatch(/^Not described/);
  });

  test("is no response, unless fromStandard describes it", async () => {
    expect(() => prepare({ returns: [obj({ own })] }, echo)).toThrow(
      "fromStandard(schema, { jsonSchema })",
    );
    const json = { type: "object", properties: { id: { type: "integer" } }, required: ["id"] };
    for (const jsonSchema of [json, { input: json, output: () => json }]) {
      const schema = fromStandard(own, { jsonSchema });
      const call = await start({ receives: { query: schema }, returns: [schema] }, (req) => ({
        ...req.query,
        hash: "",
      }));
      expect(await post(call, undefined, "/?id=2&x=1")).toEqual({ id: 2 });
    }
    expect(() => fromStandard(string(), { schema: json })).toThrow("only the option jsonSchema");
  });
});
