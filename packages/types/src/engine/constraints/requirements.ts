import type { Requirement } from "../../definition/definition";
import { ownValue } from "../../definition/records";

/** Whether the siblings of a field make it required. Null counts as not set. */
export function applies(
  { field, oneOf, set }: Requirement,
  siblings: Record<string, unknown>,
): boolean {
  const sibling = ownValue(siblings, field);
  if (oneOf) return oneOf.some((literal) => literal === sibling);
  return (sibling !== undefined && sibling !== null) === set;
}

/** Completes "when ...". */
export function describeRequirement({ field, oneOf, set }: Requirement): string {
  if (oneOf) return `${field} is ${oneOf.map((literal) => JSON.stringify(literal)).join(" or ")}`;
  return `${field} is ${set ? "set" : "not set"}`;
}
