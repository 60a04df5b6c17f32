import { STATUS_CODES } from "node:http";
import type { ErrorRequestHandler } from "express";
import { fromParserError } from "../request/bytes";
import { unreadable } from "../response/built-in";
import { answerFault, type FaultOptions } from "../response/fault";
import { HttpError } from "../response/outcomes";

function recognise(error: unknown): HttpError | undefined {
  const { name, status, expose } = (error ?? {}) as Record<string, unknown>;
  if (name === "URIError" && status === 400)
    return unreadable("params", "Expected percent-encoded UTF-8");
  // `expose` is how http-errors, which Express's middleware uses, marks the client's own fault.
  const isClients = expose === true && typeof status === "number" && status >= 400 && status < 500;
  return (
    fromParserError(error) ??
    (isClients ? new HttpError(status, STATUS_CODES[status] ?? "Bad Request") : undefined)
  );
}

/**
 * Gives the errors of earlier middleware, such as `express.json()`, the shapes that endpoints use. Add it last.
 * @example
 * app.use(errorHandler());
 */
export function errorHandler(options: FaultOptions = {}): ErrorRequestHandler {
  const settings: FaultOptions = {
    ...options,
    mapError: (error, req) => recognise(error) ?? options.mapError?.(error, req),
  };
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Express knows an error handler by its four parameters
  return (error: unknown, req, res, _next) => {
    answerFault(error, settings, { req, res, carried: [], secretQueryKeys: [] });
  };
}
