import Redis from "ioredis";
import { Pool } from "pg";
import {
  RateLimiterMemory,
  RateLimiterPostgres,
  RateLimiterRedis,
  RateLimiterUnion,
} from "rate-limiter-flexible";
import { anybody, authenticate, bearerAuth, createPrepare, or, useChecks } from "@prepkit/prep";
import { obj } from "@prepkit/types";
import { openPostgres } from "../../test-support/databases";
import { serve } from "../../test-support/servers";

const { TEST_REDIS_URL, TEST_DATABASE_URL, REQUIRE_SERVICES } = process.env;
if (!TEST_REDIS_URL && REQUIRE_SERVICES) throw new Error("TEST_REDIS_URL is not set.");

const limit = { points: 2, duration: 60, keyPrefix: `test_${process.pid}_${Date.now()}` };

/** Each gives a limiter, the keys in its store, and the function that disconnects it. */
const STORES = {
  memory() {
    const limiter = new RateLimiterMemory(limit);
    return { limiter, keys: () => limiter.dump().storage.map(({ key }) => key) };
  },
  ...(TEST_REDIS_URL && {
    Redis() {
      const storeClient = new Redis(TEST_REDIS_URL);
      return {
        limiter: new RateLimiterRedis({ ...limit, storeClient }),
        keys: () => storeClient.keys(`${limit.keyPrefix}*`),
        disconnect: () => storeClient.quit(),
      };
    },
  }),
  ...(TEST_DATABASE_URL && {
    async PostgreSQL() {
      const storeClient = new Pool({ connectionString: (await openPostgres()).url });
      let limiter;
      await new Promise(
        (ready) =>
          (limiter = new RateLimiterPostgres(
            { ...limit, storeClient, storeType: "pool", clearExpiredByTimeout: false },
            ready,
          )),
      );
      return {
        limiter,
        keys: async () =>
          (await storeClient.query(`select key from ${limit.keyPrefix}`)).rows.map(
            ({ key }) => key,
          ),
        disconnect: () => storeClient.end(),
      };
    },
  }),
};

const errors = [];
const prepare = createPrepare({
  logError: (_line, _req, _res, error) => errors.push(error.message),
});
const loggedIn = authenticate((req) => req.get("x-user"));

test.each(Object.keys(STORES))(
  "in %s, each user has a limit, which counts before the body is read",
  async (store) => {
    const { limiter, keys, disconnect } = await STORES[store]();
    const rateLimit = { limiter, key: (_req, user) => user, name: "orders" };
    const endpoint = prepare(
      { hasAccess: loggedIn(), rateLimit, receives: { body: obj({}) } },
      () => 1,
    );
    const call = await serve((app) => app.post("/", endpoint));
    const post = (user, body = "{}") => call("/", { body, headers: user && { "x-user": user } });

    expect((await post()).headers.ratelimit).toBeUndefined();
    expect(await post("ada@example.com")).toMatchObject({
      status: 200,
      headers: {
        ratelimit: expect.stringMatching(/^"orders";r=1;t=(59|60)$/),
        "ratelimit-policy": '"orders";q=2;w=60',
      },
    });
    expect((await post("ada@example.com", "{")).status).toBe(400);
    const refused = await post("ada@example.com", "{");
    expect(refused).toMatchObject({
      status: 429,
      body: { error: "Too many requests" },
      headers: { ratelimit: expect.stringContaining(";r=0;") },
    });
    expect(Number(refused.headers["retry-after"])).toBeGreaterThan(0);
    expect(useChecks({ endpoint }).checkType(refused)).toBe(true);

    const atOnce = await Promise.all(Array.from({ length: 8 }, () => post("bob")));
    expect(atOnce.filter(({ status }) => status === 200)).toHaveLength(2);
    expect(await keys()).toEqual([
      expect.not.stringMatching(/@|bob$/),
      expect.not.stringMatching(/@|bob$/),
    ]);

    if (!disconnect) return;
    await disconnect();
    expect([(await post("eve")).status, errors.splice(0).length]).toEqual([500, 1]);
  },
);

test("the default key is the address, and a route can opt out", async () => {
  const limited = createPrepare({
    hasAccess: anybody,
    rateLimit: { limiter: new RateLimiterMemory({ points: 1, duration: 60 }) },
  });
  const call = await serve((app) =>
    app
      .set("trust proxy", true)
      .get(
        "/",
        limited({}, () => 1),
      )
      .get(
        "/free",
        limited({ rateLimit: false }, () => 1),
      ),
  );
  const statuses = [];
  for (const [path, address] of [
    ["/", "10.0.0.1"],
    ["/", "10.0.0.2"],
    ["/", "10.0.0.1"],
    ["/free", "10.0.0.1"],
  ])
    statuses.push((await call(path, { headers: { "x-forwarded-for": address } })).status);
  expect(statuses).toEqual([200, 200, 429, 200]);
});

test.each([
  ["bearerAuth", bearerAuth((token) => token)],
  ["a plain rule", (req) => req.get("x-user")],
  ["a log-in or anybody", or(loggedIn(), anybody)],
])("the key gets the caller of %s", async (_name, hasAccess) => {
  const limiter = new RateLimiterMemory({ points: 1, duration: 60 });
  const call = await serve((app) =>
    app.get(
      "/",
      prepare({ hasAccess, rateLimit: { limiter, key: (_req, user) => user } }, () => 1),
    ),
  );
  const statuses = [];
  for (const user of ["ada", "bob", "ada"])
    statuses.push(
      (await call("/", { headers: { "x-user": user, authorization: `Bearer ${user}` } })).status,
    );
  expect(statuses).toEqual([200, 200, 429]);
});

test("of a union of limiters, the one with the least left is reported", async () => {
  const limiter = new RateLimiterUnion(
    new RateLimiterMemory({ keyPrefix: "hour", points: 9, duration: 3600 }),
    new RateLimiterMemory({ keyPrefix: "burst", points: 1, duration: 60 }),
  );
  const call = await serve((app) =>
    app.get(
      "/",
      prepare({ hasAccess: anybody, rateLimit: { limiter } }, () => 1),
    ),
  );
  const [first, second] = [await call("/"), await call("/")];
  expect([first.status, first.headers.ratelimit, second.status]).toEqual([
    200,
    '"default";r=0;t=60',
    429,
  ]);
});

test("a key that gives nothing, or a wrong option, is named", async () => {
  const limiter = new RateLimiterMemory(limit);
  const route = (rateLimit) => prepare({ hasAccess: loggedIn(), rateLimit }, () => 1);
  const call = await serve((app) => app.get("/", route({ limiter, key: (_req, user) => user.id })));
  expect([(await call("/", { headers: { "x-user": "ada" } })).status, errors]).toEqual([
    500,
    [expect.stringContaining("The key of rateLimit")],
  ]);
  for (const wrong of [
    limiter,
    {},
    { limiter: {} },
    { limiter, name: 'a"b' },
    { limiter, keys: 1 },
  ])
    expect(() => route(wrong)).toThrow(/rateLimit|limiter|name/);
});
