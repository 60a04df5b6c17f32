// A handler that is written for Express, and given to prepare() without fromHandler(). It cannot be
// refused at set-up: the same source may be a correct handler that returns its answer.
import { readBrand } from "@prepkit/types/internal";
import type { EndpointPlan } from "../../serve/endpoint/plan";
import { membersReadBy, mentions, parametersOf } from "../../serve/function-source";
import { routeContextOf } from "../../serve/pipeline/route-context";
import { OVERRIDES } from "../../serve/pipeline/stage";

type Handler = EndpointPlan["handler"];

export const WRAP_IT =
  "A handler that is written for Express needs a wrapper: prepare(options, fromHandler(handler)).";

/** False only where the source shows that the handler never touches the response. */
export const mayUseResponse = (handler: Handler): boolean =>
  membersReadBy(handler, 1)?.length !== 0 || mentions(handler, "res");

/**
 * The third argument is the access rule's result. If the handler calls it, as `next`, in a callback,
 * that ends the process. So such a handler gets a function that reports the mistake.
 */
export function withNextReported(handler: Handler): Handler {
  // Other names do not count: in minified code, an inner function may have the same.
  const callsNext =
    handler.length === 3 &&
    /^_?(?:next|nxt)$/.test(parametersOf(handler)?.[2] ?? "") &&
    !membersReadBy(handler, 2);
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
