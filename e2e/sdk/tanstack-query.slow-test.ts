import { createClient } from "@prepkit/api-client";
import { mutationOptions, queryOptions } from "@prepkit/api-client/query";
import { anybody, HttpError, httpErrorSchema, prepare } from "@prepkit/prep";
import * as t from "@prepkit/types";
import { MutationObserver, QueryClient } from "@tanstack/query-core";
import { sdkFor } from "../../test-support/sdk";
import { serve, until } from "../../test-support/servers";

const usage = `
    import { mutationOptions, queryOptions } from "@prepkit/api-client/query";
    import { MutationObserver, QueryClient, QueryObserver } from "@tanstack/query-core";
    import type { Api } from "./sdk";
    export function use(api: Api, client: QueryClient): (number | string | undefined)[] {
      const { data, error } = new QueryObserver(client, queryOptions(api.user.byId.get, { params: { id: 1 } })).getCurrentResult();
      const mutation = new MutationObserver(client, mutationOptions(api.user.byId.get));
      void mutation.mutate({ params: { id: 1 } }).then(({ id }) => id.toFixed());
      // @ts-expect-error the id is a number
      queryOptions(api.user.byId.get, { params: { id: "1" } });
      return [data?.id, error?.status === 404 ? error.body.error satisfies "No user" : undefined, mutation.getCurrentResult().error?.status];
    }`;
let call, sdk, answer, isHungUp;
beforeAll(async () => {
  const declaration = {
    receives: {
      params: t.obj({ id: t.int() }),
      query: t.obj({ a: t.int(), b: t.int() }).partial(),
    },
    returns: [t.obj({ id: t.int() }).strict(), httpErrorSchema(404, "No user")],
  };
  call = await serve((app) =>
    app.get(
      "/v/1/user/:id",
      prepare({ hasAccess: anybody, responses: "off", ...declaration }, (req, res) =>
        answer(req, res),
      ),
    ),
  );
  sdk = sdkFor(call, { usage, options: { validateResponses: true } });
});

test("TanStack Query caches by a stable key, invalidates by prefix, cancels and gets typed errors", async () => {
  const client = new QueryClient({
    defaultOptions: {
      queries: { staleTime: Infinity, gcTime: Infinity },
      mutations: { gcTime: Infinity },
    },
  });
  const options = (id, query) => queryOptions(sdk.api.user.byId.get, { params: { id }, query });
  answer = jest.fn(({ params }) => (params.id ? params : new HttpError(404, "No user")));
  for (const query of [
    { a: 1, b: 2 },
    { b: 2, a: 1 },
  ])
    expect(await client.fetchQuery(options(1, query))).toEqual({ id: 1 });
  expect(answer).toHaveBeenCalledTimes(1);
  await client.invalidateQueries({ queryKey: ["user"] });
  await client.fetchQuery(options(1, { a: 1, b: 2 }));
  expect(answer).toHaveBeenCalledTimes(2);
  await expect(
    new MutationObserver(client, mutationOptions(sdk.api.user.byId.get)).mutate({
      params: { id: 0 },
    }),
  ).rejects.toMatchObject({ status: 404, body: { error: "No user" } });

  answer = (_req, res) =>
    new Promise(() => (res.once("close", () => (isHungUp = true)), client.cancelQueries()));
  await expect(client.fetchQuery(options(2))).rejects.toThrow("CancelledError");
  await until(() => isHungUp);
});

test("a query's key has the call's own headers, and no credential", () => {
  const client = createClient({ baseUrl: "", headers: { "x-api-key": "secret" } });
  const headers = { "X-Tenant": "a", Authorization: "secret", Cookie: "secret" };
  expect(queryOptions(() => client.get("x").headers(headers)).queryKey).toEqual([
    "x",
    { method: "GET", query: {}, headers: { "x-tenant": "a" } },
  ]);
});
