// Puts what is wrong with a handler's result into words, for the first line of the compiler's error.
// The compiler reads these types only for a handler that does not return the declared types themselves.
import type { AnyHttpCode, DontRespond, HttpError, Outcome } from "../outcomes/outcomes";
import type { Sendable, SendableResult } from "./sendable";

type Literal = string | number | boolean;

type Named<Got> = Got extends undefined
  ? "undefined"
  : Got extends null
    ? "null"
    : Got extends string
      ? string extends Got
        ? "a string"
        : `'${Got}'`
      : Got extends number
        ? number extends Got
          ? "a number"
          : `${Got}`
        : Got extends PromiseLike<unknown>
          ? "a Promise"
          : Kind<Got>;

type Kind<Value> = [Value] extends [string]
  ? string extends Value
    ? "a string"
    : "one of its declared values"
  : [Value] extends [number]
    ? number extends Value
      ? "a number"
      : "one of its declared values"
    : [Value] extends [boolean]
      ? "a boolean"
      : [Value] extends [bigint]
        ? "a bigint"
        : [Value] extends [Date]
          ? "a Date"
          : [Value] extends [readonly unknown[]]
            ? "a list"
            : [Value] extends [object]
              ? "an object"
              : "what its schema says";

type Mismatch<Got, Want, Path extends string> = [NonNullable<Want>] extends [never]
  ? `${Path} is not declared in returns`
  : `${Path} must be ${Kind<NonNullable<Want>>}, and can be ${unknown extends Got ? "anything" : Named<Got>}`;

/** The discriminant keys whose literal value shows that `Got` is a different union member from `Want`. */
type OtherTags<Got, Want> = {
  [Key in keyof Want & keyof Got]-?: Want[Key] extends Literal
    ? string extends Want[Key]
      ? never
      : [Got[Key]] extends [Want[Key]]
        ? never
        : Want[Key] extends string
          ? Key
          : never
    : never;
}[keyof Want & keyof Got];

type Tagged<Got, Want> = Want extends unknown
  ? [OtherTags<Got, Want>] extends [never]
    ? Want
    : never
  : never;

type OrElse<First, Second> = [First] extends [never] ? Second : First;

type InFields<Got, Want, Path extends string, Depth extends unknown[]> = Want extends unknown
  ? {
      [Key in keyof Want & string]-?: Key extends keyof Got
        ? Difference<Got[Key], Want[Key], `${Path}.${Key}`, Depth>
        : string extends Key
          ? Difference<Got[keyof Got], Want[Key], `${Path}.*`, Depth>
          : undefined extends Want[Key]
            ? never
            : `${Path}.${Key} is missing`;
    }[keyof Want & string]
  : never;

type Lists<Value> = Extract<Value, readonly unknown[]>;
type Records<Value> = Exclude<
  Extract<Value, object>,
  readonly unknown[] | Date | ((...parameters: never) => unknown)
>;

type Difference<Got, Want, Path extends string, Depth extends unknown[] = []> = Got extends
  Want | Sendable<Want>
  ? never
  : Depth["length"] extends 6
    ? `${Path} does not fit its schema`
    : Got extends readonly (infer Item)[]
      ? [Lists<Want>] extends [never]
        ? Mismatch<Got, Want, Path>
        : OrElse<
            Difference<Item, Lists<Want>[number], `${Path}[]`, [...Depth, 0]>,
            `${Path} does not fit its schema`
          >
      : [Records<Got>] extends [never]
        ? Mismatch<Got, Want, Path>
        : [Records<Want>] extends [never]
          ? Mismatch<Got, Want, Path>
          : OrElse<
              InFields<Got, OrElse<Tagged<Got, Records<Want>>, Records<Want>>, Path, [...Depth, 0]>,
              `${Path} does not fit its schema`
            >;

type Member<Value, Key> = Value extends unknown ? Value[Key & keyof Value] : never;

type InError<Got extends HttpError, Declared> = [Declared] extends [never]
  ? `returns does not declare the error ${Got["status"]} '${Got["message"]}'`
  : "~data" extends keyof Got
    ? Difference<Got["~data"], Member<Declared, "~data">, "data">
    : `the error '${Got["message"]}' needs its data: add .with(...)`;

type InCode<Got extends AnyHttpCode, Declared> = [Declared] extends [never]
  ? `returns does not declare the status ${Got["status"]}`
  : | Difference<Got["body"], Member<Declared, "body">, "body">
    | Difference<Got["headers"], Member<Declared, "headers">, "headers">;

type InData<Got, Want, Status extends number> = Got extends { json: unknown; setHeader: unknown }
  ? "return the value itself, in place of res.json(value)"
  : [Want] extends [never]
    ? OrElse<
        `returns has no plain 200: return new HttpCode(${Status}, value)`,
        Difference<Got, Want, "result">
      >
    : Difference<Got, Want, "result">;

type InResult<Got, Result> = Got extends Result | SendableResult<Result>
  ? never
  : Got extends HttpError
    ? InError<Got, Extract<Result, HttpError<Got["status"], Got["message"]>>>
    : Got extends AnyHttpCode
      ? InCode<Got, Extract<Result, AnyHttpCode & { status: Got["status"] }>>
      : Got extends DontRespond
        ? "returns has no httpDontRespondSchema()"
        : // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a path with no return is void
          Got extends void
          ? "result can be undefined: return a value or an error on every path"
          : InData<Got, Exclude<Result, Outcome>, Extract<Result, AnyHttpCode>["status"]>;

type ForExpress = "this handler is written for Express: wrap it in fromHandler()";

// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a path with no return is void
type NoValue = void | { json: unknown; setHeader: unknown };

type InHandler<Taken extends unknown[], Got, Result, Accepted> = [Got] extends [
  Result | SendableResult<Result>,
]
  ? Accepted
  : Taken[2] extends CallableFunction
    ? ForExpress
    : [Taken["length"], Got] extends [2, NoValue]
      ? ForExpress | InResult<Got, Result>
      : InResult<Got, Result>;

/**
 * A sentence for each way in which the function differs from one that gives `Result`. If its result
 * differs only by values with a `toJSON`, this is the function type `Accepted`.
 */
export type MistakesOf<Given, Result, Accepted> = Given extends (
  ...parameters: infer Taken
) => infer Got
  ? [Got] extends [Result | Promise<Result>]
    ? Taken[2] extends CallableFunction
      ? ForExpress
      : Taken["length"] extends 2
        ? [Awaited<Got>] extends [NoValue]
          ? ForExpress
          : never
        : never
    : InHandler<Taken, Awaited<Got>, Result, Accepted>
  : never;
