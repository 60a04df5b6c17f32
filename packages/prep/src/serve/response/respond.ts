import {
  mapValues,
  pruneLeniently,
  resolved,
  tailor,
  type Caller,
  type Node,
} from "@prepkit/types/internal";
import { wire } from "@prepkit/types/internal/api";
import type { Request, Response } from "express";
import type { Declared } from "../outcomes/declarations";
import type { ErrorFormat } from "./envelope";
import { encode, misfit, stringifyAsIs, type ResponseMode } from "./encoding";
import { sendError } from "./errors";
import { sendEvents } from "./events";
import { sendFile, type HttpFile } from "./files";
import { addChallenges, setHeaders, type Challenges } from "./headers";
import { jsonStyleOf, onOneLine, stringify, type JsonStyle } from "./json-style";
import { discard, isAsyncIterable } from "./pump";
import {
  isHttpCode,
  isHttpError,
  outcomeKind,
  type AnyHttpCode,
  type ResponseHeaders,
} from "../outcomes/outcomes";
import { JSON_TYPE, sendBody, takeBody } from "./send";

/** What the response stage needs of the request in progress. */
export interface Responder extends Caller {
  readonly req: Request;
  readonly res: Response;
  readonly challenges: Challenges;
  readonly plan: {
    readonly options: { readonly responses?: ResponseMode; readonly errorFormat?: ErrorFormat };
    readonly responses: readonly Declared[];
    readonly bodies: ReadonlyMap<number, Node>;
    readonly declaresReturns: boolean;
    readonly isTailored: boolean;
    readonly events: (Declared & { body: Node }) | undefined;
  };
  log(error: unknown): void;
  describeFault(error: unknown): object;
}

function jsonOf<Bytes = string>(
  responder: Responder,
  node: Node | undefined,
  value: unknown,
  style: JsonStyle | undefined,
  take?: (bytes: Uint8Array, length: number) => Bytes,
): Bytes | string | undefined {
  const { plan, res } = responder;
  const mode = plan.options.responses ?? "enforce";
  if (node) {
    return encode(
      node,
      value,
      mode,
      style,
      (error) => {
        responder.log(error);
      },
      take,
    );
  }
  if (value !== undefined && plan.declaresReturns && mode !== "off") {
    const error = new TypeError(
      `The response has a body, but returns declares none for the status ${String(res.statusCode)}.`,
    );
    if (mode === "enforce") throw error;
    responder.log(error);
  }
  return stringifyAsIs(value, style);
}

/** The headers that one declaration keeps of those given. It may also find a declared one set on `res`. */
function pruneHeaders(
  res: Response,
  declared: Node | undefined,
  given: Record<string, unknown>,
): ReturnType<typeof pruneLeniently> {
  const target = declared && resolved(declared);
  if (target?.type !== "object") return { value: given, issues: [] };
  const isAlreadySet = (name: string): boolean => res.hasHeader(name) && given[name] === undefined;
  const node: Node = Object.keys(target.keys).some(isAlreadySet)
    ? {
        ...target,
        keys: mapValues(target.keys, (field, name): Node =>
          isAlreadySet(name) ? { type: "/", optional: true } : field,
        ),
      }
    : target;
  return pruneLeniently(node, given);
}

/** Sets an `HttpCode`'s headers. Declared ones are encoded like a body. */
function setCodeHeaders(responder: Responder, code: AnyHttpCode): void {
  const { res, plan } = responder;
  if (!res.hasHeader("Content-Type")) res.setHeader("Content-Type", JSON_TYPE);
  const given = (code.headers ?? {}) as Record<string, unknown>;
  const entries = plan.responses.filter(
    ({ status, kind }) => status === code.status && kind !== "error",
  );
  const sizeOf = (headers: unknown): number => Object.keys(headers ?? {}).length;
  const declaresHeaders = entries.some(({ headers }) => headers);
  // Several entries may share the status. The one that fits and keeps the most headers is meant.
  const [pruned = { value: given, issues: [] }] = entries
    .map(({ headers }) => pruneHeaders(res, headers, headers || !declaresHeaders ? given : {}))
    .sort((a, b) => a.issues.length - b.issues.length || sizeOf(b.value) - sizeOf(a.value));
  if (pruned.issues.length > 0 && plan.options.responses !== "off") {
    if (plan.options.responses !== "warn") throw misfit(pruned.issues, "headers");
    responder.log(misfit(pruned.issues, "headers"));
  }
  setHeaders(res, pruned.value as ResponseHeaders | undefined);
}

function sendStream(
  responder: Responder,
  events: Declared & { body: Node },
  source: AsyncIterable<unknown>,
): Promise<void> {
  const { req, res, plan } = responder;
  const style = onOneLine(jsonStyleOf(req));
  const encode = async (event: unknown): Promise<string | undefined> =>
    jsonOf(
      responder,
      events.body,
      plan.isTailored ? await tailor([events.body], event, responder) : event,
      style,
    );
  const log = responder.log.bind(responder);
  const describeFault = (error: unknown): string =>
    stringify(responder.describeFault(error), style) ?? "{}";
  return sendEvents(
    { req, res, log, describeFault, encode, heartbeatMs: events.heartbeatMs },
    source,
  );
}

function send(
  responder: Responder,
  node: Node | undefined,
  value: unknown,
  code: AnyHttpCode | undefined,
): void {
  const { req, res } = responder;
  const body = wire.hasNoBody(res.statusCode)
    ? undefined
    : jsonOf(responder, node, value, jsonStyleOf(req), takeBody);
  if (code) setCodeHeaders(responder, code);
  if (res.statusCode === 401) addChallenges(res, responder.challenges);
  sendBody(req, res, body);
}

function sendValue(
  responder: Responder,
  value: unknown,
  code?: AnyHttpCode,
): Promise<void> | undefined {
  const { res, plan } = responder;
  const isEmpty =
    code &&
    value === undefined &&
    plan.responses.some(({ status, kind }) => status === code.status && kind === "empty");
  const node = isEmpty
    ? undefined
    : (plan.bodies.get(res.statusCode) ?? (code ? undefined : plan.bodies.get(200)));
  if (!plan.isTailored) {
    send(responder, node, value, code);
    return undefined;
  }
  // Under an undeclared status, any of the route's schemas may be the one that guards a field.
  return tailor(node ? [node] : [...plan.bodies.values()], value, responder).then((tailored) => {
    send(responder, node, tailored, code);
  });
}

/** Sends what a handler or a rule gave. It returns a promise only where sending takes time. */
export function respond(responder: Responder, result: unknown): Promise<void> | undefined {
  const { res, plan } = responder;
  const kind = outcomeKind(result);
  if (kind === "manual") return undefined;
  if (res.headersSent && (kind === "file" || plan.events))
    discard(kind === "file" ? (result as HttpFile).content : result, responder.log.bind(responder));
  if (kind === undefined && res.writableEnded) {
    if (
      plan.declaresReturns &&
      plan.options.responses !== "off" &&
      !plan.responses.some((one) => one.kind === "manual")
    )
      responder.log(
        new TypeError(
          "The response was sent through res, so nothing was checked or stripped. Return the value, or return new DontRespond().",
        ),
      );
    return undefined;
  }
  if (res.headersSent)
    throw new TypeError(
      "The response was already begun. A handler that writes it must return new DontRespond().",
    );
  if (kind === undefined)
    return plan.events && isAsyncIterable(result)
      ? sendStream(responder, plan.events, result)
      : sendValue(responder, result);
  if (kind === "file") {
    const isEnforced = plan.declaresReturns && (plan.options.responses ?? "enforce") === "enforce";
    return sendFile(
      { req: responder.req, res, log: responder.log.bind(responder) },
      result as HttpFile,
      isEnforced ? plan.responses : undefined,
    );
  }
  if (isHttpCode(result)) {
    res.statusCode = result.status;
    return sendValue(responder, result.body, result);
  }
  if (isHttpError(result)) sendError(responder, result, plan.options.errorFormat, responder);
  return undefined;
}
