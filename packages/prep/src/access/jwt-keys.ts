import { createPublicKey, createSecretKey, type KeyObject } from "node:crypto";
import { types } from "node:util";

/** A shared secret, a PEM key or certificate, or a `KeyObject`. */
export type JwtKey = string | Uint8Array | KeyObject;

export type JwtAlgorithm = `${"HS" | "RS" | "PS" | "ES"}${"256" | "384" | "512"}`;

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
};

function toKeyObject(key: unknown): KeyObject {
  if (types.isKeyObject(key) && key.symmetricKeySize !== 0)
    return key.type === "private" ? createPublicKey(key) : key;
  const bytes = typeof key === "string" || types.isUint8Array(key) ? Buffer.from(key) : undefined;
  if (!bytes || bytes.toString().trim() === "") {
    throw new TypeError(
      "The JWT key is missing or empty. Pass a secret, a PEM key, a KeyObject or a look-up function.",
    );
  }
  if (!bytes.includes("-----BEGIN ")) return createSecretKey(bytes);
  try {
    // An environment variable often holds a PEM with its line breaks written as \n.
    return createPublicKey(bytes.toString().replaceAll("\\n", "\n").trim());
  } catch (cause) {
    throw new TypeError("The JWT key looks like PEM but cannot be read.", { cause });
  }
}

/** Parses a key once. Its kind limits the algorithms, so a public key is never taken for a secret. */
export function prepareKey(
  given: unknown,
  wanted: readonly JwtAlgorithm[] | undefined,
): PreparedKey {
  const key = toKeyObject(given);
  const kind = key.asymmetricKeyType ?? "secret";
  const possible = ALGORITHMS[kind];
  if (!possible)
    throw new TypeError(
      `jsonwebtoken cannot verify with a key of type ${kind}. Use a secret, an RSA key or an EC key.`,
    );
  return {
    key,
    algorithms: wanted?.filter((algorithm) => possible.includes(algorithm)) ?? possible,
  };
}
