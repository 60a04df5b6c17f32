import { int, obj, string } from "@prepkit/types";
import fc from "fast-check";
import { nodeOf } from "../../packages/types/src/builders/node-of";
import { fingerprint } from "../../packages/types/src/definition/plain-values";
import { encoderOf } from "../../packages/types/src/engine/encode/encode";
import { interpretOutput } from "../../packages/types/src/engine/encode/fallback";
import { FAIL } from "../../packages/types/src/engine/issues/issues";
import { generateInput } from "../../packages/types/src/engine/parse/generator";
import { InputInterpreter } from "../../packages/types/src/engine/parse/interpreter";
import { guardOf, interpret } from "../../packages/types/src/engine/parse/parse";
import { ParseState } from "../../packages/types/src/engine/parse/parse-state";
import { notJson, runs, schemasWithValues } from "../../test-support/arbitraries";

/** Runs a comparison on generated cases, and makes sure that both verdicts came up often. */
function compare(check) {
  const verdicts = { true: 0, false: 0 };
  fc.assert(
    fc.property(schemasWithValues(notJson), ({ schema, values }) => {
      for (const value of values) verdicts[check(schema, nodeOf(schema), value)]++;
    }),
    runs(600),
  );
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(500);
}

test("the generated parser agrees with the interpreter, and neither changes its input", () => {
  compare((schema, node, value) => {
    const before = fingerprint(value);
    const expected = interpret(node, value, { mode: "parse" });
    const generated = generateInput(node, { mode: "parse" }).parse(value, 0, new ParseState());
    expect(generated !== FAIL).toBe(expected.ok);
    if (expected.ok) expect(fingerprint(generated)).toBe(fingerprint(expected.value));
    else expect(expected.issues.length).toBeGreaterThan(0);
    expect(fingerprint(schema.safeParse(value))).toBe(fingerprint(expected));
    expect(fingerprint(value)).toBe(before);
    return expected.ok;
  });
});

test.each(["is", "exact"])("the generated %s check agrees with the interpreter", (mode) => {
  compare((_schema, node, value) => {
    const { ok } = interpret(node, value, { mode });
    expect(guardOf(node, mode)(value, 0)).toBe(ok);
    return ok;
  });
});

test("the generated serializer agrees with the interpreter", () => {
  compare((_schema, node, value) => {
    const expected = interpretOutput(node, value, 0);
    expect(encoderOf(node)(value, 0)).toBe(expected);
    return expected !== FAIL;
  });
});

test("a valid value never reaches the interpreter", () => {
  const visit = jest.spyOn(InputInterpreter.prototype, "visit");
  const schema = obj({ a: int().default(1), b: obj({ c: string().trim() }) });
  expect(schema.parse({ b: { c: " x" } })).toEqual({ a: 1, b: { c: "x" } });
  expect(schema.is({})).toBe(false);
  expect(visit).not.toHaveBeenCalled();
  expect(schema.safeParse({}).ok).toBe(false);
  expect(visit).toHaveBeenCalled();
  visit.mockRestore();
});
