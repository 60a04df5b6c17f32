import {
  ANY,
  describeRequirement,
  equalsJson,
  guardOf,
  isAtom,
  kindsOf,
  mayBeAbsent,
  othersOf,
  ownValue,
  memoizeByNode,
  type Direction,
  type Node,
  type NodeOf,
} from "@prepkit/types/internal";
import { namedTypeOf, type NamedType } from "@prepkit/types/internal/api";
import { labelOf, textOf } from "../type-label";
import {
  alternativesOf,
  literalsAt,
  opened,
  outerAlternatives,
  ownText,
  tagOf,
  type Alternative,
} from "./alternatives";
import { isWithinType, lacks, looserRules } from "./rules";

const asOptional = memoizeByNode((node): Node => ({ ...node, optional: true }));

/** Something that one schema allows and another does not. `what` follows "accepts" or "can be". */
export interface Allowance {
  readonly path: string;
  readonly what: string;
  /** The branch of a union that has it: ` when kind is "a"`. */
  readonly when?: string;
}

/** Two named types in the same place. They are compared once, however many places they have. */
export interface Pair {
  /** `isWhole` says that the node is the type itself, and not one of its alternatives. */
  readonly own: Alternative & { type: NamedType; isWhole?: boolean };
  readonly other: Alternative & { type: NamedType };
}

export type Found = Allowance | Pair;

export const isPair = (found: Found): found is Pair => "own" in found;

/** The allowance of an input field that the other schema drops. */
export const UNREAD = "this field";

const under = (step: string, all: readonly Found[]): Found[] =>
  all.map((one) => (isPair(one) ? one : { ...one, path: step + one.path }));
const here = (what: string): Allowance[] => [{ path: "", what }];
const nameOf = ({ node, type }: Alternative): string =>
  type?.node === node ? type.name : textOf(labelOf({ ...node, nullable: false }));

/** For choosing among types of one name, whose keys may have changed places. */
const unlikeness = (own: NamedType, other: NamedType): number =>
  2 * Number(ownText(own.node) !== ownText(other.node)) + Number(own.key !== other.key);

/** How far apart two named types look, without a look into their fields. A type's own successor is nearest. */
function distance({ own, other }: Pair): number {
  if (own.isWhole && own.type.name === other.type.name)
    return unlikeness(own.type, other.type) / 100;
  const [mine, theirs] = [own, other].map(({ node }) => (node.type === "object" ? node.keys : {}));
  const differing = Object.keys({ ...mine, ...theirs }).filter(
    (key) => ownValue(mine ?? {}, key)?.type !== ownValue(theirs ?? {}, key)?.type,
  );
  return differing.length + (ownText(own.node) === ownText(other.node) ? 0.2 : 0.5);
}

const weightOf = (all: readonly Found[]): number =>
  all.reduce((sum, one) => sum + (isPair(one) ? distance(one) : 1), 0);

/** A type without what the place of its use answers for. */
const withoutAbsence = memoizeByNode((node): Node =>
  node.optional ? { ...node, optional: false } : node,
);
const withoutNull = memoizeByNode((node): Node =>
  node.nullable ? { ...node, nullable: false } : node,
);

function entryOf<Value>(
  map: Map<Node, Map<Node, Value>>,
  own: Node,
  other: Node,
  make: () => Value,
): Value {
  const inner = map.get(own) ?? new Map<Node, Value>();
  if (!inner.has(other)) map.set(own, inner.set(other, make()));
  return inner.get(other) as Value;
}

/** Finds what one linked schema allows beyond another. It stops where both have a named type, and gives those as a pair. */
export class Comparison {
  private readonly direction: Direction;
  private readonly known = new Map<Node, Map<Node, { found?: Found[] }>>();
  private readonly pairs = new Map<Node, Map<Node, Pair>>();

  constructor(direction: Direction) {
    this.direction = direction;
  }

  beyond(own: Node, other: Node): Found[] {
    const entry = entryOf(this.known, own, other, (): { found?: Found[] } => ({}));
    if (entry.found) return entry.found;
    // Two that are still being compared count as equal, which ends recursion.
    entry.found = [];
    const isNowAbsent = mayBeAbsent(own, this.direction) && !mayBeAbsent(other, this.direction);
    const isTypesOwn = namedTypeOf(own) && namedTypeOf(other) && own.type !== "ref";
    const cleaning = (this.direction === "input" && !isTypesOwn ? (own.cleaning ?? []) : [])
      .filter((label) => lacks(other.cleaning, label))
      .flatMap((label) => here(`values that need "${label}"`));
    const found = outerAlternatives(own).flatMap((one) => this.beyondAlternative(one, own, other));
    return (entry.found = [...(isNowAbsent ? here(this.absence) : []), ...cleaning, ...found]);
  }

  /** What the first of a pair allows beyond the second. */
  within({ own, other }: Pair): Found[] {
    return own.isWhole ? this.beyond(own.node, other.node) : this.beyondOne(own, other);
  }

  /** Like `beyond`, through all pairs. A path starts at the innermost named type. */
  beyondThroughout(own: Node, other: Node): Allowance[] {
    const all = new Set(this.beyond(own, other));
    for (const found of all)
      if (isPair(found)) for (const more of this.within(found)) all.add(more);
    return [...all].filter((found): found is Allowance => !isPair(found));
  }

  private get absence(): string {
    return this.direction === "input" ? "being left out" : "missing";
  }

  private pair(own: Pair["own"], other: Pair["other"]): Pair[] {
    return [entryOf(this.pairs, own.node, other.node, () => ({ own, other }))];
  }

  /** `one` is an alternative of `own`. */
  private beyondAlternative(one: Node, own: Node, other: Node): Found[] {
    const type = namedTypeOf(one);
    const named = type ? outerAlternatives(other).flatMap((node) => namedTypeOf(node) ?? []) : [];
    const counterpart =
      (type &&
        named
          .filter(({ name }) => name === type.name)
          .sort((a, b) => unlikeness(type, a) - unlikeness(type, b))[0]) ??
      (one === own ? namedTypeOf(other) : undefined);
    if (!type || !counterpart)
      return opened(one).flatMap((alternative) => this.beyondBranch(alternative, own, other));
    const node = withoutAbsence(other.nullable ? withoutNull(type.node) : type.node);
    return this.pair({ node, type, isWhole: true }, { node: counterpart.node, type: counterpart });
  }

  /** In a tagged union, a branch is compared only with those that can have its tag. */
  private beyondBranch(branch: Alternative, own: Node, other: Node): Found[] {
    const others = alternativesOf(other);
    const key = branch.node.type === "object" ? (tagOf(other) ?? tagOf(own)) : null;
    const literals = key === null ? undefined : literalsAt(branch.node, key);
    if (key === null || !literals) return this.beyondAny(branch, others);
    const alike = others.filter(
      ({ node }) =>
        kindsOf(node).includes("object") &&
        (literalsAt(node, key)?.some((one) => literals.includes(one)) ?? true),
    );
    if (alike.length === 0) return under(`.${key}`, literals.flatMap(here));
    const when = ` when ${key} is ${literals.join(" or ")}`;
    return this.beyondAny(branch, alike).map((one) => (isPair(one) ? one : { when, ...one }));
  }

  private beyondAny(own: Alternative, others: readonly Alternative[]): Found[] {
    const { node } = own;
    if (others.some((other) => other.node.type === "/")) return [];
    if (node.type === "value") {
      const takes = ({ node: other }: Alternative): boolean =>
        other.type === "value"
          ? equalsJson(other.value, node.value)
          : kindsOf(other)[0] === kindsOf(node)[0] && guardOf(other, "is")(node.value, 0);
      return others.some(takes) ? [] : here(JSON.stringify(node.value));
    }
    const candidates = others
      .filter((other) => other.node.type !== "value" && kindsOf(other.node)[0] === kindsOf(node)[0])
      .map((other) => {
        const isWhole =
          !!own.type && !!other.type && node.type === "object" && other.node.type === "object";
        const found = isWhole
          ? this.pair(own as Pair["own"], other as Pair["other"])
          : this.beyondOne(own, other);
        return { found, weight: weightOf(found) };
      });
    return candidates.sort((a, b) => a.weight - b.weight)[0]?.found ?? here(nameOf(own));
  }

  private beyondOne(own: Alternative, other: Alternative): Found[] {
    const parts = this.beyondParts(own.node, other.node);
    if (!parts) return here(textOf(labelOf({ ...own.node, nullable: false })));
    return [
      ...looserRules(own.node, other.node, this.direction).flatMap((rule) =>
        here(`values outside "${rule}"`),
      ),
      ...parts,
    ];
  }

  /** Undefined where the two are not of comparable types. */
  private beyondParts(own: Node, other: Node): Found[] | undefined {
    if (isAtom(own)) return isWithinType(own, other) ? [] : undefined;
    switch (own.type) {
      case "object":
        return this.beyondObject(own, other);
      case "map":
        if (other.type === "map") return under(".*", this.beyond(own.values, other.values));
        return other.type === "object" && other.values
          ? this.beyondObject({ ...own, type: "object", keys: {}, unknownKeys: "loose" }, other)
          : undefined;
      case "array":
        return other.type === "array"
          ? under("[]", this.beyond(own.items, other.items))
          : undefined;
      case "tuple":
        return this.beyondTuple(own, other);
      // By now these are split into their alternatives, which are compared one by one.
      case "value":
      case "enum":
      case "oneOf":
      case "ref":
        return own.type === other.type ? [] : undefined;
    }
  }

  private beyondObject(own: NodeOf<"object">, other: Node): Found[] | undefined {
    if (other.type === "object")
      return [...this.beyondFields(own, other), ...this.beyondKeys(own, other)];
    if (other.type !== "map") return undefined;
    return [
      ...Object.entries(own.keys).flatMap(([key, field]) =>
        under(`.${key}`, this.beyond(field, asOptional(other.values))),
      ),
      ...this.beyondKeys(own, other),
    ];
  }

  private beyondTuple(own: NodeOf<"tuple">, other: Node): Found[] | undefined {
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
  private beyondKeys(own: Node, other: Node): Found[] {
    const [mine, theirs] = [othersOf(own), othersOf(other)];
    if (mine && theirs) return under(".*", this.beyond(mine, theirs));
    // Keys that were dropped could hold anything.
    if (this.direction === "input" && theirs && own.unknownKeys !== "strict")
      return under(".*", this.beyond(ANY, theirs));
    if (this.direction === "input") return mine ? here("other keys") : [];
    return theirs ? here("without its other keys") : [];
  }

  private beyondFields(own: NodeOf<"object">, other: NodeOf<"object">): Found[] {
    const fieldOf = ({ keys, values }: NodeOf<"object">, key: string): Node | undefined =>
      ownValue(keys, key) ?? (values && asOptional(values));
    return [...new Set([...Object.keys(own.keys), ...Object.keys(other.keys)])].flatMap((key) =>
      under(`.${key}`, this.beyondField(fieldOf(own, key), fieldOf(other, key))),
    );
  }

  private beyondField(own: Node | undefined, other: Node | undefined): Found[] {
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
