import type { SecurityScheme } from "@prepkit/types";
import type { Access } from "@prepkit/types/internal/api";
import type { Request } from "express";
import { crossSite, unauthorized } from "../outcomes/built-in";
import type { Declared } from "../outcomes/declarations";
import { crossSiteGuard, readOrigins } from "./cross-site";
import { andThen, type Eventually } from "./eventually";
import { credentialReader, schemeOf, type Place } from "./places";
import {
  contextOf,
  fromThrown,
  granted,
  notingCaller,
  withCredentialStatus,
  NOT_LOGGED_IN,
  type Decide,
  type Decision,
  type RuleContext,
  type RulePlan,
} from "./rule";

interface Identification {
  /** Identifies the caller. It must not depend on the request's validated input. */
  readonly decide: Decide;
  readonly access: Access;
  readonly returns: readonly Declared[];
  readonly isOptional: boolean | undefined;
  readonly userFunctions: readonly unknown[];
}

/** The plan of a rule that identifies the caller before the body is read. */
export function authenticationPlan({
  decide: identify,
  access,
  returns,
  isOptional,
  userFunctions,
}: Identification): RulePlan {
  const decide = notingCaller(identify);
  return {
    decide,
    stages: {
      authenticate: decide,
      authorize: (_req, who) => (who === undefined ? NOT_LOGGED_IN : granted(who)),
      userFunctions: [],
    },
    userFunctions,
    identifies: true,
    access: isOptional ? { kind: "or", rules: [access, { kind: "anybody" }] } : access,
    returns,
  };
}

interface Credential extends Omit<Identification, "decide"> {
  readonly place: Place;
  readonly verify: (credential: string, req: Request, context: RuleContext) => Eventually<Decision>;
  /** The refusal for a request with no credential. */
  readonly missing: () => Decision;
}

export const withOrigins = (access: Access, origins: readonly string[] | undefined): Access =>
  access.kind === "rule" && origins?.length
    ? { ...access, origins: [...readOrigins(origins)] }
    : access;

const asBad = (decision: Decision): Decision => withCredentialStatus(decision, "bad");

/** The plan of a rule that checks the credential in one place of a request. */
export function credentialPlan({ place, verify, missing, returns, ...rest }: Credential): RulePlan {
  const scheme = schemeOf(place);
  const read = credentialReader(scheme);
  const guard = "cookie" in place ? crossSiteGuard(place.origins) : undefined;
  const decide: Decide = (req, _auth, context) => {
    try {
      const credential = read(req);
      if (credential === undefined)
        return rest.isOptional ? NOT_LOGGED_IN : withCredentialStatus(missing(), "absent");
      if (scheme.type === "apiKey") contextOf(req).noteKey?.(scheme);
      return andThen(guard?.(req) ?? verify(credential, req, context), asBad);
    } catch (thrown) {
      return fromThrown(thrown);
    }
  };
  const own = [...(rest.isOptional ? [] : [unauthorized.declared]), ...returns];
  return authenticationPlan({
    ...rest,
    decide,
    access: withOrigins(rest.access, "cookie" in place ? place.origins : undefined),
    returns: guard ? [...own, crossSite.declared] : own,
  });
}

/** The schemes that the rules read. */
export function schemesIn(access: Access): SecurityScheme[] {
  if ("rules" in access) return access.rules.flatMap(schemesIn);
  return access.kind === "rule" && access.scheme ? [access.scheme] : [];
}

/** Gives each `scopes()` rule the security scheme of the enclosing log-in rule, whose token it reads. */
export function scopedTo(logIn: Access, rules: Access): Access {
  if ("rules" in rules)
    return { ...rules, rules: rules.rules.map((rule) => scopedTo(logIn, rule)) };
  if (rules.kind !== "rule" || !rules.scopes || rules.scheme) return rules;
  const [scheme, ...others] = schemesIn(logIn);
  return scheme && others.length === 0 ? { ...rules, scheme } : rules;
}
