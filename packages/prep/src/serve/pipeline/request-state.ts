import type { Request, Response } from "express";
import type { EndpointPlan } from "../endpoint/plan";
import { Input } from "../request/input";
import type { ResourcePlan } from "../resources/plan";
import type { EncodedAnswer } from "../response/encode-result";

const NO_PERMISSIONS: ReadonlySet<string> = new Set();

/** Commits or rolls back, and resolves once that is done. */
export type CloseResource = (isSuccess: boolean) => Promise<unknown>;

/** What the stages know of one request. Each reads what earlier ones have left here. */
export class RequestState {
  plan: EndpointPlan;
  readonly req: Request;
  readonly res: Response;
  /** Express's `next`, until it has been called. */
  next: ((error?: unknown) => void) | undefined;

  input: Input = new Input();
  /**
   * The result of the log-in and the access rules. Until they have run it is `res`, which a
   * top-level rule gets as its second argument.
   */
  auth: unknown;
  permissions: ReadonlySet<string> = NO_PERMISSIONS;
  /** What is to be answered: the handler's value, or the outcome that ended the request early. */
  result: unknown;
  answer: EncodedAnswer | undefined;
  /** The first unexpected error, meaning one that results in a 500. */
  fault: { readonly error: unknown } | undefined;
  /** The functions that close the open resources, in the order in which those were opened. */
  resources: CloseResource[] | undefined;
  /** The value of each resource that has been called. */
  declare opened?: Map<ResourcePlan, Promise<unknown>>;
  declare hasClosedResources?: true;
  /** What the log-in gave, and when that stops holding, in milliseconds. Noted only where the plan `tracksCaller`. */
  declare logIn?: { readonly caller: unknown; readonly expiresAt: number | undefined };
  /** The first caller that a resource or a limit was given before the access rules had granted. */
  declare earlyCaller?: unknown;
  /** The request for users' functions other than the handler, where `req` itself does not have the checked values. */
  declare view?: Request;
  /** Called just before the answer is written. */
  onSend: (() => void) | undefined;
  /** Called after the last stage. */
  onEnd: (() => void) | undefined;

  /** The index of the next stage. */
  position = 0;
  /** The position at which the request first skipped ahead. */
  skippedFrom: number | undefined;

  constructor(plan: EndpointPlan, req: Request, res: Response, next: RequestState["next"]) {
    this.plan = plan;
    this.req = req;
    this.res = res;
    this.next = next;
    this.auth = res;
  }

  /** Whether a stage after that of this name has started, with nothing before it skipped. */
  hasPassed(stage: string): boolean {
    const index = this.plan.pipeline.stages.findIndex(({ name }) => name === stage);
    return index + 1 < (this.skippedFrom ?? this.position);
  }

  /** Whether the stage of that name has started, with nothing before it skipped. */
  hasReached(stage: string): boolean {
    const started = this.plan.pipeline.stages.slice(0, this.skippedFrom ?? this.position);
    return started.some(({ name }) => name === stage);
  }
}
