import assert from "node:assert/strict";
import * as t from "@prepkit/types";
import { encodeWatched, nodeOf } from "@prepkit/types/internal";
import { articles } from "./articles.js";
import { duelCells, interleave, printTable } from "./report.js";
import { articleList, list } from "./schemas.js";
import { publicRow, rows } from "./workloads.js";

const many = <Item>(make: (index: number) => Item): Item[] =>
  Array.from({ length: 200 }, (_, index) => make(index));
const flat = (text: string): string => Buffer.from(text).toString();
const texts = (piece: string, times: number): [t.AnySchema, unknown] => [
  t.array(t.string()),
  many((index) => flat(`${index} ${piece.repeat(times)}`)),
];

const cases: Record<string, [schema: t.AnySchema, value: unknown]> = {
  list: [list, rows.map(publicRow)],
  rows: [articleList, articles],
  "long plain text": texts("Nothing in this sentence needs an escape. ", 200),
  "long prose": texts('She said "déjà vu", and then she left the harbour.\n', 200),
  "markup, full of escapes": texts('<a href="\\x">\n\t', 20),
  Cyrillic: texts("В порт пришёл «корабль». ", 20),
  "Japanese and emoji": texts("港に船が着きました。🚢", 30),
  dates: [t.array(t.date()), many((index) => new Date(index * 9_876_543_210))],
  bigints: [t.array(t.bigint()), many((index) => BigInt(index) * 987_654_321_987_654_321n)],
  tuples: [
    t.array(t.tuple(t.int(), t.float())),
    many((index) => [1.7e12 + index, Math.sqrt(index)]),
  ],
  "a union with no tag": [
    t.array(
      t.oneOf(t.obj({ id: t.int(), card: t.string() }), t.obj({ id: t.int(), iban: t.string() })),
    ),
    many((id) => (id % 2 ? { id, card: "4000 0000" } : { id, iban: "DE02 1203" })),
  ],
  "any()": [t.any(), rows],
};

const watcher = { isWatched: () => false, narrowed: () => undefined };
const copy = (bytes: Uint8Array, length: number): Buffer => Buffer.from(bytes.subarray(0, length));
const bigintAsText = (_key: string, value: unknown): unknown =>
  typeof value === "bigint" ? String(value) : value;

function rateOf(run: () => unknown): number {
  const start = performance.now();
  let runs = 0;
  for (; performance.now() - start < 100; runs++) run();
  return runs / (performance.now() - start);
}

/** From a value to bytes of their own. All cases share a process, as an app's responses do. */
export async function benchSerializer(): Promise<void> {
  const table: string[][] = [];
  for (const [name, [schema, value]] of Object.entries(cases)) {
    const [node, replacer] = [nodeOf(schema), name === "bigints" ? bigintAsText : undefined];
    const ours = (): Buffer => encodeWatched(node, value, watcher, copy) as Buffer;
    const native = (): Buffer => Buffer.from(JSON.stringify(value, replacer));
    assert.deepEqual(ours(), native());
    [ours, native].forEach(rateOf);
    table.push([name, ...duelCells(await interleave([ours, native], rateOf))]);
  }
  printTable(
    "Serializer: responses per millisecond",
    ["value", "prepkit", "JSON.stringify", "ratio"],
    table,
  );
}
