import type { Node } from "@prepkit/types/internal";
import type { Request, Response } from "express";
import { hasNoBody, type Declared } from "./declarations";
import { encode, stringifyAsIs, type ResponseMode } from "./encoding";
import {
  isHttpCode,
  isHttpError,
  outcomeKind,
  type AnyHttpCode,
  type ResponseHeaders,
} from "./outcomes";
import { JSON_TYPE, sendError, sendText, setHeaders, type ErrorFormat } from "./send";
import { tailor, type Caller } from "./tailor";

/** What the response stage needs of the request in progress. */
export interface Responder extends Caller {
  readonly req: Request;
  readonly res: Response;
  readonly plan: {
    readonly options: { readonly responses?: ResponseMode; readonly errorFormat?: ErrorFormat };
    readonly responses: readonly Declared[];
    readonly bodies: ReadonlyMap<number, Node>;
    readonly declaresReturns: boolean;
    readonly isTailored: boolean;
  };
  log(error: unknown): void;
}

function textOf(responder: Responder, node: Node | undefined, value: unknown): string | undefined {
  const { plan, res } = responder;
  const mode = plan.options.responses ?? "enforce";
  if (hasNoBody(res.statusCode)) return undefined;
  if (node) {
    return encode(node, value, mode, (error) => {
      responder.log(error);
    });
  }
  if (value !== undefined && plan.declaresReturns && mode !== "off") {
    const error = new TypeError(
      `The response has a body, but returns declares none for the status ${String(res.statusCode)}.`,
    );
    if (mode === "enforce") throw error;
    responder.log(error);
  }
  return stringifyAsIs(value);
}

function send(responder: Responder, node: Node | undefined, value: unknown, code: AnyHttpCode | undefined): void {
  const { req, res } = responder;
  const text = textOf(responder, node, value);
  if (code) {
    if (!res.hasHeader("Content-Type")) res.setHeader("Content-Type", JSON_TYPE);
    setHeaders(res, code.headers as ResponseHeaders | undefined);
  }
  sendText(req, res, text);
}

function sendValue(responder: Responder, value: unknown, code?: AnyHttpCode): Promise<void> | undefined {
  const { res, plan } = responder;
  const isEmpty = code && value === undefined && plan.responses.some(({ status, kind }) => status === code.status && kind === "empty");
  const node = isEmpty ? undefined : (plan.bodies.get(res.statusCode) ?? (code ? undefined : plan.bodies.get(200)));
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
  if (kind === "manual" || (kind === undefined && res.writableEnded)) return undefined;
  if (res.headersSent) throw new TypeError("The response was already begun. A handler that writes it must return new DontRespond().");
  if (kind === undefined) return sendValue(responder, result);
  if (isHttpCode(result)) {
    res.statusCode = result.status;
    return sendValue(responder, result.body, result);
  }
  if (isHttpError(result)) sendError(res, result, plan.options.errorFormat);
  return undefined;
}
