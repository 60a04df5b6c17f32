import type { IncomingMessage, ServerResponse } from "node:http";
import type { Request, Response } from "express";
import { assertFaultOptions } from "../serve/endpoint/settings";
import type { Endpoint } from "../serve/endpoint/options";
import { answerCrash, answerMapped, type FaultOptions } from "../serve/faults/fault";
import { HttpError } from "../serve/outcomes/outcomes";
import { findRoutes } from "./find-routes";
import { layersOf, matchLayer, mountedBy } from "../serve/server/layers";

/**
 * The methods that have a route at this path. It uses Express's own matching, so that regular
 * expressions and the routing settings apply.
 */
function methodsAt(router: unknown, path: string, ancestors: readonly unknown[]): string[] {
  return (layersOf(router) ?? []).flatMap((layer) => {
    const rest = matchLayer(layer, path)?.rest;
    if (rest === undefined) return [];
    if (layer.route) {
      const methods = layer.route.stack.flatMap(({ method }) => method?.toUpperCase() ?? []);
      // A route for all methods that passed the request on is middleware.
      return methods.includes("PROPFIND") && methods.includes("M-SEARCH") ? [] : methods;
    }
    const inner = mountedBy(layer);
    return !inner || ancestors.includes(inner) ? [] : methodsAt(inner, rest, [...ancestors, inner]);
  });
}

/** The options of an endpoint that has the app's most common error format. */
function usualOptions(app: object): FaultOptions {
  const counts = new Map<unknown, [count: number, options: FaultOptions]>();
  for (const { plan } of findRoutes(app).routes) {
    // Skip hidden routes, such as those that serve the docs. Envelopes whose `encode` has the same
    // source, as from one factory, count as one format.
    if (!plan || plan.options.hidden) continue;
    const { errorFormat = "default" } = plan.options;
    const format = typeof errorFormat === "object" ? String(errorFormat.encode) : errorFormat;
    counts.set(format, [(counts.get(format)?.[0] ?? 0) + 1, plan.options]);
  }
  return [...counts.values()].sort(([a], [b]) => b - a)[0]?.[1] ?? {};
}

/**
 * Answers a request that no route took: 404, or 405 with `Allow` where the path has other methods.
 * Errors have the format that most of the app's endpoints use. Add it after the routes.
 * @example
 * app.use(notFound(app));
 */
export function notFound(app: object, options: Pick<FaultOptions, "errorFormat"> = {}): Endpoint {
  if (typeof app !== "function")
    throw new TypeError("notFound() takes the app: app.use(notFound(app)).");
  assertFaultOptions(options);
  let settings: FaultOptions | undefined;
  return (incoming: IncomingMessage, res: ServerResponse, next) => {
    const req = incoming as Request;
    const isTop = req.app === app && !("parent" in app);
    const allowed = new Set(methodsAt(app, isTop ? req.baseUrl + req.path : req.path, [app]));
    if (allowed.has("GET")) allowed.add("HEAD");
    // `app.options("*", cors())` matches every path, so OPTIONS alone does not show that a path
    // exists.
    const exists = [...allowed].some((method) => method !== "OPTIONS");
    if (res.headersSent || (exists && req.method === "OPTIONS")) {
      next?.();
      return;
    }
    const error =
      exists && !allowed.has(req.method)
        ? new HttpError(405, "Method Not Allowed", undefined, {
            Allow: [...allowed].sort().join(", "),
          })
        : new HttpError(404, "Not Found");
    settings ??= { ...usualOptions(app), ...options };
    const context = { req, res: res as Response, carried: [], secretQueryKeys: [] };
    if (!answerMapped(error, settings, context)) answerCrash(error, settings, context);
  };
}
