import { useChecks } from "@prepkit/prep";
import * as t from "@prepkit/types";
import { sql } from "kysely";
import { id, runSql, serveModel } from "../../test-support/crud";
import { databases, describeOnPostgres, openPostgres } from "../../test-support/databases";
import { sdkFor } from "../../test-support/sdk";

const { int, string } = t;

describe.each(databases)("$name", ({ open }) => {
  let db;
  beforeAll(async () => (db = (await open()).db.withoutPlugins()));

  test("a version is the item's ETag, and guards put, patch and delete", async () => {
    await runSql(db, "create table page (id serial, title text, version int not null)");
    const call = await serveModel(db, "page", {
      id,
      title: string().public(),
      version: int().version().public(),
    });
    const checks = useChecks(call.endpoints);
    const created = await call("/a", { json: { title: "a", version: 9 } });
    expect([created.body.version, created.headers.etag, (await call("/a/1")).headers.etag]).toEqual(
      [1, '"1"', '"1"'],
    );
    expect((await call("/a/1", { headers: { "if-none-match": '"1"' } })).status).toBe(304);
    const attempt = async (
      method,
      tag,
      path = "/a/1",
      json = method === "DELETE" ? undefined : { title: "b" },
    ) => {
      const answer = await call(path, {
        method,
        json,
        headers: tag === undefined ? {} : { "if-match": tag },
      });
      checks.checkType(answer, method.toLowerCase());
      return answer.status === 200 ? answer.headers.etag : answer.status;
    };
    expect([
      await attempt("PUT", '"1"'),
      await attempt("PATCH", '"7", "2"'),
      await attempt("PATCH", "*"),
      await attempt("PATCH"),
    ]).toEqual(['"2"', '"3"', '"4"', '"5"']);
    for (const method of ["PUT", "PATCH", "DELETE"])
      for (const tag of ['"4"', 'W/"4"', "", "'; --"]) expect(await attempt(method, tag)).toBe(412);
    expect([
      await attempt("PATCH", '"4"', "/a/1", {}),
      await attempt("PUT", '"5"', "/a/2"),
      await attempt("DELETE", '"5"', "/a/1,2"),
    ]).toEqual([412, 404, 400]);
    const request = sdkFor(call).api.a.byIds.delete({
      params: { ids: [1] },
      headers: { "if-match": '"1"' },
    });
    await expect(request.on412PreconditionFailed(() => {})).rejects.toBe(false);
    expect(await attempt("DELETE", '"5"')).toBe(204);
  });
});

describeOnPostgres("concurrent writers", () => {
  test("of those with one ETag, one wins, and no update is lost", async () => {
    const { db } = await openPostgres();
    await sql`create table counter (id serial primary key, n int, version bigint not null default 1)`.execute(
      db,
    );
    const call = await serveModel(db, "counter", {
      id,
      n: int().public(),
      version: t.bigint().version(),
    });
    await call("/a", { json: { n: 0 } });
    const racing = await Promise.all(
      Array.from({ length: 12 }, () => call.patch("/a/1", { n: 0 }, { "if-match": '"1"' })),
    );
    expect(racing.map(({ status }) => status).sort()).toEqual([200, ...Array(11).fill(412)]);
    async function increment() {
      const { body, headers } = await call("/a/1");
      const { status } = await call.patch(
        "/a/1",
        { n: body[0].n + 1 },
        { "if-match": headers.etag },
      );
      return status === 412 ? increment() : status;
    }
    await Promise.all(Array.from({ length: 12 }, increment));
    expect((await call("/a/1")).body).toEqual([{ id: 1, n: 12 }]);
  });
});
