import assert from "node:assert/strict";
import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import http from "node:http";
import net from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import jwt from "jsonwebtoken";
import { JWT_KEY, makeBadOrder, makeOrder, receiptFor } from "../workloads.js";

const TOTAL = Number(process.argv[2] ?? 1_000_000);
const [STAGES, CONNECTIONS, MAX_GROWTH, MAX_MINUTES] = [10, 32, 4 * 2 ** 20, 20];

const uploads = mkdtempSync(join(tmpdir(), "prepkit-soak-"));
const server = fork(join(import.meta.dirname, "server.js"), {
  execArgv: ["--expose-gc", "--max-old-space-size=128"],
  env: { ...process.env, NODE_ENV: "production", TMPDIR: uploads },
});
setTimeout(
  () => assert.fail(`The run did not end in ${MAX_MINUTES} minutes.`),
  MAX_MINUTES * 60_000,
).unref();
const [port] = (await once(server, "message")) as [number];
const agent = new http.Agent({ keepAlive: true, maxSockets: CONNECTIONS });
const signedIn = {
  authorization: `Bearer ${jwt.sign({}, JWT_KEY)}`,
  "content-type": "application/json",
};

function expectAnswer(
  path: string,
  status: number,
  start: string,
  body?: string,
  headers: http.OutgoingHttpHeaders = signedIn,
): Promise<void> {
  return new Promise((done, fail) => {
    const request = http.request(
      { host: "127.0.0.1", port, agent, path, headers, method: body ? "POST" : "GET" },
      (response) => {
        let text = "";
        response.on("data", (chunk: Buffer) => (text += chunk.toString())).on("error", fail);
        response.on("end", () =>
          response.statusCode === status && text.startsWith(start)
            ? done()
            : fail(new Error(`${path}: ${response.statusCode} ${text}`)),
        );
      },
    );
    request.on("error", fail).end(body);
  });
}

/** Leaves once the text is written, or with `waits`, once the answer has begun. */
async function hangUp(text: string, waits: boolean): Promise<void> {
  const socket = net.connect(port, "127.0.0.1");
  await new Promise((written) => socket.write(text, written));
  if (waits) await once(socket, "data");
  socket.destroy();
}

const PART = `--b\r\nContent-Disposition: form-data; name="data"; filename="a"\r\n\r\n${"x".repeat(300_000)}`;
const MULTIPART = "multipart/form-data; boundary=b";
const cutOff = (path: string, type: string, body: string): string =>
  `POST ${path} HTTP/1.1\r\nHost: x\r\nAuthorization: ${signedIn.authorization}\r\nContent-Type: ${type}\r\nContent-Length: 900000\r\n\r\n${body}`;

function request(id: number): Promise<void> {
  if (id % 1000 === 1) return hangUp(cutOff("/upload/1", MULTIPART, PART), false);
  if (id % 1000 === 2)
    return expectAnswer("/upload/1", 200, "300000", `${PART}\r\n--b--`, {
      "content-type": MULTIPART,
    });
  if (id % 500 === 3) return hangUp("GET /events/1 HTTP/1.1\r\nHost: x\r\n\r\n", true);
  if (id % 200 === 4) return hangUp(cutOff("/order/1", "application/json", '{"customer":'), false);
  if (id % 200 === 5) return hangUp("GET /find/1 HTTP/1.1\r\nHost: x\r\n\r\n", false);
  const mismatch = '{"error":"Fieldmissmatch","description":"body';
  switch (id % 10) {
    case 0:
      return expectAnswer(
        `/order/${id}`,
        400,
        `${mismatch}.items[1].qty`,
        JSON.stringify(makeBadOrder(id)),
      );
    case 1:
      return expectAnswer(`/order/${id}`, 400, `${mismatch}: `, "{");
    case 2:
      return expectAnswer(`/order/${id}`, 401, '{"error":"Token invalid"}', "{}", {
        authorization: `Bearer ${id}`,
      });
    case 3:
      return expectAnswer(`/throw/${id}`, 500, "SERVER ERROR! ");
    case 4:
    case 5:
    case 6:
      return id % 3 === 0
        ? expectAnswer(`/find/${id}`, 404, `{"error":"Gone","description":"${id}"}`)
        : expectAnswer(`/find/${id}`, 200, `{"id":${id}}`);
    default:
      return expectAnswer(
        `/order/${id}`,
        200,
        JSON.stringify(receiptFor(id, makeOrder(id))),
        JSON.stringify(makeOrder(id)),
      );
  }
}

try {
  const heaps: number[] = [];
  let next = 0;
  for (let stage = 1; stage <= STAGES; stage++) {
    await Promise.all(
      Array.from({ length: CONNECTIONS }, async () => {
        while (next < (TOTAL * stage) / STAGES) await request(next++);
      }),
    );
    await pause(500);
    server.send("memory");
    const [{ heapUsed, rss, openStreams }] = (await once(server, "message")) as [
      { heapUsed: number; rss: number; openStreams: number },
    ];
    console.log(
      `${next} requests: heap ${(heapUsed / 2 ** 20).toFixed(1)} MB, resident ${(rss / 2 ** 20).toFixed(0)} MB`,
    );
    assert.deepEqual({ openStreams, files: readdirSync(uploads) }, { openStreams: 0, files: [] });
    heaps.push(heapUsed);
  }
  assert(Math.max(...heaps) - (heaps[0] ?? 0) < MAX_GROWTH, "The heap grew.");
  console.log("Every completed request got its right answer, and memory stayed flat.");
} finally {
  agent.destroy();
  server.kill();
  rmSync(uploads, { recursive: true });
}
