import { pathKey, queryOptions } from "@prepkit/api-client/query";
import { anybody, prepare } from "@prepkit/prep";
import { file, obj, string } from "@prepkit/types";
import { hashKey, QueryClient } from "@tanstack/query-core";
import { sdkFor } from "../../test-support/sdk";
import { serve } from "../../test-support/servers";

let api, client;
beforeAll(async () => {
  const route = (options) => prepare({ hasAccess: anybody, ...options }, () => 1);
  const call = await serve((app) => {
    app.get("/v/1/user/:id/posts", route());
    app.post(
      "/scan",
      route({ receives: { body: obj({ doc: file(), note: string().optional() }) } }),
    );
    app.post("/form", route({ receives: { body: obj({ q: string() }) }, accepts: ["form"] }));
    app.post("/text", route({ receives: { body: string() }, accepts: ["text"] }));
  });
  ({ api, client } = sdkFor(call));
});

test.each([1, 10n, "ada@example.com", "a b/ü", new Date(0)])(
  "pathKey invalidates below the parameter %s",
  async (id) => {
    const cache = new QueryClient({ defaultOptions: { queries: { gcTime: Infinity } } });
    const queries = [id, 12].map((one) =>
      queryOptions(api.user.posts.get, { params: { id: one } }),
    );
    await Promise.all(queries.map((query) => cache.fetchQuery(query)));
    await cache.invalidateQueries({ queryKey: pathKey("user", id) });
    expect(queries.map(({ queryKey }) => cache.getQueryState(queryKey).isInvalidated)).toEqual([
      true,
      false,
    ]);
  },
);

describe("a key is the same for the same body, and differs for another", () => {
  const [one, other] = ["one", "two"].map((text) => new File([text], "a.txt", { lastModified: 0 }));
  const formWith = (doc) => {
    const form = new FormData();
    form.append("doc", doc);
    return form;
  };

  test.each([
    ["an upload", (doc) => api.scan.post({ data: { doc } }), one, other],
    [
      "an upload with lines of text",
      (doc) => api.scan.post({ data: { doc, note: "a\nb" } }),
      one,
      other,
    ],
    ["the text of an upload", (note) => api.scan.post({ data: { doc: one, note } }), "a", "b"],
    ["a form", (q) => api.form.post({ data: { q } }), "a", "b"],
    ["text", (data) => api.text.post({ data }), "a", "b"],
    ["data that is chained on", (data) => api.text.post({ data: "a" }).data(data), "b", "c"],
    ["a Blob", (data) => client.post("scan").data(data), one, other],
    ["FormData", (doc) => client.post("scan").data(formWith(doc)), one, other],
    ["URLSearchParams", (q) => client.post("form").data(new URLSearchParams({ q })), "a", "b"],
  ])("%s", (_name, method, first, second) => {
    const hashOf = (input) => hashKey(queryOptions(method, input).queryKey);
    expect(hashOf(first)).toBe(hashOf(first));
    expect(hashOf(first)).not.toBe(hashOf(second));
  });
});
