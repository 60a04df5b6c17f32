import type { AnyApiDescription } from "@prepkit/types";
import { openDescription } from "@prepkit/types/internal/api";
import type { Express, RequestHandler } from "express";
import { pathMatcher } from "../derive/match-path";
import { unreadable } from "../serve/outcomes/built-in";
import { HttpError } from "../serve/outcomes/outcomes";
import { errorHandler } from "../serve/server/error-handler";
import { withCleaning } from "./cleaning";
import { mockEndpoint } from "./mock-endpoint";

/** Any page may call the mock, with credentials too: it holds no real data. */
const allowAnyOrigin: RequestHandler = (req, res, next) => {
  const method = req.get("access-control-request-method");
  res.vary("Origin").set({
    "Access-Control-Allow-Origin": req.get("origin") ?? "*",
    "Access-Control-Allow-Credentials": "true",
    "Access-Control-Expose-Headers": "*, Location, Content-Disposition, Retry-After",
  });
  if (req.method !== "OPTIONS" || method === undefined) {
    next();
    return;
  }
  res
    .set({
      "Access-Control-Allow-Methods": method,
      "Access-Control-Allow-Headers": req.get("access-control-request-headers") ?? "*",
    })
    .sendStatus(204);
};

export async function mockApp(api: AnyApiDescription, seed: number): Promise<Express> {
  const { default: express } = await import("express");
  const routes = openDescription(api, "mockApp", { revise: withCleaning }).routes.map((route) => ({
    method: route.method.toUpperCase(),
    match: pathMatcher(route.path),
    endpoint: mockEndpoint(route, seed),
  }));
  const dispatch: RequestHandler = (req, res) => {
    for (const { method, match, endpoint } of routes) {
      const params =
        method === req.method || (method === "GET" && req.method === "HEAD")
          ? match(req.path)
          : undefined;
      if (!params) continue;
      endpoint(Object.assign(req, { params }), res);
      return;
    }
    throw new HttpError(404, "No such route");
  };
  const mapError = (error: unknown): HttpError | undefined =>
    (error as Partial<Error>).name === "URIError"
      ? unreadable("params", "Expected percent-encoded UTF-8")
      : undefined;
  return express().disable("etag").use(allowAnyOrigin, dispatch, errorHandler({ mapError }));
}
