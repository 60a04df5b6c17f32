import { getEventListeners } from "node:events";
import { ApiError, createClient } from "@prepkit/api-client";
import { queryOptions } from "@prepkit/api-client/query";
import * as p from "@prepkit/prep";
import { file, int, obj, string } from "@prepkit/types";
import { QueryClient, QueryObserver, skipToken } from "@tanstack/query-core";
import { sdkFor } from "../../test-support/sdk";
import { serve, until } from "../../test-support/servers";

const prepare = p.createPrepare({ hasAccess: p.anybody });
const page = obj({ cursor: string().optional() }).name("Page");

const usage = `
  import { createClient } from "@prepkit/api-client";
  import { queryOptions } from "@prepkit/api-client/query";
  import { QueryClient, QueryObserver, skipToken } from "@tanstack/query-core";
  import type { Api, Page } from "./sdk";
  export async function use(api: Api, client: QueryClient, cursor: string | undefined, id: number | undefined) {
    createClient({ baseUrl: "", token: cursor, headers: { a: cursor } });
    const answer: { cursor?: string } = (await api.page.post({ query: { cursor }, data: { cursor } })) satisfies Page;
    await api.page.post({ query: id ? {} : undefined });
    await api.upload.post({ data: { note: "", file: { uri: "file:///a" }, link: undefined } });
    const name: string = (await api.report.get()).name;
    const options = queryOptions(api.user.byId.get, { params: { id } });
    const cached: number | undefined = client.getQueryData(options.queryKey)?.id;
    await client.fetchQuery(options);
    const again: number | undefined = client.getQueryData({ ...options }.queryKey)?.id;
    queryOptions(api.report.get).queryKey = ["tenant", again];
    const skippable = queryOptions(api.user.byId.get, id ? { params: { id } } : skipToken);
    const found: number | undefined = new QueryObserver(client, skippable).getCurrentResult().data?.id;
    // @ts-expect-error the cache is typed
    client.setQueryData(options.queryKey, { id: "1" });
    // @ts-expect-error a call itself needs its parameter
    api.user.byId.get({ params: { id } });
    return [answer, name, cached, found];
  }`;

let call, api, connect, fileName, isStreaming;
beforeAll(async () => {
  call = await serve((app) => {
    const body = obj({ note: string(), file: file(), link: obj({ uri: string() }).optional() });
    app.post(
      "/upload",
      prepare({ receives: { body } }, (req) => ({ ...req.body, file: undefined })),
    );
    app.post(
      "/form",
      prepare({ accepts: ["form"], receives: { body: page } }, (req) => req.body),
    );
    app.post(
      "/page",
      prepare(
        { receives: { query: obj({ cursor: string() }).partial(), body: page }, returns: [page] },
        () => ({}),
      ),
    );
    app.get(
      "/report",
      prepare(
        { returns: [p.httpFileSchema("text/csv")] },
        () => new p.HttpFile("a,b\n", { name: fileName }),
      ),
    );
    app.get(
      "/user/:id",
      prepare(
        { receives: { params: obj({ id: int() }) }, returns: [obj({ id: int() })] },
        ({ params }) =>
          params.id ? params : new p.HttpError(429, "Slow", undefined, { "Retry-After": 7 }),
      ),
    );
    app.get(
      "/ticks",
      prepare({ returns: [p.httpEventsSchema(int())] }, async function* (_req, res) {
        isStreaming = true;
        res.once("close", () => (isStreaming = false));
        yield 1;
        await new Promise(() => {});
      }),
    );
    app.get(
      "/own",
      prepare({ returns: [p.httpDontRespondSchema()] }, (_req, res) => {
        res.type("html").send("<p>");
        return new p.DontRespond();
      }),
    );
    app.use("/echo", (req, res) => res.json(req.headers));
    app.use("/spa", (_req, res) => res.send("<!doctype html>"));
  });
  const { exported } = sdkFor(call, { usage });
  connect = (options) => exported.createApi(createClient({ baseUrl: call.url, ...options }));
  api = connect();
});

test("a form's own type wins over any other", async () => {
  const headers = { "Content-Type": "application/json" };
  const data = { note: "a", file: new Blob(["x"]) };
  for (const request of [
    connect({ headers }).upload.post({ data }),
    api.upload.post({ data }).headers({ "content-type": "multipart/form-data" }),
  ])
    expect(await request).toEqual({ note: "a" });
  expect(await connect({ headers }).form.post({ data: { cursor: "a\nb" } })).toEqual({
    cursor: "a\nb",
  });
  const put = () =>
    createClient({ baseUrl: call.url, headers })
      .put("echo")
      .data(new Blob(["x"], { type: "a/b" }));
  expect((await put())["content-type"]).toBe("a/b");
  expect((await put().headers({ "content-type": "c/d" }))["content-type"]).toBe("c/d");
});

test.each(["a\nb", "a\rb\r\n", "\ufeff\nü😀", "\ufeffa"])(
  "the text %j beside a file arrives as sent",
  async (note) => {
    const link = { uri: "https://example.com" };
    expect(await api.upload.post({ data: { note, link, file: new Blob(["x"]) } })).toEqual({
      note,
      link,
    });
  },
);

test("a page in place of the API is an ApiError, unless the handler writes its own answer", async () => {
  const lost = connect({ baseUrl: `${call.url}/spa` });
  for (const request of [
    lost.user.byId.get({ params: { id: 1 } }),
    lost.report.get(),
    lost.ticks.get(),
  ]) {
    const error = await request.catch((reason) => reason);
    expect(error).toBeInstanceOf(ApiError);
    expect(error).toMatchObject({ status: 200, error: "Invalid response" });
  }
  expect(await api.own.get()).toBe("<p>");
});

test.each(["Q1.csv", 'a "b"; filename=c.csv', "Größe 100%.csv", "報告.csv", undefined])(
  "a download named %j is a File of that name",
  async (name) => {
    fileName = name;
    const download = await api.report.get();
    expect(download).toBeInstanceOf(File);
    expect([download.name, await download.text()]).toEqual([name ?? "", "a,b\n"]);
  },
);

test("an abort ends a stream that is not being read, and no request leaves a listener", async () => {
  const controller = new AbortController();
  await api.user.byId.get({ params: { id: 1 } }).signal(controller.signal);
  expect(getEventListeners(controller.signal, "abort")).toEqual([]);
  const events = await api.ticks.get().signal(controller.signal);
  controller.abort("enough");
  await until(() => !isStreaming);
  await expect(events.next()).rejects.toBe("enough");
});

test("a query whose input is not complete is built, and throws only when it runs", async () => {
  const client = new QueryClient({ defaultOptions: { queries: { gcTime: Infinity } } });
  const waiting = queryOptions(api.user.byId.get, { params: { id: undefined } });
  const skipped = queryOptions(api.user.byId.get, skipToken);
  for (const options of [{ ...waiting, enabled: false }, skipped]) {
    expect(options.queryKey[0]).toBe("user");
    expect(new QueryObserver(client, options).getCurrentResult().fetchStatus).toBe("idle");
  }
  expect(skipped.queryFn).toBe(skipToken);
  expect(queryOptions(api.report.get, skipToken).queryKey).not.toEqual(
    queryOptions(api.report.get).queryKey,
  );
  await expect(client.fetchQuery(waiting)).rejects.toThrow("cannot be missing");
  const error = await client
    .fetchQuery(queryOptions(api.user.byId.get, { params: { id: 0 } }))
    .catch((reason) => reason);
  expect([error.status, error.headers.get("retry-after")]).toEqual([429, "7"]);
});
