import { checkModel, defineModel } from "@prepkit/prep/crud";
import * as t from "@prepkit/types";
import { id, runSql, serveModel } from "../../test-support/crud";
import { databases } from "../../test-support/databases";

const { int, obj, string } = t;

describe.each(databases)("$name", ({ open }) => {
  let db;
  beforeAll(async () => (db = (await open()).db.withoutPlugins()));

  test.each(["line", "record"])(
    "a table may be called %s, have NOT NULL domains, and a bigserial key",
    async (table) => {
      await runSql(
        db,
        `create domain ${table}_code as text not null default 'x'`,
        `create table ${table} (id bigserial, code ${table}_code, value text, packed int)`,
      );
      const call = await serveModel(db, table, {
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
    await runSql(
      db,
      "create table tick (id serial, at timestamptz)",
      "insert into tick (at) values ('2026-01-01 00:00:00.123456Z')",
    );
    const call = await serveModel(db, "tick", { id, at: t.date().public() });
    const [{ at }] = (await call("/a")).body.data;
    const totals = {};
    for (const operator of ["eq", "in", "gte", "lte", "gt", "lt"])
      totals[operator] = (await call(`/a?filter[at][${operator}]=${at}`)).body.total;
    expect(totals).toEqual({ eq: 1, in: 1, gte: 1, lte: 1, gt: 0, lt: 0 });
  });

  test("a trigger may change what is stored, and other spellings of a value pass", async () => {
    await runSql(
      db,
      "create table shout (id serial, word text, cost numeric(6,2), ref uuid)",
      "create function shout() returns trigger language plpgsql as $$ begin new.word = upper(new.word); return new; end $$",
      "create trigger shout before insert on shout for each row execute function shout()",
    );
    const call = await serveModel(db, "shout", {
      id,
      word: string().public(),
      cost: string().public(),
      ref: t.uuid().public(),
    });
    const ref = "a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11";
    expect(
      (await call("/a", { json: { word: "a", cost: "5", ref: ref.toUpperCase() } })).body,
    ).toEqual({ id: 1, word: "A", cost: "5.00", ref });
  });

  test("a union with null is stored as its other alternative", async () => {
    await runSql(
      db,
      "create table maybe (id serial primary key, at timestamp, data bytea, list int[])",
    );
    const orNull = (schema) => t.oneOf(schema, t.nill()).public();
    const fields = { at: orNull(t.date()), data: orNull(t.base64()), list: orNull(t.array(int())) };
    await checkModel(defineModel({ db, table: "maybe", schema: obj({ id, ...fields }) }));
    const call = await serveModel(db, "maybe", { id, ...fields });
    for (const json of [
      { at: "2024-01-01T00:00:00.000Z", data: "AQI=", list: [1, 2] },
      { at: null, data: null, list: null },
    ])
      expect((await call("/a", { json })).body).toMatchObject(json);
  });
});
