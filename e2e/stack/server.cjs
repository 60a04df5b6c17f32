// node server.cjs <4|5> <neighbour>...
// Serves the same routes twice, written plainly and prepared. It is a process of its own, because instrumentation patches modules.
const { AsyncLocalStorage, AsyncResource } = require("node:async_hooks");
const { createHash } = require("node:crypto");
const { once } = require("node:events");
const { Readable } = require("node:stream");
const { promisify } = require("node:util");
const { neighbours, seen } = require("./neighbours.cjs");

const [major, ...names] = process.argv.slice(2);
const stack = names.map((name) => neighbours[name]);
for (const { load } of stack) load?.();

const express = require(major === "4" ? "express4" : "express");
const multer = require("multer");
const p = require("@prepkit/prep");
const { any, file, int, obj, string } = require("@prepkit/types");

const als = new AsyncLocalStorage();
const contextOf = (req) => [als.getStore(), ...stack.map(({ context }) => context?.(req) ?? null)];
const hashOf = (bytes) => createHash("sha256").update(bytes).digest("hex");
const BYTES = "application/octet-stream";

function* chunks() {
  for (let index = 0; index < 100; index++) yield Buffer.alloc(20_000, index + 128);
}

function logIn(req, done) {
  const passport = req.app.get("passport");
  if (!passport) return done(null, { name: req.body.username });
  passport.authenticate("local", (error, user) =>
    user ? req.logIn(user, (failure) => done(failure, user)) : done(error),
  )(req, req.res, done);
}

// Express 4's parser fails on a body that the host has parsed.
const json = (req, res, next) => (req.rawBody ? next() : express.json()(req, res, next));

const plain = {
  login: [
    json,
    (req, res, next) => logIn(req, (error, user) => (error ? next(error) : res.json(user))),
  ],
  json: [
    json,
    (req, res) =>
      res.json({ id: Number(req.params.id), text: req.body.text, context: contextOf(req) }),
  ],
  upload: [
    // multer cannot read a buffered body, and loses the async context. A plain handler has to mend both.
    (req, res, next) => {
      const source = req.rawBody
        ? Object.assign(Readable.from(req.rawBody), { headers: req.headers })
        : req;
      const done = () => (Object.assign(req, { file: source.file, body: source.body }), next());
      multer().single("photo")(source, res, AsyncResource.bind(done));
    },
    (req, res) =>
      res.json({ title: req.body.title, hash: hashOf(req.file.buffer), context: contextOf(req) }),
  ],
  text: (_req, res) =>
    res.attachment("Q1 sales.csv").set("X-Content-Type-Options", "nosniff").send("a,ü\n"),
  download(_req, res) {
    res.attachment("all rows.bin").set("X-Content-Type-Options", "nosniff");
    for (const chunk of chunks()) res.write(chunk);
    res.end();
  },
  crash: [
    json,
    (req, _res, next) => Promise.resolve().then(() => next(new Error(`boom ${contextOf(req)}`))),
  ],
};

const prepare = p.createPrepare({
  strictAccess: true,
  faults: "next",
  hasAccess: names.includes("passport") ? (req) => req.user : p.anybody,
  logResponse: (line) => finished.push(JSON.parse(line).completed && JSON.parse(line).status),
});
const finished = [];
const prepared = {
  login: prepare(
    {
      hasAccess: p.anybody,
      receives: { body: obj({ username: string(), password: string().semantic("password") }) },
      returns: [obj({ name: string() }), p.httpErrorSchema(401, "Wrong password")],
    },
    async (req) => (await promisify(logIn)(req)) ?? new p.HttpError(401, "Wrong password"),
  ),
  json: prepare(
    {
      receives: { params: obj({ id: int() }), body: obj({ text: string() }) },
      returns: [obj({ id: int(), text: string(), context: any() })],
    },
    (req) => ({ ...req.params, ...req.body, context: contextOf(req) }),
  ),
  upload: prepare(
    { receives: { body: obj({ title: string(), photo: file().optional() }) } },
    async (req) => ({
      title: req.body.title,
      hash: hashOf(Buffer.from(await req.body.photo.arrayBuffer())),
      context: contextOf(req),
    }),
  ),
  text: prepare(
    { returns: [p.httpFileSchema("text/csv")] },
    () => new p.HttpFile("a,ü\n", { name: "Q1 sales.csv" }),
  ),
  download: prepare(
    { returns: [p.httpFileSchema(BYTES)] },
    () => new p.HttpFile(Readable.from(chunks()), { name: "all rows.bin" }),
  ),
  crash: prepare({ receives: { body: obj({ text: string() }) } }, async (req) => {
    throw new Error(`boom ${contextOf(req)}`);
  }),
};

function appOf(handlers) {
  const [app, router, sub, inner] = [express(), express.Router(), express(), express()];
  for (const { use } of stack) use?.(app);
  app.use((req, _res, next) => als.run(req.get("x-request-id") ?? "none", next));
  // Enough routes for createServer to use its index.
  for (const target of [app, router, sub, inner])
    for (let count = 0; count < 20; count++)
      target.get(`/unused${count}`, (_req, res) => res.end());
  app.use("/shop", router.use("/inner", inner)).use("/files", sub);
  const routes = (target, title, add) => p.section({ app: target, title, routes: add });
  routes(app, "Sessions", () => app.post("/login", handlers.login));
  routes(router, "Items", () => router.post("/item/:id", handlers.json));
  routes(inner, "Faults", () => inner.post("/crash", handlers.crash));
  routes(sub, "Files", () =>
    sub.post("/", handlers.upload).get("/text", handlers.text).get("/all", handlers.download),
  );
  for (const { last } of stack) last?.(app);
  return app.use(
    p.errorHandler({ logError: (...given) => seen.push(`logged: ${given[3].message}`) }),
  );
}

async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `http://127.0.0.1:${server.address().port}`;
}

(async () => {
  const host = stack.find((one) => one.host)?.host;
  const apps = { plain: appOf(plain), prepared: appOf(prepared) };
  const control = require("node:http").createServer((_req, res) =>
    res.end(JSON.stringify({ seen: seen.splice(0), finished, api: p.getApi(apps.prepared) })),
  );
  const urls = {
    plain: await listen((host ?? require("node:http").createServer)(apps.plain)),
    prepared: await listen((host ?? p.createServer)(apps.prepared)),
    control: `${await listen(control)}/seen`,
  };
  console.log(`ready ${JSON.stringify(urls)}`);
})();
