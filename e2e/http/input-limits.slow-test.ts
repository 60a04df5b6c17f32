import { readdirSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { start } from "../../test-support/processes";
import { send, until } from "../../test-support/servers";
import { scratch } from "../../test-support/typescript";

const MiB = 2 ** 20;

const server = `
import { anybody, createPrepare, createServer } from "@prepkit/prep";
import { addCrud, defineModel } from "@prepkit/prep/crud";
import * as t from "@prepkit/types";
import express from "express";
import { DummyDriver, Kysely, PostgresAdapter, PostgresQueryCompiler } from "kysely";
const prepare = createPrepare({ hasAccess: anybody });
const app = express();
const takes = (body) => prepare({ receives: { body } }, () => "ok");
const chain = t.lazy("Chain", () => t.obj({ next: t.onDemand(chain) }));
const link = () => ({ next: link });
app.post("/any", takes(t.any())).post("/ints", takes(t.array(t.int()))).post("/bigint", takes(t.bigint()));
app.post("/files", takes(t.obj({ one: t.file().optional(), many: t.array(t.file()).optional() })));
app.get("/query", prepare({ receives: { query: t.obj({ a: t.any() }) } }, () => "ok"));
app.get("/chain", prepare({ returns: [chain] }, link));
app.post("/huge", prepare({ receives: { body: t.obj({ one: t.file({ maxSize: 200 * ${MiB} }) }) } }, async ({ body }) => {
  let size = 0;
  for await (const chunk of body.one.stream()) size += chunk.length;
  return size;
}));
app.get("/peak", prepare({}, () => process.resourceUsage().maxRSS * 1024));
// The rule refuses whatever passes the input stage, so no statement is ever sent.
const db = new Kysely({ dialect: { createAdapter: () => new PostgresAdapter(), createDriver: () => new DummyDriver(), createQueryCompiler: () => new PostgresQueryCompiler() } });
const model = defineModel({ db, table: "row", schema: t.obj({ id: t.int().key().public() }) });
addCrud({ prefix: "/rows", app, model, routes: { get: () => false, getByIds: () => false } });
const listening = createServer(app).listen(0, "127.0.0.1", () => console.log("http://127.0.0.1:" + listening.address().port));`;

const uploads = scratch();
let url;
beforeAll(async () => {
  const options = { cwd: scratch({ "main.mjs": server }), env: { TMPDIR: uploads } };
  [url] = await start(process.execPath, ["--max-old-space-size=96", "main.mjs"], options).printed(
    /http:\S+/,
  );
});

const textOf = (size) => `"${"x".repeat(size - 2)}"`;
const gzipped = (text) => ({ body: gzipSync(text), headers: { "content-encoding": "gzip" } });

function upload(path, entries) {
  const body = new FormData();
  for (const [key, value] of entries) body.append(key, value);
  return fetch(url + path, { method: "POST", body });
}

test("memory stays flat for a 200 MB upload and a compressed bomb", async () => {
  const before = (await send(url, "/peak")).body;
  const megabyte = new Blob([Buffer.alloc(MiB)]);
  expect(await (await upload("/huge", [["one", new Blob(Array(200).fill(megabyte))]])).json()).toBe(
    200 * MiB,
  );
  expect((await send(url, "/any", gzipped(Buffer.alloc(500 * MiB, " ")))).status).toBe(413);
  // What remains is buffers that wait for the garbage collector.
  expect((await send(url, "/peak")).body - before).toBeLessThan(100 * MiB);
  await until(() => readdirSync(uploads).length === 0);
});

test.each([
  ["body size", MiB, (size) => send(url, "/any", { body: textOf(size) }), 200, 413],
  ["size after decompression", MiB, (size) => send(url, "/any", gzipped(textOf(size))), 200, 413],
  ["a form's text", MiB, (size) => upload("/files", [["text", "x".repeat(size)]]), 200, 413],
  [
    "nesting of a body",
    128,
    (depth) => send(url, "/any", { body: "[".repeat(depth) + "]".repeat(depth) }),
    200,
    400,
  ],
  [
    "nesting of a query",
    128,
    (depth) => send(url, `/query?a${"[a]".repeat(depth - 1)}=1`),
    200,
    400,
  ],
  [
    "file size",
    10 * MiB,
    (size) => upload("/files", [["one", new Blob([Buffer.alloc(size)])]]),
    200,
    413,
  ],
  [
    "file count",
    20,
    (count) => upload("/files", Array(count).fill(["many", new Blob(["x"])])),
    200,
    413,
  ],
  ["parts", 1000, (count) => upload("/files", Array(count).fill(["text", "x"])), 200, 413],
  [
    "extend depth",
    4,
    (depth) => send(url, `/chain?extend=${Array(depth).fill("next").join(".")}`),
    200,
    400,
  ],
  ["page size", 200, (limit) => send(url, `/rows?limit=${limit}`), 403, 400],
  ["ids", 200, (count) => send(url, `/rows/${Array(count).fill(1)}`), 403, 400],
  ["digits", 1000, (count) => send(url, "/bigint", { json: "1".repeat(count) }), 200, 400],
])(
  "%s: %i passes the input stage, and one more does not",
  async (_name, limit, request, under, over) => {
    expect([(await request(limit)).status, (await request(limit + 1)).status]).toEqual([
      under,
      over,
    ]);
  },
);

test("issue count", async () => {
  const counts = [];
  for (const length of [50, 51, 300_000])
    counts.push((await send(url, "/ints", { json: Array(length).fill("") })).body.issues.length);
  expect(counts).toEqual([50, 50, 50]);
});
