import { readerOf, readerWithoutNulls, type Reading } from "@prepkit/types/internal";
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
  /** Each plan's value before parsing. It has room for the usual three, since an empty list would grow by 17. */
  readonly sent: unknown[] = [undefined, undefined, undefined];
  /** The work that has to wait until access is granted. */
  deferred: Map<InputPlan, Reading & { ok: true }> | undefined;

  /** Gives the 400, with the issues of all parts. Throwing it would cost a tenth of such a request. */
  check(plans: readonly InputPlan[], req: TextSource, body: unknown): HttpError | undefined {
    let issues: RequestIssue[] | undefined;
    let index = 0;
    for (const plan of plans) {
      const value = (this.sent[index++] = plan.take ? plan.take(req) : body);
      const reading = (plan.read ??= (plan.dropsNulls ? readerWithoutNulls : readerOf)(plan.node))(
        value,
      );
      if (reading.ok) this.accept(plan, reading);
      else
        for (const { path, code, message } of reading.issues)
          (issues ??= []).push({ in: plan.part, path, code, message });
    }
    return issues && mismatch(issues);
  }

  accept(plan: InputPlan, reading: Reading & { ok: true }): void {
    this[plan.part] = reading.value;
    if (reading.deferred) (this.deferred ??= new Map()).set(plan, reading);
    else this.deferred?.delete(plan);
  }

  /** Puts the checked values on the request. What was not declared is not there, except the path's own text. */
  assignTo(req: Request, hasBody: boolean): void {
    const checked = req as { params: unknown; body: unknown; valid?: unknown };
    if (this.params !== undefined) checked.params = this.params;
    checked.body = hasBody ? this.body : {};
    checked.valid = { headers: this.headers ?? {}, cookies: this.cookies ?? {} };
    setQuery(req, this.query ?? {});
  }
}
