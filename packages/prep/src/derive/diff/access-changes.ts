import type { Access } from "@prepkit/types/internal/api";
import { accessAlternatives, credentialOf, describeAccess, type PlainRule } from "../access-text";
import { Comparison, UNREAD } from "./allowances";
import { breaking, compatible, warning, type Finding } from "./change";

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

/** A header's name may have any case. */
function placeOf(scheme: PlainRule["scheme"]): string | undefined {
  const { kind, name = "" } = (scheme && credentialOf(scheme)) ?? {};
  return kind && `${kind} ${kind === "query" || kind === "cookie" ? name : name.toLowerCase()}`;
}

/** Whether passing one rule means passing another. */
function implies(
  passed: PlainRule,
  { description, scheme, origins = [], token = {} }: PlainRule,
): boolean {
  const {
    issuer,
    audience,
    typ,
    algorithms,
    claims = { type: "object", keys: {} },
  } = passed.token ?? {};
  return (
    passed.description === description &&
    placeOf(passed.scheme) === placeOf(scheme) &&
    isWithin(issuer, token.issuer) &&
    isWithin(audience, token.audience) &&
    isWithin(typ, token.typ) &&
    isWithin(algorithms ?? [], token.algorithms) &&
    isWithin(passed.origins ?? [], origins) &&
    (!token.claims ||
      new Comparison("input")
        .beyondThroughout(claims, token.claims)
        .every(({ what, note }) => note !== undefined || what === UNREAD))
  );
}

/**
 * Whether every caller who passes `before` also passes `after`. Rules are compared by their
 * descriptions, since their code is not available.
 */
function admitsAllOf(after: Access, before: Access): boolean {
  const ways = ruleSets(after);
  return ruleSets(before).every(
    (passed) =>
      passed.some(({ description }) => description === "nobody") ||
      ways.some((way) => way.every((rule) => passed.some((one) => implies(one, rule)))),
  );
}

const rulesIn = (access: Access): PlainRule[] =>
  "rules" in access ? access.rules.flatMap(rulesIn) : access.kind === "rule" ? [access] : [];

function mapRules(access: Access, change: (rule: PlainRule) => PlainRule): Access {
  if ("rules" in access)
    return { ...access, rules: access.rules.map((one) => mapRules(one, change)) };
  return access.kind === "rule" ? change(access) : access;
}

/** The new rules under the descriptions of the old ones that have gone, in order. A rule's code is not known. */
function asReworded(after: Access, before: Access): Access {
  const onlyIn = (one: Access, other: Access): PlainRule[] =>
    rulesIn(one).filter(
      ({ description, scopes }) =>
        !scopes &&
        description !== "nobody" &&
        !rulesIn(other).some((rule) => rule.description === description),
    );
  const textsOf = (rules: readonly PlainRule[]): (string | undefined)[] => [
    ...new Set(rules.map(({ description }) => description)),
  ];
  const [added, gone] = [textsOf(onlyIn(after, before)), textsOf(onlyIn(before, after))];
  return mapRules(after, (rule) => {
    const index = added.indexOf(rule.description);
    return index >= 0 && index < gone.length ? { ...rule, description: gone[index] } : rule;
  });
}

const listsAlgorithms = (access: Access): boolean =>
  rulesIn(access).some(({ token }) => token?.algorithms);

export function accessChanges(before: Access, after: Access): Finding[] {
  const [old, now] = [describeAccess(before), describeAccess(after)];
  const change = old === now ? `what "${now}" asks for has changed` : `from "${old}" to "${now}"`;
  if (!admitsAllOf(after, before))
    return [
      admitsAllOf(asReworded(after, before), before)
        ? warning(`a rule is reworded or replaced: ${change}`)
        : breaking(`access is stricter: ${change}`),
    ];
  // With none listed, the key decides, or an earlier release has written the description.
  if (listsAlgorithms(after) && !listsAlgorithms(before))
    return [warning("a JWT's algorithms are now listed, and may be fewer")];
  return admitsAllOf(before, after) ? [] : [compatible(`access is wider: ${change}`)];
}
