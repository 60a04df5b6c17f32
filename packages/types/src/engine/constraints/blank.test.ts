import { url } from "../../formats";
import { base64, bigint, date, email, enumOf, int, isoDate, obj, string, uuid } from "../../index";

const parsed = (field, text) => obj({ field }).safeParse({ field: text });

describe.each(["", "  "])("under coerce(), %j", (blank) => {
  test.each([
    ["email", email()],
    ["isoDate", isoDate()],
    ["uuid", uuid()],
    ["url", url()],
    ["int", int()],
    ["bigint", bigint()],
    ["date", date()],
    ["enum", enumOf(["a"])],
    ["min", string().min(3)],
    ["pattern", string().pattern(/^\d+$/)],
    ["trim", string().trim().min(1)],
  ])("is absent for %s", (_name, field) => {
    expect(parsed(field.coerce().optional(), blank)).toStrictEqual({ ok: true, value: {} });
    expect(parsed(field.coerce(), blank).ok).toBe(false);
  });

  test("gives the default, though the constraint comes after coerce()", () => {
    expect(parsed(string().coerce().min(3).default("none"), blank).value.field).toBe("none");
  });

  test("is a value where the field can hold it", () => {
    for (const field of [string(), string().max(5), enumOf([blank])])
      expect(parsed(field.coerce().optional(), blank).value).toEqual({ field: blank });
  });
});

test("empty base64 is a value, and white space passes min(1)", () => {
  expect(parsed(base64().coerce().optional(), "").value).toEqual({ field: "" });
  expect(parsed(string().min(1).coerce(), " ").value).toEqual({ field: " " });
});

test("a required field keeps its own message", () => {
  const name = string().coerce().min(1, "Enter a name");
  expect(parsed(name, "").issues[0].message).toBe("Enter a name");
  expect(parsed(name.optional(), "").value).toEqual({});
});

test("without coerce(), JSON's empty text is checked as it is", () => {
  expect(parsed(email().optional(), "").ok).toBe(false);
});

test("a cleaning step that mends blank text gets it", () => {
  const name = string().coerce().min(1);
  expect(parsed(name.clean((text) => text || "anon").optional(), "").value).toEqual({
    field: "anon",
  });
  expect(parsed(name.clean((text) => text.normalize()).optional(), "").value).toEqual({});
});
