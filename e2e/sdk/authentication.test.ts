import { createClient } from "@prepkit/api-client";
import { queryOptions } from "@prepkit/api-client/query";
import * as p from "@prepkit/prep";
import { addRoutes, token } from "../../test-support/authentication-app";
import { serve } from "../../test-support/servers";

let call;
beforeAll(async () => {
  call = await serve((app) => p.serveDocs(addRoutes(app)));
});

describe("the client", () => {
  const client = (options) => createClient({ baseUrl: call.url, ...options });

  test.each([
    ["token", { scheme: "Token", token }],
    ["token", { scheme: "Token", token: async () => token }],
    ["token", { headers: () => ({ Authorization: `Token ${token}` }) }],
    ["header", { headers: async () => ({ "X-Key": "k+1", other: undefined }) }],
    ["query", { query: { key: "k+1" } }],
  ])("logs in to /%s, case %#", async (path, options) => {
    expect(await client(options).get(path)).toBe("in");
  });

  test("asks for its headers before each attempt", async () => {
    const keys = ["old", "k+1"];
    const { get } = client({ headers: () => ({ "X-Key": keys.shift() }) });
    expect(await get("header").retryOn(401)).toBe("in");
  });

  test("a request's own credentials beat the client's, and so does having none", async () => {
    const { get } = client({
      scheme: "Token",
      headers: () => ({ authorization: `Token ${token}` }),
    });
    expect(await get("token").auth(null).result()).toMatchObject({ error: "Unauthorized" });
    expect(await get("token").auth("bad").result()).toMatchObject({ error: "Token invalid" });
  });

  test("headers that never come run into the time-out", async () => {
    const { get } = client({ headers: () => new Promise(() => {}) });
    expect(await get("header").settings({ timeout: 20 }).result()).toMatchObject({
      error: "Timeout",
    });
  });

  test("a key in its query is in no cache key and no error message", async () => {
    const { get } = client({ query: { key: "hidden" } });
    expect(queryOptions(() => get("query")).queryKey).toEqual(
      queryOptions(() => client().get("query")).queryKey,
    );
    await expect(get("query")).rejects.toMatchObject({
      status: 401,
      message: expect.not.stringContaining("hidden"),
    });
  });
});

test("a client's settings apply to every request, and a request's own replace them one by one", async () => {
  const seen = [];
  const fetch = (_url, { credentials, cache, headers, signal }) => {
    seen.push([credentials, cache, new Headers(headers).get("x-app")]);
    return new Promise((_answer, fail) =>
      signal.addEventListener("abort", () => fail(signal.reason)),
    );
  };
  const settings = {
    credentials: "include",
    cache: "no-store",
    timeout: 1,
    headers: { "x-app": "a" },
  };
  const { get } = createClient({ baseUrl: "http://localhost", fetch, settings });
  const results = [
    await get("a").result(),
    await get("a").settings({ credentials: "omit" }).result(),
    await get("a").result(),
  ];
  expect(results.map(({ status }) => status)).toEqual([0, 0, 0]);
  expect(seen).toEqual(
    ["include", "omit", "include"].map((credentials) => [credentials, "no-store", "a"]),
  );
});
