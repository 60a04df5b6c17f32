import { and, anybody, HttpError, useChecks } from "@prepkit/prep";
import { addCrud, defineModel } from "@prepkit/prep/crud";
import * as t from "@prepkit/types";
import express from "express";
import jwt from "jsonwebtoken";
import { sql } from "kysely";
import { databases } from "../../test-support/databases";
import { sdkFor } from "../../test-support/sdk";
import { serve } from "../../test-support/servers";

const { array, int, obj, string } = t;
const KEY = "a key for tests";
const ALL = Object.fromEntries(
  ["get", "getByIds", "post", "put", "patch", "delete"].map((name) => [
    name,
    { hasAccess: anybody },
  ]),
);

const schema = obj({
  id: int().key().auto().public(),
  userId: int(),
  bodyText: string().mapped("text").public(),
  rank: int().optional().public(),
  done: t.boolean().default(false).public(),
  tags: array(string()).optional().public(),
  meta: obj({ at: t.date() }).optional().public(),
  big: t.bigint().optional().public(),
  day: t.isoDate().optional().public(),
  cost: int().default(7).permission("admin").public(),
  createdAt: t.date().auto().public(),
  origin: string().default("api").readOnly().public(),
  secret: string().default("hidden"),
  size: int()
    .derived(async (row) => row.bodyText.length + row.secret.length)
    .public(),
});

const TABLES = [
  "create table owner (id int primary key)",
  "insert into owner values (1), (2)",
  `create table note (id serial primary key, user_id int not null references owner, body_text varchar(20) not null, rank int check (rank <> 13), done boolean not null,
    tags text[], meta jsonb, big bigint, day date, cost int, created_at timestamptz not null default clock_timestamp(), origin text, secret text, unique (user_id, body_text))`,
  "create table pin (note_id int references note)",
];

describe.each(databases)("$name", ({ open }) => {
  let db, call, checks;

  beforeAll(async () => {
    db = (await open()).db;
    for (const statement of TABLES) await sql.raw(statement).execute(db);
    const model = defineModel({ db, table: "note", schema });
    const byRole = Object.fromEntries(
      Object.keys(ALL).map((name) => [name, { hasAccess: (req) => req.get("x-role") ?? "guest" }]),
    );
    const onWrite = async ({ row, trx }) => {
      await sql`insert into pin values (${row.id})`.execute(trx);
      if (row.bodyText === "undo") throw new HttpError(422, "Undone");
    };
    const access = {
      get: (_req, me) => me.ok,
      getByIds: {
        access: and(
          () => true,
          (_req, me) => me.ok,
        ),
      },
      delete: anybody,
    };
    call = await serve((app) => {
      checks = useChecks(
        addCrud({
          prefix: "/v/1/user/:userId/note",
          app,
          model,
          routes: byRole,
          permissions: (role) => [role],
          maxLimit: 60,
        }),
      );
      addCrud({
        prefix: "/hooked/:userId",
        app,
        model,
        routes: { post: anybody },
        permissions: () => [],
        onWrite,
      });
      addCrud({
        prefix: "/private",
        app,
        model,
        routes: access,
        permissions: () => [],
        webtokenkey: KEY,
      });
    });
  });

  beforeEach(() => sql`truncate note, pin restart identity`.execute(db));

  async function send(route, { user = 1, id = "", query = {}, json, role } = {}) {
    const search = new URLSearchParams(
      Object.entries(query).map(([key, value]) => [
        key,
        typeof value === "object" ? JSON.stringify(value) : value,
      ]),
    );
    const response = await call(`/v/1/user/${user}/note/${id}?${search}`, {
      method: route.replace("ByIds", "").toUpperCase(),
      json,
      headers: role && { "x-role": role },
    });
    checks.checkType(response, route);
    return response;
  }
  const add = async (json, options) => (await send("post", { json, ...options })).body;
  const texts = async (query, options) =>
    (await send("get", { query, ...options })).body.data.map(({ text }) => text);
  const stored = async () => (await sql`select * from note order by id`.execute(db)).rows;

  test("a row is created and read back with only its public fields", async () => {
    const sent = {
      text: "'); drop--",
      tags: ["a,b", '"'],
      meta: { at: "2026-01-01T00:00:00.000Z" },
      big: "9007199254740993",
      day: "2026-03-01",
    };
    const { status, body } = await send("post", {
      json: {
        ...sent,
        id: 99,
        userId: 2,
        origin: "mine",
        secret: "mine",
        size: 0,
        createdAt: "2000-01-01T00:00:00Z",
      },
    });
    expect([status, body]).toEqual([
      201,
      {
        ...sent,
        id: 1,
        done: false,
        origin: "api",
        size: 16,
        createdAt: expect.not.stringMatching(/^2000/),
      },
    ]);
    expect([(await send("get")).body, (await send("getByIds", { id: 1 })).body]).toEqual([
      { data: [body], total: 1 },
      [body],
    ]);
    expect(await stored()).toMatchObject([{ userId: 1, secret: "hidden", cost: 7 }]);
  });

  test("put replaces what the caller can write and keeps the rest; patch changes what is sent", async () => {
    await add({ text: "a", rank: 1, done: true, cost: 50 }, { role: "admin" });
    await sql`update note set secret = 'kept', origin = 'kept'`.execute(db);
    expect((await send("patch", { id: 1, json: { text: "b" } })).body).toMatchObject({
      text: "b",
      rank: 1,
      done: true,
    });
    await send("put", { id: 1, json: { text: "c", id: 5, secret: "x" } });
    expect(await stored()).toMatchObject([
      { id: 1, bodyText: "c", rank: null, done: false, cost: 50, secret: "kept", origin: "kept" },
    ]);
    await send("patch", { id: 1, json: { rank: 4 } });
    expect([
      (await send("patch", { id: 1, json: {} })).body.rank,
      (await send("patch", { id: 1, json: { rank: null } })).body.rank,
    ]).toEqual([4, undefined]);
  });

  test("nothing reaches or moves another parent's rows", async () => {
    await add({ text: "theirs" }, { user: 2 });
    await add({ text: "mine" });
    for (const route of ["getByIds", "put", "patch", "delete"])
      expect(
        (await send(route, { id: 1, json: route.startsWith("p") ? { text: "x" } : undefined }))
          .status,
      ).toBe(404);
    expect((await send("delete", { id: "1,2" })).status).toBe(404);
    await send("patch", { id: 2, json: { userId: 2 } });
    expect((await send("get", { query: { filter: { id: { in: [1] } } } })).body).toEqual({
      data: [],
      total: 0,
    });
    expect(await stored()).toMatchObject([
      { userId: 2, bodyText: "theirs" },
      { userId: 1, bodyText: "mine" },
    ]);
  });

  test("ids come back in their order, and are deleted together", async () => {
    for (const text of ["a", "b", "c"]) await add({ text });
    expect((await send("getByIds", { id: "3,1,3" })).body.map(({ id }) => id)).toEqual([3, 1]);
    expect([(await send("delete", { id: "[1,3,1]" })).status, await texts()]).toEqual([204, ["b"]]);
  });

  test("filters", async () => {
    for (const json of [
      { text: "50%", rank: 1 },
      { text: "A_b", rank: 2, done: true },
      { text: "axb" },
    ])
      await add(json);
    const cases = [
      [{ text: "axb" }, ["axb"]],
      [{ text: { contains: "%" } }, ["50%"]],
      [{ text: { contains: "a_" } }, ["A_b"]],
      [{ rank: { gt: 1, lte: 2 }, done: true }, ["A_b"]],
      [{ rank: { in: [] } }, []],
      [{ rank: { isNull: true } }, ["axb"]],
      [{ createdAt: { lt: "2000-01-01T00:00:00Z" } }, []],
    ];
    for (const [filter, expected] of cases)
      expect([filter, await texts({ filter })]).toEqual([filter, expected]);
    expect([
      await texts({ "filter[rank][gte]": "2" }),
      await texts({ "filter[text]": "50%" }),
    ]).toEqual([["A_b"], ["50%"]]);
  });

  test("a field that is private, derived or guarded cannot be filtered or sorted on", async () => {
    const queries = [
      { filter: { secret: "x" } },
      { filter: { size: 1 } },
      { filter: { bodyText: "x" } },
      { filter: { text: { like: "x" } } },
      { order: "secret" },
      { order: "cost" },
      { filter: { cost: 7 } },
    ];
    expect(
      await Promise.all(queries.map(async (query) => (await send("get", { query })).status)),
    ).toEqual([400, 400, 400, 400, 400, 400, 403]);
    expect((await send("get", { query: { filter: { cost: 7 } }, role: "admin" })).status).toBe(200);
  });

  test("pages are limited, and a cursor walks any order without a gap or a repeat", async () => {
    await sql`insert into note (user_id, body_text, rank, done, origin, secret) select 1, n, nullif(n % 4, 0), n % 2 = 0, '', '' from generate_series(1, 55) n`.execute(
      db,
    );
    expect([
      (await texts()).length,
      await texts({ offset: 54 }),
      (await send("get", { query: { limit: 61 } })).status,
    ]).toEqual([50, ["55"], 400]);
    for (const order of ["id", "rank", "-rank", "done,-rank", "-createdAt", "done,text"]) {
      const walked = [];
      for (let cursor = ""; cursor !== undefined;) {
        const { data, total, next } = (await send("get", { query: { order, limit: 7, cursor } }))
          .body;
        expect(total).toBe(55);
        walked.push(...data.map(({ text }) => text));
        cursor = next;
      }
      expect(walked).toEqual(await texts({ order, limit: 60 }));
    }
    const forged = [
      [["id"], ["1 or true"]],
      [["id"], [1.5]],
      [["id"], []],
      [
        ["rank", "id"],
        [1, 1],
      ],
      null,
    ].map((one) => Buffer.from(JSON.stringify(one)).toString("base64url"));
    for (const cursor of [...forged, "%%"])
      expect((await send("get", { query: { cursor } })).status).toBe(400);
  });

  test("conflicts are 409, and values that a column cannot hold are 400", async () => {
    await add({ text: "a" });
    await add({ text: "b" });
    await sql`insert into pin values (2)`.execute(db);
    const conflicts = [
      await send("post", { json: { text: "a" } }),
      await send("patch", { id: 2, json: { text: "a" } }),
      await send("post", { user: 9, json: { text: "a" } }),
      await send("delete", { id: "1,2" }),
    ];
    expect(conflicts.map(({ status }) => status)).toEqual([409, 409, 409, 409]);
    const bodies = [
      { text: "a\0" },
      { text: "\ud800" },
      { text: "x".repeat(21) },
      { text: "c", rank: 2 ** 31 },
      { text: "c", big: "9".repeat(20) },
      { text: "c", rank: 13 },
      { text: "c", day: "0000-01-01" },
    ];
    for (const json of bodies)
      expect([json, (await send("post", { json })).status]).toEqual([json, 400]);
    expect([
      (await send("get", { query: { filter: { text: "\0" } } })).status,
      (await send("getByIds", { id: 2 ** 40 })).status,
      await texts(),
    ]).toEqual([400, 400, ["a", "b"]]);
  });

  test("onWrite shares the write's transaction", async () => {
    expect([
      (await call("/hooked/1", { json: { text: "undo" } })).status,
      (await call("/hooked/1", { json: { text: "keep" } })).status,
    ]).toEqual([422, 201]);
    expect([await texts(), (await sql`select * from pin`.execute(db)).rows]).toEqual([
      ["keep"],
      [{ noteId: 2 }],
    ]);
  });

  test("a time keeps its moment in a column without a zone, and a deferred conflict is a 409", async () => {
    await sql`create table slot (id serial primary key, at timestamp unique deferrable initially deferred)`.execute(
      db,
    );
    const model = defineModel({
      db,
      table: "slot",
      schema: obj({ id: int().key().auto().public(), at: t.isoDateTime().public() }),
    });
    const own = await serve((app) =>
      addCrud({ prefix: "/slot", app, model, routes: ALL, onWrite: () => {} }),
    );
    const post = (at) => own("/slot", { json: { at } });
    expect((await post("2026-01-01T12:00:00.123456+02:00")).body.at).toBe(
      "2026-01-01T10:00:00.123456Z",
    );
    expect([
      (await post("2026-01-01T10:00:00.123456Z")).status,
      (await post("0001-01-01T00:00:00+02:00")).status,
    ]).toEqual([409, 400]);
    expect((await own("/slot?filter[at][lt]=2026-01-01T11:00:00%2B02:00")).body.total).toBe(0);
  });

  test("behind webtokenkey, only true grants a predicate", async () => {
    await add({ text: "a" });
    const ask = async (path, ok, method) =>
      (await call(path, { method, headers: { authorization: `Bearer ${jwt.sign({ ok }, KEY)}` } }))
        .status;
    for (const path of ["/private", "/private/1"])
      expect([
        await ask(path, true),
        await ask(path, undefined),
        await ask(path, "yes"),
        (await call(path)).status,
      ]).toEqual([200, 403, 403, 401]);
    expect([
      await ask("/private/1", true, "PUT"),
      await ask("/private/1", false, "DELETE"),
    ]).toEqual([404, 204]);
  });

  test("the SDK has typed filters, and no private name", async () => {
    const usage = `import type { Api } from "./sdk";
      export const list = (api: Api): Promise<{ data: { text: string }[] }> => api.user.note.get({ params: { userId: 1 }, query: { filter: { rank: { gt: 1 } }, order: ["-text"] } });
      // @ts-expect-error rank is a number
      export const wrong = (api: Api) => api.user.note.get({ params: { userId: 1 }, query: { filter: { rank: { contains: "1" } } } });`;
    const { api, source } = sdkFor(call, { usage });
    await api.user.note.post({ params: { userId: 1 }, data: { text: "a" } });
    await expect(
      api.user.note.post({ params: { userId: 1 }, data: { text: "a" } }).on409Conflict(() => {}),
    ).rejects.toBe(false);
    expect(await api.user.note.byIds.get({ params: { userId: 1, ids: [1] } })).toMatchObject([
      { text: "a" },
    ]);
    expect(source).not.toMatch(/secret|bodyText/);
  });

  test("every declared response was produced", () => {
    expect(checks.allChecked()).toBe(true);
  });

  test.each([
    [{ prefix: "/team/:teamId/note" }, ":teamId must be required and name a stored field"],
    [{ prefix: "/user/{userId}/note" }, "plain text with :parameters"],
    [{ routes: { get: {} } }, "either hasAccess or access"],
    [{ routes: { list: anybody } }, 'no route "list"'],
    [{ webtokenkey: undefined }, "JWT key is missing"],
    [{ permissions: undefined }, "Add the option permissions"],
  ])("wrong option %# throws at set-up", (options, message) => {
    expect(() =>
      addCrud({
        prefix: "/note",
        app: express(),
        model: defineModel({ db, table: "note", schema }),
        routes: ALL,
        permissions: () => [],
        ...options,
      }),
    ).toThrow(message);
  });
});
