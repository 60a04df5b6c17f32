import type { SecurityScheme } from "@prepkit/types";
import { isHttpCode, isHttpError, type Outcome } from "../outcomes/outcomes";

export const BEARER_CHALLENGE = "Bearer";
export const BASIC_CHALLENGE = 'Basic realm="API", charset="UTF-8"';

const KNOWN = new Map([
  ["bearer", BEARER_CHALLENGE],
  ["basic", BASIC_CHALLENGE],
]);

/** A `WWW-Authenticate` value for each HTTP scheme that the rules read. */
export function declaredChallenges(schemes: readonly SecurityScheme[]): string[] {
  const words = schemes.flatMap((one) =>
    one.type === "apiKey" ? [] : one.type === "http" ? one.scheme : "bearer",
  );
  return [
    ...new Set(
      words
        .filter((word) => /^[\w.-]+$/.test(word))
        .map((word) => KNOWN.get(word.toLowerCase()) ?? word),
    ),
  ];
}

/** The `WWW-Authenticate` values that a refusal has. */
export function challengesOf(outcome: Outcome): string[] {
  const headers = isHttpError(outcome) || isHttpCode(outcome) ? outcome.headers : undefined;
  return Object.entries(headers ?? {}).flatMap(([name, value]: [string, unknown]) =>
    name.toLowerCase() === "www-authenticate" ? [value ?? []].flat().map(String) : [],
  );
}
