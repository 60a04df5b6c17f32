import express from "express";
import { pause, serve } from "../../../../test-support/servers";
import { ApiError, createClient, Request, Token, useApi } from "../index";

let call;
let client;
let hits;
let validToken;

/** React Native's signals have no reason. */
const reasonFor = (given) =>
  new AbortController().signal.throwIfAborted
    ? given
    : expect.objectContaining({ name: "AbortError" });

beforeAll(async () => {
  call = await serve((app) => {
    app.use(express.json(), (req, _res, next) => (hits.push(req.headers.authorization), next()));
    app.get("/empty", (_req, res) => res.end());
    app.get("/proxy", (_req, res) => res.status(503).send("<h1>Down</h1>"));
    app.get("/broken", (_req, res) => res.type("json").send("{"));
    app.get("/fail/:status/:error", (req, res) =>
      res.status(Number(req.params.status)).json({ error: req.params.error, description: "why" }),
    );
    app.get("/flaky", (req, res) =>
      res
        .status(hits.length < 3 ? 503 : 200)
        .set(req.query)
        .json(hits.length),
    );
    app.get("/never", () => {});
    app.get("/private/:delay", async (req, res) => {
      const isValid = req.headers.authorization === `Bearer ${validToken}`;
      await pause(Number(req.params.delay));
      res.status(isValid ? 200 : 401).json(isValid ? "in" : { error: "Token invalid" });
    });
    app.use((req, res) =>
      res.json({
        method: req.method,
        url: req.url,
        query: req.query,
        body: req.body,
        headers: req.headers,
      }),
    );
  });
  client = createClient({ baseUrl: `${call.url}/` });
});

beforeEach(() => {
  hits = [];
});

describe("sending", () => {
  test("ten or more placeholders each find their place", async () => {
    const values = ["$2", "a/b", "a b", "50%", 5, 6, 7, 8, 9, "ten", [1]];
    const { url } = await client.get("$1/$2/$3/$4/$5/$6/$7/$8/$9/$10/$11/$1", values);
    expect(url).toBe("/%242/a%2Fb/a%20b/50%25/5/6/7/8/9/ten/%5B1%5D/%242");
  });

  test.each([
    ["a/$1", ["."]],
    ["a/$1", [".."]],
    ["a/$1", [""]],
    ["a/$1", [undefined]],
    ["a/$1", []],
    ["a/$1", [1, 2]],
  ])("%s with %j is refused before sending", (url, values) => {
    expect(() => client.get(url, values)).toThrow(TypeError);
  });

  test("undefined is left out of a query, and the rest arrives intact", async () => {
    const { query } = await client
      .get("x")
      .query({ gone: undefined, sum: "1+1 &", list: [1] })
      .query({ at: new Date(0) });
    expect(query).toEqual({ sum: "1+1 &", list: "[1]", at: "1970-01-01T00:00:00.000Z" });
  });

  test("each verb sends its body, once", async () => {
    for (const [verb, method] of [
      ["put", "PUT"],
      ["patch", "PATCH"],
      ["post", "POST"],
      ["del", "DELETE"],
    ]) {
      const request = client[verb]("x").data({ big: 1n });
      expect(await request).toMatchObject({ method, body: { big: "1" } });
      await request;
    }
    expect(hits).toHaveLength(4);
  });

  test("credentials, headers and fetch come from the client or the request", async () => {
    const spy = jest.fn(fetch);
    const own = createClient({
      baseUrl: call.url,
      token: async () => "t",
      headers: { "x-a": "1" },
      fetch: spy,
    });
    expect((await own.get("x").settings({ headers: { "x-b": "2" } })).headers).toMatchObject({
      "x-a": "1",
      "x-b": "2",
    });
    await Promise.all([own.get("x").authPW("zoë", "pw")]);
    await own.get("x").authAPIKey("key");
    await own.get("x").auth(null);
    await own.get("x").authBasic("a", "b");
    await own.get("x").authBearer("other");
    expect(hits).toEqual([
      "Bearer t",
      `Basic ${Buffer.from("zoë:pw").toString("base64")}`,
      "Bearer key",
      undefined,
      "Basic YTpi",
      "Bearer other",
    ]);
    expect(spy).toHaveBeenCalledTimes(6);
  });
});

test("auth() takes axios's forms, and a lone URL value needs no list", async () => {
  const own = createClient({ baseUrl: call.url, token: "t" });
  await own.get("x").auth({ auth: { username: "zoë", password: "pw" } });
  await own.get("x").auth({ headers: { Authorization: "Token a" } });
  expect(hits).toEqual([`Basic ${Buffer.from("zoë:pw").toString("base64")}`, "Token a"]);
  expect([(await own.get("u/$1", 5)).url, (await own.get("u/$1", "ab")).url]).toEqual([
    "/u/5",
    "/u/ab",
  ]);
});

describe("answers", () => {
  test("an empty 200 is undefined", async () => {
    expect(await client.get("empty")).toBeUndefined();
  });

  test("an uncaught error is an ApiError, whose message has no query", async () => {
    const error = await client
      .get("fail/404/Gone")
      .query({ token: "secret" })
      .catch((reason) => reason);
    expect(error).toBeInstanceOf(ApiError);
    expect(error).toMatchObject({
      status: 404,
      error: "Gone",
      description: "why",
      message: `GET ${call.url}/fail/404/Gone failed: 404 Gone`,
    });
    await expect(client.get("proxy")).rejects.toMatchObject({
      status: 503,
      body: "<h1>Down</h1>",
      error: undefined,
    });
    await expect(client.get("broken")).rejects.toMatchObject({ status: 200, body: "{" });
  });

  test("the first catcher that matches runs, the request's own before the client's", async () => {
    const seen = [];
    const own = createClient({ baseUrl: call.url, on: { 404: () => seen.push("client") } });
    const request = own
      .get("fail/404/Gone")
      .on({ status: 404, error: "Other" }, () => seen.push("other"))
      .on({ status: 404, error: "Gone" }, (body) => seen.push(body.description))
      .on(404, () => seen.push("status"));
    await expect(request).rejects.toBe(false);
    await expect(own.get("fail/404/Gone")).rejects.toBe(false);
    expect(seen).toEqual(["why", "client"]);
  });

  test("result() does not reject", async () => {
    expect(await client.get("empty").result()).toMatchObject({
      ok: true,
      status: 200,
      data: undefined,
    });
    expect(await client.get("fail/409/Taken").result()).toEqual({
      ok: false,
      status: 409,
      error: "Taken",
      body: { error: "Taken", description: "why" },
    });
  });

  test("a network failure and a timeout have status 0; an abort is the signal's reason", async () => {
    const gone = await serve(() => {});
    await new Promise((done) => gone.server.close(done));
    await expect(createClient({ baseUrl: gone.url }).get("x")).rejects.toMatchObject({
      status: 0,
      error: "Network error",
    });
    await expect(client.get("never").settings({ timeout: 20 })).rejects.toMatchObject({
      status: 0,
      error: "Timeout",
    });
    const controller = new AbortController();
    setTimeout(() => controller.abort("mine"), 20);
    await expect(
      client
        .get("never")
        .signal(controller.signal)
        .on(0, () => {}),
    ).rejects.toEqual(reasonFor("mine"));
  });

  test("nothing is retried unasked, and retryOn counts", async () => {
    await expect(client.get("flaky")).rejects.toMatchObject({ status: 503, body: 1 });
    hits = [];
    await expect(client.get("flaky").retryOn(503, 1, 1)).rejects.toMatchObject({ body: 2 });
    hits = [];
    expect(await client.get("flaky").retryOn(503, 5, 1)).toBe(3);
  });

  test.each([
    ["7", 7000, 7000],
    [new Date(Date.now() + 3_600_000).toUTCString(), 3_000_000, 3_600_000],
    ["soon", 4321, 4321],
  ])("retryOn waits as Retry-After: %s says, until it is aborted", async (value, least, most) => {
    const controller = new AbortController();
    const original = setTimeout;
    let waited;
    const spy = jest.spyOn(globalThis, "setTimeout").mockImplementation((run, ms) => {
      if (ms >= least && ms <= most) original(() => controller.abort((waited = ms)));
      return original(run, ms);
    });
    const reason = await client
      .get("flaky")
      .query({ "Retry-After": value })
      .retryOn(503, 1, 4321)
      .signal(controller.signal)
      .catch((thrown) => thrown);
    spy.mockRestore();
    expect([reason, hits.length]).toEqual([reasonFor(waited), 1]);
  });

  test.each(["86400", "9".repeat(400), new Date(Date.now() + 86_400_000).toUTCString()])(
    "a Retry-After of over an hour is not retried (%#)",
    async (value) => {
      const result = await client
        .get("flaky")
        .query({ "Retry-After": value })
        .retryOn(503)
        .result();
      expect([result.status, hits.length]).toEqual([503, 1]);
    },
  );
});

describe("subclasses", () => {
  const renew = jest.fn(() => pause(10).then(() => "new"));
  const events = [];

  class MyToken extends Token {
    constructor(user) {
      super(user);
      this._apiToken = user.apiToken;
    }
    renewAPIToken(user) {
      return renew(user);
    }
    static getUserKey(user) {
      return user.email;
    }
  }

  class MyRequest extends Request {
    getURL(version) {
      return `${call.url}/v/${version}`;
    }
    getAPIVersion() {
      return 1;
    }
    online() {
      events.push("online");
    }
    authUser(user) {
      this._auth = MyToken.getAPIToken(user);
      return this.settings({ baseURL: call.url });
    }
    async middleware() {
      this.on(401, () => events.push("logout"));
    }
  }

  const { get } = useApi(MyRequest);

  test("getURL and the version make the URL", async () => {
    expect([(await get("a")).url, (await get("a").v(2)).url, events.splice(0)]).toEqual([
      "/v/1/a",
      "/v/2/a",
      ["online", "online"],
    ]);
  });

  test("twenty calls in flight share one renewal, and each is retried once", async () => {
    validToken = "new";
    const calls = Array.from({ length: 20 }, (_, index) =>
      get("private/$1", [index % 2 ? 0 : 150]).authUser({ email: "a", apiToken: "old" }),
    );
    expect(await Promise.all(calls)).toEqual(Array(20).fill("in"));
    expect(renew).toHaveBeenCalledTimes(1);
    expect(hits.sort()).toEqual([...Array(20).fill("Bearer new"), ...Array(20).fill("Bearer old")]);
  });

  test("a token that is refused again goes to the catchers", async () => {
    validToken = "none";
    await expect(get("private/0").authUser({ email: "b", apiToken: "old" })).rejects.toBe(false);
    expect([hits.length, events.at(-1)]).toEqual([2, "logout"]);
  });

  test("a failed renewal rejects, and the next call tries again", async () => {
    validToken = "new";
    renew.mockRejectedValueOnce(new Error("offline"));
    await expect(get("private/0").authUser({ email: "c" })).rejects.toThrow("offline");
    expect(await get("private/0").authUser({ email: "c" })).toBe("in");
  });
});

test("the credential that is given last is sent", async () => {
  await createClient({ baseUrl: call.url, token: "client" })
    .get("x")
    .headers({ Authorization: "Bearer own" });
  const byHeader = createClient({ baseUrl: call.url, headers: { Authorization: "Bearer client" } });
  await byHeader.get("x");
  await byHeader.get("x").auth(null);
  expect(hits).toEqual(["Bearer own", "Bearer client", undefined]);
});

test.each([
  ["authorization", { token: "se\ncret" }],
  ["x-key", { headers: { "x-key": "se\ncret" } }],
  ["x-key", { headers: () => ({ "x-key": "se\ncret" }) }],
])("a bad %s header is refused without being shown (%#)", async (name, options) => {
  const get = async () => createClient({ baseUrl: call.url, ...options }).get("x");
  await expect(get()).rejects.toEqual(new TypeError(`Invalid header ${name}.`));
});

test("a password in the URL is refused without being shown", async () => {
  await expect(
    createClient({ baseUrl: call.url.replace("//", "//ada:secret@") }).get("x"),
  ).rejects.toEqual(new TypeError("A URL cannot hold a name or a password. Use authPW()."));
});

test("an abort and the timeout end the wait for a token, and for its renewal", async () => {
  const never = new Promise(() => {});
  for (const token of [() => never, { get: (refused) => (refused ? never : "stale") }]) {
    const get = () => createClient({ baseUrl: call.url, token }).get("private/0");
    const controller = new AbortController();
    setTimeout(() => controller.abort("late"), 100);
    for (const when of ["while it waits", "beforehand"])
      expect([
        when,
        await get()
          .signal(controller.signal)
          .catch((reason) => reason),
      ]).toEqual([when, reasonFor("late")]);
    await expect(get().settings({ timeout: 100 })).rejects.toMatchObject({
      status: 0,
      error: "Timeout",
    });
  }
});
