import { EventEmitter, on } from "node:events";
import { createReadStream } from "node:fs";
import http from "node:http";
import { Readable } from "node:stream";
import * as p from "@prepkit/prep";
import { file, int, obj, string } from "@prepkit/types";
import compression from "compression";
import { diffApis } from "../../packages/prep/src/derive/diff/diff-apis";
import { mockApp } from "../../packages/prep/src/mock/mock-app";
import { describeInBrowser, openPage } from "../../test-support/browser";
import { redoclyErrors } from "../../test-support/openapi";
import { sdkFor } from "../../test-support/sdk";
import { expresses, listen, pause, serve, until } from "../../test-support/servers";

const { HttpCode, HttpError, HttpFile } = p;
const event = obj({ n: int(), text: string().optional() });
const usage = `import type { Api } from "./sdk";
  export async function use(api: Api): Promise<Blob> {
    for await (const { n } of api.events.get().on404NoFeed(() => {})) n.toFixed();
    return api.file.get();
  }`;

async function collect(source, into = []) {
  for await (const item of source) into.push(item);
  return into;
}

describe.each(expresses)("$name", ({ express }) => {
  let call, api, endpoints, handle, logged;
  beforeAll(async () => {
    const declare = (options) =>
      p.prepare(
        { hasAccess: p.anybody, logError: (line) => logged.push(line), ...options },
        (req, res) => handle(req, res),
      );
    endpoints = {
      file: declare({ returns: [p.httpFileSchema("text/csv")] }),
      events: declare({
        returns: [
          p.httpEventsSchema(event, { heartbeatMs: 20 }),
          p.httpErrorSchema(404, "No feed"),
        ],
      }),
      created: declare({
        returns: [
          p.httpCodeSchema(201, event, {
            headers: obj({ Location: string(), "X-Count": int().optional() }),
          }),
        ],
      }),
      problem: declare({
        errorFormat: "problem",
        receives: { query: obj({ n: int() }) },
        returns: [int(), p.httpErrorSchema(404, "No feed")],
      }),
    };
    call = await serve(
      (app) => {
        app.use(compression({ threshold: 0 }));
        for (const [name, endpoint] of Object.entries(endpoints)) app.get(`/${name}`, endpoint);
        app.post(
          "/upload",
          declare({
            receives: { body: obj({ photo: file({ types: ["image/png"] }) }) },
            returns: [int()],
          }),
        );
      },
      { express },
    );
    ({ api } = sdkFor(call, { usage }));
  });
  beforeEach(() => {
    logged = [];
  });
  const check = async (name, path = `/${name}`) =>
    p.useChecks(endpoints).checkType(await fetch(call.url + path), name);

  test.each([
    ["text", () => "a,é"],
    ["bytes", () => Buffer.from("a,é")],
    ["a Blob", () => new Blob(["a,é"])],
    ["a Node stream", () => Readable.from(["a,", "é"])],
    ["a web stream", () => new Blob(["a,é"]).stream()],
  ])("a download from %s is a Blob in the SDK", async (_name, content) => {
    handle = () => new HttpFile(content());
    const blob = await api.file.get();
    expect([
      await blob.text(),
      blob.type.split(";")[0],
      await check("file"),
      (await call("/file", { method: "HEAD" })).text,
    ]).toEqual(["a,é", "text/csv", true, ""]);
  });

  test("a file's name is text in its header", async () => {
    handle = () => new HttpFile("", { name: '../é"\r\nX: 1\ud800.csv' });
    expect((await call("/file")).headers["content-disposition"]).toBe(
      `attachment; filename="..__\\"__X: 1_.csv"; filename*=UTF-8''.._%C3%A9%22__X%3A%201_.csv`,
    );
  });

  test("a missing file or a wrong type is a 500, and a short stream a cut connection", async () => {
    for (const make of [
      () => new HttpFile(createReadStream("/no/such/file")),
      () => new HttpFile("", { type: "text/html" }),
    ]) {
      handle = async () => [make(), await pause(10)][0];
      expect((await call("/file")).status).toBe(500);
    }
    handle = () => new HttpFile(Readable.from(["a"]), { size: 2 });
    await expect(call("/file")).rejects.toThrow();
    expect(logged).toHaveLength(3);
  });

  test("declared headers are sent, encoded and demanded", async () => {
    handle = () =>
      new HttpCode(201, { n: 1 }, { Location: "/a/é\r\n", "X-Count": 2, "X-Other": "x" });
    const { headers } = await call("/created");
    expect([
      headers.location,
      headers["x-count"],
      headers["x-other"],
      await check("created"),
    ]).toEqual(["/a/%C3%A9%0D%0A", "2", undefined, true]);
    handle = (_req, res) => (res.location("/a"), new HttpCode(201, { n: 1 }));
    expect((await call("/created")).status).toBe(201);
    handle = () => new HttpCode(201, { n: 1 });
    expect([(await call("/created")).status, logged[0]]).toEqual([
      500,
      expect.stringContaining("headers.Location"),
    ]);
  });

  test("events are encoded by their schema, with heartbeats between them", async () => {
    handle = async function* (req) {
      yield { n: 1, hash: "secret", text: req.get("authorization") };
      await pause(80);
      yield { n: 2, text: "\n\nevent: end" };
    };
    expect(await collect(api.events.get().authAPIKey("t"))).toEqual([
      { n: 1, text: "Bearer t" },
      { n: 2, text: "\n\nevent: end" },
    ]);
    expect([(await call("/events")).text.includes("\n\n:\n\n"), await check("events")]).toEqual([
      true,
      true,
    ]);
  });

  test("a throw at once is an HTTP error, and a fault mid-stream reaches the client", async () => {
    handle = async function* () {
      yield await Promise.reject(new HttpError(404, "No feed"));
    };
    await expect(collect(api.events.get().on404NoFeed(() => {}))).rejects.toBe(false);
    for (const [second, expected] of [
      [() => ({ n: "x" }), { status: 500 }],
      [() => Promise.reject(new HttpError(410, "Over")), { status: 410, error: "Over" }],
    ]) {
      handle = async function* () {
        yield { n: 1 };
        yield second();
      };
      const received = [];
      await expect(collect(api.events.get(), received)).rejects.toMatchObject(expected);
      expect([received, logged.length]).toEqual([[{ n: 1 }], 1]);
    }
    handle = async function* (_req, res) {
      yield { n: 1 };
      await pause(20);
      res.destroy();
    };
    await expect(collect(api.events.get())).rejects.toMatchObject({
      status: 0,
      error: "Stream cut off",
    });
  });

  test.each(["break", "abort"])(
    "a hang-up by %s ends the generator, even while it waits",
    async (way) => {
      let hasEnded = false;
      handle = async function* (_req, res) {
        try {
          yield { n: 1 };
          yield* on(new EventEmitter(), "never", { signal: p.closeSignal(res) });
        } finally {
          hasEnded = true;
        }
      };
      const controller = new AbortController();
      const read = async () => {
        for await (const { n } of api.events.get().signal(controller.signal)) {
          if (way === "break") return n;
          controller.abort("mine");
        }
      };
      expect(await read().catch((reason) => reason)).toBe(way === "break" ? 1 : "mine");
      await until(() => hasEnded);
      expect(logged).toEqual([]);
    },
  );

  test("a client that does not read holds the generator back", async () => {
    const state = { made: 0, hasEnded: false };
    handle = async function* () {
      try {
        while (state.made < 5000) yield { n: state.made++, text: "x".repeat(100_000) };
      } finally {
        state.hasEnded = true;
      }
    };
    const response = await new Promise((done) => http.get(`${call.url}/events`, done));
    await pause(300);
    expect([state.made < 500, state.hasEnded]).toEqual([true, false]);
    response.destroy();
    await until(() => state.hasEnded);
  });

  test("problem details keep the SDK's catchers and checkType working", async () => {
    handle = ({ query }) =>
      query.n ? new HttpError(404, "No feed", "Try another") : Promise.reject(new Error("secret"));
    const { headers, body } = await call("/problem?n=1");
    expect([headers["content-type"], body]).toMatchObject([
      "application/problem+json",
      { type: "urn:prepkit:error:No%20feed", title: "No feed", status: 404, detail: "Try another" },
    ]);
    await expect(api.problem.get({ query: { n: 1 } }).on404NoFeed(() => {})).rejects.toBe(false);
    expect([await check("problem", "/problem?n=1"), await check("problem")]).toEqual([true, true]);
    expect((await call("/problem?n=0")).body).toEqual({
      type: "about:blank",
      title: "Internal Server Error",
      status: 500,
      detail: expect.stringMatching(/^SERVER ERROR! \S+$/),
    });
  });

  test("all of it reaches the docs, OpenAPI, the mock and the diff", async () => {
    const description = p.getApi(call.app);
    const document = p.apiToOpenApi(description);
    expect(await redoclyErrors(document)).toEqual([]);
    expect(
      [
        "text/csv",
        "text/event-stream",
        "Location",
        "application/problem+json",
        "multipart/form-data",
      ].filter((fact) => !JSON.stringify(document).includes(fact)),
    ).toEqual([]);
    expect(
      ["A file (text/csv)", "for await", "Location", "-F 'photo=@file;type=image/png'"].filter(
        (fact) => !p.apiToMd(description).includes(fact),
      ),
    ).toEqual([]);

    const mock = await listen(mockApp(description));
    const checks = p.useChecks(endpoints);
    for (const name of Object.keys(endpoints))
      await checks.checkType(await fetch(`${mock.url}/${name}?n=1`), name);
    const mocked = sdkFor(mock, { routes: description.routes }).api;
    expect(
      await mocked.upload.post({
        data: p.exampleOf(obj({ photo: file({ types: ["image/png"] }) })),
      }),
    ).toEqual(expect.any(Number));

    const changed = JSON.parse(
      JSON.stringify(description)
        .replace("text/csv", "text/html")
        .replace('"Location"', '"Place"')
        .replace("10485760", "5")
        .replace('"n":{"type":"int"}', '"n":{"type":"float"}'),
    );
    expect(
      diffApis(description, changed)
        .filter(({ isBreaking }) => isBreaking)
        .map(({ route }) => route),
      // For the file, one type is gone and another is new.
    ).toEqual(["GET /file", "GET /file", "GET /events", "GET /created", "POST /upload"]);
  });

  describeInBrowser("in a browser", () => {
    test("EventSource reads the stream", async () => {
      handle = async function* () {
        yield* [{ n: 1 }, { n: 2 }];
      };
      const page = await openPage(`${call.url}/problem`);
      const received = await page.evaluate(
        () =>
          new Promise((done) => {
            const [source, events] = [new EventSource("/events"), []];
            source.onmessage = ({ data }) => events.push(JSON.parse(data));
            source.addEventListener("end", () => (source.close(), done(events)));
          }),
      );
      expect(received).toEqual([{ n: 1 }, { n: 2 }]);
    });
  });
});
