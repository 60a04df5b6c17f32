import * as p from "@prepkit/prep";
import express from "express";
import { envelope, giving, summary } from "../../test-support/error-app";
import { expresses, listen, serve } from "../../test-support/servers";

const { anybody, prepare } = p;

describe.each(expresses)("notFound on $name", ({ express, major }) => {
  let call;
  beforeAll(async () => {
    const endpoint = prepare({ hasAccess: anybody }, () => "in");
    const everything = major === 4 ? "*" : "/*all";
    const pass = (_req, _res, next) => next();
    const app = express().all(everything, pass).options(everything, pass);
    app
      .get("/item/:id", endpoint)
      .delete("/item/:id", endpoint)
      .put(/^\/\d+$/, endpoint)
      .get("/passed", pass);
    app
      .use("/t/:tenant", express.Router().post("/", endpoint))
      .use("/sub", express().patch("/x", endpoint));
    app
      .post("/api/y", endpoint)
      .use("/api", express.Router().put("/z", endpoint))
      .use("/api", p.notFound(app));
    call = await listen(app.use(p.notFound(app)));
  });

  test.each([
    ["POST", "/ITEM/1/?a=b", 405, "DELETE, GET, HEAD, OPTIONS"],
    ["GET", "/12", 405, "OPTIONS, PUT"],
    ["GET", "/t/acme", 405, "OPTIONS, POST"],
    ["GET", "/sub/x", 405, "OPTIONS, PATCH"],
    ["GET", "/api/y", 405, "OPTIONS, POST"],
    ["GET", "/api/z", 405, "OPTIONS, PUT"],
    ["GET", "/api/12", 404, undefined],
    ["GET", "/item", 404, undefined],
    ["GET", "/passed", 404, undefined],
  ])("%s %s is %i", async (method, path, status, allow) => {
    const answer = await call(path, { method });
    const error = status === 404 ? "Not Found" : "Method Not Allowed";
    expect([answer.status, answer.headers.allow, answer.body]).toEqual([status, allow, { error }]);
  });

  test("OPTIONS stays Express's", async () => {
    expect((await call("/item/1", { method: "OPTIONS" })).status).toBe(200);
  });
});

test("notFound needs the app", () => {
  expect(() => p.notFound()).toThrow("app.use(notFound(app))");
  expect(() => express().use(p.notFound(express(), { errorFormat: "xml" }))).toThrow(/errorFormat/);
});

test("notFound takes the format of the app's own routes, and not of the docs", async () => {
  const call = await serve((app) => {
    app
      .get("/a", giving(undefined))
      .get("/b", giving({ ...envelope }))
      .get("/c", giving({ ...envelope }));
    p.serveDocs(app);
    app.use(p.notFound(app));
  });
  expect(summary(await call("/nowhere"))).toEqual([404, { errors: ["Not Found"] }]);
});
