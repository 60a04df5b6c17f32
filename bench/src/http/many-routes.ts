// The app workload: 400 routes under one prefix with a parameter, each with its own schemas.
import type http from "node:http";
import type { Express, RequestHandler } from "express";
import { flag, integer, jsonObject, text } from "../peer-schemas.js";

const PREFIX = "/api/:tenant";

export interface AppRoute {
  readonly method: "get" | "post";
  readonly path: string;
  /** The names of its own two fields. */
  readonly label: string;
  readonly count: string;
}

export const appRoutes: AppRoute[] = Array.from({ length: 400 }, (_, index) => ({
  method: index % 2 ? "post" : "get",
  path: `/things${index >> 2}/:id${index & 2 ? "/notes" : ""}`,
  label: `label${index}`,
  count: `count${index}`,
}));

type Fields = Record<string, unknown>;

export const sentTo = ({ label, count }: AppRoute): Fields => ({ [label]: "A label", [count]: 3 });

/** Each route keeps one record, as a cache would, and answers with it. */
export const recordOf = (route: AppRoute): Fields => ({ id: 7, done: true, ...sentTo(route) });

export async function prepkitRoutes(app: Express): Promise<Express> {
  const { Router } = await import("express");
  const { anybody, prepare } = await import("@prepkit/prep");
  const { boolean, int, obj, string } = await import("@prepkit/types");
  const router = Router({ mergeParams: true });
  for (const route of appRoutes) {
    const [fields, record] = [{ [route.label]: string(), [route.count]: int() }, recordOf(route)];
    const receives = {
      params: obj({ tenant: string(), id: int() }),
      ...(route.method === "post" && { body: obj(fields) }),
    };
    const returns = [obj({ id: int(), done: boolean(), ...fields })];
    router[route.method](
      route.path,
      prepare({ hasAccess: anybody, receives, returns }, () => record as never),
    );
  }
  const stamp: RequestHandler = (_req, res, next) => (
    res.setHeader("X-Served-By", "bench"),
    next()
  );
  const guard: RequestHandler = (req, res, next) =>
    req.headers["x-blocked"] ? res.sendStatus(403) : next();
  return app.use(stamp, guard).use(PREFIX, router);
}

export async function fastifyRoutes(): Promise<http.Server> {
  const app = (await import("fastify")).default();
  app.addHook("onRequest", (_req, reply, done) => (reply.header("X-Served-By", "bench"), done()));
  app.addHook("onRequest", (req, reply, done) =>
    req.headers["x-blocked"] ? void reply.code(403).send() : done(),
  );
  for (const route of appRoutes) {
    const [fields, record] = [{ [route.label]: text, [route.count]: integer }, recordOf(route)];
    const schema = {
      params: jsonObject({ tenant: text, id: integer }),
      ...(route.method === "post" && {
        body: { ...jsonObject(fields), additionalProperties: false },
      }),
      response: { 200: jsonObject({ id: integer, done: flag, ...fields }) },
    };
    app[route.method](PREFIX + route.path, { schema }, (_req, reply) => void reply.send(record));
  }
  await app.ready();
  return app.server;
}
