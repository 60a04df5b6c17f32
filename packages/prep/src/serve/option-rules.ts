import { isRecord, ownValue } from "@prepkit/types/internal";

/** What an option must be, in words that follow "must be", and the test for it. */
export type Check = readonly [expected: string, test: (value: unknown) => boolean];

/** A check for each option of a type, and for no other. */
export type ChecksOf<Options> = Record<keyof Options, Check>;

export const text: Check = ["text", (value: unknown): boolean => typeof value === "string"];
export const flag: Check = [
  "true or false",
  (value: unknown): boolean => typeof value === "boolean",
];
export const callback: Check = [
  "a function",
  (value: unknown): boolean => typeof value === "function",
];
const SCHEME_MEMBERS = new Map([
  ["http", "scheme"],
  ["apiKey", "name"],
  ["oauth2", "flows"],
  ["openIdConnect", "openIdConnectUrl"],
]);
export const securityScheme: Check = [
  'an OpenAPI security scheme, such as { type: "apiKey", in: "cookie", name: "sid" }',
  (value: unknown): boolean =>
    isRecord(value) && Boolean(value[SCHEME_MEMBERS.get(String(value.type)) ?? ""]),
];
export const checkedElsewhere: Check = ["", (): boolean => true];
export const among = (...words: unknown[]): Check => [
  words.map((word) => JSON.stringify(word)).join(" or "),
  (value: unknown): boolean => words.includes(value),
];

/**
 * A misspelt or mistyped option would silently skip a check, so it is refused. `kind` names the
 * options in errors, for example "JWT option".
 */
export function assertChecks(options: unknown, checks: Record<string, Check>, kind: string): void {
  if (!isRecord(options)) throw new TypeError(`The ${kind}s must be an object.`);
  for (const [name, value] of Object.entries(options)) {
    const check = ownValue(checks, name);
    if (!check)
      throw new TypeError(
        `There is no ${kind} "${name}". The options are ${Object.keys(checks).join(", ")}.`,
      );
    if (value !== undefined && !check[1](value))
      throw new TypeError(`${name} must be ${check[0]}.`);
  }
}
