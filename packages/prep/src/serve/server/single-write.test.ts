import { once } from "node:events";
import net from "node:net";
import { expresses, listen } from "../../../../../test-support/servers";
import { createServer } from "../../index";

describe.each(expresses)("$name", ({ express }) => {
  test("a response is handed to the socket as one piece", async () => {
    const call = await listen(createServer(express().get("/", (_req, res) => res.end("text"))));
    const writev = jest.spyOn(net.Socket.prototype, "_writev");
    const { text } = await call("/");
    const isAnswer = ([chunks]) => String(chunks[0].chunk).startsWith("HTTP/1.1 200");
    const lists = writev.mock.calls.filter(isAnswer);
    writev.mockRestore();
    expect([text, lists]).toEqual(["text", []]);
  });

  test("a slow client gets pipelined responses whole and in order, and each of them finishes", async () => {
    const texts = ["short", "Zoë 😀", "é".repeat(3_000_000), "", "last"];
    let finished = 0;
    const app = express().get("/:index", (req, res) => {
      res.on("finish", () => finished++).end(texts[req.params.index]);
    });
    const { server } = await listen(createServer(app));
    const socket = net.connect(server.address().port, "127.0.0.1").pause();
    const last = (index) => (index === texts.length - 1 ? "Connection: close\r\n" : "");
    socket.write(
      texts.map((_, index) => `GET /${index} HTTP/1.1\r\nHost: a\r\n${last(index)}\r\n`).join(""),
    );
    await once(server, "request");
    const answers = Buffer.concat(await socket.toArray()).toString();
    const bodies = answers.split(/HTTP\/1\.1 200 OK[^]*?\r\n\r\n/).slice(1);
    expect(bodies.map((body, index) => body === texts[index])).toEqual(texts.map(() => true));
    expect(finished).toBe(texts.length);
  });
});
