import { allItems, createClient } from "@prepkit/api-client";
import { infiniteQueryOptions, queryOptions } from "@prepkit/api-client/query";
import { anybody, apiToOpenApi, getApi, HttpError, prepare } from "@prepkit/prep";
import { int, obj, paged, pageQuery } from "@prepkit/types";
import { InfiniteQueryObserver, QueryClient } from "@tanstack/query-core";
import { mockApp } from "../../packages/prep/src/mock/mock-app";
import { sdkFor } from "../../test-support/sdk";
import { listen, serve, until } from "../../test-support/servers";

const usage = `
  import { allItems } from "@prepkit/api-client";
  import { infiniteQueryOptions } from "@prepkit/api-client/query";
  import { InfiniteQueryObserver, QueryClient, skipToken } from "@tanstack/query-core";
  import type { Api } from "./sdk";
  export async function use(api: Api, client: QueryClient, signal: AbortSignal): Promise<unknown> {
    for await (const item of allItems(api.number.get)) item.n satisfies number;
    for await (const item of allItems(api.number.get, { query: { limit: 2 } }, { signal })) item.n.toFixed();
    // @ts-expect-error an item has no such field
    for await (const item of allItems(() => api.number.get().auth("token"))) item.m;
    // @ts-expect-error the route has no pages
    allItems(api.one.get);
    // @ts-expect-error the limit is a number
    allItems(api.number.get, { query: { limit: "2" } });
    const options = infiniteQueryOptions(api.number.get, { query: { limit: 2 } });
    const { data, error } = new InfiniteQueryObserver(client, options).getCurrentResult();
    new InfiniteQueryObserver(client, infiniteQueryOptions(api.number.get, signal.aborted ? skipToken : {}));
    return [data?.pages[0]?.data[0]?.n.toFixed(), error?.status.toFixed(), client.getQueryData(options.queryKey)?.pages[0]?.next?.length];
  }`;

const page = paged(obj({ n: int() }));
let call, api, asked, hang;

beforeAll(async () => {
  const query = pageQuery({ maxLimit: 3 }).extend({
    offset: int().default(0),
    end: int().default(7),
  });
  call = await serve((app) => {
    app.get(
      "/one",
      prepare({ hasAccess: anybody, returns: [int()] }, () => 1),
    );
    app.get(
      "/stuck",
      prepare({ hasAccess: anybody, returns: [page] }, () => ({ data: [], next: "a" })),
    );
    app.get(
      "/number",
      prepare(
        { hasAccess: anybody, receives: { query }, returns: [page] },
        async ({ query }, res) => {
          asked.push(query.cursor);
          if (hang) await new Promise((done) => res.on("close", () => done((hang = false))));
          const from = Number(query.cursor ?? 0) + query.offset;
          if (from > 20) throw new HttpError(410, "Gone");
          const to = Math.min(from + query.limit, query.end);
          const data = Array.from({ length: to - from }, (_, index) => ({
            n: from + index,
            secret: 1,
          }));
          return { data, next: to < query.end ? String(to) : undefined };
        },
      ),
    );
  });
  ({ api } = sdkFor(call, { usage }));
});
beforeEach(() => ([asked, hang] = [[], false]));

async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item.n);
  return all;
}

test("allItems walks every page, and applies an offset once", async () => {
  expect(await collect(allItems(api.number.get))).toEqual([0, 1, 2, 3, 4, 5, 6]);
  expect(
    await collect(allItems(api.number.get, { query: { offset: 1, limit: 2, cursor: "1" } })),
  ).toEqual([2, 3, 4, 5, 6]);
  await expect(collect(allItems(api.number.get, { query: { end: 99 } }))).rejects.toMatchObject({
    status: 410,
  });
  await expect(collect(allItems(api.stuck.get))).rejects.toThrow("must read the query's cursor");
});

test("it fetches no page that is not wanted, and stops on an abort", async () => {
  const controller = new AbortController();
  const items = allItems(api.number.get, {}, { signal: controller.signal });
  expect([(await items.next()).value, asked]).toEqual([{ n: 0 }, [undefined]]);
  controller.abort();
  await expect(items.next()).rejects.toMatchObject({ name: "AbortError" });
});

test("TanStack Query loads page after page, apart from the plain query, and aborts", async () => {
  const client = new QueryClient({ defaultOptions: { queries: { gcTime: Infinity } } });
  await client.fetchQuery(queryOptions(api.number.get));
  const observer = new InfiniteQueryObserver(client, infiniteQueryOptions(api.number.get));
  let result = await observer.refetch();
  while (result.hasNextPage) result = await observer.fetchNextPage();
  expect(result.data.pages.map(({ data }) => data.length)).toEqual([3, 3, 1]);
  [asked, hang] = [[], true];
  void observer.refetch();
  await until(() => asked.length > 0);
  await client.cancelQueries({ queryKey: ["number"] });
  await until(() => !hang);
});

test("the description and OpenAPI mark the route, and the mock's pages end", async () => {
  const description = getApi(call.app);
  expect(description.routes.map(({ paged }) => paged)).toEqual([undefined, true, true]);
  expect(apiToOpenApi(description).paths["/number"].get["x-paged"]).toBe(true);
  const mock = await listen(mockApp(description));
  const mocked = sdkFor(call, { client: createClient({ baseUrl: mock.url }) }).api;
  expect(await collect(allItems(mocked.number.get))).toHaveLength(
    (await mocked.number.get()).total,
  );
});
