import { AsyncLocalStorage } from "node:async_hooks";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import http from "node:http";
import { Readable } from "node:stream";
import { createGunzip, gzipSync } from "node:zlib";
import * as p from "@prepkit/prep";
import { any, array, date, file, int, obj, string } from "@prepkit/types";
import compression from "compression";
import cookieParser from "cookie-parser";
import { expressjwt } from "express-jwt";
import createError from "http-errors";
import multer from "multer";
import { sdkFor } from "../test-support/sdk";
import { expresses, listen, pause, serve, until } from "../test-support/servers";
import { scratch } from "../test-support/typescript";

const { anybody, HttpCode, HttpError, HttpFile, httpFileSchema } = p;
const prepare = p.createPrepare({ hasAccess: anybody, logError() {} });
const fail = (thrown) => () => {
  throw thrown;
};

function formOf(fields) {
  const form = new FormData();
  for (const [key, value] of fields) form.append(key, value);
  return { method: "POST", body: form };
}

describe.each(expresses)("$name", ({ express }) => {
  const start = (addRoutes) => serve(addRoutes, { express });

  test("every function of the user's runs in the request's context", async () => {
    const als = new AsyncLocalStorage();
    const seen = [];
    const note = (where, result) => () => (seen.push(`${where} ${als.getStore()}`), result);
    const options = {
      hasAccess: note("rule", true),
      permissions: note("permissions", []),
      accepts: ["json", "form", "multipart"],
      receives: {
        body: obj({
          a: string().check(note("check", true)).checkAsync(note("checkAsync", true)),
          b: int().permission("b"),
        }),
      },
      mapError: note("mapError"),
      logError: note("logError"),
      logResponse: note("logResponse"),
    };
    const call = await start((app) => {
      app.use((req, _res, next) => als.run(req.get("x-id"), next));
      app.post(
        "/",
        prepare(options, () => fail(note("handler", new Error())())()),
      );
      app.get(
        "/events",
        prepare({ returns: [p.httpEventsSchema(int())] }, async function* () {
          try {
            for (;;) yield randomBytes(1)[0];
          } finally {
            note("finally")();
          }
        }),
      );
    });
    const json = '{"a":"a"}';
    await Promise.all([
      call("/", { chunks: ["{", '"a":', '"a"}'], headers: { "x-id": "chunks" } }),
      call("/", { body: gzipSync(json), headers: { "x-id": "gzip", "content-encoding": "gzip" } }),
      call("/", {
        chunks: ["a", "=a"],
        headers: { "x-id": "form", "content-type": "application/x-www-form-urlencoded" },
      }),
      fetch(call.url, { ...formOf([["a", "a"]]), headers: { "x-id": "multipart" } }),
      fetch(`${call.url}/events`, { headers: { "x-id": "events" } }).then((r) => r.body.cancel()),
    ]);
    const expected = "check rule permissions checkAsync handler mapError logError logResponse"
      .split(" ")
      .flatMap((where) => ["chunks", "gzip", "form", "multipart"].map((id) => `${where} ${id}`));
    await until(() => seen.length > expected.length);
    expect(seen.sort()).toEqual([...expected, "finally events"].sort());
  });

  describe("a crash", () => {
    const error = new Error("boom");

    test("is logError's fourth argument", async () => {
      const logError = jest.fn();
      await (
        await start((app) => app.get("/", prepare({ logError }, fail(error))))
      )("/");
      expect(logError.mock.calls.map((given) => given[3])).toEqual([error]);
    });

    test('goes to the error middleware under faults: "next", and nothing else does', async () => {
      const [heard, logError] = [[], jest.fn()];
      const mapError = (thrown) => (thrown === "known" ? new HttpError(409, "Known") : undefined);
      const routes = {
        handler: [{}, fail(error)],
        rule: [{ hasAccess: async () => fail(error)() }, () => 1],
        misfit: [{ returns: [int()] }, () => "text"],
        undefined: [{}, fail(undefined)],
        route: [{}, fail("route")],
        router: [{ hasAccess: fail("router") }, () => 1],
        mapped: [{}, fail("known")],
        declared: [{}, fail(new HttpError(404, "No"))],
        input: [{ receives: { query: obj({ n: int() }) } }, () => 1],
      };
      const call = await start((app) => {
        for (const [name, [options, handler]] of Object.entries(routes))
          app.get(`/${name}`, prepare({ faults: "next", logError, mapError, ...options }, handler));
        app.use((_req, res) => res.send("fell through"));
        // eslint-disable-next-line @typescript-eslint/no-unused-vars
        app.use((thrown, _req, res, _next) => (heard.push(thrown), res.status(502).send("mine")));
      });
      const answers = [];
      for (const name of Object.keys(routes)) answers.push(await call(`/${name}`));
      expect(answers.map(({ status }) => status)).toEqual([...Array(6).fill(502), 409, 404, 400]);
      expect(answers[0].headers["content-type"]).toMatch(/^text\/html/);
      expect(heard.slice(0, 2)).toEqual([error, error]);
      expect(logError).not.toHaveBeenCalled();
    });

    test("that errorHandler() gets from an endpoint is logged without the password", async () => {
      const logError = jest.fn();
      const receives = { body: obj({ pin: string().semantic("password") }) };
      const endpoint = prepare({ faults: "next", receives }, ({ body }) => fail(Error(body.pin))());
      const call = await listen(express().post("/", endpoint).use(p.errorHandler({ logError })));
      expect((await call("/", { json: { pin: "hunter2" } })).text).toMatch(/^SERVER ERROR! /);
      expect(logError.mock.calls[0][0]).toContain("Error: [redacted]");
    });
  });

  test("errorHandler() answers with an error's status and headers, but not its message", async () => {
    const logError = jest.fn();
    const app = express();
    app.get("/jwt", expressjwt({ secret: "key", algorithms: ["HS256"] }));
    app.get("/file", (_req, res) => res.sendFile("/no/such/file"));
    app.get("/busy", fail(createError(503, "db is down", { headers: { "Retry-After": "5" } })));
    app.get("/slow", fail(createError(429, "db", { headers: { "Retry-After": "6" } })));
    app.get("/mine", fail(createError(502, { mine: true })));
    app.get("/axios", fail(Object.assign(new TypeError("db"), { status: 401, response: {} })));
    class AppError extends Error {
      status = 403;
      requestId = "r1";
    }
    app.get("/own", fail(new AppError("db")));
    app.get("/down", fail(createError(500, { headers: { "Retry-After": "7" } })));
    const mapError = (error) => (error.mine ? new HttpError(418, "Mine") : undefined);
    const call = await listen(app.use(p.errorHandler({ logError, mapError })));
    const answers = [];
    for (const path of ["/jwt", "/file", "/busy", "/slow", "/mine", "/axios", "/own", "/down"]) {
      const { status, body, headers } = await call(path);
      answers.push([status, body, headers["retry-after"]]);
    }
    expect(answers).toEqual([
      [401, { error: "Unauthorized" }, undefined],
      [404, { error: "Not Found" }, undefined],
      [503, { error: "Service Unavailable" }, "5"],
      [429, { error: "Too Many Requests" }, "6"],
      [418, { error: "Mine" }, undefined],
      [500, undefined, undefined],
      [403, { error: "Forbidden" }, undefined],
      [500, undefined, "7"],
    ]);
    expect(logError.mock.calls.map((given) => given[3].status)).toEqual([503, 401, 403, 500]);
  });

  test("an outcome's headers add to those of middleware, where a header is a list", async () => {
    const own = { "set-cookie": "b=2", Vary: "Cookie, origin", Link: "</b>", "Cache-Control": "b" };
    const headers = obj({ "Set-Cookie": array(string()) });
    const call = await start((app) => {
      app.use((_req, res, next) => {
        res.cookie("a", "1").vary("Origin").set({ Link: "</a>", "Cache-Control": "a" });
        next();
      });
      app.get(
        "/code",
        prepare({}, () => new HttpCode(201, 1, own)),
      );
      app.get(
        "/error",
        prepare({}, () => new HttpError(409, "No", undefined, own)),
      );
      app.get(
        "/declared",
        prepare(
          { returns: [p.httpCodeSchema(204, undefined, { headers })] },
          () => new HttpCode(204, undefined, { "Set-Cookie": ["b=2", "c=3"] }),
        ),
      );
    });
    for (const path of ["/code", "/error"])
      expect((await call(path)).headers).toMatchObject({
        "set-cookie": ["a=1; Path=/", "b=2"],
        vary: "Origin, Cookie",
        link: "</a>, </b>",
        "cache-control": "b",
      });
    expect((await call("/declared")).headers["set-cookie"]).toEqual(["a=1; Path=/", "b=2", "c=3"]);
  });

  test("the app's json settings apply as they do to res.json()", async () => {
    const value = { name: "<b>&", password: "secret", list: [{ password: "too" }] };
    const schema = obj({ name: string(), password: string(), list: any() });
    const call = await start((outer) => {
      outer.set("json spaces", 2).enable("json escape");
      outer.set("json replacer", (key, member) =>
        key === "password" ? undefined : typeof member === "bigint" ? String(member) : member,
      );
      const app = express();
      outer.use(app);
      app.get("/plain", (_req, res) => res.json(value));
      for (const responses of ["enforce", "warn", "off"])
        app.get(
          `/${responses}`,
          prepare({ responses, returns: [schema] }, () => value),
        );
      app.get(
        "/bigint",
        prepare({}, () => 5n),
      );
      const returns = [schema.partial()];
      app.get(
        "/any",
        prepare({ returns }, () => ({ list: [5n], hash: "secret" })),
      );
      app.get(
        "/misfit",
        prepare({ returns }, () => ({ name: 5n })),
      );
      app.get(
        "/error",
        prepare({}, () => new HttpError(404, "<")),
      );
      app.get(
        "/events",
        prepare({ returns: [p.httpEventsSchema(schema)] }, async function* () {
          yield value;
        }),
      );
    });
    const { text } = await call("/plain");
    expect(text).not.toMatch(/password|</);
    for (const path of ["/enforce", "/warn", "/off"]) expect((await call(path)).text).toBe(text);
    expect((await call("/bigint")).text).toBe('"5"');
    expect((await call("/any")).body).toEqual({ list: ["5"] });
    expect((await call("/misfit")).status).toBe(500);
    expect((await call("/error")).text).toBe('{\n  "error": "\\u003c"\n}');
    expect((await call("/events")).text).toContain(
      'data: {"name":"\\u003cb\\u003e\\u0026","list":[{}]}\n\n',
    );
  });

  test.each([false, true])("what res.cookie() sets is read back (signed: %p)", async (signed) => {
    const values = { prefs: { a: 1 }, ids: [1, 2], at: new Date(0), n: 5, free: { b: [2] } };
    const cookies = obj({
      prefs: obj({ a: int() }),
      ids: array(int()),
      at: date(),
      n: int(),
      free: any(),
      text: string(),
    });
    const call = await start((app) => {
      if (signed) app.use(cookieParser("key"));
      app.get("/set", (_req, res) => {
        for (const [name, value] of Object.entries(values)) res.cookie(name, value, { signed });
        res.cookie("text", "j:{}").end();
      });
      app.get(
        "/get",
        prepare({ receives: { cookies } }, (req) => req.valid.cookies),
      );
    });
    const cookie = (await call("/set")).headers["set-cookie"].join("; ");
    expect((await call("/get", { headers: { cookie } })).text).toBe(
      JSON.stringify({ ...values, text: "j:{}" }),
    );
    const changed = await call("/get", { headers: { cookie: cookie.replace("%3A1", "%3A2") } });
    expect(changed.status).toBe(signed ? 400 : 200);
  });

  test("a download behind compression() waits for a client that pauses, and completes", async () => {
    const [rows, row] = [2500, () => randomBytes(4096).toString("hex")];
    let made = 0;
    async function* report() {
      for (; made < rows; made++) yield row();
    }
    const call = await start((app) => {
      app.use(compression({ level: 1 }));
      app.get(
        "/",
        prepare({ returns: [httpFileSchema("text/csv")] }, () => new HttpFile(report())),
      );
    });
    const request = http.get(call.url, { headers: { "accept-encoding": "gzip" } });
    const [response] = await once(request, "response");
    for (let before = -1; before !== made; await pause(500)) before = made;
    expect(made).toBeLessThan(rows);
    const chunks = await response.pipe(createGunzip()).toArray();
    expect(Buffer.concat(chunks)).toHaveLength(rows * 8192);
  });

  test("a download that the client has is a 304, and its stream is closed", async () => {
    const stream = Readable.from(["a,b\n"]);
    const contents = { text: "a,b\n", blob: new Blob(["a,b\n"]), stream };
    const call = await start((app) => {
      app.get(
        "/own",
        prepare({}, () => new HttpFile(new Uint8Array([1, 2, 3]).subarray(1))),
      );
      app.get(
        "/:kind",
        prepare({}, ({ params }, res) => {
          res.set({ ETag: '"v1"', "Last-Modified": new Date(0).toUTCString() });
          return new HttpFile(contents[params.kind]);
        }),
      );
    });
    for (const kind of Object.keys(contents))
      for (const headers of [
        { "if-none-match": 'W/"v1"' },
        { "if-modified-since": new Date().toUTCString() },
      ])
        expect(await call(`/${kind}`, { headers })).toMatchObject({ status: 304, text: "" });
    await until(() => stream.destroyed);
    expect((await call("/blob", { headers: { "if-none-match": '"v0"' } })).text).toBe("a,b\n");
    const { headers, bytes } = await call("/own");
    expect([...bytes]).toEqual([2, 3]);
    expect((await call("/own", { headers: { "if-none-match": headers.etag } })).status).toBe(304);
  });

  test("an SDK's text with line breaks gets past multer", async () => {
    const body = obj({
      'a "note"': string().optional(),
      note: string(),
      photo: file({ types: ["a/b"] }),
    });
    const endpoint = prepare({ receives: { body } }, (req) => [req.body.note, req.body.photo.name]);
    const { api } = sdkFor(await start((app) => app.post("/", multer().single("photo"), endpoint)));
    const data = { 'a "note"': "", note: "a\nb", photo: new File(["x"], "a.png", { type: "a/b" }) };
    expect(await api.post({ data }).headers({ "content-type": "c/d" })).toEqual(["a\nb", "a.png"]);
  });

  test.each([
    ["express.raw()", () => express.raw({ type: "*/*", limit: "9mb" }), 413],
    ["multer in memory", () => multer().any(), 400],
    ["multer on disk", () => multer({ dest: scratch() }).fields([{ name: "photos" }]), 400],
  ])("an upload is read behind %s, within its limits", async (_name, parser, tooLarge) => {
    const body = obj({ n: int(), photos: array(file({ maxSize: 2_000_000 })).optional() });
    const endpoint = prepare({ receives: { body } }, async ({ body: { n, photos } }) => [
      n,
      ...(await Promise.all(photos.map(async (one) => [one.name, (await one.text()).length]))),
    ]);
    const { url } = await start((app) => app.post("/", parser(), endpoint));
    const send = (...sizes) =>
      fetch(
        url,
        formOf([["n", "7"], ...sizes.map((size) => ["photos", new File(["x".repeat(size)], "a")])]),
      );
    expect(await (await send(2_000_000, 1)).json()).toEqual([7, ["a", 2_000_000], ["a", 1]]);
    expect((await send(2_000_001)).status).toBe(tooLarge);
  });
});
