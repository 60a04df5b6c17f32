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

/** What the response stage needs of the request in progress. */
export interface Responder {
  readonly req: Request;
  readonly res: Response;
  readonly permissions: ReadonlySet<string>;
  readonly plan: {
    readonly options: { readonly responses?: ResponseMode; readonly errorFormat?: ErrorFormat };
    readonly responses: readonly Declared[];
    readonly bodies: ReadonlyMap<number, Node>;
    readonly declaresReturns: boolean;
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

function sendCode(responder: Responder, { status, body, headers }: AnyHttpCode): void {
  const { req, res, plan } = responder;
  res.statusCode = status;
  const isEmpty =
    body === undefined &&
    plan.responses.some((one) => one.status === status && one.kind === "empty");
  const text = isEmpty ? undefined : textOf(responder, plan.bodies.get(status), body);
  if (!res.hasHeader("Content-Type")) res.setHeader("Content-Type", JSON_TYPE);
  setHeaders(res, headers as ResponseHeaders | undefined);
  sendText(req, res, text);
}

/** Sends what a handler or a rule gave. It returns a promise only where sending takes time. */
export function respond(responder: Responder, result: unknown): Promise<void> | undefined {
  const { req, res, plan } = responder;
  const kind = outcomeKind(result);
  if (kind === "manual" || (kind === undefined && res.writableEnded)) return undefined;
  if (res.headersSent)
    throw new TypeError(
      "The response was already begun. A handler that writes it must return new DontRespond().",
    );
  if (kind === undefined)
    sendText(
      req,
      res,
      textOf(responder, plan.bodies.get(res.statusCode) ?? plan.bodies.get(200), result),
    );
  else if (isHttpError(result)) sendError(res, result, plan.options.errorFormat);
  else if (isHttpCode(result)) sendCode(responder, result);
  return undefined;
}
