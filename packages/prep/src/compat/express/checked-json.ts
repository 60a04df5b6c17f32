// Checks and strips the JSON that a wrapped handler has sent.
import {
  ANY,
  explainEncoding,
  filterForCaller,
  resolved,
  type Node,
} from "@prepkit/types/internal";
import { wire } from "@prepkit/types/internal/api";
import type { Response } from "express";
import { andThen, type Eventually } from "../../serve/access/eventually";
import type { EndpointPlan } from "../../serve/endpoint/plan";
import type { Declared } from "../../serve/outcomes/declarations";
import { HttpCode, type ResponseHeaders } from "../../serve/outcomes/outcomes";
import type { RouteContext } from "../../serve/pipeline/route-context";
import { encodeHeaders } from "../../serve/response/code-headers";
import type { EncodedAnswer } from "../../serve/response/encode-result";
import { bodiesByStatus, encode, schemaMismatch } from "../../serve/response/encoding";
import { setHeaders } from "../../serve/response/headers";
import { jsonStyleOf, stringify, type JsonStyle } from "../../serve/response/json-style";
import type { SentJson } from "./capture";
import { isChanged } from "./changes";
import { Observer } from "./observe/observer";
import { observeResponse } from "./observe/response";

const OPTIONAL: Node = { ...ANY, optional: true };
const PROBLEM_MEMBERS = { type: OPTIONAL, title: OPTIONAL, status: OPTIONAL, detail: OPTIONAL };

function asJson(one: Declared, { options }: EndpointPlan): Declared {
  if (one.kind !== "error") return one;
  const body = one.body && resolved(one.body);
  return options.errorFormat === "problem" && body?.type === "object"
    ? { ...one, kind: "json", body: { ...body, keys: { ...PROBLEM_MEMBERS, ...body.keys } } }
    : { ...one, kind: "json" };
}

const knownBodies = new WeakMap<EndpointPlan, ReadonlyMap<number, Node>>();

/** The schemas of `returns` by status, errors included. Those of rules and of prepkit itself say nothing of a handler. */
function bodiesOf(plan: EndpointPlan): ReadonlyMap<number, Node> {
  let bodies = knownBodies.get(plan);
  if (!bodies) {
    const own = plan.responses.filter(
      ({ source, body, isOfResource }) =>
        source === "handler" && !isOfResource && (plan.declaresReturns || body?.type !== "/"),
    );
    knownBodies.set(plan, (bodies = bodiesByStatus(own.map((one) => asJson(one, plan)))));
  }
  return bodies;
}

const declaresKind = ({ responses }: EndpointPlan, wanted: Declared["kind"]): boolean =>
  responses.some(({ kind, source }) => kind === wanted && source === "handler");

/** Whether JSON with this status must have an entry in `returns`. */
const needsEntry = (plan: EndpointPlan, status: number): boolean =>
  status < 300 && plan.declaresReturns && !declaresKind(plan, "manual");

/** Whether JSON with the response's present status and headers is checked. `isForwarded` is for the app's error middleware. */
export function isChecked(plan: EndpointPlan, res: Response, isForwarded: boolean): boolean {
  const status = res.statusCode;
  if (wire.hasNoBody(status) || (isForwarded && status < 400)) return false;
  const isDeclared = bodiesOf(plan).has(status);
  const isFile = /^attachment/i.test(String(res.getHeader("Content-Disposition")));
  if (isFile && (declaresKind(plan, "file") || (!isDeclared && !plan.dependsOnCaller)))
    return false;
  return isDeclared || plan.dependsOnCaller || needsEntry(plan, status);
}

/** The text has been through the app's replacer already. */
function styleOf({ req }: RouteContext): JsonStyle | undefined {
  const style = jsonStyleOf(req);
  return style?.spaces || style?.escapes ? { ...style, replacer: undefined } : undefined;
}

/** The handler's own text stands wherever it means the same, with its order of keys and its long numbers. */
function textFor(context: RouteContext, sent: SentJson, value: unknown): string {
  return isChanged(sent.value, value) ? (stringify(value, styleOf(context)) ?? "") : sent.text;
}

/** The default values of the headers that the status declares. It throws if a required one is not set. */
function declaredHeaders(context: RouteContext, status: number): ResponseHeaders | undefined {
  return context.plan.responses.some((one) => one.headers && one.status === status)
    ? encodeHeaders(context, new HttpCode(status))
    : undefined;
}

const warned = new WeakSet<Node>();

function enforce(
  context: RouteContext,
  sent: SentJson,
  value: unknown,
  status: number,
  isForwarded: boolean,
): string {
  const { plan } = context;
  const [node, mode] = [bodiesOf(plan).get(status), plan.options.responses ?? "enforce"];
  if (!node && mode !== "off" && needsEntry(plan, status)) {
    const error = new TypeError(
      `The response has a body, but returns declares none for the status ${String(status)}.`,
    );
    if (mode === "enforce") throw error;
    context.log(error);
  }
  if (!node || mode === "off") return textFor(context, sent, value);
  // A 500 would hide the error that the app's middleware reports. And a route with only shared
  // `returns` may send what fits none of them.
  const issues = isForwarded || !plan.declaresReturns ? explainEncoding(node, value) : [];
  if (issues.length > 0) {
    if (!warned.has(node))
      context.log(
        new TypeError(`${schemaMismatch(issues).message}. It was sent with nothing stripped.`),
      );
    warned.add(node);
    return textFor(context, sent, value);
  }
  const text = encode(node, value, mode, styleOf(context), context.log.bind(context)) ?? "";
  return text === sent.text || isChanged(sent.value, JSON.parse(text || "null")) ? text : sent.text;
}

/** Logs what `enforce` would do, and returns the value to send. */
function observe(context: RouteContext, value: unknown, visible: unknown, status: number): unknown {
  const [observer, node] = [new Observer(context), bodiesOf(context.plan).get(status)];
  const part = status === 200 ? "response" : `response(${String(status)})`;
  if (!node && needsEntry(context.plan, status)) observer.report(`refuse ${part} (not in returns)`);
  try {
    declaredHeaders(context, status);
  } catch {
    observer.report(`refuse ${part} (a declared header is missing)`);
  }
  return observeResponse(context, part, node, value, visible);
}

/** The answer for the JSON that a wrapped handler has sent. It throws where that does not fit. */
export function encodeSentJson(
  context: RouteContext,
  sent: SentJson,
  status: number,
  isForwarded: boolean,
): Eventually<EncodedAnswer> {
  const { plan, permissions, extend, res } = context;
  const node = bodiesOf(plan).get(status);
  // For an undeclared status, any of the route's schemas may put a permission on a field.
  const filtered = (wanted: unknown): Eventually<unknown> =>
    plan.dependsOnCaller
      ? filterForCaller(node ? [node] : [...plan.bodies.values()], sent.value, {
          permissions,
          extend: wanted,
        })
      : sent.value;
  const answer = (text: string, headers?: ResponseHeaders): EncodedAnswer => ({
    kind: "custom",
    status,
    send() {
      setHeaders(res, headers);
      sent.send(text);
    },
  });
  return andThen(filtered(extend), (value) =>
    plan.options.observe
      ? andThen(filtered(true), (visible) =>
          answer(textFor(context, sent, observe(context, value, visible, status))),
        )
      : answer(
          enforce(context, sent, value, status, isForwarded),
          declaredHeaders(context, status),
        ),
  );
}
