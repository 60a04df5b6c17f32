import net from "node:net";
import {
  anybody,
  apiKeyAuth,
  authenticate,
  createPrepare,
  fromHandler,
  getApi,
  HttpError,
  httpErrorSchema,
  httpEventsSchema,
  HttpFile,
  httpFileSchema,
  or,
  resource,
} from "@prepkit/prep";
import { int, obj, string } from "@prepkit/types";
import { pause, serve, until } from "../../test-support/servers";

const [steps, errors] = [[], []];
beforeEach(() => [steps, errors].forEach((list) => list.splice(0)));
const prepare = createPrepare({
  hasAccess: anybody,
  logError: (_line, _req, _res, error) => errors.push(error.message),
});
const start = (options, handler) => serve((app) => app.all("/", prepare(options, handler)));
const loggedIn = authenticate((req) => req.get("x-user"));
const ada = { headers: { "x-user": "ada" } };

/** Notes when it opens and how it closes. */
const held = (name, { use = [], before, after } = {}) =>
  resource({ use }, async (req, _auth, hold) => {
    for (const other of use) await other(req);
    await before?.();
    steps.push(`open ${name}`);
    await hold(name).catch((error) => {
      steps.push(`roll back ${name}`);
      throw error;
    });
    await after?.();
    steps.push(`commit ${name}`);
  });

test("a rule, permissions and the handler share one value, made with the checked input and the caller", async () => {
  const row = resource(
    {},
    ({ query }, auth) => steps.push("load") && { id: query.id, owner: auth },
  );
  const call = await start(
    {
      receives: { query: obj({ id: int() }) },
      use: { row },
      hasAccess: loggedIn(async (req) => (await row(req)).id === 1),
      permissions: async (_auth, req) => [(await row(req)).owner],
      returns: [obj({ id: int(), owner: string().permission("ada") })],
    },
    ({ ctx }) => ctx.row,
  );
  expect([(await call("/?id=1", ada)).body, steps.splice(0)]).toEqual([
    { id: 1, owner: "ada" },
    ["load"],
  ]);
  expect([(await call("/?id=1")).status, (await call("/?id=x", ada)).status, steps]).toEqual([
    401,
    400,
    [],
  ]);
});

test("auth is the result of the log-in that is in use, or of a plain rule", async () => {
  const who = resource({}, (_req, auth) => auth ?? "nobody");
  const hasKey = apiKeyAuth({ header: "x-key" }, (key) => key);
  const isKnown = async (req) => (await who(req)) !== "nobody";
  const either = await start(
    { use: { who }, hasAccess: or(loggedIn(isKnown), hasKey(isKnown)) },
    ({ ctx }) => ctx.who,
  );
  expect([
    (await either("/", ada)).body,
    (await either("/", { headers: { "x-key": "k" } })).body,
  ]).toEqual(["ada", "k"]);
  const plain = await start({ use: { who }, hasAccess: () => "plain" }, ({ ctx }) => ctx.who);
  expect((await plain("/")).body).toBe("plain");
});

const [a, b] = [held("a"), held("b")];
const COMMITTED = ["open a", "open b", "commit b", "commit a"];
const ROLLED_BACK = ["open a", "open b", "roll back b", "roll back a"];

test.each([
  ["a value", () => 1, 200, COMMITTED],
  ["a returned error", () => new HttpError(409, "No"), 409, ROLLED_BACK],
  ["a crash", () => JSON.parse("{"), 500, ROLLED_BACK],
  ["an answer that does not fit", () => "one", 500, ROLLED_BACK],
  ["an error status on res", (_req, res) => res.status(400) && 1, 400, ROLLED_BACK],
  ["a file of another type", () => new HttpFile("", { type: "text/html" }), 500, ROLLED_BACK],
  [
    "a wrapped handler's JSON",
    fromHandler((req, res) => res.json(req.ctx.a.length)),
    200,
    COMMITTED,
  ],
  [
    "a wrapped handler's error",
    fromHandler((_req, _res, next) => next(new HttpError(409, "No"))),
    409,
    ROLLED_BACK,
  ],
])("after %s, resources close in reverse order", async (_name, handler, status, expected) => {
  const call = await start(
    { use: { a, b }, returns: [int(), httpFileSchema("text/csv")] },
    handler,
  );
  expect([(await call("/")).status, steps]).toEqual([status, expected]);
});

test("a failure to close is the answer, and rolls back the rest", async () => {
  for (const [failure, status] of [
    [new Error("Commit failed"), 500],
    [new HttpError(409, "Conflict"), 409],
  ]) {
    const failing = held("b", { after: () => Promise.reject(failure) });
    const call = await start({ use: { a, failing } }, () => 1);
    expect([(await call("/")).status, steps.splice(0)]).toEqual([
      status,
      ["open a", "open b", "roll back a"],
    ]);
  }
  expect(errors).toEqual(["Commit failed"]);
});

test("a stream's resources close before its first event", async () => {
  const call = await start({ use: { a }, returns: [httpEventsSchema(int())] }, async function* () {
    yield steps.push("event");
  });
  await call("/");
  expect(steps).toEqual(["open a", "commit a", "event"]);
});

test("its errors are the route's, and defaults merge by key", async () => {
  const missing = resource(
    { use: [a], returns: [httpErrorSchema(404, "No such row")] },
    () => new HttpError(404, "No such row"),
  );
  const shared = createPrepare({ hasAccess: anybody, use: { first: b, second: missing } });
  const call = await serve((app) => {
    app.get(
      "/missing",
      shared({ returns: [int()] }, () => 1),
    );
    app.get(
      "/replaced",
      shared({ use: { second: a } }, ({ ctx }) => ctx),
    );
  });
  expect((await call("/missing")).body).toEqual({ error: "No such row" });
  expect((await call("/replaced")).body).toEqual({ first: "b", second: "a" });
  const errorsOf = ({ returns }) => returns.flatMap(({ error }) => error ?? []);
  expect(getApi(call.app).routes.map(errorsOf)).toEqual([["No such row"], []]);
});

test("one that is still opening when the request is refused does not stay open", async () => {
  const slow = held("slow", { before: () => pause(20) });
  const refusing = obj({ n: int().checkAsync(async () => false) });
  const call = await start(
    { use: { slow }, receives: { query: refusing }, hasAccess: or(slow, async () => true) },
    () => 1,
  );
  expect((await call("/?n=1")).status).toBe(400);
  await until(() => steps.length === 2);
  expect([steps, errors]).toEqual([["open slow", "roll back slow"], []]);
});

test("one that a log-in has opened closes when the client hangs up in its body", async () => {
  const call = await start(
    { use: { a }, hasAccess: authenticate(a)(), receives: { body: obj({}) } },
    () => 1,
  );
  const socket = net.connect(call.server.address().port, "127.0.0.1");
  socket.write(
    "POST / HTTP/1.1\r\nHost: a\r\nContent-Type: application/json\r\nContent-Length: 9\r\n\r\n{",
  );
  await until(() => steps.length === 1);
  socket.destroy();
  await until(() => steps.length === 2);
  expect(steps).toEqual(["open a", "roll back a"]);
});

test("mistakes are named", async () => {
  const call = await start({ use: { a } }, (req) => b(req));
  expect([(await call("/")).status, errors]).toEqual([
    500,
    [expect.stringContaining("does not list")],
  ]);
  expect(() => a({})).toThrow("the request of a prepared route");
  expect(() => prepare({ use: { a: undefined } }, () => 1)).toThrow(
    "use.a must be made by resource()",
  );
  expect(() => prepare({ use: [a] }, () => 1)).toThrow("use must be an object");
  expect(() => resource(() => 1)).toThrow("must be an object");
  expect(() => resource({ uses: [] }, () => 1)).toThrow('no resource() option "uses"');
});

test("one that a log-in has opened closes when the client hangs up after its whole body", async () => {
  const trx = held("trx");
  const hasAccess = authenticate(async (req) => (await trx(req)) && pause(60).then(() => "ada"))();
  const call = await start({ hasAccess, use: { trx }, receives: { body: obj({ n: int() }) } }, () =>
    steps.push("handler"),
  );
  const socket = net.connect(call.server.address().port, "127.0.0.1");
  socket.write(
    'POST / HTTP/1.1\r\nHost: a\r\nContent-Type: application/json\r\nContent-Length: 7\r\n\r\n{"n":1}',
  );
  await until(() => steps.length === 1);
  socket.destroy();
  await until(() => steps.length === 2);
  expect([steps, errors]).toEqual([["open trx", "roll back trx"], []]);
});

test("with two credentials, a resource belongs to the caller as whom the request is served", async () => {
  const me = resource({}, (_req, auth) => auth);
  const hasKey = apiKeyAuth({ header: "x-key" }, async (key) => key);
  const is = (name) => (req) => pause(5).then(async () => (await me(req)) === name);
  const served = async (...rules) => {
    const call = await start({ hasAccess: or(...rules), use: { me } }, ({ ctx }, _res, auth) => [
      auth,
      ctx.me,
    ]);
    const { status, body } = await call("/", { headers: { "x-user": "ada", "x-key": "bob" } });
    return status === 200 ? body : status;
  };
  expect(await served(loggedIn(is("ada")), hasKey)).toEqual(["ada", "ada"]);
  expect(await served(hasKey(is("bob")), loggedIn())).toEqual(["bob", "bob"]);
  expect(
    await served(
      loggedIn(() => false),
      hasKey(is("bob")),
    ),
  ).toEqual(["bob", "bob"]);
  expect(
    await served(
      loggedIn(is("bob")),
      hasKey(() => false),
    ),
  ).toBe(403);
  expect(await served(loggedIn(is("bob")), hasKey)).toBe(403);
});
