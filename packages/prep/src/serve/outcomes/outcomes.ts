import { readBrand, setBrand } from "@prepkit/types/internal";

const OUTCOME = Symbol.for("prepkit.outcome");
const DATA = Symbol.for("prepkit.errorData");

/** Header values for a response. */
export type ResponseHeaders = Readonly<
  Record<string, string | number | boolean | readonly string[] | undefined>
>;

export function assertStatus(status: number, least: number, what: string): void {
  if (!Number.isInteger(status) || status < least || status > 599) {
    throw new TypeError(
      `${what} takes a status from ${String(least)} to 599 as its first argument.`,
    );
  }
}

/**
 * An error answer, `{ error, description }`. Return it or throw it.
 * @example
 * return new HttpError(404, "User not found", "It may have been deleted.");
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- `code` is defined on the prototype, below
export class HttpError<
  const Status extends number = number,
  const Text extends string = string,
> extends Error {
  declare readonly "~outcome": "error";
  declare readonly "~must be in returns"?: true;
  override name = "HttpError";
  /** The answer's HTTP status. */
  readonly status: Status;
  /** The error's text, which the answer has as `error`. */
  declare readonly message: Text;
  /** More words for people, which may differ from one answer to the next. */
  readonly description: string | undefined;
  /** Headers that the answer has besides. */
  readonly headers: ResponseHeaders | undefined;

  constructor(status: Status, error: Text, description?: string, headers?: ResponseHeaders) {
    super(error);
    assertStatus(status, 400, "HttpError");
    this.status = status;
    this.description = description;
    this.headers = headers;
  }

  /**
   * The same error with data, for the third argument of `httpErrorSchema`.
   * @example
   * return new HttpError(409, "Out of stock").with({ left: 2 });
   */
  with<Data>(data: Data): HttpErrorWith<Status, Text, Data> {
    // Do not mutate this error: it may be a constant that several requests share.
    return setBrand(Object.create(this) as HttpErrorWith<Status, Text, Data>, DATA, data);
  }
}

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- a merged declaration repeats the parameters
export interface HttpError<Status extends number = number, Text extends string = string> {
  /**
   * The status, by its name in `@apparts/prep`. A subclass may have a `code` of its own, so it is not typed.
   * @deprecated Use `status`.
   */
  readonly code?: unknown;
}

Object.defineProperty(HttpError.prototype, "code", {
  get(this: HttpError) {
    return this.status;
  },
  set(this: HttpError, value: unknown) {
    const own = { value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(this, "code", own);
  },
});

/** An `HttpError` that `with` has given data. */
export interface HttpErrorWith<Status extends number, Text extends string, Data> extends HttpError<
  Status,
  Text
> {
  readonly "~data": Data;
}

/** What `with` gave an error. A subclass's own `data` field is never sent. */
export const dataOf = (error: HttpError): unknown => readBrand(error, DATA);

export interface HttpCode<Status extends number = number, Body = undefined, Headers = undefined> {
  readonly "~outcome": "code";
  readonly "~must be in returns"?: true;
  /** The answer's HTTP status. */
  readonly status: Status;
  /** The value to send. `returns` checks and strips it. */
  readonly body: Body;
  /** Headers that the answer has besides. */
  readonly headers: Headers;
}

/**
 * Constructor overloads for `HttpCode`. With a class's single signature, the compiler would infer a
 * type for a body that was never passed.
 */
interface HttpCodeConstructor {
  new <const Status extends number>(status: Status): HttpCode<Status>;
  new <const Status extends number, Body, Headers extends object | undefined = undefined>(
    status: Status,
    body: Body,
    headers: Headers,
  ): HttpCode<Status, Body, Headers>;
  new <const Status extends number, Body>(status: Status, body: Body): HttpCode<Status, Body>;
  readonly prototype: AnyHttpCode;
}

/**
 * An answer with a status other than 200.
 * @example
 * return new HttpCode(201, { id: 7, name: "Ada" }, { Location: "/v/1/user/7" });
 */
export const HttpCode = class HttpCode {
  /** The answer's HTTP status. */
  readonly status: number;
  /** The value to send. `returns` checks and strips it. */
  readonly body: unknown;
  /** Headers that the answer has besides. */
  readonly headers: object | undefined;

  constructor(status: number, body?: unknown, headers?: object) {
    assertStatus(status, 200, "HttpCode");
    this.status = status;
    this.body = body;
    this.headers = headers;
  }
} as HttpCodeConstructor;

/**
 * Tells `prepare` that the handler writes the response itself.
 * @example
 * prepare({ hasAccess: anybody, returns: [httpDontRespondSchema(302)] }, (_req, res) => {
 *   res.redirect("/elsewhere");
 *   return new DontRespond();
 * });
 */
export class DontRespond {
  declare readonly "~outcome": "manual";
  declare readonly "~must be in returns"?: true;
}

export type AnyHttpCode = HttpCode<number, unknown, object | undefined>;

/** What ends a request without a plain value. From an access rule, it is a refusal. */
export type Outcome = HttpError | AnyHttpCode | DontRespond;

export function brandOutcome(prototype: object, kind: string): void {
  setBrand(prototype, OUTCOME, kind);
}

brandOutcome(HttpError.prototype, "error");
brandOutcome(HttpCode.prototype, "code");
brandOutcome(DontRespond.prototype, "manual");

export const outcomeKind = (value: unknown): unknown => readBrand(value, OUTCOME);
export const isOutcome = (value: unknown): value is Outcome => outcomeKind(value) !== undefined;
export const isHttpError = (value: unknown): value is HttpError => outcomeKind(value) === "error";
export const isHttpCode = (value: unknown): value is AnyHttpCode => outcomeKind(value) === "code";
