/* eslint-disable @typescript-eslint/unbound-method -- `after` calls a stage with its `this`, which saves a closure for each */
import type { SecurityScheme } from "@prepkit/types";
import type { Request, Response } from "express";
import { challengesOf } from "../access/challenges";
import { isThenable } from "../access/eventually";
import { credentialReader, queryKeysOf } from "../access/places";
import { CONTEXT, type Decision, type RuleContext } from "../access/rule";
import type { BodyListener } from "../request/body";
import { enforcePermissions, runAsyncChecks } from "../request/deferred";
import { Input } from "../request/input";
import { steadyShapes } from "../request/shapes";
import { fromAppartsOutcome } from "../../compat/apparts/outcomes";
import { forbidden } from "../outcomes/built-in";
import { whenOver } from "../response/ending";
import { answerCrash, answerMapped, describeFault, handOn } from "../faults/fault";
import type { Challenges } from "../response/headers";
import { logFault, logFinished, type LogContext } from "../faults/log";
import { isOutcome, type AnyHttpCode, type Outcome } from "../outcomes/outcomes";
import { respond, type Responder } from "../response/respond";
import type { Carried } from "../faults/secrets";
import { JSON_TYPE } from "../response/send";
import { lackingIn } from "./path-parameters";
import type { EndpointPlan } from "./plan";
import { warnOfFalsyGrant } from "./warnings";

type Next = (error: unknown) => void;

const SECRET: Carried["node"] = { type: "string", semantic: "password" };
const NO_PERMISSIONS: ReadonlySet<string> = new Set();

/**
 * One request on its way through the pipeline: token, input, access, handler, response.
 * Each stage calls the next directly, and waits only where it is handed a promise.
 */
export class Exchange implements BodyListener, LogContext, Responder, RuleContext {
  plan: EndpointPlan;
  readonly req: Request;
  readonly res: Response;
  permissions: ReadonlySet<string> = NO_PERMISSIONS;
  /** For `checkApi`: how far the request got, and its first fault. */
  hasReachedHandler = false;
  fault: { readonly error: unknown } | undefined;
  private next: Next | undefined;
  private readonly input = new Input();
  private auth: unknown;
  private keys: EndpointPlan["keys"];
  private refusals: Outcome[] | undefined;
  private onSettled: (() => void) | undefined;

  constructor(plan: EndpointPlan, req: Request, res: Response, next: Next | undefined) {
    this.plan = plan;
    this.req = req;
    this.res = res;
    this.next = next;
    this.auth = res;
    this.keys = plan.keys;
  }

  start(): void {
    const { rule, options, sharedParams } = this.plan;
    try {
      steadyShapes(this.req, this.res);
      (this.req as { [CONTEXT]?: Exchange })[CONTEXT] = this;
      if (options.logResponse)
        whenOver(
          this.res,
          logFinished.bind(undefined, options.logResponse, performance.now(), this),
        );
      if (sharedParams.length > 0) this.plan = this.plan.without(lackingIn(this.req, sharedParams));
      if (rule.stages)
        this.after(rule.stages.authenticate(this.req, this.res, this), this.authenticated);
      else this.readBody();
    } catch (error) {
      this.fail(error);
    }
  }

  private authenticated(decision: Decision): void {
    if (this.admits(decision)) this.readBody();
  }

  private readBody(): void {
    if (!this.plan.readRaw) this.parseBody();
    else
      this.plan.readRaw(this.req, this.res, {
        received: (bytes) => {
          // What a handler gets is parsed from the very bytes that a rule has verified.
          this.req.body = bytes;
          this.parseBody();
        },
        fail: this.fail.bind(this),
      });
  }

  private parseBody(): void {
    if (this.plan.body) this.plan.body.read(this.req, this.res, this);
    else this.bodyRead(undefined);
  }

  bodyRead(body: unknown): void {
    const { plan, req, input } = this;
    const refusal = input.check(plan.inputs, req, body);
    if (refusal) {
      this.fail(refusal);
      return;
    }
    input.assignTo(req, plan.body !== undefined);
    this.after(
      (plan.rule.stages?.authorize ?? plan.rule.decide)(req, this.auth, this),
      this.authorized,
    );
  }

  private authorized(decision: Decision): void {
    if (!this.admits(decision)) return;
    if (this.plan.usesPermissions || this.input.deferred)
      this.after(this.finishInput(), this.callHandler);
    else this.callHandler();
  }

  /** The checks that depend on the caller, or cost enough that a stranger must not start them. */
  private async finishInput(): Promise<void> {
    const { plan, input } = this;
    if (plan.usesPermissions) {
      // The option's type was checked against the rule's result in prepare().
      const held = await plan.options.permissions?.(this.auth as never);
      if (!Array.isArray(held))
        throw new TypeError("The permissions option must give a list of names.");
      this.permissions = new Set(held);
      enforcePermissions(input, plan.inputs, this.permissions);
      input.assignTo(this.req, plan.body !== undefined);
    }
    await runAsyncChecks(input);
  }

  private callHandler(): void {
    const { res } = this;
    this.hasReachedHandler = true;
    // Set beforehand, so that a handler can replace it, and one that sends for itself finds it in place.
    res.setHeader("Content-Type", JSON_TYPE);
    this.after(this.plan.handler(this.req, res, this.auth), this.answer);
  }

  private answer(result: unknown): void {
    const pending = respond(this, fromAppartsOutcome(result));
    if (!pending) this.onSettled?.();
    pending?.then(this.onSettled, (error: unknown) => {
      this.fail(error);
    });
  }

  afterwards(task: () => Promise<void>): void {
    // A handler may outlive a client that hangs up, and a response may outlive its handler.
    const settled = new Promise<void>((resolve) => (this.onSettled = resolve));
    const closed = new Promise((resolve) => {
      whenOver(this.res, resolve);
    });
    Promise.all([settled, closed])
      .then(task)
      .catch((error: unknown) => {
        this.log(error);
      });
  }

  describeFault(error: unknown): object {
    try {
      const described = describeFault(error, this.plan.options, this);
      if ((described as { status?: number }).status === 500 && !isOutcome(error))
        this.fault ??= { error };
      return described;
    } catch (misfit) {
      const plain = { ...this.plan.options, mapError: undefined, errorFormat: undefined };
      return describeFault(misfit, plain, this);
    }
  }

  grantsFalsy(): boolean {
    const { strictAccess } = this.plan.options;
    if (strictAccess === undefined) warnOfFalsyGrant(this.plan, this);
    return strictAccess !== true;
  }

  noteRefusal(outcome: Outcome): void {
    (this.refusals ??= []).push(outcome);
  }

  noteKey(scheme: SecurityScheme): void {
    this.keys = [...this.keys, scheme];
  }

  get challenges(): Challenges {
    return { heard: this.refusals?.flatMap(challengesOf) ?? [], declared: this.plan.challenges };
  }

  private admits(decision: Decision): boolean {
    if (decision.kind === "granted") this.auth = decision.value;
    else
      this.fail(
        decision.kind === "crashed" ? decision.error : (decision.outcome ?? forbidden.create()),
      );
    return decision.kind === "granted";
  }

  private after<Value>(
    result: Value | PromiseLike<Value>,
    stage: (this: this, value: Value) => void,
  ): void {
    if (!isThenable(result)) {
      stage.call(this, result);
      return;
    }
    Promise.resolve(result).then(
      (value) => {
        try {
          stage.call(this, value);
        } catch (error) {
          this.fail(error);
        }
      },
      (error: unknown) => {
        this.fail(error);
      },
    );
  }

  /** Answers whatever was thrown. It never throws. */
  fail(thrown: unknown): void {
    try {
      if (!isOutcome(fromAppartsOutcome(thrown))) throw thrown;
      this.answer(thrown);
    } catch (error) {
      if (!answerMapped(error, this.plan.options, this, this)) this.crashed(error);
      this.onSettled?.();
    }
  }

  sendMapped(code: AnyHttpCode): void {
    respond(this, code)?.catch((error: unknown) => {
      this.crashed(error);
    });
  }

  private crashed(error: unknown): void {
    const { next, plan } = this;
    this.fault ??= { error };
    // It may be called only once.
    this.next = undefined;
    if (next && plan.options.faults === "next") handOn(error, this.res, next);
    else answerCrash(error, plan.options, this);
  }

  log(error: unknown): void {
    logFault(error, this.plan.options.logError, this);
  }

  get carried(): Carried[] {
    const { input, req } = this;
    const keys = this.keys.map((key) => ({ node: SECRET, value: credentialReader(key)(req) }));
    return this.plan.inputs
      .flatMap<Carried>(({ node, part }, index) => [
        // Where the input stage was not reached, the path's parameters are still known, and may be in the URL.
        { node, value: input.sent[index] ?? (part === "params" ? req.params : undefined) },
        { node, value: input[part] },
      ])
      .concat(keys);
  }

  get extend(): unknown {
    return (this.input.query as { extend?: unknown } | undefined)?.extend;
  }

  get secretQueryKeys(): readonly string[] {
    return [...queryKeysOf(this.keys), ...this.plan.secretQueryKeys];
  }
}

/** The request's way through an endpoint, if it has reached one. */
export const exchangeOf = (req: object): Exchange | undefined =>
  (req as { [CONTEXT]?: Exchange })[CONTEXT];
