import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { genFile } from "@prepkit/api-client";
import * as p from "@prepkit/prep";
import * as t from "@prepkit/types";
import { toVersion } from "@prepkit/types/internal/api";
import { buildSync } from "esbuild";
import express from "express";
import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { z } from "zod";
import { diffApis } from "../packages/prep/src/derive/diff/diff-apis";
import { mockApp } from "../packages/prep/src/mock/mock-app";
import { runs, schemaCases } from "../test-support/arbitraries";
import { describeInBrowser, openPage } from "../test-support/browser";
import { sdkFor } from "../test-support/sdk";
import { listen, serve } from "../test-support/servers";
import { addShop } from "../test-support/shop-app";
import { scratch } from "../test-support/typescript";

const { array, int, lazy, obj, oneOf, string, value } = t;
const prepare = p.createPrepare({ hasAccess: p.anybody });
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const appOf = (declarations) =>
  declarations.reduce(
    (app, one, index) =>
      app.post(
        `/r${index}`,
        prepare(one, () => 1),
      ),
    express(),
  );
const v2 = (declarations) =>
  JSON.parse(JSON.stringify(p.getApi(appOf(declarations), { version: 2 })));
const both = (schema) => ({ receives: { body: schema }, returns: [schema] });

const WRITERS = {
  json: JSON.stringify,
  html: p.apiToHtml,
  md: p.apiToMd,
  sdk: genFile,
  openapi: (api) => JSON.stringify(p.apiToOpenApi(api)),
};
const outputsOf = (api) => Object.values(WRITERS).map((write) => write(api));

const doubling = (depth, leaf = int()) =>
  times(depth, (index) => index).reduce(
    (below, index) => obj({ a: below, b: below }).name(`T${index}`),
    leaf,
  );

function ring(size) {
  const types = times(size, (index) =>
    lazy(`T${index}`, () => obj({ next: types[(index + 1) % size].optional() })),
  );
  return types;
}

function mesh(size, extra) {
  const types = times(size, (index) =>
    lazy(`T${index}`, () =>
      obj({
        ...(index === 1 && extra),
        ...Object.fromEntries(types.map((type, key) => [`f${key}`, type])),
      }),
    ),
  );
  return types;
}

describe("every output is linear", () => {
  test.each([
    ["types that double at each level", (size) => [both(doubling(size))], 20],
    [
      "unions that share members",
      (size) => {
        const side = (below, name) => oneOf(below, obj({ [name]: int() })).name(name);
        const level = (below, index) =>
          oneOf(side(below, `L${index}`), side(below, `R${index}`)).name(`T${index}`);
        const type = times(size, (index) => index).reduce(level, string());
        return [{ ...both(type), receives: { query: obj({ type: type.nullable() }) } }];
      },
      20,
    ],
    ["a ring of types, with a route for each", (size) => ring(size).map(both), 100],
    ["a ring that is deeper than the stack", (size) => [both(ring(size)[0])], 1500],
    [
      "a ring of on-demand fields",
      (size) => {
        const next = (index, step) => t.onDemand(types[(index + step) % size]);
        const types = times(size, (index) =>
          lazy(`T${index}`, () => obj({ a: next(index, 1), b: next(index, 2) })),
        );
        return types.map((type) => ({ returns: [type] }));
      },
      30,
    ],
  ])("in %s", (_name, make, size) => {
    const apis = [size, 2 * size].map((own) => v2(make(own)));
    const [small, large] = apis.map(outputsOf);
    expect(diffApis(apis[1], apis[1])).toEqual([]);
    for (const [index, text] of large.entries())
      expect(text.length).toBeLessThan(2.2 * small[index].length);
  });

  test("and so is toJsonSchema()", () => {
    expect(Object.keys(doubling(40).toJsonSchema().$defs)).toHaveLength(40);
  });

  test("and a long ring is served", async () => {
    const call = await serve((app) =>
      app.post(
        "/",
        prepare(both(ring(3000)[0]), (req) => req.body),
      ),
    );
    expect((await call("/", { json: { next: { next: {}, extra: 1 } } })).body).toEqual({
      next: { next: {} },
    });
  });
});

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

describe("the docs", () => {
  const address = obj({ zip: string().description("The postcode.") }).name("Address");
  const user = obj({ nickname: string().description("As friends say it."), address }).name("User");
  const api = v2([
    ...times(3, () => ({ returns: [array(user)] })),
    { title: "Type User", returns: [obj({ user })] },
  ]);

  test.each([
    [
      "page",
      () => p.apiToHtml(api),
      (html) => [...html.matchAll(/ id="([^"]*)"/g)].map(([, id]) => id),
    ],
    ["Markdown", () => MarkdownIt().render(p.apiToMd(api)), () => ["type-address", "type-user-1"]],
  ])(
    "the %s describes a type once, links to it, and shows its first level in place",
    (_name, write, anchorsIn) => {
      const html = write();
      const count = (text) => html.split(text).length - 1;
      expect(["The postcode.", "As friends say it.", "<code>zip<"].map(count)).toEqual([1, 1, 1]);
      expect(html.match(/nickname<\/code>/g)).toHaveLength(4);
      const links = [...html.matchAll(/href="#([^"]*)">(?:User|Address)</g)].map(([, id]) => id);
      expect(links.length).toBeGreaterThanOrEqual(8);
      expect(anchorsIn(html)).toEqual(expect.arrayContaining(links));
    },
  );

  test("an example that cannot be whole says so, and stays out of OpenAPI", () => {
    const deep = v2([{ returns: [doubling(20)] }]);
    expect(p.apiToMd(deep)).toContain("Example, shortened");
    expect(
      p.apiToOpenApi(deep).paths["/r0"].post.responses[200].content["application/json"].examples,
    ).toBeUndefined();
  });

  describeInBrowser("the page", () => {
    const open = (description, options) =>
      openPage(
        `file://${join(scratch({ "api.html": p.apiToHtml(description) }), "api.html")}`,
        options,
      );

    test("ranks an exact title first among 1,200 routes, and puts everything back", async () => {
      const titleOf = (index) =>
        index === 900 ? "Get a user" : index % 9 ? `Route ${index}` : `Get a user key ${index}`;
      const page = await open(
        v2(times(1200, (index) => ({ title: titleOf(index), description: "Get a user first." }))),
      );
      const order = () =>
        page.locator("article").evaluateAll((all) => all.map(({ id }) => id).join());
      const before = await order();
      await page.getByLabel("Search the routes").fill("get a  User");
      for (const selector of ["nav li a:visible span:last-child", "article:visible h3"])
        expect(await page.locator(selector).first().textContent()).toBe("Get a user");
      await page.keyboard.press("Enter");
      expect(page.url()).toMatch(/#postR900$/);
      await page.getByLabel("Search the routes").fill("");
      expect([await order(), page.seen.errors]).toEqual([before, []]);
    });

    test.each([true, false])(
      "a link leads to its type (JavaScript: %p)",
      async (javaScriptEnabled) => {
        const page = await open(api, { javaScriptEnabled });
        if (javaScriptEnabled) await page.getByLabel("Search the routes").fill("/r1");
        await page.locator("#postR1").getByRole("link", { name: "Address" }).click();
        expect(await page.locator(":target").textContent()).toContain("The postcode.");
        expect(await page.locator(":target").isVisible()).toBe(true);
      },
    );
  });
});

describe("the diff", () => {
  const changes = (before, after) => diffApis(v2(before), v2(after));

  test("reports a change in a mesh of types once, with its routes", () => {
    const [before, after] = [{ gone: int() }, {}].map((extra) => [
      ...mesh(30, extra).map(both),
      both(int()),
    ]);
    expect(changes(before, after)).toEqual([
      {
        isBreaking: true,
        route: "type T1",
        text: "T1.gone is no longer read, and can now be missing",
        affects: times(30, (index) => `POST /r${index}`),
      },
    ]);
  });

  test.each([
    [
      "a leaf 40 levels down",
      [int(), t.float()].map((leaf) => doubling(40, leaf)),
      ["T0.a can now be number", "T0.b can now be number"],
    ],
    [
      "a named enum",
      [["a"], ["a", "b"]]
        .map((options) => t.enumOf(options).name("Kind"))
        .map((kind) => obj({ x: kind, y: oneOf(int(), kind) })),
      ['Kind can now be "b"'],
    ],
    [
      "two fields that leave a branch",
      [{ x: int(), y: int() }, {}].map((fields) =>
        oneOf(obj({ type: value("a"), ...fields }), obj({ type: value("b") })),
      ),
      [
        '200 body.x can now be missing when type is "a"',
        '200 body.y can now be missing when type is "a"',
      ],
    ],
    [
      "a new branch",
      [["a"], ["a", "b"]].map((kinds) =>
        oneOf(kinds.map((kind) => obj({ type: value(kind), [kind]: int() }).name(kind))),
      ),
      ['200 body.type can now be "b"'],
    ],
    [
      "one use of a type",
      [doubling(2), doubling(2).nullable()].map((x) => obj({ x })),
      ["200 body.x can now be null"],
    ],
  ])("names %s", (_name, schemas, texts) => {
    const found = changes(...schemas.map((schema) => [{ returns: [schema] }]));
    expect(found.filter(({ isBreaking }) => isBreaking).map(({ text }) => text)).toEqual(texts);
  });

  test("invents no change where named types stand side by side, or only their declaration moves", () => {
    const [a, b] = ["a", "b"].map((key) => obj({ [key]: int() }).name(key));
    const breaks = (...schemas) =>
      changes(...schemas.map((x) => [both(obj({ x }))])).filter((one) => one.isBreaking);
    for (const wrap of [array, (x) => obj({ x }), (x) => array(x).name("List")]) {
      expect(breaks(oneOf(wrap(a), wrap(b)), oneOf(wrap(a), wrap(b)))).toEqual([]);
      expect(breaks(oneOf(wrap(a), wrap(b)), oneOf(wrap(b), wrap(a)))).toEqual([]);
    }
    for (const schema of [obj({}).nullable(), string().optional()]) {
      const forms = [schema.name("A"), lazy("A", () => schema)];
      expect([...breaks(...forms), ...breaks(...forms.reverse())]).toEqual([]);
    }
    expect(
      breaks(
        lazy("A", () => obj({})),
        lazy("A", () => obj({}).nullable()),
      ),
    ).toHaveLength(1);
  });

  test("reports a type's new wording once, and a name that comes or goes changes no value", () => {
    const routesWith = (schema) => times(3, () => both(schema));
    const plain = obj({ id: int() });
    expect(
      changes(...["a", "b"].map((text) => routesWith(plain.description(text).name("User")))),
    ).toMatchObject([
      { isBreaking: false, route: "type User", affects: ["POST /r0", "POST /r1", "POST /r2"] },
    ]);
    expect(
      changes(routesWith(plain), routesWith(plain.name("User"))).filter((one) => one.isBreaking),
    ).toEqual([]);
  });
});

describe("the SDK", () => {
  const user = obj({ id: int() }).name("User");
  const pair = obj({ a: user.description("a"), b: user.description("b"), c: user });
  const usage = `
    import { createClient } from "@prepkit/api-client";
    import { queryOptions } from "@prepkit/api-client/query";
    import { deleteRoute, getMediaByIds, type User, type User2, type User3 } from "./sdk";
    const client = createClient({ baseUrl: "" });
    export const same = (user: User): [User2, User3] => [user, user];
    export const id: Promise<number> = getMediaByIds(client, { params: { ids: [1] } })
      .on404NoMedia((body) => body.error satisfies "No media")
      .then(({ a }) => a.id);
    export const options = queryOptions(() => getMediaByIds(client, { params: { ids: [1] } }));
    void deleteRoute(client);
    // @ts-expect-error the ids are numbers
    void getMediaByIds(client, { params: { ids: ["1"] } });`;

  test("has a function for each route, and keeps the numbered names of a type as aliases", async () => {
    const one = { id: 1 };
    const declaration = {
      receives: { params: obj({ ids: array(int()) }) },
      returns: [pair, p.httpErrorSchema(404, "No media")],
    };
    const call = await serve((app) => {
      app.get(
        "/v/1/media/:ids",
        prepare(declaration, () => ({ a: one, b: one, c: one })),
      );
      app.get(
        "/v/1/copy/:ids",
        prepare(declaration, () => 1),
      );
      app.delete(
        "/",
        prepare({}, () => "gone"),
      );
    });
    const { exported, source, client } = sdkFor(call, {
      usage,
      routes: p.getApi(call.app, { version: 2 }),
    });
    expect((await exported.getMediaByIds(client, { params: { ids: [1] } })).b).toEqual(one);
    expect(await exported.deleteRoute(client)).toBe("gone");
    expect(source.match(/^export type User\d* = \S+/gm)).toEqual([
      "export type User = {",
      "export type User2 = User;",
      "export type User3 = User;",
    ]);
    for (const once of ['id: { type: "int" }', "on404NoMedia(", "on404NoMedia:", "ids: { type"])
      expect(source.split(once)).toHaveLength(2);
    expect(exported.getMediaByIdsResultSchema.is({ a: one, b: one, c: { id: "1" } })).toBe(false);
    expect(Object.keys(p.apiToOpenApi(p.getApi(call.app)).components.schemas).sort()).toEqual([
      "RequestIssue",
      "User",
    ]);
  });

  test("names zod's recursive types alike from both versions", () => {
    const [c, d, e] = ["c", "d", "e"].map((key) => {
      const schema = z.object({
        [key]: z.number(),
        get next() {
          return schema.optional();
        },
      });
      return schema;
    });
    const app = appOf([obj({ c, d }), d, e].map((schema) => ({ returns: [schema] })));
    const source = genFile(p.getApi(app, { version: 2 }));
    expect(source).toBe(genFile(p.getApi(app)));
    expect(source).toMatch(/type Recursive4 = {\s+e:/);
  });

  test("checks answers by recursive schemas, and tolerates new keys in a strict one", async () => {
    const tree = lazy("Tree", () => obj({ owner: user.strict(), below: array(tree) }));
    let answer;
    const call = await serve((app) =>
      app.post(
        "/",
        prepare({ ...both(tree), responses: "off" }, () => answer),
      ),
    );
    const { api, exported } = sdkFor(call, { options: { validateResponses: true } });
    const data = { owner: { id: 1 }, below: [] };
    answer = { ...data, below: [{ ...data, owner: { id: 1, added: true } }] };
    expect([await api.post({ data }), exported.postBodySchema.is(answer)]).toEqual([answer, false]);
    answer = { ...data, below: [{ ...data, owner: {} }] };
    await expect(api.post({ data })).rejects.toMatchObject({
      description: expect.stringContaining("below.0.owner.id"),
    });
  });

  test.each([
    ["a download", p.httpFileSchema()],
    ["events", p.httpEventsSchema(user)],
  ])(
    "bundles one function within 5 kB, even for an upload that answers with %s",
    (_name, answer) => {
      const heavy = {
        receives: { body: obj({ photo: t.file(), note: string().nullable() }) },
        returns: [user, answer, p.httpErrorSchema(404, "No")],
      };
      const awkward = both(obj({ constructor: int() }).name("Awkward"));
      const { outputFiles } = buildSync({
        stdin: {
          contents:
            'export { createClient } from "@prepkit/api-client"; export { postR0 } from "./sdk";',
          resolveDir: scratch({ "sdk.ts": genFile(v2([heavy, awkward, ...mesh(40).map(both)])) }),
        },
        tsconfigRaw: {},
        bundle: true,
        minify: true,
        write: false,
        format: "esm",
      });
      expect(outputFiles[0].text).not.toMatch(/Awkward|f39|\/r1/);
      expect(gzipSync(outputFiles[0].contents).length).toBeLessThanOrEqual(5000);
    },
  );
});

test("the mock answers a route's only status, and finds the way out of cycles", async () => {
  const types = times(50, (index) =>
    lazy(`T${index}`, () =>
      obj({
        link: oneOf([
          ...types.filter((_, other) => other > index),
          ...(index === 49 ? [int()] : []),
        ]),
        all: array(oneOf(types)),
      }),
    ),
  );
  const gone = {
    receives: { query: obj({ a: int().optional() }) },
    returns: [p.httpCodeSchema(410)],
  };
  const call = await listen(
    mockApp(v2([gone, { returns: [types[0]] }, { returns: [doubling(12)] }])),
  );
  const post = (path) => call(path, { method: "POST" });
  expect((await post("/r0")).status).toBe(410);
  expect([
    types[0].is((await post("/r1")).body),
    doubling(12).is((await post("/r2")).body),
  ]).toEqual([true, true]);
});
