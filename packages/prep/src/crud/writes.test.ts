import * as t from "@prepkit/types";
import {
  BinaryOperationNode,
  CamelCasePlugin,
  OperatorNode,
  ParseJSONResultsPlugin,
  QueryNode,
  sql,
  ValueNode,
} from "kysely";
import { databases, describeOnPostgres, openPostgres } from "../../../../test-support/databases";
import { sdkFor } from "../../../../test-support/sdk";
import { serve } from "../../../../test-support/servers";
import { anybody, useChecks } from "../index";
import { addCrud, checkModel, defineModel } from "./index";

const { int, obj, string } = t;
const id = int().key().auto().public();
const routes = Object.fromEntries(
  ["get", "getByIds", "post", "put", "patch", "delete"].map((name) => [name, anybody]),
);

async function start(db, table, fields, options) {
  const model = defineModel({ db, table, schema: obj({ id, ...fields }) });
  let endpoints;
  const call = await serve(
    (app) =>
      (endpoints = addCrud({ prefix: "/a", app, model, routes, logError: () => {}, ...options })),
  );
  return Object.assign(call, {
    endpoints,
    patch: (path, json, headers) => call(path, { method: "PATCH", json, headers }),
  });
}

describe.each(databases)("$name", ({ open }) => {
  let db;
  const run = async (...statements) => {
    for (const statement of statements) await sql.raw(statement).execute(db);
  };
  const count = async (table) =>
    Number((await sql.raw(`select count(*) from ${table}`).execute(db)).rows[0].count);
  beforeAll(async () => (db = (await open()).db.withoutPlugins()));

  test("withSchema keeps tenants apart, and their types too", async () => {
    await run(
      "create schema north",
      "create table north.item (id serial, cost numeric(6,3))",
      "create table item (id serial, cost int)",
      "insert into item values (1, 5)",
    );
    const call = await start(db.withSchema("north"), "item", { cost: string().public() });
    expect((await call("/a", { json: { cost: "1.125" } })).body).toEqual({ id: 1, cost: "1.125" });
    await call.patch("/a/1", { cost: "2.5" });
    expect((await call("/a?cursor=&offset=0&limit=1")).body).toEqual({
      data: [{ id: 1, cost: "2.500" }],
      total: 1,
    });
    expect((await call("/a/1", { method: "DELETE" })).status).toBe(204);
    expect([await count("north.item"), await count("item where cost = 5")]).toEqual([0, 1]);
  });

  test("plugins rename, filter, and leave text as it is", async () => {
    await run(
      "create table old_note (id serial, body_text text, is_gone boolean default false)",
      "insert into old_note (body_text, is_gone) values ('gone', true)",
    );
    const isThere = BinaryOperationNode.create(
      sql.id("is_gone").toOperationNode(),
      OperatorNode.create("="),
      ValueNode.create(false),
    );
    const softDelete = {
      transformQuery: ({ node }) =>
        /^(Select|Update|Delete)Query/.test(node.kind)
          ? QueryNode.cloneWithWhere(node, isThere)
          : node,
      transformResult: async ({ result }) => result,
    };
    const own = db
      .withPlugin(softDelete)
      .withPlugin(new ParseJSONResultsPlugin())
      .withPlugin(new CamelCasePlugin());
    const call = await start(own, "oldNote", { bodyText: string().public() });
    expect((await call("/a", { json: { bodyText: "[1]" } })).body).toEqual({
      id: 2,
      bodyText: "[1]",
    });
    expect((await call("/a?offset=1")).body).toEqual({ data: [], total: 1 });
    const others = [
      await call("/a/1"),
      await call.patch("/a/1", { bodyText: "x" }),
      await call("/a/1", { method: "DELETE" }),
    ];
    expect(others.map(({ status }) => status)).toEqual([404, 404, 404]);
  });

  test.each(["line", "record"])(
    "a table may be called %s, have NOT NULL domains, and a bigserial key",
    async (table) => {
      await run(
        `create domain ${table}_code as text not null default 'x'`,
        `create table ${table} (id bigserial, code ${table}_code, value text, packed int)`,
      );
      const call = await start(db, table, {
        id: t.id("string").key().auto().public(),
        code: string().optional().public(),
        value: string().public(),
        packed: int().default(1).public(),
      });
      expect((await call("/a", { json: { value: "a" } })).body).toEqual({
        id: "1",
        code: "x",
        value: "a",
        packed: 1,
      });
      expect((await call.patch("/a/1", { value: "b" })).body).toMatchObject({
        code: "x",
        value: "b",
      });
      expect((await call.patch("/a/1", { code: null })).body.issues).toMatchObject([
        { path: ["code"] },
      ]);
      expect((await call("/a?order=packed")).body.total).toBe(1);
    },
  );

  test("date() compares by milliseconds", async () => {
    await run(
      "create table tick (id serial, at timestamptz)",
      "insert into tick (at) values ('2026-01-01 00:00:00.123456Z')",
    );
    const call = await start(db, "tick", { at: t.date().public() });
    const [{ at }] = (await call("/a")).body.data;
    const totals = {};
    for (const operator of ["eq", "in", "gte", "lte", "gt", "lt"])
      totals[operator] = (await call(`/a?filter[at][${operator}]=${at}`)).body.total;
    expect(totals).toEqual({ eq: 1, in: 1, gte: 1, lte: 1, gt: 0, lt: 0 });
  });

  test("a trigger may change what is stored, and other spellings of a value pass", async () => {
    await run(
      "create table shout (id serial, word text, cost numeric(6,2), ref uuid)",
      "create function shout() returns trigger language plpgsql as $$ begin new.word = upper(new.word); return new; end $$",
      "create trigger shout before insert on shout for each row execute function shout()",
    );
    const call = await start(db, "shout", {
      word: string().public(),
      cost: string().public(),
      ref: t.uuid().public(),
    });
    const ref = "a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11";
    expect(
      (await call("/a", { json: { word: "a", cost: "5", ref: ref.toUpperCase() } })).body,
    ).toEqual({ id: 1, word: "A", cost: "5.00", ref });
  });

  test("a write whose answer cannot be sent is undone", async () => {
    await run("create table draft (id serial, n int, mood text default 'odd')");
    const failing = [
      { mood: t.enumOf(["ok"]).auto().public() },
      {
        size: int()
          .derived(() => "no number")
          .public(),
      },
      {
        size: int()
          .derived(async () => Promise.reject(new Error("No")))
          .public(),
      },
      {
        size: int()
          .derived((_row, trx) => sql`select 1 / 0`.execute(trx))
          .public(),
      },
    ];
    for (const fields of failing) {
      const call = await start(db, "draft", { n: int().public(), ...fields });
      expect([(await call("/a", { json: { n: 1 } })).status, await count("draft")]).toEqual([
        500, 0,
      ]);
    }
  });

  test("a derived field sees the write, through the transaction or through the pool", async () => {
    await run("create table pea (id serial)");
    const counted = async (through) =>
      (await through.selectFrom("pea").selectAll().execute()).length;
    const call = await start(db, "pea", {
      inside: int()
        .derived((_row, trx) => counted(trx))
        .public(),
      outside: int()
        .derived(() => counted(db))
        .public(),
    });
    expect((await call("/a", { json: {} })).body).toEqual({ id: 1, inside: 1, outside: 1 });
    expect((await call("/a/1")).body).toEqual([{ id: 1, inside: 1, outside: 1 }]);
  });

  test("a model can live in a transaction, which a refusal does not end", async () => {
    await run("create table coin (id serial, cost numeric(4,2))");
    await db.transaction().execute(async (trx) => {
      const call = await start(trx, "coin", { cost: string().public() });
      const statuses = [];
      for (const cost of ["0.001", "x", "0.01"])
        statuses.push((await call("/a", { json: { cost } })).status);
      expect([statuses, (await call("/a")).body.total]).toEqual([[400, 400, 201], 1]);
    });
  });

  test("total: false counts nothing, and a cursor walks nulls and mixed directions", async () => {
    await run(
      "create table wide (id serial, a int, b int)",
      "insert into wide (a, b) select nullif(n % 3, 0), nullif(n % 4, 0) from generate_series(1, 30) n",
    );
    const statements = [];
    const noting = {
      transformQuery: ({ node }) => (statements.push(JSON.stringify(node)), node),
      transformResult: async ({ result }) => result,
    };
    const fields = { a: int().optional().public(), b: int().optional().public() };
    const call = await start(db.withPlugin(noting), "wide", fields, {
      routes: { get: { hasAccess: anybody, total: false } },
    });
    for (const order of ["a,b", "a,-b", "-a,b", "-a,-b", "-b,id"]) {
      const walked = [];
      for (let cursor = ""; cursor !== undefined;) {
        const { data, next, ...rest } = (await call(`/a?order=${order}&limit=2&cursor=${cursor}`))
          .body;
        expect(rest).toEqual({});
        walked.push(...data);
        cursor = next;
      }
      expect(walked).toEqual((await call(`/a?order=${order}`)).body.data);
    }
    expect(statements.join()).not.toContain("count(");
  });

  test("a version is the item's ETag, and guards put, patch and delete", async () => {
    await run("create table page (id serial, title text, version int not null)");
    const call = await start(db, "page", {
      title: string().public(),
      version: int().version().public(),
    });
    const checks = useChecks(call.endpoints);
    const created = await call("/a", { json: { title: "a", version: 9 } });
    expect([created.body.version, created.headers.etag, (await call("/a/1")).headers.etag]).toEqual(
      [1, '"1"', '"1"'],
    );
    expect((await call("/a/1", { headers: { "if-none-match": '"1"' } })).status).toBe(304);
    const attempt = async (
      method,
      tag,
      path = "/a/1",
      json = method === "DELETE" ? undefined : { title: "b" },
    ) => {
      const answer = await call(path, {
        method,
        json,
        headers: tag === undefined ? {} : { "if-match": tag },
      });
      checks.checkType(answer, method.toLowerCase());
      return answer.status === 200 ? answer.headers.etag : answer.status;
    };
    expect([
      await attempt("PUT", '"1"'),
      await attempt("PATCH", '"7", "2"'),
      await attempt("PATCH", "*"),
      await attempt("PATCH"),
    ]).toEqual(['"2"', '"3"', '"4"', '"5"']);
    for (const method of ["PUT", "PATCH", "DELETE"])
      for (const tag of ['"4"', 'W/"4"', "", "'; --"]) expect(await attempt(method, tag)).toBe(412);
    expect([
      await attempt("PATCH", '"4"', "/a/1", {}),
      await attempt("PUT", '"5"', "/a/2"),
      await attempt("DELETE", '"5"', "/a/1,2"),
    ]).toEqual([412, 404, 400]);
    const request = sdkFor(call).api.a.byIds.delete({
      params: { ids: [1] },
      headers: { "if-match": '"1"' },
    });
    await expect(request.on412PreconditionFailed(() => {})).rejects.toBe(false);
    expect(await attempt("DELETE", '"5"')).toBe(204);
  });

  test("a union with null is stored as its other alternative", async () => {
    await run("create table maybe (id serial primary key, at timestamp, data bytea, list int[])");
    const orNull = (schema) => t.oneOf(schema, t.nill()).public();
    const fields = { at: orNull(t.date()), data: orNull(t.base64()), list: orNull(t.array(int())) };
    await checkModel(defineModel({ db, table: "maybe", schema: obj({ id, ...fields }) }));
    const call = await start(db, "maybe", fields);
    for (const json of [
      { at: "2024-01-01T00:00:00.000Z", data: "AQI=", list: [1, 2] },
      { at: null, data: null, list: null },
    ])
      expect((await call("/a", { json })).body).toMatchObject(json);
  });

  test("a column sorts by itself whatever its name, or is refused where its type has no order", async () => {
    await run(
      "create table parcel (id serial primary key, packed boolean, place point)",
      "insert into parcel (packed) values (true), (false), (true)",
    );
    const call = await start(db, "parcel", {
      packed: t.boolean().public(),
      place: string().optional().public(),
    });
    expect((await call("/a?order=packed")).body.data.map((row) => row.id)).toEqual([2, 1, 3]);
    expect((await call("/a?order=place")).status).toBe(400);
  });

  test("checkModel names an auto() field that nothing fills", async () => {
    await run("create table stamp (id serial primary key, at timestamptz)");
    const schema = obj({ id, at: t.date().auto().public() });
    const model = defineModel({ db, table: "stamp", schema });
    await serve((app) => addCrud({ prefix: "/a", app, model, routes }));
    await expect(checkModel(model)).rejects.toThrow('"at" has no default');
  });

  test("checkModel names every fault at once", async () => {
    await run(
      "create type size as enum ('s', 'm')",
      `create table odd (id serial, cost numeric, at timestamptz, tags text[], size size, unknown int not null, own int not null,
        set_by_db int not null, fine int not null default 1, twice int generated always as (fine * 2) stored)`,
    );
    const schema = obj({
      id,
      cost: t.boolean().public(),
      at: string().public(),
      tags: t.array(int()).public(),
      size: t.enumOf(["s", "l"]).public(),
      lost: int(),
      own: int(),
      setByDb: int().auto(),
      twice: int().public(),
      length: int().derived(() => 1),
    });
    const model = defineModel({ db: db.withPlugin(new CamelCasePlugin()), table: "odd", schema });
    const named = () =>
      checkModel(model).catch(({ problems }) => problems.map((text) => /"(\w+)"/.exec(text)[1]));
    expect(await named()).toEqual([
      "cost",
      "at",
      "tags",
      "size",
      "lost",
      "twice",
      "unknown",
      "set_by_db",
    ]);
    await expect(checkModel(model)).rejects.toThrow(
      `"at" is timestamp with time zone, which does not suit its field's type, string. Use date() or isoDateTime().`,
    );
    await serve((app) => addCrud({ prefix: "/a", app, model, routes }));
    expect(await named()).toContain("own");
    await expect(checkModel({ ...model, db: db.withSchema("south") })).rejects.toThrow(
      /"south"\."odd":\n- The table does not exist/,
    );
  });
});

describeOnPostgres("concurrent writers", () => {
  test("of those with one ETag, one wins, and no update is lost", async () => {
    const { db } = await openPostgres();
    await sql`create table counter (id serial primary key, n int, version bigint not null default 1)`.execute(
      db,
    );
    const call = await start(db, "counter", { n: int().public(), version: t.bigint().version() });
    await call("/a", { json: { n: 0 } });
    const racing = await Promise.all(
      Array.from({ length: 12 }, () => call.patch("/a/1", { n: 0 }, { "if-match": '"1"' })),
    );
    expect(racing.map(({ status }) => status).sort()).toEqual([200, ...Array(11).fill(412)]);
    async function increment() {
      const { body, headers } = await call("/a/1");
      const { status } = await call.patch(
        "/a/1",
        { n: body[0].n + 1 },
        { "if-match": headers.etag },
      );
      return status === 412 ? increment() : status;
    }
    await Promise.all(Array.from({ length: 12 }, increment));
    expect((await call("/a/1")).body).toEqual([{ id: 1, n: 12 }]);
  });
});
