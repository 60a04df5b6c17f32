import fc from "fast-check";
import { parseEventStream } from "../../packages/api-client/src/runtime/event-stream";
import { awkwardText, runs } from "../../test-support/arbitraries";

test("an event stream reads the same however its lines end and its chunks fall", async () => {
  const line = awkwardText.map((text) => text.replace(/[\r\n]/g, ""));
  const events = fc.array(
    fc.record({
      type: fc.constantFrom("message", "end"),
      lines: fc.array(line, { minLength: 1, maxLength: 3 }),
    }),
    { maxLength: 5 },
  );
  await fc.assert(
    fc.asyncProperty(
      events,
      fc.constantFrom("\n", "\r\n", "\r"),
      fc.integer({ min: 1, max: 9 }),
      async (sent, ending, size) => {
        const lines = sent.flatMap(({ type, lines }) => [
          ": comment",
          ...(type === "end" ? ["event:end"] : []),
          ...lines.map((text) => `data: ${text}`),
          "",
          "",
        ]);
        const bytes = Buffer.from(`\ufeff${[...lines, "data: unfinished"].join(ending)}`);
        const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
          bytes.subarray(index * size, (index + 1) * size),
        );
        const received = [];
        for await (const event of parseEventStream(ReadableStream.from(chunks)))
          received.push(event);
        expect(received).toEqual(sent.map(({ type, lines }) => ({ type, data: lines.join("\n") })));
      },
    ),
    runs(300),
  );
});
