const BRAND = Symbol.for("prepkit.ApiError");

/** The path to the error text in a response body. */
export type TextPath = readonly (string | number)[];

/**
 * The error of a failed request that no catcher handled. Its `status` is 0 when no response
 * arrived.
 * @example
 * try {
 *   await client.get("users/1");
 * } catch (error) {
 *   if (error instanceof ApiError) console.log(error.status, error.error);
 * }
 */
export class ApiError<Body = unknown> extends Error {
  override name = "ApiError";
  /** The answer's HTTP status, or 0 if none came. */
  declare readonly status: number;
  /** The `error` text of the body. */
  declare readonly error: string | undefined;
  /** The body's `description`, if it has one. */
  declare readonly description: string | undefined;
  /** The parsed JSON, or else the text. */
  declare readonly body: Body;
  /** The answer's headers. */
  declare readonly headers: Headers | undefined;

  /** `request` is the method and the URL. */
  constructor(
    request: string,
    status: number,
    body: Body,
    headers?: Headers,
    cause?: unknown,
    textAt: TextPath = ["error"],
  ) {
    const text = (...path: TextPath): string | undefined => {
      const value = path.reduce<unknown>(
        (at, key) => (at as Record<string, unknown> | null | undefined)?.[key],
        body,
      );
      return typeof value === "string" ? value : undefined;
    };
    const error = text(...textAt);
    // Messages end up in logs, so this one omits the query string. It includes the description only
    // for validation issues, which never repeat a value.
    const detail = "issues" in Object(body) ? ` (${text("description") ?? ""})` : "";
    super(
      `${request.replace(/\?.*/s, "")} failed: ${String(status)} ${error ?? ""}${detail}`.trim(),
      cause ? { cause } : undefined,
    );
    Object.assign(this, { status, error, description: text("description"), body, headers });
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** Makes `instanceof` also match an error from another loaded copy of this package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return BRAND in Object(value);
  }
}

/** A status, or a status and an error text. Status 0 is a network failure or a timeout. */
export type ErrorMatch =
  | number
  | {
      /** The status to match. 0 is the network or a time-out. */
      status: number;
      /** The error's text to match. */
      error?: string;
    };

export function matches(match: ErrorMatch, { status, error }: ApiError): boolean {
  return typeof match === "number"
    ? match === status
    : match.status === status && (match.error ?? error) === error;
}
