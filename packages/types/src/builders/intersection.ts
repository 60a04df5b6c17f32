import type { Traits } from "../definition/definition";
import { hasDefault, resolved, type Foreign, type Node, type NodeOf } from "../definition/node";
import { mayBeAbsent } from "../definition/presence";
import { fingerprint, isPlain } from "../definition/plain-values";
import { isRecord, mapValues, ownValue } from "../definition/records";
import { toDefinition } from "../definition/to-definition";
import { findDeferred, finderOf } from "../definition/walk";
import { childrenOf } from "../definition/children";
import { ValidationError } from "../engine/issues/issues";
import type { Reading } from "../engine/parse/parse";
import { kindsOf } from "../engine/unions/plan";
import { unionOf } from "./extension";
import { isTransformed, refine, withPresence } from "./refinements";

type ReaderOf = (node: Node) => (value: unknown) => Reading;

const findBehaviour = finderOf(({ behaviour }) => behaviour);

const isSame = (first: Node, second: Node): boolean =>
  first === second ||
  (!findBehaviour(first) &&
    !findBehaviour(second) &&
    fingerprint(toDefinition(first)) === fingerprint(toDefinition(second)));

/** Whether the node's output depends on its fields alone, so that more fields can be merged into it. */
const isExtensible = (node: Node): boolean =>
  !isTransformed(node) &&
  !node.behaviour?.foreign &&
  !node.behaviour?.makeFallback &&
  (node.min ?? node.max) === undefined;

const isUnionOfObjects = (node: Node): node is NodeOf<"oneOf"> =>
  node.type === "oneOf" && isExtensible(node) && kindsOf(node).includes("object");

/** The types of the parsed values. A Date and a bigint are strings only on the wire. */
function typesOf(node: Node): readonly string[] {
  const { type } = resolved(node);
  return type === "date" || type === "bigint" ? [type] : kindsOf(node);
}

function keysOf(node: Node): Readonly<Record<string, Node>> | undefined {
  const target = resolved(node);
  return target.type === "object" ? target.keys : undefined;
}

/** Whether the parsed value has a different type from the input, as far as that can be known. */
function changesType(node: Node): boolean {
  try {
    const output = node.behaviour?.foreign?.describeOutput() ?? node;
    return isTransformed(node) || fingerprint(typesOf(output)) !== fingerprint(typesOf(node));
  } catch {
    // Another library throws when it cannot describe the output of its transform.
    return true;
  }
}

/** Merges the results of parsing `sent` with two schemas. If only one of them changed the value, its result wins. */
function joinValues(sent: unknown, first: unknown, second: unknown, at: string): unknown {
  if (first === undefined || second === undefined) return first === undefined ? second : first;
  const below = (key: string | number, one: unknown, other: unknown): unknown =>
    joinValues((Object(sent) as Record<string, unknown>)[key], one, other, `${at}.${String(key)}`);
  if (Array.isArray(first) && Array.isArray(second) && first.length === second.length)
    return first.map((item, index) => below(index, item, second[index]));
  if (isRecord(first) && isRecord(second)) {
    const joined = mapValues({ ...first, ...second }, (_value, key) =>
      below(key, ownValue(first, key), ownValue(second, key)),
    );
    // A transform may have made an instance of a class.
    const instance = [second, first].find((one: unknown): boolean => !isPlain(one));
    return instance ? Object.assign(instance, joined) : joined;
  }
  const [given, one, other] = [sent, first, second].map(fingerprint);
  const isAlike = typeof first === typeof second;
  if (isAlike && (one === other || one === given || sent === undefined)) return second;
  if (isAlike && other === given) return first;
  throw new TypeError(
    `The two schemas of ${at} make different values of it. Declare it in only one of them.`,
  );
}

/** The narrower of two bounds, for the docs. */
function narrower(side: "min" | "max", first: Node, second: Node): Traits {
  const sizeOf = ({ type, [side]: bound }: Node): number =>
    bound === undefined
      ? -Infinity
      : (type === "date" ? Date.parse(String(bound)) : Number(bound)) * (side === "min" ? 1 : -1);
  const node = sizeOf(first) > sizeOf(second) ? first : second;
  return side === "min"
    ? { min: node.min, exclusiveMin: node.exclusiveMin }
    : { max: node.max, exclusiveMax: node.exclusiveMax };
}

/** The value without the keys that only the other node declares, which a strict node would refuse. */
function withoutKeysOfOther(node: Node, other: Node, value: unknown): unknown {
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
    // Drop a default for the whole object: it would lack the other schema's keys.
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
    if (first.unknownKeys && (first.unknownKeys === "loose") !== (second.unknownKeys === "loose"))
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
    if (changesType(first) !== changesType(second))
      throw new TypeError(`${at} has a transform() in only one of the two`);
    const described =
      first.type === second.type
        ? refine(
            { ...first, ...second },
            {
              ...narrower("min", first, second),
              ...narrower("max", first, second),
              patterns: unionOf(second.patterns, first.patterns),
            },
          )
        : second;
    const joined = this.readTwice(
      withPresence(described, false),
      withPresence(first, false),
      withPresence(second, false),
      at,
    );
    const fitsBoth = ({ default: sent }: Node): boolean =>
      sent === undefined || [first, second].every((node) => this.readerOf(node)(sent).ok);
    const nodeWithDefault = [second, ...(mayBeAbsent(second, "input") ? [first] : [])]
      .filter(hasDefault)
      .find(fitsBoth);
    if (!nodeWithDefault)
      return withPresence(
        joined,
        [first, second].every((node) => mayBeAbsent(node, "input") && !hasDefault(node)),
      );
    const makeDefault = (): unknown =>
      (this.readerOf(nodeWithDefault)(undefined) as { value?: unknown }).value;
    const { default: shown, computedDefault } = nodeWithDefault;
    return refine(joined, { default: shown, computedDefault }, { makeDefault });
  }

  /**
   * A node that parses the value with both schemas and merges the results. It runs through the `foreign` hook,
   * like another library's schema. `described` is for the docs.
   */
  private readTwice(described: Node, first: Node, second: Node, at: string): Node {
    if ([first, second].flatMap(childrenOf).some(findDeferred))
      throw new TypeError(`${at} has a permission() or a checkAsync() inside it`);
    const read = (node: Node, other: Node, value: unknown): Reading =>
      this.readerOf(node)(withoutKeysOfOther(node, other, value));
    // Each of the two cleans the value in turn, and then both check it.
    const cleaners = [first, second].every((node) => !keysOf(node) && !node.behaviour?.foreign)
      ? unionOf(first.behaviour?.cleaners, second.behaviour?.cleaners)
      : undefined;
    const [one, other] = [first, second].map((node) =>
      cleaners ? refine(node, {}, { cleaners: undefined }) : node,
    ) as [Node, Node];
    const validate = (value: unknown): unknown => {
      const firstReading = read(one, other, value);
      const reading = firstReading.ok ? read(other, one, value) : firstReading;
      if (!reading.ok) throw new ValidationError(reading.issues);
      return joinValues(value, firstReading.ok && firstReading.value, reading.value, at);
    };
    // The two synchronous parses skip asynchronous checks, so those move to the joined node.
    const steps = unionOf(first.behaviour?.steps, second.behaviour?.steps)?.filter(
      ({ kind }) => kind === "checkAsync",
    );
    const foreign: Foreign = {
      shape: { type: "/" },
      adapt: (value) => value,
      countUndeclared: () => 0,
      validate,
      describeOutput: () => described,
    };
    return { ...described, behaviour: { foreign, steps, cleaners } };
  }
}

/**
 * A node for input that matches both schemas, with the keys of both and the docs of `second`. If they cannot be
 * combined, it throws a TypeError with the path of the conflict, starting from `at`.
 */
export function intersection(first: Node, second: Node, at: string, readerOf: ReaderOf): Node {
  return new Intersector(readerOf).join(first, second, at);
}
