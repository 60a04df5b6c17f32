import type { Request } from "express";
import { logFault, type LogContext, type Logger } from "./log";
import { isHttpError, type HttpError } from "./outcomes";
import { sendError, sendServerError, serverErrorText, type ErrorFormat } from "./send";

/** How faults are answered and logged. */
export interface FaultOptions {
  /** Shown in the text of a 500. */
  bugreportEmail?: string;
  /** Receives the record of each fault, in place of `console.error`. */
  logError?: Logger;
  /** Turns a thrown value into an `HttpError`. Where it gives undefined, the answer is 500. */
  mapError?: (error: unknown, req: Request) => HttpError | undefined;
  /** `problem` sends errors as RFC 9457 problem details. */
  errorFormat?: ErrorFormat;
}

/** Answers a thrown value with a mapped error or a logged 500. It never throws. */
export function answerFault(error: unknown, options: FaultOptions, context: LogContext): void {
  const { req, res } = context;
  try {
    const mapped = res.headersSent ? undefined : options.mapError?.(error, req);
    if (isHttpError(mapped)) {
      sendError(res, mapped, options.errorFormat);
      return;
    }
  } catch (mappingError) {
    logFault(mappingError, options.logError, context);
  }
  const id = logFault(error, options.logError, context);
  try {
    if (!res.headersSent)
      sendServerError(res, serverErrorText(id, options.bugreportEmail), options.errorFormat);
    // Cutting the connection is the only way left to tell the client that the body is incomplete.
    else if (!res.writableEnded) res.destroy();
  } catch {
    res.destroy();
  }
}
