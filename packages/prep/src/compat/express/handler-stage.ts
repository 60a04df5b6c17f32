import { readBrand } from "@prepkit/types/internal";
import type { Request } from "express";
import { activityOf } from "../../serve/activity";
import { DontRespond } from "../../serve/outcomes/outcomes";
import { CustomOutcome } from "../../serve/pipeline/custom-outcome";
import type { RequestState } from "../../serve/pipeline/request-state";
import { PAUSED, type Runner, type Stage } from "../../serve/pipeline/stage";
import { whenOver } from "../../serve/response/ending";
import type { Layer } from "../../serve/server/layers";
import { planOfEndpoint } from "../../serve/endpoint/plan";
import { Capture, type CaptureListener, type SentJson } from "./capture";
import { isError, runChain, type Chain } from "./chain";
import { encodeSentJson, isChecked } from "./checked-json";
import { WrappedInput } from "./input";
import { saveHead } from "./response-head";

/** The key under which the result of `fromHandler` keeps the user's handlers. */
export const CHAIN: unique symbol = Symbol.for("prepkit.expressHandlers");

const UNTOUCHED = new DontRespond();

/** Whether `next()` leads to another handler of the same route. */
function hasLaterHandler({ route, method }: Request, options: unknown): boolean {
  const { stack = [] } = Object(route) as { stack?: Layer[] };
  const index = stack.findIndex(({ handle }) => planOfEndpoint(handle)?.options === options);
  const own = stack[index]?.method ?? method.toLowerCase();
  return index >= 0 && stack.slice(index + 1).some((layer) => (layer.method ?? own) === own);
}

function afterAll(running: readonly PromiseLike<unknown>[], task: () => void): void {
  // A handler that answers at once has not returned its promise yet.
  queueMicrotask(() => void Promise.allSettled(running).then(task));
}

/** One call of a wrapped handler. The pipeline waits until it answers or passes the request on. */
class HandlerCall implements CaptureListener {
  private readonly state: RequestState;
  private readonly runner: Runner;
  private readonly capture: Capture;
  /** What the handler passed to Express's error middleware, whose answer is then awaited. */
  private forwarded: { readonly error: unknown } | undefined;
  private restoreHead: (() => void) | undefined;
  private hasAnswered = false;

  constructor(state: RequestState, runner: Runner) {
    this.state = state;
    this.runner = runner;
    this.capture = new Capture(state.res, this);
  }

  start(): void {
    const { state } = this;
    const { req, res, plan, onEnd } = state;
    const running: PromiseLike<unknown>[] = [];
    // Something may wait for the request's end, such as the removal of its uploads.
    if (onEnd) state.onEnd = afterAll.bind(undefined, running, onEnd);
    if (onEnd ?? plan.holdsResources)
      whenOver(res, () => {
        this.answered();
      });
    state.onSend = this.release.bind(this);
    runChain(readBrand(plan.handler, CHAIN) as Chain, req, res, this.next.bind(this), (promise) => {
      running.push(promise);
      activityOf(req)?.waitFor(promise);
    });
  }

  private release(): void {
    this.capture.phase = "released";
    this.restoreHead?.();
  }

  wantsJson(): boolean {
    return isChecked(this.state.plan, this.state.res, this.forwarded !== undefined);
  }

  answered(json?: SentJson): void {
    if (this.hasAnswered) return;
    this.hasAnswered = true;
    const { state, forwarded } = this;
    const status = state.res.statusCode;
    if (status === 500 && forwarded) state.fault ??= forwarded;
    state.result = json
      ? new CustomOutcome((context) =>
          encodeSentJson(context, json, status, forwarded !== undefined),
        )
      : UNTOUCHED;
    this.runner.resume();
    // The answer waits for something, while the handler goes on as if it were sent.
    if (this.capture.phase === "holding") this.restoreHead = saveHead(state.res);
  }

  private next(signal?: unknown): void {
    const { state, capture } = this;
    const { req, res, plan, input, next } = state;
    if (capture.phase === "holding") {
      whenOver(res, () => {
        capture.phase = "released";
        this.next(signal);
      });
      return;
    }
    if (!next) {
      const error = signal ?? new TypeError("The handler called next(), and nothing follows it.");
      if (this.hasAnswered) this.runner.context.log(error);
      else this.runner.fail(error);
      this.hasAnswered = true;
      return;
    }
    if (isError(signal)) this.forwarded ??= { error: signal };
    else {
      const leavesRoute = Boolean(signal) || !hasLaterHandler(req, plan.options);
      if (leavesRoute && input instanceof WrappedInput) input.restore();
      this.answered();
    }
    next(signal);
  }
}

/** Calls a handler that is written for Express. */
export const wrappedHandler: Stage = {
  name: "handler",
  run(state, runner) {
    new HandlerCall(state, runner).start();
    return PAUSED;
  },
};
