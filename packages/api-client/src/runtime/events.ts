import { ApiError } from "./api-error";
import { parseEventStream, type ServerEvent } from "./event-stream";
import type { Request } from "./request";
import type { Extra } from "./route";
import { throwIfAborted } from "./signals";
import { readBody, type Checkable, type RequestState } from "./transport";
import { checkerOf } from "./validation";

async function* itemsOf(
  events: AsyncIterable<ServerEvent>,
  label: string,
  { signals, textAt }: RequestState,
  check: (item: unknown) => void,
): AsyncGenerator {
  let cause: unknown;
  try {
    for await (const { type, data } of events) {
      throwIfAborted(signals);
      if (type === "end") return;
      if (type === "error") {
        const { status = 500, ...body } = JSON.parse(data) as {
          status?: number;
          envelope?: unknown;
        };
        throw new ApiError(label, status, body.envelope ?? body, undefined, undefined, textAt);
      }
      if (type !== "message") continue;
      const item: unknown = JSON.parse(data);
      check(item);
      yield item;
    }
  } catch (error) {
    if (error instanceof ApiError) throw error;
    cause = error;
  }
  throwIfAborted(signals);
  throw new ApiError(label, 0, { error: "Stream cut off" }, undefined, cause);
}

/** Makes a request read server-sent events. `through` may replace them before they become items. */
export function readsStream(
  request: Request,
  through?: (events: AsyncIterable<ServerEvent>, label: string) => AsyncIterable<ServerEvent>,
): void {
  const { read = readBody, signals, checkEvent } = request["~state"];
  request["~state"].read = async (response, label) => {
    if (!response.headers.get("content-type")?.startsWith("text/event-stream"))
      return read(response, label);
    // React Native's own fetch cannot stream, and gives all events once the last has come.
    const events = parseEventStream(response.body ?? (await response.text()), signals);
    return itemsOf(through?.(events, label) ?? events, label, request["~state"], (item) =>
      checkEvent?.(item, response, label),
    );
  };
  Object.assign(request, {
    async *[Symbol.asyncIterator]() {
      yield* (await request) as AsyncIterable<unknown>;
    },
  });
}

/**
 * Reads server-sent events as an async iterable, and makes the request itself iterable with
 * `for await`.
 */
export const streamsEvents: Extra = (request) => {
  readsStream(request);
};

/** `streamsEvents` for version 1 SDKs, which pass the schema here. */
export function readsEvents(schema?: Checkable | false): Extra {
  return (request, input) => {
    if (schema) request["~state"].checkEvent = checkerOf(schema);
    streamsEvents(request, input);
  };
}
