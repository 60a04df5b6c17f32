import type { Request, Response } from "express";
import type { EndpointPlan } from "../../endpoint/plan";
import type { BodyListener } from "../../request/body";
import { cutShort } from "../../request/bytes";
import { whenOver } from "../../response/ending";
import type { RequestState } from "../request-state";
import { PAUSED, type Runner, type Stage, type StageResult } from "../stage";

function check({ plan, input, req }: RequestState, body: unknown): StageResult {
  const refusal = input.check(plan.inputs, req, body, true);
  if (!refusal) input.assignTo(req, plan.body !== undefined);
  return refusal;
}

/** Runs a task once the response is over and the handler has ended. Either may outlive the other. */
export function afterRequest(state: RequestState, runner: Runner, task: () => Promise<void>): void {
  const ended = new Promise<void>((resolve) => (state.onEnd = resolve));
  const closed = new Promise((resolve) => {
    whenOver(state.res, resolve);
  });
  Promise.all([ended, closed])
    .then(task)
    .catch((error: unknown) => {
      runner.context.log(error);
    });
}

/** Resumes the pipeline once the body is there. One object is cheaper for each request than three closures. */
class BodyWaiter implements BodyListener {
  private readonly state: RequestState;
  private readonly runner: Runner;

  constructor(state: RequestState, runner: Runner) {
    this.state = state;
    this.runner = runner;
  }

  bodyRead(body: unknown): void {
    this.runner.resume(check(this.state, body));
  }

  fail(error: unknown): void {
    this.runner.fail(error);
  }

  afterwards(task: () => Promise<void>): void {
    afterRequest(this.state, this.runner, task);
  }
}

function read(
  { body, readRaw }: EndpointPlan,
  req: Request,
  res: Response,
  listener: BodyListener,
): void {
  if (!readRaw) {
    body?.read(req, res, listener);
    return;
  }
  readRaw(req, res, {
    received(bytes) {
      // What a handler gets is parsed from the very bytes that a rule has verified.
      req.body = bytes;
      if (body) body.read(req, res, listener);
      else listener.bodyRead(undefined);
    },
    fail: listener.fail.bind(listener),
  });
}

/** Reads the body as the route declares it: as bytes, as a value, or both. */
export function readBody(
  plan: EndpointPlan,
  req: Request,
  res: Response,
  listener: BodyListener,
): void {
  if (plan.resources.all.length === 0) {
    read(plan, req, res, listener);
    return;
  }
  // After a hang-up no body arrives. The pipeline must still go on, to close what a log-in has opened.
  let waiting: BodyListener | undefined = listener;
  const take = (): BodyListener | undefined => {
    const first = waiting;
    waiting = undefined;
    return first;
  };
  read(plan, req, res, {
    bodyRead(body) {
      try {
        take()?.bodyRead(body);
      } catch (error) {
        listener.fail(error);
      }
    },
    fail: (error) => take()?.fail(error),
    afterwards: listener.afterwards.bind(listener),
  });
  whenOver(res, () => take()?.fail(cutShort()));
}

/** Reads the body, checks every declared part of the request, and puts the checked values on `req`. */
export const input: Stage = {
  name: "input",
  run(state, runner) {
    const { plan, req, res } = state;
    if (!plan.body && !plan.readRaw) return check(state, undefined);
    readBody(plan, req, res, new BodyWaiter(state, runner));
    return PAUSED;
  },
};
