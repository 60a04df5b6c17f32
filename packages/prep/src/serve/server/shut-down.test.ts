import { once } from "node:events";
import http from "node:http";
import net from "node:net";
import express from "express";
import {
  anybody,
  createPrepare,
  createServer,
  fromHandler,
  httpEventsSchema,
  resource,
  shutDown,
  withId,
} from "@prepkit/prep";
import { int } from "@prepkit/types";
import { pause, until } from "../../../../../test-support/servers";

const prepare = createPrepare({ hasAccess: anybody });
/** Longer than a test may take, so a test that waits for it fails. */
const timeout = 600_000;

describe.each([
  ["createServer", createServer],
  ["app.listen", http.createServer],
])("under %s", (_name, create) => {
  async function start(handler) {
    const server = create(
      express()
        .get(
          "/quick",
          prepare({}, () => 1),
        )
        .get("/", handler),
    ).listen(0, "127.0.0.1");
    server.keepAliveTimeout = timeout;
    await once(server, "listening");
    const [{ port }, agent] = [server.address(), new http.Agent({ keepAlive: true })];
    const request = (path = "/") =>
      http.get({ host: "127.0.0.1", port, path, agent }).on("error", () => {});
    const get = async (path) => (await once(request(path), "response"))[0];
    return { server, port, request, get };
  }
  const textOf = async (response) => Buffer.concat(await response.toArray()).toString();

  test("it waits for the finally of a generator that it cuts", async () => {
    const steps = [];
    const returns = [httpEventsSchema(int(), { resumable: true })];
    const { server, get } = await start(
      prepare({ returns }, async function* () {
        try {
          for (;;) yield await pause(5).then(() => withId("1", 1));
        } finally {
          await until(() => !server.listening).then(() => pause(300));
          steps.push("finally");
        }
      }),
    );
    (await get()).resume();
    await shutDown(server, { timeout });
    expect(steps).toEqual(["finally"]);
  });

  test("a request in flight is answered, and no idle connection is waited for", async () => {
    const waiting = [];
    const { server, port, get } = await start(
      prepare({}, () => new Promise((go) => waiting.push(go))),
    );
    const answer = get();
    await until(() => waiting.length === 1);
    await textOf(await get("/quick"));
    await once(net.connect(port, "127.0.0.1"), "connect");
    const done = shutDown(server, { timeout });
    expect(shutDown(server)).toBe(done);
    await until(() => !server.listening);
    waiting[0]("done");
    const response = await answer;
    expect([response.headers.connection, await textOf(response)]).toEqual(["close", '"done"']);
    await done;
  });

  test("a request that is on its way over an idle connection is answered", async () => {
    const { server, get } = await start(prepare({}, () => 2));
    await textOf(await get());
    const done = shutDown(server, { timeout });
    const response = await get();
    expect([response.headers.connection, await textOf(response)]).toEqual(["close", "2"]);
    await done;
  });

  test("a large answer to a slow client arrives whole", async () => {
    const { server, get } = await start(prepare({}, () => "x".repeat(2 ** 25)));
    const response = await get();
    const done = shutDown(server, { timeout });
    await pause(400);
    expect((await textOf(response)).length).toBe(2 ** 25 + 2);
    await done;
  });

  test.each([
    [true, timeout],
    [false, 50],
  ])("a stream with resumable: %s is cut", async (resumable, ms) => {
    const { server, get } = await start(
      prepare({ returns: [httpEventsSchema(int(), { resumable })] }, async function* () {
        yield withId(1, 1);
        await new Promise(() => {});
      }),
    );
    const text = textOf(await get()).catch((error) => error.code);
    await shutDown(server, { timeout: ms });
    expect(await text).toBe(resumable ? "id: 1\ndata: 1\n\n" : "ECONNRESET");
  });

  test.each([
    ["a handler", (work) => work],
    ["a wrapped handler", fromHandler],
  ])("%s and a resource finish, though the client has hung up", async (_kind, wrap) => {
    const steps = [];
    const slow = resource({}, (_req, _auth, hold) =>
      hold().finally(() => pause(30).then(() => steps.push("closed"))),
    );
    const { server, request } = await start(
      prepare(
        { use: { slow } },
        wrap(async () => steps.push("began") && pause(100).then(() => steps.push("ended"))),
      ),
    );
    const sent = request();
    await until(() => steps.length === 1);
    sent.destroy();
    await shutDown(server, { timeout });
    expect(steps.sort()).toEqual(["began", "closed", "ended"]);
  });
});

test("a wrong argument throws", () => {
  expect(() => shutDown(express())).toThrow("takes the server");
  expect(() => shutDown(http.createServer(), { timeout: "1s" })).toThrow("timeout must be");
});
