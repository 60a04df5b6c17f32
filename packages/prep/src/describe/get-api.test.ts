import { int, obj } from "@prepkit/types";
import { expresses } from "../../../../test-support/servers";
import { accessFn, anybody, getApi, httpErrorSchema, jwtAnd, or, prepare, section } from "../index";

const endpoint = (options) => prepare({ hasAccess: anybody, ...options }, () => 1);
const labels = (app) => getApi(app).routes.map(({ method, path }) => `${method} ${path}`);

describe.each(expresses)("$name", ({ express, major }) => {
  test("nested routers and sub-apps appear with their full paths", () => {
    const middleware = jest.fn();
    const [app, sub, outer, inner] = [express(), express(), express.Router(), express.Router()];
    inner.get("/", endpoint()).put("/:id", middleware, endpoint());
    outer.use("/shop.de/:shopId/order-item/", inner);
    sub.use(middleware).post("/reset", endpoint());
    app
      .use(["/v/1", "/v/2"], outer)
      .use("/admin", sub)
      .use(express.Router().delete(["/a", "/b"], endpoint()));
    app.get("/plain", middleware).get("/hidden", endpoint({ hidden: true }));
    expect(labels(app)).toEqual([
      "get /v/1/shop.de/:shopId/order-item",
      "put /v/1/shop.de/:shopId/order-item/:id",
      "get /v/2/shop.de/:shopId/order-item",
      "put /v/2/shop.de/:shopId/order-item/:id",
      "post /admin/reset",
      "delete /a",
      "delete /b",
    ]);
    expect(middleware).not.toHaveBeenCalled();
  });

  test("optional parts and wildcards have one syntax", () => {
    const paths =
      major === 5 ? ["/shop{/:lang}", "/docs/*rest"] : ["/shop/:lang?", "/docs/:rest(*)"];
    const app = express().get(paths, endpoint());
    expect(labels(app)).toEqual(["get /shop{/:lang}", "get /docs/*rest"]);
    expect(getApi(app).routes[0].receives.params.keys).toEqual({
      lang: { type: "string", optional: true },
    });
  });

  test("all() gives the common methods", () => {
    expect(labels(express().all("/a", endpoint()))).toEqual([
      "get /a",
      "post /a",
      "put /a",
      "patch /a",
      "delete /a",
    ]);
  });

  test("a prefix that cannot be known throws, but only over a prepared route", () => {
    const app = express().use(
      /^\/v\d+/,
      express.Router().get("/plain", () => {}),
    );
    expect(labels(app)).toEqual([]);
    app.use(/^\/v\d+/, express.Router().get("/a", endpoint({ title: "Mine" })));
    expect(() => getApi(app)).toThrow(
      /"Mine" has a path or a mount prefix that cannot be known. Write it as a plain string/,
    );
  });

  test("a misspelt path parameter throws, naming the route", () => {
    const app = express().get(
      "/user/:userId",
      endpoint({ receives: { params: obj({ userid: int() }) } }),
    );
    expect(() => getApi(app)).toThrow('GET /user/:userId: receives.params declares "userid"');
  });

  test("sections group routes, the inner one winning", () => {
    const app = express();
    section({ app, title: "Read me", description: "Text only" });
    section({
      app,
      title: "Outer",
      routes: () => {
        section({ app, title: "Inner", routes: () => app.get("/a", endpoint()) });
        app.use("/r", express.Router().get("/b", endpoint()));
      },
    });
    const { routes, sections } = getApi(app.get("/c", endpoint()));
    expect(routes.map((route) => route.section)).toEqual(["inner", "outer", undefined]);
    expect(sections[0]).toEqual({ id: "read-me", title: "Read me", description: "Text only" });
  });

  test("the description is plain JSON, the same each time, with the rules' words and errors", () => {
    const fn = () => true;
    const hasAccess = jwtAnd("key")(
      or(
        accessFn({ fn, description: "first", returns: [httpErrorSchema(402, "Pay")] }),
        accessFn({ fn, description: "second" }),
      ),
    );
    const build = () =>
      getApi(
        express().get(
          "/a",
          endpoint({ hasAccess, receives: { query: obj({ n: int().default(Math.random) }) } }),
        ),
      );
    const api = build();
    expect(JSON.stringify(build())).toBe(JSON.stringify(api));
    expect(api).toStrictEqual(JSON.parse(JSON.stringify(api)));
    expect(api.routes[0].access.rules[1]).toEqual({
      kind: "or",
      rules: [
        { kind: "rule", description: "first" },
        { kind: "rule", description: "second" },
      ],
    });
    expect(api.routes[0].returns.map(({ status }) => status)).toEqual([
      200, 400, 401, 401, 402, 403,
    ]);
  });
});
