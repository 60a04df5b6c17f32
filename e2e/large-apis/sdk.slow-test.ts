import { gzipSync } from "node:zlib";
import { genFile } from "@prepkit/api-client";
import * as p from "@prepkit/prep";
import * as t from "@prepkit/types";
import { buildSync } from "esbuild";
import { z } from "zod";
import { sdkFor } from "../../test-support/sdk";
import { serve } from "../../test-support/servers";
import { scratch } from "../../test-support/typescript";
import { prepare, appOf, v2, both, mesh } from "./shapes";

const { array, int, lazy, obj, string } = t;

describe("the SDK", () => {
  const user = obj({ id: int() }).name("User");
  const pair = obj({ a: user.description("a"), b: user.description("b"), c: user });
  const usage = `
    import { createClient } from "@prepkit/api-client";
    import { queryOptions } from "@prepkit/api-client/query";
    import { deleteRoute, getMediaByIds, type User, type User2, type User3 } from "./sdk";
    const client = createClient({ baseUrl: "" });
    export const same = (user: User): [User2, User3] => [user, user];
    export const id: Promise<number> = getMediaByIds(client, { params: { ids: [1] } })
      .on404NoMedia((body) => body.error satisfies "No media")
      .then(({ a }) => a.id);
    export const options = queryOptions(() => getMediaByIds(client, { params: { ids: [1] } }));
    void deleteRoute(client);
    // @ts-expect-error the ids are numbers
    void getMediaByIds(client, { params: { ids: ["1"] } });`;

  test("has a function for each route, and keeps the numbered names of a type as aliases", async () => {
    const one = { id: 1 };
    const declaration = {
      receives: { params: obj({ ids: array(int()) }) },
      returns: [pair, p.httpErrorSchema(404, "No media")],
    };
    const call = await serve((app) => {
      app.get(
        "/v/1/media/:ids",
        prepare(declaration, () => ({ a: one, b: one, c: one })),
      );
      app.get(
        "/v/1/copy/:ids",
        prepare(declaration, () => 1),
      );
      app.delete(
        "/",
        prepare({}, () => "gone"),
      );
    });
    const { exported, source, client } = sdkFor(call, {
      usage,
      routes: p.getApi(call.app, { version: 2 }),
    });
    expect((await exported.getMediaByIds(client, { params: { ids: [1] } })).b).toEqual(one);
    expect(await exported.deleteRoute(client)).toBe("gone");
    expect(source.match(/^export type User\d* = \S+/gm)).toEqual([
      "export type User = {",
      "export type User2 = User;",
      "export type User3 = User;",
    ]);
    for (const once of ['id: { type: "int" }', "on404NoMedia(", "on404NoMedia:", "ids: { type"])
      expect(source.split(once)).toHaveLength(2);
    expect(exported.getMediaByIdsResultSchema.is({ a: one, b: one, c: { id: "1" } })).toBe(false);
    expect(Object.keys(p.apiToOpenApi(p.getApi(call.app)).components.schemas).sort()).toEqual([
      "RequestIssue",
      "User",
    ]);
  });

  test("names zod's recursive types alike from both versions", () => {
    const [c, d, e] = ["c", "d", "e"].map((key) => {
      const schema = z.object({
        [key]: z.number(),
        get next() {
          return schema.optional();
        },
      });
      return schema;
    });
    const app = appOf([obj({ c, d }), d, e].map((schema) => ({ returns: [schema] })));
    const source = genFile(p.getApi(app, { version: 2 }));
    expect(source).toBe(genFile(p.getApi(app)));
    expect(source).toMatch(/type Recursive4 = {\s+e:/);
  });

  test("checks answers by recursive schemas, and tolerates new keys in a strict one", async () => {
    const tree = lazy("Tree", () => obj({ owner: user.strict(), below: array(tree) }));
    let answer;
    const call = await serve((app) =>
      app.post(
        "/",
        prepare({ ...both(tree), responses: "off" }, () => answer),
      ),
    );
    const { api, exported } = sdkFor(call, { options: { validateResponses: true } });
    const data = { owner: { id: 1 }, below: [] };
    answer = { ...data, below: [{ ...data, owner: { id: 1, added: true } }] };
    expect([await api.post({ data }), exported.postBodySchema.is(answer)]).toEqual([answer, false]);
    answer = { ...data, below: [{ ...data, owner: {} }] };
    await expect(api.post({ data })).rejects.toMatchObject({
      description: expect.stringContaining("below.0.owner.id"),
    });
  });

  test.each([
    ["a download", p.httpFileSchema()],
    ["events", p.httpEventsSchema(user)],
  ])(
    "bundles one function within 5.1 kB, even for an upload that answers with %s",
    (_name, answer) => {
      const heavy = {
        receives: { body: obj({ photo: t.file(), note: string().nullable() }) },
        returns: [user, answer, p.httpErrorSchema(404, "No")],
      };
      const awkward = both(obj({ constructor: int() }).name("Awkward"));
      const { outputFiles } = buildSync({
        stdin: {
          contents:
            'export { createClient } from "@prepkit/api-client"; export { postR0 } from "./sdk";',
          resolveDir: scratch({ "sdk.ts": genFile(v2([heavy, awkward, ...mesh(40).map(both)])) }),
        },
        tsconfigRaw: {},
        bundle: true,
        minify: true,
        write: false,
        format: "esm",
      });
      expect(outputFiles[0].text).not.toMatch(/Awkward|f39|\/r1/);
      expect(gzipSync(outputFiles[0].contents).length).toBeLessThanOrEqual(5100);
    },
  );
});
