import type { FaultOptions } from "../faults/fault";
import {
  among,
  assertChecks,
  callback,
  checkedElsewhere,
  flag,
  text,
  type Check,
} from "../option-rules";
import { errorFormatCheck } from "../response/envelope";

const [formats, isFormat] = among("json", "form", "multipart", "text");

const CHECKS: Record<string, Check> = {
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
  hasAccess: checkedElsewhere,
  strictAccess: flag,
  receives: checkedElsewhere,
  returns: checkedElsewhere,
  bugreportEmail: text,
  logError: callback,
  logResponse: callback,
  mapError: callback,
  faults: among("answer", "next"),
  bodyLimit: ["a number of bytes", (value) => Number.isSafeInteger(value) && Number(value) > 0],
  accepts: [
    `a list of ${formats}`,
    (value) => Array.isArray(value) && value.length > 0 && value.every(isFormat),
  ],
  rawBody: flag,
  nulls: among("absent", "refuse"),
  responses: among("enforce", "warn", "off"),
  errorFormat: errorFormatCheck,
  permissions: callback,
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
}: FaultOptions): void {
  assertOptions({ bugreportEmail, logError, mapError, errorFormat });
}
