// Whose fault an error of the database is.
import { randomUUID } from "node:crypto";
import { getApi } from "@prepkit/prep";
import { int, string } from "@prepkit/types";
import { sql } from "kysely";
import { id, runSql, serveModel } from "../../test-support/crud";
import { describeOnPostgres, openPostgres, singleConnections } from "../../test-support/databases";
import { until } from "../../test-support/servers";

const org = int().public();

describe.each(singleConnections)("$name", ({ open }) => {
  let db;
  const role = `app_${randomUUID().slice(0, 8)}`;
  beforeAll(async () => await runSql((db = await open()), `create role ${role}`));
  afterEach(() => runSql(db, "reset role"));
  afterAll(() => runSql(db, `drop owned by ${role}`, `drop role ${role}`));

  /** Runs the statements as the owner, and then becomes a role to which policies apply. */
  const setUp = (...statements) =>
    runSql(
      db,
      ...statements,
      `grant all on all tables in schema public to ${role}`,
      `grant all on all sequences in schema public to ${role}`,
      `set role ${role}`,
    );

  test("a policy's refusal is a declared 403, and a row that it hides a 404", async () => {
    await setUp(
      "create table doc (id serial primary key, org int not null, version int not null default 1)",
      "insert into doc (org) values (1), (2), (3)",
      "alter table doc enable row level security",
      "create policy own on doc using (org = 1)",
      "create policy shared on doc for select using (org = 2)",
    );
    const call = await serveModel(db, "doc", { id, org, version: int().version() });
    expect([
      await call.status("POST", "/a", { org: 3 }),
      await call.status("PATCH", "/a/1", { org: 3 }),
      await call.status("PATCH", "/a/2", { org: 1 }),
      await call.status("PATCH", "/a/2", { org: 1 }, { "if-match": '"1"' }),
      await call.status("DELETE", "/a/1,2"),
    ]).toEqual([403, 403, 403, 403, 403]);
    expect([
      await call.status("PATCH", "/a/1", { org: 1 }, { "if-match": '"9"' }),
      await call.status("PATCH", "/a/3", { org: 1 }),
      await call.status("DELETE", "/a/1,3"),
      await call.status("DELETE", "/a/1"),
    ]).toEqual([412, 404, 404, 204]);
    await runSql(db, "reset role", "create view docs with (security_invoker) as select * from doc");
    await setUp();
    expect(await (await serveModel(db, "docs", { id, org })).status("DELETE", "/a/2")).toBe(403);
    expect(call.logs).toEqual([]);
    const declaring = getApi(call.app).routes.filter(({ returns }) =>
      returns.some(({ status }) => status === 403),
    );
    expect(declaring.map(({ method }) => method)).toEqual(["post", "put", "patch", "delete"]);
  });

  test("a missing grant is a logged 500", async () => {
    await runSql(
      db,
      "create table closed (id serial primary key, org int not null)",
      `set role ${role}`,
    );
    const call = await serveModel(db, "closed", { id, org });
    expect([await call.status("POST", "/a", { org: 1 }), await call.status("GET", "/a")]).toEqual([
      500, 500,
    ]);
    expect(call.logs).toEqual(Array(2).fill(expect.stringContaining("permission denied")));
  });

  test("a view's CHECK OPTION, a check at the commit, a trigger's refusal and an overflow are 400", async () => {
    await runSql(
      db,
      "create table item (id serial primary key, org int not null, double int generated always as (org * 2) stored)",
      "create view positive as select id, org from item where org > 0 with check option",
      "create function refuse() returns trigger language plpgsql as $$ begin raise exception 'no' using errcode = tg_argv[0]; end $$",
      "create constraint trigger late after insert on item initially deferred for each row when (new.org = 7) execute function refuse('23514')",
      "create trigger early before insert on item for each row when (new.org = 8) execute function refuse('22023')",
    );
    const [view, table] = [
      await serveModel(db, "positive", { id, org }),
      await serveModel(db, "item", { id, org }),
    ];
    expect([
      await view.status("POST", "/a", { org: -1 }),
      await table.status("POST", "/a", { org: 7 }),
      await table.status("POST", "/a", { org: 8 }),
      await table.status("POST", "/a", { org: 2_000_000_000 }),
    ]).toEqual([400, 400, 400, 400]);
    expect([await runSql(db, "select * from item"), view.logs, table.logs]).toEqual([[], [], []]);
  });

  test("an error in what a constraint computes from the body is a 400, and one in a default or a policy's function a 500", async () => {
    await setUp(
      "create table stay (id serial primary key, org int not null, check (isempty(int4range(5, org)) is not null))",
      "create table padded (id serial primary key, org int not null check (org > 0), pad varchar(2) default current_user)",
      "create function tenant() returns int stable language plpgsql as $$ begin raise exception 'No tenant' using errcode = '22023'; end $$",
      "create table owned (id serial primary key, org int not null)",
      "alter table owned enable row level security",
      "create policy reading on owned for select using (true)",
      "create policy adding on owned for insert with check (org = tenant())",
    );
    const results = [];
    for (const table of ["stay", "padded", "owned"]) {
      const call = await serveModel(db, table, { id, org });
      results.push([await call.status("POST", "/a", { org: 1 }), call.logs.length]);
    }
    expect(results).toEqual([
      [400, 0],
      [500, 1],
      [500, 1],
    ]);
  });

  test.each([
    [
      "policy",
      "create table $ (id serial primary key, org int not null, name text)",
      "insert into $ (org) values (1)",
      "alter table $ enable row level security",
      "create policy p on $ using (org = current_setting('app.org')::int)",
    ],
    [
      "view",
      "create table $_base (id serial primary key, org int not null, name text)",
      "insert into $_base (org) values (1)",
      "create view $ as select * from $_base where 1 / (org - 1) = 0 with check option",
    ],
  ])(
    "a data error in a %s is a logged 500, and one in the caller's values a 400",
    async (name, ...statements) => {
      const table = `faulty_${name}`;
      await setUp(...statements.map((one) => one.replaceAll("$", table)), "set app.org = ''");
      const call = await serveModel(db, table, { id, org, name: string().optional().public() });
      expect([
        await call.status("GET", "/a"),
        await call.status("GET", "/a?filter[org]=1"),
        await call.status("GET", "/a/1"),
        await call.status("POST", "/a", { org: 1 }),
        await call.status("DELETE", "/a/1"),
      ]).toEqual([500, 500, 500, 500, 500]);
      expect(call.logs).toHaveLength(5);
      const cursor = Buffer.from(JSON.stringify([["id"], ["x"]])).toString("base64url");
      expect([
        await call.status("GET", "/a/9999999999"),
        await call.status("GET", "/a?filter[name][contains]=%00"),
        await call.status("GET", `/a?cursor=${cursor}`),
        await call.status("POST", "/a", { org: 9_999_999_999 }),
      ]).toEqual([400, 400, 400, 400]);
    },
  );
});

describeOnPostgres("two transactions", () => {
  test("the victim of a deadlock gets a 409", async () => {
    const { db } = await openPostgres();
    await runSql(
      db,
      "create table pair (id serial primary key, org int not null)",
      "insert into pair (org) values (1), (2)",
    );
    let holding = 0;
    async function onWrite({ row, trx }) {
      holding++;
      await until(() => holding === 2);
      await sql`update pair set org = 0 where id <> ${row.id}`.execute(trx);
    }
    const call = await serveModel(db, "pair", { id, org }, { onWrite });
    const statuses = await Promise.all(
      [1, 2].map((one) => call.status("PATCH", `/a/${one}`, { org: 5 })),
    );
    expect([statuses.sort(), call.logs]).toEqual([[200, 409], []]);
  });
});
