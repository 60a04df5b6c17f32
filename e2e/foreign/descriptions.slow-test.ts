import { anybody, apiToMd, getApi, prepare, useChecks } from "@prepkit/prep";
import * as t from "@prepkit/types";
import { z } from "zod";
import { checkAndRun } from "../../test-support/programs";
import { sdkFor } from "../../test-support/sdk";
import { serve } from "../../test-support/servers";

test.each([
  [
    "zod",
    'import { z } from "zod"; const [query, row, name] = [z.object({ page: z.int().min(1).default(1), tags: z.array(z.string()).optional() }), z.object({ id: z.int(), inner: z.object({ email: z.email() }).nullable() }), z.string().transform((text) => text.length)] as const;',
  ],
  [
    "ArkType",
    'import { type } from "arktype"; const [query, row, name] = [type({ page: "number.integer >= 1 = 1", "tags?": "string[]" }), type({ id: "number.integer", inner: type({ email: "string.email" }).or("null") }), type("string").pipe((text) => text.length)] as const;',
  ],
])("%s schemas convert queries, type handlers and strip both ways", async (_name, schemas) => {
  const seen = await checkAndRun(`${schemas}
    import { anybody, getApi, prepare, useChecks } from "@prepkit/prep";
    import { obj } from "@prepkit/types";
    import express from "express";
    import type { AddressInfo } from "node:net";
    const inputs: unknown[] = [];
    const endpoint = prepare({ hasAccess: anybody, receives: { query, body: obj({ name, row }) }, returns: [row] }, (req) => {
      inputs.push(req.query, req.body);
      const stored = { id: req.query.page + req.body.name, hash: "secret", inner: { email: "a@example.com", hash: "secret" } };
      return stored;
    });
    // @ts-expect-error the id is a number
    prepare({ hasAccess: anybody, returns: [row] }, () => ({ id: "1", inner: null }));
    const app = express().post("/", endpoint);
    const server = app.listen(0, "127.0.0.1", async () => {
      const body = JSON.stringify({ name: "abc", row: { id: 1, x: 1, inner: { email: "a@example.com", x: 1 } } });
      const post = (search: string) => fetch(\`http://127.0.0.1:\${(server.address() as AddressInfo).port}/?\${search}\`, { method: "POST", headers: { "content-type": "application/json" }, body });
      const good = await post("tags=a");
      await useChecks({ endpoint }).checkType(good);
      const { issues } = (await (await post("page=0")).json()) as { issues: { path: unknown }[] };
      console.log(JSON.stringify([inputs, await good.json(), issues[0]?.path, getApi(app).routes[0]?.receives.query?.keys?.page]));
      server.close();
    });`);
  const inner = { email: "a@example.com" };
  expect(seen).toEqual([
    [
      { page: 1, tags: ["a"] },
      { name: 3, row: { id: 1, inner } },
    ],
    { id: 4, inner },
    ["page"],
    { type: "int", min: 1, default: 1 },
  ]);
});

test("zod's unions, records, recursion and optional fields reach the docs, the SDK and the encoder", async () => {
  const tree = z
    .object({
      name: z.string().describe("What it is called"),
      get below() {
        return z.array(tree);
      },
    })
    .meta({ id: "Tree" });
  const shape = z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("a"), a: z.number() }),
    z.object({ kind: z.literal("b") }),
  ]);
  const result = t.obj({
    tree,
    shapes: z.record(z.string(), shape),
    both: z.intersection(z.object({ x: z.int() }), z.object({ y: z.int() })),
    listed: z.partialRecord(z.enum(["a", "b"]), z.string()),
    note: z.string().optional(),
    size: z.int().default(3),
  });
  const extra = { hash: "secret" };
  const endpoint = prepare({ hasAccess: anybody, returns: [result] }, () => ({
    tree: { name: "a", below: [{ name: "b", below: [], ...extra }] },
    shapes: { one: { kind: "b", a: 1, ...extra } },
    both: { x: 1, y: 2, ...extra },
    listed: { a: "a", ...extra },
  }));
  const call = await serve((app) => app.get("/all", endpoint));
  const { api } = sdkFor(call, { options: { validateResponses: true } });
  expect(await api.all.get()).toEqual({
    tree: { name: "a", below: [{ name: "b", below: [] }] },
    shapes: { one: { kind: "b" } },
    both: { x: 1, y: 2 },
    listed: { a: "a" },
    size: 3,
  });
  expect([
    useChecks({ endpoint }).checkType(await call("/all")),
    apiToMd(getApi(call.app)),
  ]).toEqual([true, expect.stringContaining("What it is called")]);
});

test.each([
  [
    { returns: [t.obj({ n: z.string().transform(Number) })] },
    /"n" \(a zod schema\) cannot describe its output/,
  ],
  [{ returns: [z.looseObject({ a: z.never().optional() })] }, /could not be stripped/],
  [
    { returns: [z.tuple([z.object({ a: z.int() })], z.object({ b: z.int() }))] },
    /could not be stripped/,
  ],
])("schema %# that cannot describe itself throws at set-up", (options, message) => {
  expect(() => prepare({ hasAccess: anybody, ...options }, () => 1)).toThrow(message);
});

const employee = z.object({
  name: z.string(),
  get boss() {
    return employee.nullable();
  },
});
const link = z.object({ next: z.lazy(() => link).nullable() }).meta({ id: "Link" });
const [hasA, hasB] = [z.object({ a: z.int() }), z.object({ b: z.int() })];
const hash = "secret";

test.each([
  [
    employee,
    { name: "a", hash, boss: { name: "b", hash, boss: { name: "c", hash, boss: null } } },
    { name: "a", boss: { name: "b", boss: { name: "c", boss: null } } },
  ],
  [
    z.array(link),
    [{ hash, next: { hash, next: { hash, next: null } } }],
    [{ next: { next: { next: null } } }],
  ],
  [z.object({ a: z.int(), hash: z.never().optional() }), { a: 1, hash }, { a: 1 }],
  [z.record(z.string(), z.never()), { hash }, {}],
  [
    z.tuple([hasA, hasB.optional()]),
    [
      { a: 1, b: 2 },
      { a: 1, b: 2 },
    ],
    [{ a: 1 }, { b: 2 }],
  ],
  [z.tuple([hasA, hasB.optional()]), [{ a: 1, hash }], [{ a: 1 }]],
  [
    z.object({ x: hasA.nullable() }).and(z.object({ x: hasB.nullable() })),
    { x: null },
    { x: null },
  ],
])("zod schema %# lets out what it declares, and no more", async (schema, value, expected) => {
  const call = await serve((app) =>
    app.get(
      "/",
      prepare({ hasAccess: anybody, returns: [schema] }, () => value),
    ),
  );
  expect((await call("/")).body).toEqual(expected);
});
