import compression from "compression";
import {
  fromHandler,
  httpCodeSchema,
  httpDontRespondSchema,
  httpErrorSchema,
  httpFileSchema,
  prepare,
} from "@prepkit/prep";
import { array, date, file, int, obj, string } from "@prepkit/types";
import { expresses, formOf, pause } from "../../test-support/servers";
import { echo, existingApp, form } from "./harness";

const user = obj({ id: int() });
const stored = { id: 1, hash: "secret" };
const text = JSON.stringify(stored);

describe.each(expresses)("$name", ({ express }) => {
  const single = (options, ...handlers) =>
    existingApp(express, (app, wrap) => app.all("/", wrap(options, ...handlers)));

  test.each(
    Object.entries({
      json: (res) => res.json(stored),
      send: (res) => res.send(stored),
      "send with text": (res) => res.type("json").send(text),
      "send with bytes": (res) => res.type("application/hal+json").send(Buffer.from(text)),
      "json under another type": (res) => res.type("text").json(stored),
      end: (res) => res.type("json").set("Content-Length", text.length).end(text),
      "end with base64": (res) => res.type("json").end(btoa(text), "base64"),
      writeHead: (res) => res.writeHead(200, { "Content-Type": "application/json" }).end(text),
      "writeHead with a length": (res) =>
        res
          .writeHead(200, { "Content-Type": "application/json", "Content-Length": text.length })
          .end(text),
      "the prototype's send": (res) => express.response.send.call(res.type("json"), text),
      "an attachment": (res) => res.attachment("user.json").json(stored),
    }),
  )("JSON through %s is stripped", async (_name, send) => {
    const call = await existingApp(express, (app, wrap) => {
      app.disable("x-powered-by");
      app.get(
        "/",
        wrap({ returns: [user] }, (_req, res) => send(res)),
      );
      app.get("/plain", (_req, res) => res.json({ id: 1 }));
    });
    const { text, headers } = await call("/");
    expect(text.trim()).toBe('{"id":1}');
    expect([undefined, (await call("/plain")).headers.etag]).toContain(headers.etag);
  });

  test("no caller can get round the stripping by JSONP, HEAD or an ETag", async () => {
    const call = await existingApp(express, (app, wrap) => {
      const send = (_req, res) => res.jsonp(stored);
      app.get("/", wrap({ returns: [user] }, send)).get("/plain", send);
    });
    expect((await call("/?callback=show")).text).toMatch(/ show\(\{"id":1}\);$/);
    const head = await call("/", { method: "HEAD" });
    expect(head.headers["content-length"]).toBe("8");
    const statusFor = async ({ headers }) =>
      (await call("/", { headers: { "if-none-match": headers.etag } })).status;
    expect([await statusFor(head), await statusFor(await call("/plain"))]).toEqual([304, 200]);
  });

  test("the app's JSON settings apply once, and compression sees the stripped text", async () => {
    const call = await existingApp(express, (app, wrap) => {
      app.set("json spaces", 1).use(compression({ threshold: 0 }));
      app.set("json replacer", (key, value) => (key === "id" ? value + 1 : value));
      app.get(
        "/",
        wrap({ returns: [user] }, (_req, res) => res.json(stored)),
      );
    });
    const response = await fetch(call.url);
    expect(response.headers.get("content-encoding")).not.toBeNull();
    expect(await response.text()).toBe('{\n "id": 2\n}');
  });

  test.each([
    [200, { id: "1" }, "response.id: Expected an integer"],
    [201, { id: 1 }, "declares none for the status 201"],
    [404, { message: "Gone" }, "response.error"],
    [202, { id: 1 }, "headers.Location"],
  ])("%d with %j is a logged 500", async (status, body, cause) => {
    const returns = [
      user,
      httpErrorSchema(404, "Gone"),
      httpCodeSchema(202, user, { headers: obj({ Location: string() }) }),
    ];
    const call = await single({ returns }, (_req, res) =>
      setTimeout(() => res.status(status).json(body), 1),
    );
    expect((await call("/")).status).toBe(500);
    expect(call.errors).toEqual([expect.stringContaining(cause)]);
  });

  test.each([
    ["no returns", {}],
    ["responses: off", { returns: [user], responses: "off" }],
    ["an answer of its own", { returns: [httpDontRespondSchema()] }],
    ["a download", { returns: [user, httpFileSchema("application/json")] }],
  ])("with %s, JSON is sent as it is", async (_name, options) => {
    const call = await single(options, (_req, res) => res.attachment("a.json").json(stored));
    expect((await call("/")).body).toEqual(stored);
  });

  test("the error middleware's JSON is stripped where it fits, and never becomes a 500", async () => {
    const returns = [
      user,
      httpCodeSchema(404, obj({ message: string() })),
      httpErrorSchema(409, "Taken"),
    ];
    const call = await single({ returns }, async (req) => {
      throw Object.assign(new Error("No"), { status: Number(req.query.status) });
    });
    const whole = { message: "No", stack: "at secret" };
    expect(await call("/?status=404")).toMatchObject({ status: 404, text: '{"message":"No"}' });
    expect(await call("/?status=410")).toMatchObject({ status: 410, body: whole });
    for (const path of ["/?status=409", "/?status=409"])
      expect(await call(path)).toMatchObject({ status: 409, body: whole });
    expect(call.errors).toEqual([expect.stringContaining("response.error")]);
  });

  test("while fields are filtered for the caller, the first answer stands", async () => {
    const returns = [user.extend({ hash: string().permission("admin") })];
    const seen = [];
    const call = await existingApp(express, (app, wrap) => {
      const permissions = () => [];
      const handler = (_req, res, next) => {
        res.json(stored);
        res.set("X-Late", "1").sendStatus(500);
        next();
      };
      app.get("/", wrap({ returns, permissions }, handler), (_req, res) =>
        seen.push(res.headersSent),
      );
    });
    const { status, text, headers } = await call("/");
    expect([status, text, headers["x-late"], seen]).toEqual([200, '{"id":1}', undefined, [true]]);
    expect(headers["content-type"]).toContain("json");
  });

  test("declared parts are checked and replaced, and a parent's parameters stay", async () => {
    const receives = { params: obj({ id: int() }), body: obj({ at: date() }) };
    const call = await existingApp(express, (app, wrap) => {
      const router = express.Router({ mergeParams: true });
      app.use("/:org", router.post("/:id", wrap({ receives }, express.json(), echo)));
    });
    const at = "2026-01-02T03:04:05.000Z";
    expect((await call("/acme/7?x=1", { json: { at, role: "admin" } })).body).toEqual({
      params: { org: "acme", id: 7 },
      query: { x: "1" },
      body: { at },
    });
    expect((await call("/acme/x", { json: { at } })).body.issues).toMatchObject([{ path: ["id"] }]);
  });

  test("what earlier middleware has made of the request is what is checked", async () => {
    const receives = {
      params: obj({ id: int() }),
      query: obj({ limit: int(), since: date(), tags: array(string()), secret: int().optional() }),
      body: obj({ by: int() }),
    };
    const since = new Date(0);
    const call = await existingApp(express, (app, wrap) => {
      const prefill = (req, _res, next) => {
        const value = { ...req.query, limit: "5", since, tenant: "own", secret: undefined };
        Object.defineProperty(req, "query", { value, writable: false, configurable: true });
        req.params.id = 3;
        req.body = { by: 3 };
        next();
      };
      app.post("/me", prefill, wrap({ receives }, echo));
    });
    expect((await call("/me?limit=999&tags=a&secret=1&x=1", { method: "POST" })).body).toEqual({
      params: { id: 3 },
      query: { limit: 5, since: since.toJSON(), tags: ["a"], tenant: "own" },
      body: { by: 3 },
    });
  });

  test("a caller cannot remove a key that middleware adds to the query", async () => {
    const call = await existingApp(express, (app, wrap) => {
      const scope = (req, _res, next) => {
        Object.defineProperty(req, "query", {
          value: { ...req.query, owner: "ada" },
          writable: true,
        });
        next();
      };
      app.get("/", scope, wrap({ receives: { query: obj({}) } }, echo));
    });
    for (const search of ["owner=bob", "x=1", "owner=ada", "owner[a]=1"])
      expect((await call(`/?${search}`)).body.query).toEqual({ owner: "ada" });
  });

  test("a form's values may have been converted by earlier middleware", async () => {
    const call = await existingApp(express, (app, wrap) => {
      const convert = (req, _res, next) => {
        req.body = { n: Number(req.body.n), at: new Date(0) };
        next();
      };
      const options = { accepts: ["form"], receives: { body: obj({ n: int(), at: date() }) } };
      app.post("/", express.urlencoded({ extended: true }), convert, wrap(options, echo));
    });
    expect((await call("/", form("n=4"))).body.body).toEqual({ n: 4, at: new Date(0).toJSON() });
  });

  test("Content-Disposition does not get a guarded field out", async () => {
    const options = {
      returns: [user.extend({ hash: string().permission("admin") })],
      permissions: () => [],
    };
    const call = await single(options, (_req, res) =>
      res.status(201).attachment("a.json").json(stored),
    );
    expect((await call("/")).status).toBe(500);
  });

  test("the next route gets the request as it came, and the next handler as it is checked", async () => {
    const receives = { query: obj({ a: int() }), body: obj({ a: int() }) };
    const call = await existingApp(express, (app, wrap, prepare) => {
      const pass = wrap({ receives, returns: [user] }, (_req, _res, next) => next());
      app.post("/same", pass, echo).post("/plain", pass).post("/plain", echo);
      app.post("/prepared", pass);
      app.post(
        "/prepared",
        prepare({ receives: { body: obj({ b: int() }) } }, (req) => req.body),
      );
    });
    const bodyOf = async (path) => (await call(`${path}?a=1&b=2`, { json: { a: 1, b: 2 } })).body;
    expect(await bodyOf("/same")).toEqual({ params: {}, query: { a: 1 }, body: { a: 1 } });
    expect(await bodyOf("/plain")).toMatchObject({ query: { a: "1", b: "2" }, body: { b: 2 } });
    expect(await bodyOf("/prepared")).toEqual({ b: 2 });
  });

  test("a list runs as a route does, with its error handlers", async () => {
    const order = [];
    const step = (name, signal) => (_req, _res, next) => {
      order.push(name);
      next(signal);
    };
    // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Express counts the parameters
    const rescue = (error, _req, res, _next) => res.json({ id: error.length, extra: 1 });
    const call = await single(
      { returns: [user] },
      [step("a"), rescue],
      [[step("b", "bad")]],
      step("c"),
      rescue,
    );
    expect([(await call("/")).text, order]).toEqual(['{"id":3}', ["a", "b"]]);
  });

  test("an upload outlives the answer, until the handler has ended", async () => {
    let read;
    const handler = async (req, res) => {
      res.sendStatus(202);
      await pause(30);
      read(await req.body.photo.text());
    };
    const call = await single({ receives: { body: obj({ photo: file() }) } }, handler);
    const content = "x".repeat(2 ** 21);
    const got = new Promise((done) => (read = done));
    await fetch(call.url, formOf([["photo", new File([content], "a.txt")]]));
    expect(await got).toHaveLength(content.length);
  });
});

test("a wrong argument throws at set-up", () => {
  expect(() => fromHandler()).toThrow("and got none");
  expect(() => fromHandler(echo, [undefined])).toThrow("and got undefined");
  expect(() => fromHandler(fromHandler(echo))).toThrow("wrapped already");
  expect(() => prepare({ hasAccess: () => true, observe: "yes" }, echo)).toThrow("observe must be");
});
