import { anybody } from "@prepkit/prep";
import { addCrud, defineModel } from "@prepkit/prep/crud";
import { int, lazy, obj, string } from "@prepkit/types";
import express from "express";
import { id, runSql, serveModel } from "../../test-support/crud";
import { databases } from "../../test-support/databases";

const schema = obj({ id, name: string().public(), version: int().version() });
let db;
beforeAll(async () => {
  ({ db } = await databases.at(-1).open());
  await runSql(db, "create table page (id serial primary key, name text, version int)");
});

test("a strict model refuses unknown keys, and takes back its own item", async () => {
  const call = await serveModel(db, "page", schema.strict());
  const { body: item } = await call("/a", { json: { name: "a" } });
  expect([
    await call.status("PUT", `/a/${item.id}`, item),
    await call.status("PATCH", `/a/${item.id}`, { nmae: "b" }),
    await call.status("POST", "/a", { name: "b", version: 7 }),
  ]).toEqual([200, 400, 400]);
});

test.each(['W/"1"', '"1-gzip"', '"0", W/"1"'])(
  "If-Match: %s matches version 1, and no other",
  async (tag) => {
    const call = await serveModel(db, "page", schema);
    const { body } = await call("/a", { json: { name: "a" } });
    const patch = () => call.status("PATCH", `/a/${body.id}`, { name: "b" }, { "if-match": tag });
    expect([await patch(), await patch()]).toEqual([200, 412]);
  },
);

test.each([
  [lazy("Page", () => schema).check(() => false), "a rule across fields"],
  [schema.min(2), "a rule across fields"],
  [schema.permission("admin"), "permission() applies to its fields"],
  [schema.catchall(int()), "no column would hold"],
])("a model refuses what its routes would skip (%#)", (given, message) => {
  expect(() => defineModel({ db, table: "page", schema: given })).toThrow(message);
});

test.each([
  [{ hasAccess: () => false }, 'no option "hasAccess" for all routes'],
  [{ receives: { headers: obj({}) } }, 'no option "receives" for all routes'],
  [
    { routes: { get: { hasAccess: anybody, strictAccess: true } } },
    'no route option "strictAccess"',
  ],
])("so does addCrud (%#)", (options, message) => {
  const model = defineModel({ db, table: "page", schema });
  expect(() =>
    addCrud({ prefix: "/a", app: express(), model, routes: { get: anybody }, ...options }),
  ).toThrow(message);
});
