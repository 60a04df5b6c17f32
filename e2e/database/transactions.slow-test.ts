import { HttpError } from "@prepkit/prep";
import { enumOf, int, onDemand, string } from "@prepkit/types";
import * as latest from "kysely";
import * as oldest from "kysely0280";
import { Pool } from "pg";
import { id, runSql, serveModel } from "../../test-support/crud";
import { databases, describeOnPostgres, openPostgres } from "../../test-support/databases";
import { pause, until } from "../../test-support/servers";

const fields = { id, name: string().public() };
const TABLE = "create table note (id serial primary key, name text not null)";
const namesIn = async (db) =>
  (await runSql(db, "select name from note order by name")).map(({ name }) => name);

describeOnPostgres.each([
  ["0.28.0", oldest],
  ["latest", latest],
])("Kysely %s", (_version, { Kysely, PostgresDialect, sql }) => {
  const swallowing = (trx) =>
    sql`select 1 / 0`.execute(trx).then(
      () => 1,
      () => 0,
    );

  test.each([
    ["onWrite catches an SQL error", fields, ({ trx }) => swallowing(trx)],
    ["onWrite rolls back", fields, ({ trx }) => sql`rollback`.execute(trx)],
    [
      "a derived field catches one",
      {
        ...fields,
        n: int()
          .public()
          .derived((_row, trx) => swallowing(trx)),
      },
      undefined,
    ],
  ])("a write is no success where %s", async (_name, schema, onWrite) => {
    const db = new Kysely({
      dialect: new PostgresDialect({
        pool: new Pool({ connectionString: (await openPostgres()).url }),
      }),
    });
    await runSql(db, TABLE);
    const call = await serveModel(db, "note", schema, { onWrite });
    const outcome = [await call.status("POST", "/a", { name: "a" }), await namesIn(db), call.logs];
    await db.destroy();
    expect(outcome).toEqual([500, [], [expect.stringContaining("The write is lost")]]);
  });
});

describe.each(databases)("$name, where db is a transaction", ({ open }) => {
  let db;
  beforeAll(async () => await runSql((db = (await open()).db), TABLE));
  beforeEach(() => runSql(db, "delete from note"));

  test("overlapping requests take turns, also through two objects for it", async () => {
    await db.transaction().execute(async (trx) => {
      let isRefusing = false;
      async function onWrite({ row }) {
        if (row.name !== "refused") return;
        isRefusing = true;
        await pause(100);
        throw new HttpError(422, "Refused");
      }
      const schema = {
        ...fields,
        length: onDemand(int())
          .public()
          .derived(async (_row, own) => (await namesIn(own)).length),
      };
      const [one, other] = [
        await serveModel(trx, "note", schema, { onWrite }),
        await serveModel(trx.withSchema("public"), "note", schema),
      ];
      const refused = one.status("POST", "/a", { name: "refused" });
      await until(() => isRefusing);
      const [kept, listed] = await Promise.all([
        other("/a?extend=length", { json: { name: "kept" } }),
        one("/a?filter[name]=refused"),
      ]);
      expect([await refused, kept.status, kept.body.length, listed.body.data]).toEqual([
        422,
        201,
        1,
        [],
      ]);
    });
    expect(await namesIn(db)).toEqual(["kept"]);
  });

  test("a derived field may call the API, and a write that does so gets an error that says why not", async () => {
    await db.transaction().execute(async (trx) => {
      const inner = await serveModel(trx, "note", fields);
      const status = int()
        .public()
        .derived(() => inner.status("GET", "/a"));
      const outer = await serveModel(trx, "note", { ...fields, status });
      expect((await outer("/a", { json: { name: "a" } })).body.status).toBe(200);
      expect((await outer("/a")).body.data[0].status).toBe(200);
      const calling = await serveModel(trx, "note", fields, { onWrite: () => inner("/a") });
      expect(await calling.status("POST", "/a", { name: "b" })).toBe(201);
      expect(inner.logs).toEqual([expect.stringContaining("requests take turns")]);
    });
  });

  test("a read with a bad value does not end it", async () => {
    await db.transaction().execute(async (trx) => {
      const call = await serveModel(trx, "note", fields);
      expect([
        await call.status("GET", "/a/9999999999"),
        await call.status("POST", "/a", { name: "a" }),
      ]).toEqual([400, 201]);
    });
    expect(await namesIn(db)).toEqual(["a"]);
  });
});

test("a write's answer is encoded once, before the commit", async () => {
  const { db } = await databases.at(-1).open();
  await runSql(db, TABLE);
  const toJSON = jest.fn(() => "text");
  const call = await serveModel(db, "note", {
    ...fields,
    label: string()
      .public()
      .derived(() => ({ toJSON })),
  });
  expect((await call("/a", { json: { name: "a" } })).body).toEqual({
    id: 1,
    name: "a",
    label: "text",
  });
  expect(toJSON).toHaveBeenCalledTimes(1);
});

describe.each(databases)("$name", ({ open }) => {
  let db;
  const count = async (table) =>
    Number((await runSql(db, `select count(*) from ${table}`))[0].count);
  beforeAll(async () => (db = (await open()).db.withoutPlugins()));

  test("a write whose answer cannot be sent is undone", async () => {
    await runSql(db, "create table draft (id serial, n int, mood text default 'odd')");
    const failing = [
      { mood: enumOf(["ok"]).auto().public() },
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
          .derived((_row, trx) => latest.sql`select 1 / 0`.execute(trx))
          .public(),
      },
    ];
    for (const fields of failing) {
      const call = await serveModel(db, "draft", { id, n: int().public(), ...fields });
      expect([(await call("/a", { json: { n: 1 } })).status, await count("draft")]).toEqual([
        500, 0,
      ]);
    }
  });

  test("a derived field sees the write, through the transaction or through the pool", async () => {
    await runSql(db, "create table pea (id serial)");
    const counted = async (through) =>
      (await through.selectFrom("pea").selectAll().execute()).length;
    const call = await serveModel(db, "pea", {
      id,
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
    await runSql(db, "create table coin (id serial, cost numeric(4,2))");
    await db.transaction().execute(async (trx) => {
      const call = await serveModel(trx, "coin", { id, cost: string().public() });
      const statuses = [];
      for (const cost of ["0.001", "x", "0.01"])
        statuses.push((await call("/a", { json: { cost } })).status);
      expect([statuses, (await call("/a")).body.total]).toEqual([[400, 400, 201], 1]);
    });
  });
});
