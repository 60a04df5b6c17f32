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

export function distinct<Item>(items: readonly Item[]): Item[] {
  return [...new Map(items.map((item) => [fingerprint(item), item])).values()];
}

export type PlainRule = Access & { kind: "rule" };

/**
 * Flattens an access rule into alternatives (an OR of ANDs): meeting all needs of any one list
 * grants access. `needsOf` returns the needs of a single rule, and is called in the rules' order.
 */
export function accessAlternatives<Need>(
  access: Access,
  needsOf: (rule: PlainRule) => Need[],
): Need[][] {
  if (access.kind === "anybody") return [[]];
  if (access.kind === "rule") return [needsOf(access)];
  const parts = access.rules.map((rule) => accessAlternatives(rule, needsOf));
  if (access.kind === "or") return distinct(parts.flat());
  return parts.reduce(
    (sets, next) =>
      distinct(sets.flatMap((set) => next.map((more) => distinct([...set, ...more])))),
    [[]],
  );
}

/**
 * A credential that a caller sends. `name` is the name of the header, query key or cookie, or the
 * scheme of the Authorization header.
 */
export interface Credential {
  readonly kind: "token" | "basic" | "header" | "query" | "cookie";
  readonly name: string;
}

export function credentialOf(scheme: SecurityScheme): Credential {
  if (scheme.type === "apiKey") return { kind: scheme.in, name: scheme.name };
  const name =
    scheme.type === "http" && !/^bearer$/i.test(scheme.scheme) ? scheme.scheme : "Bearer";
  return /^basic$/i.test(name) ? { kind: "basic", name: "Basic" } : { kind: "token", name };
}

/**
 * The alternative sets of credentials that can grant access. An empty set means that no credential
 * is known to be needed.
 */
export function credentialSets(access: Access): Credential[][] {
  return accessAlternatives(access, ({ scheme }) => (scheme ? [credentialOf(scheme)] : []));
}

/**
 * Every credential that the rule may read, for the "Try it" form. If a protected route states none,
 * a bearer token is the best guess.
 */
export function credentialsToAsk(access: Access): Credential[] {
  const known = distinct(credentialSets(access).flat());
  return known.length > 0 || access.kind === "anybody"
    ? known
    : [{ kind: "token", name: "Bearer" }];
}
