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
  username: string;
  password: string;
}

/** An error handler. It is called with the response body and the `ApiError`. */
export type Catcher<Body = unknown> = (body: Body, error: ApiError<Body>) => unknown;

/** What `result()` returns for a request made without a generated SDK. */
export type Outcome<Data = unknown> =
  | { ok: true; status: number; data: Data; headers: Headers }
  | { ok: false; status: number; error: string | undefined; body: unknown };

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

  /** Adds to the query. Undefined values are left out, and objects are sent as JSON. */
  query(values: object): this {
    this["~state"].query = { ...this["~state"].query, ...values };
    return this;
  }

  /** Sets the body: JSON, unless it is `FormData`, `URLSearchParams` or a `Blob`. */
  data(data: unknown): this {
    this["~state"].data = data;
    return this;
  }

  /** Sets headers. An Authorization header and `auth()` replace each other: the later call wins. */
  headers(values: object): this {
    for (const [name, value] of textEntries(values)) {
      if (/^authorization$/i.test(name)) this._auth = value;
      else setHeader(this["~state"].headers, name, value);
    }
    return this;
  }

  settings({ headers, signal, ...rest }: RequestSettings): this {
    this.headers(Object.fromEntries(new Headers(headers)));
    Object.assign(this["~state"].settings, rest);
    return this.signal(signal);
  }

  /** Uses another version of the API. */
  v(version: number): this {
    this["~state"].version = version;
    return this;
  }

  /**
   * Authenticates with a name and password, a bearer token, a `Token`, or axios's `{ auth, headers }`.
   * With null, it sends no credentials.
   */
  auth(auth: Login | string | TokenSource | { auth?: Login; headers?: object } | null): this {
    if (typeof auth === "string") return this.authAPIKey(auth);
    if (auth && "username" in auth) return this.authPW(auth.username, auth.password);
    if (auth && !("get" in auth)) return this.auth(auth.auth ?? null).headers(auth.headers ?? {});
    this._auth = auth ?? undefined;
    this["~state"].isAnonymous = !auth;
    return this;
  }

  authPW(username: string, password: string): this {
    this._auth = basicCredentials(username, password);
    return this;
  }

  /** Another name for `authPW`. */
  authBasic(username: string, password: string): this {
    return this.authPW(username, password);
  }

  /** Sends `Bearer <token>`, whatever the client's `scheme`. */
  authBearer(token: string): this {
    this._auth = `Bearer ${token}`;
    return this;
  }

  authAPIKey(token: string): this {
    this._auth = `${this["~state"].scheme ?? "Bearer"} ${token}`;
    return this;
  }

  /** Catches an error. The first catcher that matches runs, and the request then rejects with `false`. */
  on(match: ErrorMatch, catcher: Catcher): this {
    this.#catchers.push([match, catcher]);
    return this;
  }

  /** Tries again up to `count` times, after `delay` milliseconds or the server's Retry-After, whichever is longer. A Retry-After of over an hour is not waited for. */
  retryOn(match: ErrorMatch, count = 1, delay = 0): this {
    this["~state"].retries.push({ match, left: count, delay });
    return this;
  }

  /** Aborting rejects with the signal's reason, and runs no catcher. */
  signal(signal: AbortSignal | null | undefined): this {
    if (signal) this["~state"].signals.push(signal);
    return this;
  }

  /** The answer as a union to narrow by `ok`, `status` and `error`. Catchers still run. */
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

  catch<Failed = never>(
    onFailed?: ((reason: unknown) => Failed | PromiseLike<Failed>) | null,
  ): Promise<this["~data"] | Failed> {
    return this.then(undefined, onFailed);
  }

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
