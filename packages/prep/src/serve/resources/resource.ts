import { setBrand } from "@prepkit/types/internal";
import { assertChecks, checkedElsewhere } from "../option-rules";
import type { Returnable } from "../outcomes/declarations";
import { readReturns } from "../outcomes/returns";
import { routeContextOf } from "../pipeline/route-context";
import { valueOfResource } from "../pipeline/resources";
import { planOfResource, RESOURCE, type Open, type ResourcePlan } from "./plan";
import type {
  AnyRequest,
  AnyResource,
  ErrorsDeclared,
  Hold,
  NeedsOf,
  Resource,
  ValueOf,
} from "./types";

export interface ResourceOptions<Used extends AnyResource, Entry extends Returnable> {
  /** The resources that its function calls. */
  use?: readonly Used[];
  /** The errors that it can return. They join those of each route that uses it. */
  returns?: readonly Entry[];
}

/** The public form of a plan. */
export function resourceFor(plan: ResourcePlan): unknown {
  const open = (req: object): Promise<unknown> => {
    const context = routeContextOf(Object(req) as object);
    if (!context?.plan.resources.all.includes(plan))
      throw new TypeError(
        context
          ? "A resource was called that the route does not list. Add it to use."
          : "A resource takes the request of a prepared route.",
      );
    return valueOfResource(context, plan);
  };
  return setBrand(open, RESOURCE, plan);
}

/**
 * Declares a value that a request opens at most once: when a rule first calls it, or else just before the
 * handler, which finds it in `req.ctx`. The function returns the value or an `HttpError`. To keep something
 * open until the answer is encoded, it passes the value to `hold`.
 * @example
 * const order = resource(
 *   { returns: [httpErrorSchema(404, "No such order")] },
 *   async (req: { params: { orderId: number } }) => (await find(req.params.orderId)) ?? new HttpError(404, "No such order"),
 * );
 */
export function resource<
  Result,
  Req = AnyRequest,
  Auth = unknown,
  Used extends AnyResource = never,
  Entry extends Returnable = never,
>(
  options: ResourceOptions<Used, Entry> & NoInfer<ErrorsDeclared<Result, Entry>>,
  open: (req: Req, auth: Auth, hold: Hold) => Result,
): Resource<ValueOf<Result>, NoInfer<Req & NeedsOf<Used>[0]>, NoInfer<Auth & NeedsOf<Used>[1]>>;
export function resource(
  options: ResourceOptions<AnyResource, Returnable>,
  open: unknown,
): unknown {
  assertChecks(
    options,
    { use: ["a list of resources", Array.isArray], returns: checkedElsewhere },
    "resource() option",
  );
  if (typeof open !== "function")
    throw new TypeError("resource() takes its options, and then its function.");
  const { use = [], returns = [] } = options;
  return resourceFor({
    open: open as Open,
    use: use.map((one, index) => planOfResource(one, `Entry ${String(index + 1)} of use`)),
    returns: readReturns(returns, "handler").map((one) => ({ ...one, isOfResource: true })),
  });
}
