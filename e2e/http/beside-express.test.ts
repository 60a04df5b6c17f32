// Under createServer, code that gets a request before Express does must find what it finds under app.listen.
import { once } from "node:events";
import http from "node:http";
import net from "node:net";
import { createServer } from "@prepkit/prep";
import Primus from "primus";
import { WebSocket, WebSocketServer } from "ws";
import { expresses, listen } from "../../test-support/servers";

const starts = { createServer, "app.listen": (app) => http.createServer(app) };
const isPlain = (req) =>
  Object.getPrototypeOf(req) === http.IncomingMessage.prototype && !("res" in req);

async function statusLinesFor({ server }, text) {
  const socket = net.connect(server.address().port, "127.0.0.1").end(text);
  return String(Buffer.concat(await socket.toArray())).match(/(?<=HTTP\/1\.1 )\d+/g);
}

describe.each(expresses.flatMap((one) => Object.keys(starts).map((start) => ({ ...one, start }))))(
  "$name, $start",
  ({ express, start }) => {
    let app, server;
    beforeEach(() => {
      app = express().all("/", (req, res) =>
        res.json([req.constructor.name, res.constructor.name, req.query]),
      );
      // As session stores and loggers do.
      app.response.end = function (...given) {
        this.locals.isEnded = true;
        return http.ServerResponse.prototype.end.apply(this, given);
      };
      server = starts[start](app);
    });
    const NAMES = ["IncomingMessage", "ServerResponse"];

    test("ws may assign to the request of a handshake", async () => {
      new WebSocketServer({ server }).on("connection", (socket, req) => {
        Object.assign(req, { query: { room: "a" }, ip: "::1", path: "/chat" });
        socket.send(JSON.stringify([isPlain(req), req.query, req.ip]));
      });
      const call = await listen(server);
      const client = new WebSocket(call.url);
      expect(JSON.parse(await once(client, "message").then(([data]) => data))).toEqual([
        true,
        { room: "a" },
        "::1",
      ]);
      client.terminate();
      expect((await call("/?a=1")).body).toEqual([...NAMES, { a: "1" }]);
    });

    test("Primus works unchanged, with its own HTTP routes", async () => {
      const primus = new Primus(server, { transformer: "websockets" });
      primus.on("connection", (spark) => spark.write(spark.query.room));
      const call = await listen(server);
      const client = new primus.Socket(`${call.url}/?room=a`, { strategy: false });
      expect(await new Promise((done) => client.on("data", done))).toBe("a");
      client.end();
      expect((await call("/primus/spec")).body.transformer).toBe("websockets");
      expect((await call("/?a=1")).body).toEqual([...NAMES, { a: "1" }]);
      await new Promise((done) => primus.destroy({ close: false }, done));
    });

    test("a listener before the app, and one for CONNECT, get plain requests", async () => {
      const seen = [];
      server.prependListener("request", (req) => seen.push(isPlain(req), (req.ip = "a")));
      server.on(
        "connect",
        (req, socket) => (seen.push(isPlain(req)), socket.end("HTTP/1.1 200 OK\r\n\r\n")),
      );
      const call = await listen(server);
      await call("/");
      await statusLinesFor(call, "CONNECT a:1 HTTP/1.1\r\nHost: a\r\n\r\n");
      expect(seen).toEqual([true, "a", true]);
    });

    const request = (headers) => `GET / HTTP/1.1\r\n${headers}\r\n`;

    test.each([
      ["no Host", request(""), ["400"]],
      ["an unknown Expect", request("Host: a\r\nExpect: more\r\n"), ["417"]],
      ["Expect: 100-continue", request("Host: a\r\nExpect: 100-continue\r\n"), ["100", "200"]],
      ["HTTP/1.0 with no Host", "GET / HTTP/1.0\r\n\r\n", ["200"]],
    ])("%s is answered", async (_name, text, statuses) => {
      expect(await statusLinesFor(await listen(server), text)).toEqual(statuses);
    });

    test("so is a request over maxRequestsPerSocket", async () => {
      server.maxRequestsPerSocket = 1;
      const statuses = await statusLinesFor(await listen(server), request("Host: a\r\n").repeat(2));
      expect(statuses).toEqual(["200", "503"]);
    });
  },
);
