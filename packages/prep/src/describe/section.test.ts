import { expresses, pause } from "../../../../test-support/servers";
import { anybody, getApi, prepare, section } from "../index";

const endpoint = prepare({ hasAccess: anybody }, () => 1);
const published = (app) =>
  getApi(app, { sectionFilter: ({ id }) => id !== "staff" }).routes.map(
    ({ method, path }) => `${method} ${path}`,
  );

describe.each(expresses)("$name", ({ express }) => {
  test.each(["before", "after"])("a route on a router that is mounted %s belongs to it", (when) => {
    const [app, router, sub] = [express(), express.Router(), express()];
    const mount = () => app.use("/r", router).use("/s", sub);
    if (when === "before") mount();
    const shared = router.route("/shared").get(endpoint);
    section({
      app,
      title: "Staff",
      routes() {
        router.get("/secret", endpoint);
        router.use("/inner", inner);
        shared.delete(endpoint);
        sub.all("/secret", endpoint);
      },
    });
    router.get("/open", endpoint);
    if (when === "after") mount();
    expect(published(app)).toEqual(["get /r/shared", "get /r/open"]);
    expect(getApi(app).routes.find(({ path }) => path === "/r/secret").section).toBe("staff");
  });
  const inner = express.Router().get("/", endpoint);

  test("so does one that an async function adds, and none that is added meanwhile", async () => {
    const app = express();
    const later = (title, ms) => {
      let finish;
      const finished = new Promise((done) => (finish = done));
      async function routes() {
        await pause(ms);
        app.get(`/${title}`, endpoint);
        finish();
      }
      section({ app, title, routes });
      return finished;
    };
    const all = [later("staff", 20), later("shop", 1)];
    app.get("/now", endpoint);
    await Promise.all(all);
    app.get("/then", endpoint);
    expect(published(app)).toEqual(["get /now", "get /shop", "get /then"]);
  });

  test("a router that is mounted in a hidden section stays hidden", () => {
    const [app, router] = [express(), express.Router()];
    section({ app, title: "Users", routes: () => router.get("/users", endpoint) });
    section({ app, title: "Staff", routes: () => app.use("/admin", router) });
    expect(published(app.use("/open", router))).toEqual(["get /open/users"]);
  });

  test("a section on another app is known by its routes", () => {
    const app = express();
    section({ app: express(), title: "Shop", routes: () => app.get("/", endpoint) });
    expect(getApi(app).sections).toEqual([{ id: "shop", title: "Shop" }]);
  });

  test("Express is left as it was, also after a throw", () => {
    const methods = () => [express.Router().use, express.Route.prototype.get];
    const [app, before] = [express(), methods()];
    const routes = () => section({ app, title: "Inner", routes: () => JSON.parse("{") });
    expect(() => section({ app, title: "Staff", routes })).toThrow("JSON");
    expect(methods()).toEqual(before);
    expect(published(app.get("/", endpoint))).toEqual(["get /"]);
  });
});

test("a promise that cannot be followed draws a warning", () => {
  const warn = jest.spyOn(process, "emitWarning").mockImplementation(() => {});
  section({ app: expresses[1].express(), title: "Late", routes: () => Promise.resolve() });
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining("async function"), { code: "PREPKIT_SECTION" }],
  ]);
  warn.mockRestore();
});
