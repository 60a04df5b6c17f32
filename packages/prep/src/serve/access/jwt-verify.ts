import type { KeyObject } from "node:crypto";
import { isRecord } from "@prepkit/types/internal";
import type { VerifyOptions } from "jsonwebtoken";
import { crypto } from "../../node-libraries.cjs";
import { loadJsonWebToken } from "../server-libraries.cjs";
import { isEdwards, type PreparedKey } from "./jwt-keys";

type Payload = Record<string, unknown>;
type PayloadReader = (token: string) => Payload | undefined;

export interface TokenRequirements {
  readonly issuer?: string | readonly string[] | undefined;
  readonly audience?: string | readonly string[] | undefined;
  /** The header's `typ`. */
  readonly typ?: string | readonly string[] | undefined;
  /** In seconds. */
  readonly clockTolerance?: number | undefined;
}

/**
 * The size of the cache of accepted JWT headers. An issuer uses the same header for all of its
 * tokens, so a few are enough.
 */
const MAX_HEADERS = 16;
const FORM = /^[\w-]+\.[\w-]+\.[\w-]+$/;

const isAmong = (wanted: string | readonly string[], given: unknown): boolean =>
  typeof wanted === "string" ? wanted === given : (wanted as readonly unknown[]).includes(given);

function hasValidClaims(
  { exp, nbf, iss, aud }: Payload,
  { issuer, audience, clockTolerance = 0 }: TokenRequirements,
): boolean {
  const now = Math.floor(Date.now() / 1000);
  return (
    (exp === undefined || (typeof exp === "number" && now < exp + clockTolerance)) &&
    (nbf === undefined || (typeof nbf === "number" && nbf <= now + clockTolerance)) &&
    (issuer === undefined || isAmong(issuer, iss)) &&
    (audience === undefined ||
      (Array.isArray(aud) ? aud : [aud]).some((one) => isAmong(audience, one)))
  );
}

/** A `typ` is a media type, so its case does not count, and it may leave out "application/". */
const bareType = (type: string): string => type.toLowerCase().replace(/^application\//, "");

function isAcceptable(header: Payload, { typ }: TokenRequirements): boolean {
  // `crit` lists extensions that a reader must understand or else refuse, and none is understood here.
  if ("crit" in header) return false;
  return (
    typ === undefined ||
    (typeof header.typ === "string" && [typ].flat().map(bareType).includes(bareType(header.typ)))
  );
}

function decoded(segment: string): unknown {
  try {
    return JSON.parse(Buffer.from(segment, "base64url").toString());
  } catch {
    return undefined;
  }
}

/** The header of a token that is not verified yet. */
export function headerOf(token: string): Payload | undefined {
  const header = FORM.test(token) && decoded(token.slice(0, token.indexOf(".")));
  return isRecord(header) ? header : undefined;
}

/** jsonwebtoken has no EdDSA. */
function edwardsReader(
  { key, algorithms }: PreparedKey,
  requirements: TokenRequirements,
): PayloadReader {
  return (token) => {
    const header = headerOf(token);
    if (!header || !isAmong(algorithms, header.alg) || !isAcceptable(header, requirements))
      return undefined;
    const [head = "", body = "", given = ""] = token.split(".");
    const signature = Buffer.from(given, "base64url");
    // Decoding ignores the spare bits of the last character, which would give one token several spellings.
    const isSigned =
      signature.toString("base64url") === given &&
      crypto.verify(null, Buffer.from(`${head}.${body}`), key, signature);
    const payload = isSigned && decoded(body);
    return isRecord(payload) && hasValidClaims(payload, requirements) ? payload : undefined;
  };
}

/** The payload of a token that the secret has signed with this hash. */
function signedPayload(token: string, hash: string, secret: KeyObject): unknown {
  const end = token.lastIndexOf(".");
  const expected = crypto
    .createHmac(hash, secret)
    .update(token.slice(0, end), "latin1")
    .digest("base64url");
  const given = token.slice(end + 1);
  if (
    given.length !== expected.length ||
    !crypto.timingSafeEqual(Buffer.from(given, "latin1"), Buffer.from(expected, "latin1"))
  )
    return undefined;
  return decoded(token.slice(token.indexOf(".") + 1, end));
}

/**
 * Makes the function that returns a valid token's payload. jsonwebtoken verifies tokens, but
 * decodes each one several times, which costs more than an HMAC does. So once it has accepted an
 * HMAC token, tokens with an identical header take a fast path, which still checks the signature
 * and the claims.
 */
export function payloadReader(
  { key, algorithms }: PreparedKey,
  requirements: TokenRequirements,
): PayloadReader {
  if (isEdwards(key)) return edwardsReader({ key, algorithms }, requirements);
  const jwt = loadJsonWebToken();
  const { issuer, audience, clockTolerance } = requirements;
  const settings = {
    algorithms,
    issuer,
    audience,
    clockTolerance,
    complete: true,
  } as VerifyOptions & { complete: true };
  /**
   * The encoded headers that jsonwebtoken has accepted, each with its trailing dot and its hash
   * algorithm.
   */
  const accepted: { start: string; hash: string }[] = [];

  function verifyWithLibrary(token: string, isKnown: boolean): Payload | undefined {
    let verified: { header: { alg: string }; payload: unknown };
    try {
      verified = jwt.verify(token, key, settings);
    } catch {
      return undefined;
    }
    const { header, payload } = verified;
    if (!isAcceptable(header, requirements) || !isRecord(payload)) return undefined;
    if (!isKnown && key.type === "secret" && accepted.length < MAX_HEADERS) {
      // Copy the header: a sliced string would keep the whole token in memory.
      const start = Buffer.from(token.slice(0, token.indexOf(".") + 1)).toString();
      accepted.push({ start, hash: `sha${header.alg.slice(2)}` });
    }
    return payload;
  }

  return (token) => {
    const known = accepted.find(({ start }) => token.startsWith(start));
    const payload = known && FORM.test(token) && signedPayload(token, known.hash, key);
    return isRecord(payload) && hasValidClaims(payload, requirements)
      ? payload
      : verifyWithLibrary(token, known !== undefined);
  };
}
