import { isThenable } from "../../access/eventually";
import { encodeResult } from "../../response/encode-result";
import { isCustomOutcome } from "../custom-outcome";
import type { Stage } from "../stage";

/** Checks and strips the result by `returns`, and makes its bytes. Nothing is sent yet. */
export const encode: Stage = {
  name: "encode",
  run(state, { context }) {
    const { result } = state;
    // A crash has its answer already.
    const answer =
      state.answer ??
      (isCustomOutcome(result) ? result.encode(context) : encodeResult(context, result));
    if (isThenable(answer)) return answer.then((settled) => void (state.answer = settled));
    state.answer = answer;
    return undefined;
  },
};
