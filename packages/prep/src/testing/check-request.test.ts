import * as t from "@prepkit/types";
import { allParams, checkRequest, prepare } from "../index";

const { array, int, obj } = t;

test("checkRequest runs only the input stage, and allParams merges its parts", () => {
  const receives = {
    params: obj({ a: int() }),
    query: obj({ a: int(), b: array(int()) }),
    body: obj({ a: int().default(3), b: int().default(3), c: int().default(3) }),
    cookies: obj({ d: t.date() }),
  };
  const endpoint = prepare({ hasAccess: () => false, receives }, () => 1);
  const { value: checked } = checkRequest(endpoint, {
    params: { a: 1 },
    query: "a=2&b=2",
    cookies: { d: new Date(0) },
  });
  expect([allParams(checked), checked.cookies]).toEqual([
    { a: 1, b: [2], c: 3 },
    { d: new Date(0) },
  ]);
  expect(
    checkRequest(endpoint, { params: { a: "x" }, query: { a: 1, b: [1] } }).issues.map(
      (issue) => issue.in,
    ),
  ).toEqual(["params", "cookies"]);
});
