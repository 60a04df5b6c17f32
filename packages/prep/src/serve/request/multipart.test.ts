import { readdirSync } from "node:fs";
import net from "node:net";
import os from "node:os";
import { array, boolean, file, int, obj, string } from "@prepkit/types";
import express5 from "express";
import { sdkFor } from "../../../../../test-support/sdk";
import { expresses, serve, until } from "../../../../../test-support/servers";
import { scratch } from "../../../../../test-support/typescript";
import { anybody, prepare } from "../../index";

const LARGE = 1_000_000;
const folder = scratch();
jest.spyOn(os, "tmpdir").mockReturnValue(folder);
const spooled = () => readdirSync(folder);

const body = obj({
  photo: file({ maxSize: LARGE, types: ["image/*"] }),
  extras: array(file({ maxSize: 5 }))
    .max(2)
    .optional(),
  meta: obj({ n: int() }).optional(),
  mode: string().optional(),
});
const image = (size, name = "a.png") =>
  new File([Buffer.alloc(size, 1)], name, { type: "image/png" });

describe.each(expresses)("$name", ({ express }) => {
  let call, seenOnDisk, proceed;
  beforeAll(async () => {
    const options = {
      hasAccess: (req) => req.body.mode !== "refuse",
      receives: { body },
      bodyLimit: 100,
      logError: () => {},
    };
    call = await serve(
      (app) => {
        app.post(
          "/upload",
          prepare(options, async ({ body: { photo, extras, meta, mode } }) => {
            seenOnDisk = spooled().length;
            if (mode === "throw") throw new Error("no");
            if (mode === "wait") await new Promise((done) => (proceed = done));
            let streamed = 0;
            for await (const chunk of photo.stream()) streamed += chunk.length;
            seenOnDisk = { streamed, onDisk: seenOnDisk };
            return {
              name: photo.name,
              type: photo.type,
              sizes: [photo.size, streamed, (await photo.bytes()).length],
              extras: await Promise.all((extras ?? []).map((one) => one.text())),
              meta,
            };
          }),
        );
      },
      { express, parser: true },
    );
  });
  afterEach(() => until(() => spooled().length === 0));

  async function upload(entries, signal) {
    const form = new FormData();
    for (const [key, value] of entries) form.append(key, value);
    const response = await fetch(`${call.url}/upload`, { method: "POST", body: form, signal });
    return { status: response.status, body: await response.json().catch(() => undefined) };
  }

  test("files arrive beside checked fields, from the SDK too", async () => {
    const usage =
      'import type { Api } from "./sdk"; export const send = (api: Api, photo: File) => api.upload.post({ data: { photo, extras: [new Blob()] } });';
    const data = {
      photo: image(3, 'Grüße "東京".png'),
      extras: [new Blob(["a"]), new Blob(["b"])],
      meta: { n: 1 },
    };
    expect(await sdkFor(call, { usage }).api.upload.post({ data })).toEqual({
      name: data.photo.name,
      type: "image/png",
      sizes: [3, 3, 3],
      extras: ["a", "b"],
      meta: { n: 1 },
    });
    const other = await upload([
      ["photo", image(1, "../../etc/passwd")],
      ["extras[]", new Blob(["a"])],
      ["meta", new Blob(['{"n":2}'])],
      ["stray", new Blob(["x"])],
    ]);
    expect(other.body).toMatchObject({ name: "passwd", extras: ["a"], meta: { n: 2 } });
  });

  test("a large file goes to disk", async () => {
    expect([(await upload([["photo", image(LARGE)]])).body.sizes, seenOnDisk.onDisk]).toEqual([
      [LARGE, LARGE, LARGE],
      1,
    ]);
  });

  test.each([
    ["a file one byte over", [["photo", image(LARGE + 1)]], 413],
    ["one file too many", [["photo", image(LARGE)], ...Array(3).fill(["extras", image(1)])], 413],
    [
      "fields over the body limit",
      [
        ["photo", image(LARGE)],
        ["mode", "x".repeat(101)],
      ],
      413,
    ],
    ["an undeclared file over the body limit", [["stray", image(LARGE)]], 413],
    [
      "a wrong type",
      [["photo", new File([Buffer.alloc(LARGE)], "a.txt", { type: "text/plain" })]],
      400,
    ],
    ["text for a file", [["photo", "text"]], 400],
    ["an empty file input", [["photo", new File([], "")]], 400],
    [
      "a refusal",
      [
        ["photo", image(LARGE)],
        ["mode", "refuse"],
      ],
      403,
    ],
    [
      "a throw",
      [
        ["photo", image(LARGE)],
        ["mode", "throw"],
      ],
      500,
    ],
  ])("%s leaves no file behind", async (_name, entries, status) => {
    expect((await upload(entries)).status).toBe(status);
  });

  const head = '--b\r\nContent-Disposition: form-data; name="photo"; filename="a"\r\n\r\n';

  test.each([
    ["multipart/form-data; boundary=b", head + "x".repeat(500_000)],
    ["multipart/form-data", "x"],
    ["multipart/form-data; boundary=b", "--b\r\nbroken\r\n\r\n--b--"],
  ])("broken form %# is a 400", async (type, text) => {
    expect(
      (await call("/upload", { body: text, headers: { "content-type": type } })).body.error,
    ).toBe("Fieldmissmatch");
  });

  test.each([
    ["bogus", "a", 415],
    ["utf-8", "a\xffb", 400],
    ["utf-16le", "a\0".repeat(400), 413],
  ])("a text part in %s that cannot be read whole is refused", async (charset, text, status) => {
    const part = `--b\r\nContent-Disposition: form-data; name="mode"\r\nContent-Type: text/plain; charset=${charset}\r\n\r\n${text}\r\n`;
    const form = Buffer.from(
      `${part}${head.replace("\r\n\r\n", "\r\nContent-Type: image/png\r\n\r\n")}x\r\n--b--`,
      "latin1",
    );
    expect(
      (
        await call("/upload", {
          body: form,
          headers: { "content-type": "multipart/form-data; boundary=b" },
        })
      ).status,
    ).toBe(status);
  });

  test("a hang-up during the upload leaves no file", async () => {
    const socket = net.connect(new URL(call.url).port, "127.0.0.1");
    socket.write(
      `POST /upload HTTP/1.1\r\nHost: x\r\nContent-Type: multipart/form-data; boundary=b\r\nContent-Length: ${LARGE}\r\n\r\n${head}${"x".repeat(500_000)}`,
    );
    await until(() => spooled().length === 1);
    socket.destroy();
    await until(() => spooled().length === 0);
    expect((await upload([["photo", image(1)]])).status).toBe(200);
  });

  test("a handler that outlives its client can still read the file", async () => {
    const controller = new AbortController();
    proceed = undefined;
    const sent = upload(
      [
        ["photo", image(LARGE)],
        ["mode", "wait"],
      ],
      controller.signal,
    ).catch(() => {});
    await until(() => proceed);
    controller.abort();
    await sent;
    await call("/upload", { method: "POST" });
    proceed();
    await until(() => seenOnDisk.streamed);
    expect(seenOnDisk.streamed).toBe(LARGE);
  });
});

test.each([[false], [true]])(
  "a route may take JSON and forms (behind express.urlencoded: %s)",
  async (hasParser) => {
    const receives = {
      body: obj({ n: int(), on: boolean().default(false), tags: array(string()) }),
    };
    const call = await serve((app) => {
      if (hasParser) app.use(express5.urlencoded({ extended: true }));
      app.post(
        "/both",
        prepare({ hasAccess: anybody, accepts: ["json", "form"], receives }, (req) => req.body),
      );
      app.post(
        "/form",
        prepare({ hasAccess: anybody, accepts: ["form"], receives }, (req) => req.body),
      );
    });
    const data = { n: 8, on: true, tags: ["a b", "é"] };
    const form = await call("/both", {
      body: "n=08&on=on&tags[]=a+b&tags[]=%C3%A9",
      headers: { "content-type": "application/x-www-form-urlencoded" },
    });
    expect([
      form.body,
      (await call("/both", { json: data })).body,
      await sdkFor(call).api.form.post({ data }),
    ]).toEqual([data, data, data]);
  },
);

test.each([
  [{ receives: { body: obj({ a: obj({ b: file() }) }) } }, "cannot nest files"],
  [{ receives: { body: file() } }, "must be an obj()"],
  [{ receives: { query: obj({ a: file() }) } }, "only a body can carry"],
  [{ returns: [obj({ a: file() })] }, "Use httpFileSchema()"],
])("wrong declaration %# throws", (options, message) => {
  expect(() => prepare({ hasAccess: anybody, ...options }, () => 1)).toThrow(message);
});
