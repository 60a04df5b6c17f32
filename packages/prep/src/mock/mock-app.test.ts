import express from "express";
import { listen } from "../../../../test-support/servers";
import { addShop } from "../../../../test-support/shop-app";
import { anybody, appFetch, getApi, HttpError, prepare } from "../index";
import { checkSchema, email, enumOf, fromDefinition, int, obj, string } from "@prepkit/types";
import { mockApp } from "./mock-app";

const api = getApi(addShop(express()));
let call;
beforeAll(async () => {
  call = await listen(mockApp(api));
});

test("answers fit their schemas, use declared examples, and are the same for the same URL", async () => {
  const [first, again, other] = await Promise.all(
    [1, 1, 2].map((id) => call(`/v/1/product/${id}`)),
  );
  expect(checkSchema(first.body, fromDefinition(api.routes[1].returns[0].body))).toBe(true);
  expect([first.body.name, again.text === first.text, other.text === first.text]).toEqual([
    "Teapot",
    true,
    false,
  ]);
});

test("requests are checked, but nobody has to log in", async () => {
  expect((await call("/v/1/product/x")).body.description).toBe("params.id: Expected an integer");
  expect((await call("/v/1/product", { json: { name: "" } })).status).toBe(400);
  expect((await call("/v/1/product/1,2", { method: "DELETE" })).status).toBe(204);
  expect(
    await Promise.all(
      ["/shop", "/shop/de/", "/files/a/b", "/nope", "/files/%"].map(
        async (path) => (await call(path)).status,
      ),
    ),
  ).toEqual([200, 200, 200, 404, 400]);
});

test("Prefer selects an error", async () => {
  const prefer = async (text) => (await call("/v/1/product/1", { headers: { prefer: text } })).body;
  expect(await prefer("code=404")).toEqual({ error: "Product not found" });
  expect(await prefer('code=404, error="Shop not found"')).toEqual({ error: "Shop not found" });
  expect((await prefer("code=418")).description).toContain('code=404 error="Shop not found"');
});

test("any origin may call", async () => {
  const headers = {
    origin: "http://app.test",
    "access-control-request-method": "DELETE",
    "access-control-request-headers": "authorization",
  };
  expect((await call("/v/1/product/1", { method: "OPTIONS", headers })).headers).toMatchObject({
    "access-control-allow-origin": "http://app.test",
    "access-control-allow-methods": "DELETE",
    "access-control-allow-headers": "authorization",
  });
});

test("it takes what the real app takes: cleaned values, a larger body, a dot in a parameter", async () => {
  const receives = {
    params: obj({ name: string(), ext: enumOf(["gz"]) }),
    body: obj({
      to: email().trim(),
      count: int().coerce().clamp(1, 5).max(5),
      code: int().clean((text) => text.length),
      padding: string().optional(),
    }),
  };
  const app = express().post(
    "/:name.:ext",
    prepare({ hasAccess: anybody, receives, bodyLimit: 5e6 }, () => 1),
  );
  const good = { to: " a@example.com ", count: "9", code: "abc", padding: "x".repeat(2e6) };
  for (const send of [await listen(app), await listen(mockApp(getApi(app)))]) {
    const status = async (json) => (await send("/a.tar.gz", { json })).status;
    expect([await status(good), await status({ ...good, to: " a " })]).toEqual([200, 400]);
  }
});

test("overrides answer in place of made-up data, and must fit the declaration", async () => {
  const product = { id: 1, name: "Kettle", state: null, sku: "KET-0001", price: { kind: "free" } };
  const fetch = appFetch(
    mockApp(api, {
      "GET /v/1/product/:id": ({ params }) =>
        [product, new HttpError(503, "Down"), { id: "x" }][params.id],
      "product.post": product,
    }),
  );
  const answer = async (...request) => {
    const response = await fetch(...request);
    return [response.status, await response.text()];
  };
  expect(await answer("/v/1/product/0")).toEqual([200, JSON.stringify(product)]);
  expect(await answer("/v/1/product/1")).toEqual([503, '{"error":"Down"}']);
  const post = { method: "POST", headers: { "content-type": "application/json" } };
  expect((await answer("/v/1/product", { ...post, body: JSON.stringify(product) }))[0]).toBe(201);
  expect((await answer("/v/1/product", { ...post, body: "{}" }))[0]).toBe(400);
  expect((await answer("/v/1/product", { method: "PATCH" }))[0]).toBe(405);
  const logged = jest.spyOn(console, "error").mockImplementation();
  expect((await answer("/v/1/product/2"))[0]).toBe(500);
  expect(logged.mock.lastCall[0]).toContain(
    "does not fit what the route declares. id: Expected an integer",
  );
  logged.mockRestore();
  expect(() => mockApp(api, { "GET /nope": 1 })).toThrow('no route "GET /nope"');
});
