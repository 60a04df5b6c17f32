import * as p from "@prepkit/prep";
import { int, obj, string } from "@prepkit/types";
import { expressjwt } from "express-jwt";
import createError from "http-errors";
import { expresses, listen, serve } from "../../test-support/servers";

const { anybody, HttpError } = p;
const prepare = p.createPrepare({ hasAccess: anybody, logError() {} });
const fail = (thrown) => () => {
  throw thrown;
};

describe.each(expresses)("$name", ({ express }) => {
  const start = (addRoutes) => serve(addRoutes, { express });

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
        mismatch: [{ returns: [int()] }, () => "text"],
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
});
