import { int, obj } from "@prepkit/types";
import { serve } from "../../../../../test-support/servers";
import { anybody, prepare, validJwt } from "../../index";
import { planOfEndpoint } from "../endpoint/plan";

const namesFor = (options) =>
  planOfEndpoint(prepare(options, () => 1)).pipeline.stages.map(({ name }) => name);

test("a route has only the stages that it needs", () => {
  const plain = namesFor({ hasAccess: anybody });
  const guarded = namesFor({ hasAccess: validJwt("key"), receives: { query: obj({ n: int() }) } });
  expect(guarded.filter((name) => !plain.includes(name))).toEqual(["log-in", "late checks"]);
  expect(plain).not.toContain("close resources");
});

test("a request whose stages are all synchronous is answered before the endpoint returns", async () => {
  const endpoint = prepare(
    { hasAccess: () => true, receives: { query: obj({ n: int() }) } },
    ({ query }) => query.n,
  );
  let isEnded;
  const call = await serve((app) =>
    app.get("/", (req, res) => {
      endpoint(req, res);
      isEnded = res.writableEnded;
    }),
  );
  expect([(await call("/?n=4")).body, isEnded]).toEqual([4, true]);
});
