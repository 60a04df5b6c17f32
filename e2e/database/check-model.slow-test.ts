import { addCrud, checkModel, defineModel } from "@prepkit/prep/crud";
import * as t from "@prepkit/types";
import { CamelCasePlugin } from "kysely";
import { allRoutes, id, runSql } from "../../test-support/crud";
import { databases } from "../../test-support/databases";
import { serve } from "../../test-support/servers";

const { int, obj, string } = t;

describe.each(databases)("$name", ({ open }) => {
  let db;
  beforeAll(async () => (db = (await open()).db.withoutPlugins()));

  test("checkModel names an auto() field that nothing fills", async () => {
    await runSql(db, "create table stamp (id serial primary key, at timestamptz)");
    const schema = obj({ id, at: t.date().auto().public() });
    const model = defineModel({ db, table: "stamp", schema });
    await serve((app) => addCrud({ prefix: "/a", app, model, routes: allRoutes }));
    await expect(checkModel(model)).rejects.toThrow('"at" has no default');
  });

  test("checkModel names every fault at once", async () => {
    await runSql(
      db,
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
    await serve((app) => addCrud({ prefix: "/a", app, model, routes: allRoutes }));
    expect(await named()).toContain("own");
    await expect(checkModel({ ...model, db: db.withSchema("south") })).rejects.toThrow(
      /"south"\."odd":\n- The table does not exist/,
    );
  });
});
