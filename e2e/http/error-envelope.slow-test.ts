import { createClient, Token } from "@prepkit/api-client";
import * as p from "@prepkit/prep";
import { int, obj, string } from "@prepkit/types";
import { openDescription } from "@prepkit/types/internal/api";
import express from "express";
import { diffApis } from "../../packages/prep/src/derive/diff/diff-apis";
import { mockEndpoint } from "../../packages/prep/src/mock/mock-endpoint";
import {
  envelope,
  giving,
  headers,
  outOfStock,
  shop,
  stock,
  summary,
  token,
} from "../../test-support/error-app";
import { fitsSchema, redoclyErrors } from "../../test-support/openapi";
import { sdkFor } from "../../test-support/sdk";
import { serve } from "../../test-support/servers";

const { anybody, httpErrorSchema, prepare } = p;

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
