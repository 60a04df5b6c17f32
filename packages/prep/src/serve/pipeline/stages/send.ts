import { andThen } from "../../access/eventually";
import { answerCrash, forwardToExpress } from "../../faults/fault";
import type { EncodedAnswer } from "../../response/encode-result";
import { sendEncodedError } from "../../response/errors";
import { addChallenges, setHeaders } from "../../response/headers";
import { JSON_TYPE, sendBody } from "../../response/send";
import type { RequestState } from "../request-state";
import type { RouteContext } from "../route-context";
import type { Stage } from "../stage";

function sendJson(
  context: RouteContext,
  { status, headers, body }: EncodedAnswer & { kind: "json" },
): void {
  const { req, res } = context;
  // Other middleware may have answered meanwhile. Its status is the one to log.
  if (!res.headersSent) res.statusCode = status;
  // Only an HttpCode has headers. It may come from a rule, before the handler stage has set the type.
  if (headers && !res.hasHeader("Content-Type")) res.setHeader("Content-Type", JSON_TYPE);
  setHeaders(res, headers);
  if (status === 401) addChallenges(res, context.challenges);
  sendBody(req, res, body);
}

function sendCrash(state: RequestState, context: RouteContext, error: unknown): void {
  const { next, plan, res } = state;
  state.next = undefined;
  if (next && plan.options.faults === "next") forwardToExpress(error, res, next);
  else answerCrash(error, plan.options, context);
}

/** Writes the encoded answer to the response. */
export const send: Stage = {
  name: "send",
  run(state, { context }) {
    // The encode stage always sets `state.answer`.
    const answer = state.answer as EncodedAnswer;
    state.onSend?.();
    switch (answer.kind) {
      case "json":
        sendJson(context, answer);
        return undefined;
      case "error":
        sendEncodedError(context, answer);
        return undefined;
      case "custom":
        return andThen(answer.send(), () => undefined);
      case "crash":
        sendCrash(state, context, answer.error);
        return undefined;
      case "manual":
        return undefined;
    }
  },
};
