// Against the published packages.
import * as old from "@apparts/types";
import { obj, string } from "@prepkit/types";
import { transformSync } from "esbuild";
import { ask, atEveryDepth, good, KEY } from "../../../../../test-support/access-rules";
import { serve } from "../../../../../test-support/servers";
import * as p from "../../index";

process.env.TYPES_CONFIG = "{}";
const theirs = jest.requireActual("@apparts/prep");

test("their schemas are read with their checks and defaults, and declare outcomes", async () => {
  let counter = 0;
  const body = old.obj({
    name: old.string().check((name) => name !== "root" || "That name is reserved"),
    serial: old.int().default(() => ++counter),
    tags: old.array(old.oneOf([old.value("a"), old.int()])).default([]),
    more: old.objValues(old.boolean()).optional(),
  });
  const endpoint = p.prepare(
    {
      hasAccess: p.freeAccess,
      receives: { body, query: old.obj({ as: old.int().optional() }) },
      returns: [
        body,
        theirs.httpCodeSchema(201, old.obj({ name: old.string() })),
        theirs.httpErrorSchema(409, "Taken"),
        theirs.httpDontRespondSchema(),
      ],
    },
    ({ body, query }) =>
      ({ 201: new theirs.HttpCode(201, body), 409: new theirs.HttpError(409, "Taken") })[
        query.as
      ] ?? { ...body, secret: 1 },
  );
  const call = await serve((app) => app.post("/", endpoint));
  const answer = async (path, json) => {
    const { status, body } = await call(path, { json });
    return [status, body];
  };
  expect(await answer("/", { name: "a" })).toEqual([200, { name: "a", serial: 1, tags: [] }]);
  expect((await answer("/", { name: "a", tags: ["a", 1] }))[1].serial).toBe(2);
  expect(await answer("/?as=201", { name: "a" })).toEqual([201, { name: "a" }]);
  expect(await answer("/?as=409", { name: "a" })).toEqual([409, { error: "Taken" }]);
  expect((await answer("/", { name: "root" }))[1].description).toContain("That name is reserved");
  const api = p.getApi(call.app);
  expect(JSON.parse(JSON.stringify(api))).toEqual(api);
  expect(api.routes[0].returns).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ status: 409, error: "Taken" }),
      expect.objectContaining({ kind: "manual" }),
    ]),
  );
});

test("one of their schemas inside ours is told what to do", () => {
  expect(() => obj({ a: old.int() })).toThrow(/@apparts\/types. Import its builders from prepkit/);
});

test("a rule's description and errors reach the description, however it declares them", async () => {
  const returns = [p.httpErrorSchema(403, "No")];
  const rules = [
    theirs.validJwt("key"),
    Object.assign(() => true, { description: "by hand", returns }),
    p.returningAccessFn({ fn: () => true, description: "named", returns }),
  ];
  const call = await serve((app) =>
    rules.forEach((hasAccess, at) =>
      app.get(
        `/${at}`,
        p.prepare({ hasAccess }, () => 1),
      ),
    ),
  );
  expect(
    p.getApi(call.app).routes.map(({ access, returns }) => [access.description, returns[1].error]),
  ).toEqual([
    ["Bearer jwt", "Unauthorized"],
    ["by hand", "No"],
    ["named", "No"],
  ]);
});

test("HttpError.code is the status, unless a subclass has its own", () => {
  const error = new p.HttpError(404, "Gone");
  expect([error.code, error.with(1).code]).toEqual([404, 404]);
  expect(Object.assign(error, { code: "E_GONE" })).toMatchObject({ code: "E_GONE", status: 404 });
});

describe("the outcomes of @apparts/prep", () => {
  const minified = eval(transformSync(`[${theirs.HttpError}].at(0)`, { minify: true }).code);
  class NotFound extends theirs.HttpError {}

  test("its validJwt lets in only those with a token", async () => {
    const hasAccess = theirs.validJwt(KEY);
    expect(await ask({ hasAccess })).toMatchObject({
      status: 401,
      body: { error: "Unauthorized" },
    });
    expect((await ask({ hasAccess }, good)).body.auth.sub).toBe("1");
  });

  test.each([
    [() => new theirs.HttpError(404, "No", "Why"), 404, { error: "No", description: "Why" }],
    [() => new NotFound(404, "No"), 404, { error: "No" }],
    [() => new minified(404, "No"), 404, { error: "No" }],
    [() => new theirs.HttpCode(202, { a: 1 }), 202, { a: 1 }],
    [(req) => (req.res.status(451).end(), new theirs.DontRespond()), 451, undefined],
    [() => new theirs.HttpError(200, "Odd"), 500, undefined],
  ])("%# counts as ours, returned or thrown", async (make, status, body) => {
    for (const run of [make, async (req) => Promise.reject(make(req))]) {
      for (const hasAccess of atEveryDepth(run))
        expect(await ask({ hasAccess }, good)).toMatchObject({ status, body });
      expect(await ask({ hasAccess: p.anybody }, {}, run)).toMatchObject({ status, body });
    }
  });

  test("data with their fields stays data", async () => {
    const data = { type: "HttpError", code: 404, message: { error: "No" } };
    class Row {
      constructor() {
        Object.assign(this, data);
      }
    }
    const options = { hasAccess: () => data, returns: [obj({ type: string() })] };
    for (const value of [data, new Row(), Object.assign(Object.create(null), data)])
      expect((await ask(options, {}, () => value)).body).toEqual({ type: "HttpError" });
  });
});
