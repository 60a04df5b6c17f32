import type { InputPart } from "@prepkit/types";
import type { Node } from "@prepkit/types/internal";
import { wire } from "@prepkit/types/internal/api";
import type { Request, Response } from "express";
import { isThenable } from "../access/eventually";
import type { Declared } from "../outcomes/declarations";
import {
  envelopeNode,
  envelopeOf,
  statusIn,
  type ErrorDetails,
  type ErrorEnvelope,
  type ErrorFormat,
} from "./envelope";
import {
  dataOf,
  type AnyHttpCode,
  type HttpError,
  type ResponseHeaders,
} from "../outcomes/outcomes";
import { encode, stringifyAsIs, type ResponseMode } from "./encoding";
import { addChallenges, removeContentHeaders, setHeaders, type Challenges } from "./headers";
import { jsonStyleOf, onlyConverting, stringify, type JsonStyle } from "./json-style";
import { withMessages, type RequestMessages } from "./messages";
import { endWith, JSON_TYPE, sendBody } from "./send";

const PROBLEM_TYPE = "application/problem+json";

interface Recipient {
  readonly req: Request;
  readonly res: Response;
  readonly challenges?: Challenges;
}

/** The route whose declarations an error is checked against. */
export interface RouteDeclarations {
  readonly req: Request;
  readonly plan: {
    readonly options: { readonly responses?: ResponseMode; readonly messages?: RequestMessages };
    readonly receives: Partial<Record<InputPart, Node>>;
    readonly responses: readonly Declared[];
    readonly declaresReturns: boolean;
  };
  log(error: unknown): void;
}

function encodeFor(
  route: RouteDeclarations | undefined,
  node: Node,
  value: unknown,
  style: JsonStyle | undefined,
): string | undefined {
  const mode = route?.plan.options.responses ?? "enforce";
  return encode(node, value, mode, style, (error) => route?.log(error));
}

function strippedData(error: HttpError, route: RouteDeclarations | undefined): unknown {
  const data = dataOf(error);
  if (!route) return data;
  const { responses, declaresReturns, options } = route.plan;
  const node = responses.find(
    (one) => one.data && one.status === error.status && one.error === error.message,
  )?.data;
  if (node) {
    const text = encodeFor(route, node, data, onlyConverting(jsonStyleOf(route.req)));
    return text === undefined ? undefined : JSON.parse(text);
  }
  if (data === undefined || !declaresReturns || options.responses === "off") return data;
  route.log(
    new TypeError(
      "An error was sent without its data, since returns declares none. Give httpErrorSchema() a third argument.",
    ),
  );
  return undefined;
}

export function detailsOf(error: HttpError, route: RouteDeclarations | undefined): ErrorDetails {
  const messages = route?.plan.options.messages;
  const worded = messages
    ? withMessages(error, {
        messages,
        receives: route.plan.receives,
        req: route.req,
        log: route.log.bind(route),
      })
    : error;
  const { status, message, description, issues } = worded as HttpError & Partial<ErrorDetails>;
  return { status, error: message, description, issues, data: strippedData(error, route) };
}

export function inEnvelope(
  envelope: ErrorEnvelope,
  details: ErrorDetails,
  req: Request,
  route?: RouteDeclarations,
): string | undefined {
  const body = envelope.encode(details, req);
  if (!isThenable(body)) return encodeFor(route, envelopeNode(envelope), body, jsonStyleOf(req));
  // Nobody waits for it, and its rejection must not end the process.
  body.then(undefined, () => undefined);
  throw new TypeError("The encode of errorFormat must give the body itself, not a promise.");
}

function sendFailure(res: Response, status: number, type: string, text = ""): void {
  removeContentHeaders(res);
  res.statusCode = status;
  res.setHeader("Content-Type", type);
  endWith(res, text);
}

/** An `HttpError` in the route's format, ready to be sent. */
export interface EncodedError {
  readonly kind: "error";
  readonly status: number;
  readonly type: string;
  readonly headers: ResponseHeaders | undefined;
  readonly body: string | undefined;
}

/** Encodes an `HttpError`. Throws if its data or its envelope does not match the schema. */
export function encodeError(
  req: Request,
  error: HttpError,
  format: ErrorFormat | undefined,
  route?: RouteDeclarations,
): EncodedError {
  const details = detailsOf(error, route);
  const envelope = envelopeOf(format);
  const status = envelope ? statusIn(envelope, error.status, error.message) : error.status;
  const body = envelope
    ? inEnvelope(envelope, { ...details, status }, req, route)
    : stringify(wire.errorBody(details, format === "problem"), jsonStyleOf(req));
  const type = format === "problem" ? PROBLEM_TYPE : JSON_TYPE;
  return { kind: "error", status, type, headers: error.headers, body };
}

export function sendEncodedError(
  recipient: Recipient,
  { status, type, headers, body }: EncodedError,
): void {
  const { res } = recipient;
  setHeaders(res, headers);
  const challenges = status === 401 && recipient.challenges;
  if (challenges) addChallenges(res, challenges);
  sendFailure(res, status, type, body);
}

/** For an answer that belongs to no route, and so has no schema. */
export function sendUndeclared(
  { req, res }: Recipient,
  { status, body, headers }: AnyHttpCode,
): void {
  const text = stringifyAsIs(body, jsonStyleOf(req));
  removeContentHeaders(res);
  res.statusCode = status;
  res.setHeader("Content-Type", JSON_TYPE);
  setHeaders(res, headers as ResponseHeaders | undefined);
  sendBody(req, res, text);
}

export function serverErrorText(id: string, bugreportEmail: string | undefined): string {
  return `SERVER ERROR! ${id}${bugreportEmail ? ` Please send this message, and what you were doing, to ${bugreportEmail}` : ""}`;
}

const SERVER_ERROR = "Internal Server Error";

export function serverError(description: string): ErrorDetails {
  return { status: 500, error: SERVER_ERROR, description, issues: undefined, data: undefined };
}

/**
 * Sends a 500. If the envelope cannot be encoded, `log` is called with the error and the text is
 * sent without it.
 */
export function sendServerError(
  { req, res }: Recipient,
  text: string,
  format: ErrorFormat | undefined,
  log: (error: unknown) => void,
): void {
  const [envelope, title] = [envelopeOf(format), SERVER_ERROR];
  let [type, body]: [string, string | undefined] = ["text/plain; charset=utf-8", text];
  if (format === "problem")
    [type, body] = [
      PROBLEM_TYPE,
      JSON.stringify({ type: "about:blank", title, status: 500, detail: text }),
    ];
  try {
    if (envelope) [type, body] = [JSON_TYPE, inEnvelope(envelope, serverError(text), req)];
  } catch (error) {
    log(error);
  }
  res.removeHeader("Cache-Control");
  sendFailure(res, 500, type, body);
}
