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
import { id, runSql, serveModel } from "../../test-support/crud";
import { databases } from "../../test-support/databases";

const { string } = t;

describe.each(databases)("$name", ({ open }) => {
  let db;
  const count = async (table) =>
    Number((await runSql(db, `select count(*) from ${table}`))[0].count);
  beforeAll(async () => (db = (await open()).db.withoutPlugins()));

  test("withSchema keeps tenants apart, and their types too", async () => {
    await runSql(
      db,
      "create schema north",
      "create table north.item (id serial, cost numeric(6,3))",
      "create table item (id serial, cost int)",
      "insert into item values (1, 5)",
    );
    const call = await serveModel(db.withSchema("north"), "item", { id, cost: string().public() });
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
    await runSql(
      db,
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
    const call = await serveModel(own, "oldNote", { id, bodyText: string().public() });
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
});
