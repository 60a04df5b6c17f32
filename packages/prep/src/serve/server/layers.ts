/** The parts of Express's router that are read here. They are the same in 4 and 5 except where noted. */
export interface Layer {
  readonly handle: unknown;
  readonly match?: unknown;
  readonly name?: string;
  readonly method?: string;
  readonly route?: { readonly path: unknown; readonly stack: readonly Layer[] };
  /** Express 5, since router 2.3. */
  readonly rawPath?: unknown;
  readonly matchers?: unknown;
  /** Express 5: mounted at the root. */
  readonly slash?: boolean;
  /** Express 4. */
  readonly regexp?: RegExp;
  readonly keys?: readonly { readonly name: string | number }[];
}

interface RouterLike {
  readonly stack?: Layer[];
  readonly lazyrouter?: unknown;
  readonly _router?: { readonly stack: Layer[] };
  readonly router?: { readonly stack: Layer[] };
}

/** The router or app itself, where instrumentation has put a wrapper in its place. */
export function unwrapped(handle: unknown): unknown {
  if (typeof handle !== "function") return handle;
  // OpenTelemetry's wrapper keeps the wrapped function in `__original`. Other wrappers copy the
  // app's properties, so `request.app` leads back to the app.
  const { __original: original, request } = handle as {
    __original?: unknown;
    request?: { app?: unknown };
  };
  // When OpenTelemetry does not wrap a function, `__original` points to the function itself.
  return original && original !== handle ? unwrapped(original) : (request?.app ?? handle);
}

/** A router itself, or an app's. */
export function routerOf(candidate: unknown): { readonly stack: Layer[] } | undefined {
  if (typeof candidate !== "function") return undefined;
  const router = candidate as RouterLike;
  if (Array.isArray(router.stack)) return router as { stack: Layer[] };
  // On Express 4, reading `app.router` throws, and `_router` exists only once something is added.
  return router.lazyrouter ? router._router : router.router;
}

/** The layers of an app or a router. Undefined for anything else. */
export function layersOf(candidate: unknown): Layer[] | undefined {
  const isEmptyApp = typeof candidate === "function" && "lazyrouter" in candidate;
  return routerOf(candidate)?.stack ?? (isEmptyApp ? [] : undefined);
}

/**
 * The app that `app.use(path, subApp)` mounted. Express keeps it only in a closure, but the first
 * thing that the closure does with a request is to give it the sub-app's prototype. So it is called
 * with a fake request that records that prototype and then clears its own URL, which makes the
 * router stop before any of the user's middleware.
 */
export function mountedApp(layer: Layer): unknown {
  if (layer.name !== "mounted_app") return undefined;
  let found: unknown;
  const fakeRequest: Record<string, unknown> = {
    url: "/",
    method: "GET",
    headers: {},
    query: {},
    app: { request: {}, response: {} },
  };
  const req = new Proxy(fakeRequest, {
    setPrototypeOf(target, prototype: { app?: unknown }) {
      found ??= prototype.app;
      target.url = undefined;
      return true;
    },
  });
  const res = new Proxy({ setHeader: () => undefined }, { setPrototypeOf: () => true });
  (unwrapped(layer.handle) as (req: unknown, res: unknown, next: () => void) => void)(
    req,
    res,
    () => undefined,
  );
  return found;
}

/** The router or the app that a layer mounts. Undefined for a route and for other middleware. */
export function mountedBy(layer: Layer): unknown {
  const handle = unwrapped(layer.handle);
  return layersOf(handle) ? handle : mountedApp(layer);
}

/** What a layer makes of a path: the names of its parameters, and what is left. Undefined where it does not match. */
export function matchLayer(
  layer: Layer,
  path: string,
): { names: string[]; rest: string } | undefined {
  // Express 4 leaves the match on the layer, and Express 5 returns it.
  type Match = { path?: string; params?: object };
  const matcher = layer as Match & { match(path: string): boolean | Match };
  try {
    const result = matcher.match(path);
    if (!result) return undefined;
    const match = result === true ? matcher : result;
    const rest = path.slice(match.path?.length);
    return {
      names: Object.keys(match.params ?? {}),
      rest: rest.startsWith("/") ? rest : `/${rest}`,
    };
  } catch {
    // A parameter that cannot be decoded matches nothing.
    return undefined;
  }
}
