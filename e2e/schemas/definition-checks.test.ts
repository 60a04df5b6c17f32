import * as t from "@prepkit/types";
import { validated } from "@prepkit/types/formats";

const { int, obj } = t;

test("a definition keeps its checks while it is the object that getType() gave", () => {
  const big = int().check((n) => n > 8, "Too small");
  const definition = big.getType();
  expect([t.checkType(4, definition), t.checkType(9, definition)]).toEqual([false, true]);
  expect(t.checkType([4], { type: "array", items: definition })).toBe(false);
  expect(t.checkType(4, obj({ big }).getType().keys.big)).toBe(false);
  expect(t.explainCheck({ big: 4 }, t.lazy("Box", () => obj({ big })).getType())).toEqual([
    { path: ["big"], code: "custom", message: "Too small" },
  ]);
  expect(t.checkType("25:00", validated("isTime").getType())).toBe(false);
  expect(t.checkType(4, JSON.parse(JSON.stringify(definition)))).toBe(true);
  expect(definition).toStrictEqual({ type: "int", checks: ["Too small"] });
  expect(t.checkType(undefined, Object.assign(definition, { optional: true }))).toBe(true);
});
