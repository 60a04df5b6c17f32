import type { AnyApiDescription } from "@prepkit/types";
import { openDescription } from "@prepkit/types/internal/api";
import type { Request, RequestHandler, Response } from "express";
import { pathMatcher } from "../derive/match-path";
import { HttpError } from "../serve/outcomes/outcomes";
import { withCleaning } from "./cleaning";
import { mockEndpoint } from "./mock-endpoint";

/** Any page may call the mock, with credentials too: it holds no real data. */
const allowAnyOrigin: RequestHandler = (req, res, next) => {
  const method = req.get("access-control-request-method");
  res.vary("Origin").set({
    "Access-Control-Allow-Origin": req.get("origin") ?? "*",
    "Access-Control-Allow-Credentials": "true",
    "Access-Control-Expose-Headers":
      "*, Location, Content-Disposition, Retry-After, Idempotent-Replayed",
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

/** The request handler that mocks a whole API. `overrides` are keyed by their route's index. */
export function mockHandler(
  api: AnyApiDescription,
  seed: number,
  overrides: ReadonlyMap<number, unknown>,
): RequestHandler {
  const routes = openDescription(api, "mockApp", { revise: withCleaning }).routes.map(
    (route, index) => ({
      method: route.method.toUpperCase(),
      match: pathMatcher(route.path),
      endpoint: mockEndpoint(
        route,
        seed,
        overrides.has(index) ? { given: overrides.get(index) } : undefined,
      ),
    }),
  );
  const dispatch = (req: Request, res: Response): void => {
    const allowed = new Set<string>();
    for (const { method, match, endpoint } of routes) {
      const params = match(req.path);
      if (!params) continue;
      allowed.add(method);
      if (method !== req.method && (method !== "GET" || req.method !== "HEAD")) continue;
      endpoint(Object.assign(req, { params }), res);
      return;
    }
    throw allowed.size > 0
      ? new HttpError(405, "Method Not Allowed", undefined, {
          Allow: [...allowed].sort().join(", "),
        })
      : new HttpError(404, "No such route");
  };
  return (req, res) => {
    allowAnyOrigin(req, res, () => {
      dispatch(req, res);
    });
  };
}
