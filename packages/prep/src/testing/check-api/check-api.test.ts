import * as t from "@prepkit/types";
import express5 from "express";
import jwt from "jsonwebtoken";
import { succeed } from "../../../../../test-support/processes";
import { expresses, listen, pause } from "../../../../../test-support/servers";
import { addShop } from "../../../../../test-support/shop-app";
import * as p from "../../index";

const { array, int, obj, oneOf, string, value } = t;
const KEY = "a key for tests";
const open = p.createPrepare({ strictAccess: true, hasAccess: p.anybody, logError: () => {} });
const bearer = (sub) => ({ Authorization: `Bearer ${jwt.sign({ sub }, KEY)}` });
const failureOf = (app, options) =>
  p.checkApi(app, options).then(
    () => undefined,
    (error) => error,
  );
const findingsOf = async (app, options) => (await failureOf(app, options))?.findings;
const crash = () => {
  throw new Error("Planted");
};

describe.each(expresses)("a sound app on $name", ({ express }) => {
  const note = obj({
    id: int(),
    text: string().min(1).max(50),
    tags: array(string()).max(3).default([]),
  });
  const isSelf = ({ params }, token) => params.user === token.sub;
  const app = express().use(express.json());
  app.get(
    "/note/me",
    open({ returns: [value("me")] }, () => "me"),
  );
  app.get(
    "/note/:id",
    open(
      {
        receives: { params: obj({ id: int() }) },
        returns: [note, p.httpErrorSchema(404, "No note")],
      },
      ({ params }) =>
        params.id === 7001 ? { id: 7001, text: "a" } : new p.HttpError(404, "No note"),
    ),
  );
  app.put(
    "/user/:user/note",
    open(
      { hasAccess: p.jwtAnd(KEY)(isSelf), receives: { body: note.strict() }, returns: [note] },
      ({ body }) => body,
    ),
  );
  app.get(
    "/feed",
    open(
      { hasAccess: p.validJwt(KEY, { optional: true }), returns: [p.httpEventsSchema(int())] },
      async function* () {
        for (; ; await pause(5)) yield 1;
      },
    ),
  );
  app.post(
    "/photo",
    open(
      {
        receives: { body: obj({ photo: t.file().max(100), size: int().min(1).optional() }) },
        returns: [p.httpFileSchema("*/*")],
      },
      ({ body }) => new p.HttpFile(body.photo),
    ),
  );
  app.post(
    "/form",
    open(
      {
        accepts: ["form", "json", "text"],
        receives: {
          body: obj({ n: int(), s: string() }),
          cookies: obj({ c: int().optional() }),
          headers: obj({ "x-a": string() }),
        },
      },
      () => 1,
    ),
  );
  app.delete(
    "/vault",
    open({ hidden: true, hasAccess: p.rejectAccess }, () => 1),
  );
  app.get(
    /^\/odd/,
    open({ hidden: true, title: "Odd" }, () => 1),
  );
  p.serveDocs(app);
  app.use(p.errorHandler());

  test("passes, with a table of who got in", async () => {
    const { table, unreached } = await p.checkApi(app, {
      as: { ada: bearer("ada"), bob: bearer("bob") },
      values: { user: "ada", "GET /note/:id": { id: 7001 } },
    });
    expect(table.split("\n")).toEqual([
      "route                 anonymous  ada  bob",
      "GET /note/me          yes        yes  yes",
      "GET /note/:id         yes        yes  yes",
      "PUT /user/:user/note  no         yes  no",
      "GET /feed             yes        yes  yes",
      "POST /photo           yes        yes  yes",
      "POST /form            yes        yes  yes",
      "DELETE /vault         no         no   no",
    ]);
    expect(unreached).toEqual(["DELETE /vault", "GET (Odd)"]);
  });
});

test("routes with wildcards, optional parts, unions and recursion pass", async () => {
  expect((await p.checkApi(addShop(express5()))).unreached).toEqual([
    "POST /v/1/product",
    "DELETE /v/1/product/:ids",
  ]);
});

const wide = Object.fromEntries(
  Array.from({ length: 15 }, (_, index) => [`f${index}`, string().optional()]),
);

test.each([
  ["empty text", string(), (v) => v === "", '""'],
  ["the longest text", string().max(7), (v) => v.length === 7, /"[^"]{7}"/],
  ["text outside ASCII", string(), (v) => /[^ -~\0]/.test(v), /"[^ -~]{1,2}"/],
  ["an unbalanced bracket", string(), (v) => v.includes("(") && !v.includes(")"), /\(/],
  ["an empty list", array(int()), (v) => v.length === 0, "[]"],
  ["the longest list", array(int()).max(4), (v) => v.length === 4, "[0,0,0,0]"],
  ["an absent field", obj({ a: int().optional() }), (v) => v.a === undefined, "{}"],
  ["null", int().nullable(), (v) => v === null, "null"],
  ["a bound", int().min(3).max(977), (v) => v === 977, "977"],
  ["an option", t.enumOf(["a", "b", "c", "d"]), (v) => v === "c", '"c"'],
  [
    "an edge in an alternative",
    oneOf(obj({ k: value(1) }), obj({ k: value(2), n: array(int().min(-5)) })),
    (v) => v.n?.[0] === -5,
    '{"k":2,"n":[-5]}',
  ],
])(
  "a crash on %s is found among many fields, under any seed, and shrunk",
  async (_name, schema, isBad, shown) => {
    const app = express5().post(
      "/a",
      open(
        { receives: { body: obj({ ...wide, v: schema }) } },
        ({ body }) => isBad(body.v) && crash(),
      ),
    );
    for (const seed of [1, 2, 3]) {
      const [{ route, kind, curl, message }, ...others] = await findingsOf(app, { seed });
      expect([route, kind, others]).toEqual(["POST /a", "crash", []]);
      expect(message).toMatch(/Error: Planted, at .*check-api.test/);
      const body = /--data-raw '\{"v":(.*)}'$/.exec(curl)[1];
      expect(body).toEqual(typeof shown === "string" ? shown : expect.stringMatching(shown));
    }
  },
);

test.each([
  [
    "hang",
    (app) =>
      app.get(
        "/a",
        open(
          { receives: { query: obj({ n: int().default(5) }) } },
          ({ query }) => query.n === 0 && new Promise(() => {}),
        ),
      ),
  ],
  [
    "hang",
    (app) =>
      app.get(
        "/a",
        open({}, (_req, res) => (res.write("{"), new p.DontRespond())),
      ),
  ],
  [
    "crash",
    (app) =>
      app.get(
        "/a",
        open({ returns: [int()] }, () => "no number"),
      ),
  ],
  [
    "crash",
    (app) =>
      app
        .get("/a", open({ faults: "next" }, crash))
        .use((error, _req, res, next) => (error ? res.json("fine") : next())),
  ],
  [
    "crash",
    (app) =>
      app
        .get(
          "/a",
          crash,
          open({}, () => 1),
        )
        .set("env", "test"),
  ],
  [
    "undeclared",
    (app) =>
      app.get(
        "/a",
        open({ returns: [int()] }, () => new p.HttpError(409, "Surprise")),
      ),
  ],
  [
    "undeclared",
    (app) =>
      app.get(
        "/a",
        open({ returns: [int().max(5)] }, () => 6),
      ),
  ],
  [
    "undeclared",
    (app) =>
      app.get(
        "/a",
        open({ returns: [obj({})] }, (_req, res) => void res.json({ hash: 1 })),
      ),
  ],
  [
    "accepted",
    (app) =>
      app.post(
        "/a",
        express5.json(),
        (req, _res, next) => next(void (req.body = { n: 1 })),
        open({ receives: { body: obj({ n: int() }) } }, () => 1),
      ),
  ],
  [
    "unprotected",
    (app) =>
      app.get(
        "/a",
        open({ strictAccess: false, hasAccess: (req) => req.user }, () => 1),
      ),
  ],
  [
    "unprotected",
    (app) =>
      app.get(
        "/a",
        (_req, res) => res.json(1),
        open({ hasAccess: p.validJwt(KEY) }, () => 1),
      ),
  ],
])("a planted fault is found: %s (%#)", async (kind, plant) => {
  expect((await findingsOf(plant(express5()), { timeout: 300 }))?.map((one) => one.kind)).toEqual([
    kind,
  ]);
});

test("a failure names the route and the seed, has no credential, and its curl line shows the fault again", async () => {
  const headers = bearer("ada");
  const body = obj({ name: string(), age: int().optional() });
  const app = express5().post(
    "/v/1/user/:id",
    open({ hasAccess: p.validJwt(KEY), receives: { body } }, (req) => {
      if (req.body.name.includes("'")) throw new Error(`Refused for ${req.get("authorization")}`);
    }),
  );
  const { message, findings } = await failureOf(app, { seed: 5, as: { ada: headers } });
  expect(message).toMatch(
    /^checkApi found 1 fault, with seed 5\.\n\nPOST \/v\/1\/user\/:id, as ada\n/,
  );
  expect(message).not.toContain(headers.Authorization.slice(7));
  expect((await failureOf(app, { seed: 5, as: { ada: headers } })).message).toBe(message);
  const line = findings[0].curl.replace("http://localhost:3000", (await listen(app)).url);
  expect(
    await succeed("sh", ["-c", `${line} -s --noproxy '*'`], {
      env: { ADA_AUTHORIZATION: headers.Authorization },
    }),
  ).toMatch(/^SERVER ERROR!/);
});

test("real values reach nested fields and lists, and deletes come last", async () => {
  const seen = [];
  const app = express5()
    .delete(
      "/a/:ids",
      open(
        { receives: { params: obj({ ids: array(int()) }) } },
        ({ params }) => void seen.push(`delete ${params.ids}`),
      ),
    )
    .post(
      "/a",
      open(
        { receives: { body: obj({ lines: array(obj({ tagId: int() })) }) } },
        ({ body }) => void seen.push(`post ${body.lines[0]?.tagId}`),
      ),
    );
  await p.checkApi(app, { values: { ids: 7001, tagId: [7002, 7003] } });
  expect([seen[0], seen[1], seen.find((one) => one.startsWith("delete"))]).toEqual([
    "post 7002",
    "post 7003",
    "delete 7001",
  ]);
});

test("skipped routes get no request, and wrong options are told", async () => {
  const app = express5()
    .get(
      "/a",
      open({}, () => 1),
    )
    .post("/b", open({}, crash));
  for (const skip of [["POST /b"], [/^POST/], (route) => route !== "GET /a"])
    expect((await p.checkApi(app, { skip })).access).toEqual({ "GET /a": ["anonymous"] });
  await expect(p.checkApi(app, { skip: ["POST /c"] })).rejects.toThrow('no route "POST /c"');
  await expect(p.checkApi(app, { as: { ada: "token" } })).rejects.toThrow(
    "callers with their headers",
  );
  await expect(p.checkApi(app, { as: { ada: { a: "se\ncret" } } })).rejects.toThrow(
    /^A header of the caller ada has a character that HTTP does not allow\.$/,
  );
  await expect(p.checkApi("http://localhost:3000")).rejects.toThrow("not a URL");
});

test("headers of the transport, and anonymous callers behind an optional log-in, are no findings", async () => {
  const headers = obj({ host: string(), "content-type": string(), "content-length": int() });
  const hasAccess = p.jwtAnd(KEY, { optional: true })(
    ({ params }, token) => token ?? params.id < 5,
  );
  const app = express5()
    .post(
      "/a",
      open({ receives: { headers, body: obj({}) } }, () => 1),
    )
    .get(
      "/b/:id",
      open({ hasAccess, receives: { params: obj({ id: int() }) } }, () => 1),
    );
  expect(Object.values((await p.checkApi(app)).access)).toEqual([["anonymous"], ["anonymous"]]);
});

test("a crash in a stream is told with its cause", async () => {
  const events = open({ returns: [p.httpEventsSchema(int())] }, async function* () {
    yield 1;
    crash();
  });
  expect(await findingsOf(express5().get("/a", events))).toMatchObject([
    { kind: "crash", message: expect.stringContaining("Planted") },
  ]);
});

test.each([0, 1])(
  "a curl line has cookies, and makes its file of at least %d bytes",
  async (least) => {
    const receives = { cookies: obj({ theme: value("dark") }), body: obj({ photo: t.file() }) };
    const hasAccess = (req) => req.get("cookie")?.includes("sid=1");
    const app = express5().post(
      "/a",
      open({ hasAccess, receives }, ({ body }) => body.photo.size >= least && crash()),
    );
    const [{ curl }] = await findingsOf(app, { as: { ada: { cookie: "sid=1" } } });
    const line = curl.replace("http://localhost:3000", (await listen(app)).url);
    expect(
      await succeed("bash", ["-c", `${line} -s --noproxy '*'`], { env: { ADA_COOKIE: "sid=1" } }),
    ).toMatch(/^SERVER ERROR!/);
  },
);

test("a route that gave only errors is reached, and has never succeeded", async () => {
  const returns = [int(), p.httpErrorSchema(404, "No such")];
  const app = express5()
    .get(
      "/found",
      open({ returns }, () => 1),
    )
    .get(
      "/lost/:id",
      open({ returns }, () => new p.HttpError(404, "No such")),
    );
  expect(await p.checkApi(app)).toMatchObject({ unreached: [], neverSucceeded: ["GET /lost/:id"] });
});

test("deletes go last, and the deepest first", async () => {
  const [app, order] = [express5(), []];
  for (const path of ["/a/:a", "/a/:a/b/:b/c/:c", "/a/:a/b/:b"])
    app.delete(
      path,
      open({}, () => 1),
    );
  app.post(
    "/a",
    open({}, () => 1),
  );
  await p.checkApi(app, { runs: 1, onRoute: (route) => order.push(route) });
  expect(order).toEqual(["POST /a", "DELETE /a/:a/b/:b/c/:c", "DELETE /a/:a/b/:b", "DELETE /a/:a"]);
});
