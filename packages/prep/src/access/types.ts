import type { Request } from "express";
import type { Outcome } from "../response/outcomes";

type Unknown = Record<string, unknown>;

/** Express's request, with checked values in `params`, `query`, `body` and `valid`. */
export interface CheckedRequest<
  Params = Unknown,
  Query = Unknown,
  Body = unknown,
  Headers = Unknown,
  Cookies = Unknown,
> extends Request<Params, unknown, Body, Query> {
  valid: { headers: Headers; cookies: Cookies };
}

/** The payload of a JWT, when no `claims` schema says more. */
export interface Claims {
  iss?: string;
  sub?: string;
  aud?: string | string[];
  exp?: number;
  nbf?: number;
  iat?: number;
  jti?: string;
  [claim: string]: unknown;
}

/** Decides access. Under `jwtAnd`, the second argument is the token; at the top, it is the response. */
export type AccessRule<Req = CheckedRequest, Auth = Claims, Result = unknown> = (
  req: Req,
  auth: Auth,
) => Result;

/** What the handler gets from a rule that returns `Result`. */
export type Granted<Result> = Exclude<Awaited<Result>, false | Outcome>;

interface UnclearRule {
  "This rule can return undefined, which grants access. Return true or false on every path.": never;
}

/** Rejects a rule typed `boolean | undefined`, whose author would expect undefined to refuse. */
export type Clear<Result> =
  unknown extends Awaited<Result>
    ? unknown
    : [Extract<Awaited<Result>, boolean>] extends [never]
      ? unknown
      : // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a path with no return is void
        [Extract<Awaited<Result>, null | undefined | void>] extends [never]
        ? unknown
        : UnclearRule;

/** `CallableFunction` admits rules that ask for more, while rules written in place still get their parameters' types. */
export type RuleList<Req, Auth> = readonly (AccessRule<Req, Auth> | CallableFunction)[];

export type ResultOf<Rule> = Rule extends (...parameters: never) => infer Result ? Result : never;

export type AllClear<Rules extends readonly unknown[]> = {
  [Index in keyof Rules]: NoInfer<Clear<ResultOf<Rules[Index]>>>;
};

/** A rule that needs what all its parts need. The first branch is never taken: it lets the place of use supply `Req` and `Auth`. */
export type Combined<Rules extends readonly unknown[], Req, Auth, Result> = [Rules] extends [never]
  ? AccessRule<Req, Auth, never>
  : [Rules[number]] extends [(req: infer NeededReq, auth: infer NeededAuth) => unknown]
    ? AccessRule<NeededReq, NeededAuth, Promise<Result>>
    : never;

/** Takes the rules that apply once `Auth` is known, and gives a rule whose result is `Auth`. */
export type Authenticated<Auth> = <
  Req = CheckedRequest,
  Rules extends RuleList<Req, Auth> = RuleList<Req, Auth>,
>(
  ...rules: Rules & AllClear<Rules> & NoInfer<readonly AccessRule<never, Auth>[]>
) => [Rules] extends [never]
  ? AccessRule<Req, never, never>
  : [Rules[number]] extends [(req: infer NeededReq, auth: never) => unknown]
    ? (req: NeededReq) => Promise<Auth>
    : never;
