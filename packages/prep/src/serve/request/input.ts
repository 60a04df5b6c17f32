import type { InputPart } from "@prepkit/types";
import {
  findFile,
  readerOf,
  readerWithoutNulls,
  resolved,
  type Node,
  type NodeOf,
  type Reading,
} from "@prepkit/types/internal";
import { inputParts } from "@prepkit/types/internal/api";
import type { Request } from "express";
import { mismatch, type RequestIssue } from "../outcomes/built-in";
import type { HttpError } from "../outcomes/outcomes";
import { partReaders, type PartReader, type TextSource } from "./parts";
import { setQuery } from "./shapes";

export type InputNodes = Partial<Record<InputPart, Node>>;

/** One declared part of an endpoint's input. */
export interface InputPlan {
  readonly part: InputPart;
  readonly node: Node;
  readonly dropsNulls: boolean;
  /** Absent for the body, which is read beforehand. */
  readonly take: PartReader | undefined;
  /** Compiled on the first request, so that start-up does not pay for routes that are never called. */
  read?: (value: unknown) => Reading;
}

/** `ruleKeys` are the keys of the query that access rules read. */
export function planInput(
  nodes: InputNodes,
  ruleKeys: readonly string[],
  dropsNulls: boolean,
): InputPlan[] {
  return inputParts.flatMap((part) => {
    const node = nodes[part];
    if (!node) return [];
    const target = resolved(node);
    if (part !== "body" && target.type !== "object")
      throw new TypeError(`receives.${part} must be an obj() schema.`);
    if (part !== "body" && findFile(node))
      throw new TypeError(`receives.${part} has a file(), which only a body can carry.`);
    if (part !== "body" && part !== "query" && (target as NodeOf<"object">).values)
      throw new TypeError(
        `receives.${part} reads only the keys that it names, so it takes no catchall().`,
      );
    return {
      part,
      node,
      dropsNulls,
      take: part === "body" ? undefined : partReaders[part](target as NodeOf<"object">, ruleKeys),
      read: undefined,
    };
  });
}

/** The input of one request, as sent and as checked. */
export class Input {
  params: unknown;
  query: unknown;
  headers: unknown;
  cookies: unknown;
  body: unknown;
  /** Each plan's value before parsing. */
  readonly sent: unknown[] = [];
  /** The work that has to wait until access is granted. */
  deferred: Map<InputPlan, Reading & { ok: true }> | undefined;

  /** Gives the 400, with the issues of all parts. Throwing it would cost a tenth of such a request. */
  check(plans: readonly InputPlan[], req: TextSource, body: unknown): HttpError | undefined {
    let issues: RequestIssue[] | undefined;
    for (const plan of plans) {
      const value = plan.take ? plan.take(req) : body;
      this.sent.push(value);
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
