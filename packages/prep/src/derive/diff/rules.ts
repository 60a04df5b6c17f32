import {
  constraintsOf,
  fingerprint,
  holdsText,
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

/** The rules of `other` that `own` does not guarantee. */
export function looserRules(own: Node, other: Node, direction: Direction): string[] {
  const wording = (code: string): string =>
    constraintsOf(other).find((constraint) => constraint.code === code)?.expected ?? code;
  const step = own.multipleOf ?? (own.type === "int" ? 1 : NaN);
  return [
    ...(["min", "max"] as const).filter((side) => !keepsBound(own, other, side)).map(wording),
    ...(other.patterns ?? [])
      .filter((pattern) => lacks(own.patterns, pattern))
      .map(({ source }) => `matches /${source}/`),
    ...(direction === "input"
      ? (other.checks ?? []).filter((check) => lacks(own.checks, check))
      : []),
    other.format !== undefined &&
      (other.format !== own.format || other.formatText !== own.formatText) &&
      (other.formatText ?? other.format),
    other.multipleOf !== undefined &&
      !Number.isInteger(step / other.multipleOf) &&
      wording("multipleOf"),
    other.unique && !own.unique && wording("unique"),
    other.mediaTypes &&
      (own.mediaTypes ?? ["*/*"]).some(
        (type) =>
          lacks(other.mediaTypes, type) && lacks(other.mediaTypes, type.replace(/\/.*/, "/*")),
      ) &&
      wording("format"),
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
