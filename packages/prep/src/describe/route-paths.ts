import type { Request } from "express";
import { rootsOf } from "../serve/endpoint/path-parameters";
import type { EndpointPlan } from "../serve/endpoint/plan";
import { layersOf } from "../serve/server/layers";
import { findRoutes } from "./find-routes";

const known = new WeakMap<object, [string, ...string[]]>();

/** The whole patterns under which a request's route is mounted. `req.baseUrl` would not do, since it has the request's own values. */
export function routePathsOf(req: Request, { options }: EndpointPlan): [string, ...string[]] {
  const route = req.route as { path: string | RegExp } | undefined;
  let paths = known.get(route ?? options);
  if (paths) return paths;
  const [first = String(route?.path ?? "(unknown path)"), ...others] = rootsOf(req)
    .filter(layersOf)
    .flatMap((root) => findRoutes(root).routes)
    .flatMap(
      (one) => (one.plan?.options === options && one.expressRoute === route && one.path) || [],
    );
  known.set(route ?? options, (paths = [first, ...others]));
  return paths;
}
