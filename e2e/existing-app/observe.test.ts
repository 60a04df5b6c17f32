import { gzipSync } from "node:zlib";
import multer from "multer";
import { authenticate, httpCodeSchema } from "@prepkit/prep";
import { array, int, obj, objValues, string } from "@prepkit/types";
import { expresses, formOf } from "../../test-support/servers";
import { echo, existingApp, form } from "./harness";

const body = obj({ name: string().trim(), age: int().default(1) });
const loggedIn = authenticate((req) => req.get("x-user"));
const as = (name, json) => ({ json, headers: { "x-user": name } });

describe.each(expresses)("$name", ({ express }) => {
  const observed = (addRoutes) => existingApp(express, addRoutes, { observe: true });
  const single = (options, ...handlers) =>
    observed((app, wrap) =>
      app
        .use(express.json(), express.urlencoded({ extended: false }))
        .all("/:id", wrap(options, ...handlers)),
    );

  test("a request stays as it is, and each difference is logged once, with no value", async () => {
    const receives = {
      params: obj({ userId: int() }),
      query: obj({ page: int().optional() }),
      body,
    };
    const call = await observed((app, wrap) => {
      const router = express.Router().patch("/:userId", wrap({ receives }, echo));
      app.use(express.json()).use("/orgs/:org/users", router);
    });
    const json = { name: " Ada ", nickname: "hunter2" };
    for (const id of ["7", "8"])
      expect((await call(`/orgs/acme/users/${id}?page=x`, { method: "PATCH", json })).body).toEqual(
        {
          params: { userId: id },
          query: { page: "x" },
          body: json,
        },
      );
    expect(call.lines).toEqual(
      [
        "convert params.userId",
        "refuse query.page (type)",
        "convert body.name",
        "drop body.nickname",
        "add body.age",
      ].map((text) => `PATCH /orgs/:org/users/:userId would ${text}`),
    );
  });

  test("a response stays as it is", async () => {
    const rows = [
      { id: 1, hash: "a" },
      { id: "2", hash: "b" },
    ];
    const returns = [array(obj({ id: int() })), httpCodeSchema(404, obj({ message: string() }))];
    const call = await single({ returns }, (req, res) =>
      res
        .status(Number(req.params.id))
        .json(req.params.id === "404" ? { message: "", a: 1 } : rows),
    );
    for (const status of [200, 201, 409])
      expect(await call(`/${status}`)).toMatchObject({ status, body: rows });
    expect((await call("/404")).body).toEqual({ message: "", a: 1 });
    expect(call.lines.map((line) => line.replace("GET /:id would ", ""))).toEqual([
      "refuse response[].id (type)",
      "drop response[].hash",
      "refuse response(201) (not in returns)",
      "drop response(404).a",
    ]);
  });

  test("keys that may be values are not logged, and callers cannot fill the log", async () => {
    const call = await single({ receives: { body: obj({ byMail: objValues(obj({})) }) } }, echo);
    await call("/1", { json: { byMail: { ada: { a: 1 } }, sk_live_8127361: 1, "a\nb": 1 } });
    expect(call.lines).toEqual(
      ["body.byMail.*.a", "body.*"].map((at) => `POST /:id would drop ${at}`),
    );
    const names = Array.from({ length: 900 }, (_, n) =>
      String(n).replace(/\d/g, (d) => "abcdefghij"[d]),
    );
    await call("/1", { json: { byMail: {}, ...Object.fromEntries(names.map((key) => [key, 1])) } });
    expect([call.lines.length, call.lines.at(-1)]).toEqual([
      501,
      expect.stringContaining("not logged"),
    ]);
  });

  test("a form behind express.urlencoded() reaches the handler, declared or not", async () => {
    const call = await observed((app, wrap) => {
      app.use(express.urlencoded({ extended: false }));
      app.post("/json", wrap({ receives: { body } }, echo));
      app.post("/form", wrap({ receives: { body }, accepts: ["form"] }, echo));
    });
    for (const path of ["/json", "/form"])
      expect((await call(path, form("name=Ada&age=3"))).body.body).toEqual({
        name: "Ada",
        age: "3",
      });
    expect(call.lines).toEqual([
      "POST /json would refuse body (415 Unsupported media type)",
      "POST /form would convert body.age",
    ]);
  });

  test("a body that nothing has read is still there for the handler", async () => {
    const count = async (req, res) => res.json(Buffer.concat(await req.toArray()).length);
    const options = { receives: { body }, bodyLimit: 100 };
    const call = await observed((app, wrap) => {
      app.post("/stream", wrap(options, count)).post("/none", wrap(options, echo));
      app.post("/parser", wrap(options, express.json(), echo));
      app.post("/multer", wrap({ receives: { body } }, multer().none(), echo));
    });
    const json = { name: "Ada", age: 1, x: 1 };
    expect((await call("/stream", { chunks: ['{"name":', '"Ada"}'] })).body).toBe(14);
    expect((await call("/stream", { body: "x".repeat(300_000) })).body).toBe(300_000);
    expect(
      (await call("/stream", { chunks: [], headers: { "transfer-encoding": "chunked" } })).body,
    ).toBe(0);
    expect((await call("/none", { json })).body.body).toEqual(json);
    const zipped = {
      body: gzipSync(JSON.stringify(json)),
      headers: { "content-encoding": "gzip" },
    };
    expect((await call("/parser", zipped)).body.body).toEqual(json);
    const upload = await fetch(`${call.url}/multer`, formOf([["name", "Ada"]]));
    expect((await upload.json()).body).toEqual({ name: "Ada" });
    expect(call.lines).toEqual(
      expect.arrayContaining([
        "POST /stream would refuse body (413 Payload too large)",
        "POST /parser would drop body.x",
      ]),
    );
  });

  test("rules get checked values, and refuse only for a part that they read", async () => {
    const hasAccess = loggedIn((req, name) => {
      try {
        return req.params.id === name.length;
      } catch {
        return true;
      }
    });
    const call = await single({ hasAccess, receives: { params: obj({ id: int() }), body } }, echo);
    expect((await call("/3", as("Ada", { name: 1 }))).body).toMatchObject({ params: { id: "3" } });
    const statusOf = async (...request) => (await call(...request)).status;
    expect(await statusOf("/4", as("Ada", {}))).toBe(403);
    expect(await statusOf("/x", as("Ada", {}))).toBe(400);
    expect(await statusOf("/3", { json: {} })).toBe(401);
  });

  test("field permissions hold, also in a request that does not fit", async () => {
    const guarded = body.extend({
      role: string().permission("admin"),
      profile: obj({ badge: string().permission("admin", { omit: true }) }).optional(),
    });
    const options = {
      hasAccess: loggedIn(),
      permissions: (name) => [name],
      receives: { body: guarded, query: obj({ all: int().permission("admin", { omit: true }) }) },
      returns: [obj({ pay: int().permission("admin") })],
    };
    const call = await single(options, (req, res) =>
      res.json({ pay: 1, ...req.body, ...req.query }),
    );
    for (const name of ["Ada", 1]) {
      expect((await call("/1", as("ada", { name, role: "admin" }))).status).toBe(403);
      const json = { name, x: 1, profile: { badge: "gold", y: 1 } };
      expect((await call("/1?all=1&z=1", as("ada", json))).body).toEqual({
        name,
        x: 1,
        profile: { y: 1 },
        z: "1",
      });
      expect((await call("/1", as("admin", json))).body).toEqual({ pay: 1, ...json });
    }
    const sent = form("role=admin");
    expect(
      (await call("/1", { ...sent, headers: { ...sent.headers, "x-user": "ada" } })).status,
    ).toBe(403);
  });

  test("rules and permissions see the query as Express has parsed it for the handler", async () => {
    const options = {
      hasAccess: (req) => req.query.owner === "ada",
      permissions: () => [],
      receives: {
        query: obj({
          owner: string(),
          deleted: string().permission("admin"),
          at: obj({ n: int() }).optional(),
        }),
      },
    };
    const call = await observed((app, wrap) =>
      app.set("query parser", "extended").get("/", wrap(options, echo)),
    );
    const statuses = [];
    for (const search of ["at[n]=1", "[deleted]=1", "[owner]=bob"])
      statuses.push((await call(`/?owner=ada&${search}`)).status);
    expect(statuses).toEqual([200, 403, 400]);
  });

  test("a guarded field is not sent where the declaration has missed an envelope", async () => {
    const returns = [obj({ pay: int().permission("hr"), job: obj({ pay: int() }).optional() })];
    const call = await single({ returns, permissions: () => [] }, (_req, res) =>
      res.json({ data: [{ id: 1, pay: 2 }], job: { pay: 3 } }),
    );
    expect((await call("/1")).body).toEqual({ data: [{ id: 1 }], job: { pay: 3 } });
  });

  test("a reader that enforcing would leave with an empty stream is named", async () => {
    const options = { receives: { body }, accepts: ["multipart", "json"] };
    const call = await observed((app, wrap) =>
      app.post("/", wrap(options, express.json(), multer().none(), echo)),
    );
    await call("/", { json: { name: "Ada", age: 1 } });
    expect(call.lines).toEqual([]);
    await (await fetch(call.url, formOf([["name", "Ada"]]))).text();
    expect(call.lines).toContainEqual(expect.stringContaining("move its parser before prepare"));
  });

  test("a check that fails late, or throws, is only logged", async () => {
    const receives = {
      query: obj({ a: string().checkAsync(async () => "hunter2 is taken") }),
      body: obj({ b: string().check(() => JSON.parse("{")) }),
    };
    const call = await single({ receives }, echo);
    expect((await call("/1?a=hunter2", { json: { b: "" } })).status).toBe(200);
    expect(call.lines).toEqual([
      "POST /:id would fail on body (a function of its schema threw)",
      "POST /:id would refuse query.a (custom)",
    ]);
  });

  test("other handlers are not observed, and true logs to the console", async () => {
    const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
    const call = await observed((app, wrap, prepare) => {
      app.post(
        "/own",
        prepare({ receives: { body } }, () => 1),
      );
      app.post("/", wrap({ receives: { body }, observe: true }, echo));
    });
    expect([
      (await call("/own", { json: {} })).status,
      (await call("/", { json: {} })).status,
    ]).toEqual([400, 200]);
    expect(warn.mock.calls).toEqual([["POST / would refuse body.name (required)"]]);
    warn.mockRestore();
  });
});
