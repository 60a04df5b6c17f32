// The types of the options whose functions get the caller. The compiler types such a function before it has read a
// `hasAccess` like `loggedIn(rule)` in the same object, and would then fix the rule's result as never. So they take
// their parameters from a second type parameter, `Early`, and get `Claims` while that is unknown.
import type { AuthOf, Claims } from "../access/types";
import type { Idempotency } from "../limits/idempotency";
import type { RateLimit } from "../limits/rate-limit";
import type { Request } from "express";

/** Lets the compiler infer `Early` from `hasAccess`. The first branch is never taken, so it checks nothing. */
export type InferEarly<Early, Anchor> = [Anchor] extends [symbol]
  ? { hasAccess?: (req: never, res: never) => Early }
  : unknown;

/** `Otherwise` is the result of the default rule, if the route has none of its own. */
export type EarlyAuth<Early, Otherwise, Strict> = [Early] extends [never]
  ? [Otherwise] extends [never]
    ? Claims
    : AuthOf<Otherwise, Strict>
  : AuthOf<Early, Strict>;

/** Two different signatures switch off contextual typing, so these only check a function whose parameters are typed. */
interface Checking<First, Second, Result> {
  call(first: First, second: Second): Result;
  // eslint-disable-next-line @typescript-eslint/no-unused-vars, @typescript-eslint/no-unnecessary-type-parameters -- see above
  call<Unused>(first: First, second: Second): Result;
}

type Names = readonly string[] | PromiseLike<readonly string[]>;

export interface CallerOptions<Req, Auth, Early> {
  /** The caller's permissions, for fields marked with `permission()`. */
  permissions?: ((auth: Early, req: Req) => Names) | Checking<Auth, Req, Names>["call"];
  /** Answers 429 to a caller who is over the limit. `false` turns off that of `createPrepare`. */
  rateLimit?:
    | RateLimit<((req: Request, auth: Early) => unknown) | Checking<Request, Auth, unknown>["call"]>
    | false;
  /** Makes the route safe to retry. It comes from `idempotent`, in `prepkit/prep/postgres`. */
  idempotency?: Idempotency<Req, Auth> | Idempotency<Req, Claims> | false;
}
