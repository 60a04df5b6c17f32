import type { Response } from "express";

/** A method of the response, in the general terms in which it is wrapped. */
type Method = (...given: unknown[]) => unknown;

/**
 * Replaces a method of one response. `wrap` gets the one that it replaces, bound to the response.
 *
 * Do not assign a function literal to a property of a request's objects instead. V8 allocates such a
 * function in the old generation, from where it keeps the whole request alive until a full collection.
 */
export function wrapMethod(res: Response, name: string, wrap: (original: Method) => Method): void {
  const methods = res as unknown as Record<string, Method>;
  const original = methods[name];
  // A test's mock of a response may lack it.
  if (original) methods[name] = wrap(original.bind(res));
}
