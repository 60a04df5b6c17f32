import { generateKeyPairSync } from "node:crypto";
import http from "node:http";
import jwt from "jsonwebtoken";
import { listen, pause, serve, until } from "../../../../../test-support/servers";
import { jwks, prepare, validJwt } from "../../index";

const DEMANDS = { issuer: "https://id.test/", audience: "shop" };

function keyPair(kid) {
  const { publicKey, privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  const sign = (options) =>
    jwt.sign({}, privateKey, { algorithm: "ES256", keyid: kid, ...DEMANDS, ...options });
  return { jwk: { ...publicKey.export({ format: "jwk" }), kid }, sign };
}
const [first, second] = [keyPair("first"), keyPair("second")];

let skew;
let warnings;
const { now } = Date;
const wait = (seconds) => (skew += seconds * 1000);
beforeEach(() => {
  skew = 0;
  jest.spyOn(Date, "now").mockImplementation(() => now() + skew);
  warnings = jest.spyOn(process, "emitWarning").mockImplementation();
});
afterEach(() => jest.restoreAllMocks());

/** A provider whose answer a test can change, and an app that trusts it. */
async function start(...keys) {
  const provider = { keys, fetches: 0, logs: [], answer: undefined };
  const { url } = await listen(
    http.createServer(async (_req, res) => {
      provider.fetches++;
      await pause(20);
      if (provider.answer) provider.answer(res);
      else res.end(JSON.stringify({ keys: provider.keys }));
    }),
  );
  const hasAccess = validJwt(jwks(`${url}/keys?pass=hidden`), DEMANDS);
  const logError = (record) => provider.logs.push(record);
  const call = await serve((app) =>
    app.get(
      "/",
      prepare({ hasAccess, logError }, () => "in"),
    ),
  );
  const ask = async (token) =>
    (await call("/", { headers: { authorization: `Bearer ${token}` } })).status;
  return [provider, ask];
}

test("requests share one fetch, whose keys last ten minutes", async () => {
  const [provider, ask] = await start(first.jwk);
  expect(await Promise.all([1, 2, 3].map(() => ask(first.sign())))).toEqual([200, 200, 200]);
  provider.keys = [second.jwk];
  wait(540);
  expect([await ask(first.sign()), provider.fetches]).toEqual([200, 1]);
  wait(61);
  await until(async () => (await ask(first.sign())) === 401);
  expect(await ask(second.sign())).toBe(200);
});

test("a known key answers while the refresh hangs", async () => {
  const [provider, ask] = await start(first.jwk);
  await ask(first.sign());
  let hanging;
  provider.answer = (res) => (hanging = res);
  wait(601);
  expect(await ask(first.sign())).toBe(200);
  await until(() => hanging);
  expect([await ask(first.sign()), provider.fetches, hanging.destroyed]).toEqual([200, 2, false]);
  hanging.end(JSON.stringify({ keys: [second.jwk] }));
  expect([await ask(second.sign()), await ask(first.sign())]).toEqual([200, 401]);
});

test("keys last at most 24 hours without the provider", async () => {
  const [provider, ask] = await start(first.jwk);
  await ask(first.sign());
  provider.answer = (res) => res.writeHead(503).end();
  wait(24 * 3600 - 10);
  expect(await ask(first.sign())).toBe(200);
  wait(20);
  expect([await ask(first.sign()), await ask(first.sign())]).toEqual([500, 500]);
  provider.answer = undefined;
  wait(2);
  expect(await ask(first.sign())).toBe(200);
});

test.each([[[]], [[{ kty: "OKP", crv: "X25519", x: "A".repeat(43), kid: "first" }]]])(
  "a set with no usable key draws one warning, and is soon fetched again: %j",
  async (keys) => {
    const [provider, ask] = await start(...keys);
    expect(await ask(first.sign())).toBe(401);
    wait(2);
    expect([await ask(first.sign()), await ask(first.sign()), provider.fetches]).toEqual([
      401, 401, 2,
    ]);
    expect(warnings.mock.calls).toEqual([
      [expect.stringMatching(/\/keys has no key that can verify/), { code: "PREPKIT_JWKS" }],
    ]);
    provider.keys = [first.jwk];
    wait(2);
    expect(await ask(first.sign())).toBe(200);
  },
);

test("each of the keys that share a kid is tried", async () => {
  const [twin, unlisted] = [keyPair("first"), keyPair("first")];
  const edwards = generateKeyPairSync("ed25519").publicKey.export({ format: "jwk" });
  const [, ask] = await start({ ...edwards, kid: "first" }, first.jwk, twin.jwk);
  expect([await ask(first.sign()), await ask(twin.sign()), await ask(unlisted.sign())]).toEqual([
    200, 200, 401,
  ]);
});

test("a rotated key works at once, and unknown kids cause one fetch in 30 seconds", async () => {
  const [provider, ask] = await start(first.jwk);
  await ask(first.sign());
  provider.keys = [first.jwk, second.jwk];
  expect(await Promise.all([1, 2].map(() => ask(second.sign())))).toEqual([200, 200]);
  for (const keyid of ["a", "b"]) expect(await ask(first.sign({ keyid }))).toBe(401);
  expect(provider.fetches).toBe(2);
  wait(31);
  for (const keyid of ["c", "d"]) expect(await ask(first.sign({ keyid }))).toBe(401);
  expect(provider.fetches).toBe(3);
});

const FAILURES = [
  ["an error status", (res) => res.writeHead(503).end(), "answered 503"],
  ["a page", (res) => res.end("<html>"), "JSON"],
  ["the discovery document", (res) => res.end('{"jwks_uri":""}'), "jwks_uri"],
  ["too much", (res) => res.end(" ".repeat(1_100_000)), "over 1 MiB"],
  ["a broken connection", (res) => res.destroy(), "fetch failed"],
];

test.each(FAILURES)("the old keys stay while the provider gives %s", async (_name, answer) => {
  const [provider, ask] = await start(first.jwk);
  await ask(first.sign());
  provider.answer = answer;
  wait(601);
  expect([await ask(first.sign()), await ask(first.sign())]).toEqual([200, 200]);
  await until(() => warnings.mock.calls.length > 0);
  expect([await ask(first.sign()), provider.fetches, warnings.mock.calls.length]).toEqual([
    200, 2, 1,
  ]);
  Object.assign(provider, { answer: undefined, keys: [second.jwk] });
  wait(31);
  expect([await ask(second.sign()), await ask(first.sign())]).toEqual([200, 401]);
});

test.each([...FAILURES, ["half an answer", (res) => res.write("{"), "timeout"]])(
  "with no keys yet, %s is a logged 500",
  async (_name, answer, cause) => {
    const [provider, ask] = await start(first.jwk);
    provider.answer = answer;
    expect(await ask(first.sign())).toBe(500);
    expect(provider.logs).toEqual([expect.stringContaining(cause)]);
    expect(provider.logs[0]).not.toContain("hidden");
    provider.answer = undefined;
    wait(2);
    expect(await ask(first.sign())).toBe(200);
  },
  20_000,
);

test("unusable entries are skipped, a published secret among them", async () => {
  const secret = { kty: "oct", kid: "secret", k: Buffer.from("published").toString("base64url") };
  const junk = [null, "text", { kty: "EC", kid: "first" }, { ...second.jwk, use: "enc" }, secret];
  const [, ask] = await start(...junk, first.jwk);
  expect(await ask(first.sign())).toBe(200);
  expect(await ask(second.sign())).toBe(401);
  expect(await ask(jwt.sign({}, "published", { keyid: "secret", ...DEMANDS }))).toBe(401);
});

test("another app's token is refused, and the options that ensure it are demanded", async () => {
  const [, ask] = await start(first.jwk);
  expect(await ask(first.sign({ audience: "other" }))).toBe(401);
  for (const options of [undefined, { issuer: "a" }, { audience: "b" }, { audience: false }])
    expect(() => validJwt(jwks("https://id.test/keys"), options)).toThrow(/issuer and audience/);
  expect(() => jwks("id.test/keys")).toThrow(/https URL/);
});
