import { prepare, validJwt } from "@prepkit/prep";
import { int, string } from "@prepkit/types";
import jwt from "jsonwebtoken";
import { id, runSql, serveModel } from "../../test-support/crud";
import { databases } from "../../test-support/databases";
import { describeBehindNginx, startNginx } from "../../test-support/nginx";
import { send } from "../../test-support/servers";

describeBehindNginx("behind the manual's nginx block, on another port than 80", () => {
  let url;
  beforeAll(async () => {
    const { db } = await databases.at(-1).open();
    await runSql(
      db,
      "create table page (id serial primary key, text text not null, version int not null default 1)",
      "insert into page (text) values (repeat('a', 100))",
    );
    const { app, server } = await serveModel(db, "page", {
      id,
      text: string().public(),
      version: int().version(),
    });
    app.set("trust proxy", 1).post(
      "/write",
      prepare({ hasAccess: validJwt("key", { from: { cookie: "jwt" } }) }, () => "written"),
    );
    const { port } = server.address();
    url = await startNginx([port, port], "gzip on; gzip_types application/json;");
  });

  // Over plain HTTP, a browser sends Origin but no Sec-Fetch-Site.
  test("the app's own page can write with its cookie, and one on another port cannot", async () => {
    const cookie = `jwt=${jwt.sign({}, "key")}`;
    const from = async (origin) =>
      (await send(url, "/write", { method: "POST", headers: { cookie, origin } })).status;
    expect([await from(url), await from("http://127.0.0.1")]).toEqual([200, 403]);
  });

  test("the ETag of a compressed item works in If-Match", async () => {
    const { etag } = (await send(url, "/a/1", { headers: { "accept-encoding": "gzip" } })).headers;
    const patch = async () =>
      (
        await send(url, "/a/1", {
          method: "PATCH",
          json: { text: "b" },
          headers: { "if-match": etag },
        })
      ).status;
    expect([etag, await patch(), await patch()]).toEqual(['W/"1"', 200, 412]);
  });
});
