import type { AddressInfo } from "node:net";
import { setImmediate as nextTurn } from "node:timers/promises";
import {
  anybody,
  createPrepare,
  createServer,
  errorHandler,
  HttpError,
  httpErrorSchema,
  httpEventsSchema,
  validJwt,
} from "@prepkit/prep";
import { file, int, obj } from "@prepkit/types";
import express from "express";
import { makeOrderSchema, receipt } from "../schemas.js";
import { JWT_KEY, receiptFor } from "../workloads.js";

let openStreams = 0;
const prepare = createPrepare({
  hasAccess: anybody,
  logError: () => undefined,
  receives: { params: obj({ id: int() }) },
});
const app = express();

app.post(
  "/order/:id",
  prepare(
    { hasAccess: validJwt(JWT_KEY), receives: { body: makeOrderSchema() }, returns: [receipt] },
    ({ params, body }) => receiptFor(params.id, body),
  ),
);
app.get(
  "/find/:id",
  prepare(
    { returns: [obj({ id: int() }), httpErrorSchema(404, "Gone")] },
    async ({ params: { id } }) => {
      await nextTurn();
      return id % 3 === 0 ? new HttpError(404, "Gone", String(id)) : { id, hash: "secret" };
    },
  ),
);
app.get(
  "/throw/:id",
  prepare({}, ({ params }) => Promise.reject(new Error(String(params.id)))),
);
app.post(
  "/upload/:id",
  prepare(
    { receives: { body: obj({ data: file() }) }, returns: [int()] },
    ({ body }) => body.data.size,
  ),
);
app.get(
  "/events/:id",
  prepare({ returns: [httpEventsSchema(int())] }, async function* () {
    openStreams++;
    try {
      for (;;) yield await nextTurn(1);
    } finally {
      openStreams--;
    }
  }),
);

const server = createServer(app.use(errorHandler())).listen(0, "127.0.0.1", () =>
  process.send?.((server.address() as AddressInfo).port),
);
process.on("disconnect", () => process.exit());
process.on("message", () => {
  gc?.();
  const { heapUsed, rss } = process.memoryUsage();
  process.send?.({ heapUsed, rss, openStreams });
});
