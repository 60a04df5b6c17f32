import { anybody, prepare } from "@prepkit/prep";
import * as t from "@prepkit/types";
import { z } from "zod";
import { echo, faults } from "../../test-support/schema-routes";
import { sdkFor } from "../../test-support/sdk";
import { serve } from "../../test-support/servers";

describe("keys that all alternatives share", () => {
  const group = t.lazy("Group", () => t.obj({ kind: t.value("group"), parts: t.array(shape) }));
  const shape = t
    .obj({ id: t.int(), kind: t.string() })
    .oneOf(
      t.obj({ kind: t.value("dot") }).name("Dot"),
      t.obj({ kind: t.value("line"), length: t.float() }),
      group,
    )
    .name("Shape");

  test("each alternative has them, and the tag still chooses", () => {
    const line = { id: 2, kind: "line", length: 1 };
    expect(shape.parse({ id: 1, kind: "group", parts: [{ ...line, x: 1 }] })).toEqual({
      id: 1,
      kind: "group",
      parts: [line],
    });
    expect(faults(shape, { kind: "line" })).toEqual(["id required", "length required"]);
  });

  test("the shared object's strictness, checks and presence hold", () => {
    const either = t
      .obj({ id: t.int() })
      .strict()
      .check(({ id }) => id > 0)
      .optional()
      .oneOf([t.obj({ a: t.int() }), t.oneOf(t.obj({ b: t.int() }))]);
    expect(
      [undefined, { id: 1, b: 1 }, { id: 0, a: 1 }, { id: 1, a: 1, b: 1 }].map(either.is),
    ).toEqual([true, true, false, false]);
    expect(() => t.obj({}).oneOf(t.int())).toThrow('takes objects, not a schema of type "int"');
  });

  test("a form can be such a union", async () => {
    const endpoint = prepare(
      { hasAccess: anybody, accepts: ["form"], receives: { body: shape } },
      (req) => req.body,
    );
    const call = await serve((app) => app.post("/a", endpoint));
    const headers = { "content-type": "application/x-www-form-urlencoded" };
    expect((await call("/a", { body: "kind=line&id=1&length=2&x=3", headers })).body).toEqual({
      id: 1,
      kind: "line",
      length: 2,
    });
    expect((await call("/a", { body: "kind=line&id=1", headers })).body.issues).toMatchObject([
      { path: ["length"] },
    ]);
  });

  test("they reach the SDK", async () => {
    const call = await serve((app) => app.post("/a", echo(shape)));
    const { api } = sdkFor(call, {
      usage: `import type { Shape } from "./sdk"; export const id = (shape: Shape): number => shape.id;`,
    });
    expect(await api.a.post({ data: { id: 1, kind: "dot" } })).toEqual({ id: 1, kind: "dot" });
  });

  test("zod's intersection with a union is understood", async () => {
    const kinds = z.union([z.object({ a: z.int() }), z.object({ b: z.int() })]);
    const call = await serve((app) => app.post("/a", echo(z.object({ id: z.int() }).and(kinds))));
    expect((await call("/a", { json: { id: 1, b: 2, c: 3 } })).body).toEqual({ id: 1, b: 2 });
  });
});
