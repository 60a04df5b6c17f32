import { readFileSync } from "node:fs";
import { join } from "node:path";
import { randomUUID } from "node:crypto";
import { sql } from "kysely";
import { createClient } from "@prepkit/api-client";
import {
  authenticate,
  checkApi,
  createPrepare,
  HttpCode,
  httpCodeSchema,
  HttpError,
  httpErrorSchema,
} from "@prepkit/prep";
import { createIdempotencyTable, idempotent, transaction } from "@prepkit/prep/postgres";
import { file, int, obj, string } from "@prepkit/types";
import { databases, describeOnPostgres, openPostgres } from "../../test-support/databases";
import { sdkFor } from "../../test-support/sdk";
import { formOf, pause, serve, until } from "../../test-support/servers";

const loggedIn = authenticate((req) => req.get("x-user"));

async function shopOn(db, { isolation, during, ...options } = {}) {
  await sql`create table if not exists sale (id serial primary key, n int)`.execute(db);
  const trx = transaction(db, { isolation });
  const idempotency = idempotent(trx, { caller: (_req, user) => user, ...options });
  const [errors, checked] = [[], []];
  const prepare = createPrepare({
    hasAccess: loggedIn((req) => req.get("x-banned") === undefined),
    use: { trx },
    idempotency,
    logError: (_line, _req, _res, error) => errors.push(error.message),
  });
  const body = obj({
    n: int().checkAsync(async (n) => checked.push(n) > 0),
    note: string().default(() => randomUUID()),
    doc: file().optional(),
  });
  const returns = [
    httpCodeSchema(201, obj({ id: int() }), {
      headers: obj({ Location: string(), "X-Total": int() }),
    }),
    httpErrorSchema(402, "Too much"),
  ];
  const sell = async ({ body, ctx }, res) => {
    const made = await ctx.trx
      .insertInto("sale")
      .values({ n: body.n })
      .returning("id")
      .executeTakeFirst();
    await during?.();
    res.cookie("cart", "empty").set("X-Total", "1");
    return body.n > 9
      ? new HttpError(402, "Too much")
      : new HttpCode(201, made, { Location: `/sale/${made.id}` });
  };
  const call = await serve((app) => {
    for (const path of ["/sale/:shop", "/refund/:shop"])
      app.post(
        path,
        prepare({ receives: { body }, accepts: ["json", "multipart"], returns }, sell),
      );
    app.post("/plain", prepare({ receives: { body: obj({ n: int() }) }, returns }, sell));
  });
  const post = (key, json = { n: 1 }, { path = "/sale/a", ...headers } = {}) =>
    call(path, {
      json,
      headers: {
        "x-user": "ada",
        ...(key !== undefined && { "idempotency-key": key }),
        ...headers,
      },
    });
  const count = async () => (await db.selectFrom("sale").select("id").execute()).length;
  return { call, post, count, errors, checked, idempotency };
}

describe.each(databases)("$name", ({ open }) => {
  let db;
  beforeAll(async () => {
    ({ db } = await open());
    await Promise.all([createIdempotencyTable(db), createIdempotencyTable(db)]);
  });
  beforeEach(() =>
    sql`drop table if exists sale`
      .execute(db)
      .then(() => sql`truncate prepkit_idempotency`.execute(db)),
  );

  test("a repeated request gets the same status, bytes and declared headers, and no cookie", async () => {
    const { post, count, checked } = await shopOn(db);
    const [first, again] = [await post("k", { n: 1, x: 2 }), await post('"k"', { x: 2, n: 1 })];
    const { "set-cookie": cookie, ...headers } = { ...first.headers, date: again.headers.date };
    expect([first.status, cookie.length, headers["idempotent-replayed"]]).toEqual([
      201,
      1,
      undefined,
    ]);
    expect(again).toMatchObject({
      status: 201,
      text: first.text,
      headers: { ...headers, "idempotent-replayed": "true" },
    });
    expect([again.headers["set-cookie"], await count(), checked]).toEqual([undefined, 1, [1]]);
    expect((await post("k", { n: 1, x: 2 }, { "x-banned": "1" })).status).toBe(403);
  });

  test("a key belongs to one caller, one route and one request", async () => {
    const { post, count } = await shopOn(db);
    await post("k");
    const statusOf = async (...request) => (await post("k", ...request)).status;
    expect([await statusOf({ n: 2 }), await statusOf({ n: 1 }, { path: "/sale/b" })]).toEqual([
      422, 422,
    ]);
    await statusOf({ n: 1 }, { "x-user": "bob" });
    await statusOf({ n: 1 }, { path: "/refund/a" });
    await post(undefined);
    await post(undefined);
    expect(await count()).toBe(5);
  });

  test("an upload counts by its content", async () => {
    const { call } = await shopOn(db);
    const headers = { "x-user": "ada", "idempotency-key": "k" };
    const statuses = [];
    for (const text of ["one", "one", "two"])
      statuses.push(
        (
          await fetch(`${call.url}/sale/a`, {
            ...formOf([
              ["n", "1"],
              ["doc", new File([text], "a")],
            ]),
            headers,
          })
        ).status,
      );
    expect(statuses).toEqual([201, 201, 422]);
  });

  test("an error is not stored", async () => {
    const { post, count } = await shopOn(db);
    expect([(await post("k", { n: 10 })).status, (await post("k")).status, await count()]).toEqual([
      402, 201, 1,
    ]);
  });

  test("a bad key, or none where one is required, is a 400 that names the header", async () => {
    const { call, post, count } = await shopOn(db, { required: true });
    for (const key of [undefined, "", '""', "k".repeat(256), "é"])
      expect((await post(key)).body.issues).toMatchObject([
        { in: "headers", path: ["Idempotency-Key"] },
      ]);
    expect([await count(), (await post("k".repeat(255))).status]).toEqual([0, 201]);
    expect(
      (await checkApi(call.app, { as: { ada: { "x-user": "ada" } }, runs: 5 })).unreached,
    ).toEqual([]);
  });

  test("a key expires, and purge() deletes it", async () => {
    const { post, count, idempotency } = await shopOn(db, { ttl: 1 });
    await post("k");
    await pause(5);
    expect([(await post("k", { n: 2 })).status, await count()]).toEqual([201, 2]);
    await (await shopOn(db)).post("kept");
    await pause(5);
    expect([await idempotency.purge(), await idempotency.purge()]).toEqual([1, 0]);
  });

  test("with no caller, it fails closed", async () => {
    const { post, count, errors } = await shopOn(db, { caller: (_req, user) => user.id });
    expect([(await post("k")).status, await count(), errors]).toEqual([
      500,
      0,
      [expect.stringContaining("gave undefined")],
    ]);
  });

  test("the SDK keeps one key across its retries", async () => {
    const { call, count } = await shopOn(db);
    const keys = [];
    const losingFirst = async (url, init) => {
      const response = await fetch(url, init);
      if (keys.push(init.headers.get("idempotency-key")) === 1)
        throw new Error("Lost on the way back");
      return response;
    };
    const { api } = sdkFor(call, {
      client: createClient({ baseUrl: call.url, fetch: losingFirst, headers: { "x-user": "ada" } }),
      usage: `import { createApi } from "./sdk"; declare const api: ReturnType<typeof createApi>;
        void api.plain.post({ data: { n: 1 } }).idempotencyKey("k").on409RequestInProgress(() => 1).on422IdempotencyKeyReused(() => 1);`,
    });
    const sell = () => api.plain.post({ data: { n: 1 } });
    expect([await sell().retryOn(0), await sell(), await sell().idempotencyKey("own")]).toEqual([
      { id: 1 },
      { id: 2 },
      { id: 3 },
    ]);
    expect([keys[0] === keys[1], new Set(keys).size, keys[3], await count()]).toEqual([
      true,
      3,
      "own",
      3,
    ]);
  });

  test("a table and a key that were stored earlier are still read", async () => {
    await sql`drop table prepkit_idempotency`.execute(db);
    const { post, count, errors } = await shopOn(db);
    expect([(await post("saved")).status, errors]).toEqual([
      500,
      [expect.stringContaining("createIdempotencyTable")],
    ]);
    const saved = readFileSync(join(__dirname, "../compatibility/idempotency/table.sql"), "utf8");
    for (const statement of saved.split(";\n").filter(Boolean))
      await sql.raw(statement).execute(db);
    await createIdempotencyTable(db);
    expect(await post("saved")).toMatchObject({
      status: 201,
      body: { id: 41 },
      headers: { location: "/sale/41" },
    });
    expect(await count()).toBe(0);
  });
});

describeOnPostgres("on several connections", () => {
  test.each(["read committed", "repeatable read", "serializable"])(
    "under %s, requests at once write once",
    async (isolation) => {
      const { db } = await openPostgres();
      await createIdempotencyTable(db);
      const waiting = [];
      const slow = await shopOn(db, {
        isolation,
        during: () => new Promise((go) => waiting.push(go)),
      });
      const first = slow.post("k");
      await until(() => waiting.length === 1);
      expect(await slow.post("k")).toMatchObject({ status: 409, headers: { "retry-after": "1" } });
      waiting[0]();
      expect((await first).status).toBe(201);

      const quick = await shopOn(db, { isolation });
      for (let round = 0; round < 20; round++) {
        const answers = await Promise.all(
          Array.from({ length: 6 }, (_, index) =>
            pause(index * 2).then(() => quick.post(`key ${round}`)),
          ),
        );
        expect(answers.filter(({ status }) => status !== 201 && status !== 409)).toEqual([]);
      }
      expect(await quick.count()).toBe(21);
    },
  );
});
