import { genFile } from "@prepkit/api-client";
import * as p from "@prepkit/prep";
import * as t from "@prepkit/types";
import { toVersion } from "@prepkit/types/internal/api";
import express from "express";
import fc from "fast-check";
import { diffApis } from "../../packages/prep/src/derive/diff/diff-apis";
import { runs, schemaCases } from "../../test-support/arbitraries";
import { listen, serve } from "../../test-support/servers";
import { addShop } from "../../test-support/shop-app";
import { times, appOf, v2, both, outputsOf, doubling } from "./shapes";

const { array, int, obj, string } = t;

describe("the description", () => {
  const user = obj({ id: int() }).description("A user").name("User");

  test("has each named type once, and a use has only what is its own", () => {
    const body = obj({
      a: user,
      b: user.optional(),
      c: user.description("The boss"),
      d: obj({}).name("User"),
    });
    const { routes, types } = v2([
      { receives: { body }, returns: [obj({ id: int() }).description("A user").name("User")] },
    ]);
    expect(types).toMatchObject({
      User: { type: "object", keys: { id: { type: "int" } }, description: "A user" },
      User2: { type: "object", keys: {}, name: "User" },
    });
    expect(Object.keys(types).sort()).toEqual(["RequestIssue", "User", "User2"]);
    expect(routes[0].receives.body.keys).toEqual({
      a: { type: "ref", ref: "User" },
      b: { type: "ref", ref: "User", optional: true },
      c: { type: "ref", ref: "User", description: "The boss" },
      d: { type: "ref", ref: "User2" },
    });
  });

  test("keeps apart types that differ only far below", () => {
    const [x, y] = [int().name("Id"), string().name("Id")];
    const returns = [obj({ a: x, b: y }), obj({ b: x, a: y }), obj({ b: y, a: x })].map((pair) =>
      obj({ pair: pair.name("Pair") }).name("Box"),
    );
    expect(v2([{ returns }]).routes[0].returns.map(({ body }) => body.ref)).toEqual([
      "Box",
      "Box2",
      "Box",
    ]);
  });

  test("means the same in both versions, and converts either way", () => {
    const named = fc
      .tuple(schemaCases, fc.constantFrom("A", "B", "__proto__"))
      .map(([{ schema }, name]) => schema.name(name));
    fc.assert(
      fc.property(named, named, (a, b) => {
        const app = appOf([both(obj({ a, b: b.description("b"), c: array(a) })), both(b)]);
        const [one, two] = [1, 2].map((version) =>
          JSON.parse(JSON.stringify(p.getApi(app, { version }))),
        );
        expect(diffApis(one, two).filter(({ isBreaking }) => isBreaking)).toEqual([]);
        expect(
          diffApis(two, toVersion(toVersion(two, 1), 2)).filter(({ isBreaking }) => isBreaking),
        ).toEqual([]);
      }),
      runs(100),
    );
    const [one, two] = [1, 2].map((version) => p.getApi(addShop(express()), { version }));
    expect([toVersion(one, 2), toVersion(two, 1)]).toEqual([two, one]);
    expect(outputsOf(one).slice(1)).toEqual(outputsOf(two).slice(1));
  });

  test("is version 1 unless asked, and refuses one that is too large", async () => {
    const small = await serve((app) => p.serveDocs(addShop(app)));
    const versionAt = async (path) => (await small(path)).body.version;
    expect([
      await versionAt("/docs/api.json?version=2"),
      await versionAt("/docs/api.json"),
    ]).toEqual([2, 1]);
    expect((await small("/docs/api.json?version=3")).status).toBe(400);
    expect(() => p.getApi(small.app, { version: "2" })).toThrow("must be 1 or 2");

    const app = appOf([both(doubling(40))]);
    expect(() => p.getApi(app)).toThrow("{ version: 2 }");
    p.serveDocs(app);
    const large = await listen(app);
    expect((await large("/docs/api.json")).body.description).toContain("api.json?version=2");
    for (const path of ["/docs", "/docs/openapi.json", "/docs/api.json?version=2"])
      expect((await large(path)).status).toBe(200);
  });

  test("names the cure for unnamed parts that double, and for routes without their types", () => {
    const unnamed = times(40, () => 0).reduce((below) => obj({ a: below, b: below }), int());
    expect(() => v2([{ returns: [unnamed] }])).toThrow("Give the shared ones a name()");
    expect(() => genFile(v2([both(user)]).routes)).toThrow("need its types");
  });
});
