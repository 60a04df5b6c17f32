import { int, obj } from "@prepkit/types";
import express from "express";
import { serve } from "../../../../test-support/servers";
import { accessFn, anybody, getApi, prepare, section, serveDocs } from "../index";

const add = (app, path, options) =>
  app.get(
    path,
    prepare({ hasAccess: anybody, ...options }, () => 1),
  );

function addRoutes(app) {
  const router = express.Router();
  section({ app: router, title: "Mounted", routes: () => add(router, "/mounted") });
  add(app, "/loose", { receives: { query: obj({ debug: int() }) } });
  section({
    app,
    title: "For all",
    id: "public",
    routes() {
      add(app, "/open", { title: "Open" });
      section({ app, title: "Inner", routes: () => add(app, "/inner") });
      app.use(router);
    },
  });
  section({
    app,
    title: "Staff only",
    routes() {
      add(app, "/secret", {
        hasAccess: accessFn({ fn: () => true, description: "staff" }),
        returns: [obj({ salary: int() }).name("Pay")],
      });
      section({ app, title: "Status", routes: () => add(app, "/status") });
    },
  });
  return app;
}

const app = addRoutes(express());
const paths = (filters) => getApi(app, filters).routes.map(({ path }) => path.slice(1));

test.each([
  [({ method, path }) => method === "get" && path === "/inner", "inner"],
  [({ title }) => title.startsWith("O"), "open"],
  [({ options }) => options.section === "public", "open"],
  [({ options }) => options.auth, "secret"],
  [({ assertions }) => assertions.query.debug?.type === "int", "loose"],
  [({ returns }) => returns.some(({ status }) => status === 400), "loose"],
])("routesFilter: %s", (routesFilter, kept) => {
  expect(paths({ routesFilter })).toEqual([kept]);
});

test("sectionFilter keeps what lies inside a section that passes, and routes in no section", () => {
  const only = (wanted) => ({ sectionFilter: ({ id }) => id === wanted });
  expect(paths(only("public"))).toEqual(["loose", "open", "inner", "mounted"]);
  expect(paths(only("status"))).toEqual(["loose", "status"]);
  expect(getApi(app, only("status")).sections).toEqual([{ id: "status", title: "Status" }]);
  expect(paths({ sectionFilter: ({ subsections }) => subsections.length === 1 })).toEqual([
    "loose",
    "secret",
    "status",
  ]);
});

test("an async filter is refused", () => {
  expect(() => paths({ routesFilter: async () => false })).toThrow("cannot be async");
});

test("nothing of a route that is left out is in what serveDocs serves", async () => {
  const call = await serve((app) =>
    serveDocs(addRoutes(app), { sectionFilter: ({ id }) => id === "public" }),
  );
  for (const path of ["", "/openapi.json", "/api.json", "/api.json?version=2", "/llms.txt"]) {
    const text = await (await fetch(`${call.url}/docs${path}`)).text();
    expect(text).toContain("/inner");
    expect(text).not.toMatch(/\/secret|salary|Staff/);
  }
});
