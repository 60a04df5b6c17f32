import { onAbort } from "./signals";

export interface ServerEvent {
  readonly type: string;
  readonly data: string;
  /** The last id so far. */
  readonly id?: string | undefined;
}

/**
 * Yields a stream's text in chunks. Leaving the loop cancels the stream, and so does an abort, even
 * before the first read.
 */
function piecesOf(
  body: ReadableStream<Uint8Array>,
  signals: AbortSignal[],
): AsyncGenerator<string> {
  const reader = body.getReader();
  const cancel = (): Promise<void> => reader.cancel().catch(() => undefined);
  const release = onAbort(signals, () => void cancel());
  return (async function* () {
    const decoder = new TextDecoder();
    try {
      for (let chunk; !(chunk = await reader.read()).done;)
        yield decoder.decode(chunk.value, { stream: true });
    } finally {
      release();
      await cancel();
    }
  })();
}

async function* eventsIn(pieces: AsyncIterable<string> | string[]): AsyncGenerator<ServerEvent> {
  let [pending, type, endedInReturn] = ["", "", false];
  let data: string[] = [];
  let id: string | undefined;
  for await (const text of pieces) {
    if (text === "") continue;
    // A CRLF may be split between two chunks.
    const lines = (endedInReturn ? text.replace(/^\n/, "") : text).split(/\r\n|\n|\r/);
    endedInReturn = text.endsWith("\r");
    lines[0] = pending + (lines[0] ?? "");
    pending = lines.pop() ?? "";
    for (const line of lines) {
      const [, field, value = ""] = /^([^:]*)(?:: ?([^]*))?$/.exec(line) ?? [];
      if (field === "data") data.push(value);
      if (field === "id") id = value;
      if (field === "event") type = value;
      if (line !== "") continue;
      if (data.length > 0) yield { type: type || "message", data: data.join("\n"), id };
      [type, data] = ["", []];
    }
  }
}

/** Reads the `text/event-stream` format of the HTML standard. */
export function parseEventStream(
  body: ReadableStream<Uint8Array> | string,
  signals: AbortSignal[] = [],
): AsyncGenerator<ServerEvent> {
  return eventsIn(typeof body === "string" ? [body] : piecesOf(body, signals));
}
