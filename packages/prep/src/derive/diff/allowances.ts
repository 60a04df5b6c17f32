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
  expandNamed,
  literalsAt,
  outerAlternatives,
  shallowFingerprint,
  tagOf,
  withEachTag,
  type Alternative,
} from "./alternatives";
import { warning, type Finding } from "./change";
import { addedCleaning, defaultChanges } from "./reading-changes";
import { doubtfulRules, isWithinType, lacks, looserRules } from "./rules";

const asOptional = memoizeByNode((node): Node => ({ ...node, optional: true }));

/**
 * Something that one schema allows and another does not. `what` completes a phrase such as "now
 * accepts" or "can now be".
 */
export interface Allowance {
  readonly path: string;
  readonly what: string;
  /** The union branch that this applies to, as a suffix for the message: ` when kind is "a"`. */
  readonly when?: string;
  /**
   * Set where the two differ in another way than in what they allow. It is worded for the order in which a change
   * can break callers: from old to new for an input, and from new to old for an output.
   */
  readonly note?: Finding;
}

/**
 * Two named types at the same position in the two schemas. A pair is compared once, however often
 * it occurs.
 */
export interface Pair {
  /** `isWhole` says that the node is the type itself, and not one of its alternatives. */
  readonly own: Alternative & { type: NamedType; isWhole?: boolean };
  readonly other: Alternative & { type: NamedType };
}

export type Found = Allowance | Pair;

export const isPair = (found: Found): found is Pair => "own" in found;

/** The `what` of an input field that the other schema does not read. */
export const UNREAD = "this field";

const under = (step: string, all: readonly Found[]): Found[] =>
  all.map((one) => (isPair(one) ? one : { ...one, path: step + one.path }));
const here = (what: string): Allowance[] => [{ path: "", what }];
const noted = (notes: readonly Finding[]): Allowance[] =>
  notes.map((note) => ({ path: "", what: "", note }));
const nameOf = ({ node, type }: Alternative): string =>
  type?.node === node ? type.name : textOf(labelOf({ ...node, nullable: false }));

/**
 * Ranks types that share a name; lower is more alike. Content counts for more than the key, since
 * keys can be swapped between versions.
 */
const dissimilarity = (own: NamedType, other: NamedType): number =>
  2 * Number(shallowFingerprint(own.node) !== shallowFingerprint(other.node)) +
  Number(own.key !== other.key);

/**
 * Estimates how different two named types are, without descending into their fields. Two versions
 * of the same type are nearest.
 */
function distance({ own, other }: Pair): number {
  if (own.isWhole && own.type.name === other.type.name)
    return dissimilarity(own.type, other.type) / 100;
  const [mine, theirs] = [own, other].map(({ node }) => (node.type === "object" ? node.keys : {}));
  const differing = Object.keys({ ...mine, ...theirs }).filter(
    (key) => ownValue(mine ?? {}, key)?.type !== ownValue(theirs ?? {}, key)?.type,
  );
  return (
    differing.length + (shallowFingerprint(own.node) === shallowFingerprint(other.node) ? 0.2 : 0.5)
  );
}

const weightOf = (all: readonly Found[]): number =>
  all.reduce((sum, one) => sum + (isPair(one) ? distance(one) : 1), 0);

/**
 * These two drop `optional` and `nullable` from a named type, for when they are compared at the
 * place where it is used.
 */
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

/**
 * Finds what one schema allows and another does not. It does not descend where both have a named
 * type, and returns those as a `Pair` to compare later.
 */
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
    // While two nodes are being compared, they count as equal. This ends the recursion for
    // recursive types.
    entry.found = [];
    const isNowAbsent = mayBeAbsent(own, this.direction) && !mayBeAbsent(other, this.direction);
    const isTypesOwn = namedTypeOf(own) && namedTypeOf(other) && own.type !== "ref";
    const isInput = this.direction === "input";
    const stepsOf = ({ cleaning = [], conversions = [] }: Node): string[] => [
      ...cleaning,
      ...conversions,
    ];
    const cleaning = (isInput && !isTypesOwn ? stepsOf(own) : [])
      .filter((label) => lacks(stepsOf(other), label))
      .flatMap((label) => here(`values that need "${label}"`));
    const notes = isInput
      ? [...defaultChanges(own, other), ...(isTypesOwn ? [] : addedCleaning(own, other))]
      : [];
    const found = outerAlternatives(own).flatMap((one) => this.beyondAlternative(one, own, other));
    return (entry.found = [
      ...(isNowAbsent ? here(this.absence) : []),
      ...cleaning,
      ...noted(notes),
      ...found,
    ]);
  }

  /** Returns what the first type of a pair allows and the second does not. */
  within({ own, other }: Pair): Found[] {
    return own.isWhole ? this.beyond(own.node, other.node) : this.beyondOne(own, other);
  }

  /**
   * Like `beyond`, but also descends into every pair of named types. Each path is relative to the
   * innermost named type.
   */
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
          .sort((a, b) => dissimilarity(type, a) - dissimilarity(type, b))[0]) ??
      (one === own ? namedTypeOf(other) : undefined);
    if (!type || !counterpart)
      return expandNamed(one).flatMap((alternative) => this.beyondBranch(alternative, own, other));
    const node = withoutAbsence(other.nullable ? withoutNull(type.node) : type.node);
    return this.pair({ node, type, isWhole: true }, { node: counterpart.node, type: counterpart });
  }

  /** In a tagged union, a branch is compared only with those that can have its tag. */
  private beyondBranch(branch: Alternative, own: Node, other: Node): Found[] {
    const others = alternativesOf(other);
    const key = branch.node.type === "object" ? (tagOf(other) ?? tagOf(own)) : null;
    const literals = key === null ? undefined : literalsAt(branch.node, key);
    if (key === null || !literals) return this.beyondAny(branch, others);
    // The other side may have a branch for each of these tags.
    if (literals.length > 1 && branch.node.type === "object" && !branch.type)
      return withEachTag(branch.node, key).flatMap((node) =>
        this.beyondBranch({ node }, own, other),
      );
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
      ...noted(
        doubtfulRules(own.node, other.node, this.direction).map((rule) =>
          warning(`may differ in the rule "${rule}"`),
        ),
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
      // These kinds were already split into their alternatives, which are compared one by one.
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

  /**
   * Compares how two objects treat undeclared keys: an input may stop reading them, and an output
   * may stop sending them.
   */
  private beyondKeys(own: Node, other: Node): Found[] {
    const [mine, theirs] = [othersOf(own), othersOf(other)];
    if (mine && theirs) return under(".*", this.beyond(mine, theirs));
    // `own` ignores undeclared keys, so it accepts any value under them.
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
    // A field that only `own` has matters in an input, where `other` would silently ignore it. An
    // extra output field breaks no caller.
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
      ...(isInput && own.permission?.omit && other.permission && !other.permission.omit
        ? here(`this field without the permission ${other.permission.name}, where it was dropped`)
        : []),
      ...(!isInput && own.onDemand && !other.onDemand ? here("missing unless asked for") : []),
      ...conditions.flatMap((condition) =>
        here(`being left out when ${describeRequirement(condition)}`),
      ),
      ...this.beyond(own, other),
    ];
  }
}
