import { AsyncLocalStorage } from "node:async_hooks";
import { randomBytes } from "node:crypto";
import { gzipSync } from "node:zlib";
import * as p from "@prepkit/prep";
import { int, obj, string } from "@prepkit/types";
import { expresses, formOf, serve, until } from "../../test-support/servers";

const { anybody } = p;
const prepare = p.createPrepare({ hasAccess: anybody, logError() {} });
const fail = (thrown) => () => {
  throw thrown;
};

describe.each(expresses)("$name", ({ express }) => {
  const start = (addRoutes) => serve(addRoutes, { express });

  test("every function of the user's runs in the request's context", async () => {
    const als = new AsyncLocalStorage();
    const seen = [];
    const note = (where, result) => () => (seen.push(`${where} ${als.getStore()}`), result);
    const options = {
      hasAccess: note("rule", true),
      permissions: note("permissions", []),
      accepts: ["json", "form", "multipart"],
      receives: {
        body: obj({
          a: string().check(note("check", true)).checkAsync(note("checkAsync", true)),
          b: int().permission("b"),
        }),
      },
      mapError: note("mapError"),
      logError: note("logError"),
      logResponse: note("logResponse"),
    };
    const call = await start((app) => {
      app.use((req, _res, next) => als.run(req.get("x-id"), next));
      app.post(
        "/",
        prepare(options, () => fail(note("handler", new Error())())()),
      );
      app.get(
        "/events",
        prepare({ returns: [p.httpEventsSchema(int())] }, async function* () {
          try {
            for (;;) yield randomBytes(1)[0];
          } finally {
            note("finally")();
          }
        }),
      );
    });
    const json = '{"a":"a"}';
    await Promise.all([
      call("/", { chunks: ["{", '"a":', '"a"}'], headers: { "x-id": "chunks" } }),
      call("/", { body: gzipSync(json), headers: { "x-id": "gzip", "content-encoding": "gzip" } }),
      call("/", {
        chunks: ["a", "=a"],
        headers: { "x-id": "form", "content-type": "application/x-www-form-urlencoded" },
      }),
      fetch(call.url, { ...formOf([["a", "a"]]), headers: { "x-id": "multipart" } }),
      fetch(`${call.url}/events`, { headers: { "x-id": "events" } }).then((r) => r.body.cancel()),
    ]);
    const expected = "check rule permissions checkAsync handler mapError logError logResponse"
      .split(" ")
      .flatMap((where) => ["chunks", "gzip", "form", "multipart"].map((id) => `${where} ${id}`));
    await until(() => seen.length > expected.length);
    expect(seen.sort()).toEqual([...expected, "finally events"].sort());
  });
});
