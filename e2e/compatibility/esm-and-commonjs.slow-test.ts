import { node } from "../../test-support/programs";

const twoCopies = `
import { createRequire } from "node:module";
import express from "express";
import * as esmPrep from "@prepkit/prep";
import * as esmTypes from "@prepkit/types";
const require = createRequire(import.meta.url);
const [cjsPrep, cjsTypes] = [require("@prepkit/prep"), require("@prepkit/types")];

const item = esmTypes.obj({ n: cjsTypes.int().max(5) });
const app = express().post("/", esmPrep.prepare(
  { hasAccess: cjsPrep.or(({ body }) => body.n > 0 || new cjsPrep.HttpError(402, "Pay")), receives: { body: item }, returns: [cjsPrep.httpCodeSchema(201, item)] },
  ({ body }) => new cjsPrep.HttpCode(201, { ...body, hash: "secret" }),
));
const server = cjsPrep.createServer(app).listen(0, "127.0.0.1", async () => {
  const seen = [esmPrep.prepare !== cjsPrep.prepare, cjsPrep.getApi(app).routes.length, new cjsTypes.ValidationError("x") instanceof esmTypes.ValidationError];
  for (const n of [1, 0, 9]) {
    const response = await fetch("http://127.0.0.1:" + server.address().port, { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify({ n }) });
    const { error, ...rest } = await response.json();
    seen.push([response.status, error ?? rest]);
  }
  console.log(JSON.stringify(seen));
  server.close();
});`;

const expected = [true, 1, true, [201, { n: 1 }], [402, "Pay"], [400, "Fieldmissmatch"]];

test("the ESM and the CommonJS copy work together", async () => {
  expect(JSON.parse(await node(twoCopies))).toEqual(expected);
});
