import fc from "fast-check";
import { createHmac } from "node:crypto";
import jwt from "jsonwebtoken";
import { runs } from "../../../../../test-support/arbitraries";
import { prepareKey } from "./jwt-keys";
import { payloadReader } from "./jwt-verify";

const NOW = 1_800_000_000;
const encoded = (value) =>
  Buffer.from(typeof value === "string" ? value : JSON.stringify(value)).toString("base64url");

function sign(header, payload, secret = "secret") {
  const text = `${encoded(header)}.${encoded(payload)}`;
  return `${text}.${createHmac(`sha${header.alg.slice(2)}`, secret)
    .update(text)
    .digest("base64url")}`;
}

beforeEach(() => jest.spyOn(Date, "now").mockReturnValue(NOW * 1000 + 500));
afterEach(() => jest.restoreAllMocks());

test("a header that was seen before changes no verdict", () => {
  const time = fc.oneof(
    fc.integer({ min: NOW - 4, max: NOW + 4 }),
    fc.constantFrom(0, NOW + 0.5, String(NOW + 9), null),
  );
  const names = fc.constantFrom("a", "b", "ab", ["a"], ["c", "b"], [["a"]], null);
  const claims = fc.record(
    { exp: time, nbf: time, iss: names, aud: names, é: fc.constant("é") },
    { requiredKeys: [] },
  );
  const payload = fc.oneof(
    { weight: 9, arbitrary: claims },
    fc.constantFrom("text", "[]", "null", "{", ""),
  );
  const header = fc.constantFrom(
    { alg: "HS256", typ: "JWT" },
    { alg: "HS512" },
    { alg: "HS384" },
    { alg: "HS256", crit: ["x"] },
  );
  const intact = (token) => token;
  const damage = fc.constantFrom(
    intact,
    intact,
    intact,
    intact,
    (token) => `${token}=`,
    (token) => token.slice(0, -1),
    (token) => token.replace(/[^.]*$/, ""),
    (token) => token.replace(/.$/, (last) => String.fromCharCode(last.charCodeAt(0) + 256)),
    (token) => `${token}.x`,
  );
  const wanted = fc.constantFrom("a", ["a", "b"]);
  const demands = fc.record(
    { issuer: wanted, audience: wanted, clockTolerance: fc.nat(3) },
    { requiredKeys: [] },
  );
  const key = prepareKey("secret", ["HS256", "HS512"]);
  let valid = 0;
  fc.assert(
    fc.property(
      demands,
      header,
      payload,
      fc.constantFrom("secret", "secret", "secret", "other"),
      damage,
      (asked, top, body, secret, change) => {
        const token = change(sign(top, body, secret));
        const seasoned = payloadReader(key, asked);
        seasoned(sign(top, { iss: "a", aud: "a" }));
        const expected = payloadReader(key, asked)(token);
        expect(seasoned(token)).toEqual(expected);
        if (expected) valid++;
      },
    ),
    runs(15_000),
  );
  expect(valid).toBeGreaterThan(60);
});

test("only the first token with a header takes the long way", () => {
  const verify = jest.spyOn(jwt, "verify");
  const read = payloadReader(prepareKey("secret"), {});
  expect([1, 2, 3].map((id) => read(sign({ alg: "HS256" }, { id })).id)).toEqual([1, 2, 3]);
  expect(verify).toHaveBeenCalledTimes(1);
});
