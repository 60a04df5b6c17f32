import {
  anybody,
  getApi,
  HttpCode,
  httpCodeSchema,
  HttpError,
  httpErrorSchema,
  prepare,
} from "@prepkit/prep";
import * as t from "@prepkit/types";
import express4 from "express4";
import { sdkFor } from "../../../../test-support/sdk";
import { expresses, listen, serve } from "../../../../test-support/servers";
import { genFile, Request, useApi } from "../index";

const { array, int, obj, string } = t;
const endpoint = (options, handler) => prepare({ hasAccess: anybody, ...options }, handler);
const AWKWARD = "*/ \"' `${x}` </script> $1 \\ \n @ts-nocheck";

const usage = `
import { createClient, Request, useApi } from "@prepkit/api-client";
import { createApi, getUserInfoResultSchema, type GetUserInfoResult, type Tree, type UserNotFoundError } from "./sdk";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const exactly = <Expected>() => <Actual>(_value: Actual, ..._wrong: Same<Actual, Expected> extends true ? [] : [never]) => {};

class Mine extends Request {
  authUser(_name: string) { return this; }
}

export async function use() {
  const api = createApi(createClient({ baseUrl: "" }));
  const call = api.user.info.get({ params: { userId: 1 } });
  exactly<{ born: string; big: string; role: "a" | "b" | null; tree?: Tree }>()(await call);
  exactly<GetUserInfoResult>()(await call.on404UserNotFound((body) => exactly<UserNotFoundError>()(body)).retryOn(503).on404((body) => exactly<"User not found" | "User info not found">()(body.error)));
  exactly<GetUserInfoResult>()(await createApi(useApi(Mine)).user.info.get({ params: { userId: 1 } }).authUser("me").on404(() => {}).authUser("me"));
  exactly<GetUserInfoResult>()(getUserInfoResultSchema.parse(1));
  const promise: Promise<GetUserInfoResult> = call;

  const result = await call.result();
  if (result.ok) exactly<GetUserInfoResult>()(result.data);
  else if (result.error === "User not found") exactly<UserNotFoundError>()(result.body);
  else if (result.status === 400) exactly<string>()(result.body.issues[0]!.message);
  else if (result.status === 503) exactly<unknown>()(result.body);

  const created = await api.user.post({ data: { name: "a" } }).result();
  if (created.status === 201) exactly<{ name: string; admin: boolean }>()(created.data);

  // @ts-expect-error the parameter is a number
  api.user.info.get({ params: { userId: "1" } });
  // @ts-expect-error the body is required
  api.user.post();
  // @ts-expect-error that error is not declared
  call.on409(() => {});
  return promise;
}`;

describe("an SDK", () => {
  let call, sdk;
  beforeAll(async () => {
    const tree = t.lazy("Tree", () => obj({ below: array(tree) }));
    const info = obj({
      born: t.date(),
      big: t.bigint(),
      role: t.enumOf(["a", "b"]).nullable(),
      tree: tree.optional(),
    });
    const user = obj({ name: string(), admin: t.boolean().default(false) });
    const errors = [
      httpErrorSchema(404, "User not found"),
      httpErrorSchema(404, "User info not found"),
    ];
    call = await serve((app) => {
      app.get(
        "/v/1/user/:userId/info",
        endpoint(
          { receives: { params: obj({ userId: int() }) }, returns: [info, ...errors] },
          ({ params }) =>
            params.userId === 1
              ? { born: new Date(0), big: 1n, role: null }
              : new HttpError(404, params.userId === 2 ? "User not found" : "User info not found"),
        ),
      );
      app.post(
        "/v/1/user",
        endpoint(
          { receives: { body: user }, returns: [httpCodeSchema(201, user), httpCodeSchema(204)] },
          ({ body }) => new HttpCode(201, body),
        ),
      );
      app.get(
        "/health",
        endpoint({}, () => "up"),
      );
    });
    sdk = sdkFor(call, { usage });
  });

  test("calls its routes", async () => {
    const info = await sdk.api.user.info.get({ params: { userId: 1 } });
    expect(info).toEqual({ born: "1970-01-01T00:00:00.000Z", big: "1", role: null });
    expect(sdk.exported.getUserInfoResultSchema.parse(info)).toEqual(info);
    expect(await sdk.api.user.post({ data: { name: "a" } })).toEqual({ name: "a", admin: false });
  });

  test("has a catcher for each error on a status", async () => {
    const seen = [];
    for (const userId of [2, 3, "x"]) {
      const request = sdk.api.user.info.get({ params: { userId } });
      await expect(
        request
          .on404UserNotFound(() => seen.push("user"))
          .on404UserInfoNotFound(() => seen.push("info"))
          .on400(({ error }) => seen.push(error)),
      ).rejects.toBe(false);
    }
    expect(seen).toEqual(["user", "info", "Fieldmissmatch"]);
  });

  test("works with a subclass whose URLs end in the version", async () => {
    class Mine extends Request {
      getURL = (version) => `${call.url}/v/${version}`;
      getAPIVersion = () => 7;
    }
    const api = sdk.exported.createApi(useApi(Mine));
    expect([(await api.user.post({ data: { name: "a" } })).name, await api.health.get()]).toEqual([
      "a",
      "up",
    ]);
  });

  test("takes its options", () => {
    const { routes } = getApi(call.app);
    const paths = (options) => genFile(routes, options).match(/(?<=`)[A-Z]+ \S+(?=`)/g);
    expect(paths({ includePaths: [["user"]], excludePaths: [["user", "info"]] })).toEqual([
      "POST /v/1/user",
    ]);
    expect(paths({ excludePaths: [["v", "1"]] })).toEqual(["GET /health"]);
    expect(
      genFile(routes, { emitNoSchema: true, packagePrefix: "prepkit/" }).match(/^import .*/gm),
    ).toEqual(['import * as runtime from "prepkit/api-client";']);
  });
});

test("each route is reached by its name, whatever the order of registration", async () => {
  const names = {
    "get /v/1/user": "user.get",
    "get /v/1/user/get": "user.get.get",
    "get /v/1/user/get/name": "user.get.name.get",
    "get /v/1/team/:teamId": "team.byTeamId.get",
    "get /v/1/team/:teamId/info": "team.info.get",
    "get /v/1/club/info": "club.info.get",
    "get /v/1/club/:teamId/info": "club.byTeamId.info.get",
    "get /v/1/team/info/:teamId/info": "team.info.info.get",
    "get /v/2/user": "v2.user.get",
    "get /api/order-item": "api.order-item.get",
    "get /api/order_item": "api.order_item.get",
    "get /api/line-item": "api.lineItem.get",
    "delete /delete/then/2fa": "delete.then.2fa.delete",
    "get /constructor": "constructor.get",
    "get /user": "user.get2",
    "put /named": "chosen.one",
    "get /": "get",
  };
  const sources = [];
  for (const labels of [Object.keys(names), Object.keys(names).reverse()]) {
    const call = await serve((app) => {
      for (const label of labels)
        app[label.split(" ")[0]](
          label.split(" ")[1],
          endpoint({ name: label === "put /named" ? names[label] : undefined }, () => label),
        );
    });
    const { api, source } = sdkFor(call);
    sources.push(source);
    for (const [label, name] of Object.entries(names)) {
      expect(
        await name.split(".").reduce((branch, key) => branch[key], api)({
          params: { teamId: "x" },
        }),
      ).toBe(label);
    }
  }
  expect(sources[1]).toBe(sources[0]);
});

test("awkward text stays text, and errors that differ little get their own catchers", async () => {
  const texts = [
    "Not found",
    "Not found!",
    "not-found",
    "見つかりません",
    "!!!",
    "???",
    "",
    AWKWARD,
  ];
  const body = obj({
    [AWKWARD]: t.value(AWKWARD).description(AWKWARD).deprecated(AWKWARD),
    ["__proto__"]: int().default(1),
  }).name(AWKWARD);
  const call = await serve((app) =>
    app.post(
      "/a",
      endpoint(
        {
          title: AWKWARD,
          description: AWKWARD,
          receives: { query: obj({ "per-page": int() }), body },
          returns: [body, ...texts.map((text) => httpErrorSchema(404, text))],
        },
        (req) => new HttpError(404, texts[req.query["per-page"]]),
      ),
    ),
  );
  const { api, source } = sdkFor(call);
  const catchers = [...source.matchAll(/^ {2}(on404\S+)\(catcher/gm)].map(([, name]) => name);
  expect(new Set(catchers).size).toBe(texts.length);
  expect(source).not.toContain("</script>");
  for (const [index, text] of texts.entries()) {
    const catcher = jest.fn();
    const request = api.a.post({ query: { "per-page": index }, data: { [AWKWARD]: AWKWARD } });
    await expect(request[catchers[index]](catcher)).rejects.toBe(false);
    expect(catcher.mock.calls[0][0].error).toBe(text);
  }
});

test.each(expresses)("path values arrive intact on $name", async ({ express, major }) => {
  const echo = (fields) => endpoint({ receives: { params: obj(fields) } }, (req) => req.params);
  const call = await serve(
    (app) => {
      app.get("/one/:value", echo({ value: string() }));
      app.get(major === 5 ? "/docs/*rest" : "/docs/:rest(*)", echo({ rest: string() }));
      app.get(major === 5 ? "/shop{/:lang}" : "/shop/:lang?", echo({ lang: string().optional() }));
    },
    { express },
  );
  const { api } = sdkFor(call);
  for (const value of ["a/b", "a b", "$2", "50%", "?#é"]) {
    expect(await api.one.byValue.get({ params: { value } })).toEqual({ value });
    expect(await api.docs.byRest.get({ params: { rest: value } })).toEqual({ rest: value });
  }
  expect([
    await api.shop.byLang.get(),
    await api.shop.byLang.get({ params: { lang: "de" } }),
  ]).toEqual([{}, { lang: "de" }]);
  for (const value of [".", "..", ""])
    expect(() => api.one.byValue.get({ params: { value } })).toThrow("A path parameter cannot be");
  expect(() => api.docs.byRest.get({ params: { rest: "a/../b" } })).toThrow(
    "A path parameter cannot be",
  );
});

test("an SDK is made from the description of a real @apparts/prep app", async () => {
  process.env.TYPES_CONFIG = "{}";
  const [prep, types] = ["@apparts/prep", "@apparts/types"].map((name) => jest.requireActual(name));
  const app = express4().use(express4.json());
  app.put(
    "/v/1/user/:id",
    prep.prepare(
      {
        title: "Rename",
        hasAccess: prep.anybody,
        receives: {
          params: types.obj({ id: types.int() }),
          body: types.obj({ name: types.string().default("none") }),
        },
        returns: [types.obj({ name: types.string() }), prep.httpErrorSchema(404, "User not found")],
      },
      async ({ params, body }) =>
        params.id === 1 ? body : new prep.HttpError(404, "User not found"),
    ),
  );
  const { api } = sdkFor(await listen(app), { routes: prep.genApiDocs.getApi(app).routes });
  expect(await api.user.byId.put({ params: { id: 1 }, data: {} })).toEqual({ name: "none" });
  await expect(
    api.user.byId.put({ params: { id: 2 }, data: {} }).on404UserNotFound(() => {}),
  ).rejects.toBe(false);
});
