import http from "node:http";
import { roundTrip, type Outgoing } from "./round-trip";

const ORIGIN = "http://localhost";
const MAX_REDIRECTS = 20;

/** Only a stream is sent in chunks. Any other body has a length, and can be sent again after a redirect. */
async function bodyOf(request: Request, init: RequestInit | undefined): Promise<Outgoing["body"]> {
  if (!request.body) return undefined;
  const isStream = Symbol.asyncIterator in Object(init?.body);
  return isStream ? request.body : Buffer.from(await request.arrayBuffer());
}

/**
 * The request that follows a redirect, if any. A redirect to another origin would leave the app, so
 * it is returned as the response.
 */
function redirected(outgoing: Outgoing, { status, headers }: Response): Outgoing | undefined {
  const location = [301, 302, 303, 307, 308].includes(status) && headers.get("location");
  const url =
    location && URL.canParse(location, outgoing.url.href) && new URL(location, outgoing.url);
  if (!url || url.origin !== outgoing.url.origin) return undefined;
  const becomesGet =
    status === 303 ? outgoing.method !== "HEAD" : status < 303 && outgoing.method === "POST";
  if (!becomesGet) return { ...outgoing, url };
  const kept = [...outgoing.headers].filter(([name]) => !name.startsWith("content-"));
  return { ...outgoing, url, method: "GET", body: undefined, headers: new Headers(kept) };
}

/** A fetch whose requests all go to the listener. */
export function fetchFor(listener: http.RequestListener, address?: string): typeof fetch {
  const server = http.createServer(listener);
  return async (input, init) => {
    const request = new Request(typeof input === "string" ? new URL(input, ORIGIN) : input, init);
    const { method, headers } = request;
    // A Request's own signal stops following `init.signal` once the Request is garbage-collected.
    const signal = init?.signal ?? request.signal;
    let outgoing: Outgoing = {
      url: new URL(request.url),
      method,
      headers,
      signal,
      address,
      body: await bodyOf(request, init),
    };
    for (let count = 0; ; count++) {
      const response = await roundTrip(server, outgoing);
      const next = request.redirect === "manual" ? undefined : redirected(outgoing, response);
      if (!next)
        return Object.defineProperties(response, {
          url: { value: outgoing.url.href },
          redirected: { value: count > 0 },
        });
      await response.body?.cancel();
      if (
        request.redirect === "error" ||
        count === MAX_REDIRECTS ||
        (next.body && !Buffer.isBuffer(next.body))
      )
        throw new TypeError("fetch failed", {
          cause: new Error("The redirect cannot be followed."),
        });
      outgoing = next;
    }
  };
}
