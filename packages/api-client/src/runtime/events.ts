import { ApiError } from "./api-error";
import { parseEventStream, type ServerEvent } from "./event-stream";
import type { Extra } from "./route";
import { throwIfAborted } from "./signals";
import { readBody, type Checkable } from "./transport";
import { checked } from "./validation";

async function* itemsOf(
  events: AsyncIterable<ServerEvent>,
  label: string,
  check: (item: unknown) => unknown,
  signals: AbortSignal[],
): AsyncGenerator {
  let cause: unknown;
  try {
    for await (const { type, data } of events) {
      throwIfAborted(signals);
      if (type === "end") return;
      if (type === "message") yield check(JSON.parse(data));
      if (type !== "error") continue;
      const { status = 500, ...body } = JSON.parse(data) as { status?: number };
      throw new ApiError(label, status, body);
    }
  } catch (error) {
    if (error instanceof ApiError) throw error;
    cause = error;
  }
  throwIfAborted(signals);
  throw new ApiError(label, 0, { error: "Stream cut off" }, undefined, cause);
}

/** Gives server-sent events as an async iterable, and makes the request itself one. */
export function readsEvents(schema?: Checkable | false): Extra {
  return (request) => {
    const { read = readBody, signals, eventSchema = schema } = request["~state"];
    request["~state"].read = async (response, label) => {
      if (!response.headers.get("content-type")?.startsWith("text/event-stream"))
        return read(response, label);
      // React Native's own fetch cannot stream, and gives all events once the last has come.
      const events = parseEventStream(response.body ?? (await response.text()), signals);
      return itemsOf(events, label, (item) => checked(item, eventSchema, response, label), signals);
    };
    Object.assign(request, {
      async *[Symbol.asyncIterator]() {
        yield* (await request) as AsyncIterable<unknown>;
      },
    });
  };
}
