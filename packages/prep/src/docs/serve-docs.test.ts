import { expresses, serve } from "../../../../test-support/servers";
import { anybody, apiToMd, basicAuth, getApi, prepare, serveDocs } from "../index";

describe.each(expresses)("$name", ({ express }) => {
  test("serves three documents behind a rule, with routes that were added later", async () => {
    const call = await serve(
      (app) => {
        serveDocs(app, { path: "/help/", hasAccess: basicAuth((user) => user === "me") });
        app.get(
          "/later",
          prepare({ hasAccess: anybody }, () => 1),
        );
      },
      { express },
    );
    const paths = ["/help", "/help/openapi.json", "/help/api.json"];
    const [page, openApi, description] = await Promise.all(
      paths.map((path) => call(path, { headers: { authorization: `Basic ${btoa("me:x")}` } })),
    );
    expect([
      page.headers["content-type"],
      Object.keys(openApi.body.paths),
      description.body,
    ]).toEqual(["text/html; charset=utf-8", ["/later"], getApi(call.app)]);
    expect(await Promise.all(paths.map(async (path) => (await call(path)).status))).toEqual([
      401, 401, 401,
    ]);
  });

  test("llms.txt is the Markdown, behind the same rule", async () => {
    const options = { title: "Shop", hasAccess: basicAuth((user) => user === "me") };
    const call = await serve((app) => serveDocs(app, options), { express });
    const headers = { authorization: `Basic ${btoa("me:x")}` };
    const answer = await fetch(`${call.url}/docs/llms.txt`, { headers });
    expect([answer.headers.get("content-type"), await answer.text()]).toEqual([
      "text/plain; charset=utf-8",
      apiToMd(getApi(call.app), options),
    ]);
    expect((await call("/docs/llms.txt")).status).toBe(401);
  });

  test("a mounted router's docs name its prefix as the server", async () => {
    const router = express.Router();
    serveDocs(router);
    const call = await serve((app) => app.use("/api", router), { express });
    expect((await call("/api/docs/openapi.json")).body.servers).toEqual([{ url: "/api" }]);
  });
});
