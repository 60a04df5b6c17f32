import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Generated code lives here, from where the built packages can be imported. */
export const scratch = join(import.meta.dirname, "../../.tmp");

export function writeScratch(name: string, source: string): string {
  mkdirSync(scratch, { recursive: true });
  writeFileSync(join(scratch, name), source);
  return join(scratch, name);
}

const times = (count: number, write: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => write(index)).join("\n");

/** An app whose endpoints all have schemas of their own. The source is both TypeScript and JavaScript. */
export function prepkitApp(count: number): string {
  return `import { anybody, HttpError, httpErrorSchema, prepare } from "@prepkit/prep";
import { array, boolean, float, int, obj, string } from "@prepkit/types";
import express from "express";
export const app = express();
${times(
  count,
  (n) => `app.post("/v/1/shop${n}/:id", prepare({
  title: "Order ${n}",
  hasAccess: anybody,
  receives: {
    params: obj({ id: int() }),
    query: obj({ notify${n}: boolean().optional() }),
    body: obj({ customer${n}: string().min(1), note: string().optional(), items: array(obj({ sku${n}: string(), qty: int(), price: float() })) }),
  },
  returns: [obj({ id: int(), name${n}: string(), total: float(), urgent: boolean() }), httpErrorSchema(404, "Shop ${n} not found")],
}, async ({ params, query, body }) => params.id === 0
  ? new HttpError(404, "Shop ${n} not found")
  : { id: params.id, name${n}: body.customer${n}, total: body.items.reduce((sum, item) => sum + item.qty * item.price, 0), urgent: query.notify${n} ?? false }));`,
)}`;
}

/** The same endpoints with zod, behind the least wrapper that types a handler. */
export function zodApp(count: number): string {
  return `import express, { type RequestHandler } from "express";
import { z } from "zod";
declare function route<P extends z.ZodType, Q extends z.ZodType, B extends z.ZodType, R extends z.ZodType>(
  schemas: { params: P; query: Q; body: B; returns: R },
  handler: (input: { params: z.output<P>; query: z.output<Q>; body: z.output<B> }) => Promise<z.input<R> | Error>,
): RequestHandler;
export const app = express();
${times(
  count,
  (n) => `app.post("/v/1/shop${n}/:id", route({
  params: z.object({ id: z.int() }),
  query: z.object({ notify${n}: z.boolean().optional() }),
  body: z.object({ customer${n}: z.string().min(1), note: z.string().optional(), items: z.array(z.object({ sku${n}: z.string(), qty: z.int(), price: z.number() })) }),
  returns: z.object({ id: z.int(), name${n}: z.string(), total: z.number(), urgent: z.boolean() }),
}, async ({ params, query, body }) => params.id === 0
  ? new Error("Shop ${n} not found")
  : { id: params.id, name${n}: body.customer${n}, total: body.items.reduce((sum, item) => sum + item.qty * item.price, 0), urgent: query.notify${n} ?? false }));`,
)}`;
}

export function sdkUsage(count: number): string {
  return `import { createClient } from "@prepkit/api-client";
import { createApi } from "./sdk";
const api = createApi(createClient({ baseUrl: "" }));
${times(
  count,
  (
    n,
  ) => `export const name${n}: string = (await api.shop${n}.byId.post({ params: { id: 1 }, data: { customer${n}: "a", items: [] } })
  .on404Shop${n}NotFound((body) => body.error)).name${n};`,
)}`;
}

export async function loadApp(count: number): Promise<object> {
  return ((await import(writeScratch(`app${count}.mjs`, prepkitApp(count)))) as { app: object })
    .app;
}
