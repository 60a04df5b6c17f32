import { isRecord } from "@prepkit/types/internal";
import { assertChecks, callback, flag, type Check } from "../../serve/option-rules";

export type Selection = readonly (string | RegExp)[] | ((route: string) => boolean);

/** The options of `checkApi`. */
export interface CheckApiOptions {
  /** The same seed gives the same requests. 1 by default. */
  seed?: number | undefined;
  /**
   * The maximum number of valid requests that each caller sends to a route, and also of faulty
   * requests to it. 40 by default.
   */
  runs?: number | undefined;
  /**
   * The headers of each caller, by the caller's name. A caller named `anonymous`, with no headers,
   * is always included.
   */
  as?: Readonly<Record<string, Readonly<Record<string, string>>>> | undefined;
  /**
   * Real values by the name of a parameter or a field: one, or a list to choose from. Under a route's label, such as
   * `"GET /v/1/tag/:id"`, they apply to that route alone.
   */
  values?: Readonly<Record<string, unknown>> | undefined;
  /** Routes to leave out, by their labels. */
  skip?: Selection | undefined;
  /** Milliseconds after which a request counts as a hang. 3,000 by default. */
  timeout?: number | undefined;
  /**
   * Makes rows through the API, uses their ids, and reads them back after each write. It finds lost writes, wrong
   * updates, deletions and pages, and duplicates that race.
   */
  stateful?: boolean | undefined;
  /**
   * Checks that no caller in `as` reaches the rows of another, and no child is reached through a wrong parent.
   * `except` has the routes that are shared by design, and the callers who may see everything.
   */
  isolation?: boolean | { except: Selection } | undefined;
  /** Called before each route. With `stateful` or `isolation`, a route has several turns. */
  onRoute?: ((route: string, done: number, total: number) => void) | undefined;
}

/** What `checkApi` gives when it has found no fault. */
export interface CheckApiResult {
  /** Who got into which route, as aligned text for a snapshot. */
  readonly table: string;
  /** The same as data: for each route, the callers who reached its handler. */
  readonly access: Record<string, string[]>;
  /**
   * The routes whose handler nobody reached. They need a caller in `as`, or an example that passes their checks.
   * A GET with a body, and a route whose path is a regular expression, cannot be sent at all.
   */
  readonly unreached: string[];
  /** The routes that gave no 2xx, so that only their errors were tested. They need `stateful` or `values`. */
  readonly neverSucceeded: string[];
}

/** One thing that `checkApi` found. Its error lists them as `findings`. */
export interface Finding {
  /** As in `POST /v/1/user`. */
  readonly route: string;
  /** The kind of fault. */
  readonly kind: "crash" | "hang" | "undeclared" | "accepted" | "unprotected";
  /** What happened, in words. */
  readonly message: string;
  /** Who sent the request, by the name in `as`. */
  readonly caller: string;
  /**
   * The smallest request found that reproduces it, as a curl command. The caller's headers are
   * shell variables.
   */
  readonly curl: string;
}

/** What `stateful` or `isolation` found by comparing answers. Its `curl` has one line for each request. */
export interface StateFinding extends Omit<Finding, "kind"> {
  /** The kind of fault. */
  readonly kind:
    | "missing"
    | "undeleted"
    | "overwritten"
    | "contradicted"
    | "ignored"
    | "refused"
    | "paging"
    | "duplicate"
    | "isolation";
}

export type AnyFinding = Finding | StateFinding;

const isText = (value: unknown): boolean => typeof value === "string";
const isSelection = (value: unknown): boolean =>
  typeof value === "function" ||
  (Array.isArray(value) && value.every((one) => isText(one) || "exec" in Object(one)));
const positive: Check = [
  "a whole number above zero",
  (value) => Number.isSafeInteger(value) && Number(value) > 0,
];

const CHECKS: Record<string, Check> = {
  seed: ["a whole number", Number.isSafeInteger],
  runs: positive,
  timeout: positive,
  as: [
    'callers with their headers, as in { ada: { authorization: "Bearer ..." } }',
    (value) =>
      isRecord(value) &&
      Object.values(value).every(
        (headers) => isRecord(headers) && Object.values(headers).every(isText),
      ),
  ],
  values: ["values by name, as in { userId: 1 }", isRecord],
  skip: ['a list such as ["POST /v/1/logout"], or a function', isSelection],
  stateful: flag,
  isolation: [
    'true, or { except: ["GET /v/1/tag"] }',
    (value) =>
      typeof value === "boolean" ||
      (isRecord(value) && Object.keys(value).join() === "except" && isSelection(value.except)),
  ],
  onRoute: callback,
};

export function assertCheckOptions(options: CheckApiOptions): void {
  assertChecks(options, CHECKS, "option of checkApi");
  if (
    options.isolation &&
    Object.keys(options.as ?? {}).filter((name) => name !== "anonymous").length < 2
  )
    throw new TypeError(
      "checkApi(): isolation needs two callers in as, such as { ada: { ... }, bob: { ... } }.",
    );
  for (const [name, headers] of Object.entries(options.as ?? {})) {
    if (name === "anonymous" && Object.keys(headers).length > 0)
      throw new TypeError("The caller anonymous has no headers. Give this one another name.");
    try {
      new Headers(headers);
    } catch {
      // The error would quote the credential.
      throw new TypeError(
        `A header of the caller ${name} has a character that HTTP does not allow.`,
      );
    }
  }
}
