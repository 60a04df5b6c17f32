import type { ErrorMatch, TextPath } from "./api-error";
import type { Client } from "./client";
import { toSegment } from "./encoding";
import type { Catcher, Request } from "./request";
import { readJson } from "./transport";

/** Text, a parameter, a parameter that spans segments, or a part that is there only when its parameters are. */
export type PathPart = string | { param: string } | { rest: string } | { optional: PathPart[] };

/**
 * A plug-in that adds a feature, such as forms or downloads, to a request. An SDK uses it only in
 * the routes that need it, so that other bundles stay small.
 */
export type Extra = (request: Request, input: object) => void;

/**
 * A route as a generated SDK describes it. Users commit their SDKs, so this interface may only gain
 * optional members.
 */
export interface RouteSpec {
  method: string;
  /** From `/v/<version>`, which `path` then leaves out. */
  version?: number;
  path: PathPart[];
  catchers: Record<string, ErrorMatch>;
  /**
   * If true, a successful response that is neither JSON nor empty did not come from this route, and
   * is an error.
   */
  json?: boolean;
  uses?: Extra[];
  textAt?: TextPath;
}

interface RouteInput {
  params?: Record<string, unknown>;
  query?: object;
  headers?: object;
  data?: unknown;
  extend?: object;
}

/** A request for one route: the client's own kind of request, with that route's types and catchers. */
export type Call<Base, Data, Outcome, Catchers> = Base & {
  readonly "~data": Data;
  readonly "~outcome": Outcome;
} & Catchers;

/**
 * The type of an error text that the route does not declare. It is a string that equals no declared
 * text, so comparing `error` still narrows the outcome.
 */
export declare enum UndeclaredText {
  Unknown = "(not declared)",
}

type ErrorStatus =
  | 0
  | 400
  | 401
  | 402
  | 403
  | 404
  | 405
  | 406
  | 407
  | 408
  | 409
  | 410
  | 411
  | 412
  | 413
  | 414
  | 415
  | 416
  | 417
  | 418
  | 421
  | 422
  | 423
  | 424
  | 425
  | 426
  | 428
  | 429
  | 431
  | 451
  | 500
  | 501
  | 502
  | 503
  | 504
  | 505
  | 506
  | 507
  | 508
  | 510
  | 511;

/** A failure that the route does not declare: the network's, a proxy's, or a 500. */
export interface OtherFailure<Declared = never> {
  /** False, since the call has failed. */
  ok: false;
  /** A status that the route does not declare, or 0 if no answer came. */
  status: Exclude<ErrorStatus, Declared>;
  /** The error's text, if the body has one. */
  error: UndeclaredText | undefined;
  /** The error's whole body. */
  body: unknown;
}

/** The characters that can end a parameter inside a segment, as the dash does in `/:from-:to`. */
function separatorsOf(parts: PathPart[], isInner = false): string {
  return parts
    .map((part, index) => {
      if (typeof part === "string") return isInner || index > 0 ? part.charAt(0).toLowerCase() : "";
      return "optional" in part ? separatorsOf(part.optional, true) : "";
    })
    .join("");
}

function fill(
  parts: PathPart[],
  params: Record<string, unknown>,
  separators = separatorsOf(parts),
): string {
  // Separators inside a value are percent-encoded too, because Express splits the path before it
  // decodes it.
  const escape = (value: unknown): string =>
    toSegment(value).replace(/%..|./g, (piece) =>
      separators.includes(piece.toLowerCase()) ? `%${piece.charCodeAt(0).toString(16)}` : piece,
    );
  const valueOf = (name: string): unknown =>
    Object.hasOwn(params, name) ? params[name] : undefined;
  const isGiven = (part: PathPart): boolean =>
    typeof part === "object" &&
    ("optional" in part
      ? part.optional.some(isGiven)
      : valueOf("param" in part ? part.param : part.rest) !== undefined);
  return parts
    .map((part) => {
      if (typeof part === "string") return part;
      if ("optional" in part) return isGiven(part) ? fill(part.optional, params, separators) : "";
      if ("param" in part) return escape(valueOf(part.param));
      const value = valueOf(part.rest);
      const segments: unknown[] = typeof value === "string" ? value.split("/") : [value].flat();
      return (segments.length > 0 ? segments : [""]).map(escape).join("/");
    })
    .join("");
}

/**
 * Starts the request for a method of a generated SDK. It returns `never`, because the generated
 * method declares the real type.
 */
export function callRoute(client: Client, route: RouteSpec, input: object = {}): never {
  const { params = {}, query = {}, headers = {}, data, extend } = input as RouteInput;
  let path: string;
  try {
    path = fill(route.path, params);
  } catch (error) {
    // Attach the route, so that a TanStack query that still lacks a parameter can build its key.
    throw Object.defineProperty(error as Error, "~route", { value: route });
  }
  const request = client
    .get("")
    .query(extend ? { ...query, extend } : query)
    .headers(headers)
    .data(data);
  Object.assign(request["~state"], {
    method: route.method,
    path,
    version: route.version ?? null,
    textAt: route.textAt,
  });
  if (route.json) request["~state"].read ??= readJson;
  for (const [name, match] of Object.entries(route.catchers))
    Object.assign(request, { [name]: (catcher: Catcher) => request.on(match, catcher) });
  for (const use of route.uses ?? []) use(request, input);
  return request as never;
}

/** For a generated SDK: a method that also has routes below it, as with `GET /user` and `GET /user/get`. */
export function withRoutes<Method extends object, Below extends object>(
  method: Method,
  below: Below,
): Method & Below {
  // Assignment would fail for `name` and `length`, which a function has already.
  return Object.defineProperties(method, Object.getOwnPropertyDescriptors(below)) as Method & Below;
}
