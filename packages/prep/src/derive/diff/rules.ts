import {
  constraintsOf,
  fingerprint,
  holdsText,
  type ByConstraint,
  type Direction,
  type Node,
} from "@prepkit/types/internal";

const WIDER: Record<string, string[] | undefined> = {
  int: ["float"],
  uuidv4: ["uuid"],
  date: ["isoDateTime", "string"],
  isoDateTime: ["date"],
  bigint: ["string"],
};

export function isWithinType(own: Node, other: Node): boolean {
  return (
    own.type === other.type ||
    (other.type === "string" && holdsText(own)) ||
    (WIDER[own.type]?.includes(other.type) ?? false)
  );
}

function boundOf(node: Node, side: "min" | "max"): number | bigint | undefined {
  const bound = node.type === "tuple" ? node.elements.length : node[side];
  if (typeof bound !== "string") return bound;
  return node.type === "date" ? Date.parse(bound) : BigInt(bound);
}

function keepsBound(own: Node, other: Node, side: "min" | "max"): boolean {
  const [mine, theirs] = [boundOf(own, side), boundOf(other, side)];
  if (
    theirs === undefined ||
    (side === "min" &&
      theirs === 0 &&
      other.type !== "int" &&
      other.type !== "float" &&
      other.type !== "date")
  )
    return true;
  if (mine === undefined || (typeof own[side] === "string") !== (typeof other[side] === "string"))
    return false;
  const exclusive = side === "min" ? "exclusiveMin" : "exclusiveMax";
  return mine === theirs
    ? own[exclusive] === true || !other[exclusive]
    : mine > theirs === (side === "min");
}

export const lacks = (own: readonly unknown[] | undefined, wanted: unknown): boolean =>
  !own?.some((one) => fingerprint(one) === fingerprint(wanted));

/**
 * Describes each constraint of `other` that `own` does not guarantee. `false` and undefined mean
 * that there is none.
 */
type Compare = (
  own: Node,
  other: Node,
  direction: Direction,
) => string[] | string | false | undefined;

const wording = (node: Node, code: string): string =>
  constraintsOf(node).find((constraint) => constraint.code === code)?.expected ?? code;

const COMPARISONS: ByConstraint<Compare> & { readonly checks: Compare } = {
  min: (own, other) => !keepsBound(own, other, "min") && wording(other, "min"),
  max: (own, other) => !keepsBound(own, other, "max") && wording(other, "max"),
  patterns: (own, { patterns = [] }) =>
    patterns
      .filter((pattern) => lacks(own.patterns, pattern))
      .map(({ source }) => `matches /${source}/`),
  checks: (own, { checks = [] }, direction) =>
    direction === "input" && checks.filter((check) => lacks(own.checks, check)),
  format: (own, { format, formatText }) =>
    format !== undefined &&
    (format !== own.format || formatText !== own.formatText) &&
    (formatText ?? format),
  multipleOf(own, other) {
    const step = own.multipleOf ?? (own.type === "int" ? 1 : NaN);
    return (
      other.multipleOf !== undefined &&
      !Number.isInteger(step / other.multipleOf) &&
      wording(other, "multipleOf")
    );
  },
  unique: (own, other) => other.unique && !own.unique && wording(other, "unique"),
  mediaTypes: ({ mediaTypes = ["*/*"] }, other) =>
    other.mediaTypes &&
    mediaTypes.some(
      (type) =>
        lacks(other.mediaTypes, type) && lacks(other.mediaTypes, type.replace(/\/.*/, "/*")),
    ) &&
    wording(other, "format"),
};

/** The rules of `other` that `own` does not guarantee. */
export function looserRules(own: Node, other: Node, direction: Direction): string[] {
  return [
    ...Object.values(COMPARISONS).flatMap((compare) => compare(own, other, direction)),
    direction === "input" &&
      own.type === "date" &&
      other.type === "isoDateTime" &&
      "strict RFC 3339",
    direction === "input" &&
      other.unknownKeys === "strict" &&
      own.unknownKeys !== "strict" &&
      "no other keys",
  ].filter((rule) => typeof rule === "string");
}
