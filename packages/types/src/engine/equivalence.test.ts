import fc from "fast-check";
import { notJson, runs, schemasWithValues } from "../../../../test-support/arbitraries";
import { nodeOf } from "../builders/node-of";
import { fingerprint } from "../definition/plain-values";
import { any, array, bigint, date, float, int, obj, string } from "../index";
import { encoderOf } from "./encode";
import { generateInput } from "./input-generator";
import { InputInterpreter } from "./input-interpreter";
import { FAIL } from "./issues";
import { interpretOutput } from "./output-fallback";
import { guardOf, interpret } from "./parse";
import { Run } from "./run";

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
    const generated = generateInput(node, { mode: "parse" }).parse(value, 0, new Run());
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

test("the serializer writes any text and number as JSON.stringify does, however long the whole", () => {
  const encode = encoderOf(nodeOf(array(obj({ text: string(), number: float() }))));
  const unit = fc
    .oneof(fc.nat(0x7ff), fc.nat(0xd7ff), fc.nat(0xffff))
    .map((code) => String.fromCharCode(code));
  const number = fc.oneof(
    fc.integer(),
    fc.nat(1001),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
  );
  const rows = fc.array(fc.record({ text: fc.string({ unit }), number }));
  fc.assert(
    fc.property(rows, (value) => void expect(encode(value, 0)).toBe(JSON.stringify(value))),
    runs(500),
  );
  const large = Array.from({ length: 30_000 }, (_, number) => ({
    text: "é€".repeat(number % 150),
    number,
  }));
  expect(encode(large, 0) === JSON.stringify(large)).toBe(true);
});

test("a getter may encode while it is being encoded", () => {
  const encode = encoderOf(nodeOf(obj({ a: int(), b: string() })));
  const value = {
    a: 1,
    get b() {
      return encode({ a: 22222, b: "" }, 0);
    },
  };
  expect(encode(value, 0)).toBe(JSON.stringify(value));
});

test("the serializer writes short decimals, and their neighbours, as JSON.stringify does", () => {
  const encode = encoderOf(nodeOf(float()));
  const decimal = fc
    .tuple(fc.oneof(fc.integer(), fc.maxSafeInteger(), fc.nat(2000)), fc.nat(9))
    .map(([digits, places]) => Number(`${digits}e-${places}`));
  const corners = [-0, 1e-6, 1e-7, 5e-7, 0.1 + 0.2, 1e9, 1e9 - 1e-6, -(2 ** 31), 1e21, 1e308];
  fc.assert(
    fc.property(fc.oneof(decimal, fc.constantFrom(...corners)), (number) => {
      for (const near of [number, number * (1 + 2 ** -52), number * (1 - 2 ** -53)])
        expect(encode(near, 0)).toBe(JSON.stringify(near));
    }),
    runs(5000),
  );
});

test("the serializer writes long text as JSON.stringify does, wherever a special character falls", () => {
  const encode = encoderOf(nodeOf(string()));
  const special = fc.constantFrom(
    '"',
    "\\",
    "\n",
    "\0",
    "\x1f",
    "\x7f",
    "\x80",
    "é",
    "\u0122",
    "\u2028",
    "港",
    "😀",
    "\ud83d",
    "\ude00",
    "\ufeff",
  );
  const plain = fc
    .oneof(fc.nat(9), fc.nat(60), fc.integer({ min: 8180, max: 8195 }))
    .map((length) => "]!#[ ~".repeat(length).slice(0, length));
  fc.assert(
    fc.property(fc.array(fc.oneof(special, special, plain)), (pieces) => {
      const text = pieces.join("");
      expect(encode(text) === JSON.stringify(text)).toBe(true);
    }),
    runs(4000),
  );
  for (let length = 8188; length < 8196; length++) {
    const text = `${"a".repeat(length)}😀\0`.repeat(3);
    expect(encode(text) === JSON.stringify(text)).toBe(true);
  }
});

test("the serializer writes dates, bigints and free values as JSON.stringify does", () => {
  const encode = encoderOf(nodeOf(obj({ at: date().nullable(), big: bigint(), free: any() })));
  const endOfDay = fc
    .integer({ min: -800_000, max: 3_000_000 })
    .map((day) => new Date(day * 86_400_000 - 1));
  const dates = fc.oneof(fc.date(), endOfDay, fc.date({ min: new Date(0), max: new Date(4e12) }));
  fc.assert(
    fc.property(dates, fc.bigInt(), fc.jsonValue({ stringUnit: "binary" }), (at, big, json) => {
      const free = [json, { at }];
      expect(encode({ at, big, free })).toBe(JSON.stringify({ at, big: String(big), free }));
    }),
    runs(4000),
  );
  class Local extends Date {
    toISOString = () => "today";
  }
  expect(encoderOf(nodeOf(date()))(new Local())).toBe('"today"');
});

test("the serializer writes whole numbers next to a billion's multiples", () => {
  const encode = encoderOf(nodeOf(int()));
  fc.assert(
    fc.property(
      fc.integer({ min: -9_007_199, max: 9_007_199 }),
      fc.constantFrom(-1, 0, 1),
      (billions, gap) => {
        expect(encode(billions * 1e9 + gap)).toBe(JSON.stringify(billions * 1e9 + gap));
      },
    ),
    runs(3000),
  );
  expect(encode(9_007_198_999_999_999)).toBe("9007198999999999");
});
