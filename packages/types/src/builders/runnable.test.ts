import { int, obj, string } from "../index";

test("checkAsync runs under parseAsync only, once the rest has passed", async () => {
  const isFree = jest.fn(async (name) => name !== "taken" || "Taken");
  const schema = obj({ name: string().trim().checkAsync(isFree), n: int() });
  expect([(await schema.safeParseAsync({ name: "a" })).ok, isFree.mock.calls]).toEqual([false, []]);
  await expect(schema.parseAsync({ name: " taken", n: 1 })).rejects.toThrow("name: Taken");
  expect(await schema.parseAsync({ name: "a", n: 1 })).toEqual({ name: "a", n: 1 });
  for (const run of [schema.parse, schema.is])
    expect(() => run({ name: "a", n: 1 })).toThrow("Use parseAsync()");
});
