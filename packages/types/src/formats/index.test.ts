import { checkSchema } from "../index";
import * as f from "./index";

const label = "a".repeat(63);

describe.each([
  [
    "url",
    f.url(),
    [
      "https://example.com",
      "HTTP://a.example./x?y=%20#z",
      "http://[2001:db8::1]:8080/",
      "https://u:p@example.com",
      "https://bücher.example",
    ],
    [
      "example.com",
      "ftp://example.com",
      "http://localhost",
      "javascript:alert(1)",
      "javascript:alert(1);@example.com",
      "https://example.com/a b",
      "https://example.com/%zz",
      "https://example.com\\@evil.example",
      "https://example.com:99999",
      "https://\ud800.example/a b",
    ],
  ],
  [
    "url with options",
    f.url({ protocols: ["ftp"], requireTld: false, requireProtocol: false }),
    ["ftp://localhost", "example.com/a"],
    ["http://example.com"],
  ],
  [
    "fqdn",
    f.fqdn(),
    [
      "example.com",
      "example.com.",
      "xn--bcher-kva.example",
      "1.example",
      `${label}.${label}.${label}.${"a".repeat(61)}`,
    ],
    [
      "localhost",
      "-a.example",
      "a_b.example",
      "*.example.com",
      "1.2.3.4",
      `a${label}.example`,
      `${label}.${label}.${label}.${"a".repeat(62)}`,
      "bücher.example",
    ],
  ],
  ["wildcard fqdn", f.fqdn({ wildcardAllowed: true }), ["*.example.com"], ["a.*.example.com"]],
  [
    "ip",
    f.ip(),
    ["0.0.0.0", "::", "::ffff:1.2.3.4", "1:2:3:4:5:6:7::"],
    ["1.2.3", "01.2.3.4", "1.2.3.256", "fe80::1%eth0", "1::2::3", "1.2.3.4\n"],
  ],
  ["ipv4", f.ip({ version: 4 }), ["1.2.3.4"], ["::1"]],
  [
    "cidr",
    f.cidr(),
    ["10.0.0.0/8", "0.0.0.0/0", "::/128"],
    ["10.0.0.0", "10.0.0.0/33", "10.0.0.0/08", "::/129"],
  ],
  ["hexColor", f.hexColor(), ["#f9c", "#FF99CC80"], ["ff99cc", "#ff99c"]],
  [
    "rgb",
    f.rgb(),
    ["255,0,0", "(10%, 0%, 100%)", "rgb(1, 2, 3)", "rgba(1,2,3,0.5)"],
    ["256,0,0", "1,2", "101%,0%,0%", "1 2,3,4"],
  ],
  [
    "gps",
    f.gps(),
    ["52.52,13.405", "-90, 180", "0,0,2.5"],
    ["91,0", "0,181", "1", "0,0,-1", "0,0,1,1"],
  ],
  ["ratio", f.ratio(), ["16:9", "2.39:1"], ["16:0", "16", "1:2:3"]],
  ["countryCode", f.countryCode(), ["DE", "ss"], ["XX", "DEU", "ß"]],
  ["countryCode of three", f.countryCode({ alpha: 3 }), ["DEU"], ["DE"]],
  ["languageCode", f.languageCode(), ["de"], ["xx", "deu"]],
  [
    "iso-639-2",
    f.languageCode({ standard: "iso-639-2" }),
    ["deu", "ger", "tlh", "qaa"],
    ["de", "xxx", "qaa-qtz"],
  ],
  ["bcp-47", f.languageCode({ standard: "bcp-47" }), ["de-CH", "zh-Hant-TW"], ["de_CH", "de-"]],
  ["fileExtension", f.fileExtension(), ["jpg", "tar.gz"], [".jpg", "a/b", ""]],
  ["listed extensions", f.fileExtension({ allow: [".png"] }), ["PNG"], ["exe"]],
  ["hashids", f.hashids(), ["o2fXhV"], ["", "a-b"]],
  ["phone", f.phone(), ["+49 30 1234567"], ["030 1234567"]],
  ["mobile phone", f.phone({ locales: ["de-DE"] }), ["015123456789"], ["+12025550123"]],
  ["creditCard", f.creditCard(), ["4111 1111 1111 1111"], ["4111111111111112"]],
  ["isbn", f.isbn(), ["0-8044-2957-X", "9783161484100"], ["9783161484101"]],
  [
    "strongPassword",
    f.strongPassword({ minLength: 20 }),
    ["Correct-Horse-Battery-9"],
    ["Sh0rt!", "x".repeat(30)],
  ],
  ["validated", f.validated("isPostalCode", "DE").example("10115"), ["10115"], ["1011"]],
])("%s", (_name, schema, valid, invalid) => {
  test("accepts and refuses", () => {
    expect(valid.filter((text) => !schema.is(text))).toEqual([]);
    expect(
      [...invalid, 5, "1".repeat(2 ** 20), `http://${"a.".repeat(2 ** 19)}`].filter(
        (text) => schema.safeParse(text).ok,
      ),
    ).toEqual([]);
  });

  test("describes itself, with an example that fits", () => {
    const { format, examples } = schema.toJsonSchema();
    expect([typeof format, checkSchema(examples[0], schema)]).toEqual(["string", true]);
  });
});

test("wrong options throw at set-up", () => {
  expect(() => f.validated("isNothing")).toThrow('no check "isNothing"');
  expect(() => f.validated("isPostalCode", "Mars")).toThrow("Invalid locale");
  expect(() => f.ip({ version: 5 })).toThrow("4 or 6");
});
