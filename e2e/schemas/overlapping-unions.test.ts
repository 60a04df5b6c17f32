import * as p from "@prepkit/prep";
import * as t from "@prepkit/types";
import { serve } from "../../test-support/servers";

const prepare = p.createPrepare({ hasAccess: p.anybody });
const { array, int, obj, oneOf } = t;

const [narrow, wide] = [obj({ id: int() }), obj({ id: int(), age: int() })];

test("a union in a query keeps the most keys too", async () => {
  const receives = { query: obj({ f: oneOf(narrow, wide) }) };
  const call = await serve((app) =>
    app.get(
      "/",
      prepare({ receives }, ({ query }) => query.f),
    ),
  );
  expect((await call("/?f[id]=1&f[age]=2&f[extra]=3")).body).toEqual({ id: 1, age: 2 });
});

test.each([
  ["oneOf", [array(oneOf(narrow, wide))], (row) => [row, row]],
  ["returns", [narrow, wide], (row) => row],
])("a response that %s narrows stays narrow, and is logged once", async (_name, returns, wrap) => {
  const logError = jest.fn();
  let row = { id: 1, hash: "secret" };
  const call = await serve((app) =>
    app.get(
      "/",
      prepare({ returns, logError }, () => wrap(row)),
    ),
  );
  await call("/");
  expect(logError).not.toHaveBeenCalled();
  row = { ...row, age: 2 };
  for (let count = 0; count < 2; count++) expect((await call("/")).body).toEqual(wrap({ id: 1 }));
  expect(logError.mock.calls.map(([line]) => line)).toEqual([
    expect.stringMatching(/{ id }, { id, age }.*Put the wider shape first/),
  ]);
});
