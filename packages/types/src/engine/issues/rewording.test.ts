import { z } from "zod";
import { url } from "../../formats";
import * as t from "../../index";

const { array, enumOf, int, obj, oneOf, string, value } = t;

function detailsOf(schema, given) {
  const seen = [];
  schema.safeParse(given, { messages: (issue) => void seen.push(issue) });
  return seen;
}

const tree = t.lazy("Tree", () => obj({ size: int().max(3), below: array(tree).optional() }));

test.each([
  [string().min(3), "se", { code: "min", limit: 3, expected: "string" }],
  [array(int()).max(1), [1, 2], { code: "max", limit: 1, expected: "array" }],
  [t.float().gt(0), 0, { code: "min", limit: 0, isExclusive: true }],
  [int().multipleOf(5), 7, { code: "multipleOf", limit: 5 }],
  [t.email(), "secret", { code: "format", format: "email" }],
  [url(), "secret", { code: "format", format: "url" }],
  [string().pattern(/s/).pattern(/^a/), "secret", { code: "pattern", format: "^a" }],
  [int(), "secret", { code: "type", expected: "int" }],
  [obj({ a: t.boolean() }), {}, { code: "required", path: ["a"], expected: "boolean" }],
  [enumOf(["a", "b"]), "secret", { code: "value", expected: '"a" | "b"', options: ["a", "b"] }],
  [
    oneOf(obj({ k: value(1) }), obj({ k: value(2) })),
    { k: "secret" },
    { path: ["k"], options: [1, 2] },
  ],
  [
    oneOf(obj({ k: value(1), n: int().min(5) }), obj({ k: value(2), n: int().min(9) })),
    { k: 2, n: 1 },
    { limit: 9 },
  ],
  [tree, { size: 1, below: [{ size: 4 }] }, { path: ["below", 0, "size"], limit: 3 }],
  [string().check(() => false, "Taken"), "secret", { code: "custom", message: "Taken" }],
  [
    obj({ a: z.string().refine(() => false, { error: ({ input }) => input }) }),
    { a: "secret" },
    { code: "custom", path: ["a"] },
  ],
])("issue %# has what a sentence needs, and not the value", (schema, given, wanted) => {
  const seen = detailsOf(schema, given);
  expect(seen).toMatchObject([wanted]);
  expect(JSON.stringify(seen)).not.toContain("secret");
});

test("only the message changes, and undefined keeps it", async () => {
  const schema = obj({ a: int(), b: int().checkAsync(async () => false) });
  const messages = ({ path }) => (path[0] === "b" ? "Nein" : undefined);
  expect((await schema.safeParseAsync({ a: "x", b: "x" }, { messages })).issues).toStrictEqual([
    { path: ["a"], code: "type", message: "Expected an integer" },
    { path: ["b"], code: "type", message: "Nein" },
  ]);
  expect((await schema.safeParseAsync({ a: 1, b: 1 }, { messages })).issues[0].message).toBe(
    "Nein",
  );
  expect(["x"].map(int().safeParse)[0].issues[0].message).toBe("Expected an integer");
});
