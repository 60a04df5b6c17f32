import * as p from "@prepkit/prep";
import * as t from "@prepkit/types";
import { mockApp } from "../../packages/prep/src/mock/mock-app";
import { listen } from "../../test-support/servers";
import { times, v2, doubling } from "./shapes";

const { array, int, lazy, obj, oneOf } = t;

test("the mock answers a route's only status, and finds the way out of cycles", async () => {
  const types = times(50, (index) =>
    lazy(`T${index}`, () =>
      obj({
        link: oneOf([
          ...types.filter((_, other) => other > index),
          ...(index === 49 ? [int()] : []),
        ]),
        all: array(oneOf(types)),
      }),
    ),
  );
  const gone = {
    receives: { query: obj({ a: int().optional() }) },
    returns: [p.httpCodeSchema(410)],
  };
  const call = await listen(
    mockApp(v2([gone, { returns: [types[0]] }, { returns: [doubling(12)] }])),
  );
  const post = (path) => call(path, { method: "POST" });
  expect((await post("/r0")).status).toBe(410);
  expect([
    types[0].is((await post("/r1")).body),
    doubling(12).is((await post("/r2")).body),
  ]).toEqual([true, true]);
});
