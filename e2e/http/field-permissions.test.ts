import {
  anybody,
  apiToMd,
  apiToOpenApi,
  getApi,
  HttpCode,
  httpCodeSchema,
  prepare,
} from "@prepkit/prep";
import * as t from "@prepkit/types";
import { serve } from "../../test-support/servers";

const { array, int, obj, objValues, oneOf, string, value } = t;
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

  test("a field that input requires is still left out of a response, and documented so", async () => {
    const priced = obj({ cost: int().permission("admin").required(), id: int() });
    const call = await serve((app) => {
      for (const [path, schema] of [
        ["/one", priced],
        ["/either", oneOf(priced, obj({ name: string() }))],
      ])
        app.get(
          path,
          prepare({ ...guarded, returns: [schema] }, () => ({ cost: 5, id: 1 })),
        );
    });
    expect([(await call("/one")).text, (await call("/either")).text]).toEqual([
      '{"id":1}',
      '{"id":1}',
    ]);
    const { content } = apiToOpenApi(getApi(call.app)).paths["/one"].get.responses[200];
    expect(content["application/json"].schema.required).toEqual(["id"]);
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
          "/mismatch",
          prepare({ ...guarded, responses, returns: [schema] }, () => ({
            list: row,
            tree: { item: [row] },
            either: { ...row, id: null },
          })),
        );
      });
      const [guest, admin, mismatch] = [
        await call("/fits"),
        await call("/fits", { headers: asAdmin }),
        await call("/mismatch"),
      ];
      expect([
        guest.status,
        guest.body.list,
        guest.text.match(/777|none/g),
        admin.text.match(/777/g).length,
      ]).toEqual([201, [{ id: 1 }], null, 7]);
      expect([mismatch.status, mismatch.text.includes("cost")]).toEqual([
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
