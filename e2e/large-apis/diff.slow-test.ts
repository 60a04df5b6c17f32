import * as t from "@prepkit/types";
import { diffApis } from "../../packages/prep/src/derive/diff/diff-apis";
import { times, v2, both, doubling, mesh } from "./shapes";

const { array, int, lazy, obj, oneOf, string, value } = t;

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

  test("invents no change where named types are siblings, or only their declaration moves", () => {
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
