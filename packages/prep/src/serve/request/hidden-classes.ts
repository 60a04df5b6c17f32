import type { Request, Response } from "express";

/** Set on the prototype of the requests that `createServer` makes. */
export const HAS_APP_PROTOTYPE: unique symbol = Symbol.for("prepkit.bornFast");

/**
 * Under `app.listen`, Express has swapped the prototypes of the request and the response. V8 then
 * gives each its own hidden class, anew with every key that is added, so every access misses its
 * cache. Deleting a key puts an object into dictionary mode, and such objects share one hidden
 * class. The key is put straight back.
 */
export function shareHiddenClasses(req: Request, res: Response): void {
  if ((req as { [HAS_APP_PROTOTYPE]?: true })[HAS_APP_PROTOTYPE]) return;
  Reflect.deleteProperty(req, "res");
  Reflect.deleteProperty(res, "req");
  req.res = res;
  res.req = req;
}

// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- it makes a subclass's fields land on the given object
class OnTarget {
  constructor(target: object) {
    return target;
  }
}

/** A class field is defined, not assigned, and V8 does that quicker than `Object.defineProperty`. */
class OwnQuery extends OnTarget {
  query: unknown = undefined;

  // eslint-disable-next-line @typescript-eslint/no-useless-constructor -- the implicit one is slower
  constructor(target: object) {
    super(target);
  }
}

/** Express 5 has `query` as a getter on the prototype, which assignment cannot replace. */
export function setQuery(req: Request, query: unknown): void {
  if (!Object.hasOwn(req, "query")) new OwnQuery(req).query = query;
  // Earlier middleware may have defined its own as a getter, or as read-only.
  else if (!Reflect.set(req, "query", query))
    Object.defineProperty(req, "query", { value: query, writable: true });
}
