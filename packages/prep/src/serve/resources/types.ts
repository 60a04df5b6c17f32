import type { CheckedRequest } from "../access/types";
import type { ResponseSchema } from "../outcomes/declarations";
import type { HttpError, Outcome } from "../outcomes/outcomes";

/** A value that a request opens at most once, such as a transaction or a loaded row. */
export interface Resource<Value = unknown, Req = unknown, Auth = unknown> {
  /** Opens it, or gives what it gave before. It rejects with the resource's own error. */
  (req: object): Promise<Value>;
  readonly "~needs": (req: Req, auth: Auth) => void;
}

export type AnyResource = Resource<unknown, never, never>;

/** The option `use`: resources by their names in `req.ctx`. */
export type Resources = Readonly<Record<string, AnyResource>>;

/** What `hold` resolves with. Return it, so that the compiler knows the resource's value. */
export interface Held<Value> {
  readonly "~held": Value;
}

/** Gives the resource's value, and resolves once the answer is known to be a success. Otherwise it rejects. */
export type Hold = <Value>(value: Value) => Promise<Held<Value>>;

/** A request of which nothing is needed but what Express gives. */
export type AnyRequest = CheckedRequest<unknown, unknown, unknown, unknown, unknown>;

type Unwrapped<Result> = 0 extends 1 & Result
  ? Result
  : Result extends Held<infer Value>
    ? Value
    : Result extends Outcome
      ? never
      : Result;

export type ValueOf<Result> = Unwrapped<Awaited<Result>>;

/** What all of these resources need, as `[request, auth]`. */
export type NeedsOf<Used extends AnyResource> = [Used] extends [never]
  ? [unknown, unknown]
  : Used["~needs"] extends (req: infer Req, auth: infer Auth) => void
    ? [Req, Auth]
    : never;

type DeclaredBy<Entry> = Entry extends ResponseSchema<infer Result> ? Result : never;

/** A type that the options lack, if the function can return an error that they do not declare. */
export type ErrorsDeclared<Result, Entry> = 0 extends 1 & Awaited<Result>
  ? unknown
  : [Exclude<Extract<Awaited<Result>, HttpError>, DeclaredBy<Entry>>] extends [never]
    ? unknown
    : { "The resource returns an error that its returns does not declare.": never };

/** Adds `ctx` to the handler's request. */
export type WithContext<Req, Use> = [keyof Use] extends [never]
  ? Req
  : Req & {
      ctx: {
        [Key in keyof Use]: Use[Key] extends (req: object) => Promise<infer Value> ? Value : never;
      };
    };

type Unmet<Use, Req, Auth> = {
  [Key in keyof Use & string]: Use[Key] extends Resource<unknown, infer NeededReq, infer NeededAuth>
    ? [Req] extends [NeededReq]
      ? [Auth] extends [NeededAuth]
        ? never
        : `The resource ${Key} needs a caller that hasAccess does not give.`
      : `The resource ${Key} needs input that receives does not declare.`
    : never;
}[keyof Use & string];

/** A type that the options lack, if a resource needs what the route does not have. Its key is the message. */
export type NeedsMet<Use, Req, Auth> = [keyof Use] extends [never]
  ? unknown
  : Record<Unmet<Use, Req, Auth>, never>;
