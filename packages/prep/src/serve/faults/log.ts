import types from "node:util/types";
import type { Request, Response } from "express";
import { crypto } from "../../node-libraries.cjs";
import { loadUuid } from "../server-libraries.cjs";
import { Scrubber, type Carried } from "./secrets";

/** Receives one line of JSON. */
export type Logger = (message: string, req: Request, res: Response) => unknown;

/** Also receives the thrown value, from which no credential has been removed. */
export type FaultLogger = (message: string, req: Request, res: Response, error: unknown) => unknown;

export interface LogContext {
  readonly req: Request;
  readonly res: Response;
  /** The inputs, so that their passwords can be kept out of the record. */
  readonly carried: readonly Carried[];
  readonly secretQueryKeys: readonly string[];
}

const MAX_CAUSES = 5;

/** Only stacks and messages are logged: an error's other fields often hold whole requests, credentials included. */
function traceOf(error: unknown, causes = 0): string {
  if (typeof error !== "object" || error === null)
    return `Thrown: ${typeof error === "function" ? "a function" : String(error)}`;
  const { stack, message, cause } = error as Partial<Error>;
  const isError = types.isNativeError(error) || typeof stack === "string";
  const own =
    isError && stack
      ? stack
      : `Thrown: ${typeof message === "string" ? message : "an object that is not an Error"}`;
  return cause === undefined || causes >= MAX_CAUSES
    ? own
    : `${own}\nCaused by: ${traceOf(cause, causes + 1)}`;
}

/** Calls `log`, which hands the line to the user's logger. It never throws. */
export function deliver(line: string, log: (() => unknown) | undefined): void {
  // If the logger fails, fall back to the console, so that the record is kept and the process
  // survives.
  const toConsole = (): void => {
    console.error(line);
  };
  try {
    if (log) Promise.resolve(log()).catch(toConsole);
    else toConsole();
  } catch {
    toConsole();
  }
}

function recordOf(
  id: string,
  error: unknown,
  { req, carried, secretQueryKeys }: LogContext,
): object {
  const scrubber = new Scrubber(req, carried, secretQueryKeys);
  const { authorization, "user-agent": ua } = req.headers;
  return {
    ID: id,
    USER:
      authorization === undefined
        ? ""
        : `${/^(?:bearer|basic) /i.exec(authorization)?.[0] ?? ""}[redacted]`,
    TRACE: scrubber.trace(traceOf(error)),
    REQUEST: {
      url: scrubber.url,
      method: req.method,
      ip: req.ip,
      ua,
    },
  };
}

/** Logs a fault, and gives the id that the client is told. It never throws. */
export function logFault(
  error: unknown,
  logger: FaultLogger | undefined,
  context: LogContext,
): string {
  const id = newId();
  let line: string;
  try {
    line = JSON.stringify(recordOf(id, error, context));
  } catch {
    line = JSON.stringify({ ID: id, TRACE: "The error could not be read." });
  }
  deliver(line, logger && (() => logger(line, context.req, context.res, error)));
  return id;
}

export function logFinished(
  logger: Logger,
  startedAt: number,
  context: LogContext,
  completed: boolean,
): void {
  const { req, res, carried, secretQueryKeys } = context;
  let url: string | undefined;
  try {
    ({ url } = new Scrubber(req, carried, secretQueryKeys));
  } catch {
    // This runs in an event listener, where a throw would end the process. The record goes without its URL.
  }
  const ms = Math.round((performance.now() - startedAt) * 10) / 10;
  const line = JSON.stringify({
    method: req.method,
    url,
    status: res.statusCode,
    ms,
    completed,
  });
  deliver(line, () => logger(line, req, res));
}

function newId(): string {
  try {
    return loadUuid().v1();
  } catch {
    // Loading uuid fails if the error being logged is that the process cannot open any more files.
    return crypto.randomUUID();
  }
}
