import { readAwaiting, readerOf, readerWithoutNulls, type Reading } from "@prepkit/types/internal";
import type { Request } from "express";
import { mismatch, type RequestIssue } from "../outcomes/built-in";
import type { HttpError } from "../outcomes/outcomes";
import type { InputPlan } from "./input-plan";
import type { TextSource } from "./parts";
import { setQuery } from "./hidden-classes";

/** The input of one request, as sent and as checked. */
export class Input {
  params: unknown;
  query: unknown;
  headers: unknown;
  cookies: unknown;
  body: unknown;
  /**
   * Each plan's value before parsing. It is preallocated for the usual three parts, since V8 would
   * grow an empty array to 17 slots.
   */
  readonly sent: unknown[] = [undefined, undefined, undefined];
  /** The work that has to wait until access is granted. */
  deferred: Map<InputPlan, Reading & { ok: true }> | undefined;
  /** The parts that another library has yet to validate, each with its value. */
  private waiting: Map<InputPlan, unknown> | undefined;
  private issues: RequestIssue[] | undefined;

  /**
   * Validates every part, and returns a 400 with all their issues, if any. Throwing it instead
   * would add a tenth to the cost of such a request. With `awaits`, parts that may be
   * asynchronous are left to `finish`, which then gives the 400.
   */
  check(
    plans: readonly InputPlan[],
    req: TextSource,
    body: unknown,
    awaits = false,
  ): HttpError | undefined {
    let index = 0;
    for (const plan of plans) {
      const value = (this.sent[index++] = plan.take ? plan.take(req) : body);
      if (plan.awaited && awaits) (this.waiting ??= new Map()).set(plan, value);
      else
        this.note(
          plan,
          (plan.read ??= (plan.dropsNulls ? readerWithoutNulls : readerOf)(plan.node))(value),
        );
    }
    const isLeftToFinish =
      this.waiting && [...this.waiting.keys()].some(({ awaited }) => awaited === "early");
    return this.issues && !isLeftToFinish ? mismatch(this.issues) : undefined;
  }

  /** Validates those waiting parts that are due. */
  async finish(isDue: (plan: InputPlan) => boolean = () => true): Promise<HttpError | undefined> {
    for (const [plan, value] of this.waiting ?? []) {
      if (!isDue(plan)) continue;
      this.note(plan, await readAwaiting(plan.node, value, plan.dropsNulls));
      this.waiting?.delete(plan);
    }
    return this.issues && mismatch(this.issues);
  }

  private note(plan: InputPlan, reading: Reading): void {
    if (reading.ok) this.accept(plan, reading);
    else
      for (const { path, code, message } of reading.issues)
        (this.issues ??= []).push({ in: plan.part, path, code, message });
  }

  accept(plan: InputPlan, reading: Reading & { ok: true }): void {
    this[plan.part] = reading.value;
    if (reading.deferred) (this.deferred ??= new Map()).set(plan, reading);
    else this.deferred?.delete(plan);
  }

  /**
   * Puts the checked values on the request. Undeclared parts become empty objects, except `params`,
   * which keeps Express's raw strings.
   */
  assignTo(req: Request, hasBody: boolean): void {
    const checked = req as { params: unknown; body: unknown; valid?: unknown };
    if (this.params !== undefined) checked.params = this.params;
    checked.body = hasBody ? this.body : {};
    checked.valid = { headers: this.headers ?? {}, cookies: this.cookies ?? {} };
    setQuery(req, this.query ?? {});
  }
}
