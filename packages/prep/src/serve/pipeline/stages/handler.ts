import { fromAppartsOutcome } from "../../../compat/apparts/outcomes";
import { isThenable } from "../../access/eventually";
import { JSON_TYPE } from "../../response/send";
import type { RequestState } from "../request-state";
import type { Stage } from "../stage";

function keep(state: RequestState, result: unknown): undefined {
  state.result = fromAppartsOutcome(result);
}

/** Calls the user's handler, and keeps what it gives. */
export const handler: Stage = {
  name: "handler",
  run(state) {
    const { plan, req, res, auth } = state;
    // Set beforehand, so that a handler can replace it, and so that it is already set if the
    // handler writes the response itself.
    res.setHeader("Content-Type", JSON_TYPE);
    const result = plan.handler(req, res, auth);
    if (isThenable(result)) return Promise.resolve(result).then(keep.bind(undefined, state));
    keep(state, result);
    return undefined;
  },
};
