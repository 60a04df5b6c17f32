import type { AnySchema, InferType, InputPart, ForeignSchema } from "@prepkit/types";
import type { ForeignTypes } from "@prepkit/types/internal";
import type { Response } from "express";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { AppartsSchema } from "../../compat/apparts/schemas";
import type { CheckedRequest } from "../access/types";
import type { ReplyOf, ResponseSchema, Returnable, Schemaish } from "../outcomes/declarations";
import type { MistakesOf } from "./mistakes";
import type { Outcome } from "../outcomes/outcomes";

/** The schemas of a request's parts. All but the body are `obj()` schemas. */
export type Receives = Partial<Record<InputPart, Schemaish>>;

/** With no index signature, reading a key that was not declared does not compile. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it has no keys
type Empty = {};
type PartOf<Schema, Otherwise> = Schema extends AnySchema
  ? InferType<Schema>
  : Schema extends ForeignSchema
    ? ForeignTypes<Schema>["output"]
    : Schema extends AppartsSchema<infer Value>
      ? Value
      : Otherwise;
type TextParams = Record<string, string | string[] | undefined>;

/** `Raw` is never while the compiler types a rule of a route that lacks the option. */
export type WithRaw<Req, Raw> = [Raw] extends [false]
  ? Req
  : false extends Raw
    ? Req
    : Req & { rawBody: Buffer };

/** The request that rules and the handler get for these schemas. */
export type RequestFor<In, Raw = boolean> = WithRaw<CheckedFor<In>, Raw>;

type CheckedFor<In> = [In] extends [never] // As it is while the compiler types a rule of a route with no `receives`.
  ? CheckedRequest<TextParams, Empty, Empty, Empty, Empty>
  : CheckedRequest<
      "params" extends keyof In ? PartOf<In["params"], TextParams> : TextParams,
      "query" extends keyof In ? PartOf<In["query"], Empty> : Empty,
      "body" extends keyof In ? PartOf<In["body"], Empty> : Empty,
      "headers" extends keyof In ? PartOf<In["headers"], Empty> : Empty,
      "cookies" extends keyof In ? PartOf<In["cookies"], Empty> : Empty
    >;

/** An `HttpError` has a `name` and a `message`, and would otherwise pass for data with those keys. */
type AsData<Value> = Value extends object ? Value & PlainData : Value;

interface PlainData {
  /** The compiler names the first member that differs. */
  readonly "~must be in returns"?: never;
  readonly "~outcome"?: never;
}

type ResultFor<Entry> =
  Entry extends ResponseSchema<infer Result> ? Result : AsData<ReplyOf<Entry>>;

/** What a handler may return. With only errors declared, it returns nothing on success. */
type HandlerResult<Entry> = [Entry] extends [never]
  ? unknown
  : // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a handler with no return statement
    ResultFor<Entry> | ([Entry] extends [ResponseSchema<Outcome & Error>] ? void : never);

type Handling<Req, Auth, Result> = (req: Req, res: Response<unknown>, auth: Auth) => Result;

/**
 * Accepts the same functions as `Handling`. Two different call signatures switch off contextual
 * typing for this member.
 */
interface WithoutContext<Req, Auth, Result> {
  (req: Req, res: Response<unknown>, auth: Auth): Result;
  // eslint-disable-next-line @typescript-eslint/no-unused-vars, @typescript-eslint/no-unnecessary-type-parameters -- see above
  <Unused>(req: Req, res: Response<unknown>, auth: Auth): Result;
}

/**
 * Against `"ok" | Promise<"ok">`, the compiler widens the result of `async () => "ok"` to a string.
 * So for literals, one member of a union provides the contextual type, and the other checks the
 * result.
 */
type HandlerFor<Req, Auth, Result> = [Extract<Result, string | number | boolean>] extends [never]
  ? Handling<Req, Auth, Result | Promise<Result>>
  : | Handling<Req, Auth, Promise<Result> | (Result & Promise<Result>)>
    | WithoutContext<Req, Auth, Result | Promise<Result>>;

/**
 * The handler's parameter type. A compile error prints this alias with its arguments, so the
 * messages in `Mistakes` come first. They are string literal types, so they make no further
 * function acceptable. Use it directly: an alias around it would be printed in its place.
 */
export type HandlerCheck<Mistakes, Given, Wanted> = (Given & Wanted) | Mistakes;

export type MistakesIn<Given, Req, Entry, Auth> = MistakesOf<
  Given,
  HandlerResult<Entry>,
  Handling<Req, Auth, unknown>
>;

export type WantedHandler<Req, Entry, Auth> = HandlerFor<Req, Auth, HandlerResult<Entry>>;

/** A prepared endpoint: an ordinary Express handler. */
export type Endpoint = (
  req: IncomingMessage,
  res: ServerResponse,
  next?: (error?: unknown) => void,
) => void;

export type Returns = readonly Returnable[];
