// A handler that is written for Express, and given to prepare() without fromHandler(). It cannot be
// refused at set-up: the same source may be a correct handler that returns its answer.
import { readBrand } from "@prepkit/types/internal";
import type { EndpointPlan } from "../../serve/endpoint/plan";
import { routeContextOf } from "../../serve/pipeline/route-context";
import { OVERRIDES } from "../../serve/pipeline/stage";

type Handler = EndpointPlan["handler"];

export const WRAP_IT =
  "A handler that is written for Express needs a wrapper: prepare(options, fromHandler(handler)).";

/** The source of each parameter. A pattern such as `{ params, body }` is left out, which keeps its commas out. */
function parametersOf(source: string): string[] {
  let list = /^[^(=]*\(([^)]*)\)/.exec(source)?.[1] ?? "";
  for (let before; before !== list;) [before, list] = [list, list.replace(/\{[^{}]*}/g, "")];
  return list.split(",").map((one) => one.trim());
}

/** False only where the source shows that the handler never touches its second argument. */
export function mayUseResponse(handler: Handler): boolean {
  const source = Function.prototype.toString.call(handler);
  const parameters = parametersOf(source);
  if (/\b(?:arguments|res)\b|\[native code]/.test(source) || parameters.join().includes("..."))
    return true;
  const [, name] = parameters;
  if (name === undefined) return handler.length > 1;
  return !/^\w+$/.test(name) || source.split(new RegExp(`\\b${name}\\b`)).length > 2;
}

/**
 * The third argument is the access rule's result. If the handler calls it, as `next`, in a callback,
 * that ends the process. So such a handler gets a function that reports the mistake.
 */
export function withNextReported(handler: Handler): Handler {
  const source = handler.length === 3 ? Function.prototype.toString.call(handler) : "";
  const [, , name = ""] = parametersOf(source);
  // The result of a rule is never a function, so no correct handler calls it.
  // Other names do not count: in minified code, an inner function may have the same.
  const use = `\\b${name}\\s*[()]`;
  const callsNext =
    /^_?(?:next|nxt)$/.test(name) && new RegExp(use).test(source.replace(")", " ,"));
  if (!callsNext || readBrand(handler, OVERRIDES)) return handler;
  return async (req, res) => {
    let [mistake, hasReturned]: [Error | undefined, boolean] = [undefined, false];
    const result = await handler(req, res, (cause?: unknown) => {
      mistake = new TypeError(`The handler called next(). ${WRAP_IT}`, { cause });
      if (hasReturned) routeContextOf(req)?.log(mistake);
    });
    hasReturned = true;
    if (mistake as Error | undefined) throw mistake as unknown;
    return result;
  };
}
