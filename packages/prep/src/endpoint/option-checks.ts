import { ownValue } from "@prepkit/types/internal";

type Check = readonly [expected: string, test: (value: unknown) => boolean];

const text: Check = ["text", (value) => typeof value === "string"];
const flag: Check = ["true or false", (value) => typeof value === "boolean"];
const callback: Check = ["a function", (value) => typeof value === "function"];
const checkedElsewhere: Check = ["", () => true];
const among = (...words: unknown[]): Check => [
  words.map((word) => JSON.stringify(word)).join(" or "),
  (value) => words.includes(value),
];
const [formats, isFormat] = among("json", "form", "multipart");

const CHECKS: Record<string, Check> = {
  title: text,
  description: text,
  name: [
    'a name such as "users.rename"',
    (value) => typeof value === "string" && !value.split(".").includes(""),
  ],
  deprecated: [
    "true, false or advice",
    (value) => typeof value === "boolean" || typeof value === "string",
  ],
  beta: flag,
  experimental: flag,
  hidden: flag,
  hasAccess: checkedElsewhere,
  receives: checkedElsewhere,
  returns: checkedElsewhere,
  bugreportEmail: text,
  logError: callback,
  logResponse: callback,
  mapError: callback,
  bodyLimit: ["a number of bytes", (value) => Number.isSafeInteger(value) && Number(value) > 0],
  accepts: [
    `a list of ${formats}`,
    (value) => Array.isArray(value) && value.length > 0 && value.every(isFormat),
  ],
  responses: among("enforce", "warn", "off"),
  errorFormat: among("default", "problem"),
  permissions: callback,
};

/** A misspelt option would silently skip a check, so an unknown one is refused. */
export function assertOptions(options: object): void {
  for (const [name, value] of Object.entries(options)) {
    const check = ownValue(CHECKS, name);
    if (!check)
      throw new TypeError(
        `There is no option "${name}". The options are ${Object.keys(CHECKS).join(", ")}.`,
      );
    if (value !== undefined && !check[1](value))
      throw new TypeError(`${name} must be ${check[0]}.`);
  }
}
