import { createClient, Token } from "@prepkit/api-client";
import * as p from "@prepkit/prep";
import { array, date, int, obj, string } from "@prepkit/types";
import express from "express";
import jwt from "jsonwebtoken";
import { diffApis } from "../packages/prep/src/derive/diff/diff-apis";
import { mockEndpoint } from "../packages/prep/src/mock/mock-endpoint";
import { openDescription } from "@prepkit/types/internal/api";
import { fitsSchema, redoclyErrors } from "../test-support/openapi";
import { sdkFor } from "../test-support/sdk";
import { expresses, listen, serve } from "../test-support/servers";

const { anybody, HttpCode, HttpError, httpErrorSchema, prepare } = p;
const KEY = "a key for tests";
const token = jwt.sign({}, KEY);
const headers = { authorization: `Token ${token}` };
const stock = obj({ left: int(), next: date().optional() }).name("Stock");
const outOfStock = new HttpError(409, "Out of stock");

const envelope = {
  schema: obj({ errors: array(string()), left: int().optional() }),
  encode: ({ error, description, issues = [], data }) => ({
    errors: [
      error,
      ...(issues.length > 0
        ? issues.map(({ path }) => path.join("."))
        : [description ?? []].flat()),
    ],
    left: data?.left,
    internal: "never sent",
  }),
  invalidStatus: 422,
  textAt: ["errors", 0],
};

const RESULTS = [
  () => "ordered",
  () => outOfStock.with({ left: 2, next: new Date(0), cost: 5 }),
  () => new HttpError(409, "Closed"),
  () => Promise.reject(new Error("The database is down")),
  () => outOfStock,
  () => new HttpError(409, "Closed").with({ cost: 5 }),
];

async function shop(errorFormat, setup) {
  const logs = [];
  const options = { errorFormat, logError: (line) => logs.push(line) };
  const order = prepare(
    {
      ...options,
      hasAccess: p.validJwt(KEY, { from: { scheme: "Token" } }),
      receives: { body: obj({ n: int() }) },
      returns: [
        string(),
        httpErrorSchema(409, "Out of stock", stock),
        httpErrorSchema(409, "Closed"),
      ],
      bodyLimit: 100,
    },
    ({ body }) => RESULTS[body.n](),
  );
  const call = await serve(
    (app) => app.post("/order", order).use(p.notFound(app), p.errorHandler(options)),
    setup,
  );
  const ask = (n) => call("/order", { json: { n }, headers });
  return {
    call,
    ask,
    logs,
    order,
    client: createClient({ baseUrl: call.url, token, scheme: "Token" }),
  };
}
const summary = ({ status, body }) => [status, body];

describe("an error with data", () => {
  test.each(["default", "problem"])("is stripped, in the %s format", async (format) => {
    const { ask, order } = await shop(format);
    const answer = await ask(1);
    expect([answer.status, answer.body.error]).toEqual([409, "Out of stock"]);
    expect(answer.body.data).toEqual({ left: 2, next: "1970-01-01T00:00:00.000Z" });
    expect(p.useChecks({ order }).checkType(answer)).toBe(true);
  });

  test("is a fault without it, though the same constant had data before", async () => {
    const { ask, logs } = await shop();
    await ask(1);
    expect((await ask(4)).status).toBe(500);
    expect(logs).toEqual([expect.stringContaining("does not fit")]);
  });

  test("that is not declared loses it, with a log record", async () => {
    const { ask, logs } = await shop();
    expect(summary(await ask(5))).toEqual([409, { error: "Closed" }]);
    expect(logs).toEqual([expect.stringContaining("third argument")]);
  });

  test("is typed in its catcher, and shown in the docs", async () => {
    const { call, client } = await shop();
    const usage = `import type { Api } from "./sdk"; declare const api: Api;
      api.order.post({ data: { n: 1 } }).on409OutOfStock(({ data }) => data.left satisfies number);`;
    const caught = jest.fn();
    const request = sdkFor(call, { usage, client }).api.order.post({ data: { n: 1 } });
    await expect(request.on409OutOfStock(caught)).rejects.toBe(false);
    expect(caught.mock.calls[0][0].data.left).toBe(2);
    expect(p.apiToMd(p.getApi(call.app))).toMatch(/Out of stock[^]*`left`[^]*"data": {/);
  });
});

describe("an envelope", () => {
  test.each([false, true])(
    "shapes every error, and OpenAPI lists them (parser: %s)",
    async (parser) => {
      const { call, ask, order } = await shop(envelope, { parser });
      const answers = [
        await ask(1),
        await ask(2),
        await ask("one"),
        await call("/order", { body: "{", headers }),
        await call("/order", { json: {} }),
        await call("/order", { json: {}, headers: { authorization: "Token no" } }),
        await ask("x".repeat(200)),
        await call("/order", { body: "a", headers: { ...headers, "content-type": "text/csv" } }),
      ];
      expect(answers.map(({ status, body }) => [status, body.errors[0]])).toEqual([
        [409, "Out of stock"],
        [409, "Closed"],
        [422, "Fieldmissmatch"],
        [422, "Fieldmissmatch"],
        [401, "Unauthorized"],
        [401, "Token invalid"],
        [413, "Payload too large"],
        [415, "Unsupported media type"],
      ]);
      expect(answers[0].body).toEqual({ errors: ["Out of stock"], left: 2 });
      expect(answers[2].body).toEqual({ errors: ["Fieldmissmatch", "n"] });
      const document = p.apiToOpenApi(p.getApi(call.app));
      const { responses } = document.paths["/order"].post;
      expect(Object.keys(responses)).toEqual(["200", "401", "409", "413", "415", "422"]);
      for (const answer of answers) {
        const { schema } = responses[answer.status].content["application/json"];
        const fits = fitsSchema(document, schema);
        expect([fits(answer.body), fits({ error: "Closed" })]).toEqual([true, false]);
        expect(p.useChecks({ order }).checkType(answer)).toBe(true);
      }
      expect(await redoclyErrors(document)).toEqual([]);
      expect(summary(await ask(3))).toEqual([
        500,
        { errors: ["Internal Server Error", expect.stringMatching(/^SERVER ERROR! [\w-]+$/)] },
      ]);
      expect(summary(await call("/nowhere"))).toEqual([404, { errors: ["Not Found"] }]);
    },
  );

  test.each([
    ["throws", () => JSON.parse("")],
    ["is async", () => Promise.reject(new Error("late"))],
    ["does not fit", () => ({ secret: 1 })],
  ])("whose encode %s gives a plain, logged 500", async (_name, encode) => {
    const { ask, logs } = await shop({ ...envelope, encode });
    expect(await ask(2)).toMatchObject({
      status: 500,
      text: expect.stringMatching(/^SERVER ERROR/),
    });
    expect(logs).not.toEqual([]);
  });

  test("with textAt keeps catchers by text, and a token's renewal", async () => {
    const { call } = await shop(envelope);
    class Renewing extends Token {
      _apiToken = "old";
      renewAPIToken = async () => token;
    }
    const client = createClient({ baseUrl: call.url, scheme: "Token", token: new Renewing() });
    const usage = `import type { Api } from "./sdk"; declare const api: Api;
      api.order.post({ data: { n: 1 } }).on409Closed(({ errors }) => errors satisfies string[]);`;
    const [wrong, right] = [jest.fn(), jest.fn()];
    const request = sdkFor(call, { usage, client }).api.order.post({ data: { n: 2 } });
    await expect(request.on409OutOfStock(wrong).on409Closed(right)).rejects.toBe(false);
    expect([wrong.mock.calls, right.mock.calls[0][0]]).toEqual([[], { errors: ["Closed"] }]);
  });

  test("without textAt has catchers by status", async () => {
    const { call, client } = await shop({ ...envelope, textAt: undefined });
    const request = sdkFor(call, { client }).api.order.post({ data: { n: "x" } });
    expect(Object.keys(request).filter((key) => /^on/.test(key))).toEqual([
      "on401",
      "on409",
      "on413",
      "on415",
      "on422",
    ]);
    await expect(request.on422(() => {})).rejects.toBe(false);
  });

  test("allChecked tells errors of one status apart", async () => {
    const { ask, order } = await shop(envelope);
    const { checkType, allChecked } = p.useChecks({ order });
    for (const n of [0, 1]) checkType(await ask(n));
    expect(allChecked).toThrow(/409 "Closed"$/);
  });

  test("reaches the mock and the diff", async () => {
    const describe = async (format) => p.getApi((await shop(format)).call.app, { version: 2 });
    const api = await describe(envelope);
    const mock = await serve((app) =>
      app.post("/order", mockEndpoint(openDescription(api, "mock").routes[0], 1)),
    );
    const answers = [
      await mock("/order", { json: {} }),
      await mock("/order", { json: { n: 1 }, headers: { prefer: 'code=409 error="Closed"' } }),
    ];
    expect(answers.map(({ status, body }) => [status, body.errors[0]])).toEqual([
      [422, "Fieldmissmatch"],
      [409, "Closed"],
    ]);
    const breaks = async (format) =>
      diffApis(api, await describe(format)).some(({ isBreaking }) => isBreaking);
    expect(await breaks({ ...envelope })).toBe(false);
    for (const format of [
      "default",
      { ...envelope, textAt: ["errors", 1] },
      { ...envelope, invalidStatus: 400 },
    ])
      expect(await breaks(format)).toBe(true);
  });

  test.each([
    [{ schema: envelope.schema }, /needs encode/],
    [{ encode: envelope.encode }, /schema of errorFormat/],
    [{ ...envelope, invalidStatus: 200 }, /400 to 499/],
    [{ ...envelope, textAt: 5 }, /textAt/],
    [{ ...envelope, textAt: ["erors", 0] }, /no text at/],
    [{ ...envelope, textAt: ["errors"] }, /no text at/],
    [{ ...envelope, schema: obj({ a: int().permission("x") }) }, /permission/],
  ])("that is wrong throws at set-up: %#", (errorFormat, message) => {
    expect(() => prepare({ hasAccess: anybody, errorFormat }, () => 1)).toThrow(message);
    expect(() => p.errorHandler({ errorFormat })).toThrow(message);
  });
});

test("mapError may give an HttpCode, which a route strips", async () => {
  const mapError = () => new HttpCode(503, { wait: 5, host: "db1" }, { "Retry-After": 5 });
  const fail = () => JSON.parse("");
  const returns = [string(), p.httpCodeSchema(503, obj({ wait: int() }))];
  const call = await serve((app) =>
    app
      .get("/prepared", prepare({ hasAccess: anybody, mapError, returns }, fail))
      .get("/plain", fail)
      .use(p.errorHandler({ mapError })),
  );
  expect(await call("/prepared")).toMatchObject({
    status: 503,
    text: '{"wait":5}',
    headers: { "retry-after": "5" },
  });
  expect(summary(await call("/plain"))).toEqual([503, { wait: 5, host: "db1" }]);
});

describe.each(expresses)("notFound on $name", ({ express, major }) => {
  let call;
  beforeAll(async () => {
    const endpoint = prepare({ hasAccess: anybody }, () => "in");
    const everything = major === 4 ? "*" : "/*all";
    const pass = (_req, _res, next) => next();
    const app = express().all(everything, pass).options(everything, pass);
    app
      .get("/item/:id", endpoint)
      .delete("/item/:id", endpoint)
      .put(/^\/\d+$/, endpoint)
      .get("/passed", pass);
    app
      .use("/t/:tenant", express.Router().post("/", endpoint))
      .use("/sub", express().patch("/x", endpoint));
    app
      .post("/api/y", endpoint)
      .use("/api", express.Router().put("/z", endpoint))
      .use("/api", p.notFound(app));
    call = await listen(app.use(p.notFound(app)));
  });

  test.each([
    ["POST", "/ITEM/1/?a=b", 405, "DELETE, GET, HEAD, OPTIONS"],
    ["GET", "/12", 405, "OPTIONS, PUT"],
    ["GET", "/t/acme", 405, "OPTIONS, POST"],
    ["GET", "/sub/x", 405, "OPTIONS, PATCH"],
    ["GET", "/api/y", 405, "OPTIONS, POST"],
    ["GET", "/api/z", 405, "OPTIONS, PUT"],
    ["GET", "/api/12", 404, undefined],
    ["GET", "/item", 404, undefined],
    ["GET", "/passed", 404, undefined],
  ])("%s %s is %i", async (method, path, status, allow) => {
    const answer = await call(path, { method });
    const error = status === 404 ? "Not Found" : "Method Not Allowed";
    expect([answer.status, answer.headers.allow, answer.body]).toEqual([status, allow, { error }]);
  });

  test("OPTIONS stays Express's", async () => {
    expect((await call("/item/1", { method: "OPTIONS" })).status).toBe(200);
  });
});

test("notFound needs the app", () => {
  expect(() => p.notFound()).toThrow("app.use(notFound(app))");
  expect(() => express().use(p.notFound(express(), { errorFormat: "xml" }))).toThrow(/errorFormat/);
});

const giving = (errorFormat, ...errors) =>
  prepare({ hasAccess: anybody, errorFormat, returns: [string(), ...errors] }, () => "in");

test("notFound takes the format of the app's own routes, and not of the docs", async () => {
  const call = await serve((app) => {
    app
      .get("/a", giving(undefined))
      .get("/b", giving({ ...envelope }))
      .get("/c", giving({ ...envelope }));
    p.serveDocs(app);
    app.use(p.notFound(app));
  });
  expect(summary(await call("/nowhere"))).toEqual([404, { errors: ["Not Found"] }]);
});

test("an error may be declared twice only with the same data", () => {
  const out = (data) => httpErrorSchema(409, "Out", data);
  expect(() => giving(undefined, out(stock), out(stock))).not.toThrow();
  for (const other of [obj({ a: int() }), undefined])
    expect(() => giving(undefined, out(stock), out(other))).toThrow(/declared twice/);
});

test.each([1, 2])("the diff sees the data inside an envelope, in description %i", (version) => {
  const api = (data) =>
    p.getApi(express().get("/", giving(envelope, httpErrorSchema(409, "Out", data))), { version });
  const changed = obj({ left: string() }).name("Stock");
  expect(diffApis(api(stock), api(changed))).toContainEqual(
    expect.objectContaining({ isBreaking: true }),
  );
});

test.each([
  [outOfStock.with({ left: 2 }), 409, { errors: ["Out of stock"], left: 2 }],
  [
    new Error("The database is down"),
    500,
    { errors: ["Internal Server Error", expect.stringMatching(/^SERVER ERROR!/)] },
  ],
])("an error in the middle of a stream has the envelope (%#)", async (error, status, body) => {
  const returns = [p.httpEventsSchema(int()), httpErrorSchema(409, "Out of stock", stock)];
  const ticks = prepare(
    { hasAccess: anybody, errorFormat: envelope, logError: () => {}, returns },
    async function* () {
      yield 1;
      throw error;
    },
  );
  const { api } = sdkFor(await serve((app) => app.get("/ticks", ticks)));
  const events = api.ticks.get()[Symbol.asyncIterator]();
  expect((await events.next()).value).toBe(1);
  await expect(events.next()).rejects.toMatchObject({ status, error: body.errors[0], body });
});
