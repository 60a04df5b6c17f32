import { addCrud, checkModel, defineModel } from "@prepkit/prep/crud";
import { int, obj, string } from "@prepkit/types";
import express from "express";
import { allRoutes, id, runSql, serveModel } from "../../test-support/crud";
import { databases } from "../../test-support/databases";

const n = int().key().public();
const problemsOf = (model) =>
  checkModel(model).then(
    () => [],
    ({ problems }) => problems,
  );

describe.each(databases)("$name", ({ open }) => {
  let db,
    count = 0;
  beforeAll(async () => (db = (await open()).db.withoutPlugins()));

  test("a write that touches more rows than it has ids is undone", async () => {
    await runSql(
      db,
      "create table line (org int, n int, note text, primary key (org, n))",
      "insert into line values (1, 1, 'a'), (2, 1, 'b'), (1, 2, 'c')",
    );
    const onWrite = jest.fn();
    const call = await serveModel(
      db,
      "line",
      { n, note: string().optional().public() },
      { onWrite },
    );
    expect([
      await call.status("PATCH", "/a/1", { note: "x" }),
      await call.status("PUT", "/a/1", {}),
      await call.status("DELETE", "/a/1"),
      await call.status("DELETE", "/a/1,99"),
      await call.status("GET", "/a/1,99"),
    ]).toEqual([500, 500, 500, 500, 404]);
    expect(call.logs).toEqual(
      Array(4).fill(expect.stringContaining("Several rows have the same key()")),
    );
    expect(onWrite).not.toHaveBeenCalled();
    expect(
      await runSql(db, "select string_agg(note, '' order by note) as notes from line"),
    ).toEqual([{ notes: "abc" }]);
    expect(await call.status("DELETE", "/a/2")).toBe(204);
  });

  async function checked(statements, fields, prefix) {
    const table = `t${count++}`;
    await runSql(db, ...statements.map((one) => one.replaceAll("$", table)));
    const model = defineModel({ db, table, schema: obj(fields) });
    if (prefix) addCrud({ prefix, app: express(), model, routes: allRoutes });
    return problemsOf(model);
  }
  const plain = "create table $ (org int not null default 1, n int not null)";
  const composite = "create table $ (org int default 1, n int, primary key (org, n))";

  test.each([
    ["a part of the primary key", [composite], { n }, "/a"],
    ["the same before addCrud", [composite], { n }, undefined],
    [
      "a serial part of it",
      ["create table $ (org int default 1, n serial, primary key (org, n))"],
      { n: n.auto() },
      "/a",
    ],
    ["a column with no index", [plain], { n }, "/a"],
    ["one with an index that is not unique", [plain, "create index on $ (n)"], { n }, "/a"],
    ["one with a partial index", [plain, "create unique index on $ (n) where n > 0"], { n }, "/a"],
    [
      "one that an index only includes",
      [plain, "create unique index on $ (org) include (n)"],
      { n },
      "/a",
    ],
    [
      "one in an expression with another",
      [plain, "create unique index on $ ((n + org))"],
      { n },
      "/a",
    ],
  ])("checkModel names a key that is %s", async (_name, statements, fields, prefix) => {
    expect(await checked(statements, fields, prefix)).toEqual([
      expect.stringContaining('The key "n" is not unique'),
    ]);
  });

  test.each([
    ["the prefix completes", [composite], { org: int(), n }, "/:org"],
    [
      "an exclusion constraint guards",
      [plain, "alter table $ add exclude using hash (n with =)"],
      { n },
      "/a",
    ],
    [
      "an index without its NULLs guards",
      [plain, "create unique index on $ (n) where n is not null"],
      { n },
      "/a",
    ],
    [
      "a partitioned table makes",
      [
        "create table $ (n serial, at date default now(), primary key (n, at)) partition by range (at)",
      ],
      { n: n.auto() },
      "/a",
    ],
    ["key() marks in full", [composite], { org: int().key(), n }, undefined],
    [
      "an index includes more than",
      [plain, "create unique index on $ (n) include (org)"],
      { n },
      "/a",
    ],
    ["an expression reads alone", [plain, "create unique index on $ (abs(n))"], { n }, "/a"],
    [
      "a policy completes",
      [
        composite,
        "alter table $ enable row level security",
        "create policy p on $ using (org = 1)",
      ],
      { n },
      "/a",
    ],
  ])("checkModel takes a key that %s", async (_name, statements, fields, prefix) => {
    expect(await checked(statements, fields, prefix)).toEqual([]);
  });

  test("checkModel takes an updatable view with an auto() id", async () => {
    const statements = [
      "create table $_base (id serial primary key, name text not null)",
      "create view $ as select * from $_base",
    ];
    expect(await checked(statements, { id, name: string().public() }, "/a")).toEqual([]);
  });

  test("checkModel names a nullable column behind a field that callers must get", async () => {
    const table = `create table $ (id serial primary key, org int, required text, preset text, optional text, nullable text,
      private text, checked text check (checked is not null), computed int generated always as (id * 2) stored,
      joined text check (joined is not null and joined <> ''), typed filled, either text check (either is not null or org = 1),
      copied text generated always as (upper(optional)) stored, mended text generated always as (coalesce(optional, '')) stored)`;
    const text = string().public();
    const fields = {
      id,
      org: int().public(),
      required: text,
      preset: text.default("a"),
      optional: text.optional(),
      nullable: text.nullable(),
      private: string(),
      checked: text,
      computed: int().auto().public(),
      joined: text,
      typed: text,
      either: text,
      copied: text.auto(),
      mended: text.auto(),
    };
    expect(
      await checked(
        ["create domain filled as text check (value is not null)", table],
        fields,
        "/:org",
      ),
    ).toEqual([
      expect.stringContaining('"required" can be NULL'),
      ...["preset", "either", "copied"].map((name) =>
        expect.stringContaining(`"${name}" can be NULL`),
      ),
    ]);
  });
});
