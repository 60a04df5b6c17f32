import type { Request, Response } from "express";

/** Set on the prototype of the requests that `createServer` makes. */
export const BORN_FAST: symbol = Symbol.for("prepkit.bornFast");

/**
 * Under `app.listen`, Express has swapped the prototypes of the request and the response. V8 then gives
 * each its own hidden class, anew with every key that is added, so every access misses its cache. Deleting
 * a key turns an object into a hash table, and those share one class. The key is put straight back.
 */
export function steadyShapes(req: Request, res: Response): void {
  if (BORN_FAST in req) return;
  Reflect.deleteProperty(req, "res");
  Reflect.deleteProperty(res, "req");
  req.res = res;
  res.req = req;
}
