import fc from "fast-check";
import http from "node:http";
import { createServer } from "@prepkit/prep";
import { runs } from "../../test-support/arbitraries";
import { expresses, listen } from "../../test-support/servers";
import { OWN, PATTERNS } from "./route-paths";

const WORDS = ["a", "b", "Ab", "a.b", "c-d"];

function appsFor(major) {
  const segment = fc.oneof(
    { weight: 5, arbitrary: fc.constantFrom(...WORDS, ":id") },
    fc.constantFrom(...OWN[major], ""),
  );
  const text = fc.array(segment, { maxLength: 3 }).map((all) => `/${all.join("/")}`);
  const path = fc.oneof(
    { weight: 8, arbitrary: text },
    fc.constantFrom(...PATTERNS),
    fc.tuple(text, text),
  );
  const url = fc
    .tuple(
      fc.array(fc.constantFrom(...WORDS, ...WORDS, "A", "ab", "7", "", "%61", "%zz", "a:b", "x"), {
        maxLength: 4,
      }),
      fc.constantFrom("", "", "/", "?q=/a"),
    )
    .map(([all, end]) => `/${all.join("/")}${end}`);
  const action = fc.constantFrom(
    "next",
    "next",
    "next",
    "next",
    "later",
    "route",
    "router",
    "fail",
    "send",
    "rewrite",
    "override",
    "add",
  );
  const settings = fc.record({
    caseSensitive: fc.boolean(),
    strict: fc.boolean(),
    mergeParams: fc.boolean(),
  });
  const routerAt = (depth) => {
    const kinds = ["get", "get", "post", "all", "head", "use", "use", "error", "param"];
    const plain = fc.record({ kind: fc.constantFrom(...kinds), path, action, url });
    const mounted =
      depth > 0
        ? [fc.record({ kind: fc.constantFrom("router", "app"), path, inner: routerAt(depth - 1) })]
        : [];
    const layer = fc.oneof({ weight: 9, arbitrary: plain }, ...mounted);
    return fc.record({ settings, layers: fc.array(layer, { minLength: 14, maxLength: 24 }) });
  };
  const request = fc.tuple(
    fc.constantFrom("GET", "GET", "POST", "HEAD", "OPTIONS"),
    fc.oneof(
      { weight: 12, arbitrary: url },
      url.map((one) => `http://host${one}`),
      fc.constant("*"),
    ),
  );
  return fc.tuple(routerAt(2), fc.array(request, { minLength: 25, maxLength: 25 }));
}

function handlerFor(router, { action, url }, name, trace) {
  let isAdded = false;
  return (req, res, next) => {
    trace.push([
      name,
      req.method,
      req.url,
      req.baseUrl,
      String(req.route?.path),
      { ...req.params },
    ]);
    if (action === "send") return res.send(name);
    if (action === "later") return setImmediate(next);
    if (action === "rewrite") req.url = url;
    if (action === "override") req.method = "POST";
    if (action === "add" && !isAdded)
      isAdded = router.get("/a/b", (_req, late) => late.send(`${name} added`));
    next({ route: "route", router: "router", fail: new Error(name) }[action]);
  };
}

function build(express, { settings, layers }, trace, name = "", isApp = true) {
  const router = isApp
    ? express()
        .set("case sensitive routing", settings.caseSensitive)
        .set("strict routing", settings.strict)
        .set("env", "test")
    : express.Router(settings);
  layers.forEach((layer, index) => {
    const { kind, path, inner } = layer;
    const handler = inner
      ? build(express, inner, trace, `${name}${index}.`, kind === "app")
      : handlerFor(router, layer, name + index, trace);
    try {
      if (kind === "param") router.param("id", handler);
      else if (kind === "error")
        router.use(path, (_error, req, res, next) => handler(req, res, next));
      else router[inner ? "use" : kind](path, handler);
    } catch {
      // Express refuses some of the made-up paths.
    }
  });
  return router;
}

describe.each(expresses)("$name", ({ express, major }) => {
  test("random apps answer under createServer as under app.listen, by the same way", async () => {
    const statuses = new Set();
    await fc.assert(
      fc.asyncProperty(appsFor(major), async ([plan, requests]) => {
        const seen = [];
        for (const create of [http.createServer, createServer]) {
          const trace = [];
          const call = await listen(create(build(express, plan, trace)));
          for (const [method, url] of requests) {
            const { status, headers, text } = await call(url, { method });
            trace.push([status, headers.allow, status < 400 ? text : ""]);
            statuses.add(status);
          }
          call.server.close().closeAllConnections();
          seen.push(trace);
        }
        expect(seen[1]).toEqual(seen[0]);
      }),
      { ...runs(80), endOnFailure: true },
    );
    expect([...statuses].sort()).toEqual([200, 400, 404, 500]);
  });

  const stackOf = (app) => (major === 4 ? app._router : app.router).stack;
  const answering = (text) => (_req, res) => res.send(text);
  function wide(router, count = 300) {
    for (let index = 0; index < count; index++)
      router.get(`/r${index}/:id`, answering(String(index)));
    return router;
  }

  test("a request tries only the layers that may match, in routers and sub-apps too, and the stack stays", async () => {
    const app = wide(express()).use("/in/:tenant", wide(express.Router()));
    const before = [...stackOf(app)];
    const call = await listen(createServer(app));
    await call("/");
    const late = wide(express());
    app.use("/late", late);
    await call("/");
    // A spy on `match` would make the index step aside, so this counts the layers whose pattern is read.
    const tried = new Set();
    const key = major === 4 ? "regexp" : "slash";
    for (const layer of [...stackOf(app), ...before.at(-1).handle.stack, ...stackOf(late)]) {
      const value = layer[key];
      Object.defineProperty(layer, key, { get: () => (tried.add(layer), value) });
    }
    for (const path of ["/r299/1", "/in/x/R299/1", "/late/r299/1"]) {
      tried.clear();
      expect((await call(path)).text).toBe("299");
      expect(tried.size).toBeGreaterThan(0);
      expect(tried.size).toBeLessThanOrEqual(6);
    }
    expect(
      stackOf(app)
        .slice(0, -1)
        .every((layer, at) => layer === before[at]),
    ).toBe(true);
  });

  test("layers that are replaced, reordered or removed count at once", async () => {
    const [app, other] = [
      wide(express(), 120),
      express().get("/new", answering("new")).get("/:a/:b", answering("any")),
    ];
    const call = await listen(createServer(app));
    const text = async (path) => (await call(path)).text;
    expect(await text("/r7/1")).toBe("7");
    const [stack, [fresh, any]] = [stackOf(app), stackOf(other).slice(-2)];
    stack[100] = fresh;
    expect(await text("/new")).toBe("new");
    stack.splice(4, 1, any);
    expect(await text("/r7/1")).toBe("any");
    (major === 4 ? app._router : app.router).stack = stack.filter((layer) => layer !== any);
    expect(await text("/r7/1")).toBe("7");
  });

  test("a router that routes in its own way is left alone", async () => {
    const backwards = wide(express.Router()).get("/r1/:id", answering("last"));
    const base = Object.getPrototypeOf(backwards);
    Object.setPrototypeOf(backwards, {
      __proto__: base,
      handle(...parts) {
        base.handle.apply({ __proto__: this, stack: this.stack.toReversed() }, parts);
      },
    });
    const call = await listen(createServer(express().use(backwards)));
    expect((await call("/r1/1")).text).toBe("last");
    expect(Object.hasOwn(backwards, "handle")).toBe(false);
  });
});
