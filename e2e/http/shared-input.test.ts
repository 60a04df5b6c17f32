// A shared rule's input beside a route's, and blank fields, where the schemas are zod's or ArkType's.
import { anybody, checkRequest, createPrepare, getApi, prepare } from "@prepkit/prep";
import { int, obj } from "@prepkit/types";
import { z } from "zod";
import { serve } from "../../test-support/servers";

const inheriting = (shared, own) =>
  createPrepare({ hasAccess: () => true, receives: shared })(
    { receives: own },
    ({ params }) => params,
  );

test("both schemas check, and the route's default and cleaning count", () => {
  const endpoint = inheriting(
    { query: z.object({ org: z.string().min(2), limit: z.number().default(20), q: z.string() }) },
    { query: z.object({ limit: z.number().default(100), q: z.string().toLowerCase() }) },
  );
  expect(checkRequest(endpoint, { query: "org=ab&q=X" }).value.query).toEqual({
    org: "ab",
    limit: 100,
    q: "x",
  });
  expect(checkRequest(endpoint, { query: "org=a&q=X" }).ok).toBe(false);
});

test("a transform that would change what the rule reads is refused at set-up", () => {
  const own = { params: obj({ org: z.string().transform(Number) }) };
  expect(() => inheriting({ params: obj({ org: z.string() }) }, own)).toThrow(
    "a transform() in only one",
  );
});

test("a path may lack an optional shared parameter", async () => {
  const shared = { params: z.object({ org: z.number(), project: z.number().optional() }) };
  const call = await serve((app) =>
    app.get("/:org/:id", inheriting(shared, { params: obj({ id: int() }) })),
  );
  expect((await call("/1/2")).body).toEqual({ org: 1, id: 2 });
  expect(Object.keys(getApi(call.app).routes[0].receives.params.keys)).toEqual(["org", "id"]);
});

describe.each([
  ["as fields", (fields) => obj(fields)],
  ["in an object of its own", (fields) => z.object(fields)],
])("blank text, with zod's schemas %s", (_name, objectOf) => {
  const read = (field) =>
    checkRequest(
      prepare({ hasAccess: anybody, receives: { query: objectOf({ field }) } }, () => 1),
      { query: "field=" },
    );

  test("is absent where the field cannot hold it", () => {
    for (const field of [z.url(), z.email(), z.string().min(2)])
      expect(read(field.optional()).value.query).toEqual({});
  });

  test("reaches a required field's own functions and messages", () => {
    const nullIfEmpty = z.preprocess((text) => text || null, z.email().nullable());
    expect(read(nullIfEmpty).value.query).toEqual({ field: null });
    expect(read(z.string().min(1, "Enter a name")).issues[0].message).toBe("Enter a name");
  });
});
