import * as t from "@prepkit/types";
import express from "express";
import fc from "fast-check";
import { runs, schemaCases } from "../../../../../test-support/arbitraries";
import {
  accessFn,
  and,
  anybody,
  getApi,
  httpErrorSchema,
  jwtAnd,
  or,
  prepare,
  validJwt,
} from "../../index";
import { diffApis } from "./diff-apis";

const { array, enumOf, int, obj, oneOf, string, value } = t;

function apiOf(routes) {
  const app = express();
  for (const [path, options] of Object.entries(routes))
    app.post(
      path,
      prepare({ hasAccess: anybody, ...options }, () => 1),
    );
  return JSON.parse(JSON.stringify(getApi(app)));
}
const changes = (before, after) => diffApis(apiOf({ "/a": before }), apiOf({ "/a": after }));
const breaks = (before, after) =>
  changes(before, after)
    .filter(({ isBreaking }) => isBreaking)
    .map(({ text }) => text);
const input = (schema) => ({ receives: { body: obj({ x: schema }) } });
const output = (schema) => ({ returns: [obj({ x: schema })] });
const tree = (leaf) => {
  const schema = t.lazy("Tree", () => obj({ leaf, below: array(schema) }));
  return schema;
};
const tagged = (...kinds) => oneOf(kinds.map((kind) => obj({ kind: value(kind), [kind]: int() })));

test.each([
  [int(), t.float()],
  [int(), int().optional()],
  [int(), int().nullable()],
  [int().min(1), int().min(0)],
  [int().multipleOf(4), int().multipleOf(2)],
  [string().max(5), string()],
  [string().pattern(/a/), string()],
  [t.email(), string()],
  [enumOf(["a"]), enumOf(["a", "b"])],
  [enumOf(["a", "b"]), string()],
  [value(true), t.boolean()],
  [int(), oneOf(int(), string())],
  [int(), t.any()],
  [array(int()).unique(), array(int())],
  [t.tuple(int(), int()), array(int())],
  [t.objValues(int()), t.objValues(t.float())],
  [t.date().min(new Date(5000)), t.date().min(new Date(0))],
  [tree(int()), tree(t.float())],
  [tagged("a", "b"), tagged("b", "c", "a")],
])(
  "pair %#: narrowing an input and widening an output break, and their opposites do not",
  (narrow, wide) => {
    expect(
      [breaks(input(wide), input(narrow)), breaks(output(narrow), output(wide))].map(
        (found) => found.length > 0,
      ),
    ).toEqual([true, true]);
    expect([breaks(input(narrow), input(wide)), breaks(output(wide), output(narrow))]).toEqual([
      [],
      [],
    ]);
  },
);

const [admin, owner] = ["admin", "owner"].map((description) =>
  accessFn({ description, fn: () => true }),
);

const yes = () => true;
const token = (options) => ({ hasAccess: validJwt("key", options) });

test.each([
  [{ receives: { query: obj({ a: int().optional() }) } }, {}, "query.a is no longer read"],
  [input(int().optional()), input(int()), "body.x no longer accepts being left out"],
  [
    { returns: [obj({ a: int(), b: int().optional() })] },
    { returns: [obj({ a: int() })] },
    "200 body.b can now be missing",
  ],
  [
    { returns: [int()] },
    { returns: [int(), httpErrorSchema(409, "Taken")] },
    'can now answer 409 "Taken"',
  ],
  [{}, { hasAccess: validJwt("key") }, 'access is stricter: from "anybody" to "has a valid JWT"'],
  [{ hasAccess: or(admin, owner) }, { hasAccess: admin }, "access is stricter"],
  [{ hasAccess: admin }, { hasAccess: and(owner, admin) }, "access is stricter"],
  [{ hasAccess: or(yes, yes) }, { hasAccess: and(yes, yes) }, "access is stricter"],
  [{ hasAccess: jwtAnd("key")(yes) }, { hasAccess: jwtAnd("key")(yes, yes) }, "access is stricter"],
  [token({}), token({ audience: "a" }), "access is stricter"],
  [token({ audience: false }), token({ typ: "at+jwt" }), "access is stricter"],
  [token({ issuer: ["a", "b"] }), token({ issuer: "a" }), "access is stricter"],
  [token({}), token({ claims: obj({ role: value("admin") }) }), "access is stricter"],
  [
    token({ claims: obj({ id: int() }) }),
    token({ claims: obj({ id: int(), role: string() }) }),
    "access is stricter",
  ],
  [input(int().coerce()), input(int()), 'body.x no longer accepts values that need "coerce"'],
  [input(int()), input(int().check(yes)), "passes a custom check"],
  [input(obj({}).loose()), input(obj({})), "body.x no longer accepts other keys"],
  [output(obj({}).loose()), output(obj({})), "body.x can now be without its other keys"],
  [input(int()), { ...input(int()), bodyLimit: 100 }, "the body limit changes from 1048576 to 100"],
])("change %# breaks, and its reverse does not", (before, after, text) => {
  expect(breaks(before, after)).toEqual([expect.stringContaining(text)]);
  expect(breaks(after, before)).toEqual([]);
});

test("a new required input, a renamed method and a renamed type break", () => {
  expect(changes({}, input(int())).filter(({ text }) => text.startsWith("body"))).toMatchObject([
    { isBreaking: true, text: "body.x is new and required" },
  ]);
  expect(breaks({}, { name: "other" })).toEqual([
    "the SDK name changes from api.a.post to api.other",
  ]);
  expect(breaks(output(int().name("A")), output(int().name("B")))).toEqual([
    "the SDK no longer has the type A",
  ]);
});

test("a removed route breaks; a new one only where it renames another", () => {
  const [one, two] = [apiOf({ "/a/:id/b": {} }), apiOf({ "/a/:id/b": {}, "/c": {} })];
  expect(diffApis(two, one)).toEqual([
    { isBreaking: true, route: "POST /c", text: "the route is gone" },
  ]);
  expect(diffApis(one, two)).toEqual([
    { isBreaking: false, route: "POST /c", text: "the route is new" },
  ]);
  expect(diffApis(one, apiOf({ "/a/:id/b": {}, "/a/b": {} }))[0].text).toBe(
    "the SDK name changes from api.a.b.post to api.a.byId.b.post",
  );
});

test("a route breaks when an earlier one takes its requests, or its parameters change places", () => {
  const broken = (before, after) =>
    diffApis(
      ...[before, after].map((paths) => apiOf(Object.fromEntries(paths.map((path) => [path, {}])))),
    )
      .filter(({ isBreaking }) => isBreaking)
      .map(({ route, text }) => `${route}: ${text}`);
  expect(broken(["/user/me"], ["/user/:id", "/user/me"])).toEqual([
    "POST /user/me: POST /user/:id now comes first, and takes its requests",
  ]);
  expect(broken(["/user/:id"], ["/user/me", "/user/:id"])).toEqual([]);
  expect(broken(["/:a/:b/c"], ["/:b/:a/c"])).toHaveLength(2);
});

test("new wording and a new order break nothing", () => {
  expect(
    changes(
      { title: "A", hasAccess: or(admin, owner) },
      { title: "B", hasAccess: or(owner, admin) },
    ),
  ).toMatchObject([{ isBreaking: false }]);
});

test("a schema does not differ from itself, and an input that is called compatible still takes the old values", () => {
  const pairs = fc
    .tuple(schemaCases, schemaCases)
    .chain(([old, now]) =>
      fc.tuple(
        fc.constant(old.schema),
        fc.constantFrom(now.schema, oneOf(now.schema, old.schema)),
        old.values,
      ),
    );
  fc.assert(
    fc.property(pairs, ([old, now, sent]) => {
      expect(changes({ ...input(old), ...output(old) }, { ...input(old), ...output(old) })).toEqual(
        [],
      );
      if (t.checkSchema(sent, old) && breaks(input(old), input(now)).length === 0)
        expect(now.is(sent)).toBe(true);
    }),
    runs(300),
  );
});
