import http from "node:http";
import express5 from "express";
import express4 from "express4";
import { createServer, errorHandler } from "@prepkit/prep";

export const expresses = [
  { name: "Express 4", express: express4, major: 4 },
  { name: "Express 5", express: express5, major: 5 },
];

/** Every way in which an app is run. */
export const setups = expresses.flatMap(({ name, express, major }) =>
  [false, true].flatMap((parser) =>
    [false, true].map((fast) => ({
      name: `${name}, ${parser ? "behind express.json()" : "no parser"}, ${fast ? "createServer" : "app.listen"}`,
      express,
      major,
      parser,
      fast,
    })),
  ),
);

const open = [];

afterAll(async () => {
  await Promise.all(
    open.splice(0).map((server) => new Promise((done) => server.close(done).closeAllConnections())),
  );
});

/** Listens on a free loopback port until the test file ends. */
export async function listen(server) {
  const listening = await new Promise((done) => {
    const started = server.listen(0, "127.0.0.1", () => done(started));
  });
  open.push(listening);
  const url = `http://127.0.0.1:${listening.address().port}`;
  return Object.assign((path, options) => send(url, path, options), { url, server: listening });
}

export function serve(addRoutes, { express = express5, parser = false, fast = true } = {}) {
  const app = express();
  if (parser) app.use(express.json({ limit: "5mb", strict: false }));
  addRoutes(app);
  app.use(errorHandler());
  return listen(fast ? createServer(app) : app).then((call) => Object.assign(call, { app }));
}

/** Sends exactly the given path and bytes, which fetch would tidy. `chunks` go out in separate writes. */
export function send(
  url,
  path,
  { json, body = JSON.stringify(json), chunks, method, headers, parses = true } = {},
) {
  const hasBody = body !== undefined || chunks !== undefined;
  return new Promise((resolve, reject) => {
    const options = {
      path,
      agent: false,
      method: method ?? (hasBody ? "POST" : "GET"),
      headers: {
        connection: "keep-alive",
        ...(hasBody && { "content-type": "application/json" }),
        ...headers,
      },
    };
    const request = http.request(url, options, async (response) => {
      try {
        const bytes = Buffer.concat(await response.toArray());
        const text = bytes.toString();
        const isJson =
          text !== "" &&
          /json/.test(response.headers["content-type"]) &&
          !response.headers["content-encoding"];
        resolve({
          status: response.statusCode,
          headers: response.headers,
          bytes,
          text,
          body: isJson && parses ? JSON.parse(text) : undefined,
        });
      } catch (error) {
        reject(error);
      }
      request.destroy();
    });
    request.on("error", reject);
    (async () => {
      for (const chunk of chunks ?? []) {
        request.write(chunk);
        await pause(5);
      }
      request.end(body);
    })();
  });
}

export const pause = (ms) => new Promise((done) => setTimeout(done, ms));

export async function until(condition) {
  for (let left = 5000; !(await condition()); left--) {
    if (left === 0) throw new Error(`Still not true: ${condition}`);
    await pause(10);
  }
}

/** The options of a POST with these `[key, value]` pairs as a multipart form. */
export function formOf(fields) {
  const form = new FormData();
  for (const [key, value] of fields) form.append(key, value);
  return { method: "POST", body: form };
}
