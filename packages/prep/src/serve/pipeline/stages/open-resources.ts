import { setKey } from "@prepkit/types/internal";
import { valueOfResource } from "../resources";
import type { Stage } from "../stage";

/** Opens the resources that no rule has called, one after another, and gives the handler `req.ctx`. */
export const openResources: Stage = {
  name: "open resources",
  isNeeded: ({ resources }) => resources.all.length > 0,
  async run({ plan, req }, { context }) {
    const target = req as { ctx?: object };
    // Earlier middleware may have a `ctx` of its own.
    const ctx: Record<string, unknown> = { ...target.ctx };
    for (const resource of plan.resources.all) {
      const value = await valueOfResource(context, resource);
      for (const [name, own] of plan.resources.named)
        if (own === resource) setKey(ctx, name, value);
    }
    target.ctx = ctx;
    return undefined;
  },
};
