import type { SecurityScheme } from "@prepkit/types";
import { withoutUndefined } from "@prepkit/types/internal";
import type { Request, Response } from "express";
import {
  assertChecks,
  checkedElsewhere,
  flag,
  securityScheme,
  text,
  type ChecksOf,
} from "../option-rules";
import { crossSite, unauthorized } from "../outcomes/built-in";
import { authenticatedBy, callableWithRules } from "./combinators";
import { noToken, refuseIfNotFound } from "./credentials";
import { crossSiteGuard } from "./cross-site";
import { andThen } from "./eventually";
import { authenticationPlan, credentialPlan, withOrigins } from "./identify";
import { placeAmong, schemeOf, type CookiePlace } from "./places";
import {
  runUserRule,
  withCredentialStatus,
  NOT_LOGGED_IN,
  oncePerRequest,
  markAsUnfinishedRule,
  type Decision,
} from "./rule";
import type { Authenticated, Caller, Identifying } from "./types";

/** The options of `authenticate`. */
export interface AuthenticateOptions<Optional extends boolean = boolean> {
  /** How a caller proves who they are, for the docs and the OpenAPI file. */
  scheme?: SecurityScheme;
  /** Lets in callers who are not logged in, as undefined. */
  optional?: Optional;
  /** Who passes, in a few words. "is logged in" by default. */
  description?: string;
  /**
   * Turns on CSRF protection: unsafe cross-site requests are refused, except from these origins.
   * Set it if the log-in uses a cookie.
   */
  origins?: readonly string[];
}

const OPTIONS: ChecksOf<AuthenticateOptions> = {
  scheme: securityScheme,
  optional: flag,
  description: text,
  origins: checkedElsewhere,
};

const missingCredential = (): Decision => noToken(undefined);

function assertFunction(given: unknown, caller: string): void {
  if (typeof given !== "function")
    throw new TypeError(`${caller}() takes the function that finds the caller.`);
}

/**
 * Identifies the caller, before the body is read. A falsy result is a 401. Any other result is
 * passed to the rules and the handler.
 * @example
 * const loggedIn = authenticate((req) => req.user);
 * hasAccess: loggedIn((_req, user) => user.isAdmin)
 */
export function authenticate<Result, Optional extends boolean = false>(
  find: (req: Request, res: Response<unknown>) => Result,
  options: AuthenticateOptions<Optional> = {},
): Authenticated<Caller<Result, NoInfer<Optional>>> {
  assertFunction(find, "authenticate");
  assertChecks(options, OPTIONS, "authenticate() option");
  const { scheme, optional: isOptional, description = "is logged in", origins } = options;
  const guard = origins === undefined ? undefined : crossSiteGuard(origins);
  const decide = oncePerRequest((req) =>
    andThen(
      runUserRule(() => find(req, req.res as Response), req, undefined),
      (found) => {
        const decision = refuseIfNotFound(found, () => NOT_LOGGED_IN);
        if (decision === NOT_LOGGED_IN)
          return isOptional ? decision : withCredentialStatus(missingCredential(), "absent");
        return withCredentialStatus(
          (decision.kind === "granted" ? guard?.(req) : undefined) ?? decision,
          "bad",
        );
      },
    ),
  );
  const returns = [
    ...(isOptional ? [] : [unauthorized.declared]),
    ...(guard ? [crossSite.declared] : []),
  ];
  const access = withOrigins(
    withoutUndefined({ kind: "rule", description, scheme } as const),
    origins,
  );
  return authenticatedBy(
    authenticationPlan({ decide, access, returns, isOptional, userFunctions: [find] }),
    "authenticate(fn)",
  );
}
markAsUnfinishedRule(authenticate, "authenticate(fn)(rule), or authenticate(fn)()");

/** Where a request has its API key. With `optional`, a request with none gets in as undefined. */
export type ApiKeyOptions<Optional extends boolean = boolean> = (
  | {
      /** The header that has the key. */
      header: string;
    }
  | {
      /** The query parameter that has the key. */
      query: string;
    }
  | CookiePlace
) & {
  /** Lets in a request with no key, as undefined. */
  optional?: Optional;
};

/**
 * A rule for API keys, which runs before the body is read. A falsy result is a 401. Call it with rules to add those.
 * @example
 * const hasKey = apiKeyAuth({ header: "X-Api-Key" }, (key) => accounts.byKey(key));
 * hasAccess: hasKey // or: hasKey((_req, account) => account.isPaying)
 */
export function apiKeyAuth<Result, Optional extends boolean = false>(
  options: ApiKeyOptions<Optional>,
  verify: (key: string, req: Request) => Result,
): Authenticated<Caller<Result, NoInfer<Optional>>> &
  Identifying<Caller<Result, NoInfer<Optional>>>;
export function apiKeyAuth(
  options: ApiKeyOptions,
  verify: (key: string, req: Request) => unknown,
): unknown {
  const { optional: isOptional, ...place } = { ...options };
  const checks = { place: placeAmong("header", "query", "cookie"), optional: flag };
  assertChecks({ place, optional: isOptional }, checks, "apiKeyAuth() option");
  assertFunction(verify, "apiKeyAuth");
  const lookUp = oncePerRequest((req, key) =>
    andThen(
      runUserRule(() => verify(key as string, req), req, undefined),
      (found) => refuseIfNotFound(found, missingCredential),
    ),
  );
  const plan = credentialPlan({
    place,
    isOptional,
    missing: missingCredential,
    verify: (key, req, context) => lookUp(req, key, context),
    access: { kind: "rule", description: "has a valid API key", scheme: schemeOf(place) },
    returns: [unauthorized.declared],
    userFunctions: [verify],
  });
  return callableWithRules(plan, "apiKeyAuth(place, fn)");
}
markAsUnfinishedRule(apiKeyAuth, "apiKeyAuth({ header }, (key) => ...)");
