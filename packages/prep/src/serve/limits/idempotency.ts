// What the pipeline knows of the option `idempotency`. `prepkit/prep/postgres` has the rest.
import { int, obj } from "@prepkit/types";
import { nodeOf, readBrand } from "@prepkit/types/internal";
import type { Request } from "express";
import { builtIn, mismatch, mismatchDeclared, type BuiltInError } from "../outcomes/built-in";
import type { Declared } from "../outcomes/declarations";
import type { Outcome } from "../outcomes/outcomes";
import type { ResourcePlan } from "../resources/plan";

export const IDEMPOTENCY: unique symbol = Symbol.for("prepkit.idempotency");

/** What `idempotent` gives. */
export interface Idempotency<Req = never, Auth = never> {
  readonly "~needs": (req: Req, auth: Auth) => void;
  /**
   * Deletes the keys whose time is up, and gives their number.
   * @example
   * setInterval(() => idempotency.purge().catch(console.error), 3_600_000);
   */
  purge(): Promise<number>;
}

export interface IdempotencyPlan {
  readonly transaction: ResourcePlan;
  readonly isRequired: boolean;
  /** Gives the stored answer or a refusal. Otherwise it stores this request's answer, when that commits. */
  readonly begin: (req: Request, key: string) => Promise<Outcome | undefined>;
}

export const idempotencyOf = (option: unknown): IdempotencyPlan | undefined =>
  readBrand(option, IDEMPOTENCY) as IdempotencyPlan | undefined;

export const stillRunning: BuiltInError = builtIn(
  409,
  "Request in progress",
  "An earlier request with this Idempotency-Key has not ended. Try again.",
);
export const keyReused: BuiltInError = builtIn(
  422,
  "Idempotency key reused",
  "This Idempotency-Key was used for a different request.",
);

export const idempotencyErrors: readonly Declared[] = [
  mismatchDeclared,
  { ...stillRunning.declared, headers: nodeOf(obj({ "Retry-After": int().min(1).example(1) })) },
  keyReused.declared,
];

/** The request's key, bare or quoted. It throws the 400 for a bad one, or for none where one is required. */
export function readIdempotencyKey(
  { headers }: Pick<Request, "headers">,
  isRequired: boolean,
): string | undefined {
  const given = headers["idempotency-key"]?.toString();
  if (given === undefined && !isRequired) return undefined;
  const key = given?.replace(/^"(.*)"$/, (_, quoted: string) => quoted.replace(/\\(["\\])/g, "$1"));
  if (key !== undefined && /^[ -~]{1,255}$/.test(key)) return key;
  const [code, message] =
    key === undefined
      ? (["required", "Expected a key, which is required"] as const)
      : (["format", "Expected 1 to 255 ASCII characters"] as const);
  throw mismatch([{ in: "headers", path: ["Idempotency-Key"], code, message }]);
}
