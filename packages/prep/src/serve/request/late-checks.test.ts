import * as t from "@prepkit/types";
import { serve } from "../../../../../test-support/servers";
import { prepare } from "../../index";

const { obj, string } = t;
const asAdmin = { "x-role": "admin" };

test("asynchronous checks run only after access is granted", async () => {
  const isFree = jest.fn(async (name) => name !== "taken");
  const receives = { body: obj({ name: string().checkAsync(isFree, "Expected a free name") }) };
  const call = await serve((app) =>
    app.post(
      "/",
      prepare({ hasAccess: (req) => req.get("x-role") === "admin", receives }, () => "ok"),
    ),
  );
  expect([(await call("/", { json: { name: "taken" } })).status, isFree.mock.calls]).toEqual([
    403,
    [],
  ]);
  expect((await call("/", { json: { name: "taken" }, headers: asAdmin })).body.description).toBe(
    "body.name: Expected a free name",
  );
  expect((await call("/", { json: { name: "new" }, headers: asAdmin })).body).toBe("ok");
});
