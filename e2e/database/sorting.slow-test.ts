import { anybody } from "@prepkit/prep";
import * as t from "@prepkit/types";
import { id, runSql, serveModel } from "../../test-support/crud";
import { databases } from "../../test-support/databases";

const { int, string } = t;

describe.each(databases)("$name", ({ open }) => {
  let db;
  beforeAll(async () => (db = (await open()).db.withoutPlugins()));

  test("total: false counts nothing, and a cursor walks nulls and mixed directions", async () => {
    await runSql(
      db,
      "create table wide (id serial, a int, b int)",
      "insert into wide (a, b) select nullif(n % 3, 0), nullif(n % 4, 0) from generate_series(1, 30) n",
    );
    const statements = [];
    const noting = {
      transformQuery: ({ node }) => (statements.push(JSON.stringify(node)), node),
      transformResult: async ({ result }) => result,
    };
    const fields = { a: int().optional().public(), b: int().optional().public() };
    const call = await serveModel(
      db.withPlugin(noting),
      "wide",
      { id, ...fields },
      {
        routes: { get: { hasAccess: anybody, total: false } },
      },
    );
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

  test("a column sorts by itself whatever its name, or is refused where its type has no order", async () => {
    await runSql(
      db,
      "create table parcel (id serial primary key, packed boolean, place point)",
      "insert into parcel (packed) values (true), (false), (true)",
    );
    const call = await serveModel(db, "parcel", {
      id,
      packed: t.boolean().public(),
      place: string().optional().public(),
    });
    expect((await call("/a?order=packed")).body.data.map((row) => row.id)).toEqual([2, 1, 3]);
    expect((await call("/a?order=place")).status).toBe(400);
  });
});
