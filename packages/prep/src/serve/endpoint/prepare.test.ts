import { array, int, obj, string } from "@prepkit/types";
import { serve } from "../../../../../test-support/servers";
import {
  anybody,
  createPrepare,
  getApi,
  httpErrorSchema,
  prepare,
  rejectAccess,
} from "../../index";

test.each([
  [
    { hasAccess: undefined },
    "hasAccess is required. For a public route, write hasAccess: anybody.",
  ],
  [{ recieves: {} }, 'There is no option "recieves"'],
  [{ receives: { param: obj({}) } }, 'receives has no part "param"'],
  [{ receives: obj({}) }, "receives must be an object with any of"],
  [{ receives: { body: { name: string() } } }, "receives.body is not a schema"],
  [{ receives: { query: array(int()) } }, "receives.query must be an obj() schema"],
  [{ returns: int() }, "returns must be a list"],
  [{ returns: [int] }, "Entry 1 of returns is not a schema"],
  [{ bodyLimit: "1mb" }, "bodyLimit must be a number of bytes"],
  [{ responses: "strict" }, 'responses must be "enforce" or "warn" or "off"'],
])("wrong declaration %# throws, naming the route and the fix", (options, message) => {
  expect(() => prepare({ title: "Mine", hasAccess: anybody, ...options }, () => 1)).toThrow(
    `prepare("Mine"): ${message}`,
  );
});

test("createPrepare supplies defaults, which a route replaces or adds to", async () => {
  const withDefaults = createPrepare({
    hasAccess: rejectAccess,
    receives: { query: obj({ v: int().default(1) }) },
    returns: [httpErrorSchema(503, "Down")],
  });
  const call = await serve((app) => {
    app.get(
      "/closed",
      withDefaults({}, () => 1),
    );
    app.get(
      "/open/:id",
      withDefaults(
        { hasAccess: anybody, receives: { params: obj({ id: int() }) }, returns: [array(int())] },
        (req) => [req.params.id, req.query.v],
      ),
    );
  });
  expect((await call("/closed")).status).toBe(403);
  expect((await call("/open/5")).body).toEqual([5, 1]);
  expect(getApi(call.app).routes[1].returns.map(({ status }) => status)).toEqual([200, 400, 503]);
  expect(() => withDefaults({ hasAccess: undefined }, () => 1)).toThrow("hasAccess is required");
});
