import { wire } from "@prepkit/types/internal/api";
import type { Request, Response } from "express";
import { fromAppartsOutcome } from "../../compat/apparts/outcomes";
import { removeContentHeaders } from "../response/headers";
import { withMessages, type RequestMessages } from "../response/messages";
import { logFault, type FaultLogger, type LogContext } from "./log";
import { envelopeOf, statusIn, type ErrorFormat } from "../response/envelope";
import { isHttpCode, isHttpError, type AnyHttpCode, type HttpError } from "../outcomes/outcomes";
import {
  detailsOf,
  encodeError,
  inEnvelope,
  sendEncodedError,
  sendServerError,
  sendUndeclared,
  serverError,
  serverErrorText,
  type RouteDeclarations,
} from "../response/errors";

/** How faults are answered and logged. */
export interface FaultOptions {
  /** Shown in the text of a 500. */
  bugreportEmail?: string;
  /** Receives the record of each fault, in place of `console.error`, and last the thrown value itself. */
  logError?: FaultLogger;
  /** Turns a thrown value into an `HttpError` or an `HttpCode`. Where it gives undefined, the answer is 500. */
  mapError?: (error: unknown, req: Request) => HttpError | AnyHttpCode | undefined;
  /** `problem` sends errors as RFC 9457 problem details. An object gives them a shape of your own. */
  errorFormat?: ErrorFormat;
  /**
   * Words each issue of a 400, for example in the caller's language. Undefined keeps the usual message.
   * @example
   * createPrepare({ messages: ({ code, limit }) => (code === "min" ? `Mindestens ${limit}` : undefined) });
   */
  messages?: RequestMessages;
}

/** Returns the response that a thrown value maps to, if any. Never throws. */
export function mapFault(
  error: unknown,
  options: FaultOptions,
  context: LogContext,
): HttpError | AnyHttpCode | undefined {
  try {
    const own = fromAppartsOutcome(error);
    const mapped = isHttpError(own)
      ? own
      : fromAppartsOutcome(options.mapError?.(error, context.req));
    return isHttpError(mapped) || isHttpCode(mapped) ? mapped : undefined;
  } catch (mappingError) {
    logFault(mappingError, options.logError, context);
    return undefined;
  }
}

/** A fault as data, for a stream whose status is already sent. */
export function describeFault(
  error: unknown,
  options: FaultOptions,
  context: LogContext & RouteDeclarations,
): object {
  const known = mapFault(error, options, context);
  const envelope = envelopeOf(options.errorFormat);
  const details = isHttpError(known)
    ? detailsOf(known, context)
    : serverError(
        serverErrorText(logFault(error, options.logError, context), options.bugreportEmail),
      );
  if (envelope) {
    // The app's envelope may have its own `status` key, so it is nested instead of spread.
    const status = statusIn(envelope, details.status, details.error);
    const text = inEnvelope(envelope, { ...details, status }, context.req, context);
    return { status, envelope: JSON.parse(text ?? "null") as unknown };
  }
  return isHttpError(known)
    ? { ...wire.errorBody(details, options.errorFormat === "problem"), status: known.status }
    : { error: details.description, status: 500 };
}

/** Outside an endpoint: answers with the error that a thrown value maps to, and says whether there was one. It never throws. */
export function answerMapped(error: unknown, options: FaultOptions, context: LogContext): boolean {
  const log = (failure: unknown): void => {
    logFault(failure, options.logError, context);
  };
  const wording = { messages: options.messages, req: context.req, log };
  try {
    const mapped = context.res.headersSent ? undefined : mapFault(error, options, context);
    if (isHttpError(mapped))
      sendEncodedError(
        context,
        encodeError(context.req, withMessages(mapped, wording), options.errorFormat),
      );
    else if (mapped) sendUndeclared(context, mapped);
    return mapped !== undefined;
  } catch (sendingError) {
    logFault(sendingError, options.logError, context);
    return false;
  }
}

/** Leaves a crash to Express's error middleware, which finds the response as a plain handler would have left it. */
export function forwardToExpress(
  error: unknown,
  res: Response,
  next: (error: unknown) => void,
): void {
  if (!res.headersSent) removeContentHeaders(res);
  // `next()` does not treat these values as errors, so Express would try the next route.
  const isSignal = !error || error === "route" || error === "router";
  next(isSignal ? new Error(`Thrown: ${String(error)}`, { cause: error }) : error);
}

/** Answers a thrown value with a logged 500. It never throws. */
export function answerCrash(error: unknown, options: FaultOptions, context: LogContext): void {
  const { res } = context;
  const id = logFault(error, options.logError, context);
  try {
    if (!res.headersSent)
      sendServerError(
        context,
        serverErrorText(id, options.bugreportEmail),
        options.errorFormat,
        (failure) => logFault(failure, options.logError, context),
      );
    // Cutting the connection is the only way left to tell the client that the body is incomplete.
    else if (!res.writableEnded) res.destroy();
  } catch {
    res.destroy();
  }
}
