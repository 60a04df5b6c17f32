import { isRecord, readBrand } from "@prepkit/types/internal";
import type { Request } from "express";
import type { Declared } from "../outcomes/declarations";

export const RESOURCE: unique symbol = Symbol.for("prepkit.resource");

export type Open = (
  req: Request,
  auth: unknown,
  hold: (value: unknown) => Promise<void>,
) => unknown;

/** A resource as the pipeline sees it. */
export interface ResourcePlan {
  readonly open: Open;
  readonly use: readonly ResourcePlan[];
  readonly returns: readonly Declared[];
  /** For a transaction: its database. It must commit before any answer is sent. */
  readonly commitsTo?: unknown;
  /** For a transaction: the same object for all that take their connections from one pool. */
  readonly pool?: object;
}

export function planOfResource(given: unknown, what: string): ResourcePlan {
  const plan = readBrand(given, RESOURCE) as ResourcePlan | undefined;
  if (!plan) throw new TypeError(`${what} must be made by resource() or transaction().`);
  return plan;
}

/** The resources of a route. */
export interface RouteResources {
  /** Those of `req.ctx`. */
  readonly named: readonly (readonly [name: string, plan: ResourcePlan])[];
  /** These and all that they use, each after those that it uses. */
  readonly all: readonly ResourcePlan[];
}

/** `unnamed` are those that another option brings. */
export function planResources(
  use: unknown = {},
  unnamed: readonly ResourcePlan[] = [],
): RouteResources {
  if (!isRecord(use))
    throw new TypeError("use must be an object of resources, as in use: { trx }.");
  const named = Object.entries(use).map(
    ([name, one]) => [name, planOfResource(one, `use.${name}`)] as const,
  );
  const withUsed = (plan: ResourcePlan): ResourcePlan[] => [...plan.use.flatMap(withUsed), plan];
  return {
    named,
    all: [...new Set([...unnamed, ...named.map(([, plan]) => plan)].flatMap(withUsed))],
  };
}
