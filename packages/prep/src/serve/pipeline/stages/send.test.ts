import { int, obj, onDemand } from "@prepkit/types";
import { serve } from "../../../../../../test-support/servers";
import { anybody, HttpCode, httpCodeSchema, prepare } from "../../../index";

const body = obj({ more: onDemand(int()) });

test("a status that is set while the answer is encoded is sent", async () => {
  const endpoint = prepare({ hasAccess: anybody, returns: [body] }, (_req, res) => ({
    more: async () => (res.status(203), 4),
  }));
  const call = await serve((app) => app.get("/", endpoint));
  expect(await call("/?extend=more")).toMatchObject({ status: 203, body: { more: 4 } });
});

test.each([(value) => value, (value) => new HttpCode(201, value)])(
  "a response that was sent meanwhile keeps its status (%#)",
  async (wrap) => {
    let response;
    const options = {
      hasAccess: anybody,
      returns: [body, httpCodeSchema(201, body)],
      logError() {},
    };
    const endpoint = prepare(options, (_req, res) =>
      wrap({ more: async () => ((response = res).status(503).end(), 4) }),
    );
    const call = await serve((app) => app.get("/", endpoint));
    expect([(await call("/?extend=more")).status, response.statusCode]).toEqual([503, 503]);
  },
);
