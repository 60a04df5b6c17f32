import * as t from "@prepkit/types";

const { int, obj, oneOf, string } = t;

const narrow = obj({ id: int() });

test("required(message) words a missing value, and no other issue", () => {
  const fields = {
    a: string().required("Name?"),
    b: oneOf(narrow, int()).required("Which?"),
    c: t.lazy("C", () => narrow).required("Where?"),
    d: int().required("Unused").optional(),
    e: int().required("Unused"),
    f: oneOf(obj({ k: t.value("a").required("Kind?") }), obj({ k: t.value("b") })),
    g: int().required("With f?").requiredIf("f"),
  };
  for (const schema of [obj(fields), t.fromDefinition(obj(fields).getType())])
    expect(schema.safeParse({ e: "", f: {} }).issues.map(({ message }) => message)).toEqual([
      "Name?",
      "Which?",
      "Where?",
      "Expected an integer",
      "Kind?",
      "With f?",
    ]);
});
