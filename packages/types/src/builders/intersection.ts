import { hasDefault, mayBeAbsent, resolved, type Node, type NodeOf } from "../definition/node";
import { fingerprint, isPlain } from "../definition/plain-values";
import { isRecord, mapValues, ownValue } from "../definition/records";
import { toDefinition } from "../definition/to-definition";
import { childrenOf, finderOf } from "../definition/walk";
import { ValidationError } from "../engine/issues";
import type { Reading } from "../engine/parse";
import { kindsOf } from "../engine/unions";
import { unionOf } from "./extension";
import { isTransformed, refine, withPresence } from "./refinements";

type ReaderOf = (node: Node) => (value: unknown) => Reading;

const findCode = finderOf(({ behaviour }) => behaviour);
const findDeferred = finderOf(
  ({ permission, behaviour }) =>
    permission ?? behaviour?.steps?.some(({ kind }) => kind === "checkAsync"),
);

const isSame = (first: Node, second: Node): boolean =>
  first === second ||
  (!findCode(first) &&
    !findCode(second) &&
    fingerprint(toDefinition(first)) === fingerprint(toDefinition(second)));

/** Whether the node's fields alone say what value it gives, so that more can be added to them. */
const isExtensible = (node: Node): boolean =>
  !isTransformed(node) &&
  !node.behaviour?.foreign &&
  !node.behaviour?.makeFallback &&
  (node.min ?? node.max) === undefined;

const isUnionOfObjects = (node: Node): node is NodeOf<"oneOf"> =>
  node.type === "oneOf" && isExtensible(node) && kindsOf(node).includes("object");

/** The types of the values that code gets. A Date and a bigint are strings only on the wire. */
function typesOf(node: Node): readonly string[] {
  const { type } = resolved(node);
  return type === "date" || type === "bigint" ? [type] : kindsOf(node);
}

function keysOf(node: Node): Readonly<Record<string, Node>> | undefined {
  const target = resolved(node);
  return target.type === "object" ? target.keys : undefined;
}

/** Joins two readings of one value. Where they differ, the first counts. */
function joinValues(first: unknown, second: unknown, at: string): unknown {
  if (first === undefined || second === undefined) return first ?? second;
  if (Array.isArray(first) && Array.isArray(second))
    return first.map((item, index) => joinValues(item, second[index], at));
  if (isPlain(first) && isPlain(second))
    return mapValues({ ...second, ...first }, (_value, key) =>
      joinValues(ownValue(first, key), ownValue(second, key), `${at}.${key}`),
    );
  if (typeof first !== typeof second)
    throw new TypeError(`The two schemas of ${at} give values of different types.`);
  return first;
}

/** The value without the keys that only the other node declares, which a strict node would refuse. */
function seenBy(node: Node, other: Node, value: unknown): unknown {
  const [own, others] = [keysOf(node), keysOf(other)];
  if (!own || !others || !isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).filter(([key]) => Object.hasOwn(own, key) || !Object.hasOwn(others, key)),
  );
}

class Intersector {
  private readonly readerOf: ReaderOf;

  constructor(readerOf: ReaderOf) {
    this.readerOf = readerOf;
  }

  join(first: Node, second: Node, at: string): Node {
    if (isSame(first, second)) return second;
    if (first.permission && second.permission && first.permission.name !== second.permission.name)
      throw new TypeError(`${at} has two different permissions`);
    if (!typesOf(first).some((type) => type !== "null" && typesOf(second).includes(type)))
      throw new TypeError(`${at} has two different types`);
    return refine(this.joinStructures(first, second, at), {
      nullable: (kindsOf(first).includes("null") && second.nullable) || undefined,
      permission: first.permission ?? second.permission,
      requiredIf: unionOf(second.requiredIf, first.requiredIf),
      semantic: first.semantic === "password" ? first.semantic : second.semantic,
    });
  }

  private joinStructures(first: Node, second: Node, at: string): Node {
    const isOptional = mayBeAbsent(first, "input") && mayBeAbsent(second, "input");
    if (!keysOf(first) && !keysOf(second)) return this.joinOthers(first, second, at);
    // A default of the whole would lack the other's keys.
    const whole = (node: Node): Node =>
      refine(withPresence(node, isOptional && !hasDefault(first) && !hasDefault(second)), {
        name: undefined,
        examples: undefined,
      });
    if (isUnionOfObjects(second))
      return whole({
        ...second,
        alternatives: second.alternatives.map((one) => this.join(first, one, at)),
      });
    if (isUnionOfObjects(first))
      return whole({
        ...first,
        alternatives: first.alternatives.map((one) => this.join(one, second, at)),
      });
    if (first.type === "object" && second.type === "object" && [first, second].every(isExtensible))
      return whole(this.joinFields(first, second, at));
    const [firstKeys, secondKeys] = [keysOf(first), keysOf(second)];
    if (!firstKeys || !secondKeys) throw new TypeError(`${at} is an obj() in only one of the two`);
    const keys = { ...firstKeys, ...secondKeys };
    for (const [key, field] of Object.entries(firstKeys))
      if (!typesOf(field).some((type) => typesOf(keys[key] as Node).includes(type)))
        throw new TypeError(`${at}.${key} has two different types`);
    const { unknownKeys } = resolved(second);
    return whole(this.readTwice({ type: "object", keys, unknownKeys }, first, second, at));
  }

  private joinFields(first: NodeOf<"object">, second: NodeOf<"object">, at: string): Node {
    if (first.unknownKeys === "loose" && second.unknownKeys !== "loose")
      throw new TypeError(`${at} keeps unknown keys in only one of the two`);
    const either = (one: Node | undefined, other: Node | undefined, key: string): Node =>
      (one && other ? this.join(one, other, `${at}.${key}`) : (one ?? other)) as Node;
    const keys = mapValues({ ...first.keys, ...second.keys }, (_field, key) =>
      either(ownValue(first.keys, key), ownValue(second.keys, key), key),
    );
    return refine(
      { ...second, keys, values: either(first.values, second.values, "*") },
      {
        unknownKeys: second.unknownKeys ?? first.unknownKeys,
        checks: unionOf(first.checks, second.checks),
        cleaning: unionOf(first.cleaning, second.cleaning),
      },
      {
        steps: unionOf(first.behaviour?.steps, second.behaviour?.steps),
        cleaners: unionOf(first.behaviour?.cleaners, second.behaviour?.cleaners),
      },
    );
  }

  private joinOthers(first: Node, second: Node, at: string): Node {
    if (isTransformed(first) !== isTransformed(second))
      throw new TypeError(`${at} has a transform() in only one of the two`);
    const described = first.type === second.type ? { ...first, ...second } : second;
    const joined = this.readTwice(withPresence(described, false), first, second, at);
    const preset = [second, ...(mayBeAbsent(second, "input") ? [first] : [])].find(hasDefault);
    if (!preset)
      return withPresence(joined, mayBeAbsent(first, "input") && mayBeAbsent(second, "input"));
    const makeDefault = (): unknown =>
      (this.readerOf(preset)(undefined) as { value?: unknown }).value;
    const { default: shown, computedDefault } = preset;
    return refine(joined, { default: shown, computedDefault }, { makeDefault });
  }

  /** A node that has each of the two read the value, as another library's schema would. `described` is for the docs. */
  private readTwice(described: Node, first: Node, second: Node, at: string): Node {
    if ([first, second].flatMap(childrenOf).some(findDeferred))
      throw new TypeError(`${at} has a permission() or a checkAsync() inside it`);
    const read = (node: Node, other: Node, value: unknown): Reading =>
      this.readerOf(node)(seenBy(node, other, value));
    const validate = (value: unknown): unknown => {
      const one = read(first, second, value);
      const other = one.ok ? read(second, first, value) : one;
      if (!other.ok) throw new ValidationError(other.issues);
      return joinValues(one.ok && one.value, other.value, at);
    };
    // The readers leave asynchronous checks undone, so those move to the joined node.
    const steps = unionOf(first.behaviour?.steps, second.behaviour?.steps)?.filter(
      ({ kind }) => kind === "checkAsync",
    );
    const foreign = { shape: { type: "/" } as const, validate, describeOutput: () => described };
    return { ...described, behaviour: { foreign, steps } };
  }
}

/**
 * A node for input that fits both, with the keys of both. The docs of `second` are kept. Where no one node can
 * stand for the two, it throws a TypeError that names the place, starting from `at`.
 */
export function intersection(first: Node, second: Node, at: string, readerOf: ReaderOf): Node {
  return new Intersector(readerOf).join(first, second, at);
}
