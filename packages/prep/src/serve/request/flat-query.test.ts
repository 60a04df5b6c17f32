import * as t from "@prepkit/types";
import fc from "fast-check";
import { anybody, checkRequest, prepare } from "../../index";

test("a plain query is read as one with an escape in it is", () => {
  const query = t.obj({
    a: t.int().optional(),
    ab: t.string().optional(),
    list: t.array(t.int()).optional(),
    on: t.boolean().default(false),
    constructor: t.string().optional(),
  });
  const endpoint = prepare({ hasAccess: anybody, receives: { query } }, () => 1);
  const pair = fc.tuple(
    fc.constantFrom("a=", "ab=", "a", "list=", "list[]=", "on=", "constructor=", "x=", ""),
    fc.constantFrom("", "1", "1,2", "a=b", "null", "[1]"),
  );
  fc.assert(
    fc.property(fc.array(pair, { maxLength: 3 }), (pairs) => {
      const text = pairs.map((one) => one.join("")).join("&");
      expect(checkRequest(endpoint, { query: text })).toEqual(
        checkRequest(endpoint, { query: `${text}&%7A=1` }),
      );
    }),
    { seed: 1, numRuns: 2000 },
  );
});
