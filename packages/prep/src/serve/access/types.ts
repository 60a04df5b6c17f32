import type { Request } from "express";
import type { AppartsOutcome } from "../../compat/apparts/outcomes";
import type { Outcome } from "../outcomes/outcomes";

type Unknown = Record<string, unknown>;

/** Express's request, with checked values in `params`, `query`, `body` and `valid`. */
export interface CheckedRequest<
  Params = Unknown,
  Query = Unknown,
  Body = unknown,
  Headers = Unknown,
  Cookies = Unknown,
> extends Request<Params, unknown, Body, Query> {
  /** The checked headers and cookies. `headers` itself stays as Node gives it. */
  valid: { headers: Headers; cookies: Cookies };
  /** On a route whose events resume: the id of the last event that the caller got. */
  lastEventId?: string | undefined;
}

/** The payload of a JWT, when no `claims` schema says more. */
export interface Claims {
  /** Who issued the token. */
  iss?: string;
  /** Whom the token is about, such as a user's id. */
  sub?: string;
  /** Whom the token is meant for. */
  aud?: string | string[];
  /** When it expires, in seconds since 1970. */
  exp?: number;
  /** When it starts to hold, in seconds since 1970. */
  nbf?: number;
  /** When it was issued, in seconds since 1970. */
  iat?: number;
  /** The token's own id. */
  jti?: string;
  [claim: string]: unknown;
}

/** Decides access. Under `jwtAnd`, the second argument is the token; at the top, it is the response. */
export type AccessRule<Req = CheckedRequest, Auth = Claims, Result = unknown> = (
  req: Req,
  auth: Auth,
) => Result;

/**
 * A rule that identifies the caller. The intersection keeps it from being a plain function type, so
 * the compiler infers it before the options that use its result.
 */
export type Identifying<Auth> = ((req: unknown) => Ruling<Auth, Auth>) & {
  readonly "~rule"?: true;
};

/** What the handler gets from a rule that returns `Result`. */
export type Granted<Result> = Exclude<Awaited<Result>, false | Outcome | AppartsOutcome>;

/** The promise of a combination of rules. `Strictly` is what it gives under `strictAccess`. */
export interface Ruling<Result, Strictly> extends Promise<Result> {
  readonly "~strictly"?: [Strictly];
}

// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a path with no return is void
type Truthy<Value> = NonNullable<Exclude<Value, 0 | 0n | "" | void>>;

/** The caller's type, given the result type of the look-up function. */
export type Caller<Result, Optional> =
  Truthy<Granted<Result>> | (true extends Optional ? undefined : never);

type OfRuling<Result> =
  Result extends Ruling<unknown, infer Strictly>
    ? "~strictly" extends keyof Result
      ? [Strictly]
      : never
    : never;

type EachStrictly<Result> = Result extends unknown
  ? [OfRuling<Result>] extends [never]
    ? Truthy<Granted<Result>>
    : OfRuling<Result>[0]
  : never;

/**
 * What the handler gets under `strictAccess`. Only `anybody` grants with undefined: alone, inside a
 * combination, or as in `isOpen ? anybody : validJwt(key)`.
 */
export type StrictlyGranted<Result> = 0 extends 1 & Result
  ? Result
  : [Result] extends [undefined]
    ? Result /* It is never until the compiler has read a rule such as `loggedIn()`. */
    : | EachStrictly<Result>
      | ([OfRuling<Result>] extends [never] ? never : Extract<Result, undefined>);

export type StrictlyGrantedBy<Rule> = Rule extends unknown
  ? StrictlyGranted<ResultOf<Rule>>
  : never;

/** What the handler gets, by the option `strictAccess`. */
export type AuthOf<Result, Strict> = [Strict] extends [true]
  ? StrictlyGranted<Result>
  : Granted<Result>;

/**
 * Marks the request type of a route with `strictAccess`. It tells inline rules to skip the check
 * for results that may be undefined.
 */
export interface StrictMark {
  readonly "~strictAccess"?: true;
}

/**
 * A type that no rule satisfies. Its key is an error message, which the compiler prints wherever it
 * names the type.
 */
type Mistake<Sentence extends string> = { [Key in Sentence]: never };

type Unclear =
  "This rule can return undefined, which grants access. Return true or false on every path, or write it in a route with strictAccess: true.";

/** Rejects a rule typed `boolean | undefined`, whose author would expect undefined to refuse, and one typed `unknown`, such as an unchecked claim. */
export type Clear<Result> =
  unknown extends Awaited<Result>
    ? 0 extends 1 & Awaited<Result>
      ? unknown
      : Mistake<Unclear>
    : [Extract<Awaited<Result>, boolean>] extends [never]
      ? unknown
      : // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a path with no return is void
        [Extract<Awaited<Result>, null | undefined | void>] extends [never]
        ? unknown
        : Mistake<Unclear>;

/**
 * `CallableFunction` accepts rules with narrower parameter types, while inline rules still get
 * contextual types.
 */
export type RuleList<Req, Auth> = readonly (AccessRule<Req, Auth> | CallableFunction)[];

export type ResultOf<Rule> = Rule extends (...parameters: never) => infer Result ? Result : never;

type Unsuited =
  "This rule needs a claim that the token does not have. Add it to the claims schema.";

type Suited<Rule, Auth, Req> = Rule extends (req: never, auth: infer Needed) => infer Result
  ? [Auth] extends [Needed]
    ? keyof StrictMark extends keyof Req
      ? unknown
      : Clear<Result>
    : Mistake<Unsuited>
  : unknown;

type Faults<Rule, Auth, Req> = Rule extends unknown
  ? unknown extends Suited<Rule, Auth, Req>
    ? never
    : Suited<Rule, Auth, Req>
  : never;

/**
 * Checks rules through the type of `this`. The same check on the parameter would switch off
 * contextual typing for nested rules.
 */
export type AllClear<
  Rules extends readonly unknown[],
  Auth = never,
  Req = unknown,
> = CallableFunction extends Rules[number]
  ? unknown /* not inferred yet */
  : [Faults<Rules[number], Auth, Req>] extends [never]
    ? unknown
    : Faults<Rules[number], Auth, Req>;

// The parameter types that satisfy all of the rules. The first branch is never taken: it only lets
// the compiler infer `Given` from the call site.
type NeededRequest<Rules extends readonly unknown[], Given> = [Rules] extends [never]
  ? Given
  : [Rules[number]] extends [(req: infer Needed, auth: never) => unknown]
    ? Needed
    : unknown;
type NeededAuth<Rules extends readonly unknown[], Given> = [Rules] extends [never]
  ? Given
  : [Rules[number]] extends [(req: never, auth: infer Needed) => unknown]
    ? Needed
    : unknown;

/** It must stay a plain function type: the compiler then types the route's schemas before the rules that read them. */
export type Combined<Rules extends readonly unknown[], Req, Auth, Result, Strictly = Result> = (
  req: NeededRequest<Rules, Req>,
  auth: NeededAuth<Rules, Auth>,
) => Ruling<Result, Strictly>;

/** Takes the rules that apply once `Auth` is known, and gives a rule whose result is `Auth`. */
export type Authenticated<Auth> = <
  Req = CheckedRequest,
  Rules extends RuleList<Req, Auth> = RuleList<Req, Auth>,
>(
  this: AllClear<Rules, Auth, NoInfer<Req>>,
  ...rules: Rules | RuleList<NoInfer<Req>, Auth>
) => (req: NeededRequest<Rules, Req>) => Ruling<Auth, Auth>;
