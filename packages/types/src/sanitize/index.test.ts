import { array, isoDate, obj, string, ValidationError } from "../index";
import * as s from "./index";

const now = () => new Date(2026, 5, 1);
const zip = s.repair(/^\d{5}$/g, [
  { regex: "^\\d{4}$", sanitiseFunction: (text) => `0${text}` },
  { regex: /\d/, sanitiseFunction: (text) => text.trim() },
]);
const data = s.safeUrl({ allow: ["data"] });

test.each([
  [s.trimChars("-😀"), "😀-a-b-", "a-b"],
  [s.trimChars("0", "start"), "0010", "10"],
  [s.allowChars(/[a-c]/g), "abxc😀a", "abca"],
  [s.denyChars("a-c"), "abc-", "b"],
  [s.escapeHtml(), "<a b='c'>", "&lt;a b=&#x27;c&#x27;&gt;"],
  [s.stripControl({ keepNewLines: true }), "a\0b\n\u007f\u0085", "ab\n"],
  [s.normalizeEmail(), " A.B+x@GoogleMail.com", "ab@gmail.com"],
  [s.normalizeEmail(), "nope", "nope"],
  [s.normalizeSpaces(), " a\u00a0\t b ", "a b"],
  [s.normalizeUnicode(), "e\u0301", "é"],
  [s.truncate(3), "ab😀c", "ab😀"],
  [s.truncate(3), "a👩‍👩‍👧", "a"],
  [s.slug(), " Crème Brûlée's 東京! ", "creme-brulees-東京"],
  [s.tags(), [" Red ", "red, Dark  Blue", 5, ""], ["red", "dark blue", "5"]],
  [s.split(" "), "read  write", ["read", "write"]],
  [s.dedupe(), [{ a: 1 }, 1, "1", { a: 1 }], [{ a: 1 }, 1, "1"]],
  [s.decodeBase64(), "R3LDvMOfZT8-", "Grüße?>"],
  [s.anonymizeIp({ octets: 2 }), "::ffff:8.8.8.8", "8.8.0.0"],
  [s.anonymizeIp(), "2001:db8:1:2:3:4:5:6", "2001:db8:1::"],
  [zip, "1234", "01234"],
  [zip, "12345", "12345"],
  [
    s.safeHtml(),
    '<b onclick="x()">a</b><script>x()</script><a href="javascript:x()">b</a>',
    "<b>a</b><a href>b</a>",
  ],
  [s.safeHtml({ allow: { i: [] } }), "<b><i>a</i></b>", "<i>a</i>"],
  [s.safeUrl(), " HTTPS://Example.com/a\"b?c='", "https://example.com/a%22b?c=%27"],
  [s.safeUrl(), 'mailto:a"><b@example.com', "mailto:a%22%3E%3Cb@example.com"],
  [s.safeUrl({ defaultScheme: "https" }), "example.com:8080/a", "https://example.com:8080/a"],
  [
    s.safeUrl({ only: ["git", "https"] }),
    "git+https://example.com/a.git",
    "git+https://example.com/a.git",
  ],
  [s.safeUrl({ relative: true }), "/a b", "/a%20b"],
  [data, "data:image/png;base64,AAAA", "data:image/png;base64,AAAA"],
  [
    data,
    `data:text/html;base64,${btoa("<p onclick=x()>a</p><script>x()</script>")}`,
    "data:text/html;charset=utf-8,%3Cp%3Ea%3C%2Fp%3E",
  ],
  [
    data,
    'data:image/svg+xml,<svg viewBox="0 0 1 1" onload="x()"><script>x()</script></svg>',
    `data:image/svg+xml;charset=utf-8,${encodeURIComponent('<svg viewBox="0 0 1 1"></svg>')}`,
  ],
  ...[
    "25.12.2026",
    "12/25/2026",
    "2026-12-25",
    "20261225",
    " 25 Dec 2026",
    "December 25th, 2026",
    "25.12.26",
    "12/25",
    "２５.１２.２０２６",
  ].map((text) => [s.humanDate({ now }), text, "2026-12-25"]),
  [s.humanDate({ order: "dmy", now }), "1/2/99", "1999-02-01"],
  [s.humanDate({ order: "mdy" }), "1/2/2026", "2026-01-02"],
  [s.humanDate(), "3.3.2026", "2026-03-03"],
  [s.humanDate({ order: "ymd", now }), "26-Dec-25", "2026-12-25"],
  ...[
    ["de", "1. März 2026", "2026-03-01"],
    ["fi", "25 Mar 2026", "2026-03-25"],
    ["fi", "25. marraskuuta 2026", "2026-11-25"],
    ["cs", "1 červen 2026", "2026-06-01"],
    ["ru", "25 декабря 2026 г.", "2026-12-25"],
    ["pl", "25 grudnia 2026", "2026-12-25"],
    ["es", "25 de diciembre de 2026", "2026-12-25"],
    ["tr", "5 ARALIK 2026", "2026-12-05"],
    ["tr", "5 NİSAN 2026", "2026-04-05"],
    ["fa", "1 ژانویه 2026", "2026-01-01"],
    ["ja", "2026年12月25日", "2026-12-25"],
    ["en", "25th of Sept. 2026", "2026-09-25"],
  ].map(([locale, text, date]) => [s.humanDate({ locale }), text, date]),
  ...["3pm", "3 P.M.", "3p", "15", "15:00", "15.00", "3:00\u202fPM", "15h"].map((text) => [
    s.humanTime(),
    text,
    "15:00:00",
  ]),
  [s.humanTime({ offset: "Z" }), "12:30:05am", "00:30:05Z"],
])("step %# cleans %p %j", (step, input, expected) => {
  expect([step(input), step(input)]).toEqual([expected, expected]);
});

const lenient = s.safeUrl({
  allow: ["javascript", "vbscript", "view-source", "web", "data"],
  defaultScheme: "https",
  relative: true,
});

test.each([
  ...[
    "javascript:x()",
    " JaVaScRiPt:x()",
    "java\nscript:x()",
    "\u0001javascript:x()",
    "vbscript:x",
    "javascript://example.com/%0Ax()",
    "java&#115;cript:x()",
    "javascript&colon;x()",
    "%6Aavascript:x()",
    "web+javascript:x()",
    "view-source:javascript:x()",
    "/\\evil.example",
    "/\t/evil.example",
    "data:text/javascript,x()",
    "data:application/xhtml+xml,<a/>",
    "data:image/svg+xml",
  ].map((text) => [lenient, text]),
  [s.safeUrl(), "data:image/png;base64,AAAA"],
  [s.safeUrl(), "example.com"],
  [s.safeUrl(), "file:///etc/passwd"],
  [s.safeUrl({ deny: ["http"] }), "http://example.com"],
  [s.decodeBase64(), "/w=="],
  [s.anonymizeIp(), "8.8.8"],
  [zip, "abc"],
  [zip, "123"],
  ...["31.02.2026", "25.12.202", "tomorrow", "1 2 3 4", "Ju 1 2026", "2026", ""].map((text) => [
    s.humanDate(),
    text,
  ]),
  [s.humanDate({ order: "mdy" }), "25/12/2026"],
  [s.humanDate({ locale: "fa" }), "1 فروردین 1405"],
  ...["13pm", "24:00", "3:60", ""].map((text) => [s.humanTime(), text]),
])("step %# refuses %p %j", (step, input) => {
  expect(() => step(input)).toThrow(ValidationError);
});

test("in a schema, a refusal is an issue at its path, and steps show in the definition", () => {
  const schema = obj({
    day: isoDate().clean(s.humanDate()),
    tags: array(string()).clean(s.split(), s.dedupe()).max(2),
  });
  expect(schema.parse({ day: "25.12.2026", tags: "a, b,a" })).toEqual({
    day: "2026-12-25",
    tags: ["a", "b"],
  });
  expect(schema.safeParse({ day: "01/02/2026", tags: 5 }).issues).toEqual([
    { path: ["day"], code: "format", message: expect.stringContaining("ambiguous") },
    { path: ["tags"], code: "type", message: "Expected an array" },
  ]);
  expect(schema.getType().keys.tags.cleaning).toEqual(['split at ","', "remove duplicates"]);
});

// In more than linear time, these would not end.
test.each([
  [s.safeHtml(), `<a b${" ".repeat(2 ** 20)}c>`],
  [s.safeHtml(), `<a ${'a "'.repeat(2 ** 18)}>`],
  [s.safeHtml(), `<a ${"b ".repeat(198)}>`.repeat(2600)],
  [s.safeUrl(), `https://${"東京".repeat(2 ** 18)}`],
  ...[s.slug(), s.tags(), s.normalizeUnicode()].map((step) => [
    step,
    `a${"\u0301".repeat(2 ** 18)}${"\u0316".repeat(2 ** 18)}`,
  ]),
])("step %# refuses a megabyte that is costly to clean", (step, input) => {
  expect(() => step(input)).toThrow(ValidationError);
});
