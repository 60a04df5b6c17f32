import jwt from "jsonwebtoken";
import { articles } from "../articles.js";
import {
  JWT_KEY,
  makeBadOrder,
  makeOrder,
  publicRow,
  receiptFor,
  rows,
  WIDE_ROUTES,
} from "../workloads.js";
import { appRoutes, recordOf, sentTo } from "./many-routes.js";

export interface Call {
  readonly path: string;
  readonly body?: string | undefined;
  readonly headers: Record<string, string>;
  /** Undefined for a request that is refused, which each server words in its own way. */
  readonly answer: unknown;
}

export interface Workload {
  /** They are sent in turn. */
  readonly calls: readonly Call[];
  /** How many routes the server has before and with the measured one, or the app of many routes. */
  readonly routes: number | "app";
  /** The contestants that have its routes, where not all do. */
  readonly only?: readonly string[];
  /** The contestants that the others are compared with, where those are not Fastify and Express with zod. */
  readonly baselines?: readonly string[];
}

const order = makeOrder(2);
const headers = { "Content-Type": "application/json" };
const small: Call = {
  path: "/small/7?notify=true",
  body: JSON.stringify(order),
  headers,
  answer: receiptFor(7, order),
};
const token = jwt.sign({ sub: "7", action: "login" }, JWT_KEY, { expiresIn: "1d" });
const only = ["prepkit", "fastify", "prepkit-listen"];

export const workloads: Record<string, Workload> = {
  small: { calls: [small], routes: 1 },
  jwt: {
    calls: [
      {
        ...small,
        path: "/jwt/7?notify=true",
        headers: { ...headers, Authorization: `Bearer ${token}` },
      },
    ],
    routes: 1,
  },
  list: { calls: [{ path: "/list", headers: {}, answer: rows.map(publicRow) }], routes: 1 },
  rows: {
    calls: [{ path: "/rows", headers: {}, answer: JSON.parse(JSON.stringify(articles)) }],
    routes: 1,
    only,
  },
  refused: {
    calls: [{ ...small, body: JSON.stringify(makeBadOrder(2)), answer: undefined }],
    routes: 1,
    only,
  },
  resource: { calls: [{ ...small, path: "/resource/7?notify=true" }], routes: 1, only },
  wrapped: {
    calls: [small],
    routes: 1,
    only: ["wrapped", "wrapped-parser", "express"],
    baselines: ["express"],
  },
  wide: { calls: [small], routes: WIDE_ROUTES },
  app: {
    calls: appRoutes.map((route) => ({
      path: `/api/acme${route.path.replace(":id", "7")}`,
      body: route.method === "post" ? JSON.stringify(sentTo(route)) : undefined,
      headers: route.method === "post" ? headers : {},
      answer: recordOf(route),
    })),
    routes: "app",
    only,
  },
};
