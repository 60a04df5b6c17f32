// The app that the descriptions beside it were made from, each by the release that it is named after.
module.exports = function addRoutes(app, { p, t, formats, crud, z }) {
  const add = (path, options) =>
    app.post(
      path,
      p.prepare({ hasAccess: p.anybody, permissions: () => [], ...options }, () => 1),
    );
  const account = z
    .object({ id: z.uuid(), role: z.enum(["a", "b"]).default("a") })
    .meta({ id: "Account" });
  const tree = z.object({
    name: z.string(),
    get below() {
      return z.array(tree);
    },
  });
  const zods = {
    refined: z
      .object({ a: z.string().refine(Boolean), b: z.coerce.number().gt(0) })
      .refine(Boolean),
    record: z.record(z.string().min(2), z.number()),
    defaults: z.object({
      a: z.number().default(1),
      b: z.string().default(() => "b"),
      c: z.string().catch("c"),
    }),
    absent: z.object({ a: z.string().nullish(), b: z.string().optional(), c: z.unknown() }),
    formats: z.object({ a: z.email(), b: z.url(), c: z.iso.datetime(), e: z.int() }),
    preprocessed: z.object({
      a: z.preprocess((text) => text, z.number()),
      b: z.string().trim().transform(Number),
    }),
    union: z.discriminatedUnion("k", [
      z.object({ k: z.literal("a") }),
      z.strictObject({ k: z.literal("b") }),
    ]),
    loose: z.looseObject({ pair: z.tuple([z.string(), z.number()]) }),
    account,
    tree,
  };
  for (const [name, body] of Object.entries(zods)) {
    const isPlain = !["preprocessed", "formats"].includes(name);
    add(`/zod/${name}`, { receives: { body }, returns: isPlain ? [body] : [] });
    add(`/zod/field/${name}`, { receives: { body: t.obj({ body }) } });
  }
  add("/zod/query", {
    receives: {
      query: t.obj({
        limit: z.coerce.number().default(20),
        ids: z.array(z.coerce.number()).optional(),
      }),
    },
  });

  add("/jwt", {
    hasAccess: p.validJwt("key", { algorithms: ["HS256"], issuer: "a", audience: "b" }),
  });
  const owns = p.accessFn({
    description: "owns it",
    fn: () => true,
    returns: [p.httpErrorSchema(404, "No")],
  });
  add("/rules", {
    hasAccess: p.jwtAnd("key", { claims: t.obj({ id: t.int() }) })(p.or(owns, () => true)),
  });
  add("/basic", {
    hasAccess: p.or(
      p.basicAuth(() => true),
      p.bearerAuth(() => true),
    ),
  });
  add("/own", {
    bodyLimit: 500,
    receives: {
      query: t.obj({ ids: t.array(t.uuid()).default([]), site: formats.url().optional() }),
      headers: t.obj({ "X-Trace": t.string().optional() }),
      body: t.obj({
        name: t.string().trim().check(Boolean, "Not blank"),
        pay: t.int().permission("hr"),
      }),
    },
    returns: [p.httpCodeSchema(201, t.int()), p.httpFileSchema("text/csv")],
  });
  const schema = t.obj({ id: t.int().key().auto().public(), name: t.string().public() });
  const open = { hasAccess: p.validJwt("key") };
  crud.addCrud({
    app,
    prefix: "/tag",
    model: crud.defineModel({ db: crud.db, table: "tag", schema }),
    routes: { get: open, getByIds: open, post: open, put: open, patch: open, delete: open },
  });

  if (p.authenticate) {
    const origins = ["https://a.example"];
    add("/cookie", { hasAccess: p.validJwt("key", { from: { cookie: "token", origins } }) });
    add("/session", { hasAccess: p.authenticate(() => 1, { origins })() });
  }
  return app;
};
