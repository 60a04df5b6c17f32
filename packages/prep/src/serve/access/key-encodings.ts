import type { JsonWebKey, KeyObject } from "node:crypto";
import { isRecord } from "@prepkit/types/internal";
import { crypto } from "../../node-libraries.cjs";

/** How many nested encodings are decoded. The base64 of a PEM is one such layer. */
const MAX_LAYERS = 4;

const unreadable = (form: string, cause?: unknown): TypeError =>
  new TypeError(
    `The JWT key looks like ${form} but cannot be read. Pass a whole key or certificate, as PEM or JWK.`,
    { cause },
  );

function firstOf(readers: readonly (() => KeyObject)[]): KeyObject | undefined {
  for (const read of readers) {
    try {
      return read();
    } catch {
      // It is not in this form.
    }
  }
  return undefined;
}

/**
 * Hex patterns that mark a DER key: the OIDs of RSA, elliptic curves and EdDSA, and the start of a
 * PKCS #1 RSA key. A secret will not contain them by chance.
 */
const DER_MARKS =
  /2a864886f70d0101|2a8648ce3d0201|300506032b657[01]|^3082....(?:020100)?0282....00|^308189028181/;

function fromDer(key: Buffer): KeyObject | undefined {
  const found =
    key[0] === 0x30
      ? firstOf([
          () => crypto.createPublicKey({ key, format: "der", type: "spki" }),
          () => crypto.createPublicKey({ key, format: "der", type: "pkcs1" }),
          () => new crypto.X509Certificate(key).publicKey,
          () =>
            crypto.createPublicKey(crypto.createPrivateKey({ key, format: "der", type: "pkcs8" })),
          () =>
            crypto.createPublicKey(crypto.createPrivateKey({ key, format: "der", type: "sec1" })),
        ])
      : undefined;
  if (!found && DER_MARKS.test(key.toString("hex"))) throw unreadable("a public key");
  return found;
}

const CURVES = new Map([
  [65, "P-256"],
  [97, "P-384"],
  [133, "P-521"],
]);

/**
 * Reads an uncompressed EC point, which Web Crypto exports as "raw". A random secret is in practice
 * never a point on the curve.
 */
function fromPoint(bytes: Buffer): KeyObject | undefined {
  const crv = bytes[0] === 4 ? CURVES.get(bytes.length) : undefined;
  if (!crv) return undefined;
  const middle = (bytes.length + 1) / 2;
  const [x, y] = [bytes.toString("base64url", 1, middle), bytes.toString("base64url", middle)];
  return firstOf([() => crypto.createPublicKey({ key: { kty: "EC", crv, x, y }, format: "jwk" })]);
}

/** Configuration systems mangle the white space of a PEM in many ways, so only its base64 is read. */
function fromPem(text: string): KeyObject {
  for (const [, body = ""] of text.matchAll(/BEGIN[^-]*(?:KEY|CERTIFICATE)-+([^-]*)/g)) {
    const key = fromDer(Buffer.from(body, "base64"));
    if (key) return key;
  }
  throw unreadable("PEM");
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The value as a JWK, if it is one or a set of one. */
export function asJwk(value: unknown): JsonWebKey | undefined {
  const keys: unknown[] = [isRecord(value) && "keys" in value ? value.keys : value].flat();
  const jwks = keys.filter((key): key is JsonWebKey => isRecord(key) && "kty" in key);
  if (jwks.length > 1)
    throw new TypeError("The JWT key is a set of keys. Pass a function that finds one by its kid.");
  return jwks[0];
}

/**
 * Undoes the quoting and escaping that a shell, an editor or a configuration file may have added to
 * a key.
 */
function textOf(bytes: Buffer): string {
  // Keys are ASCII. Dropping the rest reads UTF-16 too, and removes byte-order marks, curly quotes
  // and invisible spaces.
  return bytes
    .toString("latin1")
    .replace(/[^\s!-~]|\xa0/g, "")
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/\\+[nrt]/g, "\n")
    .replace(/\\+(?=["/])/g, "")
    .trim()
    .replace(/[,;]$/, "")
    .replace(/^(["'`])(.*)\1$/s, "$2");
}

/**
 * The key that the bytes hold, in whatever encoding. Undefined means that they are a secret. A
 * public key that was taken for a secret would let anybody sign, so it throws for anything that
 * looks like a key but cannot be parsed.
 */
export function keyIn(
  bytes: Buffer,
  layers: number = MAX_LAYERS,
): KeyObject | JsonWebKey | undefined {
  const binary = fromDer(bytes) ?? fromPoint(bytes);
  if (binary) return binary;
  const text = textOf(bytes);
  if (/\bkty\W{1,9}(?:RSA|EC|OKP|oct)\b/.test(text)) {
    const jwk = asJwk(parseJson(text));
    if (!jwk) throw unreadable("a JWK");
    return jwk;
  }
  if (/(?:ssh-(?:rsa|dss|ed25519)|ecdsa-sha2-nistp\d+)|BEGIN SSH2/.test(text))
    throw unreadable("an SSH key");
  if (/<(?:RSA|EC|ECDSA)KeyValue/.test(text)) throw unreadable("an XML key");
  if (/-----BEGIN |-(?:BEGIN|END)[ +][A-Z\d +]+-/.test(text)) return fromPem(text);
  if (layers === 0) return undefined;
  const compact = text.replace(/^(?:0x|base64:)|[\s:]/g, "");
  const whole = /^[\w+/-]+=*$/.test(compact) ? keyInHexOrBase64(compact, layers) : undefined;
  if (whole) return whole;
  // The value may have other text around the key, such as the variable's name or surrounding JSON.
  const runs = [text, text.replace(/\s/g, "")].flatMap((one) => one.match(/[\w+/-]+/g) ?? []);
  if (runs.some((run) => run !== compact.replace(/=+$/, "") && keyInHexOrBase64(run, layers)))
    throw unreadable("a public key among other text");
  return undefined;
}

function keyInHexOrBase64(code: string, layers: number): KeyObject | JsonWebKey | undefined {
  // Too short to be a key, even a truncated one. Most secrets stop here.
  if (code.length < 24) return undefined;
  return keyIn(Buffer.from(code, /^[\da-f]+$/i.test(code) ? "hex" : "base64"), layers - 1);
}
