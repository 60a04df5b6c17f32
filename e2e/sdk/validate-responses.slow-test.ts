import { anybody, httpErrorSchema, prepare } from "@prepkit/prep";
import * as t from "@prepkit/types";
import { sdkFor } from "../../test-support/sdk";
import { serve } from "../../test-support/servers";

let call, sdk, answer;
beforeAll(async () => {
  const declaration = {
    receives: {
      params: t.obj({ id: t.int() }),
      query: t.obj({ a: t.int(), b: t.int() }).partial(),
    },
    returns: [t.obj({ id: t.int() }).strict(), httpErrorSchema(404, "No user")],
  };
  call = await serve((app) =>
    app.get(
      "/v/1/user/:id",
      prepare({ hasAccess: anybody, responses: "off", ...declaration }, (req, res) =>
        answer(req, res),
      ),
    ),
  );
  sdk = sdkFor(call, { options: { validateResponses: true } });
});

test("validateResponses tolerates new keys, and refuses a wrong type", async () => {
  answer = () => ({ id: 1, added: true });
  expect(await sdk.api.user.byId.get({ params: { id: 1 } })).toEqual({ id: 1, added: true });
  answer = () => ({ id: "1" });
  await expect(sdk.api.user.byId.get({ params: { id: 1 } })).rejects.toMatchObject({
    error: "Invalid response",
    description: "body.id: Expected an integer",
  });
});
