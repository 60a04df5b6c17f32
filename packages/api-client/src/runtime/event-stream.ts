export interface ServerEvent {
  readonly type: string;
  readonly data: string;
}

/** Reads the `text/event-stream` format of the HTML standard. Leaving the loop cancels the stream. */
export async function* parseEventStream(
  body: ReadableStream<Uint8Array>,
): AsyncGenerator<ServerEvent> {
  const reader = body.getReader();
  const decoder = new TextDecoder();
  let [pending, type, endedInReturn] = ["", "", false];
  let data: string[] = [];
  try {
    for (let chunk; !(chunk = await reader.read()).done;) {
      const text = decoder.decode(chunk.value, { stream: true });
      if (text === "") continue;
      // A CRLF may be split between two chunks.
      const lines = (endedInReturn ? text.replace(/^\n/, "") : text).split(/\r\n|\n|\r/);
      endedInReturn = text.endsWith("\r");
      lines[0] = pending + (lines[0] ?? "");
      pending = lines.pop() ?? "";
      for (const line of lines) {
        const [, field, value = ""] = /^([^:]*)(?:: ?([^]*))?$/.exec(line) ?? [];
        if (field === "data") data.push(value);
        if (field === "event") type = value;
        if (line !== "") continue;
        if (data.length > 0) yield { type: type || "message", data: data.join("\n") };
        [type, data] = ["", []];
      }
    }
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}
