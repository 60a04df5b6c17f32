import type { IncomingMessage, ServerResponse } from "node:http";
import { isRecord } from "@prepkit/types/internal";
import type { ErrorRequestHandler, Request, Response } from "express";
import { http } from "../../node-libraries.cjs";
import { assertFaultOptions } from "../endpoint/settings";
import { fromParserError } from "../request/bytes";
import { unreadable } from "../outcomes/built-in";
import { answerCrash, answerMapped, type FaultOptions } from "../faults/fault";
import { logFault } from "../faults/log";
import { HttpError, type ResponseHeaders } from "../outcomes/outcomes";
import { routeContextOf } from "../pipeline/route-context";
import { setHeaders } from "../response/headers";

/** Express's error middleware, in terms that the types of Express 4 and 5 both take. */
export type ErrorMiddleware = (
  error: unknown,
  req: IncomingMessage,
  res: ServerResponse,
  next: (error?: unknown) => void,
) => void;

const fieldsOf = (error: unknown): Record<string, unknown> =>
  Object(error) as Record<string, unknown>;

/**
 * Properties that mark the errors of HTTP clients: axios, got, Octokit, the SDKs of AWS, OpenAI,
 * Stripe and Supabase, and prepkit's own.
 */
const UPSTREAM_MARKS = [
  "response",
  "request",
  "$metadata",
  "requestID",
  "rawType",
  "__isAuthError",
  Symbol.for("prepkit.ApiError"),
];

/** The errors of express-jwt, passport and express-oauth2-jwt-bearer. */
const LOG_IN_ERRORS = /^(?:Unauthorized|Authentication|InvalidToken|InsufficientScope)Error$/;

/**
 * Whether the error was clearly created to be sent as a response. Any other error is logged, since
 * it may be a bug.
 */
function isRoutine(error: unknown): boolean {
  const { expose, name } = fieldsOf(error);
  return typeof expose === "boolean" || LOG_IN_ERRORS.test(String(name));
}

/** Whether an error's status is meant for our caller. It may instead be what another server answered us. */
function isForCaller(error: unknown): boolean {
  const fields = fieldsOf(error);
  if (typeof fields.expose === "boolean") return true;
  if (UPSTREAM_MARKS.some((mark) => mark in fields)) return false;
  const isBare = fieldsOf(fields.constructor).name === "Error" && fields.name === "Error";
  return !isBare || "statusCode" in fields || "headers" in fields;
}

/**
 * The answer that Express would give by the error's `status` and `headers`. Its message may be
 * internal, so the status's reason phrase is sent instead.
 */
function byStatus(error: unknown): HttpError | undefined {
  const { status, statusCode, headers } = fieldsOf(error);
  const code = [status, statusCode].find(
    (one): one is number => Number.isInteger(one) && Number(one) >= 400 && Number(one) < 600,
  );
  if (code === undefined || !isForCaller(error)) return undefined;
  return new HttpError(
    code,
    http.STATUS_CODES[code] ?? (code < 500 ? "Bad Request" : "Server Error"),
    undefined,
    isRecord(headers) ? (headers as ResponseHeaders) : undefined,
  );
}

function asClientsFault(error: unknown): HttpError | undefined {
  const { name, status, expose } = fieldsOf(error);
  if (name === "URIError" && status === 400)
    return unreadable("params", "Expected percent-encoded UTF-8");
  // `expose` is how http-errors, which Express's middleware uses, marks the client's own fault.
  return (
    fromParserError(error) ??
    (expose === true && Number(status) < 500 ? byStatus(error) : undefined)
  );
}

/**
 * Gives the errors of earlier middleware, such as `express.json()`, the shapes that endpoints use. Add it last.
 * @example
 * app.use(errorHandler());
 */
export function errorHandler(options?: FaultOptions): ErrorMiddleware;
// This overload is last so that `ReturnType<typeof errorHandler>` is Express's own type.
export function errorHandler(options?: FaultOptions): ErrorRequestHandler;
export function errorHandler(options: FaultOptions = {}): ErrorMiddleware {
  assertFaultOptions(options);
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Express knows an error handler by its four parameters
  return (error, req, res, _next) => {
    // Prefer the endpoint's context, which knows which of the request's values to redact from the
    // log.
    const context = routeContextOf(req) ?? {
      req: req as Request,
      res: res as Response,
      carried: [],
      secretQueryKeys: [],
    };
    const mapError: FaultOptions["mapError"] = () => {
      const mapped = asClientsFault(error) ?? options.mapError?.(error, context.req);
      if (mapped) return mapped;
      const answer = byStatus(error);
      if (answer?.status === 500) {
        setHeaders(context.res, answer.headers);
        return undefined;
      }
      if (answer && (answer.status > 500 || !isRoutine(error)))
        logFault(error, options.logError, context);
      return answer;
    };
    if (!answerMapped(error, { ...options, mapError }, context))
      answerCrash(error, options, context);
  };
}
