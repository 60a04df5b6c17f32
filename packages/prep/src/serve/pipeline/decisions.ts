import { isThenable, type Eventually } from "../access/eventually";
import type { Decision } from "../access/rule";
import { forbidden } from "../outcomes/built-in";
import type { RequestState } from "./request-state";
import type { StageResult } from "./stage";

/** Acts on a rule's decision: keeps what a grant gives, returns a refusal, and throws a crash. */
export function applyDecision(
  state: RequestState,
  decision: Eventually<Decision>,
): Eventually<StageResult> {
  if (isThenable(decision)) return decision.then((settled) => applyDecision(state, settled));
  if (decision.kind === "crashed") throw decision.error;
  if (decision.kind === "refused") return decision.outcome ?? forbidden.create();
  state.auth = decision.value;
  return undefined;
}
