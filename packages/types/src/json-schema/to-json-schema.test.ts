import Ajv from "ajv/dist/2020";
import addFormats from "ajv-formats";
import fc from "fast-check";
import { runs, schemasWithValues } from "../../../../test-support/arbitraries";
import { enumOf, fromDefinition, int, obj, string } from "../index";

const ajv = addFormats(new Ajv({ strict: false, ownProperties: true }));

test("Ajv, on the emitted JSON Schema, agrees with our own check", () => {
  const verdicts = { true: 0, false: 0 };
  fc.assert(
    fc.property(schemasWithValues(), ({ schema, values }) => {
      const emitted = schema.toJsonSchema();
      // Ajv ignores a property named __proto__, and its `const` calls a value's own valueOf.
      fc.pre(!JSON.stringify(emitted).includes("__proto__"));
      const validate = ajv.compile(emitted);
      const restored = fromDefinition(JSON.parse(JSON.stringify(schema.getType())));
      for (const value of values.filter((one) => !/"valueOf"/.test(JSON.stringify(one)))) {
        const fits = schema.is(value);
        expect([validate(value), restored.is(value)]).toEqual([fits, fits]);
        verdicts[fits]++;
      }
      ajv.removeSchema(emitted);
    }),
    runs(400),
  );
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(300);
});

test("a nullable enum lists null", () => {
  expect(enumOf(["a"]).nullable().toJsonSchema()).toEqual({
    $schema: "https://json-schema.org/draft/2020-12/schema",
    type: ["string", "null"],
    enum: ["a", null],
  });
});

test("a default is optional on the way in only", () => {
  const schema = obj({ a: int().default(1) });
  expect([
    schema.toJsonSchema().required,
    schema.toJsonSchema({ direction: "output" }).required,
  ]).toEqual([undefined, ["a"]]);
});

test("two types with one name stay apart, and one type used twice is written once", () => {
  const first = obj({ a: int() }).name("Thing");
  const { $defs } = obj({
    a: first,
    b: first.optional(),
    c: string().name("Thing"),
  }).toJsonSchema();
  expect(Object.keys($defs)).toEqual(["Thing", "Thing2"]);
});

test("a pattern whose flags JSON Schema lacks is not stated more strictly", () => {
  expect(ajv.validate(string().pattern(/^a$/i).toJsonSchema(), "A")).toBe(true);
});
