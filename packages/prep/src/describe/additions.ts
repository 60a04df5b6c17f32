// Express has no event for a new route, and its routers know nothing of each other. To detect
// routes on a router that is not mounted yet, the methods that add them are wrapped while a
// listener is registered.
import { routerOf, type Layer } from "../serve/server/layers";

type Method = (this: { stack: Layer[] }, ...given: unknown[]) => unknown;

function ownerOf(object: object, name: string): object {
  return Object.hasOwn(object, name)
    ? object
    : ownerOf(Object.getPrototypeOf(object) as object, name);
}

/** The methods that add a layer, in the copy of Express that made the app: a router's `use`, and a route's verbs. */
function addersOf(app: object): (readonly [prototype: object, name: string])[] {
  // On Express 4, making the app's own router this early would freeze its routing settings, so a
  // copy of the app makes one.
  const copy = Object.create(app) as { lazyrouter?: () => void; _router?: object };
  copy.lazyrouter?.();
  const router = (copy._router ?? routerOf(app)) as { route: Method };
  const route = Object.getPrototypeOf(router.route.call({ stack: [] }, "/")) as object;
  const verbs = Object.keys(route).filter((name) => name !== "dispatch" && !name.startsWith("_"));
  return [[ownerOf(router, "use"), "use"], ...verbs.map((verb) => [route, verb] as const)];
}

/** Calls `listener` with each layer that is added to any router or route, until the returned function is called. */
export function watchAdditions(app: object, listener: (layer: Layer) => void): () => void {
  let isWatching = true;
  const undos = addersOf(app).map(([prototype, name]) => {
    const original = Reflect.get(prototype, name) as Method;
    const wrapper: Method = function (...given) {
      const before = this.stack.length;
      const result = original.apply(this, given);
      if (isWatching) this.stack.slice(before).forEach(listener);
      return result;
    };
    Reflect.set(prototype, name, wrapper);
    // If other code has wrapped the method since, our wrapper stays in place but no longer reports.
    return () => Reflect.get(prototype, name) === wrapper && Reflect.set(prototype, name, original);
  });
  return () => {
    isWatching = false;
    for (const undo of undos) undo();
  };
}
