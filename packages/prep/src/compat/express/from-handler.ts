import { readBrand, setBrand } from "@prepkit/types/internal";
import type { Request, Response } from "express";
import type { EndpointPlan } from "../../serve/endpoint/plan";
import type { Settings } from "../../serve/endpoint/settings";
import { OVERRIDES, type StageOverrides } from "../../serve/pipeline/stage";
import { chainOf, runChain, type Handlers } from "./chain";
import { CHAIN, wrappedHandler } from "./handler-stage";
import { wrappedInput } from "./input";
import { observedChecks, observedInput, observedRules } from "./observe/stages";

/** What `fromHandler` gives. It suits any route, since the compiler cannot see what it sends. */
export type WrappedHandler = (req: unknown, res: unknown, next: unknown) => never;

const ENFORCING: StageOverrides = {
  input: wrappedInput,
  handler: wrappedHandler,
  "late writes": null,
};

const OBSERVING: StageOverrides = {
  ...ENFORCING,
  input: observedInput,
  "early input": null,
  "late input": null,
  "access rules": observedRules,
  "late checks": observedChecks,
};

/**
 * Runs an unchanged Express handler, or several in a row, as an endpoint's handler. It answers through
 * `res` when and how it likes. JSON that it sends is checked and stripped by `returns`.
 * @example
 * router.patch("/:userId", prepare({ hasAccess, receives, returns }, fromHandler(controller.update)));
 */
export function fromHandler(...handlers: Handlers[]): WrappedHandler {
  const chain = chainOf(handlers, "fromHandler");
  if (chain.some((one) => readBrand(one, OVERRIDES)))
    throw new TypeError("The argument of fromHandler() is wrapped already.");
  const handler = (req: Request, res: Response, next: unknown): void => {
    if (typeof next !== "function")
      throw new TypeError(
        "Give the result of fromHandler() to prepare() itself, with no function around it, and from the same release.",
      );
    runChain(chain, req, res, next as () => void);
  };
  setBrand(handler, OVERRIDES, ({ observe }: Settings) => (observe ? OBSERVING : ENFORCING));
  return setBrand(handler, CHAIN, chain) as WrappedHandler;
}

/** Whether `observe` applies to the route. */
export const isObserved = ({ options, handler }: EndpointPlan): boolean =>
  Boolean(options.observe) && readBrand(handler, CHAIN) !== undefined;
