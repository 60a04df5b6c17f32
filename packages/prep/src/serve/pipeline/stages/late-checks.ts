import { enforcePermissions, runAsyncChecks } from "../../request/late-checks";
import type { RequestState } from "../request-state";
import type { Stage } from "../stage";

/** Asks the `permissions` option what the caller holds. */
export async function loadPermissions(state: RequestState): Promise<void> {
  // The option's type was checked against the rule's result in prepare().
  const held = await state.plan.options.permissions?.(
    state.auth as never,
    (state.view ?? state.req) as never,
  );
  if (!Array.isArray(held))
    throw new TypeError("The permissions option must give a list of names.");
  state.permissions = new Set(held);
}

async function check(state: RequestState): Promise<undefined> {
  const { plan, input } = state;
  if (plan.usesPermissions) {
    await loadPermissions(state);
    enforcePermissions(input, plan.inputs, state.permissions);
    input.assignTo(state.req, plan.body !== undefined);
  }
  await runAsyncChecks(input);
}

/**
 * Enforces field permissions and runs `checkAsync`. These follow the access rules because they
 * depend on the caller, or cost too much to run for a refused request.
 */
export const lateChecks: Stage = {
  name: "late checks",
  isNeeded: ({ usesPermissions, inputs }) => usesPermissions || inputs.length > 0,
  run: (state) => (state.plan.usesPermissions || state.input.deferred ? check(state) : undefined),
};
