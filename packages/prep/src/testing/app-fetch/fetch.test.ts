import { createHash } from "node:crypto";
import net from "node:net";
import { createClient } from "@prepkit/api-client";
import * as t from "@prepkit/types";
import compression from "compression";
import { sdkFor } from "../../../../../test-support/sdk";
import { expresses, listen, pause, until } from "../../../../../test-support/servers";
import * as p from "../../index";

const open = p.createPrepare({ hasAccess: p.anybody });

describe.each(expresses)("$name", ({ express }) => {
  const state = {};
  const app = express().use(compression()).use("/parsed", express.json());
  app.all("/parsed/:any", (req, res) => {
    const { method, body = {}, ip, protocol, hostname, query } = req;
    res
      .cookie("a", "1")
      .cookie("b", "2")
      .json({ method, body, ip, protocol, hostname, query, length: req.get("content-length") });
  });
  app.all("/moved/:status", (req, res) =>
    res.redirect(Number(req.params.status), req.query.to ?? "/parsed/there"),
  );
  app.get("/long", (_req, res) => res.type("text").send("é".repeat(50_000)));
  app.get("/cut", (_req, res) => res.write("a", () => res.destroy()));
  app.get(
    "/never",
    (_req, res) => void (state.waiting = res.on("close", () => (state.waiting = undefined))),
  );
  app.get("/flood", (_req, res) => {
    const more = () => {
      while (res.write(Buffer.alloc(65_536))) state.flooded++;
    };
    state.flooded = 0;
    res
      .type("bin")
      .on("drain", more)
      .on("close", () => (state.flooded = -1));
    more();
  });
  app.post("/count", async (req, res) => res.json(Buffer.concat(await req.toArray()).length));
  app.post(
    "/small",
    open({ bodyLimit: 10, receives: { body: t.string() } }, () => 1),
  );
  app.post(
    "/upload",
    open(
      { receives: { body: t.obj({ file: t.file() }) }, returns: [p.httpFileSchema("*/*")] },
      ({ body }) => new p.HttpFile(body.file),
    ),
  );
  app.get(
    "/ticks",
    open({ returns: [p.httpEventsSchema(t.int())] }, async function* () {
      try {
        for (state.ticks = 0; ; await pause(5)) yield state.ticks++;
      } finally {
        state.ticks = -1;
      }
    }),
  );
  const fetch = p.appFetch(app);

  test("answers are those of a real server, and no port is opened", async () => {
    const { url } = await listen(app);
    const spy = jest.spyOn(net.Server.prototype, "listen");
    const post = {
      method: "POST",
      body: '{"a":"é"}',
      headers: { "content-type": "application/json" },
    };
    for (const [path, init] of [
      ["/parsed/a?q=1", post],
      ["/parsed/a", { method: "HEAD" }],
      ["/moved/303", post],
      ["/moved/307", post],
      ["/moved/302", { redirect: "manual" }],
      ["/long", { headers: { "accept-encoding": "gzip" } }],
      ["/missing", {}],
    ]) {
      const seen = async (response) => [
        response.status,
        response.statusText,
        response.url,
        response.redirected,
        response.headers.getSetCookie(),
        response.headers.get("content-type"),
        await response.text(),
      ];
      expect(JSON.stringify(await seen(await fetch(url + path, init)))).toBe(
        JSON.stringify(await seen(await globalThis.fetch(url + path, init))),
      );
    }
    expect(spy).not.toHaveBeenCalled();
    spy.mockRestore();
  });

  test("it takes a path, a Request and https, and leads to no other host", async () => {
    expect((await (await fetch("/parsed/a")).json()).hostname).toBe("localhost");
    expect(await (await fetch(new Request("https://shop.test/parsed/a"))).json()).toMatchObject({
      protocol: "https",
      hostname: "shop.test",
    });
    expect((await fetch("/moved/302?to=https://other.test/")).status).toBe(302);
    await expect(fetch("/moved/302", { redirect: "error" })).rejects.toThrow("fetch failed");
    expect(() => p.appFetch("http://localhost")).toThrow("takes an Express app");
  });

  test("the SDK uploads, downloads and streams through it, and leaving a stream ends the handler", async () => {
    const { api } = sdkFor({ app }, { client: createClient({ baseUrl: "", fetch }) });
    const bytes = Buffer.alloc(3_000_000, "abc\0");
    const digest = (all) => createHash("sha256").update(all).digest("hex");
    const back = await api.upload.post({ data: { file: new File([bytes], "a.bin") } });
    expect(digest(Buffer.from(await back.arrayBuffer()))).toBe(digest(bytes));
    for await (const tick of api.ticks.get()) if (tick === 2) break;
    await until(() => state.ticks === -1);
  });

  test("a streamed body arrives, and one that is too large gets its 413", async () => {
    expect(
      await (
        await fetch("/count", {
          method: "POST",
          body: new Blob(["ab", "c"]).stream(),
          duplex: "half",
        })
      ).json(),
    ).toBe(3);
    const large = {
      method: "POST",
      body: JSON.stringify("a".repeat(5_000_000)),
      headers: { "content-type": "application/json" },
    };
    expect((await fetch("/small", large)).status).toBe(413);
  });

  test("an abort reaches the app, before the answer and during it, and a reader who waits holds the app back", async () => {
    const [early, late] = [new AbortController(), new AbortController()];
    const pending = fetch("/never", { signal: early.signal });
    await until(() => state.waiting);
    early.abort("enough");
    await expect(pending).rejects.toBe("enough");
    await until(() => !state.waiting);
    await expect(fetch("/never", { signal: early.signal })).rejects.toBe("enough");

    const response = await fetch("/flood", { signal: late.signal });
    await pause(50);
    expect(state.flooded).toBeLessThan(20);
    late.abort();
    await expect(response.arrayBuffer()).rejects.toMatchObject({ name: "AbortError" });
    await until(() => state.flooded === -1);
  });

  test("an answer that is cut off fails", async () => {
    await expect(fetch("/cut").then((response) => response.text())).rejects.toThrow(
      /terminated|fetch failed/,
    );
  });

  test("it changes nothing about the app", async () => {
    const own = express().get("/", (_req, res) => res.end());
    const parts = () => [
      Reflect.ownKeys(own),
      own.request,
      own.response,
      Reflect.ownKeys(own._router ?? own.router),
    ];
    const before = parts();
    await p.appFetch(own)("/");
    expect([parts(), own.request === before[1]]).toEqual([before, true]);
  });
});

test("the caller's address is 127.0.0.1, or the given one", async () => {
  const app = expresses[1]
    .express()
    .get("/", (req, res) => res.json([req.ip, req.socket.remoteFamily]));
  const seen = async (options) => (await p.appFetch(app, options)("/")).json();
  expect([await seen(), await seen({ address: "2001:db8::1" })]).toEqual([
    ["127.0.0.1", "IPv4"],
    ["2001:db8::1", "IPv6"],
  ]);
  expect(() => p.appFetch(app, { address: "home" })).toThrow("an IP address");
});
