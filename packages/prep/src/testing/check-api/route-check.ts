import { EXAMPLE_KEY } from "../../derive/protocol-headers";
import { seedOf } from "../../derive/samples/random";
import { idempotencyOf } from "../../serve/limits/idempotency";
import { Drafter } from "./drafts";
import { reachedHandler, judge, type Fault } from "./judge";
import type { AnyFinding } from "./options";
import type { Probe, ProbeResult } from "./probe";
import { shrink } from "./shrink";
import { classifyRequest, wireOf, type Target } from "./target";
import { curlOf, withCaller, type Draft, type Wire } from "./wire";

export const ANONYMOUS = "anonymous";

export interface CheckContext {
  readonly probe: Probe;
  readonly callers: ReadonlyMap<string, Readonly<Record<string, string>>>;
  readonly seed: number;
  readonly runs: number;
  readonly timeout: number;
}

/**
 * Limits on shrinking one finding: how many requests it may send, and how many of them may hang.
 */
const [MAX_SHRINKS, MAX_HANGS] = [150, 4];
/** Routes that stream events get fewer runs, because each request waits for events. */
const MAX_STREAM_RUNS = 10;

/** Sends the generated requests to one route, and keeps the first finding of each kind. */
export class RouteCheck {
  readonly findings: AnyFinding[] = [];
  /** The callers who reached the handler. */
  readonly admitted: Set<string> = new Set();
  /** Whether the route has answered with a 2xx. */
  hasSucceeded = false;
  private readonly target: Target;
  private readonly context: CheckContext;
  private slowest = 0;

  constructor(target: Target, context: CheckContext) {
    this.target = target;
    this.context = context;
  }

  /** It comes from the route's label, so that its requests do not depend on which other routes exist. */
  get seed(): number {
    return seedOf(this.target.label, this.context.seed | 0);
  }

  async run(values: Readonly<Record<string, unknown>>): Promise<void> {
    const { callers, runs } = this.context;
    const { plan } = this.target;
    const { valid, faulty } = new Drafter(this.target, values, this.seed).draft(
      plan.events ? Math.min(runs, MAX_STREAM_RUNS) : runs,
    );
    for (const draft of valid)
      for (const caller of callers.keys()) await this.attempt(draft, caller, false);
    const caller = [...this.admitted].at(-1) ?? [...callers.keys()].at(-1) ?? ANONYMOUS;
    for (const draft of faulty)
      if (this.hasExpectedValidity(draft, caller, true)) await this.attempt(draft, caller, true);
  }

  private hasExpectedValidity(draft: Draft, caller: string, isFaulty: boolean): boolean {
    return (
      classifyRequest(this.target, draft, this.context.callers.get(caller)) ===
      (isFaulty ? "faulty" : "valid")
    );
  }

  async send(
    draft: Draft,
    caller: string,
    isFaulty = false,
    timeout: number = this.context.timeout,
  ): Promise<{ outcome?: ProbeResult; fault?: Fault | undefined }> {
    const { target, context } = this;
    const wire = wireOf(target, draft);
    if (!wire) return {};
    const headers = withCaller(wire, context.callers.get(caller) ?? {});
    if (idempotencyOf(target.plan.options.idempotency))
      headers["idempotency-key"] ??= crypto.randomUUID();
    const outcome = await context.probe(target.method, { ...wire, headers }, timeout);
    if (reachedHandler(target, outcome)) this.admitted.add(caller);
    if (outcome.context?.plan === target.plan && (outcome.answer?.status ?? 500) < 300)
      this.hasSucceeded = true;
    if (!outcome.isLate) this.slowest = Math.max(this.slowest, outcome.ms);
    return {
      outcome,
      fault: judge(target, outcome, { isFaulty, isAnonymous: caller === ANONYMOUS }),
    };
  }

  private async attempt(draft: Draft, caller: string, isFaulty: boolean): Promise<void> {
    const { target, context, findings } = this;
    // Stop after a hang, because each further request might also wait for the whole timeout.
    if (findings.some(({ kind }) => kind === "hang")) return;
    const { fault: first } = await this.send(draft, caller, isFaulty);
    if (!first || findings.some(({ kind }) => kind === first.kind)) return;
    let [fault, left, hangs] = [first, MAX_SHRINKS, 0];
    const smallest = await shrink(draft, async (simpler) => {
      if (!this.hasExpectedValidity(simpler, caller, isFaulty)) return false;
      if (left-- === 0 || hangs === MAX_HANGS) return undefined;
      const { fault: found } = await this.send(
        simpler,
        caller,
        isFaulty,
        Math.min(context.timeout, 200 + 5 * this.slowest),
      );
      if (found?.kind === "hang") hangs++;
      if (found?.kind === first.kind) fault = found;
      return found?.kind === first.kind;
    });
    findings.push({ route: target.label, ...fault, caller, curl: this.curl(smallest, caller) });
  }

  curl(draft: Draft, caller: string): string {
    const { target, context } = this;
    const wire = wireOf(target, draft) as Wire;
    if (idempotencyOf(target.plan.options.idempotency)?.isRequired)
      wire.headers["idempotency-key"] ??= EXAMPLE_KEY;
    return curlOf(target.method, wire, caller, Object.keys(context.callers.get(caller) ?? {}));
  }
}
