import { ApiError, matches, type ErrorMatch } from "./api-error";
import { toJson } from "./encoding";

/** Fields of `RequestInit`, and two more. */
export interface RequestSettings extends Omit<RequestInit, "method" | "body"> {
  /** Milliseconds for each attempt. */
  timeout?: number;
  /** Replaces what `getURL` gives. */
  baseURL?: string;
}

export interface TokenSource {
  get(refused?: string): PromiseLike<string | undefined> | string | undefined;
}

interface Retry {
  readonly match: ErrorMatch;
  readonly delay: number;
  left: number;
}

/** Reads a successful response. `request` names it in errors. */
type ResponseReader = (response: Response, request: string) => unknown;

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
  settings: RequestSettings;
  signals: AbortSignal[];
  retries: Retry[];
  data?: unknown;
  fetch?: typeof fetch;
  read?: ResponseReader;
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

async function attempt(
  url: string,
  state: RequestState,
  authorization: string | undefined,
): Promise<Answer | ApiError> {
  const { method, data, settings, signals } = state;
  const request = `${method} ${url}`;
  const headers = new Headers(state.defaults);
  state.headers.forEach((value, name) => {
    headers.set(name, value);
  });
  const isRaw =
    data === undefined ||
    data instanceof FormData ||
    data instanceof URLSearchParams ||
    data instanceof Blob;
  if (authorization) headers.set("authorization", authorization);
  if (!isRaw && !headers.has("content-type")) headers.set("content-type", "application/json");
  const body = isRaw ? data : toJson(data);
  if (body !== undefined && /^(GET|HEAD)$/.test(method))
    throw new TypeError(`A ${method} request cannot have a body.`);
  // The timer ends once the answer is read, so a stream may outlast it.
  const timeout = new AbortController();
  const timer = settings.timeout
    ? setTimeout(timeout.abort.bind(timeout), settings.timeout)
    : undefined;
  try {
    const response = await (state.fetch ?? fetch)(url, {
      ...settings,
      method,
      headers,
      body,
      signal: AbortSignal.any([...signals, timeout.signal]),
    });
    const { status } = response;
    if (status >= 400)
      return new ApiError(request, status, await readBody(response, request), response.headers);
    return {
      ok: true,
      status,
      data: await (state.read ?? readBody)(response, request),
      headers: response.headers,
    };
  } catch (cause) {
    for (const signal of signals) signal.throwIfAborted();
    if (cause instanceof ApiError) return cause;
    return new ApiError(
      request,
      0,
      { error: timeout.signal.aborted ? "Timeout" : "Network error" },
      undefined,
      cause,
    );
  } finally {
    clearTimeout(timer);
  }
}

function pause(ms: number, signals: AbortSignal[]): Promise<void> {
  return new Promise((resolve) => {
    // A longer delay would overflow the timer, which would then fire at once.
    const timer = setTimeout(resolve, Math.min(ms, 2 ** 31 - 1));
    const end = (): void => {
      clearTimeout(timer);
      resolve();
    };
    const signal = AbortSignal.any(signals);
    if (signal.aborted) end();
    else signal.addEventListener("abort", end);
  });
}

/** The token, or null once the timeout has passed. An abort ends the wait too. */
async function tokenOf(
  source: TokenSource,
  { settings, signals }: RequestState,
  refused?: string,
): Promise<string | undefined | null> {
  const done = new AbortController();
  try {
    const late = pause(settings.timeout || Infinity, [...signals, done.signal]).then(() => null);
    const token = await Promise.race([
      Promise.resolve(source.get(refused)).then((given) => given ?? undefined),
      late,
    ]);
    for (const signal of signals) signal.throwIfAborted();
    return token;
  } finally {
    done.abort();
  }
}

/** Retry-After is in seconds, or a date. */
function retryAfter({ headers }: ApiError): number {
  const value = headers?.get("retry-after") ?? "";
  return /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now() || 0;
}

/** Sends the request, again after a renewed token, and again as `retryOn` asked. `auth` is a header's value or a source of bearer tokens. */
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
    const token = source && (await tokenOf(source, state));
    let result =
      token === null
        ? timedOut()
        : await attempt(
            url,
            state,
            source ? token && `Bearer ${token}` : (auth as string | undefined),
          );
    if (!(result instanceof ApiError)) return result;
    if (source && !isRenewed && matches({ status: 401, error: "Token invalid" }, result)) {
      isRenewed = true;
      const renewed = await tokenOf(source, state, token ?? undefined);
      if (renewed === null) result = timedOut();
      else if (renewed !== token) continue;
    }
    const failure = result;
    const retry = state.retries.find(({ match, left }) => left > 0 && matches(match, failure));
    if (!retry) return failure;
    retry.left--;
    await pause(Math.max(retry.delay, retryAfter(failure)), state.signals);
  }
}
