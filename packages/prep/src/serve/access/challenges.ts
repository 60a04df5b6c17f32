import type { Access } from "@prepkit/types/internal/api";
import { isHttpCode, isHttpError, type Outcome } from "../outcomes/outcomes";

export const BEARER_CHALLENGE = "Bearer";
export const BASIC_CHALLENGE = 'Basic realm="API", charset="UTF-8"';

const KNOWN = new Map([
  ["bearer", BEARER_CHALLENGE],
  ["basic", BASIC_CHALLENGE],
]);

/** A `WWW-Authenticate` value for each HTTP scheme that the rules read. */
export function declaredChallenges(access: Access): string[] {
  if ("rules" in access) return [...new Set(access.rules.flatMap(declaredChallenges))];
  if (access.kind === "anybody" || access.scheme?.type !== "http") return [];
  const { scheme } = access.scheme;
  return /^[\w.-]+$/.test(scheme) ? [KNOWN.get(scheme.toLowerCase()) ?? scheme] : [];
}

/** The `WWW-Authenticate` values that a refusal has. */
export function challengesOf(outcome: Outcome): string[] {
  const headers = isHttpError(outcome) || isHttpCode(outcome) ? outcome.headers : undefined;
  return Object.entries(headers ?? {}).flatMap(([name, value]: [string, unknown]) =>
    name.toLowerCase() === "www-authenticate" ? [value ?? []].flat().map(String) : [],
  );
}
