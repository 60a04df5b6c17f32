import {
  explainEncoding,
  filterForCaller,
  formatIssues,
  type FieldAccess,
  type Node,
} from "@prepkit/types/internal";
import { wire } from "@prepkit/types/internal/api";
import type { Response } from "express";
import type { Eventually } from "../access/eventually";
import type { Declared } from "../outcomes/declarations";
import {
  isHttpCode,
  isHttpError,
  outcomeKind,
  type AnyHttpCode,
  type ResponseHeaders,
} from "../outcomes/outcomes";
import { encodeHeaders } from "./code-headers";
import { encode, stringifyAsIs } from "./encoding";
import type { ErrorFormat } from "./envelope";
import { encodeError, type RouteDeclarations, type EncodedError } from "./errors";
import { sendEvents } from "./events";
import { prepareFile, type HttpFile } from "./files";
import { jsonStyleOf, onOneLine, stringify, type JsonStyle } from "./json-style";
import { discard, isAsyncIterable } from "./pump";
import { takeBody } from "./send";

/** An answer that is ready to be sent. */
export type EncodedAnswer =
  | {
      readonly kind: "json";
      readonly status: number;
      readonly headers: ResponseHeaders | undefined;
      readonly body: Buffer | string | undefined;
    }
  | EncodedError
  /** An answer that sends itself, such as a download or events, which are encoded piece by piece. */
  | { readonly kind: "custom"; readonly status: number; readonly send: () => Eventually<void> }
  /** The handler writes the response itself. */
  | { readonly kind: "manual"; readonly status: number }
  | { readonly kind: "crash"; readonly status: 500; readonly error: unknown };

/** What the encoder needs of the request in progress. */
export interface EncodeContext extends FieldAccess, RouteDeclarations {
  readonly res: Response;
  readonly plan: RouteDeclarations["plan"] & {
    readonly options: { readonly errorFormat?: ErrorFormat };
    readonly bodies: ReadonlyMap<number, Node>;
    readonly dependsOnCaller: boolean;
    readonly events: (Declared & { body: Node }) | undefined;
  };
  /** When the caller's token expires, in milliseconds. */
  readonly expiresAt: number | undefined;
  describeFault(error: unknown): object;
}

function jsonOf<Bytes = string>(
  context: EncodeContext,
  node: Node,
  value: unknown,
  style: JsonStyle | undefined,
  take?: (bytes: Uint8Array, length: number) => Bytes,
): Bytes | string | undefined {
  const warn = (error: Error): void => {
    context.log(error);
  };
  return encode(node, value, context.plan.options.responses ?? "enforce", style, warn, take);
}

/** The JSON of a value for which `returns` has no schema. */
function undeclaredJson(
  context: EncodeContext,
  status: number,
  value: unknown,
): string | undefined {
  const { options, declaresReturns } = context.plan;
  if (value !== undefined && declaresReturns && options.responses !== "off") {
    const error = new TypeError(
      `The response has a body, but returns declares none for the status ${String(status)}.`,
    );
    if (options.responses !== "warn") throw error;
    context.log(error);
  }
  return stringifyAsIs(value, jsonStyleOf(context.req));
}

const warnedOfShared = new WeakSet<object>();

/**
 * A route with no `returns` of its own may also answer with a value that fits none of the `returns`
 * of createPrepare(). Nothing is stripped from such a value, so the first one is logged.
 */
function fitsShared(context: EncodeContext, node: Node, value: unknown): boolean {
  const { plan } = context;
  const issues = explainEncoding(node, value);
  if (issues.length === 0) return true;
  if (value !== undefined && plan.options.responses !== "off" && !warnedOfShared.has(plan)) {
    warnedOfShared.add(plan);
    context.log(
      new TypeError(
        `The response does not fit the returns of createPrepare(), and was sent with nothing stripped. Give the route its own returns. ${formatIssues(issues)}`,
      ),
    );
  }
  return false;
}

function jsonAnswer(
  context: EncodeContext,
  status: number,
  node: Node | undefined,
  value: unknown,
  code: AnyHttpCode | undefined,
): EncodedAnswer {
  const isDeclared =
    node &&
    (code !== undefined || context.plan.declaresReturns || fitsShared(context, node, value));
  const body = wire.hasNoBody(status)
    ? undefined
    : isDeclared
      ? jsonOf(context, node, value, jsonStyleOf(context.req), takeBody)
      : undeclaredJson(context, status, value);
  const headers = code && encodeHeaders(context, code);
  // An on-demand loader, or middleware that has answered meanwhile, may have changed the status.
  return { kind: "json", status: code?.status ?? context.res.statusCode, headers, body };
}

function encodeValue(
  context: EncodeContext,
  value: unknown,
  code?: AnyHttpCode,
): Eventually<EncodedAnswer> {
  const { res, plan } = context;
  const status = code?.status ?? res.statusCode;
  const isEmpty =
    code &&
    value === undefined &&
    plan.responses.some((one) => one.status === status && one.kind === "empty");
  const node = isEmpty
    ? undefined
    : (plan.bodies.get(status) ?? (code ? undefined : plan.bodies.get(200)));
  if (!plan.dependsOnCaller) return jsonAnswer(context, status, node, value, code);
  // For an undeclared status, filter by all of the route's schemas, since any of them may put a
  // permission on a field.
  return filterForCaller(node ? [node] : [...plan.bodies.values()], value, context).then(
    (filtered) => jsonAnswer(context, status, node, filtered, code),
  );
}

function eventStream(
  context: EncodeContext,
  { body, heartbeatMs, maxAgeMs }: Declared & { body: Node },
  source: AsyncIterable<unknown>,
): EncodedAnswer {
  const { req, res, plan } = context;
  const style = onOneLine(jsonStyleOf(req));
  const encode = async (event: unknown): Promise<string | undefined> =>
    jsonOf(
      context,
      body,
      plan.dependsOnCaller ? await filterForCaller([body], event, context) : event,
      style,
    );
  const log = context.log.bind(context);
  const describeFault = (error: unknown): string =>
    stringify(context.describeFault(error), style) ?? "{}";
  const send = (): Promise<void> => {
    const cutAfter =
      maxAgeMs && Math.max(0, Math.min(maxAgeMs, (context.expiresAt ?? Infinity) - Date.now()));
    return sendEvents({ req, res, log, describeFault, encode, heartbeatMs, cutAfter }, source);
  };
  return { kind: "custom", status: res.statusCode, send };
}

function download(context: EncodeContext, file: HttpFile): EncodedAnswer {
  const { req, res, plan } = context;
  const isEnforced = plan.declaresReturns && (plan.options.responses ?? "enforce") === "enforce";
  const send = prepareFile(
    { req, res, log: context.log.bind(context) },
    file,
    isEnforced ? plan.responses : undefined,
  );
  return { kind: "custom", status: res.statusCode, send };
}

/** The answer where something has written to `res` without returning `DontRespond`. */
function alreadyBegun(context: EncodeContext, result: unknown): EncodedAnswer {
  const [{ res, plan }, kind] = [context, outcomeKind(result)];
  if (kind === "file" || plan.events)
    discard(kind === "file" ? (result as HttpFile).content : result, context.log.bind(context));
  if (kind !== undefined || !res.writableEnded)
    throw new TypeError(
      "The response was already begun. Wrap a handler that is written for Express in fromHandler(), or return new DontRespond().",
    );
  const isMistake =
    plan.declaresReturns &&
    plan.options.responses !== "off" &&
    !plan.responses.some((one) => one.kind === "manual" && one.source === "handler");
  if (isMistake)
    context.log(
      new TypeError(
        "The response was sent through res, so nothing was checked or stripped. Wrap the handler in fromHandler(), return the value, or return new DontRespond().",
      ),
    );
  return { kind: "manual", status: res.statusCode };
}

/** Encodes what a handler or a rule gave, and leaves the response untouched. It throws where the result does not fit. */
export function encodeResult(context: EncodeContext, result: unknown): Eventually<EncodedAnswer> {
  const { req, res, plan } = context;
  const kind = outcomeKind(result);
  if (kind === "manual") return { kind, status: res.statusCode };
  if (res.headersSent || res.writableEnded) return alreadyBegun(context, result);
  if (kind === undefined)
    return plan.events && isAsyncIterable(result)
      ? eventStream(context, plan.events, result)
      : encodeValue(context, result);
  if (isHttpCode(result)) return encodeValue(context, result.body, result);
  return isHttpError(result)
    ? encodeError(req, result, plan.options.errorFormat, context)
    : download(context, result as HttpFile);
}
