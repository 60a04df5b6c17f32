// Prints the time of one operation at one size, on its first call and once warm, and the bytes that it allocates.
import { Session } from "node:inspector/promises";
import { genFile } from "@prepkit/api-client";
import { apiToHtml, apiToMd, apiToOpenApi, getApi } from "@prepkit/prep";
import type { AnyApiDescription } from "@prepkit/types";
import { encoderOf, nodeOf } from "@prepkit/types/internal";
import { largeApp, SHAPES, type Shape } from "../large/large-app.js";
import { list, makeOrderSchema } from "../schemas.js";
import { makeOrder, makeRows } from "../workloads.js";
import { loadApp } from "./generated-app.js";

async function prepareOperation(name: string, size: number): Promise<() => unknown> {
  if (name === "body") {
    const [text, schema] = [JSON.stringify(makeOrder(1, size)), makeOrderSchema()];
    return () => schema.parse(JSON.parse(text));
  }
  if (name === "list") {
    const rows = makeRows(size);
    return () => Buffer.byteLength(encoderOf(nodeOf(list))(rows, 0) as string);
  }
  const [operation = "", shape] = name.split(" ") as [string, Shape | undefined];
  const make = (): object =>
    largeApp(shape ?? "wide", { scale: size / SHAPES[shape ?? "wide"].routes });
  if (operation === "declare") return make;
  const app = shape ? make() : await loadApp(size);
  const describe = (): AnyApiDescription => getApi(app, { version: shape ? 2 : 1 });
  const write = { apiToHtml, apiToMd, apiToOpenApi, genFile }[operation];
  if (!write) return describe;
  const api = describe();
  return () => write(api);
}

const [name = "", size] = process.argv.slice(2);
const operation = await prepareOperation(name, Number(size));

function msPerRun(leastMs: number): number {
  const start = performance.now();
  let runs = 0;
  for (; runs === 0 || performance.now() - start < leastMs; runs++) operation();
  return (performance.now() - start) / runs;
}

const firstMs = msPerRun(0);
msPerRun(300);
const ms = msPerRun(300);

interface Frame {
  selfSize: number;
  children: Frame[];
}
const total = ({ selfSize, children }: Frame): number =>
  children.reduce((sum, child) => sum + total(child), selfSize);
const session = new Session();
const runs = Math.ceil(20 / ms);
const sampling = {
  samplingInterval: 65_536,
  includeObjectsCollectedByMajorGC: true,
  includeObjectsCollectedByMinorGC: true,
};
session.connect();
await session.post("HeapProfiler.startSampling", sampling);
for (let run = 0; run < runs; run++) operation();
const { profile } = await session.post("HeapProfiler.stopSampling");
console.log(JSON.stringify({ firstMs, ms, bytes: total(profile.head) / runs }));
