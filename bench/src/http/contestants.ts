import { createSecretKey } from "node:crypto";
import http from "node:http";
import { createRequire } from "node:module";
import type { Express, Request, RequestHandler } from "express";
import { articles, STATUSES } from "../articles.js";
import {
  flag,
  integer,
  jsonObject,
  makeJsonOrder,
  makeZodOrder,
  number,
  text,
} from "../peer-schemas.js";
import { JWT_KEY, publicRow, receiptFor, rows, type Order } from "../workloads.js";
import { fastifyRoutes, prepkitRoutes } from "./many-routes.js";

export interface Contestant {
  readonly label: string;
  /** False for the two that check no input. */
  readonly checks: boolean;
  /** It takes part only in the workloads that name it. */
  readonly isNamedOnly?: true;
  /** `fillers` are the paths of other routes, which come before the measured one. Each imports only what it uses, to keep memory apart. */
  readonly create: (fillers: readonly string[]) => Promise<http.Server>;
  /** The server of the app workload. */
  readonly createApp?: () => Promise<http.Server>;
}

const require = createRequire(import.meta.url);

const findTenant = async (): Promise<{ factor: number }> => ({ factor: 1 });

interface Handlers {
  small: () => RequestHandler | RequestHandler[];
  jwt: RequestHandler | RequestHandler[];
  list: RequestHandler;
}

function emptyApp(module = "express"): Express {
  const app = (require(module) as () => Express)().disable("x-powered-by");
  return process.env.ETAG ? app : app.disable("etag");
}

function expressApp(
  module: string,
  fillers: readonly string[],
  { small, jwt, list }: Handlers,
): Express {
  const app = emptyApp(module);
  for (const path of [...fillers, "/small/:id"]) app.post(path, small());
  return app.post("/jwt/:id", jwt).get("/list", list);
}

async function prepkit(fillers: readonly string[]): Promise<Express> {
  const { anybody, prepare, resource, validJwt } = await import("@prepkit/prep");
  const { articleList, list, receipt, smallInput: receives } = await import("../schemas.js");
  const order = (hasAccess: (req: unknown) => Promise<object> | undefined) =>
    prepare({ hasAccess, receives, returns: [receipt] }, ({ params, body }) =>
      receiptFor(params.id, body),
    );
  return expressApp("express", fillers, {
    small: () => order(anybody),
    jwt: order(validJwt(JWT_KEY)),
    list: prepare({ hasAccess: anybody, returns: [list] }, () => rows),
  })
    .post(
      "/resource/:id",
      prepare(
        {
          hasAccess: anybody,
          receives,
          returns: [receipt],
          use: { tenant: resource({}, findTenant) },
        },
        ({ params, body, ctx }) => receiptFor(params.id * ctx.tenant.factor, body),
      ),
    )
    .get(
      "/rows",
      prepare({ hasAccess: anybody, returns: [articleList] }, () => articles),
    );
}

function tokenChecker(): (header: string | undefined) => boolean {
  const jwt = require("jsonwebtoken") as typeof import("jsonwebtoken");
  const key = createSecretKey(Buffer.from(JWT_KEY));
  return (header) => {
    try {
      return Boolean(jwt.verify(header?.slice(7) ?? "", key, { algorithms: ["HS256"] }));
    } catch {
      return false;
    }
  };
}

function handWritten(
  fillers: readonly string[],
  order: RequestHandler,
  list: () => unknown,
): Express {
  const json = (require("express") as typeof import("express")).json();
  const isValid = tokenChecker();
  const guard: RequestHandler = (req, res, next) =>
    isValid(req.headers.authorization) ? next() : res.sendStatus(401);
  return expressApp("express", fillers, {
    small: () => [json, order],
    jwt: [guard, json, order],
    list: (_req, res) => res.json(list()),
  });
}

async function withZod(fillers: readonly string[]): Promise<Express> {
  const { z } = await import("zod");
  const params = z.compile(z.object({ id: z.coerce.number().int() }));
  const query = z.compile(z.object({ notify: z.stringbool().optional() }));
  const body = z.compile(makeZodOrder(z));
  const receipt = z.compile(z.object({ id: z.int(), customer: z.string(), total: z.number() }));
  const list = z.compile(
    z.array(
      z.object({
        id: z.int(),
        name: z.string(),
        email: z.string(),
        active: z.boolean(),
        score: z.number(),
        tags: z.array(z.string()),
      }),
    ),
  );
  const order: RequestHandler = (req, res) => {
    const [path, search, sent] = [
      params.safeParse(req.params),
      query.safeParse(req.query),
      body.safeParse(req.body),
    ];
    if (path.success && search.success && sent.success)
      res.json(receipt.parse(receiptFor(path.data.id, sent.data)));
    else res.sendStatus(400);
  };
  return handWritten(fillers, order, () => list.parse(rows));
}

async function fastify(fillers: readonly string[]): Promise<http.Server> {
  const app = (await import("fastify")).default();
  const verify = (await import("fast-jwt")).createVerifier({
    key: JWT_KEY,
    algorithms: ["HS256"],
    cache: false,
  });
  const schema = {
    params: jsonObject({ id: integer }),
    querystring: jsonObject({ notify: flag }, ["notify"]),
    body: makeJsonOrder(true),
    response: { 200: jsonObject({ id: integer, customer: text, total: number }) },
  };
  type Route = { Params: { id: number }; Body: Order };
  for (const path of [...fillers, "/small/:id"])
    app.post<Route>(
      path,
      { schema },
      (req, reply) => void reply.send(receiptFor(req.params.id, req.body)),
    );
  app.post<Route>(
    "/jwt/:id",
    {
      schema,
      onRequest(req, reply, done) {
        try {
          verify(req.headers.authorization?.slice(7) ?? "");
        } catch {
          return void reply.code(401).send();
        }
        done();
      },
    },
    (req, reply) => void reply.send(receiptFor(req.params.id, req.body)),
  );
  type Tenant = Awaited<ReturnType<typeof findTenant>>;
  app
    .decorateRequest("tenant", null)
    .post<Route>(
      "/resource/:id",
      { schema, preHandler: async (req) => req.setDecorator("tenant", await findTenant()) },
      (req, reply) =>
        void reply.send(
          receiptFor(req.params.id * req.getDecorator<Tenant>("tenant").factor, req.body),
        ),
    );
  const row = jsonObject({
    id: integer,
    name: text,
    email: text,
    active: flag,
    score: number,
    tags: { type: "array", items: text },
  });
  app.get(
    "/list",
    { schema: { response: { 200: { type: "array", items: row } } } },
    (_req, reply) => void reply.send(rows),
  );
  const instant = { type: "string", format: "date-time" };
  const article = jsonObject({
    id: text,
    createdAt: instant,
    publishedAt: { ...instant, nullable: true },
    status: { ...text, enum: STATUSES },
    rating: number,
    tags: { type: "array", items: text },
    body: text,
  });
  app.get(
    "/rows",
    { schema: { response: { 200: { type: "array", items: article } } } },
    (_req, reply) => void reply.send(articles),
  );
  await app.ready();
  return app.server;
}

function apparts(fillers: readonly string[]): Express {
  process.env.TYPES_CONFIG = "{}";
  // Its own types are slow to check, and beside the point here.
  const { prepare, anybody, jwtAnd } = require("@apparts/prep");
  const { array, boolean, float, int, obj, string } = require("@apparts/types");
  const json = require("express4").json();
  const address = obj({ street: string(), city: string(), zip: string() });
  const body = obj({
    customer: string(),
    express: boolean(),
    note: string().optional(),
    address,
    items: array(obj({ sku: string(), qty: int(), price: float() })),
  });
  const receives = {
    params: obj({ id: int() }),
    query: obj({ notify: boolean().optional() }),
    body,
  };
  const order = (hasAccess: unknown): RequestHandler[] => [
    json,
    prepare(
      { title: "Order", hasAccess, receives, returns: [] },
      async (req: Request<{ id: number }, unknown, Order>) => receiptFor(req.params.id, req.body),
    ),
  ];
  const list = prepare({ title: "List", hasAccess: anybody, receives: {}, returns: [] }, async () =>
    rows.map(publicRow),
  );
  return expressApp("express4", fillers, {
    small: () => order(anybody),
    jwt: order(jwtAnd(JWT_KEY)(anybody)),
    list,
  });
}

function bareNode(): http.Server {
  const isValid = tokenChecker();
  return http.createServer((req, res) => {
    const send = (status: number, value: unknown): void => {
      res.statusCode = status;
      res.setHeader("Content-Type", "application/json; charset=utf-8").end(JSON.stringify(value));
    };
    const [, route, id = ""] = req.url?.split("/") ?? [];
    if (route === "list") return send(200, rows.map(publicRow));
    if (route === "jwt" && !isValid(req.headers.authorization)) return send(401, {});
    let body = "";
    req
      .on("data", (chunk: Buffer) => (body += chunk.toString()))
      .on("end", () => send(200, receiptFor(parseInt(id), JSON.parse(body) as Order)));
  });
}

const fast = async (app: Express): Promise<http.Server> =>
  (await import("@prepkit/prep")).createServer(app);
const unchecked: RequestHandler = (req, res) =>
  res.json(receiptFor(Number(req.params.id), req.body as Order));

/** The handler of bare Express, wrapped. An endpoint needs no parser, but an existing app has one. */
async function wrapped(keepsParser: boolean): Promise<Express> {
  const { anybody, fromHandler, prepare } = await import("@prepkit/prep");
  const { receipt, smallInput } = await import("../schemas.js");
  const options = { hasAccess: anybody, receives: smallInput, returns: [receipt] };
  const json = (require("express") as typeof import("express")).json();
  return emptyApp().post(
    "/small/:id",
    keepsParser ? json : [],
    prepare(options, fromHandler(unchecked)),
  );
}

// `app.listen` is `http.createServer(app).listen`.
export const contestants: Record<string, Contestant> = {
  prepkit: {
    label: "prepkit, createServer",
    checks: true,
    create: async (fillers) => fast(await prepkit(fillers)),
    createApp: async () => fast(await prepkitRoutes(emptyApp())),
  },
  fastify: {
    label: "Fastify with schemas",
    checks: true,
    create: fastify,
    createApp: fastifyRoutes,
  },
  "prepkit-listen": {
    label: "prepkit, app.listen",
    checks: true,
    create: async (fillers) => http.createServer(await prepkit(fillers)),
    createApp: async () => http.createServer(await prepkitRoutes(emptyApp())),
  },
  zod: {
    label: "Express + compiled zod, app.listen",
    checks: true,
    create: async (fillers) => http.createServer(await withZod(fillers)),
  },
  "zod-fast": {
    label: "Express + compiled zod, createServer",
    checks: true,
    create: async (fillers) => fast(await withZod(fillers)),
  },
  express: {
    label: "bare Express, no checks",
    checks: false,
    create: async (fillers) =>
      http.createServer(handWritten(fillers, unchecked, () => rows.map(publicRow))),
  },
  wrapped: {
    label: "the same handler in fromHandler, createServer",
    checks: true,
    isNamedOnly: true,
    create: async () => fast(await wrapped(false)),
  },
  "wrapped-parser": {
    label: "likewise, behind express.json()",
    checks: true,
    isNamedOnly: true,
    create: async () => fast(await wrapped(true)),
  },
  apparts: {
    label: "Express 4 + @apparts/prep",
    checks: true,
    create: async (fillers) => http.createServer(apparts(fillers)),
  },
  node: { label: "bare node:http, no checks", checks: false, create: async () => bareNode() },
};
