import Ajv from "ajv/dist/2020";
import { array, int, obj, string } from "../index";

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
