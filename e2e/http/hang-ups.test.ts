import { on, EventEmitter, once } from "node:events";
import { readdirSync } from "node:fs";
import http from "node:http";
import net from "node:net";
import os from "node:os";
import { Readable } from "node:stream";
import * as p from "@prepkit/prep";
import { file, int, obj } from "@prepkit/types";
import { expresses, listen, serve, until } from "../../test-support/servers";
import { scratch } from "../../test-support/typescript";

const logError = jest.fn();
const prepare = p.createPrepare({ hasAccess: p.anybody, logError });
const download = (handler) => prepare({ returns: [p.httpFileSchema()] }, handler);
const events = (handler) => prepare({ returns: [p.httpEventsSchema(int())] }, handler);
const connect = ({ server }) =>
  net.connect(server.address().port, "127.0.0.1").on("error", () => {});
const get = (path) => `GET ${path} HTTP/1.1\r\nHost: a\r\n\r\n`;

beforeEach(() => logError.mockClear());
afterEach(() => jest.restoreAllMocks());

describe.each(expresses)("$name", ({ express }) => {
  test("a quiet upstream is closed when the client of its download hangs up", async () => {
    let upstream;
    const { url } = await listen(http.createServer((_req, res) => (upstream = res).write("start")));
    const handler = async () => new p.HttpFile((await fetch(url)).body);
    const socket = connect(await serve((app) => app.get("/", download(handler)), { express }));
    socket.write(get("/"));
    await once(socket, "data");
    socket.destroy();
    await until(() => upstream.destroyed);
    expect(logError).not.toHaveBeenCalled();
  });

  test("a web stream of events is cancelled", async () => {
    const cancel = jest.fn();
    const handler = () => new ReadableStream({ start: (stream) => stream.enqueue(1), cancel });
    const socket = connect(await serve((app) => app.get("/", events(handler)), { express }));
    socket.write(get("/"));
    await once(socket, "data");
    socket.destroy();
    await until(() => cancel.mock.calls.length > 0);
    expect(logError).not.toHaveBeenCalled();
  });

  test("so is a stream that comes after other middleware has answered", async () => {
    const cancel = jest.fn();
    const handler = (_req, res) => (
      res.status(503).end(),
      new p.HttpFile(new ReadableStream({ cancel }))
    );
    const call = await serve((app) => app.get("/", download(handler)), { express });
    expect((await call("/")).status).toBe(503);
    await until(() => cancel.mock.calls.length > 0);
  });

  test.each([true, false])(
    "all that pipelined requests hold is released (createServer: %s)",
    async (fast) => {
      const folder = scratch();
      jest.spyOn(os, "tmpdir").mockReturnValue(folder);
      const warn = jest.spyOn(process, "emitWarning");
      const [ticker, streams, logResponse] = [new EventEmitter().setMaxListeners(0), [], jest.fn()];
      const quiet = () =>
        new p.HttpFile(streams[streams.push(new Readable({ read() {} })) - 1], { size: 9 });
      let answerLate;
      const late = new Promise((done) => (answerLate = done));
      const call = await serve(
        (app) => {
          app.get("/slow", () => {});
          app.get("/file", download(quiet));
          app.get(
            "/late",
            download(() => late.then(quiet)),
          );
          app.get(
            "/events",
            events(async function* (_req, res) {
              for await (const [tick] of on(ticker, "tick", { signal: p.closeSignal(res) }))
                yield tick;
            }),
          );
          app.post(
            "/upload",
            prepare({ receives: { body: obj({ doc: file() }) }, logResponse }, () => 1),
          );
        },
        { express, fast },
      );
      const body = `--b\r\nContent-Disposition: form-data; name="doc"; filename="a"\r\n\r\n${"x".repeat(400_000)}\r\n--b--\r\n`;
      const socket = connect(call);
      socket.write(get("/slow") + get("/file") + get("/late") + get("/events").repeat(15));
      socket.write(
        `POST /upload HTTP/1.1\r\nHost: a\r\nContent-Type: multipart/form-data; boundary=b\r\nContent-Length: ${body.length}\r\n\r\n${body}`,
      );
      await until(() => readdirSync(folder).length === 1 && ticker.listenerCount("tick") === 15);
      socket.destroy();
      await until(() => readdirSync(folder).length === 0 && ticker.listenerCount("tick") === 0);
      answerLate();
      await until(() => streams.length === 2 && streams.every(({ destroyed }) => destroyed));
      expect(logResponse.mock.calls.map(([line]) => JSON.parse(line).completed)).toEqual([false]);
      expect([logError.mock.calls, warn.mock.calls]).toEqual([[], []]);
    },
  );
});
