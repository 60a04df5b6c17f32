import { array, boolean, enumOf, float, int, obj, string } from "@prepkit/types";

test.each([
  [string().min(2).trim().toUpperCase(), " ab ", "AB"],
  [
    string()
      .clean((text) => `${text} `)
      .trim(),
    "a",
    "a",
  ],
  [
    string()
      .trim()
      .clean((text) => `${text} `),
    "a",
    "a ",
  ],
  [int().coerce(), " 60.9 ", 60],
  [int().coerce().default(1), " ", 1],
  [float().coerce().clamp(0, 1), "7.5", 1],
  [boolean().coerce(), "Yes", true],
  [string().coerce(), 12, "12"],
  [enumOf([1, 2]).coerce(), "2", 2],
  [int().min(1).catch(5), 0, 5],
  [obj({ list: array(int()).catch(() => []) }), { list: [1, "x"] }, { list: [] }],
])("cleaning %# runs in order, before the checks", (schema, input, expected) => {
  expect(schema.parse(input)).toEqual(expected);
});

test("coerce leaves nonsense to be refused, and is() does not clean", () => {
  expect([
    int().coerce().safeParse("12abc").ok,
    boolean().coerce().safeParse("maybe").ok,
    int().coerce().is("1"),
    int().catch(1).is("x"),
  ]).toEqual([false, false, false, false]);
});
