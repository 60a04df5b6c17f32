import * as t from "@prepkit/types";
import fc from "fast-check";
import { runs, schemaCases } from "../../../../../test-support/arbitraries";
import { exampleOf } from "../../index";

test("an example fits its generated schema, and depends only on the seed", () => {
  fc.assert(
    fc.property(schemaCases, fc.nat(), ({ schema }, seed) => {
      const example = exampleOf(schema, { seed });
      expect(t.checkSchema(example, schema)).toBe(true);
      expect(JSON.stringify(exampleOf(schema, { seed }))).toBe(JSON.stringify(example));
    }),
    runs(500),
  );
});

test.each([
  t
    .string()
    .pattern(/^[A-Z]{2}\d+$/)
    .min(6)
    .max(8),
  t.string().min(200),
  t.email().max(15),
  t.int().max(-1000).multipleOf(7),
  t.float().min(0.001).max(0.002),
  t.bigint().min(2n ** 70n),
  t.date().max(new Date(0)),
  t.base64().min(20).max(24),
  t
    .array(t.enumOf(["a", "b", "c"]).example("a"))
    .min(3)
    .unique(),
  t.int().check((n) => n % 5 === 0),
])("constraint %# is met", (schema) => {
  expect(schema.is(exampleOf(schema))).toBe(true);
});

test("a declared example is used, and an impossible schema says what to do", () => {
  expect(exampleOf(t.obj({ name: t.string().example("Ada") }))).toEqual({ name: "Ada" });
  expect(() => exampleOf(t.string().check((text) => text === "exactly"))).toThrow(
    "Add one with example()",
  );
});
