import type { AnySchema, InferInput } from "@prepkit/types";
import {
  constraintsOf,
  explainNode,
  finderOf,
  fingerprint,
  formatIssues,
  hasChildren,
  isAtom,
  kindsOf,
  mayBeAbsent,
  nodeOf,
  setKey,
  type AtomNode,
  type Direction,
  type Node,
  type NodeOf,
} from "@prepkit/types/internal";
import { leastSize } from "./least-size";
import { Random } from "./random";
import { boundOf, rangeOf, scalarFor } from "./scalars";

const ATTEMPTS = 60;
/**
 * At this depth of references, the sampler stops following recursion wherever the schema allows.
 */
const SOFT_MAX_DEPTH = 2;
const MAX_DEPTH = 256;

/**
 * Limits on the number of values generated. Past `soft`, optional objects and lists are left out.
 * Past `hard`, named types are left empty.
 */
interface Budget {
  readonly soft: number;
  readonly hard: number;
}

const WHOLE: Budget = { soft: 1000, hard: 2_000_000 };
/**
 * The budget for examples in the docs, which must not grow with the number of types that a route
 * can reach.
 */
const BRIEF: Budget = { soft: 30, hard: 60 };

/** The object around a field. Its fields share the seed, so that they can agree with each other. */
export interface Parent {
  readonly node: NodeOf<"object">;
  readonly name: string;
  readonly seed: number;
}

/** Values to try for a field, before a made-up one. The first that fits is taken. */
export type Suggest = (
  node: AtomNode,
  key: string,
  parent: Parent | undefined,
  random: Random,
) => unknown[];

const findLazy = finderOf(({ type }) => type === "ref");

class Sampler {
  isShortened = false;
  private readonly random: Random;
  private readonly direction: Direction;
  private readonly budget: Budget;
  /** `depth` counts the references that enclose the current value, and `level` the objects. */
  private depth = 0;
  private level = 0;
  private size = 0;
  /** The object whose fields are being made. */
  private parent: Parent | undefined;
  private readonly suggest: Suggest | undefined;

  constructor(seed: number, direction: Direction, budget: Budget, suggest?: Suggest) {
    this.suggest = suggest;
    this.random = new Random(seed);
    this.direction = direction;
    this.budget = budget;
  }

  /** Whether to leave this node out, if the schema allows that, to keep the sample small. */
  private shouldOmit(node: Node): boolean {
    if (this.size > this.budget.soft) return hasChildren(node);
    const isWindingDown = this.depth >= SOFT_MAX_DEPTH || (this.depth > 0 && this.size > 200);
    return (
      hasChildren(node) &&
      ((isWindingDown && !!findLazy(node)) || this.leastSize(node) > this.budget.hard)
    );
  }

  /**
   * Whether to replace a named type with an empty placeholder. In the top two levels, a type is
   * started while any budget is left, even if it will not fit.
   */
  private shouldTruncate(node: Node): boolean {
    if ((node.type !== "ref" && node.name === undefined) || this.leastSize(node) === 1)
      return false;
    const needed = this.level > 1 ? this.leastSize(node) : 0;
    return this.size + needed > this.budget.hard || this.depth > MAX_DEPTH;
  }

  private leastSize(node: Node): number {
    return leastSize[this.direction](node);
  }

  /** `isFresh` asks for a value other than the declared ones, for a list with no duplicates. */
  value(node: Node, key: string, isFresh = false): unknown {
    this.size++;
    if (!isFresh && node.examples?.length) return structuredClone(this.random.pick(node.examples));
    if (!isFresh && node.default !== undefined && this.direction === "input")
      return structuredClone(node.default);
    if (node.nullable && this.shouldOmit(node)) return null;
    if (this.shouldTruncate(node)) {
      this.isShortened = true;
      return kindsOf(node).includes("object") ? {} : [];
    }
    if (isAtom(node)) return this.scalar(node, key, isFresh);
    switch (node.type) {
      case "value":
        return structuredClone(node.value);
      case "enum":
        return this.random.pick(node.options);
      case "object":
        return this.object(node, key);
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
      case "oneOf":
        return this.value(this.random.pick(this.choices(node.alternatives)), key, isFresh);
      case "ref": {
        this.depth++;
        const value = this.value(node.resolve(), key, isFresh);
        this.depth--;
        return value;
      }
    }
  }

  private choices(alternatives: readonly Node[]): readonly Node[] {
    const easy = alternatives.filter((one) => !this.shouldOmit(one));
    if (easy.length > 0) return easy;
    const least = Math.min(...alternatives.map((one) => this.leastSize(one)));
    return alternatives.filter((one) => this.leastSize(one) === least);
  }

  private scalar(node: AtomNode, key: string, isFresh: boolean): unknown {
    const suggested = (
      isFresh ? [] : (this.suggest?.(node, key, this.parent, this.random) ?? [])
    ).find((one) => explainNode(one, withoutSteps(node)).length === 0);
    if (suggested !== undefined) return suggested;
    let value = scalarFor(node, key, this.random);
    const isPlain = node.type === "file" || constraintsOf(node).length === 0;
    for (
      let left = isPlain ? 0 : ATTEMPTS;
      left > 0 && explainNode(value, withoutSteps(node)).length > 0;
      left--
    )
      value = scalarFor(node, key, this.random);
    return value;
  }

  private object(node: NodeOf<"object">, name: string): Record<string, unknown> {
    const result: Record<string, unknown> = {};
    const fields = Object.entries(node.keys);
    let spare =
      (boundOf(node.max) ?? Infinity) -
      fields.filter(([, field]) => !mayBeAbsent(field, this.direction)).length;
    const outer = this.parent;
    this.parent = this.suggest && { node, name, seed: this.random.between(0, 1e6) };
    this.level++;
    for (const [key, field] of fields) {
      const isOptional = mayBeAbsent(field, this.direction) && !field.requiredIf;
      const isUnwanted =
        field.onDemand === true ||
        (this.direction === "input" && field.permission) ||
        this.shouldOmit(field) ||
        (this.size > this.budget.hard && this.level > 1 && node.min === undefined);
      if (!isOptional || (!isUnwanted && spare-- > 0)) setKey(result, key, this.value(field, key));
    }
    if (node.values) this.addOthers(node, node.values, result, spare > 0);
    this.level--;
    this.parent = outer;
    return result;
  }

  /** One key of a `catchall`, or as many as the object's minimum needs. */
  private addOthers(
    node: NodeOf<"object">,
    values: Node,
    result: Record<string, unknown>,
    hasRoom: boolean,
  ): void {
    const lacking = (boundOf(node.min) ?? 0) - Object.keys(result).length;
    let left = Math.max(lacking, Number(hasRoom && !this.shouldOmit(values)));
    for (let count = 1; left > 0; count++) {
      const key = `key${String(count)}`;
      if (Object.hasOwn(node.keys, key)) continue;
      result[key] = this.value(values, key);
      left--;
    }
  }

  private items(list: Node, item: Node, key: string): unknown[] {
    const usual = this.shouldOmit(item) ? 0 : this.direction === "input" ? 1 : 2;
    const count = Math.ceil(rangeOf(boundOf(list.min), boundOf(list.max), usual, 0)[0]);
    const items = new Map<string | number, unknown>();
    for (let attempt = 0; items.size < count && attempt < count * ATTEMPTS; attempt++) {
      if (items.size >= (boundOf(list.min) ?? 1) && this.shouldOmit(item)) break;
      const value = this.value(item, key, attempt > items.size && item.format === undefined);
      items.set(list.unique ? fingerprint(value) : attempt, value);
    }
    return [...items.values()];
  }
}

const withoutSteps = (node: Node): Node => ({
  ...node,
  behaviour: { formatCheck: node.behaviour?.formatCheck },
});

/**
 * Generates a wire value for the node, from its examples if it has any. The value may be invalid if
 * no attempt met the constraints.
 */
export function sampleOf(
  node: Node,
  {
    direction,
    seed = 1,
    name = "",
    suggest,
  }: { direction: Direction; seed?: number; name?: string; suggest?: Suggest },
): unknown {
  const budget = leastSize[direction](node) > WHOLE.hard / 2 ? BRIEF : WHOLE;
  return new Sampler(seed, direction, budget, suggest).value(node, name);
}

export interface Example {
  readonly value: unknown;
  /**
   * True if empty objects replace types that were too large to show. The value then does not match
   * the schema.
   */
  readonly isShortened: boolean;
}

/** Generates a small example for the docs. */
export function briefSampleOf(node: Node, direction: Direction): Example {
  const sampler = new Sampler(1, direction, BRIEF);
  return { value: sampler.value(node, ""), isShortened: sampler.isShortened };
}

/**
 * A value that a caller could send for the schema. The same seed gives the same value.
 * @example
 * await request(app).post("/v/1/user").send(exampleOf(newUser));
 */
export function exampleOf<S extends AnySchema>(
  schema: S,
  {
    seed = 1,
  }: {
    /** Another seed gives another value. 1 by default. */
    seed?: number;
  } = {},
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
