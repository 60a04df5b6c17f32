import { fromStandard, int, obj, pageQuery, string } from "../index";

const span = obj({ from: int(), to: int() }).check(({ from, to }) => from <= to, {
  message: "Must not be before from",
  path: ["to"],
});
const messagesOf = (result) => result.issues?.map(({ path, message }) => `${path}: ${message}`);

test("the checks of both objects hold, whichever is extended", () => {
  const named = obj({ name: string() }).check(({ name }) => name !== "root", "Reserved");
  for (const both of [named.extend(span), span.extend(named)]) {
    expect(messagesOf(both.safeParse({ name: "root", from: 2, to: 1 })).sort()).toEqual([
      ": Reserved",
      "to: Must not be before from",
    ]);
    expect(both.is({ name: "Ada", from: 1, to: 2 })).toBe(true);
    expect(both.getType().checks.sort()).toEqual(["Must not be before from", "Reserved"]);
  }
  expect(pageQuery().extend(span).is({ from: 2, to: 1 })).toBe(false);
});

test("an async check holds too", async () => {
  const free = obj({ name: string() }).checkAsync(async ({ name }) => name !== "Ada", "Taken");
  const result = await pageQuery().extend(free).safeParseAsync({ name: "Ada" });
  expect(messagesOf(result)).toEqual([": Taken"]);
});

test("a check that both objects inherit runs once", () => {
  const test = jest.fn(() => true);
  const base = obj({ a: int() }).check(test);
  base
    .extend({ b: int() })
    .extend(base.extend({ c: int() }))
    .parse({ a: 1, b: 2, c: 3 });
  expect(test).toHaveBeenCalledTimes(1);
});

test("strictness and cleaning are taken over", () => {
  const rename = Object.assign(({ old, ...rest }) => ({ b: old, ...rest }), { takes: "any" });
  const both = obj({ a: int() }).extend(obj({ b: int() }).strict().clean(rename));
  expect(both.parse({ a: 1, old: 2 })).toEqual({ a: 1, b: 2 });
  expect(both.safeParse({ a: 1, b: 2, c: 3 }).issues[0].code).toBe("unknownKey");
});

test.each([
  ["transform()", span.transform(String)],
  ["catch()", span.catch({ from: 0, to: 0 })],
  ["permission()", span.permission("admin")],
  ['semantic("password")', span.semantic("password")],
  ["min() or max()", span.max(2)],
  ["catchall()", span.catchall(int())],
  ["loose()", span.loose()],
  ["another library's rules", fromStandard({ "~standard": span["~standard"] })],
])("%s is refused, not dropped", (what, added) => {
  expect(() => obj({}).extend(added)).toThrow(`extend() cannot take over ${what}.`);
});

test("objects must agree on unknown keys", () => {
  expect(() => obj({}).loose().extend(span.strict())).toThrow("cannot take over strict()");
  expect(obj({}).loose().extend(obj({}).loose()).parse({ a: 1 })).toEqual({ a: 1 });
});

test("a check is not carried into pick() or partial() without its fields", () => {
  expect(() => pageQuery().extend(span).omit(["to"])).toThrow("would leave a check()");
});
