import * as t from "@prepkit/types";
import { split } from "@prepkit/types/sanitize";
import { anybody, checkRequest, prepare } from "../../index";

const { array, date, enumOf, float, int, obj, oneOf, string } = t;

function read(schema, text) {
  const endpoint = prepare(
    { hasAccess: anybody, receives: { query: obj({ v: schema }) } },
    () => 1,
  );
  const result = checkRequest(endpoint, { query: text });
  return result.ok
    ? result.value.query.v
    : result.issues.map(({ path, message }) => `${path.join(".")}: ${message}`).join();
}

test.each([
  [array(int()), "v=4,5", [4, 5]],
  [array(int()), "v=4%2C+5,", [4, 5]],
  [array(int()), "v=4,5&v=6", [4, 5, 6]],
  [array(int()), "v[]=4,5", [4, 5]],
  [array(int()), "v=[4,5]", [4, 5]],
  [array(int()), "v=4,x", "v.1: Expected an integer"],
  [
    array(array(int())),
    "v=[1,2]&v=3,4",
    [
      [1, 2],
      [3, 4],
    ],
  ],
  [t.tuple(float(), float()), "v=52.5,13.4", [52.5, 13.4]],
  [array(enumOf(["a", "b"])), "v=b,a", ["b", "a"]],
  [array(oneOf(int(), t.value("me"))), "v=me,4", ["me", 4]],
  [oneOf(t.value("all"), int(), array(int())), "v=4,5", [4, 5]],
  [array(string()).clean(split(",")), "v=a,b&v=c", ["a", "b", "c"]],
  [array(string()), "v=a,b", ["a,b"]],
  [array(enumOf(["a", "a,b", "b"])), "v=a,b", ["a,b"]],
  [oneOf(array(int()), string()), "v=4,5", "4,5"],
  [oneOf(array(array(int())), string()), "v=4,5", "4,5"],
  [oneOf(oneOf(array(int()), int()), string()), "v=4,5", "4,5"],
  [oneOf(array(int()), array(string())), "v=4,5", ["4,5"]],
])("commas, case %#: %s", (schema, text, expected) => {
  expect(read(schema, text)).toEqual(expected);
});

describe("date()", () => {
  test.each([
    "2024-03-01 12:00:00.5+02:00",
    "2024-03-01T12:00:00.500+0200",
    "2024-03-01 12:00:00.500000+02",
    "2024-03-01 04:30:00.5-0530",
    "2024-03-01 10:00:00.5z",
  ])("takes %s, and isoDateTime does not", (text) => {
    const expected = new Date("2024-03-01T10:00:00.500Z");
    expect(date().parse(text)).toEqual(expected);
    expect(read(date(), `v=${text}`)).toEqual(expected);
    expect(t.isoDateTime().safeParse(text).ok).toBe(false);
  });

  test.each([
    "2024-02-30 12:00:00+02",
    "2024-03-01 12:00:00+2",
    "2024-03-01 12:00:00+020",
    "2024-03-01 12:00:00+2400",
    "2024-03-01",
  ])("refuses %s", (text) => {
    expect(date().safeParse(text).issues[0].message).toBe("Expected an RFC 3339 date and time");
  });

  test.each(["2024-03-01T12:00:00", "2024-03-01 12:00:00.123"])("says what %s lacks", (text) => {
    expect(date().safeParse(text).issues[0].message).toMatch(/missing its offset/);
  });
});
