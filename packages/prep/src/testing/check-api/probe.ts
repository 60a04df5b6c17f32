import type { IncomingMessage, RequestListener } from "node:http";
import { setTimeout as pause } from "node:timers/promises";
import { routeContextOf, type RouteContext } from "../../serve/pipeline/route-context";
import { fetchFor } from "../app-fetch/fetch";
import { observeText, type Observed } from "../observed";
import type { Wire } from "./wire";

/** The result of sending one request. */
export interface ProbeResult {
  /** Undefined if no complete response arrived. */
  readonly answer: Observed | undefined;
  readonly isLate: boolean;
  /** Undefined where something else answered before an endpoint was reached. */
  readonly context: RouteContext | undefined;
  readonly ms: number;
}

/** An event stream may never end, so it is read for only this many milliseconds. */
const STREAM_MS = 60;
const MAX_DOWNLOAD = 2 ** 20;

async function textOf(response: Response): Promise<string> {
  const type = response.headers.get("content-type") ?? "";
  const isStream = type.startsWith("text/event-stream");
  const reader = (response.body as ReadableStream<Uint8Array> | null)?.getReader();
  const limit =
    isStream || !type.includes("json") || response.headers.has("content-disposition")
      ? MAX_DOWNLOAD
      : Infinity;
  const enough = isStream ? [pause(STREAM_MS, undefined)] : [];
  const chunks: Uint8Array[] = [];
  for (let size = 0; reader && size < limit;) {
    const chunk = (await Promise.race([...enough, reader.read()]))?.value;
    if (!chunk) break;
    chunks.push(chunk);
    size += chunk.length;
  }
  await reader?.cancel();
  const text = Buffer.concat(chunks).toString();
  return isStream ? text.slice(0, text.lastIndexOf("\n\n") + 2) : text;
}

export type Probe = (method: string, wire: Wire, timeout: number) => Promise<ProbeResult>;

/**
 * Makes a function that sends a request in process, and returns the response with the route
 * context, which shows how far the request got.
 */
export function probeFor(app: RequestListener): Probe {
  return async (method, { url, headers, body }, timeout) => {
    const [controller, start] = [new AbortController(), performance.now()];
    const timer = setTimeout(() => {
      controller.abort();
    }, timeout);
    const arrived: IncomingMessage[] = [];
    // A fetch of its own tells this request from others that are sent at the same time.
    const send = fetchFor((req, res) => {
      arrived.push(req);
      app(req, res);
    });
    const answer = await send(`http://localhost${url}`, {
      method,
      headers,
      body,
      redirect: "manual",
      signal: controller.signal,
    })
      .then(async (response) => observeText(response, await textOf(response)))
      .catch(() => undefined);
    clearTimeout(timer);
    const [req] = arrived;
    return {
      answer,
      isLate: controller.signal.aborted,
      context: req && routeContextOf(req),
      ms: performance.now() - start,
    };
  };
}
