import type { ErrorMatch } from "./api-error";
import { fillPlaceholders } from "./encoding";
import { Request, type Catcher } from "./request";
import type { RequestSettings, TokenSource } from "./transport";

/** A URL with `$1`, `$2` and so on, and the values for them. A lone value needs no list. */
export type ApiFnParams = [
  url: string,
  urlParams?: readonly unknown[] | string | number | bigint | boolean,
];

/** Starts requests. Pass it to an SDK's `createApi`. */
export type Client<Made extends Request = Request> = Record<
  "get" | "put" | "patch" | "post" | "del",
  (...parameters: ApiFnParams) => Made
>;

/**
 * A client for a subclass of `Request`.
 * @example
 * const { get } = useApi(MyRequest);
 * await get("user/$1", [userId]);
 */
export function useApi<Made extends Request>(
  RequestClass: new (method: string, path: string) => Made,
): Client<Made> {
  const starter =
    (method: string) =>
    (...[url, values = []]: ApiFnParams): Made =>
      new RequestClass(method, fillPlaceholders(url, Array.isArray(values) ? values : [values]));
  return {
    get: starter("GET"),
    put: starter("PUT"),
    patch: starter("PATCH"),
    post: starter("POST"),
    del: starter("DELETE"),
  };
}

type HeaderValues = Record<string, string | undefined>;

/** The options of `createClient`. */
export interface ClientOptions {
  /** The server's root. In a browser, `""` is the page's own origin. */
  baseUrl: string;
  /**
   * A bearer token, a function that returns the current token, or a `Token`, which also renews it.
   */
  token?:
    string | (() => string | undefined | PromiseLike<string | undefined>) | TokenSource | undefined;
  /** The word before the token in the Authorization header. "Bearer" by default. */
  scheme?: string | undefined;
  /** Headers for every request. A function is called before each attempt. */
  headers?:
    | HeaderValues
    | (() => HeaderValues | undefined | PromiseLike<HeaderValues | undefined>)
    | undefined;
  /** Query parameters for every request, such as an API key. */
  query?: Record<string, string | undefined> | undefined;
  /** Replaces the global `fetch`, for example by `appFetch(app)` in a test. */
  fetch?: typeof fetch | undefined;
  /**
   * Options of `fetch` for every request, and a `timeout`. A request's own `settings()` replace them one by one.
   * @example
   * createClient({ baseUrl: "", settings: { credentials: "include", timeout: 10_000 } });
   */
  settings?: RequestSettings | undefined;
  /**
   * Error handlers for every request, tried after the request's own. Give them by status, or as
   * `[match, catcher]` pairs.
   */
  on?: Record<number, Catcher> | (readonly [ErrorMatch, Catcher])[] | undefined;
}

/**
 * Creates a client from options, with no need to subclass `Request`.
 * @example
 * const api = createApi(createClient({ baseUrl: "https://example.com", token }));
 */
export function createClient({
  baseUrl,
  token,
  scheme,
  headers = {},
  query,
  fetch,
  settings = {},
  on = [],
}: ClientOptions): Client {
  if (typeof baseUrl !== "string") throw new TypeError("createClient() needs a baseUrl.");
  const catchers = Array.isArray(on)
    ? on
    : Object.entries(on).map(([status, catcher]) => [Number(status), catcher] as const);
  return useApi<Request>(
    class extends Request {
      constructor(method: string, path: string) {
        super(method, path);
        const state = this["~state"];
        state.defaultQuery = query;
        state.fetch = fetch;
        state.scheme = scheme;
        this.settings(settings);
        if (typeof headers === "function") state.getDefaults = headers;
        else this.headers(headers);
        state.defaults = state.headers;
        state.headers = new Headers();
        if (token) this.auth(typeof token === "function" ? { get: () => token() } : token);
      }

      override getURL(version: number | undefined): string {
        return baseUrl.replace(/\/$/, "") + super.getURL(version);
      }

      override middleware(): void {
        for (const [match, catcher] of catchers) this.on(match, catcher);
      }
    },
  );
}
