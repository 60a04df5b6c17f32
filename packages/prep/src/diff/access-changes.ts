import type { AccessDescription } from "@prepkit/types";
import { fingerprint, toNode } from "@prepkit/types/internal";
import { Comparison, UNREAD } from "./allowances";

type Rule = AccessDescription & { kind: "rule" };

/** Each set of plain rules that is enough to get in. Rules with no description are told apart by their order. */
function waysIn(root: AccessDescription): Rule[][] {
  let unnamed = 0;
  function visit(access: AccessDescription): Rule[][] {
    if (access.kind === "anybody") return [[]];
    if (access.kind === "rule")
      return [[{ ...access, description: access.description ?? `#${String(unnamed++)}` }]];
    const parts = access.rules.map(visit);
    return access.kind === "or"
      ? parts.flat()
      : parts.reduce(
          (ways, next) => ways.flatMap((way) => next.map((more) => [...way, ...more])),
          [[]],
        );
  }
  return visit(root);
}

function isWithin(own: string[] | undefined, allowed: string[] | undefined): boolean {
  return !allowed || (own?.every((one) => allowed.includes(one)) ?? false);
}

/** Whether passing one rule means passing another. */
function implies(passed: Rule, { description, scheme, token = {} }: Rule): boolean {
  const { issuer, audience, claims = { type: "object", keys: {} } } = passed.token ?? {};
  return (
    passed.description === description &&
    fingerprint(passed.scheme) === fingerprint(scheme) &&
    isWithin(issuer, token.issuer) &&
    isWithin(audience, token.audience) &&
    (!token.claims ||
      new Comparison("input")
        .beyond(toNode(claims), toNode(token.claims))
        .every(({ what }) => what === UNREAD))
  );
}

/** Whether all who pass `before` also pass `after`. A rule is known only by what its description holds. */
export function admitsAllOf(after: AccessDescription, before: AccessDescription): boolean {
  const ways = waysIn(after);
  return waysIn(before).every(
    (passed) =>
      passed.some(({ description }) => description === "nobody") ||
      ways.some((way) => way.every((rule) => passed.some((one) => implies(one, rule)))),
  );
}
