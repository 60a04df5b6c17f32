import * as t from "../index";

const V4 = "9b1deb4d-3b7d-4bad-9bdd-2b0d7b3dcb6d";

describe.each([
  ["int", [0, -3, 2 ** 53 - 1], [1.5, 2 ** 53, "1", NaN, null]],
  ["float", [0.5, -1e300], [Infinity, NaN, "1"]],
  ["boolean", [true, false], [0, "true"]],
  ["string", ["", "a"], [1, null, undefined]],
  ["hex", ["0aF"], ["", "0x1", "g", "a\n"]],
  [
    "uuid",
    [V4, V4.toUpperCase(), "00000000-0000-0000-0000-000000000000"],
    [V4.slice(1), `${V4}\n`, V4.replaceAll("-", "")],
  ],
  [
    "uuidv4",
    [V4],
    ["9b1deb4d-3b7d-1bad-9bdd-2b0d7b3dcb6d", "9b1deb4d-3b7d-4bad-7bdd-2b0d7b3dcb6d"],
  ],
  ["base64", ["", "YQ==", "YWI=", "+/+/"], ["YQ", "Y===", "=YQ=", "YQ==\n", "-_-_"]],
  [
    "email",
    [
      "a@example.com",
      "o'neil+x@a-b.example",
      "a@localhost",
      '"a b@c"@example.com',
      "a@[127.0.0.1]",
      "a@[IPv6:::1]",
      "a@[IPv6:::ffff:1.2.3.4]",
      `${"a".repeat(64)}@example.com`,
    ],
    [
      "a",
      "@a",
      "a@",
      ".a@b.c",
      "a.@b.c",
      "a..b@b.c",
      "a b@b.c",
      "a@-b.c",
      "a@b..c",
      "a@b_c.d",
      "a@[1.2.3.256]",
      "a@[::1]",
      "a@[IPv6:1::2::3]",
      "é@b.c",
      `${"a".repeat(65)}@example.com`,
      "a@b.c\n",
    ],
  ],
  [
    "phoneISD",
    ["+49 30 1234567", "004930123456", "+1-202-555-0100"],
    ["030 123456", "+0 12345", "+1", "+1234567890123456"],
  ],
  [
    "isoDate",
    ["2024-02-29", "2000-02-29", "0001-01-01"],
    ["2025-02-29", "1900-02-29", "2026-04-31", "2026-13-01", "2026-1-1", "2026-01-0৪", "20260101"],
  ],
  [
    "isoTime",
    ["00:00:00Z", "12:30:15.123456+01:00", "23:59:60z", "15:59:60-08:00"],
    [
      "12:00:00",
      "24:00:00Z",
      "12:00Z",
      "22:59:60Z",
      "23:59:60+01:00",
      "12:00:00+24:00",
      "12:00:00.Z",
    ],
  ],
  [
    "isoDateTime",
    ["2026-12-25T15:00:00Z", "2026-12-25t15:00:00.5z", "1998-12-31T23:59:60Z"],
    ["2026-12-25", "2026-12-25 15:00:00Z", "2026-02-30T00:00:00Z", "2026-12-25T15:00:00"],
  ],
  [
    "date",
    ["2026-12-25T15:00:00Z", new Date(0)],
    ["2026-12-25", "9999-12-31T23:59:59-10:00", 0, new Date(NaN)],
  ],
  ["bigint", ["-12345678901234567890", 1n], [1, "1.0", "", "0x1", "1".repeat(1001)]],
  ["nill", [null], [undefined, 0]],
  ["any", [null, 0, {}], [undefined]],
])("%s", (name, valid, invalid) => {
  const schema = t[name]();

  test("accepts and refuses", () => {
    expect(valid.filter((value) => !schema.is(value) || !schema.safeParse(value).ok)).toEqual([]);
    expect(invalid.filter((value) => schema.is(value) || schema.safeParse(value).ok)).toEqual([]);
  });

  test("is also under schema", () => {
    expect(t.schema[name]).toBe(t[name]);
  });
});

// In more than linear time, these would not end.
test.each([
  "hex",
  "uuid",
  "uuidv4",
  "base64",
  "email",
  "phoneISD",
  "isoDate",
  "isoTime",
  "isoDateTime",
  "date",
  "bigint",
])("%s refuses a megabyte of near-miss text", (name) => {
  const starts = ["", "a@", '"', "+1", "2026-01-01T00:00:00.", "00:00:00."];
  const texts = starts.flatMap((start) =>
    ["a", "1", "a.", "1 ", "AAAA"].map((unit) => `${start}${unit.repeat(2 ** 20 / unit.length)}!`),
  );
  expect(texts.filter((text) => t[name]().is(text))).toEqual([]);
});

test("dates and bigints become what code holds", () => {
  expect(t.date().parse("2026-12-25t16:00:00+01:00")).toEqual(new Date("2026-12-25T15:00:00Z"));
  expect(t.date().parse("1998-12-31T23:59:60Z")).toEqual(new Date("1999-01-01T00:00:00Z"));
  expect(t.bigint().parse("9007199254740993")).toBe(9007199254740993n);
});

test("id takes each kind", () => {
  expect(t.id("int").getType()).toEqual({ type: "int", semantic: "id" });
  expect([
    t.id("string").is("x"),
    t.id("UUIDv4").is(V4),
    t.id(/^u\d$/).is("u1"),
    t.id(/^u\d$/).is("x"),
  ]).toEqual([true, true, true, false]);
  expect(() => t.id("long")).toThrow("id() takes");
});
