import type { SecurityScheme } from "@prepkit/types";
import type { Request, Response } from "express";
import { challengesOf } from "../access/challenges";
import { credentialReader, queryKeysOf } from "../access/places";
import { CONTEXT, type RuleContext } from "../access/rule";
import type { EndpointPlan } from "../endpoint/plan";
import { warnOfFalsyGrant } from "../endpoint/warnings";
import { describeFault } from "../faults/fault";
import { logFault, type LogContext } from "../faults/log";
import type { Carried } from "../faults/secrets";
import { isOutcome, type Outcome } from "../outcomes/outcomes";
import type { EncodeContext } from "../response/encode-result";
import type { Challenges } from "../response/headers";
import type { RequestState } from "./request-state";

const SECRET: Carried["node"] = { type: "string", semantic: "password" };

/**
 * Adapts a request's state for the code that the stages call: access rules, the encoder and the
 * log. Each of those declares its own interface, so that none depends on the pipeline.
 */
export class RouteContext implements RuleContext, EncodeContext, LogContext {
  readonly state: RequestState;
  readonly req: Request;
  readonly res: Response;
  private refusals: Outcome[] | undefined;
  /** Where the rules have read an API key. */
  private keys: EndpointPlan["keys"];

  constructor(state: RequestState) {
    this.state = state;
    this.req = state.req;
    this.res = state.res;
    this.keys = state.plan.keys;
  }

  // For access rules.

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

  noteCaller(caller: unknown, expiresAt?: number): void {
    const { state } = this;
    if (!state.plan.tracksCaller) return;
    const earlier = state.logIn?.expiresAt;
    const times = [earlier ?? [], expiresAt ?? []].flat();
    state.logIn = { caller, expiresAt: times.length > 0 ? Math.min(...times) : undefined };
  }

  /** The `auth` of resources and limits: the log-in's result, or once the rules have granted, theirs. */
  get caller(): unknown {
    const { state } = this;
    // `and` gives a list of its rules' results.
    const isFinal = state.hasPassed("access rules") && !(state.logIn && Array.isArray(state.auth));
    if (isFinal) return state.auth;
    state.earlyCaller ??= state.logIn?.caller;
    return state.logIn?.caller;
  }

  get tracksCaller(): boolean {
    return this.plan.tracksCaller;
  }

  // For the encoder.

  get expiresAt(): number | undefined {
    return this.state.logIn?.expiresAt;
  }

  get plan(): EndpointPlan {
    return this.state.plan;
  }

  get permissions(): ReadonlySet<string> {
    return this.state.permissions;
  }

  get extend(): unknown {
    return (this.state.input.query as { extend?: unknown } | undefined)?.extend;
  }

  get challenges(): Challenges {
    return {
      heard: this.refusals?.flatMap(challengesOf) ?? [],
      declared: this.plan.challenges,
    };
  }

  describeFault(error: unknown): object {
    const { options } = this.plan;
    try {
      const described = describeFault(error, options, this);
      if ((described as { status?: number }).status === 500 && !isOutcome(error))
        this.state.fault ??= { error };
      return described;
    } catch (formatError) {
      return describeFault(
        formatError,
        { ...options, mapError: undefined, errorFormat: undefined },
        this,
      );
    }
  }

  // For the log.

  log(error: unknown): void {
    logFault(error, this.plan.options.logError, this);
  }

  get carried(): Carried[] {
    const { input, req } = this.state;
    const keys = this.keys.map((key) => ({ node: SECRET, value: credentialReader(key)(req) }));
    return this.plan.inputs
      .flatMap<Carried>(({ node, part }, index) => [
        // Where the input stage was not reached, the path's parameters are still known, and may be in the URL.
        { node, value: input.sent[index] ?? (part === "params" ? req.params : undefined) },
        { node, value: input[part] },
      ])
      .concat(keys);
  }

  get secretQueryKeys(): readonly string[] {
    return [...queryKeysOf(this.keys), ...this.plan.secretQueryKeys];
  }
}

/** Undefined for a request that has reached no endpoint. */
export const routeContextOf = (req: object): RouteContext | undefined =>
  (req as { [CONTEXT]?: RouteContext })[CONTEXT];
