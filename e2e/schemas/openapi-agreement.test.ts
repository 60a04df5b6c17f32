import { createRequire } from "node:module";
import { join } from "node:path";
import * as p from "@prepkit/prep";
import * as t from "@prepkit/types";
import { validated } from "@prepkit/types/formats";
import express from "express";
import { redoclyErrors } from "../../test-support/openapi";
import { serve } from "../../test-support/servers";
import { root } from "../../test-support/typescript";

const requireInPrep = createRequire(join(root, "packages/prep/package.json"));
const ajv = requireInPrep("ajv-formats")(new (requireInPrep("ajv/dist/2020"))({ strict: false }));
const prepare = p.createPrepare({ hasAccess: p.anybody });
const { array, int, obj, oneOf, string } = t;

const narrow = obj({ id: int() });

describe("OpenAPI agrees with the server", () => {
  const types = ["image/png", "application/pdf"];
  const query = obj({
    tags: oneOf(string(), array(string())),
    filter: oneOf(string(), narrow),
  }).partial();
  const body = obj({ scan: t.file({ types }), pages: array(t.file()), tags: query.getKeys().tags });
  const redirect = prepare({ returns: [p.httpDontRespondSchema(302)] }, (_req, res) => {
    res.redirect("/there");
    return new p.DontRespond();
  });
  const addRoutes = (app) =>
    app
      .get(
        "/find",
        prepare({ receives: { query } }, (req) => req.query),
      )
      .post(
        "/scan",
        prepare({ receives: { body } }, () => 1),
      )
      .get("/here", redirect);
  const document = p.apiToOpenApi(p.getApi(addRoutes(express())));

  test("and is valid", async () => {
    expect(await redoclyErrors(document)).toEqual([]);
  });

  test("on the types and the number of files", () => {
    const { schema, encoding } =
      document.paths["/scan"].post.requestBody.content["multipart/form-data"];
    expect(encoding).toEqual({ scan: { contentType: "image/png, application/pdf" } });
    expect(schema.properties.scan.anyOf).toEqual(types.map((one) => ({ contentMediaType: one })));
    expect(schema.properties.pages.maxItems).toBe(20);
  });

  test("on a query that takes text or more", async () => {
    const [tags, filter] = document.paths["/find"].get.parameters;
    expect(tags).toMatchObject({ style: "form", explode: true });
    expect(filter.schema.anyOf).toMatchObject([
      { type: "string" },
      { type: "string", contentMediaType: "application/json" },
    ]);
    const call = await serve(addRoutes);
    expect((await call("/find?tags=a&filter=b")).body).toEqual({ tags: "a", filter: "b" });
    expect((await call('/find?tags=a&tags=b&filter={"id":1}')).body).toEqual({
      tags: ["a", "b"],
      filter: { id: 1 },
    });
  });

  test.each([
    [{}],
    [{ mode: "withSeconds" }],
    [{ hourFormat: "hour12", mode: "withOptionalSeconds" }],
  ])("on isTime with %j", (options) => {
    const time = validated("isTime", options);
    const texts = ["9:30", "23:59", "24:00", "09:30:00", "09:30:00Z", "9:30 PM", "12:00:01 AM"];
    expect(texts.filter((text) => ajv.validate(time.toJsonSchema(), text))).toEqual(
      texts.filter((text) => time.is(text)),
    );
    expect(time.is(p.exampleOf(time))).toBe(true);
  });

  test("on other checks that share a format's name", () => {
    expect(ajv.validate(validated("isDate").toJsonSchema(), "2026/01/02")).toBe(true);
  });

  test("on the status of a redirect", async () => {
    expect(Object.keys(document.paths["/here"].get.responses)).toEqual(["302"]);
    const { checkType } = p.useChecks({ redirect });
    expect(checkType(await (await serve(addRoutes))("/here"))).toBe(true);
    expect(() => checkType({ status: 200, body: 1 })).toThrow("does not declare");
  });
});
