import type { Json } from "@prepkit/types";
import {
  constraintsOf,
  describeRequirement,
  fingerprint,
  guardOf,
  holdsText,
  kindsOf,
  mayBeAbsent,
  ownValue,
  perNode,
  type Direction,
  type Node,
  type NodeOf,
} from "@prepkit/types/internal";
import { typeLabel } from "../manual/field-rows";

/** Something that one schema allows and another does not. `what` follows "accepts" or "can be". */
export interface Allowance {
  readonly path: string;
  readonly what: string;
}

/** The allowance of an input field that the other schema drops. */
export const UNREAD = "this field";

const literal = (value: Json): Node => ({ type: "value", value });

/** A schema as a flat list of alternatives, with each literal on its own. */
const alternativesOf: (node: Node) => Node[] = perNode((node) => {
  const own =
    node.type === "oneOf"
      ? node.alternatives.flatMap(alternativesOf)
      : node.type === "ref"
        ? alternativesOf(node.resolve())
        : node.type === "enum"
          ? node.options.map(literal)
          : node.type === "boolean"
            ? [true, false].map(literal)
            : [node.type === "null" ? literal(null) : node];
  return node.nullable ? [...own, literal(null)] : own;
});

const WIDER: Record<string, string[] | undefined> = {
  int: ["float"],
  uuidv4: ["uuid"],
  date: ["isoDateTime", "string"],
  isoDateTime: ["date"],
  bigint: ["string"],
};

function isWithinType(own: Node, other: Node): boolean {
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

const lacks = (own: readonly unknown[] = [], wanted: unknown): boolean =>
  !own.some((one) => fingerprint(one) === fingerprint(wanted));

/** The rules of `other` that `own` does not guarantee. */
function looserRules(own: Node, other: Node, direction: Direction): string[] {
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
      other.unknownKeys === "strict" &&
      own.unknownKeys !== "strict" &&
      "no other keys",
  ].filter((rule) => typeof rule === "string");
}

const under = (step: string, found: readonly Allowance[]): Allowance[] =>
  found.map(({ path, what }) => ({ path: step + path, what }));
const here = (what: string): Allowance[] => [{ path: "", what }];

/** Finds what one schema allows beyond another. */
export class Comparison {
  private readonly direction: Direction;
  /** A pair that is still being compared counts as equal, which ends recursion. */
  private readonly known = new Map<Node, Map<Node, Allowance[]>>();

  constructor(direction: Direction) {
    this.direction = direction;
  }

  beyond(own: Node, other: Node): Allowance[] {
    const results = this.known.get(own) ?? new Map<Node, Allowance[]>();
    this.known.set(own, results);
    if (!results.has(other)) {
      results.set(other, []);
      const isNowAbsent = mayBeAbsent(own, this.direction) && !mayBeAbsent(other, this.direction);
      const found = alternativesOf(own).flatMap((one) =>
        this.beyondAny(one, alternativesOf(other)),
      );
      const cleaning = (this.direction === "input" ? (own.cleaning ?? []) : [])
        .filter((label) => lacks(other.cleaning, label))
        .flatMap((label) => here(`values that need "${label}"`));
      results.set(other, [...(isNowAbsent ? here(this.absence) : []), ...cleaning, ...found]);
    }
    return results.get(other) ?? [];
  }

  private get absence(): string {
    return this.direction === "input" ? "being left out" : "missing";
  }

  private beyondAny(own: Node, others: readonly Node[]): Allowance[] {
    if (others.some(({ type }) => type === "/")) return [];
    if (own.type === "value")
      return others.some((other) => guardOf(other, "is")(own.value, 0))
        ? []
        : here(JSON.stringify(own.value));
    const candidates = others
      .filter((other) => other.type !== "value" && kindsOf(other)[0] === kindsOf(own)[0])
      .map((other) => this.beyondOne(own, other));
    return (
      candidates.sort((a, b) => a.length - b.length)[0] ??
      here(typeLabel({ ...own, nullable: false }))
    );
  }

  private beyondOne(own: Node, other: Node): Allowance[] {
    const parts = this.beyondParts(own, other);
    if (!parts) return here(typeLabel({ ...own, nullable: false }));
    return [
      ...looserRules(own, other, this.direction).flatMap((rule) =>
        here(`values outside "${rule}"`),
      ),
      ...parts,
    ];
  }

  /** Undefined where the two are not of comparable types. */
  private beyondParts(own: Node, other: Node): Allowance[] | undefined {
    if (own.type === "object" && other.type === "object")
      return [...this.beyondFields(own, other), ...this.beyondKeys(own, other)];
    if (own.type === "map" && other.type === "map")
      return under(".*", this.beyond(own.values, other.values));
    if (own.type === "array" && other.type === "array")
      return under("[]", this.beyond(own.items, other.items));
    if (own.type === "object" && other.type === "map")
      return [
        ...Object.entries(own.keys).flatMap(([key, field]) =>
          under(`.${key}`, this.beyond(field, { ...other.values, optional: true })),
        ),
        ...this.beyondKeys(own, other),
      ];
    if (own.type !== "tuple") return isWithinType(own, other) ? [] : undefined;
    const targets =
      other.type === "tuple"
        ? other.elements
        : other.type === "array"
          ? own.elements.map(() => other.items)
          : [];
    if (targets.length !== own.elements.length) return undefined;
    return own.elements.flatMap((element, index) =>
      under(`[${String(index)}]`, this.beyond(element, targets[index] as Node)),
    );
  }

  /** Keys that are not declared: an input may stop reading them, and an output may stop sending them. */
  private beyondKeys(own: Node, other: Node): Allowance[] {
    const isOpen = (node: Node): boolean => node.type === "map" || node.unknownKeys === "loose";
    if (this.direction === "input") return isOpen(own) && !isOpen(other) ? here("other keys") : [];
    return isOpen(other) && !isOpen(own) ? here("without its other keys") : [];
  }

  private beyondFields(own: NodeOf<"object">, other: NodeOf<"object">): Allowance[] {
    return [...new Set([...Object.keys(own.keys), ...Object.keys(other.keys)])].flatMap((key) =>
      under(`.${key}`, this.beyondField(ownValue(own.keys, key), ownValue(other.keys, key))),
    );
  }

  private beyondField(own: Node | undefined, other: Node | undefined): Allowance[] {
    const isInput = this.direction === "input";
    // An input that is no longer read is lost without a word. An output that is new harms nobody.
    if (!other) return isInput ? here(UNREAD) : [];
    if (!own)
      return isInput && mayBeAbsent(other, "input") && !other.requiredIf ? [] : here(this.absence);
    const [guarded, open] = isInput ? [other, own] : [own, other];
    const permission =
      guarded.permission && guarded.permission.name !== open.permission?.name
        ? guarded.permission.name
        : undefined;
    const conditions =
      isInput && mayBeAbsent(own, "input")
        ? (other.requiredIf ?? []).filter((one) => lacks(own.requiredIf, one))
        : [];
    return [
      ...(permission === undefined
        ? []
        : here(`${isInput ? "this field" : "missing"} without the permission ${permission}`)),
      ...(!isInput && own.onDemand && !other.onDemand ? here("missing unless asked for") : []),
      ...conditions.flatMap((condition) =>
        here(`being left out when ${describeRequirement(condition)}`),
      ),
      ...this.beyond(own, other),
    ];
  }
}
