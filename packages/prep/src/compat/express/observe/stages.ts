// The stages of an observed route. They check a copy of each part of the request, and log what they find.
import type { InputPart } from "@prepkit/types";
import {
  filterForCaller,
  findWithPermission,
  formatPath,
  isRecord,
  ownValue,
  setKey,
} from "@prepkit/types/internal";
import type { Request } from "express";
import { andThen } from "../../../serve/access/eventually";
import { inputReadersOf } from "../../../serve/access/rule";
import { fieldForbidden, type RequestIssue } from "../../../serve/outcomes/built-in";
import { isHttpError } from "../../../serve/outcomes/outcomes";
import { applyDecision } from "../../../serve/pipeline/decisions";
import type { RequestState } from "../../../serve/pipeline/request-state";
import type { RouteContext } from "../../../serve/pipeline/route-context";
import type { Runner, Stage } from "../../../serve/pipeline/stage";
import { decideAccess } from "../../../serve/pipeline/stages/access-rules";
import { lateChecks, loadPermissions } from "../../../serve/pipeline/stages/late-checks";
import { setQuery } from "../../../serve/request/hidden-classes";
import { Input } from "../../../serve/request/input";
import type { InputPlan } from "../../../serve/request/input-plan";
import { runAsyncChecks } from "../../../serve/request/late-checks";
import { viewOf } from "./request-view";
import { changesOf } from "../changes";
import { WrappedInput } from "../input";
import { belongsTo } from "../request-text";
import { isUnread, readObservedBody } from "./body";
import { Observer } from "./observer";

interface ObservedPart {
  readonly plan: InputPlan;
  readonly input: WrappedInput;
  /** What would have ended the request. */
  readonly refusal: unknown;
}

class ObservedInput extends Input {
  readonly parts: Map<InputPart, ObservedPart> = new Map();
}

function partsOf({ input }: RequestState): ObservedInput["parts"] {
  if (input instanceof ObservedInput) return input.parts;
  throw new TypeError("The observed input stage has not run.");
}

function reportRefusal(context: RouteContext, { part, node }: InputPlan, refusal: unknown): void {
  const observer = new Observer(context);
  const { issues } = Object(refusal) as { issues?: RequestIssue[] };
  if (!isHttpError(refusal)) observer.report(`fail on ${part} (a function of its schema threw)`);
  else if (issues) observer.reportIssues(part, node, issues);
  else observer.report(`refuse ${part} (${String(refusal.status)} ${refusal.message})`);
}

/** Without `observe`, the stream is used up. Express's own parsers notice that, and other readers do not. */
function watchStream(context: RouteContext, body: unknown): void {
  const { req, res } = context;
  res.prependOnceListener("finish", () => {
    if (req.readableEnded && (req.body === body || req.is("multipart")))
      new Observer(context).report(
        "read the body before the handler can (move its parser before prepare)",
      );
  });
}

async function observePart(
  state: RequestState,
  runner: Runner,
  plan: InputPlan,
): Promise<ObservedPart> {
  const { req } = state;
  const isBody = plan.part === "body";
  const wasUnread = isBody && isUnread(req);
  const isGuarded = findWithPermission(plan.node) !== undefined;
  // A parser inside the handler would bring back the fields that a permission withholds. And it
  // may read a form's keys otherwise than a rule has seen them.
  const consumes =
    wasUnread &&
    (isGuarded ||
      (inputReadersOf(state.plan.rule).length > 0 &&
        Boolean(req.is("urlencoded")) &&
        state.plan.body?.accepts.includes("form") === true));
  const input = new WrappedInput(req, true);
  try {
    const body = isBody ? await readObservedBody(state, runner, consumes) : undefined;
    if (wasUnread) req.body = body;
    if (wasUnread && !consumes) watchStream(runner.context, body);
    return { plan, input, refusal: input.check([plan], req, body, true) ?? (await input.finish()) };
  } catch (refusal) {
    if (consumes && req.body === undefined) throw refusal;
    return { plan, input, refusal };
  }
}

export const observedInput: Stage = {
  name: "input",
  async run(state, runner) {
    const { req, plan } = state;
    const observed = (state.input = new ObservedInput());
    if (plan.readRaw && !plan.body) await readObservedBody(state, runner, false);
    for (const [index, one] of plan.inputs.entries()) {
      const { part, node } = one;
      const found = await observePart(state, runner, one);
      observed.parts.set(part, found);
      // The log takes passwords from here, and the encoder `extend`.
      observed.sent[index] = found.input.sent[0] ?? Reflect.get(req, part);
      observed[part] = found.input[part];
      for (const key of Object.keys(found.input.addedQuery ?? {}))
        new Observer(runner.context).reportAddition(node, key);
      if (found.refusal) reportRefusal(runner.context, one, found.refusal);
      else if (part !== "headers" && part !== "cookies")
        new Observer(runner.context).reportChanges(
          part,
          node,
          changesOf(
            req[part] ?? (isRecord(observed[part]) ? {} : undefined),
            found.input.checked(part),
          ),
        );
    }
    return undefined;
  },
};

/**
 * The request as rules see it, with checked values. Reading a part that does not fit throws its
 * refusal, and calls `onRefusal`, since a rule may catch that.
 */
function checkedView(state: RequestState, onRefusal: (refusal: unknown) => void): Request {
  return viewOf(state.req, (part, own) => {
    const found = partsOf(state).get(part);
    if (!found?.refusal) return found ? found.input.checked(part) : own();
    onRefusal(found.refusal);
    throw found.refusal as unknown;
  });
}

export const observedRules: Stage = {
  name: "access rules",
  run(state, { context }) {
    const refusals: unknown[] = [];
    const view = checkedView(state, (refusal) => refusals.push(refusal));
    state.view = view;
    const decision = decideAccess(state, view, context);
    return andThen(decision, (settled) => {
      if (refusals.length > 0) throw refusals[0];
      return applyDecision(state, settled);
    });
  },
};

/** Throws a 403 for a field that the caller lacks the permission for, or takes it off the request if it is to be omitted. */
async function enforcePermissions(
  { req, permissions }: RequestState,
  { plan: { part, node }, input, refusal }: ObservedPart,
): Promise<void> {
  const sent: unknown = input.sent[0] ?? Reflect.get(req, part);
  // The handler may parse such a body itself, and find fields that cannot be seen here.
  if (refusal && (typeof sent === "string" || Buffer.isBuffer(sent))) throw refusal as unknown;
  const allowed = await filterForCaller([node], sent, {
    permissions,
    extend: undefined,
    onWithheld({ name, omit }, key) {
      if (!omit)
        throw fieldForbidden.create(
          `The field ${formatPath([key])} in ${part} needs the permission ${name}.`,
        );
    },
  });
  const names = [...changesOf(sent, allowed)].flatMap(({ verb, path }) =>
    verb === "drop" ? String(path[0]) : [],
  );
  if (names.length === 0 || part === "headers" || part === "cookies") return;
  const given: unknown = req[part];
  let rest = allowed;
  if (isRecord(given) && isRecord(allowed)) {
    // A query or a form may spell a field in several ways, so all of that field is replaced.
    const kept = Object.fromEntries(
      Object.entries(given).filter(([key]) => !names.some((name) => belongsTo(key, name))),
    );
    for (const name of names)
      if (Object.hasOwn(allowed, name)) setKey(kept, name, ownValue(allowed, name));
    rest = kept;
  }
  if (part === "query") setQuery(req, rest);
  else Object.assign(req, { [part]: rest });
}

export const observedChecks: Stage = {
  ...lateChecks,
  async run(state, { context }) {
    if (state.plan.usesPermissions) await loadPermissions(state);
    for (const part of partsOf(state).values()) {
      if (findWithPermission(part.plan.node)) await enforcePermissions(state, part);
      await runAsyncChecks(part.input).catch((refusal: unknown) => {
        reportRefusal(context, part.plan, refusal);
      });
    }
    return undefined;
  },
};
