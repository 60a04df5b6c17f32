import type { BodyListener } from "../../request/body";
import { whenOver } from "../../response/ending";
import type { RequestState } from "../request-state";
import { PAUSED, type Runner, type Stage, type StageResult } from "../stage";

function check({ plan, input, req }: RequestState, body: unknown): StageResult {
  const refusal = input.check(plan.inputs, req, body);
  if (!refusal) input.assignTo(req, plan.body !== undefined);
  return refusal;
}

/** Resumes the pipeline once the body is there. One object is cheaper for each request than three closures. */
class BodyWaiter implements BodyListener {
  private readonly state: RequestState;
  private readonly runner: Runner;

  constructor(state: RequestState, runner: Runner) {
    this.state = state;
    this.runner = runner;
  }

  read(): void {
    const { plan, req, res } = this.state;
    if (plan.body) plan.body.read(req, res, this);
    else this.bodyRead(undefined);
  }

  bodyRead(body: unknown): void {
    this.runner.resume(check(this.state, body));
  }

  fail(error: unknown): void {
    this.runner.fail(error);
  }

  afterwards(task: () => Promise<void>): void {
    // A handler may outlive a client that hangs up, and a response may outlive its handler.
    const ended = new Promise<void>((resolve) => (this.state.onEnd = resolve));
    const closed = new Promise((resolve) => {
      whenOver(this.state.res, resolve);
    });
    Promise.all([ended, closed])
      .then(task)
      .catch((error: unknown) => {
        this.runner.context.log(error);
      });
  }
}

/** Reads the body, checks every declared part of the request, and puts the checked values on `req`. */
export const input: Stage = {
  name: "input",
  run(state, runner) {
    const { plan, req, res } = state;
    if (!plan.body && !plan.readRaw) return check(state, undefined);
    const waiter = new BodyWaiter(state, runner);
    if (!plan.readRaw) waiter.read();
    else
      plan.readRaw(req, res, {
        received(bytes) {
          // What a handler gets is parsed from the very bytes that a rule has verified.
          req.body = bytes;
          waiter.read();
        },
        fail: waiter.fail.bind(waiter),
      });
    return PAUSED;
  },
};
