import Ajv from "ajv/dist/2020";
import {
  array,
  boolean,
  defaultsOf,
  enumOf,
  float,
  int,
  lazy,
  markedFields,
  obj,
  string,
} from "../index";

test.each([
  [string().min(2).trim().toUpperCase(), " ab ", "AB"],
  [
    string()
      .clean((text) => `${text} `)
      .trim(),
    "a",
    "a",
  ],
  [
    string()
      .trim()
      .clean((text) => `${text} `),
    "a",
    "a ",
  ],
  [int().coerce(), " 60.9 ", 60],
  [int().coerce().default(1), " ", 1],
  [float().coerce().clamp(0, 1), "7.5", 1],
  [boolean().coerce(), "Yes", true],
  [string().coerce(), 12, "12"],
  [enumOf([1, 2]).coerce(), "2", 2],
  [int().min(1).catch(5), 0, 5],
  [obj({ list: array(int()).catch(() => []) }), { list: [1, "x"] }, { list: [] }],
])("cleaning %# runs in order, before the checks", (schema, input, expected) => {
  expect(schema.parse(input)).toEqual(expected);
});

test("coerce leaves nonsense to be refused, and is() does not clean", () => {
  expect([
    int().coerce().safeParse("12abc").ok,
    boolean().coerce().safeParse("maybe").ok,
    int().coerce().is("1"),
    int().catch(1).is("x"),
  ]).toEqual([false, false, false, false]);
});

test.each([
  [{ equals: "a" }, ["a"]],
  [{ oneOf: ["a", "b"] }, ["a", "b"]],
  [undefined, ["a", "b"]],
  [{ set: false }, [undefined, null]],
])("requiredIf %j, in our check and in JSON Schema", (condition, demanding) => {
  const schema = obj({
    detail: int().requiredIf("kind", condition),
    kind: string().nullable().optional(),
  });
  const validate = new Ajv({ strict: false }).compile(schema.toJsonSchema());
  const kinds = ["a", "b", undefined, null];
  for (const fits of [schema.is, validate, (input) => schema.safeParse(input).ok]) {
    expect([
      kinds.filter((kind) => !fits({ kind })),
      kinds.every((kind) => fits({ kind, detail: 1 })),
    ]).toEqual([demanding, true]);
  }
});

test("requiredIf names a real sibling", () => {
  expect(() => obj({ a: int().requiredIf("typo") })).toThrow("no such field");
});

test("an object's check reports on a chosen path", () => {
  const range = obj({ from: int(), to: int() }).check(({ from, to }) => from <= to, {
    path: ["to"],
    message: "Too early",
  });
  expect(array(range).safeParse([{ from: 2, to: 1 }]).issues).toEqual([
    { path: [0, "to"], code: "custom", message: "Too early" },
  ]);
});

test("checkAsync runs under parseAsync only, once the rest has passed", async () => {
  const isFree = jest.fn(async (name) => name !== "taken" || "Taken");
  const schema = obj({ name: string().trim().checkAsync(isFree), n: int() });
  expect([(await schema.safeParseAsync({ name: "a" })).ok, isFree.mock.calls]).toEqual([false, []]);
  await expect(schema.parseAsync({ name: " taken", n: 1 })).rejects.toThrow("name: Taken");
  expect(await schema.parseAsync({ name: "a", n: 1 })).toEqual({ name: "a", n: 1 });
  for (const run of [schema.parse, schema.is])
    expect(() => run({ name: "a", n: 1 })).toThrow("Use parseAsync()");
});

test("defaultsOf and markedFields look at every depth", () => {
  const schema = lazy("S", () =>
    obj({
      a: int().default(1).deprecated(),
      b: obj({
        c: string()
          .default(() => "c")
          .beta(),
      }),
      d: array(obj({ e: int().deprecated() })),
      next: schema.optional(),
    }),
  );
  expect([defaultsOf(schema), markedFields(schema), markedFields(schema, "beta")]).toEqual([
    { a: 1, b: { c: "c" } },
    ["a", "d.e"],
    ["b.c"],
  ]);
});
