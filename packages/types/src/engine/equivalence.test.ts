import fc from "fast-check";
import { notJson, runs, schemasWithValues } from "../../../../test-support/arbitraries";
import { nodeOf } from "../builders/node-of";
import { fingerprint } from "../definition/plain-values";
import { int, obj, string } from "../index";
import { encoderOf } from "./encode/encode";
import { generateInput } from "./parse/generator";
import { InputInterpreter } from "./parse/interpreter";
import { FAIL } from "./issues/issues";
import { interpretOutput } from "./encode/fallback";
import { guardOf, interpret } from "./parse/parse";
import { ParseState } from "./parse/parse-state";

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
