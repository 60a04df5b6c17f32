import { ANY, isSkippable, type Node, type NodeOf } from "../../definition/node";
import { isAtom, othersOf, type AtomNode } from "../../definition/children";
import { equalsJson } from "../../definition/plain-values";
import { isRecord, ownValue, setKey } from "../../definition/records";
import { atoms } from "../constraints/atoms";
import { FAIL } from "../issues/issues";
import { pruneInvalid } from "./prune-invalid";
import type { Trial } from "../unions/trials";
import { BaseInterpreter, type Matches } from "../base-interpreter";
import { withVirtuals } from "./virtuals";

export const MAX_FREE_DEPTH = 1000;

export type Convert = (node: Node, value: unknown, parent: unknown, key: string) => unknown;

/** What JSON.stringify would see in place of the value. */
export function jsonForm(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  const { toJSON } = value as { toJSON?: unknown };
  return typeof toJSON === "function" ? toJSON.call(value) : value;
}

/** Reads a key, getters on the class included, but nothing that every object inherits. */
export function readOutputKey(source: Record<string, unknown>, key: string): unknown {
  return key in Object.prototype ? ownValue(source, key) : source[key];
}

/** Counts the keys of `result` that came from `source`, at every depth. Keys filled in by defaults do not count. */
function countKeysFromSource(result: unknown, source: unknown): number {
  if (typeof result !== "object" || result === null) return 0;
  const form = Object(jsonForm(source)) as Record<string, unknown>;
  return Object.entries(result).reduce(
    (sum, [key, member]) =>
      sum + (form[key] === undefined ? 0 : 1 + countKeysFromSource(member, form[key])),
    0,
  );
}

/**
 * The reference implementation of encoding: it copies the declared parts of a value into plain JSON data. Types
 * are checked; bounds, formats and users' functions are not applied.
 */
export class OutputInterpreter extends BaseInterpreter<Node> {
  /** Selects the unions to watch. One is added to `effects` when it drops keys that a later alternative declares. */
  isWatched: ((union: Node) => boolean) | undefined;
  takesAnyValue = false;
  /** May replace each value before it is checked. */
  convert: Convert | undefined;
  private readonly lenient: boolean;
  private readonly ancestors: unknown[] = [];

  /** When `lenient`, a part that does not fit is reported and kept. */
  constructor(lenient = false, depth = 0) {
    super(depth);
    this.lenient = lenient;
  }

  visit(node: Node, given: unknown): unknown {
    if (given === undefined && isSkippable(node)) return undefined;
    const value = given === undefined ? node.behaviour?.makeDefault?.() : given;
    let form = jsonForm(value);
    if (form !== value) withVirtuals([node], form, value);
    if (this.convert) form = this.convert(node, form, this.parent, String(this.path.at(-1) ?? ""));
    if (form === null && node.nullable) return null;
    const result = this.visitShape(node, form);
    return result === FAIL && this.lenient && this.trialDepth === 0
      ? pruneInvalid([node], form, jsonForm)
      : result;
  }

  protected readKey(source: Record<string, unknown>, key: string): unknown {
    return jsonForm(readOutputKey(source, key));
  }

  protected isMemoized({ type }: Node): boolean {
    return type === "ref" || type === "oneOf";
  }

  /** A getter may return a new object each time, so trials are memoized by location alone. */
  protected identityOf(): unknown {
    return undefined;
  }

  /** Always picks the first match: a wider alternative could send fields that the handler never meant to. */
  protected chooseAmong(
    [first, ...others]: Matches<Node>,
    union: Node,
    value: unknown,
  ): Trial<Node> {
    const isNarrowed =
      this.isWatched?.(union) &&
      others.some(
        (other) =>
          countKeysFromSource(other.value, value) > countKeysFromSource(first.value, value),
      );
    return isNarrowed ? { ...first, effects: [...first.effects, union] } : first;
  }

  private visitShape(node: Node, value: unknown): unknown {
    if (isAtom(node)) return this.visitAtom(node, value);
    switch (node.type) {
      case "value":
        return equalsJson(node.value, value) ? node.value : this.mismatch(node, value);
      case "enum":
        return (node.options as unknown[]).includes(value) ? value : this.mismatch(node, value);
      case "object":
        return isRecord(value) ? this.visitObject(node, value) : this.mismatch(node, value);
      case "map":
        return isRecord(value)
          ? this.visitEntries(node.values, value, Object.keys(value), {})
          : this.mismatch(node, value);
      case "array":
        return Array.isArray(value)
          ? this.visitItems(value, () => node.items)
          : this.mismatch(node, value);
      case "tuple":
        return Array.isArray(value) && value.length === node.elements.length
          ? this.visitItems(value, (index) => node.elements[index] as Node)
          : this.mismatch(node, value);
      case "oneOf":
        return this.visitUnion(node, value);
      case "ref":
        return this.visitRef(node, value);
    }
  }

  private visitAtom(node: AtomNode, value: unknown): unknown {
    if (node.type === "/") return this.visitAny(value);
    if (node.type === "file")
      return this.report("type", "Expected JSON: a file is sent with httpFileSchema()");
    const { kind, test } = atoms[node.type];
    if (node.type === "bigint") return test(value) ? String(value) : this.mismatch(node, value);
    return (kind === "string" ? typeof value === "string" : test(value))
      ? value
      : this.mismatch(node, value);
  }

  private visitAny(value: unknown): unknown {
    if (
      value === null ||
      typeof value === "string" ||
      typeof value === "boolean" ||
      Number.isFinite(value)
    )
      return value;
    if (!Array.isArray(value) && !isRecord(value)) {
      if (this.takesAnyValue && value !== undefined) return value;
      return this.report(
        value === undefined ? "required" : "type",
        "Expected a value that JSON can hold",
      );
    }
    if (this.ancestors.length >= MAX_FREE_DEPTH || this.ancestors.includes(value)) {
      return this.report(
        "depth",
        `Expected no cycle, and at most ${String(MAX_FREE_DEPTH)} levels of nesting`,
      );
    }
    this.ancestors.push(value);
    const result = Array.isArray(value)
      ? this.visitItems(value, () => ANY)
      : this.visitEntries(ANY, value, Object.keys(value), {});
    this.ancestors.pop();
    return result;
  }

  private visitItems(items: unknown[], nodeAt: (index: number) => Node): unknown {
    const result: unknown[] = [];
    for (let index = 0; index < items.length; index++) {
      let item = this.visitChild(nodeAt(index), items, index, items[index]);
      if (item === undefined && !this.lenient)
        item = this.report("required", "Expected a value that JSON can hold", [index]);
      if (item === FAIL) return FAIL;
      result.push(item);
    }
    return result;
  }

  private visitEntries(
    node: Node,
    source: Record<string, unknown>,
    keys: string[],
    result: Record<string, unknown>,
  ): unknown {
    for (const key of keys) {
      const given = source[key];
      if (given === undefined || (node === ANY && typeof given === "function")) continue;
      const value = this.visitChild(node, source, key, given);
      if (value === FAIL) return FAIL;
      setKey(result, key, value);
    }
    return result;
  }

  private visitObject(node: NodeOf<"object">, source: Record<string, unknown>): unknown {
    const result: Record<string, unknown> = {};
    for (const [key, field] of Object.entries(node.keys)) {
      const value = this.visitChild(field, source, key, readOutputKey(source, key));
      if (value === FAIL) return FAIL;
      if (value !== undefined) setKey(result, key, value);
    }
    const others = othersOf(node);
    if (!others && this.trialDepth === 0) return result;
    const undeclared = Object.keys(source).filter(
      (key) => !Object.hasOwn(node.keys, key) && source[key] !== undefined,
    );
    if (others) return this.visitEntries(others, source, undeclared, result);
    this.dropped += undeclared.length;
    return result;
  }
}
