import express from "express";
import { sql } from "kysely";
import { anybody, checkApi } from "@prepkit/prep";
import { addCrud, defineModel } from "@prepkit/prep/crud";
import { boolean, int, obj, string } from "@prepkit/types";
import { databases } from "../../test-support/databases";

describe.each(databases)("$name", ({ open }) => {
  async function libraryOn(db) {
    await sql`create table shelf (id serial primary key, name text not null unique, version int not null default 1)`.execute(
      db,
    );
    await sql`create table book (id serial primary key, shelf_id int not null references shelf, title text not null, lent boolean not null, note text)`.execute(
      db,
    );
    const [app, id] = [express(), int().key().auto().public()];
    const routes = Object.fromEntries(
      ["get", "getByIds", "post", "put", "patch", "delete"].map((name) => [
        name,
        { hasAccess: anybody },
      ]),
    );
    const add = (prefix, table, fields) =>
      addCrud({
        app,
        prefix,
        routes,
        model: defineModel({ db, table, schema: obj({ id, ...fields }) }),
      });
    add("/shelves", "shelf", { name: string().public(), version: int().version().public() });
    add("/shelves/:shelfId/books", "book", {
      shelf_id: int().mapped("shelfId").public(),
      title: string().public(),
      lent: boolean().default(false).public(),
      note: string().optional().public(),
    });
    return app;
  }

  test("CRUD routes all succeed with no finding, until a trigger loses their writes", async () => {
    const { db } = await open();
    const [app, options] = [await libraryOn(db), { stateful: true, runs: 4, timeout: 20_000 }];
    expect((await checkApi(app, options)).neverSucceeded).toEqual([]);
    await sql`create function wipe() returns trigger language plpgsql as 'begin new.note = null; return new; end'`.execute(
      db,
    );
    await sql`create trigger wipe before update on book for each row execute function wipe()`.execute(
      db,
    );
    await expect(checkApi(app, { ...options, skip: [/^PUT|^DELETE/] })).rejects.toThrow(
      'It changed "note", which was not sent.',
    );
  }, 120_000);
});
