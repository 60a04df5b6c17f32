import { execFileSync } from "node:child_process";
import {
  createSecretKey,
  generateKeyPairSync,
  randomBytes,
  sign,
  webcrypto,
  X509Certificate,
} from "node:crypto";
import { join } from "node:path";
import jwt from "jsonwebtoken";
import { scratch } from "../../../../../test-support/typescript";
import { validJwt } from "../../index";

const statusOf = (rule, token) =>
  rule({ headers: { authorization: `Bearer ${token}` } }).then(
    () => 200,
    (refusal) => refusal.status ?? refusal.message,
  );
const base64 = (content) => Buffer.from(content).toString("base64");

describe.each([
  ["RS256", generateKeyPairSync("rsa", { modulusLength: 2048 })],
  ["ES256", generateKeyPairSync("ec", { namedCurve: "P-256" })],
])("a public key for %s", (algorithm, { publicKey, privateKey }) => {
  const pem = publicKey.export({ type: "spki", format: "pem" });
  const der = publicKey.export({ type: "spki", format: "der" });
  const jwk = publicKey.export({ format: "jwk" });
  const privatePem = privateKey.export({ type: "pkcs8", format: "pem" });
  const keyFile = join(scratch({ "key.pem": privatePem }), "key.pem");
  const certificate = new X509Certificate(
    execFileSync("openssl", ["req", "-x509", "-key", keyFile, "-subj", "/CN=test"]),
  );
  const signed = jwt.sign({}, privateKey, { algorithm });

  test.each(
    Object.entries({
      "bare base64": base64(der),
      "base64 in lines": pem.replace(/-.*-/g, ""),
      base64url: der.toString("base64url"),
      hex: der.toString("hex"),
      "hex with colons": der.toString("hex").replace(/..(?!$)/g, "$&:"),
      DER: der,
      "base64 of its PEM": base64(pem),
      "base64 with a stray comma and an invisible space": `\u201c${base64(der).replace("A", "A\u200b")}\u201d,`,
      "base64 twice": base64(base64(pem)),
      "a PEM on one line": pem.replaceAll("\n", " "),
      "a PEM as a JSON string": JSON.stringify(pem.replaceAll("\n", "\r\n")).replaceAll("/", "\\/"),
      "a percent-encoded PEM": encodeURIComponent(pem),
      "a PEM in UTF-16": Buffer.from(`\ufeff${pem}`, "utf16le"),
      "JWK text": JSON.stringify(jwk),
      "JWK text with a byte-order mark": `\ufeff${JSON.stringify(jwk, null, 2)}\r\n`,
      "JWK text as a JSON string": JSON.stringify(JSON.stringify(jwk)),
      "base64 of JWK text": base64(JSON.stringify(jwk)),
      "a set of one JWK": JSON.stringify({ keys: [jwk] }),
      "a certificate": certificate.toString(),
      "a certificate as in x5c": base64(certificate.raw),
      "its private key as base64": base64(privateKey.export({ type: "pkcs8", format: "der" })),
      "the short form of its kind":
        algorithm === "RS256"
          ? base64(publicKey.export({ type: "pkcs1", format: "der" }))
          : base64(der.subarray(-65)),
    }),
  )("as %s verifies, and is no secret", async (_name, key) => {
    const forged = jwt.sign({}, createSecretKey(Buffer.from(key)));
    for (const source of [key, async () => key, createSecretKey(Buffer.from(key))]) {
      const rule = validJwt(source);
      expect([await statusOf(rule, signed), await statusOf(rule, forged)]).toEqual([200, 401]);
    }
  });

  test("as an object verifies", async () => {
    const parameters =
      algorithm === "RS256"
        ? { name: "RSASSA-PKCS1-v1_5", hash: "SHA-256" }
        : { name: "ECDSA", namedCurve: "P-256" };
    const cryptoKey = await webcrypto.subtle.importKey("jwk", jwk, parameters, false, ["verify"]);
    for (const key of [jwk, { ...jwk, alg: algorithm }, { keys: [jwk] }, cryptoKey, certificate])
      for (const source of [key, () => key])
        expect(await statusOf(validJwt(source), signed)).toBe(200);
    expect(
      await statusOf(
        validJwt(() => ({ ...jwk, alg: "PS512" })),
        signed,
      ),
    ).toBe(401);
  });

  test.each([
    ["cut short", base64(der).slice(0, -12), "looks like a public key"],
    ["after its variable's name", `KEY=${base64(der)}`, "among other text"],
    ["before a comment", `${base64(der)} # prod`, "among other text"],
    [
      "inside other JSON",
      JSON.stringify({ realm: "a", public_key: base64(der) }),
      "among other text",
    ],
    ["in a data URL", `data:text/plain;base64,${base64(pem)}`, "among other text"],
    ["a JWK without its quotes", JSON.stringify(jwk).replaceAll('"', ""), "looks like a JWK"],
    ["a PEM that is cut short", pem.slice(0, 50), "cannot be read"],
    ["broken JWK text", JSON.stringify(jwk).slice(0, -5), "looks like a JWK"],
    ["a JWK with no numbers", { kty: jwk.kty }, "lacks a member"],
    ["a set", JSON.stringify({ keys: [jwk, jwk] }), "set of keys"],
    ["for encryption", { ...jwk, use: "enc" }, "for encryption"],
    ["for SSH", "ssh-rsa AAAAB3NzaC1yc2E me", "an SSH key"],
    ["XML", "<RSAKeyValue><Modulus>AQAB</Modulus></RSAKeyValue>", "an XML key"],
  ])("that is %s throws", (_name, key, message) => {
    expect(() => validJwt(key)).toThrow(message);
  });
});

test.each([
  ["ed25519", "spki", {}],
  ["rsa", "pkcs1", { modulusLength: 2048 }],
])("a key of %s as %s that is cut short throws", (kind, type, options) => {
  const der = generateKeyPairSync(kind, options).publicKey.export({ type, format: "der" });
  expect(() => validJwt(base64(der).slice(0, -12))).toThrow("looks like a public key");
});

test("a secret is taken as it is, whatever it resembles", async () => {
  const bytes = Array.from({ length: 200 }, (_, size) =>
    Buffer.concat([Buffer.of(size % 2 ? 0x30 : 4), randomBytes(size)]),
  );
  const texts = bytes.flatMap((one) => [base64(one), one.toString("hex")]);
  for (const secret of [...bytes, ...texts, '"quoted" ', '{"a":1}', "50%41", "pässword\\n"])
    expect(await statusOf(validJwt(secret), jwt.sign({}, secret))).toBe(200);
  const jwk = { kty: "oct", k: bytes[40].toString("base64url") };
  expect(await statusOf(validJwt(jwk), jwt.sign({}, bytes[40]))).toBe(200);
});

test.each([
  [{ clockTolerance: "30" }, "clockTolerance must be a number"],
  [{ clockTolerance: NaN }, "clockTolerance must be a number"],
  [{ clockTolerance: Infinity }, "clockTolerance must be a number"],
  [{ algorithms: "HS256" }, "algorithms must be a list"],
  [{ issuer: 5 }, "issuer must be text"],
  [{ issuer: ["us", undefined] }, "issuer must be text"],
  [{ audience: [""] }, "audience is empty"],
  [{ claims: null }, "claims must be a schema"],
  ["HS256", "options must be an object"],
])("the options %j throw at set-up", (options, message) => {
  for (const key of ["secret", () => "secret"])
    expect(() => validJwt(key, options)).toThrow(message);
});

test.each([[["exp"]], [[]], ["b64"], [null]])("a token with the crit %j is a 401", async (crit) => {
  const token = jwt.sign({}, "secret", { header: { crit } });
  for (const key of ["secret", () => "secret"])
    expect(await statusOf(validJwt(key), token)).toBe(401);
});

describe.each([
  ["ed25519", "Ed25519"],
  ["ed448", "Ed448"],
])("a key for %s", (kind, name) => {
  const { publicKey, privateKey } = generateKeyPairSync(kind);
  const encoded = (part) => Buffer.from(JSON.stringify(part)).toString("base64url");
  function signed(header, payload = {}, key = privateKey) {
    const content = `${encoded({ alg: "EdDSA", ...header })}.${encoded(payload)}`;
    return `${content}.${sign(null, Buffer.from(content), key).toString("base64url")}`;
  }
  const pem = publicKey.export({ type: "spki", format: "pem" });
  const jwk = publicKey.export({ format: "jwk" });

  test("verifies in every form, under both names of its algorithm", async () => {
    const keys = [
      publicKey,
      pem,
      base64(pem),
      jwk,
      { ...jwk, alg: name },
      { ...jwk, alg: "EdDSA" },
    ];
    for (const key of [...keys, () => pem])
      for (const alg of ["EdDSA", name])
        expect(await statusOf(validJwt(key, { algorithms: ["EdDSA"] }), signed({ alg }))).toBe(200);
  });

  test("refuses what any other key would", async () => {
    const demands = { issuer: "us", audience: "shop" };
    const good = { iss: "us", aud: ["shop"] };
    const token = signed({}, good);
    const now = Math.floor(Date.now() / 1000);
    const bad = [
      signed({}, good, generateKeyPairSync(kind).privateKey),
      signed({ alg: "none" }, good),
      signed({ alg: "ES256" }, good),
      signed({ crit: ["x"] }, good),
      ...[
        { exp: now - 1 },
        { exp: "never" },
        { nbf: now + 60 },
        { iss: "them" },
        { aud: undefined },
      ].map((change) => signed({}, { ...good, ...change })),
      signed({}, [good]),
      token.replace(/\..*\./, `.${encoded({ ...good, admin: true })}.`),
      token.slice(0, -2),
      `${token}A`,
      `${token}.`,
      token.replace(/[^.]+$/, ""),
      jwt.sign(good, createSecretKey(Buffer.from(pem))),
    ];
    const rule = validJwt(pem, demands);
    expect(await statusOf(rule, token)).toBe(200);
    expect(await Promise.all(bad.map((one) => statusOf(rule, one)))).toEqual(bad.map(() => 401));
  });
});

test("typ refuses other kinds of token, also once the secret has accepted a header", async () => {
  const rule = validJwt("key", { typ: "at+jwt" });
  const types = ["at+jwt", "JWT", "application/AT+JWT", "logout+jwt", undefined, "at+jwt", "JWT"];
  const statuses = [];
  for (const typ of types)
    statuses.push(await statusOf(rule, jwt.sign({}, "key", { header: { typ } })));
  expect(statuses).toEqual([200, 401, 200, 401, 401, 200, 401]);
  expect(() => validJwt("key", { typ: undefined })).toThrow("typ is empty");
});

test("audience: false takes a token with any audience or none, and true is refused", async () => {
  for (const payload of [{}, { aud: "other" }])
    expect(await statusOf(validJwt("key", { audience: false }), jwt.sign(payload, "key"))).toBe(
      200,
    );
  expect(() => validJwt("key", { audience: true })).toThrow("or false");
});
