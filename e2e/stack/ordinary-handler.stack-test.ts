import { createHash, randomBytes } from "node:crypto";
import { join } from "node:path";
import { createClient } from "@prepkit/api-client";
import { start } from "../../test-support/processes";
import { sdkFor } from "../../test-support/sdk";
import { pause, until } from "../../test-support/servers";

const { neighbours } = jest.requireActual("./neighbours.cjs");
const photo = randomBytes(400_000);
const hashOf = (bytes) => createHash("sha256").update(bytes).digest("hex");
const suits = (major) => (name) => (neighbours[name].only ?? major) === major;

async function launch(major, names) {
  const child = start(process.execPath, [join(__dirname, "server.cjs"), String(major), ...names]);
  const urls = JSON.parse((await child.printed(/ready (.*)\n/))[1]);
  return { ...urls, stop: child.stop, report: async () => (await fetch(urls.control)).json() };
}

/** A fetch that keeps cookies, as a browser does. */
function browserFetch() {
  const jar = new Map([["theme", "dark"]]);
  return async (url, init) => {
    const headers = new Headers(init?.headers);
    headers.set("cookie", [...jar].map((pair) => pair.join("=")).join("; "));
    headers.set("origin", "https://app.example");
    headers.set("x-request-id", "r1");
    const response = await fetch(url, { ...init, headers });
    for (const line of response.headers.getSetCookie())
      jar.set(.../([^=]*)=([^;]*)/.exec(line).slice(1));
    return response;
  };
}

function requests() {
  const json = (body) => ({
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(body),
  });
  const form = new FormData();
  form.append("title", "Grüße");
  form.append("photo", new Blob([photo]), "a.png");
  return [
    ["/login", json({ username: "ada", password: "pw" })],
    ["/shop/item/5", json({ text: "ü😀".repeat(30_000).slice(0, 30_000) })],
    ["/files", { method: "POST", body: form }],
    ["/files/text"],
    ["/files/all"],
    ["/shop/inner/crash", json({ text: "a" })],
  ];
}

/** Everything that a client and the neighbours can tell of one app, without what changes from one request to the next. */
async function observe(server, which) {
  const send = browserFetch();
  const answers = [];
  for (const [path, init] of requests()) {
    const response = await send(server[which] + path, init);
    const bytes = Buffer.from(await response.arrayBuffer());
    const headers = Object.fromEntries(response.headers);
    for (const name of ["date", "x-ratelimit-reset"]) headers[name] &&= "(time)";
    headers["set-cookie"] &&= headers["set-cookie"].replace(/=[^;]*/, "=(id)");
    // Express also hashes the answer to a POST, which no cache can use. Endpoints do so for GET and HEAD.
    if (init) delete headers.etag;
    const body =
      bytes.length > 1e6 ? hashOf(bytes) : String(bytes).replace(/! [\w-]{36}/, "! (id)");
    answers.push({ path, status: response.status, headers, body });
  }
  // Exporters write in their own time, so this waits until they have been quiet for a while.
  const seen = [];
  for (let more = [""]; more.length > 0; seen.push(...more)) {
    await pause(150);
    more = (await server.report()).seen;
  }
  return { answers, seen: seen.sort() };
}

const RECORDS = {
  "pino-http": /^pino: request errored POST \/shop\/inner\/crash 500/,
  opentelemetry: /^span: request handler.* 2 boom/,
  sentry: /^sentry: boom .* \/shop\/inner\/crash$/,
};

describe.each([4, 5])("on Express %d", (major) => {
  let description;
  beforeAll(async () => {
    const server = await launch(major, ["none"]);
    description = (await server.report()).api;
    await server.stop();
  });
  const withoutAccess = ({ routes, sections }) => ({
    sections,
    routes: routes.map((route) => ({
      ...route,
      access: undefined,
      returns: route.returns.filter(({ status }) => status !== 403),
    })),
  });

  test.each(Object.keys(neighbours).filter(suits(major)))(
    "a prepared route is an ordinary handler beside %s",
    async (name) => {
      const server = await launch(major, [name]);
      const [plain, prepared] = [await observe(server, "plain"), await observe(server, "prepared")];
      const { api, finished } = await server.report();
      await server.stop();
      const statuses = [200, 200, 200, 200, 200, 500];
      expect(plain.answers.map(({ status }) => status)).toEqual(statuses);
      expect(prepared).toEqual(plain);
      expect(prepared.seen).toContainEqual(
        expect.stringMatching(RECORDS[name] ?? /^logged: boom r1/),
      );
      expect(finished).toEqual(statuses);
      expect([api.routes.length, api.sections.length]).toEqual([6, 4]);
      // With passport, the app has a rule of its own.
      expect(withoutAccess(api)).toEqual(withoutAccess(description));
    },
  );

  test("an app with all of the middleware serves its SDK", async () => {
    const names = Object.keys(neighbours)
      .filter(suits(major))
      .filter((name) => !neighbours[name].host);
    const server = await launch(major, names);
    const client = createClient({ baseUrl: server.prepared, fetch: browserFetch() });
    const { api } = sdkFor({}, { routes: (await server.report()).api.routes, client });
    const logIn = (password) => api.login.post({ data: { username: "ada", password } });

    await expect(api.files.text.get()).rejects.toMatchObject({ status: 403 });
    await expect(logIn("wrong").on401WrongPassword(() => {})).rejects.toBe(false);
    expect(await logIn("pw")).toEqual({ name: "ada" });
    expect(await api.files.post({ data: { title: "a\nb", photo: new Blob([photo]) } })).toEqual({
      title: "a\nb",
      hash: hashOf(photo),
      context: expect.arrayContaining([
        "r1",
        "dark",
        "ada",
        "/files",
        expect.stringMatching(/^request handler/),
      ]),
    });
    const [text, all] = [await api.files.text.get(), await api.files.all.get()];
    expect([text.name, await text.text(), all.size]).toEqual(["Q1 sales.csv", "a,ü\n", 2_000_000]);
    await expect(api.shop.inner.crash.post({ data: { text: "a" } })).rejects.toMatchObject({
      status: 500,
      body: expect.stringMatching(/^SERVER ERROR! [\w-]+$/),
    });

    const seen = [];
    await until(async () => {
      seen.push(...(await server.report()).seen);
      return Object.values(RECORDS).every((pattern) => seen.some((line) => pattern.test(line)));
    });
    expect(seen.filter((line) => /^(sentry|logged)/.test(line))).toHaveLength(2);
  });
});
