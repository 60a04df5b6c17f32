import { array, defaultsOf, int, lazy, markedFields, obj, string } from "../index";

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
