import { anybody, apiToMd, apiToOpenApi, exampleOf, getApi, prepare } from "@prepkit/prep";
import * as t from "@prepkit/types";
import { z } from "zod";
import { fitsSchema, redoclyErrors } from "../../test-support/openapi";
import { changes, described, echo, faults } from "../../test-support/schema-routes";
import { sdkFor } from "../../test-support/sdk";
import { serve } from "../../test-support/servers";

describe("catchall", () => {
  const label = t.obj({ text: t.string() });
  const tagged = t.obj({ id: t.int(), note: t.string().optional() }).catchall(label);

  test("other keys are checked and stripped, in and out", async () => {
    const sent = { id: 1, en: { text: "a", secret: 1 } };
    expect(tagged.parse(sent)).toEqual({ id: 1, en: { text: "a" } });
    expect(faults(tagged, { id: 1, en: 2, de: {} })).toEqual(["en type", "de.text required"]);
    const call = await serve((app) =>
      app.get(
        "/a",
        prepare({ hasAccess: anybody, returns: [tagged] }, () => sent),
      ),
    );
    expect((await call("/a")).text).toBe('{"id":1,"en":{"text":"a"}}');
  });

  test("it survives a definition, and gives way to strict() and loose()", () => {
    const again = t.fromDefinition(JSON.parse(JSON.stringify(tagged.getType())));
    expect(faults(again, { id: 1, en: 2 })).toEqual(["en type"]);
    expect(faults(tagged.extend({ more: t.int() }), { id: 1, more: 1, en: 2 })).toEqual([
      "en type",
    ]);
    expect(faults(tagged.strict(), { id: 1, en: { text: "" } })).toEqual(["en unknownKey"]);
    expect(tagged.loose().parse({ id: 1, en: 2 })).toEqual({ id: 1, en: 2 });
  });

  test("a guarded field below it stays guarded", async () => {
    const returns = [t.obj({}).catchall(t.obj({ pay: t.int().permission("hr") }))];
    const call = await serve((app) =>
      app.get(
        "/a",
        prepare({ hasAccess: anybody, permissions: () => [], returns }, () => ({
          ada: { pay: 1 },
        })),
      ),
    );
    expect((await call("/a")).body).toEqual({ ada: {} });
  });

  test("it reaches a query, OpenAPI, the docs and the SDK", async () => {
    const query = t.obj({ q: t.string().optional() }).catchall(t.int());
    const call = await serve((app) => app.post("/a", echo(tagged, { query })));
    expect((await call("/a?x=1", { json: { id: 1 } })).status).toBe(200);
    expect((await call("/a?x=a", { json: { id: 1 } })).body.issues[0].path).toEqual(["x"]);
    const document = apiToOpenApi(getApi(call.app));
    const fits = fitsSchema(
      document,
      document.paths["/a"].post.requestBody.content["application/json"].schema,
    );
    expect([fits(exampleOf(tagged)), fits({ id: 1, en: 2 })]).toEqual([true, false]);
    expect(await redoclyErrors(document)).toEqual([]);
    expect(apiToMd(getApi(call.app))).toContain("*.text");
    const { api } = sdkFor(call, {
      usage: `import type { PostABody } from "./sdk";
        export const good: PostABody = { id: 1, en: { text: "" } };
        // @ts-expect-error no key holds a boolean
        export const bad: PostABody = { id: 1, en: true };`,
      options: { validateResponses: true },
    });
    const data = { id: 1, en: { text: "a" } };
    expect(await api.a.post({ data, query: { x: 1 } })).toEqual(data);
  });

  test("named types that differ only in it stay apart", () => {
    const base = t.obj({ id: t.int() });
    const both = t.obj({
      a: base.catchall(t.int()).name("A"),
      b: base.catchall(t.string()).name("A"),
    });
    const { types } = described(both);
    expect([types.A.values, types.A2.values]).toEqual([{ type: "int" }, { type: "string" }]);
  });

  test("the diff compares what other keys hold", () => {
    const base = t.obj({ id: t.int() });
    expect(changes(tagged, tagged)).toEqual([]);
    expect(changes(base.catchall(t.string()), base.catchall(t.string().max(3)))).toContainEqual(
      expect.stringMatching(/body\.\* no longer accepts/),
    );
    expect(
      changes(
        base.catchall(t.string()),
        base.extend({ n: t.int().optional() }).catchall(t.string()),
      ),
    ).toContainEqual(expect.stringMatching(/body\.n no longer accepts string/));
  });

  test("adding one narrows an input, whose other keys could hold anything", () => {
    const base = t.obj({ id: t.int() });
    expect(changes(base, base.catchall(t.string()))).toContainEqual(
      expect.stringMatching(/body\.\* no longer accepts/),
    );
  });

  test("a key that is omitted cannot come back through it", () => {
    expect(() => tagged.omit(["note"])).toThrow("Add that afterwards");
    expect(() => tagged.pick(["id"])).toThrow("Add that afterwards");
  });

  test("headers refuse it at set-up", () => {
    expect(() => echo(label, { headers: t.obj({}).catchall(t.string()) })).toThrow(
      "takes no catchall()",
    );
  });

  test("zod's is stripped too", async () => {
    const returns = [z.object({ id: z.int() }).catchall(z.object({ a: z.int() }))];
    const call = await serve((app) =>
      app.get(
        "/a",
        prepare({ hasAccess: anybody, returns }, () => ({ id: 1, x: { a: 1, b: 2 } })),
      ),
    );
    expect((await call("/a")).body).toEqual({ id: 1, x: { a: 1 } });
  });
});
