import type { BodyFormat } from "@prepkit/types";
import type { FaultOptions } from "../faults/fault";
import type { Logger } from "../faults/log";
import {
  among,
  assertChecks,
  callback,
  checkedElsewhere,
  flag,
  text,
  type ChecksOf,
} from "../option-rules";
import { idempotencyOf } from "../limits/idempotency";
import { rateLimitCheck } from "../limits/rate-limit";
import type { ResponseMode } from "../response/encoding";
import { errorFormatCheck } from "../response/envelope";
import type { PrepareOptions } from "./prepare";
import { toolCheck } from "./tool";

/** The options that do not affect the handler's types. */
export interface Settings extends FaultOptions {
  /** The route's heading in the docs. Errors at set-up name the route by it. */
  title?: string;
  /** Markdown. */
  description?: string;
  /** The route's place in the SDK: `users.rename` gives `api.users.rename()`. */
  name?: string;
  /** `true`, or what to use instead. */
  deprecated?: boolean | string;
  /** Marks the route as beta in the docs. */
  beta?: boolean;
  /** Marks the route as experimental in the docs. */
  experimental?: boolean;
  /** Offers the route to agents, through `serveMcp`. Its name is the SDK's, with `_` for `.`, unless you give one. */
  tool?: boolean | { name: string };
  /** Leaves the route out of the docs, the OpenAPI file and the SDK. */
  hidden?: boolean;
  /**
   * With `true`, a rule grants only by a truthy result. Otherwise undefined, null, 0 and "" grant too,
   * which draws a warning unless this is `false`.
   */
  strictAccess?: boolean;
  /** Who answers a crash: the endpoint, with a logged 500 (`answer`, the default), or Express's error middleware (`next`). */
  faults?: "answer" | "next";
  /** Receives a record of each response: method, URL, status and duration. */
  logResponse?: Logger;
  /** In bytes, counted after decompression. 1 MiB by default. */
  bodyLimit?: number;
  /** The encodings of the body. JSON by default, or multipart where the body has files. */
  accepts?: readonly BodyFormat[];
  /** Keeps the body's exact bytes at `req.rawBody`, to check a signature. */
  rawBody?: boolean;
  /** With `absent`, null counts as not sent in a field that is optional and not nullable. */
  nulls?: "absent" | "refuse";
  /** What a response that does not fit becomes: a 500 (`enforce`, the default) or a log record (`warn`). `off` skips encoding. */
  responses?: ResponseMode;
  /**
   * For a `fromHandler` route: nothing is refused, dropped or converted, and what would have been is logged once.
   * A function gets each line in place of `console.warn`. Access rules and field permissions still hold.
   */
  observe?: boolean | ((line: string) => unknown);
}

const [formats, isFormat] = among("json", "form", "multipart", "text");

/** An option that has no check here does not compile. */
const CHECKS: ChecksOf<PrepareOptions<unknown, unknown, unknown>> = {
  title: text,
  description: text,
  name: [
    'a name such as "users.rename"',
    (value) => typeof value === "string" && !value.split(".").includes(""),
  ],
  deprecated: [
    "true, false or advice",
    (value) => typeof value === "boolean" || typeof value === "string",
  ],
  beta: flag,
  experimental: flag,
  hidden: flag,
  tool: toolCheck,
  hasAccess: checkedElsewhere,
  strictAccess: flag,
  receives: checkedElsewhere,
  returns: checkedElsewhere,
  bugreportEmail: text,
  logError: callback,
  logResponse: callback,
  mapError: callback,
  messages: callback,
  faults: among("answer", "next"),
  bodyLimit: ["a number of bytes", (value) => Number.isSafeInteger(value) && Number(value) > 0],
  accepts: [
    `a list of ${formats}`,
    (value) => Array.isArray(value) && value.length > 0 && value.every(isFormat),
  ],
  rawBody: flag,
  nulls: among("absent", "refuse"),
  responses: among("enforce", "warn", "off"),
  observe: [
    "true, false or a function",
    (value) => typeof value === "boolean" || typeof value === "function",
  ],
  errorFormat: errorFormatCheck,
  permissions: callback,
  use: checkedElsewhere,
  rateLimit: rateLimitCheck,
  idempotency: [
    "made by idempotent(), or false",
    (value) => value === false || idempotencyOf(value) !== undefined,
  ],
};

export function assertOptions(options: object): void {
  assertChecks(options, CHECKS, "option");
}

/** `errorHandler()` is often given an app's whole defaults, so only what it reads is checked. */
export function assertFaultOptions({
  bugreportEmail,
  logError,
  mapError,
  errorFormat,
  messages,
}: FaultOptions): void {
  assertOptions({ bugreportEmail, logError, mapError, errorFormat, messages });
}
