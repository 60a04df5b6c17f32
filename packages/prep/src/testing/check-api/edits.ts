import {
  fingerprint,
  isRecord,
  othersOf,
  resolved,
  setKey,
  type Node,
} from "@prepkit/types/internal";
import { sampleOf } from "../../derive/samples/sample";
import { lengthsOf, scalarEdges, wrongKinds } from "./edges";

export type Path = readonly (string | number)[];

/** One change to a request. An undefined value removes the key. */
export interface Edit {
  readonly path: Path;
  readonly value: unknown;
}

const MAX_DEPTH = 6;
const MAX_EDITS = 3000;

/** Returns a copy with the edit applied. Only the objects along the edit's path are copied. */
export function edited(whole: unknown, { path: [step, ...rest], value }: Edit): unknown {
  if (step === undefined) return value;
  if (Array.isArray(whole))
    return whole.map((item: unknown, index) =>
      index === step ? edited(item, { path: rest, value }) : item,
    );
  const copy = { ...(whole as Record<string, unknown> | undefined) };
  const member = edited(Object.hasOwn(copy, step) ? copy[step] : undefined, { path: rest, value });
  if (member === undefined) Reflect.deleteProperty(copy, step);
  else setKey(copy, String(step), member);
  return copy;
}

/** Lists the edits that put boundary values and invalid values into a sample. */
export class EditLister {
  private seed: number;
  private left = MAX_EDITS;

  constructor(seed: number) {
    this.seed = seed;
  }

  sample(node: Node): unknown {
    return sampleOf(node, { direction: "input", seed: this.seed++ });
  }

  /**
   * Lists the edits for a value and everything nested in it. Their paths are relative to `value`.
   */
  editsOf(given: Node, value: unknown, depth = 0): Edit[] {
    if (depth > MAX_DEPTH || this.left <= 0) return [];
    const node = resolved(given);
    if (value === undefined || (value === null && node.type !== "null"))
      return this.resampledEdits(node, depth + 1);
    const whole = [...this.replacements(node, value), ...wrongKinds(value)];
    this.left -= whole.length;
    return [
      ...whole.map((one) => ({ path: [], value: one })),
      ...this.nestedEdits(node, value, depth + 1),
    ];
  }

  /**
   * Edits that replace the whole value: with a new sample of the node, and with each edited version
   * of that sample.
   */
  private resampledEdits(node: Node, depth: number): Edit[] {
    const sample = this.sample({ ...node, nullable: false, default: undefined });
    const edits = sample === undefined || sample === null ? [] : this.editsOf(node, sample, depth);
    return [sample, ...edits.map((edit) => edited(sample, edit))].map((value) => ({
      path: [],
      value,
    }));
  }

  private replacements(node: Node, value: unknown): unknown[] {
    if (node.type === "array")
      return [
        ...lengthsOf(node).map((length) => this.items(node, node.items, length)),
        ...this.withDuplicate(node, value),
      ];
    if (node.type === "map")
      return lengthsOf(node).map((length) =>
        Object.fromEntries(
          this.items(node, node.values, length).map((item, index) => [`é ${String(index)}`, item]),
        ),
      );
    if (node.type === "tuple" && Array.isArray(value)) return [value.slice(1)];
    if (node.type !== "object" || !isRecord(value)) return scalarEdges(node, value);
    const others = othersOf(node);
    return node.unknownKeys ? [{ ...value, undeclared: others ? this.sample(others) : 1 }] : [];
  }

  private withDuplicate({ unique }: Node, value: unknown): unknown[] {
    return unique && Array.isArray(value) ? [[value[0], value[0]]] : [];
  }

  private items(list: Node, item: Node, length: number): unknown[] {
    const few = Array.from({ length: Math.min(length, list.unique ? Infinity : 3) }, () =>
      this.sample(item),
    );
    if (!list.unique) return Array.from({ length }, (_, index) => few[index % few.length]);
    const plain = { ...item, examples: undefined };
    const all = new Map(few.map((one) => [fingerprint(one), one]));
    for (let tries = length * 5; all.size < length && tries > 0; tries--) {
      const one = this.sample(plain);
      all.set(fingerprint(one), one);
    }
    return [...all.values()];
  }

  private nestedEdits(node: Node, value: unknown, depth: number): Edit[] {
    const below = (step: string | number, part: Node, member: unknown): Edit[] =>
      this.editsOf(part, member, depth).map((edit) => ({ ...edit, path: [step, ...edit.path] }));
    if (node.type === "oneOf")
      return node.alternatives.flatMap((one) => this.resampledEdits(resolved(one), depth));
    if (Array.isArray(value)) {
      const parts =
        node.type === "array" ? [node.items] : node.type === "tuple" ? node.elements : [];
      return parts
        .slice(0, value.length)
        .flatMap((part, index) => below(index, part, value[index]));
    }
    if (!isRecord(value)) return [];
    const [firstKey] = Object.keys(value);
    if (node.type === "map")
      return firstKey === undefined ? [] : below(firstKey, node.values, value[firstKey]);
    return Object.entries(node.type === "object" ? node.keys : {}).flatMap(([key, field]) => {
      const member = Object.hasOwn(value, key) ? value[key] : undefined;
      return [
        ...(member === undefined ? [] : [{ path: [key], value: undefined }]),
        ...below(key, field, member),
      ];
    });
  }
}
