import { array, int, lazy, obj, string } from "../../index";
import { InputInterpreter } from "./interpreter";

afterEach(() => jest.restoreAllMocks());

test("only the parts that have an issue are interpreted", () => {
  const visit = jest.spyOn(InputInterpreter.prototype, "visit");
  const items = Array.from({ length: 100 }, (_, qty) => ({ qty: qty === 50 ? "many" : qty }));
  expect(array(obj({ qty: int() })).safeParse(items).issues).toMatchObject([{ path: [50, "qty"] }]);
  expect(visit.mock.calls.map(([, value]) => value)).toEqual([items, items[50], "many"]);
});

test("a deep issue does not make each level of a recursive schema read the rest again", () => {
  const chain = lazy("Chain", () => obj({ name: string(), next: chain.optional() }));
  let reads = 0;
  let value = {
    get name() {
      return ++reads;
    },
  };
  for (let level = 0; level < 200; level++) value = { name: "a", next: value };
  expect(obj({ chain }).safeParse({ chain: value }).issues).toHaveLength(1);
  expect(reads).toBeLessThanOrEqual(3);
});
