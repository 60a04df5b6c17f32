import * as t from "@prepkit/types";
import { diffApis } from "../../packages/prep/src/derive/diff/diff-apis";
import { serve } from "../../test-support/servers";
import { prepare, times, v2, both, outputsOf, doubling, ring } from "./shapes";

const { int, lazy, obj, oneOf, string } = t;

describe("every output is linear", () => {
  test.each([
    ["types that double at each level", (size) => [both(doubling(size))], 20],
    [
      "unions that share members",
      (size) => {
        const side = (below, name) => oneOf(below, obj({ [name]: int() })).name(name);
        const level = (below, index) =>
          oneOf(side(below, `L${index}`), side(below, `R${index}`)).name(`T${index}`);
        const type = times(size, (index) => index).reduce(level, string());
        return [{ ...both(type), receives: { query: obj({ type: type.nullable() }) } }];
      },
      20,
    ],
    ["a ring of types, with a route for each", (size) => ring(size).map(both), 100],
    ["a ring that is deeper than the stack", (size) => [both(ring(size)[0])], 1500],
    [
      "a ring of on-demand fields",
      (size) => {
        const next = (index, step) => t.onDemand(types[(index + step) % size]);
        const types = times(size, (index) =>
          lazy(`T${index}`, () => obj({ a: next(index, 1), b: next(index, 2) })),
        );
        return types.map((type) => ({ returns: [type] }));
      },
      30,
    ],
  ])("in %s", (_name, make, size) => {
    const apis = [size, 2 * size].map((own) => v2(make(own)));
    const [small, large] = apis.map(outputsOf);
    expect(diffApis(apis[1], apis[1])).toEqual([]);
    for (const [index, text] of large.entries())
      expect(text.length).toBeLessThan(2.2 * small[index].length);
  });

  test("and so is toJsonSchema()", () => {
    expect(Object.keys(doubling(40).toJsonSchema().$defs)).toHaveLength(40);
  });

  test("and a long ring is served", async () => {
    const call = await serve((app) =>
      app.post(
        "/",
        prepare(both(ring(3000)[0]), (req) => req.body),
      ),
    );
    expect((await call("/", { json: { next: { next: {}, extra: 1 } } })).body).toEqual({
      next: { next: {} },
    });
  });
});
