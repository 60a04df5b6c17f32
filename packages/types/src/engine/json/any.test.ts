import fc from "fast-check";
import { runs } from "../../../../../test-support/arbitraries";
import { nodeOf } from "../../builders/node-of";
import { any } from "../../index";
import { encoderOf } from "../encode/encode";
import { FAIL } from "../issues/issues";

const encode = (value) => encoderOf(nodeOf(any()))(value, 0);

test("keys that recur, move or nearly fill the cache's slots are written as JSON.stringify does", () => {
  const key = fc.oneof(
    fc.constantFrom("", "id", 'a"b', "größe", "名前", "\n", "twelve_bytes", "thirteen_byte"),
    fc.string({ unit: "binary", maxLength: 14 }),
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, true, false, 0, -1, 2 ** 31, 0.5, "", "some text, of some length"),
      fc.array(tie("value"), { maxLength: 7 }),
      fc.dictionary(key, tie("value")),
    ),
  }));
  fc.assert(
    fc.property(value, (one) => void expect(encode([one, one])).toBe(JSON.stringify([one, one]))),
    runs(300),
  );
});

test("an object with nothing to write is empty", () => {
  expect(encode([{}, { a: undefined, b: () => 1 }, { c: {} }])).toBe('[{},{},{"c":{}}]');
});

test.each([NaN, new Map([[1, 2]]), 1n, Symbol("s"), [undefined]])(
  "%p is refused at the end of a long list of text",
  (last) => {
    const rows = Array.from({ length: 20 }, () => ({ text: "a line of some thirty characters" }));
    expect(encode(rows)).toBe(JSON.stringify(rows));
    expect(encode([...rows, { last }])).toBe(FAIL);
  },
);
