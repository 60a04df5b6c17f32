import { string } from "@prepkit/types";
import { id, runSql, serveModel } from "../../test-support/crud";
import { describeOnPostgres, openPostgres } from "../../test-support/databases";

const NAMES = ["Österreich", "İzmir", "ΟΔΟΣΤΡΩΜΑ", "50%"];

describeOnPostgres.each([
  ["the server's locale", ""],
  ["the locale C", "template template0 locale 'C'"],
])("contains, in a database with %s", (_name, settings) => {
  let db;
  beforeAll(async () => {
    ({ db } = await openPostgres(settings));
    await runSql(
      db,
      "create collation blind (provider = icu, locale = 'und-u-ks-level1', deterministic = false)",
    );
  });

  test("finds text under a collation that the role may not name", async () => {
    await runSql(
      db,
      "create schema private",
      "create collation private.german (provider = icu, locale = 'de')",
      "create table guarded as select 1 as id, 'Österreich' collate private.german as name",
      "grant select on guarded to pg_monitor",
    );
    await db.transaction().execute(async (trx) => {
      await runSql(trx, "set local role pg_monitor");
      const call = await serveModel(trx, "guarded", { id, name: string().public() });
      expect((await call("/a?filter[name][contains]=%C3%B6ster")).body.total).toBe(1);
    });
  });

  test.each(["default", "C", "POSIX", "ucs_basic", "und-x-icu", "tr-x-icu", "blind"])(
    "finds text under the collation %s",
    async (collation) => {
      const table = `in ${collation}`.toLowerCase().replace(/\W/g, "");
      await runSql(
        db,
        `create table ${table} (id serial primary key, name text collate "${collation}" not null)`,
        `insert into ${table} (name) values ('${NAMES.join("'), ('")}')`,
      );
      const call = await serveModel(db, table, { id, name: string().public() });
      const found = async (text) =>
        (await call(`/a?filter[name][contains]=${encodeURIComponent(text)}`)).body.data.map(
          ({ name }) => name,
        );
      const searches = ["Österreich", "öSTERR", "İzmir", "izm", "ΟΔΟΣ", "οδος", "%", "Graz"];
      expect(await Promise.all(searches.map(found))).toEqual(
        [0, 0, 1, 1, 2, 2, 3].map((index) => [NAMES[index]]).concat([[]]),
      );
    },
  );
});
