import { fingerprint } from "@prepkit/types/internal";
import type { Access } from "@prepkit/types/internal/api";
import { credentialOf, accessAlternatives, type PlainRule } from "../access-text";
import { Comparison, UNREAD } from "./allowances";

/**
 * The alternative sets of rules that grant access. Rules with no description are told apart by
 * their order.
 */
function ruleSets(access: Access): PlainRule[][] {
  let unnamed = 0;
  return accessAlternatives<PlainRule>(
    access,
    (rule) =>
      // Treat each scope as a rule of its own, so that requiring fewer scopes is detected as wider
      // access.
      rule.scopes?.map((scope) => ({ kind: "rule", description: `scope ${scope}` })) ?? [
        { ...rule, description: rule.description ?? `#${String(unnamed++)}` },
      ],
  );
}

function isWithin(own: string[] | undefined, allowed: string[] | undefined): boolean {
  return !allowed || (own?.every((one) => allowed.includes(one)) ?? false);
}

/** Whether passing one rule means passing another. */
function implies(passed: PlainRule, { description, scheme, token = {} }: PlainRule): boolean {
  const { issuer, audience, typ, claims = { type: "object", keys: {} } } = passed.token ?? {};
  return (
    passed.description === description &&
    fingerprint(passed.scheme && credentialOf(passed.scheme)) ===
      fingerprint(scheme && credentialOf(scheme)) &&
    isWithin(issuer, token.issuer) &&
    isWithin(audience, token.audience) &&
    isWithin(typ, token.typ) &&
    (!token.claims ||
      new Comparison("input")
        .beyondThroughout(claims, token.claims)
        .every(({ what }) => what === UNREAD))
  );
}

/**
 * Whether every caller who passes `before` also passes `after`. Rules are compared by their
 * descriptions, since their code is not available.
 */
export function admitsAllOf(after: Access, before: Access): boolean {
  const ways = ruleSets(after);
  return ruleSets(before).every(
    (passed) =>
      passed.some(({ description }) => description === "nobody") ||
      ways.some((way) => way.every((rule) => passed.some((one) => implies(one, rule)))),
  );
}
