// Express tries a router's layers one after another. Here its own loop still runs, and still
// decides, but over a proxy for the stack that leaves out the layers which cannot match.
// Measured gain, with 400 routes: 76% on Node 20, 74% on Node 24.
import { mountedApp, routerOf, unwrapped, type Layer } from "./layers";
import { addFastPath } from "./plain-paths";
import { RouteIndex } from "./route-index";

type Handle = (this: unknown, req: unknown, res: unknown, done: unknown) => unknown;

/** Below this many layers, trying them all is as quick. */
const MIN_LAYERS = 12;

/**
 * A proxy for the router's stack during one request, which grows as Express reads it. Every second
 * entry is the cursor itself, acting as a layer. When Express calls its `match`, it gets the
 * current path, which middleware may have rewritten, and appends the next layer that may match that
 * path.
 */
class Cursor {
  [entry: number]: unknown;
  private readonly index: RouteIndex;
  private entries = 1;
  /** The index in the real stack of the first layer that has not been considered. */
  private position = 0;

  constructor(index: RouteIndex) {
    this.index = index;
    this[0] = this;
  }

  /**
   * Omits the trailing cursor entry once the real stack is exhausted. Express defers the router's
   * `done` callback when it is at the end of the stack, and that timing must not change.
   */
  get length(): number {
    return this.position < this.index.stack.length ? this.entries : this.entries - 1;
  }

  match(path: string): false {
    const { index } = this;
    this.position = index.next(path, this.position);
    if (this.position < index.stack.length) {
      this[this.entries++] = index.stack[this.position++];
      this[this.entries++] = this;
    }
    return false;
  }
}

type View = new (stack: unknown) => object;

/**
 * Returns a constructor for objects that inherit from the router and override only its stack. That
 * is quicker than `Object.create`.
 */
function viewOf(router: object): View {
  function View(this: { stack: unknown }, stack: unknown): void {
    this.stack = stack;
  }
  View.prototype = router;
  return View as unknown as View;
}

const recognised = new WeakMap<Handle, boolean>();

/** Whether a router reads its stack as those of Express 4 and 5 do: entry by entry, asking each to match the path. */
function readsLayerByLayer(handle: Handle, router: object): boolean {
  const asked: string[] = [];
  const stack = { length: 1, 0: { match: (path: string) => (asked.push(path), grow()) } };
  const grow = (): false => {
    Object.assign(stack, { length: 2, 1: { match: (path: string) => !asked.push(path) } });
    return false;
  };
  try {
    const req = { method: "GET", url: "/A%20?b", headers: {} };
    handle.call(new (viewOf(router))(stack), req, {}, () => asked.push("end"));
  } catch {
    return false;
  }
  return asked.join() === "/A%20,/A%20,end";
}

function isRecognised(handle: Handle, router: object): boolean {
  let isKnown = recognised.get(handle);
  if (isKnown === undefined) recognised.set(handle, (isKnown = readsLayerByLayer(handle, router)));
  return isKnown;
}

function speedUp(layer: Layer): void {
  try {
    addFastPath(layer);
    if (!layer.route) indexRouting(mountedApp(layer) ?? unwrapped(layer.handle));
  } catch {
    // The layer does not hold an Express router after all, so it keeps its own routing.
  }
}

/** Gives an app or a router, and all that is mounted on it now or later, an index of its routes. */
export function indexRouting(app: unknown): void {
  const router = routerOf(app) as ({ stack: Layer[] } & (() => void)) | undefined;
  // A router with its own `handle` property is already indexed, or other code has replaced its
  // routing.
  if (
    typeof router !== "function" ||
    Object.hasOwn(router, "handle") ||
    !Object.isExtensible(router)
  )
    return;
  const { handle: original } = router as { handle?: unknown };
  if (typeof original !== "function" || !isRecognised(original as Handle, router)) return;
  const base = Object.getPrototypeOf(router) as { handle: Handle };
  const View = viewOf(router);
  let index: RouteIndex | undefined;

  function currentIndex({ stack }: { stack: Layer[] }): RouteIndex {
    if (index?.stack === stack) index.verify();
    else index = new RouteIndex(stack, speedUp);
    return index;
  }

  const handle: Handle = function (req, res, done) {
    // Look up the inherited `handle` on every call, because instrumentation may wrap it at any
    // time.
    const inherited = base.handle;
    const own = this === router && Array.isArray(router.stack) ? currentIndex(router) : undefined;
    const usesIndex =
      own &&
      own.stack.length >= MIN_LAYERS &&
      (inherited === original || isRecognised(inherited, router));
    return inherited.call(usesIndex ? new View(new Cursor(own)) : this, req, res, done);
  };
  Object.defineProperty(router, "handle", { value: handle, writable: true, configurable: true });
  currentIndex(router);
}
