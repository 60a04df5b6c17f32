// Where the route index cannot know what a layer matches, it must leave the layer to Express.
import { createServer } from "@prepkit/prep";
import express5 from "express";
import express4 from "express4";
import Router22 from "router22";
import { listen } from "../../test-support/servers";

const routers = [
  { name: "Express 4", express: express4, Router: express4.Router },
  { name: "router 2.2", express: express5, Router: Router22 },
  { name: "router 2.3", express: express5, Router: express5.Router },
];

describe.each(routers)("$name", ({ express, Router }) => {
  const guard = (_req, res) => res.sendStatus(403);

  /** An app with enough routes to be indexed. What no guard refuses is 200. */
  function appWith(addGuard) {
    const router = Router();
    for (let index = 0; index < 20; index++) router.get(`/r${index}`, guard);
    addGuard(router);
    router.use((_req, res) => res.end());
    return { router, start: () => listen(createServer(express().use(router))) };
  }
  const statusOf = async (call, path) => (await call(path)).status;

  test("a list of paths that changes later still guards what it had", async () => {
    const paths = ["/admin", "/billing"];
    const { start } = appWith((router) => router.all(paths, guard));
    paths.splice(0, 2, "/a", "/b");
    const call = await start();
    expect([await statusOf(call, "/admin"), await statusOf(call, "/a")]).toEqual([403, 200]);
  });

  test("so does a route whose path a tool has rewritten", async () => {
    const { start } = appWith(
      (router) => (router.route("/admin/:id").all(guard).path = "/api/admin/:id"),
    );
    expect(await statusOf(await start(), "/admin/1")).toBe(403);
  });

  const withoutLanguage = (path) => path.replace(/^\/de(?=\/)/, "");
  const patches = {
    "a wrapper": (match) =>
      function (path) {
        return match.call(this, withoutLanguage(path));
      },
    "a changed copy": (match) =>
      new Function(
        "withoutLanguage",
        `return ${String(match).replace("{", "{ path = withoutLanguage(path);")}`,
      )(withoutLanguage),
  };

  describe.each(Object.keys(patches))("Layer.prototype.match as %s", (kind) => {
    test.each(["before", "after"])("%s the first request", async (when) => {
      const { router, start } = appWith((own) => own.get("/admin", guard));
      const prototype = Object.getPrototypeOf(router.stack[0]);
      const { match } = prototype;
      const call = await start();
      if (when === "after") expect(await statusOf(call, "/de/admin")).toBe(200);
      prototype.match = patches[kind](match);
      try {
        expect(await statusOf(call, "/de/admin")).toBe(403);
      } finally {
        prototype.match = match;
      }
    });
  });
});
