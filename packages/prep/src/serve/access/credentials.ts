import type { Request } from "express";
import { tokenInvalid, unauthorized } from "../outcomes/built-in";
import { BASIC_CHALLENGE, BEARER_CHALLENGE } from "./challenges";
import { andThen } from "./eventually";
import { credentialsFor } from "./places";
import {
  runUserRule,
  refused,
  ruleFor,
  markAsUnfinishedRule,
  valueOf,
  type Decision,
} from "./rule";
import type { CheckedRequest, Granted, Identifying } from "./types";

type HasHeaders = Pick<Request, "headers">;

const bearerTokenOf = (req: HasHeaders): string | undefined => credentialsFor(req, "bearer");

/**
 * The 401 for a missing credential. `scheme` is the Authorization scheme to name in
 * WWW-Authenticate, or undefined for a credential that is sent elsewhere.
 */
export const noToken = (scheme: string | undefined): Decision =>
  refused(unauthorized.create(undefined, { "WWW-Authenticate": scheme }));
export const badToken = (scheme: string | undefined): Decision =>
  refused(
    tokenInvalid.create(undefined, {
      "WWW-Authenticate": scheme && `${scheme} error="invalid_token"`,
    }),
  );

const noBearer = (): Decision => noToken(BEARER_CHALLENGE);

/**
 * Returns `refuse()` if the look-up found no caller: that is, for a falsy grant or a refusal with
 * no outcome of its own.
 */
export function refuseIfNotFound(decision: Decision, refuse: () => Decision): Decision {
  const foundNobody =
    decision.kind === "granted"
      ? !decision.value
      : decision.kind === "refused" && !decision.outcome;
  return foundNobody ? refuse() : decision;
}

const noLogin = (): Decision =>
  refused(unauthorized.create(undefined, { "WWW-Authenticate": BASIC_CHALLENGE }));

function loginOf(req: HasHeaders): [user: string, password: string] | undefined {
  const pair = Buffer.from(credentialsFor(req, "basic") ?? "", "base64").toString();
  const colon = pair.indexOf(":");
  return colon < 0 ? undefined : [pair.slice(0, colon), pair.slice(colon + 1)];
}

/**
 * Returns the credentials or throws the 401. If it returned null instead, a rule that only returns
 * the credentials would grant access without them.
 */
function readOrRefuse<Credentials>(
  given: HasHeaders | undefined,
  read: (req: HasHeaders) => Credentials | undefined,
  refuse: () => Decision,
): Credentials {
  if (!given?.headers)
    throw new TypeError(
      "Pass a function that checks the credentials, or a request to read them from.",
    );
  return read(given) ?? (valueOf(refuse()) as never);
}

type Found<Result> = Identifying<NonNullable<Granted<Result>>>;

/**
 * A rule for bearer tokens that you check yourself. Any falsy result is a 401.
 * @example
 * hasAccess: bearerAuth((token) => apiKeys.get(token))
 */
export function bearerAuth<Result>(
  verify: (token: string, req: CheckedRequest) => Result,
): Found<Result>;
/** Inside a rule of your own: the request's bearer token. Without one, it throws the 401. */
export function bearerAuth(req: HasHeaders): string;
export function bearerAuth(
  verify: HasHeaders | ((token: string, req: CheckedRequest) => unknown),
): unknown {
  if (typeof verify !== "function") return readOrRefuse(verify, bearerTokenOf, noBearer);
  return ruleFor({
    decide(req) {
      const token = bearerTokenOf(req);
      if (token === undefined) return noBearer();
      return andThen(
        runUserRule(() => verify(token, req as CheckedRequest), req, undefined),
        (decision) => refuseIfNotFound(decision, () => badToken(BEARER_CHALLENGE)),
      );
    },
    access: {
      kind: "rule",
      description: "has a valid bearer token",
      scheme: { type: "http", scheme: "bearer" },
    },
    returns: [unauthorized.declared, tokenInvalid.declared],
    userFunctions: [verify],
  });
}
markAsUnfinishedRule(bearerAuth, "bearerAuth((token) => ...)");

/**
 * A rule for HTTP Basic authentication. Any falsy result is a 401.
 * @example
 * hasAccess: basicAuth((name, password) => logIn(name, password))
 */
export function basicAuth<Result>(
  verify: (user: string, password: string, req: CheckedRequest) => Result,
): Found<Result>;
/** Inside a rule of your own: the request's user name and password. Without them, it throws the 401. */
export function basicAuth(req: HasHeaders): [user: string, password: string];
export function basicAuth(
  verify: HasHeaders | ((user: string, password: string, req: CheckedRequest) => unknown),
): unknown {
  if (typeof verify !== "function") return readOrRefuse(verify, loginOf, noLogin);
  return ruleFor({
    decide(req) {
      const login = loginOf(req);
      if (!login) return noLogin();
      return andThen(
        runUserRule(() => verify(...login, req as CheckedRequest), req, undefined),
        (decision) => refuseIfNotFound(decision, noLogin),
      );
    },
    access: {
      kind: "rule",
      description: "has a valid user name and password",
      scheme: { type: "http", scheme: "basic" },
    },
    returns: [unauthorized.declared],
    userFunctions: [verify],
  });
}
markAsUnfinishedRule(basicAuth, "basicAuth((user, password) => ...)");
