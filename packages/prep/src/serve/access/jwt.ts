import types from "node:util/types";
import type { AnySchema, InferType, SecurityScheme } from "@prepkit/types";
import {
  isSchema,
  nodeOf,
  readerOf,
  runDeferredChecks,
  withoutUndefined,
} from "@prepkit/types/internal";
import type { Access } from "@prepkit/types/internal/api";
import { tokenInvalid } from "../outcomes/built-in";
import { assertChecks, flag, securityScheme, type Check, type ChecksOf } from "../option-rules";
import { BEARER_CHALLENGE } from "./challenges";
import { authenticatedBy } from "./combinators";
import { badToken, noToken } from "./credentials";
import type { Eventually } from "./eventually";
import { credentialPlan } from "./identify";
import { isRemote, keyFinderOf } from "./jwks";
import { placeAmong, schemeOf, type CookiePlace } from "./places";
import { prepareKey, type JwtAlgorithm, type JwtKey, type PreparedKey } from "./jwt-keys";
import { headerOf, payloadReader } from "./jwt-verify";
import { fromThrown, ruleFor, markAsUnfinishedRule, type Decision, type RulePlan } from "./rule";
import type { Authenticated, Claims, Identifying } from "./types";

/** Finds the key for a token's `kid`. No key is a 401; a throw is a 500. */
export type JwtKeyLookup = (
  kid: string | undefined,
) => JwtKey | null | undefined | PromiseLike<JwtKey | null | undefined>;

/** The options of `validJwt` and `jwtAnd`. */
export interface JwtOptions<
  Schema extends AnySchema | undefined = undefined,
  Optional extends boolean = false,
> {
  /** The accepted algorithms. By default, all that suit the key's type. */
  algorithms?: readonly JwtAlgorithm[];
  /** The `iss` that a token must have, or a list of those that pass. */
  issuer?: string | readonly string[];
  /**
   * `false` is for a provider whose access tokens have no `aud`. In that case, use `claims` to
   * require the claim that names your app.
   */
  audience?: string | readonly string[] | false;
  /** The `typ` that the header must have. `"at+jwt"` refuses ID tokens and log-out tokens. */
  typ?: string | readonly string[];
  /** In seconds. */
  clockTolerance?: number;
  /** Checks and types the payload. */
  claims?: Schema;
  /** Where the token is. `{ scheme: "Bearer" }` by default. */
  from?: { scheme: string } | { header: string } | CookiePlace;
  /** Lets in callers with no token, as undefined. A bad token is still a 401. */
  optional?: Optional;
  /** How callers get a token, for the OpenAPI file: an OAuth 2 or OpenID Connect scheme. */
  scheme?: SecurityScheme;
}

type AnyOptions = JwtOptions<AnySchema | undefined, boolean>;

const BEARER = { scheme: BEARER_CHALLENGE };
const challengeOf = ({ from = BEARER }: AnyOptions): string | undefined =>
  "scheme" in from ? from.scheme : undefined;

const isText = (value: unknown): boolean => typeof value === "string";
const names: Check = ["text, or a list of texts", (value) => [value].flat().every(isText)];

const OPTIONS: ChecksOf<AnyOptions> = {
  algorithms: ['a list such as ["RS256"]', (value) => Array.isArray(value) && value.every(isText)],
  issuer: names,
  audience: [`${names[0]}, or false`, (value) => value === false || names[1](value)],
  typ: names,
  clockTolerance: ["a number of seconds", Number.isFinite],
  claims: ["a schema", isSchema],
  from: placeAmong("scheme", "header", "cookie"),
  optional: flag,
  scheme: securityScheme,
};

type TokenOf<Schema, Optional> =
  | (Schema extends AnySchema ? InferType<Schema> : Claims)
  | (true extends Optional ? undefined : never);
type Verify = (token: string) => Eventually<Decision>;

const audienceOf = ({ audience }: AnyOptions): string | readonly string[] | undefined =>
  audience === false ? undefined : audience;

function verifierFor(key: PreparedKey, options: AnyOptions): Verify {
  const readPayload = payloadReader(key, { ...options, audience: audienceOf(options) });
  const readClaims = options.claims && readerOf(nodeOf(options.claims, "The claims option"));
  return (token) => {
    const payload = readPayload(token);
    if (!payload) return badToken(challengeOf(options));
    const { exp } = payload as Claims;
    const expiresAt = exp === undefined ? exp : (exp + (options.clockTolerance ?? 0)) * 1000;
    if (!readClaims) return { kind: "granted", value: payload, expiresAt };
    const reading = readClaims(payload);
    if (!reading.ok) return badToken(challengeOf(options));
    const grant: Decision = { kind: "granted", value: reading.value, expiresAt };
    if (!reading.deferred) return grant;
    return runDeferredChecks(reading.deferred).then(
      (issues) => (issues.length > 0 ? badToken(challengeOf(options)) : grant),
      fromThrown,
    );
  };
}

/** The size of the cache of parsed keys. Parsing a key costs more than verifying with it. */
const MAX_CACHED_KEYS = 64;

function lookupVerifier(lookUp: JwtKeyLookup, options: AnyOptions): Verify {
  const findAll =
    keyFinderOf(lookUp) ??
    (async (kid: string | undefined) =>
      [await lookUp(kid)].filter((key) => key !== undefined && key !== null));
  const cache = new Map<JwtKey, Verify>();
  const verifierOf = (key: JwtKey): Verify => {
    const verifier = cache.get(key) ?? verifierFor(prepareKey(key, options.algorithms), options);
    if (cache.size >= MAX_CACHED_KEYS) cache.clear();
    // Cache only immutable keys. Bytes and unfrozen JWKs can be changed in place.
    if (typeof key === "string" || Object.isFrozen(key) || types.isKeyObject(key))
      cache.set(key, verifier);
    return verifier;
  };
  const verify = async (token: string): Promise<Decision> => {
    const header = headerOf(token);
    if (!header || (header.kid !== undefined && typeof header.kid !== "string"))
      return badToken(challengeOf(options));
    for (const key of await findAll(header.kid)) {
      const decision = await verifierOf(key)(token);
      if (decision.kind !== "refused") return decision;
    }
    return badToken(challengeOf(options));
  };
  return (token) => verify(token).catch(fromThrown);
}

function fixedKeyVerifier(given: unknown, options: AnyOptions): Verify {
  const key = prepareKey(given, options.algorithms);
  if (key.algorithms.length === 0)
    throw new TypeError(
      "None of the JWT algorithms suits the key. Leave the option out to use the key's own.",
    );
  return verifierFor(key, options);
}

function describeJwt(options: AnyOptions): Access {
  const { issuer, typ, claims, from = BEARER, scheme } = options;
  const carrier = schemeOf(from);
  const listOf = (given: string | readonly string[] | undefined): string[] | undefined =>
    given === undefined ? undefined : [given].flat().map(String);
  const token = withoutUndefined({
    issuer: listOf(issuer),
    audience: listOf(audienceOf(options)),
    typ: listOf(typ),
    algorithms: listOf(options.algorithms),
    claims: claims && nodeOf(claims, "The claims option"),
  });
  return {
    kind: "rule",
    description: "has a valid JWT",
    scheme: scheme ?? (carrier.type === "http" ? { ...carrier, bearerFormat: "JWT" } : carrier),
    ...(Object.keys(token).length > 0 && { token }),
  };
}

function jwtPlan(key: JwtKey | JwtKeyLookup, options: AnyOptions = {}): RulePlan {
  assertChecks(options, OPTIONS, "JWT option");
  for (const name of ["issuer", "audience", "typ"] as const) {
    const given = options[name];
    // jsonwebtoken skips the check for an empty value, which usually comes from a missing setting.
    if (name in options && given !== false && (!given?.length || [given].flat().includes("")))
      throw new TypeError(`The JWT ${name} is empty. Give one, or leave the option out.`);
  }
  if (isRemote(key) && (options.issuer === undefined || options.audience === undefined))
    throw new TypeError(
      "With jwks(), give both issuer and audience: a provider signs other apps' tokens with the same keys. " +
        "Where its access tokens have no aud, write audience: false.",
    );
  if (options.scheme && options.from)
    throw new TypeError(
      "The JWT option scheme describes a bearer token. Leave out either it or from.",
    );
  const verify =
    typeof key === "function" ? lookupVerifier(key, options) : fixedKeyVerifier(key, options);
  const { from: place = BEARER, optional: isOptional } = options;
  return credentialPlan({
    place,
    isOptional,
    // Clients often write "Bearer" before the token even in a custom header.
    verify: "header" in place ? (token) => verify(token.replace(/^bearer +/i, "")) : verify,
    missing: () => noToken(challengeOf(options)),
    access: describeJwt(options),
    returns: [tokenInvalid.declared],
    userFunctions: [],
  });
}

/**
 * Verifies the JWT, then applies rules, which get its payload. So does the handler.
 * @example
 * const loggedIn = jwtAnd(key, { claims: obj({ userId: int() }) });
 * hasAccess: loggedIn(({ params }, token) => params.userId === String(token.userId))
 */
export function jwtAnd<
  Schema extends AnySchema | undefined = undefined,
  Optional extends boolean = false,
>(
  key: JwtKey | JwtKeyLookup,
  options?: JwtOptions<Schema, Optional>,
): Authenticated<TokenOf<Schema, NoInfer<Optional>>> {
  return authenticatedBy(jwtPlan(key, options), "jwtAnd(key)");
}
markAsUnfinishedRule(jwtAnd, "jwtAnd(key)(rule)");

/**
 * Grants access to any valid JWT, and gives its payload.
 * @example
 * hasAccess: validJwt(key, { claims: obj({ userId: int() }) })
 */
export function validJwt<
  Schema extends AnySchema | undefined = undefined,
  Optional extends boolean = false,
>(
  key: JwtKey | JwtKeyLookup,
  options?: JwtOptions<Schema, Optional>,
): Identifying<TokenOf<NoInfer<Schema>, NoInfer<Optional>>> {
  return ruleFor(jwtPlan(key, options));
}
markAsUnfinishedRule(validJwt, "validJwt(key)");
