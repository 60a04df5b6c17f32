import * as t from "@prepkit/types";
import { sdkFor } from "../../../../../test-support/sdk";
import { serve } from "../../../../../test-support/servers";
import {
  allParams,
  anybody,
  apiToMd,
  apiToOpenApi,
  checkRequest,
  getApi,
  HttpCode,
  httpCodeSchema,
  HttpError,
  prepare,
} from "../../index";

const { array, int, obj, objValues, onDemand, oneOf, string, value } = t;
const asAdmin = { "x-role": "admin" };
const guarded = {
  hasAccess: (req) => req.get("x-role") ?? "guest",
  permissions: (role) => [role],
  logError: () => {},
};

describe("permissions", () => {
  const item = obj({
    id: int(),
    cost: int().permission("admin"),
    note: string().default("none").permission("admin", { omit: true }),
  });

  test("a transform that changes its argument carries nothing over from a dropped field", async () => {
    const body = obj({
      roles: array(string()).default(() => []),
      price: obj({ cents: int() }).transform((price) => price),
      meta: t.any(),
      role: string().permission("admin", { omit: true }),
    }).transform((all) => {
      if (all.role) all.roles.push((all.meta.role = all.role));
      all.price.cents *= 100;
      return all;
    });
    const call = await serve((app) =>
      app.post(
        "/",
        prepare({ ...guarded, receives: { body } }, (req) => req.body),
      ),
    );
    const json = { price: { cents: 5 }, meta: {}, role: "root" };
    expect((await call("/", { json })).body).toEqual({
      roles: [],
      price: { cents: 500 },
      meta: {},
    });
  });

  test("sending a guarded field is a 403, or it is dropped", async () => {
    const call = await serve((app) =>
      app.post(
        "/",
        prepare(
          { ...guarded, receives: { body: obj({ items: array(item) }) } },
          ({ body }) => body.items[0],
        ),
      ),
    );
    const send = async (fields, headers) =>
      (await call("/", { json: { items: [{ id: 1, ...fields }] }, headers })).body;
    expect(await send({ cost: 5 })).toEqual({
      error: "Field not permitted",
      description: "body.items[0].cost needs the permission admin.",
    });
    expect(await send({ note: "mine" })).toEqual({ id: 1, note: "none" });
    expect(await send({ cost: 5, note: "mine" }, asAdmin)).toEqual({
      id: 1,
      cost: 5,
      note: "mine",
    });
    expect([apiToMd(getApi(call.app)), JSON.stringify(apiToOpenApi(getApi(call.app)))]).toEqual([
      expect.stringContaining("refused without the permission admin"),
      expect.stringContaining('"x-permission":"admin"'),
    ]);
  });

  test.each(["enforce", "warn", "off"])(
    "responses leave it out at any depth, in %s mode",
    async (responses) => {
      const row = { id: 1, cost: 777 };
      const tree = t.lazy("Tree", () => obj({ item, next: tree.optional() }));
      const schema = obj({
        list: array(item),
        map: objValues(item),
        pair: t.tuple(item),
        either: oneOf(obj({ id: string() }).loose(), item),
        tree,
        preset: item.default(row),
      });
      const result = {
        list: [row],
        map: { a: row },
        pair: [{ toJSON: () => ({ ...row, toJSON: () => row }) }],
        either: row,
        tree: { item: row, next: { item: row } },
      };
      const call = await serve((app) => {
        app.get(
          "/fits",
          prepare(
            { ...guarded, responses, returns: [httpCodeSchema(201, schema)] },
            () => new HttpCode(201, result),
          ),
        );
        app.get(
          "/misfit",
          prepare({ ...guarded, responses, returns: [schema] }, () => ({
            list: row,
            tree: { item: [row] },
            either: { ...row, id: null },
          })),
        );
      });
      const [guest, admin, misfit] = [
        await call("/fits"),
        await call("/fits", { headers: asAdmin }),
        await call("/misfit"),
      ];
      expect([
        guest.status,
        guest.body.list,
        guest.text.match(/777|none/g),
        admin.text.match(/777/g).length,
      ]).toEqual([201, [{ id: 1 }], null, 7]);
      expect([misfit.status, misfit.text.includes("cost")]).toEqual([
        responses === "enforce" ? 500 : 200,
        false,
      ]);
      expect(row).toEqual({ id: 1, cost: 777 });
    },
  );

  test("a tag tells which branch's permission applies", async () => {
    const schema = array(
      oneOf(
        obj({ kind: value("a"), x: int().permission("admin") }),
        obj({ kind: value("b"), x: int() }),
      ),
    );
    const call = await serve((app) =>
      app.get(
        "/",
        prepare({ ...guarded, returns: [schema] }, () => [
          { kind: "a", x: 1 },
          { kind: "b", x: 2 },
        ]),
      ),
    );
    expect((await call("/")).body).toEqual([{ kind: "a" }, { kind: "b", x: 2 }]);
  });

  test("a permission that could not be enforced throws at set-up", () => {
    expect(() => prepare({ hasAccess: anybody, returns: [array(item)] }, () => [])).toThrow(
      "Add the option permissions",
    );
    expect(() => httpCodeSchema(201, int(), { headers: item })).toThrow(
      "A header cannot have permission()",
    );
    expect(() => array(int().permission("admin"))).toThrow("applies to a field of obj()");
    expect(() => prepare({ ...guarded, returns: [int().permission("admin")] }, () => 1)).toThrow(
      "applies to a field of obj()",
    );
  });
});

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

describe("onDemand", () => {
  const user = t.lazy("User", () =>
    obj({
      id: int(),
      boss: onDemand(user),
      posts: onDemand(array(obj({ text: string(), likes: onDemand(int()) }))),
      salary: onDemand(int()).permission("admin"),
    }),
  );
  let call, loads, meet;
  const load = (name, result) => async () => (loads.push(name), await meet?.(), result());
  const userWith = (id) => ({
    id,
    boss: load("boss", () =>
      id === 9 ? Promise.reject(new HttpError(404, "No boss")) : userWith(id + 1),
    ),
    posts: load("posts", () => [{ text: "hi", hash: "secret", likes: () => 3 }]),
    salary: load("salary", () => 100),
  });

  beforeAll(async () => {
    call = await serve((app) =>
      app.get(
        "/user/:id",
        prepare({ ...guarded, returns: [obj({ data: array(user) })] }, ({ params }) => ({
          data: [userWith(Number(params.id))],
        })),
      ),
    );
  });
  beforeEach(() => {
    [loads, meet] = [[], undefined];
  });

  test("nothing loads unasked, nor without its permission", async () => {
    expect([
      (await call("/user/1")).body,
      (await call("/user/1?extend=data.salary")).body,
      loads,
    ]).toEqual([{ data: [{ id: 1 }] }, { data: [{ id: 1 }] }, []]);
  });

  test.each([
    "extend=data.boss,data.posts.likes",
    "extend=data.boss&extend=data.posts.likes",
    'extend={"data":{"boss":true,"posts":{"likes":{}}}}',
  ])("?%s loads siblings side by side", async (query) => {
    // Each load waits until the other has begun, so one after the other would never end.
    const waiting = [];
    meet = () =>
      new Promise((done) => waiting.push(done) === 2 && waiting.forEach((release) => release()));
    expect((await call(`/user/1?${query}`)).body.data).toEqual([
      { id: 1, boss: { id: 2 }, posts: [{ text: "hi", likes: 3 }] },
    ]);
  });

  test("depth is limited, unknown names are refused, and a loader may throw an error", async () => {
    const ask = async (id, path) => (await call(`/user/${id}?extend=data${path}`)).status;
    expect([
      await ask(1, ".boss".repeat(4)),
      await ask(1, ".boss".repeat(5)),
      await ask(1, ".nope"),
      await ask(9, ".boss"),
    ]).toEqual([200, 400, 400, 404]);
  });

  test("the SDK's result type follows what was asked for", async () => {
    const usage = `
      import type { Api } from "./sdk";
      export async function use(api: Api) {
        const [plain] = (await api.user.byId.get({ params: { id: "1" } })).data;
        const [full] = (await api.user.byId.get({ params: { id: "1" }, extend: { data: { boss: { posts: { likes: {} } } } } })).data;
        const likes: number = full!.boss.posts[0]!.likes;
        // @ts-expect-error it was not asked for
        plain!.boss;
        // @ts-expect-error nor at this level
        full!.posts;
        // @ts-expect-error there is no such field
        api.user.byId.get({ params: { id: "1" }, extend: { data: { nope: {} } } });
        const result = await api.user.byId.get({ params: { id: "1" }, extend: { data: { boss: {} } } }).result();
        return result.ok ? result.data.data[0]!.boss.id : likes;
      }`;
    const { api } = sdkFor(call, { usage });
    expect(
      await api.user.byId.get({ params: { id: "1" }, extend: { data: { boss: {} } } }),
    ).toEqual({ data: [{ id: 1, boss: { id: 2 } }] });
  });
});

test("checkRequest runs only the input stage, and allParams merges its parts", () => {
  const receives = {
    params: obj({ a: int() }),
    query: obj({ a: int(), b: array(int()) }),
    body: obj({ a: int().default(3), b: int().default(3), c: int().default(3) }),
    cookies: obj({ d: t.date() }),
  };
  const endpoint = prepare({ hasAccess: () => false, receives }, () => 1);
  const { value: checked } = checkRequest(endpoint, {
    params: { a: 1 },
    query: "a=2&b=2",
    cookies: { d: new Date(0) },
  });
  expect([allParams(checked), checked.cookies]).toEqual([
    { a: 1, b: [2], c: 3 },
    { d: new Date(0) },
  ]);
  expect(
    checkRequest(endpoint, { params: { a: "x" }, query: { a: 1, b: [1] } }).issues.map(
      (issue) => issue.in,
    ),
  ).toEqual(["params", "cookies"]);
});
