import type { AnySchema, InferType } from "@prepkit/types";
import {
  isRecord,
  isSchema,
  nodeOf,
  readerOf,
  runDeferredChecks,
  withoutUndefined,
} from "@prepkit/types/internal";
import type { Access } from "@prepkit/types/internal/api";
import jwt, { type VerifyOptions } from "jsonwebtoken";
import { tokenInvalid, unauthorized } from "../outcomes/built-in";
import { assertChecks, type Check } from "../option-rules";
import { authenticatedBy } from "./combinators";
import { badToken, bearerTokenOf, noToken } from "./credentials";
import type { Eventually } from "./eventually";
import { prepareKey, type JwtAlgorithm, type JwtKey, type PreparedKey } from "./jwt-keys";
import {
  fromThrown,
  granted,
  ruleFor,
  unfinished,
  type Decide,
  type Decision,
  type RulePlan,
} from "./rule";
import type { Authenticated, Claims, Identifying } from "./types";

/** Finds the key for a token's `kid`. No key is a 401; a throw is a 500. */
export type JwtKeyLookup = (
  kid: string | undefined,
) => JwtKey | null | undefined | PromiseLike<JwtKey | null | undefined>;

export interface JwtOptions<Schema extends AnySchema | undefined = undefined> {
  /** By default, all of the key's kind. */
  algorithms?: readonly JwtAlgorithm[];
  issuer?: string | readonly string[];
  audience?: string | readonly string[];
  /** In seconds. */
  clockTolerance?: number;
  /** Checks and types the payload. */
  claims?: Schema;
}

const isText = (value: unknown): boolean => typeof value === "string";
const names: Check = ["text, or a list of texts", (value) => [value].flat().every(isText)];

const OPTIONS: Record<string, Check> = {
  algorithms: ['a list such as ["RS256"]', (value) => Array.isArray(value) && value.every(isText)],
  issuer: names,
  audience: names,
  clockTolerance: ["a number of seconds", Number.isFinite],
  claims: ["a schema", isSchema],
};

type TokenOf<Schema> = Schema extends AnySchema ? InferType<Schema> : Claims;
type Verify = (token: string) => Eventually<Decision>;

function verifierFor(
  { key, algorithms }: PreparedKey,
  options: JwtOptions<AnySchema | undefined>,
): Verify {
  const { issuer, audience, clockTolerance, claims } = options;
  const settings = {
    algorithms,
    issuer,
    audience,
    clockTolerance,
    complete: true,
  } as VerifyOptions & { complete: true };
  const readClaims = claims && readerOf(nodeOf(claims, "The claims option"));
  return (token) => {
    let verified: jwt.Jwt;
    try {
      verified = jwt.verify(token, key, settings);
    } catch {
      return badToken();
    }
    const { header, payload } = verified;
    // `crit` lists extensions that a reader must understand or else refuse, and none is understood here.
    if ("crit" in header || !isRecord(payload)) return badToken();
    if (!readClaims) return granted(payload);
    const reading = readClaims(payload);
    if (!reading.ok) return badToken();
    if (!reading.deferred) return granted(reading.value);
    return runDeferredChecks(reading.deferred).then(
      (issues) => (issues.length > 0 ? badToken() : granted(reading.value)),
      fromThrown,
    );
  };
}

function headerOf(token: string): jwt.JwtHeader | undefined {
  try {
    return jwt.decode(token, { complete: true })?.header;
  } catch {
    return undefined;
  }
}

function lookingUp(lookUp: JwtKeyLookup, options: JwtOptions<AnySchema | undefined>): Verify {
  const verify = async (token: string): Promise<Decision> => {
    const header = headerOf(token);
    if (!header || (header.kid !== undefined && typeof header.kid !== "string")) return badToken();
    const key = await lookUp(header.kid);
    return key === undefined || key === null
      ? badToken()
      : verifierFor(prepareKey(key, options.algorithms), options)(token);
  };
  return (token) => verify(token).catch(fromThrown);
}

function fixedKey(given: unknown, options: JwtOptions<AnySchema | undefined>): Verify {
  const key = prepareKey(given, options.algorithms);
  if (key.algorithms.length === 0)
    throw new TypeError(
      "None of the JWT algorithms suits the key. Leave the option out to use the key's own.",
    );
  return verifierFor(key, options);
}

function describeJwt({ issuer, audience, claims }: JwtOptions<AnySchema | undefined>): Access {
  const listOf = (given: string | readonly string[] | undefined): string[] | undefined =>
    given === undefined ? undefined : [given].flat().map(String);
  const token = withoutUndefined({
    issuer: listOf(issuer),
    audience: listOf(audience),
    claims: claims && nodeOf(claims, "The claims option"),
  });
  return {
    kind: "rule",
    description: "has a valid JWT",
    scheme: { type: "http", scheme: "bearer", bearerFormat: "JWT" },
    ...(Object.keys(token).length > 0 && { token }),
  };
}

function jwtPlan(
  key: JwtKey | JwtKeyLookup,
  options: JwtOptions<AnySchema | undefined> = {},
): RulePlan {
  assertChecks(options, OPTIONS, "JWT option");
  for (const name of ["issuer", "audience"] as const) {
    // jsonwebtoken skips the check for an empty value, which usually comes from a missing setting.
    if (name in options && (!options[name]?.length || [options[name]].flat().includes("")))
      throw new TypeError(`The JWT ${name} is empty. Give one, or leave the option out.`);
  }
  const verify = typeof key === "function" ? lookingUp(key, options) : fixedKey(key, options);
  const decide: Decide = (req) => {
    const token = bearerTokenOf(req);
    try {
      return token === undefined ? noToken() : verify(token);
    } catch (thrown) {
      return fromThrown(thrown);
    }
  };
  return {
    decide,
    stages: { authenticate: decide, authorize: (_req, token) => granted(token) },
    access: describeJwt(options),
    returns: [unauthorized.declared, tokenInvalid.declared],
  };
}

/**
 * Verifies the bearer JWT, then applies rules, which get its payload. So does the handler.
 * @example
 * const loggedIn = jwtAnd(key, { claims: obj({ userId: int() }) });
 * hasAccess: loggedIn(({ params }, token) => params.userId === token.userId)
 */
export function jwtAnd<Schema extends AnySchema | undefined = undefined>(
  key: JwtKey | JwtKeyLookup,
  options?: JwtOptions<Schema>,
): Authenticated<TokenOf<Schema>> {
  return authenticatedBy(jwtPlan(key, options), "jwtAnd(key)");
}
unfinished(jwtAnd, "jwtAnd(key)(rule)");

/** Grants access to any valid bearer JWT, and gives its payload. */
export function validJwt<Schema extends AnySchema | undefined = undefined>(
  key: JwtKey | JwtKeyLookup,
  options?: JwtOptions<Schema>,
): Identifying<TokenOf<NoInfer<Schema>>> {
  return ruleFor(jwtPlan(key, options));
}
unfinished(validJwt, "validJwt(key)");
