import type { Request, Response } from "express";
import { fromAppartsOutcome } from "../../compat/apparts/outcomes";
import { activityOf, type Activity } from "../activity";
import { isThenable } from "../access/eventually";
import { CONTEXT } from "../access/rule";
import { lackingIn } from "../endpoint/path-parameters";
import type { EndpointPlan } from "../endpoint/plan";
import { mapFault } from "../faults/fault";
import { logFinished } from "../faults/log";
import { isOutcome, type Outcome } from "../outcomes/outcomes";
import { shareHiddenClasses } from "../request/hidden-classes";
import type { EncodedAnswer } from "../response/encode-result";
import { whenOver } from "../response/ending";
import { RequestState } from "./request-state";
import { RouteContext } from "./route-context";
import { PAUSED, type Runner, type Stage, type StageResult } from "./stage";

/** Takes one request through its route's stages. No method throws. */
class PipelineRunner implements Runner {
  readonly context: RouteContext;
  private readonly state: RequestState;
  /** A thrown outcome and a mapped error are each tried only once, since encoding them may throw again. */
  private hasAnsweredThrow = false;
  /** The server's count, while it includes this request. */
  private waiting: Activity | undefined;
  private mappedFault: { readonly error: unknown } | undefined;

  constructor(state: RequestState) {
    this.state = state;
    this.context = new RouteContext(state);
  }

  start(): void {
    const { state, context } = this;
    const { req, res, plan } = state;
    try {
      shareHiddenClasses(req, res);
      (req as { [CONTEXT]?: RouteContext })[CONTEXT] = context;
      const { logResponse } = plan.options;
      if (logResponse)
        whenOver(res, logFinished.bind(undefined, logResponse, performance.now(), context));
      if (plan.sharedParams.length > 0)
        state.plan = plan.without(lackingIn(req, plan.sharedParams));
    } catch (error) {
      this.recover(error);
    }
    this.resume();
  }

  resume(given?: StageResult): void {
    const { state } = this;
    const { stages } = state.plan.pipeline;
    if (this.waiting) this.waiting.running--;
    this.waiting = undefined;
    if (given !== undefined) this.refuse(given);
    while (state.position < stages.length) {
      try {
        const result = (stages[state.position++] as Stage).run(state, this);
        if (result === undefined) continue;
        if (result === PAUSED) return;
        if (isThenable(result)) {
          this.waiting = activityOf(state.req);
          if (this.waiting) this.waiting.running++;
          result.then(this.resume.bind(this), this.fail.bind(this));
          return;
        }
        this.refuse(result);
      } catch (error) {
        this.recover(error);
      }
    }
    state.onEnd?.();
  }

  fail(error: unknown): void {
    this.recover(error);
    this.resume();
  }

  private refuse(outcome: Outcome): void {
    // A stage after `encode` runs again for the new answer, and might refuse for ever. `recover` puts an end to that.
    if (this.state.answer) this.recover(outcome);
    else this.skipToEncode(outcome);
  }

  private skipToEncode(result: unknown, answer?: EncodedAnswer): void {
    const { state } = this;
    state.result = result;
    state.answer = answer;
    state.skippedFrom ??= state.position;
    state.position = state.plan.pipeline.encodeIndex;
  }

  /** Chooses the answer to a throw: the thrown outcome itself, what `mapError` makes of it, or else a 500. */
  private recover(thrown: unknown): void {
    const { state, context, mappedFault } = this;
    if (state.answer?.kind === "crash") {
      // There is no worse answer, so the remaining stages go on with this one.
      context.log(thrown);
      return;
    }
    if (mappedFault) {
      context.log(thrown);
      this.crash(mappedFault.error);
      return;
    }
    let error = thrown;
    try {
      const outcome = fromAppartsOutcome(thrown);
      if (isOutcome(outcome) && !this.hasAnsweredThrow) {
        this.hasAnsweredThrow = true;
        this.skipToEncode(outcome);
        return;
      }
    } catch (invalid) {
      error = invalid;
    }
    const mapped = state.res.headersSent ? undefined : mapFault(error, state.plan.options, context);
    if (mapped) {
      this.mappedFault = { error };
      this.skipToEncode(mapped);
    } else this.crash(error);
  }

  private crash(error: unknown): void {
    this.state.fault ??= { error };
    this.skipToEncode(undefined, { kind: "crash", status: 500, error });
  }
}

/** Answers a request to an endpoint. */
export function runPipeline(
  plan: EndpointPlan,
  req: Request,
  res: Response,
  next: RequestState["next"],
): void {
  new PipelineRunner(new RequestState(plan, req, res, next)).start();
}
