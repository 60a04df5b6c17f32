import type { AnySchema, InferInput } from "@prepkit/types";
import {
  constraintsOf,
  explainNode,
  fingerprint,
  formatIssues,
  mayBeAbsent,
  nodeOf,
  nodesIn,
  setKey,
  type Direction,
  type Node,
  type NodeOf,
} from "@prepkit/types/internal";
import { Random } from "./random";
import { boundOf, rangeOf, scalarFor } from "./scalars";

const ATTEMPTS = 60;
/** From this many references deep, a recursive schema takes the shortest way out. */
const EASY_DEPTH = 2;
const MAX_DEPTH = 32;

class Sampler {
  private readonly random: Random;
  private readonly direction: Direction;
  private depth = 0;
  /** Counts the values made, so that a wide recursive schema also takes the shortest way out. */
  private size = 0;

  constructor(seed: number, direction: Direction) {
    this.random = new Random(seed);
    this.direction = direction;
  }

  private get isWindingDown(): boolean {
    return this.depth >= EASY_DEPTH || (this.depth > 0 && this.size > 200);
  }

  /** `isFresh` asks for a value other than the declared ones, for a list with no duplicates. */
  value(node: Node, key: string, isFresh = false): unknown {
    this.size++;
    if (!isFresh && node.examples?.length) return structuredClone(this.random.pick(node.examples));
    if (!isFresh && node.default !== undefined && this.direction === "input")
      return structuredClone(node.default);
    if (node.nullable && this.isWindingDown && recurs(node)) return null;
    switch (node.type) {
      case "value":
        return structuredClone(node.value);
      case "enum":
        return this.random.pick(node.options);
      case "object":
        return this.object(node);
      case "map":
        return Object.fromEntries(
          this.items(node, node.values, key).map((value, index) => [
            `key${String(index + 1)}`,
            value,
          ]),
        );
      case "array":
        return this.items(node, node.items, key);
      case "tuple":
        return node.elements.map((element) => this.value(element, key));
      case "oneOf": {
        const ending = this.isWindingDown ? node.alternatives.filter((one) => !recurs(one)) : [];
        return this.value(
          this.random.pick(ending.length > 0 ? ending : node.alternatives),
          key,
          isFresh,
        );
      }
      case "ref": {
        if (this.depth >= MAX_DEPTH || this.size > 100_000) return null;
        this.depth++;
        const value = this.value(node.resolve(), key, isFresh);
        this.depth--;
        return value;
      }
      default:
        return this.scalar(node, key);
    }
  }

  private scalar(node: Node, key: string): unknown {
    if (node.type === "file")
      return new File(
        ["x".repeat(Number(node.min ?? Math.min(8, Number(node.max ?? 8))))],
        "example",
        { type: node.mediaTypes?.[0]?.replace("*", "example") },
      );
    let value = scalarFor(node, key, this.random);
    const isPlain = constraintsOf(node).length === 0;
    for (
      let left = isPlain ? 0 : ATTEMPTS;
      left > 0 && explainNode(value, withoutSteps(node)).length > 0;
      left--
    )
      value = scalarFor(node, key, this.random);
    return value;
  }

  private object(node: NodeOf<"object">): Record<string, unknown> {
    const result: Record<string, unknown> = {};
    const fields = Object.entries(node.keys);
    let spare =
      (boundOf(node.max) ?? Infinity) -
      fields.filter(([, field]) => !mayBeAbsent(field, this.direction)).length;
    for (const [key, field] of fields) {
      const isOptional = mayBeAbsent(field, this.direction) && !field.requiredIf;
      const isUnwanted =
        field.onDemand === true ||
        (this.direction === "input" && field.permission) ||
        (this.isWindingDown && recurs(field));
      if (!isOptional || (!isUnwanted && spare-- > 0)) setKey(result, key, this.value(field, key));
    }
    return result;
  }

  private items(list: Node, item: Node, key: string): unknown[] {
    const usual = this.isWindingDown && recurs(item) ? 0 : this.direction === "input" ? 1 : 2;
    const count = Math.ceil(rangeOf(boundOf(list.min), boundOf(list.max), usual, 0)[0]);
    const items = new Map<string | number, unknown>();
    for (let attempt = 0; items.size < count && attempt < count * ATTEMPTS; attempt++) {
      const value = this.value(item, key, attempt > items.size && item.format === undefined);
      items.set(list.unique ? fingerprint(value) : attempt, value);
    }
    return [...items.values()];
  }
}

const recurs = (node: Node): boolean => nodesIn(node).some(({ type }) => type === "ref");
const withoutSteps = (node: Node): Node => ({
  ...node,
  behaviour: { formatCheck: node.behaviour?.formatCheck },
});

/** A wire value for the node, from its examples where it has some. It fits unless the constraints defeat the search. */
export function sampleOf(
  node: Node,
  { direction, seed = 1 }: { direction: Direction; seed?: number },
): unknown {
  return new Sampler(seed, direction).value(node, "");
}

/**
 * A value that a caller could send for the schema. The same seed gives the same value.
 * @example
 * await request(app).post("/v/1/user").send(exampleOf(newUser));
 */
export function exampleOf<S extends AnySchema>(
  schema: S,
  { seed = 1 }: { seed?: number } = {},
): InferInput<S> {
  const node = nodeOf(schema, "The argument of exampleOf()");
  for (let attempt = 0; ; attempt++) {
    const value = sampleOf(node, { direction: "input", seed: seed + attempt * 7919 });
    const issues = explainNode(value, node);
    if (issues.length === 0) return value;
    if (attempt === ATTEMPTS)
      throw new TypeError(`No example was found. Add one with example(). ${formatIssues(issues)}`);
  }
}
