import { checkAndRun } from "../../test-support/programs";

test("our schemas work in tRPC and Hono", async () => {
  const seen = await checkAndRun(`
    import { sValidator } from "@hono/standard-validator";
    import { date, int, obj, tuple } from "@prepkit/types";
    import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
    import { initTRPC } from "@trpc/server";
    import { Hono } from "hono";
    const schema = obj({ at: date(), n: int().default(2).checkAsync(async (n) => n > 0) });
    schema satisfies StandardSchemaV1<{ at: string; n?: number }, { at: Date; n: number }> & StandardJSONSchemaV1;
    const trpc = initTRPC.create();
    const caller = trpc.router({ year: trpc.procedure.input(schema).query(({ input }) => input.at.getUTCFullYear() + input.n) }).createCaller({});
    const app = new Hono().post("/", sValidator("json", schema), (c) => c.json(c.req.valid("json").at.getTime()));
    const post = async (body: object) => (await app.request("/", { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(body) })).status;
    const at = "2026-01-01T00:00:00Z";
    const draft7 = tuple(int().name("N"))["~standard"].jsonSchema.input({ target: "draft-07" });
    console.log(JSON.stringify([await caller.year({ at }), await caller.year({ at: "x" }).catch((error) => error.code), await post({ at }), await post({ at, n: 0 }), draft7.items]));`);
  expect(seen).toEqual([2028, "BAD_REQUEST", 200, 400, [{ $ref: "#/definitions/N" }]]);
});
