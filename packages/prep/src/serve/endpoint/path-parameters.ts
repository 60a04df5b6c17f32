import type { Request } from "express";
import { layersOf, mountedApp, unwrapped, type Layer } from "../server/layers";

/** The parameters of one full path to a route. */
interface Parameters {
  readonly visible: readonly string[];
  /** Those of a mount path that Express does not pass on to the route. */
  readonly hidden: readonly string[];
}

function namesIn({ keys = [], rawPath, route }: Layer): string[] {
  const paths = [rawPath ?? route?.path ?? []]
    .flat(Infinity)
    .filter((one) => typeof one === "string");
  return [
    // Express 4 has `keys` from the start. Router 2.2 has no `rawPath`, but sets `keys` when a request passes.
    ...keys.map((key) => String(typeof key === "object" ? key.name : key)),
    ...paths.flatMap((path) =>
      [...path.matchAll(/[:*]"?([\p{ID_Continue}$]+)/gu)].map(([, name = ""]) => name),
    ),
  ];
}

function pathsTo(
  route: unknown,
  router: unknown,
  above: Parameters,
  seen: unknown[],
): Parameters[] {
  return (layersOf(router) ?? []).flatMap((layer): Parameters[] => {
    if (layer.route && layer.route !== route) return [];
    const visible = [...above.visible, ...namesIn(layer)];
    if (layer.route) return [{ ...above, visible }];
    const inner = mountedApp(layer) ?? unwrapped(layer.handle);
    if (!layersOf(inner) || seen.includes(inner)) return [];
    const below = (inner as { mergeParams?: unknown }).mergeParams
      ? { ...above, visible }
      : { visible: [], hidden: [...above.hidden, ...visible] };
    return pathsTo(route, inner, below, [...seen, inner]);
  });
}

const known = new WeakMap<object, Parameters[]>();

function pathsOf(req: Request): Parameters[] {
  const route = req.route as object | undefined;
  if (!route) return [];
  let paths = known.get(route);
  if (!paths) {
    let app: unknown = req.app;
    for (let parent; (parent = (app as { parent?: unknown }).parent);) app = parent;
    known.set(route, (paths = pathsTo(route, app, { visible: [], hidden: [] }, [app])));
  }
  return paths;
}

/**
 * Those of the names that are no parameter of the request's route. It throws for one that the path has and Express
 * withholds, since an access rule would take that for a path without it.
 */
export function lackingIn(req: Request, names: readonly string[]): string[] {
  return names.filter((name) => {
    if (Object.hasOwn(req.params, name) && req.params[name] !== undefined) return false;
    const paths = pathsOf(req);
    if (paths.some(({ hidden }) => hidden.includes(name)))
      throw new TypeError(
        `The rule of createPrepare() reads the parameter "${name}" of a mount path. Make the router with mergeParams: true.`,
      );
    return paths.length === 0 || paths.some(({ visible }) => !visible.includes(name));
  });
}
