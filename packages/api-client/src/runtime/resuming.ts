import { ApiError } from "./api-error";
import { parseEventStream, type ServerEvent } from "./event-stream";
import { readsStream } from "./events";
import type { Request } from "./request";
import type { Extra } from "./route";
import { throwIfAborted } from "./signals";
import { invalidResponse, pause, send, type RequestState, type TokenSource } from "./transport";

const [FIRST_DELAY_MS, MAX_DELAY_MS] = [100, 10_000];

/** Counts the failures in a row. The random part keeps the clients of a restarted server from all coming back at once. */
class Backoff {
  failures = 0;

  get delay(): number {
    return Math.min(MAX_DELAY_MS, FIRST_DELAY_MS * 2 ** this.failures) * (0.5 + Math.random() / 2);
  }

  /** Entries for `RequestState.retries`, which try again without end. */
  retriesOn(...statuses: number[]): RequestState["retries"] {
    const read = (): number => this.delay;
    const count = (): number => this.failures++;
    return statuses.map((match) => ({
      match,
      get delay() {
        return read();
      },
      // `send` lowers it for each retry.
      get left() {
        return 1;
      },
      set left(_left) {
        count();
      },
    }));
  }
}

async function reconnect(
  request: Request,
  label: string,
  backoff: Backoff,
  lastId: string | undefined,
): Promise<AsyncIterable<ServerEvent>> {
  const state = request["~state"];
  const headers = new Headers(state.headers);
  if (lastId !== undefined) headers.set("last-event-id", lastId);
  const result = await send(
    label.slice(state.method.length + 1),
    {
      ...state,
      headers,
      retries: [...backoff.retriesOn(0), ...state.retries],
      async read(response) {
        if (response.headers.get("content-type")?.startsWith("text/event-stream"))
          return parseEventStream(response.body ?? (await response.text()), state.signals);
        throw invalidResponse(response, label, { description: "Expected a stream of events" });
      },
    },
    Reflect.get(request, "_auth") as string | TokenSource | undefined,
  );
  if (result instanceof ApiError) throw result;
  return result.data as AsyncIterable<ServerEvent>;
}

/** The events of one connection after another. It never ends by itself: its reader stops at `end` or `error`. */
async function* resumed(
  first: AsyncIterable<ServerEvent>,
  request: Request,
  label: string,
  backoff: Backoff,
): AsyncGenerator<ServerEvent> {
  const { signals } = request["~state"];
  let lastId: string | undefined;
  for (let events = first; ; events = await reconnect(request, label, backoff, lastId)) {
    const start = Date.now();
    try {
      for await (const event of events) {
        lastId = event.id ?? lastId;
        backoff.failures = 0;
        yield event;
      }
    } catch {
      // The connection has broken.
    }
    if (Date.now() - start > MAX_DELAY_MS) backoff.failures = 0;
    await pause(backoff.delay, signals);
    backoff.failures++;
    throwIfAborted(signals);
  }
}

/** Like `streamsEvents`, for a stream that resumes: after a cut, or a 502 to 504, it reconnects with Last-Event-ID. */
export const resumesEvents: Extra = (request) => {
  const backoff = new Backoff();
  request["~state"].retries.push(...backoff.retriesOn(502, 503, 504));
  readsStream(request, (events, label) => resumed(events, request, label, backoff));
};
