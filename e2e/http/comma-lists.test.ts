import * as t from "@prepkit/types";
import { split } from "@prepkit/types/sanitize";
import { readQuery } from "../../test-support/schema-routes";

const { array, enumOf, float, int, oneOf, string } = t;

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
  expect(readQuery(schema, text)).toEqual(expected);
});
