import type { JsonWebKey, webcrypto, X509Certificate, KeyObject } from "node:crypto";
import types from "node:util/types";
import { crypto } from "../../node-libraries.cjs";
import { asJwk, keyIn } from "./key-encodings";

/** A shared secret, or a public key or certificate: as text or bytes in any usual encoding, or as an object. */
export type JwtKey =
  string | Uint8Array | KeyObject | X509Certificate | webcrypto.CryptoKey | webcrypto.JsonWebKey;

/** The algorithms with which a token may be signed. */
export type JwtAlgorithm =
  `${"HS" | "RS" | "PS" | "ES"}${"256" | "384" | "512"}` | "EdDSA" | "Ed25519" | "Ed448";

export interface PreparedKey {
  readonly key: KeyObject;
  readonly algorithms: JwtAlgorithm[];
}

const family = (prefix: "HS" | "RS" | "PS" | "ES"): JwtAlgorithm[] => [
  `${prefix}256`,
  `${prefix}384`,
  `${prefix}512`,
];

const ALGORITHMS: Record<string, JwtAlgorithm[] | undefined> = {
  secret: family("HS"),
  rsa: [...family("RS"), ...family("PS")],
  "rsa-pss": family("PS"),
  ec: family("ES"),
  // RFC 9864 gave each curve a name of its own. Both names are in use.
  ed25519: ["EdDSA", "Ed25519"],
  ed448: ["EdDSA", "Ed448"],
};

/** A key, and the one algorithm to which its JWK binds it. */
interface ReadKey {
  readonly key: KeyObject;
  readonly only?: unknown;
}

function fromJwk(jwk: JsonWebKey): ReadKey {
  if (jwk.use === "enc") throw new TypeError("The JWT key is for encryption, not for signatures.");
  if (jwk.kty === "oct")
    return { ...readKey(Buffer.from(jwk.k ?? "", "base64url")), only: jwk.alg };
  try {
    return { key: crypto.createPublicKey({ key: jwk, format: "jwk" }), only: jwk.alg };
  } catch {
    // Node's own message quotes the members, which may be those of a private key.
    throw new TypeError("The JWT key is a JWK that lacks a member, or has a wrong one.");
  }
}

function readKey(given: unknown): ReadKey {
  if (types.isCryptoKey(given)) return readKey(crypto.KeyObject.from(given));
  if (types.isKeyObject(given)) {
    if (given.type === "secret") return readKey(given.export());
    return { key: given.type === "private" ? crypto.createPublicKey(given) : given };
  }
  const { publicKey } = Object(given) as Partial<X509Certificate>;
  if (types.isKeyObject(publicKey)) return readKey(publicKey);
  const jwk = asJwk(given);
  if (jwk) return fromJwk(jwk);
  const bytes =
    typeof given === "string" || types.isUint8Array(given) ? Buffer.from(given) : undefined;
  if (!bytes || bytes.toString().trim() === "") {
    throw new TypeError(
      "The JWT key is missing or empty. Pass a secret, a public key (PEM, JWK, KeyObject or CryptoKey) or a look-up function.",
    );
  }
  const key = keyIn(bytes) ?? crypto.createSecretKey(bytes);
  return types.isKeyObject(key) ? { key } : fromJwk(key);
}

/** Parses a key once. Its kind limits the algorithms, so a public key is never taken for a secret. */
export function prepareKey(
  given: unknown,
  wanted: readonly JwtAlgorithm[] | undefined,
): PreparedKey {
  const { key, only } = readKey(given);
  const kind = key.asymmetricKeyType ?? "secret";
  const possible = ALGORITHMS[kind];
  if (!possible)
    throw new TypeError(
      `A JWT cannot be verified with a key of type ${kind}. Use a secret, or an RSA, EC or EdDSA key.`,
    );
  const among = (names: readonly unknown[] | undefined) => (algorithm: JwtAlgorithm) =>
    !names || (isEdwards(key) ? possible : [algorithm]).some((name) => names.includes(name));
  const bound = only === undefined || only === null ? undefined : [only];
  return { key, algorithms: possible.filter(among(wanted)).filter(among(bound)) };
}

/** Whether it is a key for EdDSA. Such a key has one algorithm, under two names. */
export const isEdwards = ({ asymmetricKeyType }: KeyObject): boolean =>
  asymmetricKeyType === "ed25519" || asymmetricKeyType === "ed448";
