import https from "node:https";
import { gunzipSync } from "node:zlib";
import { obj, string } from "@prepkit/types";
import compression from "compression";
import cors from "cors";
import helmet from "helmet";
import { expresses, listen } from "../../../../../test-support/servers";
import { anybody, createServer, errorHandler, prepare } from "../../index";

describe.each(expresses)("$name", ({ express }) => {
  test("requests start with the app's prototypes", async () => {
    const app = express().get("/", (req, res) => res.json(req.path));
    const server = createServer(app);
    let prototypes;
    const { handle } = app;
    app.handle = (req, res) => {
      prototypes = [req, res].map(Object.getPrototypeOf);
      handle.call(app, req, res);
    };
    expect((await (await listen(server))("/")).body).toBe("/");
    expect(prototypes[0]).toBe(app.request);
    expect(prototypes[1]).toBe(app.response);
  });

  test.each([createServer, (app) => app])(
    "sub-apps, cors, helmet and compression work (%#)",
    async (start) => {
      const [app, sub] = [express(), express()];
      sub.set("title", "sub");
      sub.post(
        "/echo",
        prepare({ hasAccess: anybody, receives: { body: obj({ text: string() }) } }, (req) => [
          req.app.get("title"),
          req.body.text,
        ]),
      );
      app.use(cors(), helmet(), compression()).use("/sub", sub);
      app.get("/sub/after", (req, res) => res.json([req.app === app, req.mine]));
      app.request.mine = "replaced below";
      sub.get("/mine", (req, res) => res.json(req.mine));
      const call = await listen(start(app));
      app.request.mine = "added later";
      expect((await call("/sub/mine")).body).toBe("added later");
      const text = "x".repeat(5000);
      const { headers, bytes } = await call("/sub/echo", {
        json: { text },
        headers: { "accept-encoding": "gzip" },
      });
      expect(JSON.parse(gunzipSync(bytes))).toEqual(["sub", text]);
      expect([headers["access-control-allow-origin"], headers["x-content-type-options"]]).toEqual([
        "*",
        "nosniff",
      ]);
      expect((await call("/sub/after")).body).toEqual([true, "added later"]);
    },
  );

  test("errorHandler gives other middleware's errors our shapes", async () => {
    const logError = jest.fn();
    const app = express().use(express.json({ limit: 10 }));
    app.get("/crash", (_req, _res, next) =>
      next(Object.assign(new Error("upstream"), { status: 404 })),
    );
    const call = await listen(createServer(app.use(errorHandler({ logError }))));
    expect((await call("/", { json: ["x".repeat(20)] })).body).toEqual({
      error: "Payload too large",
      description: "The limit is 10 bytes.",
    });
    expect((await call("/crash")).text).toMatch(/^SERVER ERROR! /);
    expect(logError).toHaveBeenCalledTimes(1);
  });

  test("TLS options make it an HTTPS server", async () => {
    // A pre-shared key stands in for a certificate, which Node cannot make.
    const psk = Buffer.alloc(32, 1);
    const tls = { ciphers: "PSK-AES128-GCM-SHA256", maxVersion: "TLSv1.2" };
    const app = express().get(
      "/",
      prepare({ hasAccess: anybody }, (req) => req.protocol),
    );
    const { url } = await listen(createServer(app, { ...tls, pskCallback: () => psk }));
    const options = {
      ...tls,
      agent: false,
      checkServerIdentity: () => undefined,
      pskCallback: () => ({ psk, identity: "test" }),
    };
    const response = await new Promise((done, fail) =>
      https.get(url.replace("http", "https"), options, done).on("error", fail),
    );
    expect(String(await response.toArray())).toBe('"https"');
  });
});
