import { randomBytes } from "node:crypto";
import { once } from "node:events";
import http from "node:http";
import { Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import * as p from "@prepkit/prep";
import compression from "compression";
import { expresses, pause, serve, until } from "../../test-support/servers";

const { anybody, HttpFile, httpFileSchema } = p;
const prepare = p.createPrepare({ hasAccess: anybody, logError() {} });

describe.each(expresses)("$name", ({ express }) => {
  const start = (addRoutes) => serve(addRoutes, { express });

  test("a download behind compression() waits for a client that pauses, and completes", async () => {
    const [rows, row] = [2500, () => randomBytes(4096).toString("hex")];
    let made = 0;
    async function* report() {
      for (; made < rows; made++) yield row();
    }
    const call = await start((app) => {
      app.use(compression({ level: 1 }));
      app.get(
        "/",
        prepare({ returns: [httpFileSchema("text/csv")] }, () => new HttpFile(report())),
      );
    });
    const request = http.get(call.url, { headers: { "accept-encoding": "gzip" } });
    const [response] = await once(request, "response");
    for (let before = -1; before !== made; await pause(500)) before = made;
    expect(made).toBeLessThan(rows);
    const chunks = await response.pipe(createGunzip()).toArray();
    expect(Buffer.concat(chunks)).toHaveLength(rows * 8192);
  });

  test("a download that the client has is a 304, and its stream is closed", async () => {
    const stream = Readable.from(["a,b\n"]);
    const contents = { text: "a,b\n", blob: new Blob(["a,b\n"]), stream };
    const call = await start((app) => {
      app.get(
        "/own",
        prepare({}, () => new HttpFile(new Uint8Array([1, 2, 3]).subarray(1))),
      );
      app.get(
        "/:kind",
        prepare({}, ({ params }, res) => {
          res.set({ ETag: '"v1"', "Last-Modified": new Date(0).toUTCString() });
          return new HttpFile(contents[params.kind]);
        }),
      );
    });
    for (const kind of Object.keys(contents))
      for (const headers of [
        { "if-none-match": 'W/"v1"' },
        { "if-modified-since": new Date().toUTCString() },
      ])
        expect(await call(`/${kind}`, { headers })).toMatchObject({ status: 304, text: "" });
    await until(() => stream.destroyed);
    expect((await call("/blob", { headers: { "if-none-match": '"v0"' } })).text).toBe("a,b\n");
    const { headers, bytes } = await call("/own");
    expect([...bytes]).toEqual([2, 3]);
    expect((await call("/own", { headers: { "if-none-match": headers.etag } })).status).toBe(304);
  });
});
