import { ServerResponse } from "node:http";
import net from "node:net";
import {
  anybody,
  DontRespond,
  HttpCode,
  httpCodeSchema,
  HttpError,
  httpErrorSchema,
  prepare,
} from "@prepkit/prep";
import * as t from "@prepkit/types";
import { pause, serve, setups, until } from "../../test-support/servers";

const { any, array, int, obj, objValues, oneOf, string } = t;
const row = obj({ id: int() });
const stored = { id: 1, hash: "secret" };
const cycle = { a: {} };
cycle.a.back = cycle;

class Account {
  get id() {
    return 7;
  }
}

describe.each(setups)("$name", (setup) => {
  let call;
  let count = 0;
  let logged;
  beforeAll(async () => {
    call = await serve(() => {}, setup);
  });

  function add(options, handler) {
    const path = `/r${count++}`;
    logged = [];
    call.app.all(
      path,
      prepare(
        { hasAccess: anybody, logError: (line) => logged.push(JSON.parse(line)), ...options },
        handler,
      ),
    );
    return path;
  }
  const answer = (returns, result, options, request) =>
    call(
      add({ returns, ...options }, () => result),
      request,
    );

  test.each([
    ["rows", array(row), [stored], '[{"id":1}]'],
    ["a union", oneOf(string(), obj({ name: string() }), row), stored, '{"id":1}'],
    ["a map", objValues(row), { a: stored }, '{"a":{"id":1}}'],
    ["a strict object", row.strict(), stored, '{"id":1}'],
    ["HttpCode", httpCodeSchema(201, row), new HttpCode(201, stored), '{"id":1}'],
    ["a getter", row, new Account(), '{"id":7}'],
    ["toJSON", oneOf(int(), row), { toJSON: () => stored }, '{"id":1}'],
    ["a Date in a union", oneOf(int(), t.isoDateTime()), new Date(0), '"1970-01-01T00:00:00.000Z"'],
    [
      "a date and a bigint",
      t.tuple(t.date(), t.bigint()),
      [new Date(0), 2n ** 64n],
      '["1970-01-01T00:00:00.000Z","18446744073709551616"]',
    ],
    ["a default", obj({ a: int().default(1) }), {}, '{"a":1}'],
    ["bounds, formats and cleaning", t.email().max(1).trim(), " x ", '" x "'],
    ["text that needs escapes", string(), '"\\\n\ud800é', '"\\"\\\\\\n\\ud800é"'],
    [
      "data that looks like an error",
      any(),
      { type: "HttpError", status: 404 },
      '{"type":"HttpError","status":404}',
    ],
  ])("%s is encoded by its schema", async (_name, schema, result, text) => {
    const response = await answer([schema], result);
    expect([response.text, response.headers["content-type"]]).toEqual([
      text,
      "application/json; charset=utf-8",
    ]);
    expect(response.status).toBe(result instanceof HttpCode ? 201 : 200);
  });

  test.each([
    [obj({ a: t.float() }), { a: NaN }, "response.a"],
    [obj({ a: any() }), { a: [Infinity] }, "response.a[0]"],
    [obj({ a: int() }), { a: 1n }, "response.a"],
    [any(), { a: 1n }, "response.a"],
    [array(int().optional()), [1, undefined], "response[1]"],
    [any(), cycle, "response.a.back"],
    [row, {}, "response.id"],
    [row, undefined, "response:"],
    [row, new HttpCode(201, stored), "status 201"],
    [undefined, cycle, "response.a.back"],
  ])("schema mismatch %# is a logged 500 with the path", async (schema, result, path) => {
    const { status, text, headers } = await answer(schema && [schema], result);
    expect([status, headers["content-type"], text]).toEqual([
      500,
      "text/plain; charset=utf-8",
      `SERVER ERROR! ${logged[0].ID}`,
    ]);
    expect(logged[0].TRACE).toContain(path);
  });

  test("warn logs and sends, off and no returns send as it is", async () => {
    const wrong = { id: "x", hash: "h" };
    expect([(await answer([row], wrong, { responses: "warn" })).body, logged.length]).toEqual([
      { id: "x" },
      1,
    ]);
    expect([(await answer([row], wrong, { responses: "off" })).body, logged.length]).toEqual([
      wrong,
      0,
    ]);
    expect((await answer(undefined, wrong)).body).toEqual(wrong);
  });

  test("an error may be returned or thrown", async () => {
    const error = new HttpError(429, "Slow down", "Later", { "Retry-After": 3 });
    for (const handler of [() => error, () => Promise.reject(error)]) {
      const { status, body, headers } = await call(
        add({ returns: [httpErrorSchema(429, "Slow down")] }, handler),
      );
      expect([status, body, headers["retry-after"]]).toEqual([
        429,
        { error: "Slow down", description: "Later" },
        "3",
      ]);
    }
  });

  test.each([204, 205, 304])("%i has no body", async (code) => {
    const { status, text } = await answer([httpCodeSchema(code, row)], new HttpCode(code, stored));
    expect([status, text]).toEqual([code, ""]);
  });

  test("HEAD has the length but no body", async () => {
    const { text, headers } = await answer([row], stored, {}, { method: "HEAD" });
    expect([text, headers["content-length"]]).toEqual(["", "8"]);
  });

  test("a status and a header set on res are kept", async () => {
    const { status, headers, body } = await call(
      add({ returns: [row] }, (_req, res) => (res.status(202).set("X-Mine", "1"), stored)),
    );
    expect([status, headers["x-mine"], body]).toEqual([202, "1", { id: 1 }]);
  });

  test("GET honours the etag setting", async () => {
    const path = add({ returns: [row] }, () => stored);
    const { etag } = (await call(path)).headers;
    expect((await call(path, { headers: { "if-none-match": etag } })).status).toBe(304);
    call.app.set("etag", false);
    expect((await call(path)).headers.etag).toBeUndefined();
  });

  test("DontRespond leaves the response to the handler", async () => {
    const response = await call(
      add({}, (_req, res) => (setTimeout(() => res.send('{"late":true}'), 5), new DontRespond())),
    );
    expect(response.body).toEqual({ late: true });
  });

  test.each([
    ["text"],
    [null],
    [Object.assign(new Error("upstream"), { status: 404 })],
    [Object.create(null)],
    [Symbol("x")],
  ])("throw %# is a 500 with no detail", async (thrown) => {
    const { status, text } = await call(
      add({ bugreportEmail: "bugs@example.com" }, () => Promise.reject(thrown)),
    );
    expect(status).toBe(500);
    expect(text).toMatch(/^SERVER ERROR! [\da-f-]{36} Please .* bugs@example.com$/);
    expect(logged).toHaveLength(1);
  });

  test("mapError turns a known error into an answer", async () => {
    const mapError = (error) => (error.code === "E_GONE" ? new HttpError(410, "Gone") : undefined);
    expect((await call(add({ mapError }, () => Promise.reject({ code: "E_GONE" })))).body).toEqual({
      error: "Gone",
    });
    expect((await call(add({ mapError }, () => Promise.reject(null)))).status).toBe(500);
  });

  test("a throw after res.write cuts the connection", async () => {
    const path = add({}, async (_req, res) => {
      res.write("[");
      await pause(5);
      throw new Error("late");
    });
    await expect(call(path)).rejects.toThrow("aborted");
    expect(logged).toHaveLength(1);
  });

  test("a logError that fails costs neither the answer nor the record", async () => {
    const toConsole = jest.spyOn(console, "error").mockImplementation(() => {});
    const failing = () => {
      throw new Error("logger down");
    };
    for (const logError of [failing, async () => failing()])
      expect((await call(add({ logError }, failing))).status).toBe(500);
    expect(toConsole).toHaveBeenCalledTimes(2);
    toConsole.mockRestore();
  });

  test("a client that hangs up harms nothing", async () => {
    let finished = false;
    const socket = net.connect(new URL(call.url).port, "127.0.0.1");
    const path = add({}, async (_req, res) => {
      socket.destroy();
      await new Promise((done) => res.once("close", done));
      finished = true;
      return "too late";
    });
    socket.write(`GET ${path} HTTP/1.1\r\nHost: x\r\n\r\n`);
    await until(() => finished);
    expect(logged).toEqual([]);
    expect((await answer([int()], 1)).body).toBe(1);
  });
});

test("warn drops undeclared keys even where nothing fits", async () => {
  const declare = (returns, result) =>
    prepare({ hasAccess: anybody, responses: "warn", logError: () => {}, returns }, () => result);
  const call = await serve((app) =>
    app
      .get("/union", declare([row, obj({ name: string() })], { id: "1", hash: "h" }))
      .get("/list", declare([row], [stored])),
  );
  expect([(await call("/union")).body, (await call("/list")).body]).toEqual([
    { id: "1" },
    [{ id: 1 }],
  ]);
});

test("a later response changes nothing of what a slow client has yet to read", async () => {
  const letters = prepare(
    {
      hasAccess: anybody,
      receives: { query: t.obj({ letter: t.string() }) },
      returns: [t.string()],
    },
    ({ query }) => query.letter.repeat(300_000),
  );
  let sent;
  const call = await serve((app) =>
    app
      .get("/slow", (req, res) => {
        // The bytes are held back, as by a socket that is full.
        sent = res;
        res.end = (...parts) => (res.finish = () => ServerResponse.prototype.end.apply(res, parts));
        letters(req, res);
      })
      .get("/quick", letters),
  );
  const slow = call("/slow?letter=%C3%A9");
  await until(() => sent?.finish);
  expect((await call("/quick?letter=b")).body).toBe("b".repeat(300_000));
  sent.finish();
  expect((await slow).body === "é".repeat(300_000)).toBe(true);
});

test("each of several entries with one status keeps its own headers", async () => {
  const returns = [
    httpCodeSchema(201, obj({ id: int() }), { headers: obj({ Location: string() }) }),
    httpCodeSchema(201, obj({ job: int() }), { headers: obj({ "Retry-After": int() }) }),
  ];
  const results = [
    new HttpCode(201, { id: 1 }, { Location: "/1" }),
    new HttpCode(201, { job: 2 }, { "Retry-After": 5 }),
    new HttpCode(201, { job: 2 }, {}),
  ];
  const call = await serve((app) =>
    app.get(
      "/:index",
      prepare(
        { hasAccess: anybody, returns, logError() {} },
        ({ params }) => results[params.index],
      ),
    ),
  );
  const [first, second, third] = await Promise.all([call("/0"), call("/1"), call("/2")]);
  expect([first.headers.location, second.headers["retry-after"], third.status]).toEqual([
    "/1",
    "5",
    500,
  ]);
});
