import { int, obj, string, type RouteDescription } from "@prepkit/types";
import { isRecord, nodeOf, withoutUndefined } from "@prepkit/types/internal";
import type { Request, Response } from "express";
import { crypto } from "../../node-libraries.cjs";
import { assertChecks, callback, type Check, type ChecksOf } from "../option-rules";
import { builtIn } from "../outcomes/built-in";
import type { Declared } from "../outcomes/declarations";
import type { HttpError } from "../outcomes/outcomes";

interface Usage {
  readonly remainingPoints: number;
  readonly msBeforeNext: number;
}

/** What is used of a limiter of rate-limiter-flexible. `consume` refuses by rejecting with the usage. */
interface Limiter {
  readonly points?: number;
  /** In seconds. */
  readonly duration?: number;
  consume(key: string): PromiseLike<Usage | Record<string, Usage>>;
}

export interface RateLimit<Key = (req: Request, auth: never) => unknown> {
  /** Your own, from rate-limiter-flexible. Routes with the same limiter and name share their count. */
  limiter: Limiter;
  /** Whose requests are counted together: `req.ip` by default. It runs before the input is checked. */
  key?: Key;
  /** The policy's name in the headers. "default" by default. */
  name?: string;
}

const MEMBERS: ChecksOf<RateLimit> = {
  limiter: [
    "a limiter of rate-limiter-flexible",
    (value) => typeof (Object(value) as Partial<Limiter>).consume === "function",
  ],
  key: callback,
  name: [
    'letters, digits, spaces and "-_./:"',
    (value) => typeof value === "string" && /^[\w ./:-]+$/.test(value),
  ],
};

export const rateLimitCheck: Check = [
  "{ limiter, key, name }, or false",
  (value: unknown): boolean => {
    if (!isRecord(value) || "consume" in value) return value === false;
    assertChecks(value, MEMBERS, "rateLimit option");
    return value.limiter !== undefined;
  },
];

const tooMany = builtIn(429, "Too many requests", "The caller is over the route's rate limit.");

export const tooManyDeclared: Declared = {
  ...tooMany.declared,
  headers: nodeOf(
    obj({
      "Retry-After": int()
        .min(1)
        .example(30)
        .description("Seconds until the next request may pass."),
      RateLimit: string().optional().example('"default";r=0;t=30'),
      "RateLimit-Policy": string().optional().example('"default";q=100;w=60'),
    }),
  ),
};

/** The text of what a user's function gave to tell callers apart. With none, they would all count as one. */
export function identityOf(given: unknown, what: string): string {
  if (
    (typeof given === "string" && given !== "") ||
    typeof given === "bigint" ||
    Number.isFinite(given)
  )
    return String(given);
  throw new TypeError(
    `${what} must give text or a number, and gave ${given === "" ? "empty text" : given === null ? "null" : typeof given}.`,
  );
}

const isUsage = (value: unknown): value is Usage =>
  typeof (Object(value) as Partial<Usage>).msBeforeNext === "number";

/** A `RateLimiterUnion` gives a usage, or an error, for each of its limiters. The one with the least left counts. */
function usageIn(result: unknown): Usage {
  if (isUsage(result)) return result;
  const all = result instanceof Error ? [] : Object.values(Object(result) as object);
  const [least] = all
    .filter(isUsage)
    .sort((a, b) => a.remainingPoints - b.remainingPoints || b.msBeforeNext - a.msBeforeNext);
  if (!least) throw all.find((one) => one instanceof Error) ?? (result as Error);
  return least;
}

/** Counts a request and sets the headers. Returns the 429, if it is one too many. A store that fails throws. */
export async function countRequest(
  limit: RateLimit,
  req: Request,
  res: Response,
  auth: unknown,
): Promise<HttpError | undefined> {
  const { limiter, name = "default" } = limit;
  // A request has no address once its client has hung up.
  const key = limit.key ? await limit.key(req, auth as never) : (req.ip ?? "unknown");
  // The key may be a credential or an address, which the store need not know.
  const hash = crypto
    .createHash("sha256")
    .update(`${name}\n${identityOf(key, "The key of rateLimit")}`);
  const [result] = await Promise.allSettled([limiter.consume(hash.digest("base64url"))]);
  const isRefused = result.status === "rejected";
  const usage = usageIn(isRefused ? result.reason : result.value);
  const seconds = Math.max(1, Math.ceil(usage.msBeforeNext / 1000));
  const { points, duration } = limiter;
  res.append("RateLimit", `"${name}";r=${String(usage.remainingPoints)};t=${String(seconds)}`);
  if (points !== undefined)
    res.append(
      "RateLimit-Policy",
      `"${name}";q=${String(points)}${duration ? `;w=${String(duration)}` : ""}`,
    );
  return isRefused ? tooMany.create(undefined, { "Retry-After": seconds }) : undefined;
}

export const describeRateLimit = ({
  limiter,
  name = "default",
}: RateLimit): RouteDescription["rateLimit"] =>
  withoutUndefined({
    name,
    limit: limiter.points,
    seconds: limiter.duration === 0 ? undefined : limiter.duration,
  });
