import { isDeepStrictEqual } from "node:util";
import { isThenable, type Eventually } from "../access/eventually";
import type { Decision } from "../access/rule";
import { forbidden } from "../outcomes/built-in";
import type { RequestState } from "./request-state";
import type { StageResult } from "./stage";

/** With two credentials, a resource or a limit may have taken the first caller, and the rules the second. */
const hasChangedCaller = ({ auth, logIn, earlyCaller }: RequestState): boolean =>
  auth === logIn?.caller && !isDeepStrictEqual(auth, earlyCaller);

/** Acts on a rule's decision: keeps what a grant gives, returns a refusal, and throws a crash. */
export function applyDecision(
  state: RequestState,
  decision: Eventually<Decision>,
): Eventually<StageResult> {
  if (isThenable(decision)) return decision.then((settled) => applyDecision(state, settled));
  if (decision.kind === "crashed") throw decision.error;
  if (decision.kind === "refused") return decision.outcome ?? forbidden.create();
  state.auth = decision.value;
  return state.earlyCaller !== undefined && hasChangedCaller(state)
    ? forbidden.create()
    : undefined;
}
