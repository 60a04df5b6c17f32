import type { SecurityScheme } from "@prepkit/types";
import { fingerprint } from "@prepkit/types/internal";
import type { Access } from "@prepkit/types/internal/api";

/** Who may call, in words: "has a valid JWT and (is the user or is an admin)". */
export function describeAccess(access: Access<unknown>): string {
  if (access.kind === "anybody") return "anybody";
  if (access.kind === "rule") return access.description ?? "passes a custom rule";
  return access.rules
    .map((rule) => ("rules" in rule ? `(${describeAccess(rule)})` : describeAccess(rule)))
    .join(` ${access.kind} `);
}

export function isPublic(access: Access<unknown>): boolean {
  if (!("rules" in access)) return access.kind === "anybody";
  return access.kind === "or" ? access.rules.some(isPublic) : access.rules.every(isPublic);
}

function distinct<Item>(items: readonly Item[]): Item[] {
  return [...new Map(items.map((item) => [fingerprint(item), item])).values()];
}

export type PlainRule = Access & { kind: "rule" };

/** Each set of things that is enough to get in. `needsOf` gives those of a plain rule, and is called in the rules' order. */
export function waysIn<Need>(access: Access, needsOf: (rule: PlainRule) => Need[]): Need[][] {
  if (access.kind === "anybody") return [[]];
  if (access.kind === "rule") return [needsOf(access)];
  const parts = access.rules.map((rule) => waysIn(rule, needsOf));
  if (access.kind === "or") return distinct(parts.flat());
  return parts.reduce(
    (sets, next) =>
      distinct(sets.flatMap((set) => next.map((more) => distinct([...set, ...more])))),
    [[]],
  );
}

/** The sets of credentials, any one of which can get a caller in. An empty set needs none that is known. */
export function credentialSets(access: Access): SecurityScheme[][] {
  return waysIn(access, ({ scheme }) => (scheme ? [scheme] : []));
}
