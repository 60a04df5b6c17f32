import { suitsStringify } from "./stringify";

const row = { id: 1, url: "https://example.com/articles/a-rather-long-title-for-an-article" };
const listOf = (item, ...rest) => [...Array.from({ length: 10 }, () => item), ...rest];

test("only a list that is mostly short strings suits", () => {
  expect(suitsStringify(listOf(row, { a: [null, true], b: undefined }), 0)).toBe(true);
  expect(suitsStringify([row], 0)).toBe(false);
  expect(suitsStringify(listOf({ x: 1, y: 2, kind: "point" }), 0)).toBe(false);
  expect(suitsStringify(listOf({ ...row, text: "long ".repeat(100) }), 0)).toBe(false);
});

const cycle = { all: [] };
cycle.all.push(cycle, cycle, cycle, cycle);

test.each([
  ["NaN", NaN],
  ["Infinity", Infinity],
  ["a bigint", 1n],
  ["a symbol", Symbol("s")],
  ["a function", () => 1],
  ["a Map", new Map()],
  ["a Date", new Date(0)],
  ["a boxed number", Object(1)],
  ["a hole", new Array(1)],
  ["a hidden toJSON", Object.defineProperty({}, "toJSON", { value: () => NaN })],
  ["a cycle", cycle],
])("%s anywhere keeps a list from JSON.stringify", (_name, odd) => {
  expect(suitsStringify(listOf(row, { nested: { odd } }), 0)).toBe(false);
});
