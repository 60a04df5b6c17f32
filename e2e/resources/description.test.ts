import { Kysely, PostgresDialect } from "kysely";
import { RateLimiterMemory } from "rate-limiter-flexible";
import {
  anybody,
  apiToHtml,
  apiToMd,
  apiToOpenApi,
  appFetch,
  getApi,
  httpEventsSchema,
  mockApp,
  prepare,
} from "@prepkit/prep";
import { idempotent, transaction } from "@prepkit/prep/postgres";
import { int, obj } from "@prepkit/types";
import express from "express";
import { readDescription } from "../../packages/prep/src/cli/read-description";
import { diffApis } from "../../packages/prep/src/derive/diff/diff-apis";

// It never connects.
const trx = transaction(new Kysely({ dialect: new PostgresDialect({ pool: {} }) }));

function apiWith({ key, points, resumable = false }) {
  const order = {
    hasAccess: anybody,
    idempotency:
      key !== undefined && idempotent(trx, { caller: () => 1, required: key === "required" }),
    rateLimit: points !== undefined && { limiter: new RateLimiterMemory({ points, duration: 60 }) },
    receives: { body: obj({ n: int() }) },
    returns: [int()],
  };
  const feed = { hasAccess: anybody, returns: [httpEventsSchema(int(), { resumable })] };
  const app = express()
    .post(
      "/order",
      prepare(order, () => 1),
    )
    .get(
      "/feed",
      prepare(feed, () => []),
    );
  return readDescription(Buffer.from(JSON.stringify(getApi(app, { version: 2 }))), "api.json");
}

const api = apiWith({ key: "required", points: 5, resumable: true });

test("OpenAPI and the docs have the headers, the errors and the limit", () => {
  const {
    "/order": { post },
    "/feed": { get },
  } = apiToOpenApi(api).paths;
  expect(post.parameters).toMatchObject([
    { name: "Idempotency-Key", in: "header", required: true },
  ]);
  expect(get.parameters).toMatchObject([{ name: "Last-Event-ID", required: false }]);
  expect(Object.keys(post.responses)).toEqual(expect.arrayContaining(["409", "422", "429"]));
  expect(Object.keys(post.responses[429].headers)).toEqual([
    "Retry-After",
    "RateLimit",
    "RateLimit-Policy",
  ]);
  for (const text of [apiToMd(api), apiToHtml(api)])
    for (const words of ["Safe to retry", "5 requests in 60 seconds", "can be resumed"])
      expect(text).toContain(words);
});

test.each([
  [{}, { key: "optional" }, false],
  [{ key: "optional" }, { key: "required" }, true],
  [{ key: "required" }, { key: "optional" }, false],
  [{ key: "optional" }, {}, true],
  [{}, { points: 5 }, false],
  [{ points: 5 }, { points: 1 }, false],
  [{}, { resumable: true }, false],
  [{ resumable: true }, {}, true],
])("the diff from %j to %j breaks: %s", (before, after, breaks) => {
  const changes = diffApis(apiWith(before), apiWith(after));
  expect(changes.map(({ text }) => text).join()).toMatch(/Idempotency-Key|rate limit|resumes/);
  expect(changes.some(({ isBreaking }) => isBreaking)).toBe(breaks);
});

test("the mock asks for a key, replays, refuses on request, and resumes", async () => {
  const fetch = appFetch(mockApp(api));
  const post = (n, headers) =>
    fetch("http://localhost/order", {
      method: "POST",
      body: JSON.stringify({ n }),
      headers: { "content-type": "application/json", ...headers },
    });
  const key = { "idempotency-key": "k" };
  const answers = [await post(1), await post(1, key), await post(1, key), await post(2, key)];
  expect(
    answers.map(({ status, headers }) => [status, headers.get("idempotent-replayed")]),
  ).toEqual([
    [400, null],
    [200, null],
    [200, "true"],
    [422, null],
  ]);
  expect(
    Number((await post(1, { ...key, prefer: "code=429" })).headers.get("retry-after")),
  ).toBeGreaterThan(0);
  const feed = await fetch("http://localhost/feed", { headers: { "last-event-id": "1" } });
  expect((await feed.text()).match(/^id: .*/gm)).toEqual(["id: 2", "id: 3"]);
});
