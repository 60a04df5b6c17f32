import { ApiError, matches, type ErrorMatch, type TextPath } from "./api-error";
import { setHeader, textEntries, toJson } from "./encoding";
import { onAbort, throwIfAborted } from "./signals";

/** Fields of `RequestInit`, and two more. */
export interface RequestSettings extends Omit<RequestInit, "method" | "body"> {
  /** The time limit for each attempt, in milliseconds. */
  timeout?: number | undefined;
  /** Replaces what `getURL` gives. */
  baseURL?: string | undefined;
}

export interface TokenSource {
  /** Gives the current token. `refused` is one that the server has just refused. */
  get(refused?: string): PromiseLike<string | undefined> | string | undefined;
}

interface Retry {
  readonly match: ErrorMatch;
  readonly delay: number;
  left: number;
}

/** Reads a successful response. `request` names it in errors. */
type ResponseReader = (response: Response, request: string) => unknown;

/** The part of a schema that response validation needs. */
export interface Checkable {
  /** Says whether a value fits, and if not, why. */
  safeParse(
    value: unknown,
  ): { ok: true } | { ok: false; issues: { path: (string | number)[]; message: string }[] };
}

export type Checker = (value: unknown, response: Response, request: string) => unknown;

/** Everything about a request but its URL's base and its credentials. */
export interface RequestState {
  method: string;
  path: string;
  /** Null for a path that starts at the server's root. */
  version?: number | null;
  query: Record<string, unknown>;
  headers: Headers;
  /** The client's headers, which the request's own replace. */
  defaults: Headers;
  /** Gives the client's headers anew for each attempt. */
  getDefaults?: () => object | undefined | PromiseLike<object | undefined>;
  /** The word before a token. "Bearer" by default. */
  scheme?: string;
  /** Set by `auth(null)`, which also drops an Authorization header among the client's. */
  isAnonymous?: boolean;
  /**
   * The client's query parameters. They are kept apart from the request's, because they may hold an
   * API key, which must stay out of cache keys.
   */
  defaultQuery?: object;
  settings: RequestSettings;
  signals: AbortSignal[];
  retries: Retry[];
  data?: unknown;
  /**
   * Set when an SDK has encoded the data as a form or as text: the encoded body, and the original
   * data.
   */
  encoded?: { body: object; data: unknown };
  fetch?: typeof fetch;
  read?: ResponseReader | undefined;
  checkEvent?: Checker | undefined;
  textAt?: TextPath | undefined;
  /** What the request failed with, once it has. */
  error?: ApiError;
}

export interface Answer {
  ok: true;
  status: number;
  data: unknown;
  headers: Headers;
}

export async function readBody(response: Response, request: string): Promise<unknown> {
  const text = await response.text();
  if (!text || !/json/i.test(response.headers.get("content-type") ?? "")) return text || undefined;
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new ApiError(request, response.status, text, response.headers, cause);
  }
}

/**
 * The error for a successful response that the route does not declare, such as a single-page app's
 * fallback page.
 */
export const invalidResponse = (response: Response, request: string, details: object): ApiError =>
  new ApiError(
    request,
    response.status,
    { error: "Invalid response", ...details },
    response.headers,
  );

/**
 * Like `readBody`, for a route that answers with JSON or nothing: the body is parsed as JSON
 * whatever its Content-Type.
 */
export async function readJson(response: Response, request: string): Promise<unknown> {
  const body = await readBody(response, request);
  const type = response.headers.get("content-type");
  try {
    return body === undefined || /json/i.test(type ?? "") ? body : JSON.parse(body as string);
  } catch {
    throw invalidResponse(response, request, {
      description: `Expected JSON, not ${type ?? "text"}`,
    });
  }
}

async function attempt(
  url: string,
  state: RequestState,
  authorization: string | undefined,
): Promise<Answer | ApiError> {
  const { method, data, settings, signals } = state;
  const request = `${method} ${url}`;
  const headers = new Headers(state.defaults);
  const isForm = data instanceof FormData || data instanceof URLSearchParams;
  const isBlob = data instanceof Blob;
  const isRaw = data === undefined || isForm || isBlob;
  // A Blob's type overrides the client's Content-Type. A form's type overrides the request's too,
  // because it carries the multipart boundary.
  if (isBlob && data.type) headers.delete("content-type");
  state.headers.forEach((value, name) => {
    headers.set(name, value);
  });
  if (isForm || (isBlob && data.type.startsWith("multipart/"))) headers.delete("content-type");
  if (authorization) setHeader(headers, "authorization", authorization);
  else if (state.isAnonymous) headers.delete("authorization");
  if (!isRaw && !headers.has("content-type")) headers.set("content-type", "application/json");
  const body = isRaw ? data : toJson(data);
  if (body !== undefined && /^(GET|HEAD)$/.test(method))
    throw new TypeError(`A ${method} request cannot have a body.`);
  // The timer is cleared once the reader returns, so an event stream may stay open past the
  // timeout.
  const attempted = new AbortController();
  const stop = (): void => {
    attempted.abort();
  };
  const timer = settings.timeout ? setTimeout(stop, settings.timeout) : undefined;
  const release = onAbort(signals, stop);
  try {
    const response = await (state.fetch ?? fetch)(url, {
      ...settings,
      method,
      headers,
      body,
      signal: attempted.signal,
    });
    const { status } = response;
    if (status >= 400)
      return new ApiError(
        request,
        status,
        await readBody(response, request),
        response.headers,
        undefined,
        state.textAt,
      );
    return {
      ok: true,
      status,
      data: await (state.read ?? readBody)(response, request),
      headers: response.headers,
    };
  } catch (cause) {
    throwIfAborted(signals);
    if (cause instanceof ApiError) return cause;
    return new ApiError(
      request,
      0,
      { error: attempted.signal.aborted ? "Timeout" : "Network error" },
      undefined,
      cause,
    );
  } finally {
    clearTimeout(timer);
    release();
  }
}

export function pause(ms: number, signals: AbortSignal[]): Promise<void> {
  let release: () => void;
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<void>((resolve) => {
    // A longer delay would overflow the timer, which would then fire at once.
    timer = setTimeout(resolve, Math.min(ms, 2 ** 31 - 1));
    release = onAbort(signals, () => {
      resolve();
    });
  }).finally(() => {
    clearTimeout(timer);
    release();
  });
}

/**
 * Awaits the app's token or headers function. Returns null on a timeout, and throws on an abort.
 */
async function waitFor<Value>(
  get: () => Value | undefined | PromiseLike<Value | undefined>,
  { settings, signals }: RequestState,
): Promise<Value | undefined | null> {
  const done = new AbortController();
  try {
    const late = pause(settings.timeout || Infinity, [...signals, done.signal]).then(() => null);
    const value = await Promise.race([
      Promise.resolve(get()).then((given) => given ?? undefined),
      late,
    ]);
    throwIfAborted(signals);
    return value;
  } finally {
    done.abort();
  }
}

/** An answer that asks for a longer wait than this is not retried. */
const MAX_RETRY_AFTER_MS = 3_600_000;

/** Retry-After is in seconds, or a date in GMT. One form of date ends with its year, and does not name the zone. */
function retryAfter({ headers }: ApiError): number {
  const value = headers?.get("retry-after") ?? "";
  return +value * 1000 || Date.parse(value.replace(/ \d{4}$/, "$& GMT")) - Date.now() || 0;
}

/**
 * Sends the request. It retries once after renewing a refused token, and as often as `retryOn`
 * allows. `auth` is the Authorization header's value or a source of bearer tokens.
 */
export async function send(
  url: string,
  state: RequestState,
  auth: string | TokenSource | undefined,
): Promise<Answer | ApiError> {
  const source = typeof auth === "object" ? auth : undefined;
  // fetch refuses these too, with a message that shows the password.
  if (/^\w+:\/\/[^/?#]*@/.test(url))
    throw new TypeError("A URL cannot hold a name or a password. Use authPW().");
  const timedOut = (): ApiError => new ApiError(`${state.method} ${url}`, 0, { error: "Timeout" });
  let isRenewed = false;
  for (;;) {
    const token = source && (await waitFor(() => source.get(), state));
    const defaults = state.getDefaults && (await waitFor(state.getDefaults, state));
    if (state.getDefaults) state.defaults = new Headers();
    for (const [name, value] of textEntries(defaults ?? {})) setHeader(state.defaults, name, value);
    let result =
      token === null || defaults === null
        ? timedOut()
        : await attempt(
            url,
            state,
            source ? token && `${state.scheme ?? "Bearer"} ${token}` : (auth as string | undefined),
          );
    if (!(result instanceof ApiError)) return result;
    if (source && !isRenewed && matches({ status: 401, error: "Token invalid" }, result)) {
      isRenewed = true;
      const renewed = await waitFor(() => source.get(token ?? undefined), state);
      if (renewed === null) result = timedOut();
      else if (renewed !== token) continue;
    }
    const failure = result;
    const retry = state.retries.find(({ match, left }) => left > 0 && matches(match, failure));
    const asked = retryAfter(failure);
    if (!retry || asked > Math.max(retry.delay, MAX_RETRY_AFTER_MS)) return failure;
    retry.left--;
    await pause(Math.max(retry.delay, asked), state.signals);
  }
}
