import { readBrand } from "@prepkit/types/internal";
import type { Declared } from "../outcomes/declarations";
import { OVERRIDES } from "../pipeline/stage";
import type { RouteResources } from "../resources/plan";
import type { GivenOptions } from "./defaults";

/** Throws for a route whose answer could be sent before its transaction commits, or could not be stored with it. */
export function assertAtomic(
  options: GivenOptions,
  handler: unknown,
  { all }: RouteResources,
  declared: readonly Declared[],
): void {
  const pools = all.flatMap(({ pool }) => pool ?? []);
  if (pools.length === 0) return;
  if (new Set(pools).size < pools.length)
    throw new TypeError(
      "The route has two transactions on one database, which would commit apart and wait for each other. Give use, idempotent() and each resource the same one.",
    );
  if (readBrand(handler, OVERRIDES) !== undefined || declared.some(({ kind }) => kind === "manual"))
    throw new TypeError(
      "A route with a transaction must return its answer, so that the commit comes first. It cannot have fromHandler() or httpDontRespondSchema().",
    );
  if (options.idempotency && declared.some(({ kind }) => kind === "file" || kind === "events"))
    throw new TypeError(
      "idempotency cannot store a file or a stream. Give this route idempotency: false.",
    );
}
