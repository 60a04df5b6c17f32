import * as p from "@prepkit/prep";
import { int, obj, string } from "@prepkit/types";
import { summary } from "../../test-support/error-app";
import { serve } from "../../test-support/servers";

const { anybody, HttpCode, prepare } = p;

test("mapError may give an HttpCode, which a route strips", async () => {
  const mapError = () => new HttpCode(503, { wait: 5, host: "db1" }, { "Retry-After": 5 });
  const fail = () => JSON.parse("");
  const returns = [string(), p.httpCodeSchema(503, obj({ wait: int() }))];
  const call = await serve((app) =>
    app
      .get("/prepared", prepare({ hasAccess: anybody, mapError, returns }, fail))
      .get("/plain", fail)
      .use(p.errorHandler({ mapError })),
  );
  expect(await call("/prepared")).toMatchObject({
    status: 503,
    text: '{"wait":5}',
    headers: { "retry-after": "5" },
  });
  expect(summary(await call("/plain"))).toEqual([503, { wait: 5, host: "db1" }]);
});
