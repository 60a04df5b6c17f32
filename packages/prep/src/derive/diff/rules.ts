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

/** The lengths that a type of text implies. */
const LENGTHS: Record<string, { min: number; max?: number } | undefined> = {
  uuid: { min: 36, max: 36 },
  uuidv4: { min: 36, max: 36 },
  isoDate: { min: 10, max: 10 },
  isoDateTime: { min: 20 },
  email: { min: 3 },
};

/** On a whole number, `gt(0)` is `min(1)`. */
function boundOf(
  node: Node,
  side: "min" | "max",
): { value: number | bigint; isExclusive: boolean } | undefined {
  const bound =
    node.type === "tuple" ? node.elements.length : (node[side] ?? LENGTHS[node.type]?.[side]);
  const [isExclusive, inward] =
    side === "min" ? [node.exclusiveMin === true, 1] : [node.exclusiveMax === true, -1];
  if (bound === undefined) return undefined;
  if (node.type === "bigint")
    return { value: BigInt(bound) + BigInt(isExclusive ? inward : 0), isExclusive: false };
  if (typeof bound === "string")
    return { value: Date.parse(bound) + (isExclusive ? inward : 0), isExclusive: false };
  if (node.type !== "int") return { value: bound, isExclusive };
  const whole = inward * Math.ceil(inward * bound);
  return { value: isExclusive && whole === bound ? whole + inward : whole, isExclusive: false };
}

function keepsBound(own: Node, other: Node, side: "min" | "max"): boolean {
  const [mine, theirs] = [boundOf(own, side), boundOf(other, side)];
  if (
    theirs === undefined ||
    (other[side] === undefined && other.type !== "tuple") ||
    (side === "min" &&
      theirs.value === 0 &&
      other.type !== "int" &&
      other.type !== "float" &&
      other.type !== "date")
  )
    return true;
  if (mine === undefined || (typeof own[side] === "string") !== (typeof other[side] === "string"))
    return false;
  return mine.value === theirs.value
    ? mine.isExclusive || !theirs.isExclusive
    : mine.value > theirs.value === (side === "min");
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

/** A limit on a record's keys is a check whose message says all that it does. */
const KEY_RULE = /^has keys (?:of (at least|at most) (\d+))?/;

function isImplied(rule: string, checks: readonly string[]): boolean {
  const [, side, limit] = KEY_RULE.exec(rule) ?? [];
  return checks.some((check) => {
    const [, ownSide, own] = KEY_RULE.exec(check) ?? [];
    return (
      check === rule ||
      (side !== undefined &&
        side === ownSide &&
        Number(own) > Number(limit) === (side === "at least"))
    );
  });
}

/** A check is code. A further one narrows the input, and one with a new message may be the old one reworded. */
function newChecks(
  { checks: own = [] }: Node,
  { checks: other = [] }: Node,
): { certain: string[]; doubtful: string[] } {
  const left = own.filter((check) => !KEY_RULE.test(check));
  const added = other.filter(
    (check) =>
      !KEY_RULE.test(check) &&
      (!left.includes(check) || left.splice(left.indexOf(check), 1).length === 0),
  );
  const keyRules = other.filter((check) => KEY_RULE.test(check) && !isImplied(check, own));
  return added.length > left.length
    ? { certain: [...added, ...keyRules], doubtful: [] }
    : { certain: keyRules, doubtful: added };
}

const protocolsOf = ({ formatText = "" }: Node): string[] | undefined =>
  /^a URL \((.*)\)$/.exec(formatText)?.[1]?.split(", ");

/** A format's options are known only as words. Those of a URL are its protocols. */
function formatChange(own: Node, other: Node): "narrower" | "unknown" | undefined {
  if (own.format !== other.format) return "narrower";
  if (own.formatText === other.formatText || other.formatText === undefined) return undefined;
  const [mine, theirs] = [protocolsOf(own), protocolsOf(other)];
  if (!mine || !theirs) return "unknown";
  return mine.every((one) => theirs.includes(one)) ? undefined : "narrower";
}

/** The rules of `other` that may be narrower than those of `own`, or only reworded. */
export function doubtfulRules(own: Node, other: Node, direction: Direction): string[] {
  const isUnknown = other.format !== undefined && formatChange(own, other) === "unknown";
  return [
    ...(direction === "input" ? newChecks(own, other).doubtful : []),
    ...(isUnknown ? [other.formatText ?? ""] : []),
  ];
}

const COMPARISONS: ByConstraint<Compare> & { readonly checks: Compare } = {
  min: (own, other) => !keepsBound(own, other, "min") && wording(other, "min"),
  max: (own, other) => !keepsBound(own, other, "max") && wording(other, "max"),
  patterns: (own, { patterns = [] }) =>
    patterns
      .filter((pattern) => lacks(own.patterns, pattern))
      .map(({ source }) => `matches /${source}/`),
  checks: (own, other, direction) => direction === "input" && newChecks(own, other).certain,
  format: (own, other) =>
    other.format !== undefined &&
    formatChange(own, other) === "narrower" &&
    (other.formatText ?? other.format),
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
