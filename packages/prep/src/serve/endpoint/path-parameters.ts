// Which parameters the path of a request has. `req.params` does not tell: it lacks an optional one that was not sent,
// and those of a mount path unless the router has `mergeParams`.
import type { Request } from "express";
import { layersOf, matchLayer, mountedBy, type Layer } from "../server/layers";

/** A layer that mounts a router or an app, and whether that passes the parameters on. */
interface Mount {
  readonly layer: Layer;
  readonly mergesParams: boolean;
}

/** Each list of mounts that leads from a router to the route. */
function mountsTo(route: unknown, router: unknown, seen: readonly unknown[]): Mount[][] {
  return (layersOf(router) ?? []).flatMap((layer): Mount[][] => {
    if (layer.route) return layer.route === route ? [[]] : [];
    const inner = mountedBy(layer);
    if (!inner || seen.includes(inner)) return [];
    const mount = {
      layer,
      mergesParams: Boolean((inner as { mergeParams?: unknown }).mergeParams),
    };
    return mountsTo(route, inner, [...seen, inner]).map((below) => [mount, ...below]);
  });
}

/** The apps at which the request may have started. An app that a router mounts does not know its parent. */
export function rootsOf(req: Request): unknown[] {
  let app: unknown = req.app;
  for (let parent; (parent = (app as { parent?: unknown } | undefined)?.parent);) app = parent;
  const { server } = Object(req.socket) as { server?: NodeJS.EventEmitter };
  return [app, ...(server?.listeners("request") ?? [])];
}

/**
 * The parameters that these mounts withhold from the route. Undefined if their paths do not match
 * the base URL.
 */
function withheldBy(mounts: readonly Mount[], baseUrl: string): string[] | undefined {
  let [rest, names] = [baseUrl, [] as string[]];
  const withheld: string[] = [];
  for (const { layer, mergesParams } of mounts) {
    const match = matchLayer(layer, rest);
    if (!match) return undefined;
    [rest, names] = [match.rest, [...names, ...match.names]];
    if (!mergesParams) withheld.push(...names.splice(0));
  }
  return rest === "/" ? withheld : undefined;
}

const knownMounts = new WeakMap<object, Mount[][]>();

function withheldFrom(req: Request): string[] | undefined {
  if (!req.baseUrl) return [];
  const route = Object(req.route) as object;
  const among = (all: Mount[][] = []): string[][] =>
    all.map((mounts) => withheldBy(mounts, req.baseUrl)).filter((names) => names !== undefined);
  let found = among(knownMounts.get(route));
  if (found.length === 0) {
    knownMounts.set(
      route,
      rootsOf(req).flatMap((root) => mountsTo(route, root, [root])),
    );
    found = among(knownMounts.get(route));
  }
  return found.length > 0 ? found.flat() : undefined;
}

/** Whether every path of the request's route has the parameter, if only in an optional segment. */
function isInRoutePath(req: Request, name: string): boolean {
  const { path } = Object(req.route) as { path?: unknown };
  const namesIn = (text: string): unknown[] =>
    Array.from(text.matchAll(/[:*]"?([\p{ID_Continue}$]+)/gu), ([, found]) => found);
  return [path]
    .flat(Infinity)
    .every((one) => typeof one === "string" && namesIn(one).includes(name));
}

/**
 * Returns the names that are not parameters of the request's path. Throws if a mount path may have
 * one that Express does not pass on, since an access rule would wrongly conclude that the path
 * lacks it.
 */
export function lackingIn(req: Request, names: readonly string[]): string[] {
  return names.filter((name) => {
    if (req.params[name] !== undefined || isInRoutePath(req, name)) return false;
    const withheld = withheldFrom(req);
    if (withheld && !withheld.includes(name)) return true;
    throw new TypeError(
      withheld
        ? `The rule of createPrepare() reads the parameter "${name}" of a mount path. Make the router with mergeParams: true.`
        : `The rule of createPrepare() reads the parameter "${name}", and a function around the router hides whether its mount path has that. ` +
            "Mount the router itself, or give the route its own hasAccess.",
    );
  });
}
