import { exampleOf } from "@prepkit/prep";
import * as t from "@prepkit/types";
import { changes, faults } from "../../test-support/schema-routes";

describe("exclusive bounds", () => {
  test.each([
    [t.int().gt(1).lt(3), 1, 2, 3],
    [t.float().gt(0).lt(0.1), 0, 0.05, 0.1],
    [t.bigint().gt(5n).lt(7n), "5", "6", "7"],
    [t.date().gt(new Date(0)).lt(new Date(2)), new Date(0), new Date(1), new Date(2)],
  ])("the limits themselves are refused (%#)", (schema, low, within, high) => {
    expect([low, within, high].map((one) => faults(schema, one))).toEqual([
      [" min"],
      undefined,
      [" max"],
    ]);
    expect(schema.is(exampleOf(schema))).toBe(true);
  });

  test("they reach JSON Schema and the diff, and apply to no length", () => {
    expect(t.float().gt(0).toJsonSchema()).toMatchObject({ exclusiveMinimum: 0 });
    expect(t.float().gt(0).min(0).is(0)).toBe(true);
    expect(changes(t.float().min(0), t.float().gt(0))[0]).toContain("more than 0");
    expect(() => t.string().gt(1)).toThrow("gt() does not apply");
  });
});
