import type { SecurityScheme } from "@prepkit/types";
import { withoutUndefined } from "@prepkit/types/internal";
import type { Request, Response } from "express";
import { callableWithRules } from "../../serve/access/combinators";
import { credentialReader } from "../../serve/access/places";
import {
  granted,
  markAsUnfinishedRule,
  notingCaller,
  oncePerRequest,
  refused,
  runUserRule,
  withCredentialStatus,
  type Decision,
} from "../../serve/access/rule";
import type { Authenticated, Granted, Identifying } from "../../serve/access/types";
import {
  assertChecks,
  callback,
  checkedElsewhere,
  securityScheme,
  text,
  type ChecksOf,
} from "../../serve/option-rules";
import type { Declared, Returnable } from "../../serve/outcomes/declarations";
import { readReturns } from "../../serve/outcomes/returns";
import { CustomOutcome } from "../../serve/pipeline/custom-outcome";
import { chainOf, runChain, type Chain, type Handlers } from "./chain";
import { HeldWrites } from "./hold";
import { saveHead } from "./response-head";

/** The options of `fromMiddleware`. */
export interface FromMiddlewareOptions<User> {
  /** Who passes, in a few words. "is logged in" by default. */
  description?: string;
  /** How a caller proves who they are, for the docs and the OpenAPI file. */
  scheme?: SecurityScheme;
  /** The answers with which it refuses. A 401 or a 403 that is not listed may have any shape. */
  returns?: readonly (Returnable | readonly Returnable[])[];
  /** Reads the caller once the middleware has called `next()`. By default it is `req.user`. */
  user?: (req: Request, res: Response) => User;
}

const OPTIONS: ChecksOf<FromMiddlewareOptions<unknown>> = {
  description: text,
  scheme: securityScheme,
  returns: checkedElsewhere,
  user: callback,
};

const REFUSALS: readonly Declared[] = [
  { kind: "manual", source: "access", status: 401, description: "The caller is not logged in." },
  { kind: "manual", source: "access", status: 403, description: "The caller may not do this." },
];

/** `req.user` as the app has typed it, for example through @types/passport. */
type RequestUser = Request extends { user?: infer User } ? NonNullable<User> : object;

/**
 * Runs the middleware, and resolves with its refusal, if any. That is held back until the rules have
 * decided, because under `or` another rule may still grant.
 */
async function refusalBy(
  chain: Chain,
  req: Request,
  res: Response,
): Promise<CustomOutcome | undefined> {
  const undoHead = saveHead(res);
  let held!: HeldWrites;
  const refusal = await new Promise<{ signal?: unknown; redoHead: () => void } | undefined>(
    (resolve) => {
      held = new HeldWrites(res, () => {
        resolve({ redoHead: saveHead(res) });
      });
      runChain(chain, req, res, (signal) => {
        resolve(signal ? { signal, redoHead: saveHead(res) } : undefined);
      });
    },
  );
  held.release();
  if (!refusal) {
    held.replay();
    return undefined;
  }
  undoHead();
  return new CustomOutcome(({ state: { next } }) => {
    const { signal, redoHead } = refusal;
    if (signal && !next) throw signal as unknown;
    const send = (): void => {
      redoHead();
      held.replay();
      if (signal) next?.(signal);
    };
    // The real status is the middleware's, or the error middleware's. Here it only has to mean a failure.
    return { kind: "custom", status: 401, send };
  });
}

/** Middleware such as express-jwt gives a token's claims as the user. */
function withExpiry(decision: Decision): Decision {
  const { exp } = Object(decision.kind === "granted" && decision.value) as { exp?: unknown };
  return decision.kind === "granted" && typeof exp === "number" && exp * 1000 > Date.now()
    ? { ...decision, expiresAt: exp * 1000 }
    : decision;
}

/**
 * Makes a log-in rule of Express middleware. `next()` grants. Whatever else the middleware does is the
 * refusal, and reaches the caller unchanged. Call the result with rules to add those.
 * @example
 * const loggedIn = fromMiddleware(passport.authenticate("jwt", { session: false }), {
 *   scheme: { type: "http", scheme: "bearer" },
 * });
 * hasAccess: loggedIn // or: loggedIn((_req, user) => user.isAdmin)
 */
export function fromMiddleware<User = RequestUser>(
  middleware: Handlers,
  options?: FromMiddlewareOptions<User>,
): Authenticated<Granted<User>> & Identifying<Granted<User>>;
export function fromMiddleware(
  middleware: Handlers,
  options: FromMiddlewareOptions<unknown> = {},
): unknown {
  const chain = chainOf([middleware], "fromMiddleware");
  assertChecks(options, OPTIONS, "fromMiddleware() option");
  const { description = "is logged in", scheme } = options;
  // passport sets false for no user, which a rule's result would take for a refusal.
  const { user = (req) => (req as { user?: unknown }).user || undefined } = options;
  const readCredential = scheme && credentialReader(scheme);
  const identify = oncePerRequest(async (req): Promise<Decision> => {
    const res = req.res as Response;
    const refusal = await refusalBy(chain, req, res);
    if (!refusal) return withExpiry(await runUserRule(() => user(req, res), req, undefined));
    const isAbsent = readCredential && readCredential(req) === undefined;
    return withCredentialStatus(refused(refusal), isAbsent ? "absent" : "bad");
  });
  const decide = notingCaller(identify);
  const own = readReturns(options.returns ?? [], "access");
  const plan = {
    decide,
    stages: {
      authenticate: decide,
      authorize: (_req: Request, caller: unknown) => granted(caller),
      userFunctions: [],
    },
    userFunctions: [...chain],
    access: withoutUndefined({ kind: "rule", description, scheme } as const),
    returns: [
      ...own,
      ...REFUSALS.filter(({ status }) => !own.some((one) => one.status === status)),
    ],
    usesResponse: true,
  };
  return callableWithRules(plan, "fromMiddleware(middleware)");
}
markAsUnfinishedRule(fromMiddleware, "fromMiddleware(middleware)");
