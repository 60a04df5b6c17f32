import { ApiError, matches, type ErrorMatch } from "./api-error";
import { basicCredentials, setHeader, textEntries, toSearchParams } from "./encoding";
import {
  send,
  type Answer,
  type RequestSettings,
  type RequestState,
  type TokenSource,
} from "./transport";

interface Login {
  /** The name for HTTP Basic authentication. */
  username: string;
  /** The password for HTTP Basic authentication. */
  password: string;
}

/** An error handler. It is called with the response body and the `ApiError`. */
export type Catcher<Body = unknown> = (body: Body, error: ApiError<Body>) => unknown;

/** What `result()` returns for a request made without a generated SDK. */
export type Outcome<Data = unknown> =
  | {
      /** Whether the status is 2xx. */
      ok: true;
      /** The answer's HTTP status, or 0 if none came. */
      status: number;
      /** The answer's body. */
      data: Data;
      /** The answer's headers. */
      headers: Headers;
    }
  | {
      /** Whether the status is 2xx. */
      ok: false;
      /** The answer's HTTP status, or 0 if none came. */
      status: number;
      /** The error's text, if the body has one. */
      error: string | undefined;
      /** The error's whole body. */
      body: unknown;
    };

/**
 * A request that is sent when it is first awaited. Subclass it to say where the API is.
 * @example
 * class MyRequest extends Request {
 *   getURL(version: number) { return `https://example.com/v/${version}`; }
 * }
 */
export class Request {
  /** These two members exist only as types. A generated SDK narrows them for each route. */
  declare readonly "~data": unknown;
  declare readonly "~outcome": unknown;
  /** Not for use outside this package. */
  readonly "~state": RequestState;
  /** A `Token`, or the value of the Authorization header. */
  protected _auth: string | TokenSource | undefined;
  readonly #catchers: [ErrorMatch, Catcher<never>][] = [];
  #sent: Promise<[result: Answer | ApiError, isCaught?: boolean]> | undefined;

  constructor(method: string, path: string) {
    this["~state"] = {
      method,
      path,
      query: {},
      headers: new Headers(),
      defaults: new Headers(),
      settings: {},
      signals: [],
      retries: [],
    };
  }

  /** The start of every URL. */
  getURL(apiVersion: number | undefined): string {
    return apiVersion === undefined ? "" : `/v/${String(apiVersion)}`;
  }

  /** The version that `getURL` gets, unless the request's `v()` gives one. For subclasses. */
  getAPIVersion(): number | undefined {
    return undefined;
  }

  /** Called whenever the server answers. */
  online(): void {
    // For subclasses.
  }

  /** Called before sending. Catchers that it adds come after the caller's own. */
  middleware(): unknown {
    return undefined;
  }

  /**
   * Adds to the query. Undefined values are left out, and objects are sent as JSON.
   * @example
   * await client.get("users").query({ limit: 10 });
   */
  query(values: object): this {
    this["~state"].query = { ...this["~state"].query, ...values };
    return this;
  }

  /**
   * Sets the body: JSON, unless it is `FormData`, `URLSearchParams` or a `Blob`.
   * @example
   * await client.post("users").data({ name: "Ada" });
   */
  data(data: unknown): this {
    this["~state"].data = data;
    return this;
  }

  /**
   * Sets headers. An Authorization header and `auth()` replace each other: the later call wins.
   * @example
   * await client.get("users").headers({ "Accept-Language": "de" });
   */
  headers(values: object): this {
    for (const [name, value] of textEntries(values)) {
      if (/^authorization$/i.test(name)) this._auth = value;
      else setHeader(this["~state"].headers, name, value);
    }
    return this;
  }

  /**
   * Sets options of `fetch` and a `timeout`, in place of the client's.
   * @example
   * await client.get("users").settings({ timeout: 5000 });
   */
  settings({ headers, signal, ...rest }: RequestSettings): this {
    this.headers(Object.fromEntries(new Headers(headers)));
    Object.assign(this["~state"].settings, rest);
    return this.signal(signal);
  }

  /**
   * Uses another version of the API.
   * @example
   * await client.get("users").v(2);
   */
  v(version: number): this {
    this["~state"].version = version;
    return this;
  }

  /**
   * Authenticates with a name and password, a bearer token, a `Token`, or axios's `{ auth, headers }`.
   * With null, it sends no credentials.
   * @example
   * await client.get("me").auth(token);
   */
  auth(
    auth:
      | Login
      | string
      | TokenSource
      | {
          /** Credentials as axios takes them. */
          auth?: Login;
          headers?: object;
        }
      | null,
  ): this {
    /* eslint-disable @typescript-eslint/no-deprecated -- a subclass may override these two */
    if (typeof auth === "string") return this.authAPIKey(auth);
    if (auth && "username" in auth) return this.authPW(auth.username, auth.password);
    /* eslint-enable @typescript-eslint/no-deprecated */
    if (auth && !("get" in auth)) return this.auth(auth.auth ?? null).headers(auth.headers ?? {});
    this._auth = auth ?? undefined;
    this["~state"].isAnonymous = !auth;
    return this;
  }

  /**
   * Sends a name and a password, as in `@apparts/api`.
   * @deprecated Use `authBasic`.
   */
  authPW(username: string, password: string): this {
    this._auth = basicCredentials(username, password);
    return this;
  }

  /**
   * Sends a name and a password, by HTTP Basic authentication.
   * @example
   * await client.get("me").authBasic("ada", "secret");
   */
  authBasic(username: string, password: string): this {
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- a subclass may override it
    return this.authPW(username, password);
  }

  /**
   * Sends `Bearer <token>`, whatever the client's `scheme`.
   * @example
   * await client.get("me").authBearer(token);
   */
  authBearer(token: string): this {
    this._auth = `Bearer ${token}`;
    return this;
  }

  /**
   * Sends the token after the client's `scheme`, as in `@apparts/api`.
   * @deprecated Use `auth(token)`.
   */
  authAPIKey(token: string): this {
    this._auth = `${this["~state"].scheme ?? "Bearer"} ${token}`;
    return this;
  }

  /**
   * Catches an error. The first catcher that matches runs, and the request then rejects with `false`.
   * @example
   * await client.get("users/1").on(404, () => console.log("Gone")).result();
   */
  on(match: ErrorMatch, catcher: Catcher): this {
    this.#catchers.push([match, catcher]);
    return this;
  }

  /**
   * Tries again up to `count` times, after `delay` milliseconds or the server's Retry-After, whichever is longer. A Retry-After of over an hour is not waited for.
   * @example
   * await client.get("users").retryOn(503, 2, 500);
   */
  retryOn(match: ErrorMatch, count = 1, delay = 0): this {
    this["~state"].retries.push({ match, left: count, delay });
    return this;
  }

  /**
   * Aborting rejects with the signal's reason, and runs no catcher.
   * @example
   * await client.get("users").signal(AbortSignal.timeout(5000));
   */
  signal(signal: AbortSignal | null | undefined): this {
    if (signal) this["~state"].signals.push(signal);
    return this;
  }

  /**
   * The answer as a union to narrow by `ok`, `status` and `error`. Catchers still run.
   * @example
   * const result = await client.get("users/1").result();
   * console.log(result.ok ? result.data : result.error);
   */
  async result(): Promise<
    unknown extends this["~outcome"] ? Outcome<this["~data"]> : this["~outcome"]
  > {
    const [result] = await this.#send();
    // The cast is safe: a generated SDK's outcome types describe these two shapes.
    return (
      result instanceof ApiError
        ? { ok: false, status: result.status, error: result.error, body: result.body }
        : result
    ) as never;
  }

  /** Sends the request, once. It gives the data, or rejects with an `ApiError`, or with `false` after a catcher. */
  then<Done = this["~data"], Failed = never>(
    onDone?: ((data: this["~data"]) => Done | PromiseLike<Done>) | null,
    onFailed?: ((reason: unknown) => Failed | PromiseLike<Failed>) | null,
  ): Promise<Done | Failed> {
    return this.#send()
      .then(([result, isCaught]) => {
        // eslint-disable-next-line @typescript-eslint/only-throw-error -- `false` says that a catcher has dealt with it
        if (result instanceof ApiError) throw isCaught ? false : result;
        return result.data;
      })
      .then(onDone, onFailed);
  }

  /** Sends the request, and handles a rejection as a promise's `catch` does. */
  catch<Failed = never>(
    onFailed?: ((reason: unknown) => Failed | PromiseLike<Failed>) | null,
  ): Promise<this["~data"] | Failed> {
    return this.then(undefined, onFailed);
  }

  /** Sends the request, and calls back whichever way it ends. */
  finally(onEnd?: (() => unknown) | null): Promise<this["~data"]> {
    return this.then().finally(onEnd);
  }

  /** Makes a request assignable to `Promise`. */
  declare readonly [Symbol.toStringTag]: string;

  #url(): string {
    const { path, version, query, defaultQuery, settings } = this["~state"];
    const own = this.getURL(version ?? this.getAPIVersion()).replace(/\/$/, "");
    const base =
      settings.baseURL?.replace(/\/$/, "") ??
      (version === null ? own.replace(/\/v\/\d+$/, "") : own);
    const search = toSearchParams({ ...defaultQuery, ...query }).toString();
    return `${base}/${path.replace(/^\/+/, "")}${search && (path.includes("?") ? "&" : "?")}${search}`;
  }

  #send(): Promise<[Answer | ApiError, boolean?]> {
    return (this.#sent ??= (async () => {
      await this.middleware();
      const result = await send(this.#url(), this["~state"], this._auth);
      if (result.status) this.online();
      if (!(result instanceof ApiError)) return [result];
      this["~state"].error = result;
      const catcher = this.#catchers.find(([match]) => matches(match, result))?.[1];
      await catcher?.(result.body as never, result as ApiError<never>);
      return [result, !!catcher];
    })());
  }
}
