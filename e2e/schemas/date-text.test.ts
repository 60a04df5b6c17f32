import * as t from "@prepkit/types";
import { changes, readQuery } from "../../test-support/schema-routes";

const { date } = t;

describe("date()", () => {
  test.each([
    "2024-03-01 12:00:00.5+02:00",
    "2024-03-01T12:00:00.500+0200",
    "2024-03-01 12:00:00.500000+02",
    "2024-03-01 04:30:00.5-0530",
    "2024-03-01 10:00:00.5z",
  ])("takes %s, and isoDateTime does not", (text) => {
    const expected = new Date("2024-03-01T10:00:00.500Z");
    expect(date().parse(text)).toEqual(expected);
    expect(readQuery(date(), `v=${text}`)).toEqual(expected);
    expect(t.isoDateTime().safeParse(text).ok).toBe(false);
  });

  test.each([
    "2024-02-30 12:00:00+02",
    "2024-03-01 12:00:00+2",
    "2024-03-01 12:00:00+020",
    "2024-03-01 12:00:00+2400",
    "2024-03-01",
  ])("refuses %s", (text) => {
    expect(date().safeParse(text).issues[0].message).toBe("Expected an RFC 3339 date and time");
  });

  test.each(["2024-03-01T12:00:00", "2024-03-01 12:00:00.123"])("says what %s lacks", (text) => {
    expect(date().safeParse(text).issues[0].message).toMatch(/missing its offset/);
  });
});

test("an input that takes RFC 3339 alone is narrower than a date()", () => {
  expect(changes(t.date(), t.isoDateTime())).toEqual([
    'body no longer accepts values outside "strict RFC 3339"',
  ]);
});
