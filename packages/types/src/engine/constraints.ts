import type { Node } from "../definition/node";
import { fingerprint } from "../definition/plain-values";
import { perNode } from "../definition/walk";
import { atoms } from "./atoms";
import { js, type Code, type Program } from "./emitter";
import { count } from "./expectations";
import type { IssueCode } from "./issues";

/** A rule beyond the type. `test` gets a value that has the node's type. */
export interface Constraint {
  readonly code: IssueCode;
  /** Completes "Expected ...". */
  readonly expected: string;
  readonly message: string;
  readonly test: (value: never) => boolean;
  /** For generated code: a quick expression that is true for most values that pass, and for no other. */
  readonly shortcut?: ((program: Program, variable: Code) => Code) | undefined;
}

interface Measure {
  readonly unit?: string;
  readonly of: (value: never) => number | bigint;
  readonly limit?: (bound: number | string) => number | bigint;
}

const SURROGATE = /[\ud800-\udbff]/;

function codePoints(text: string): number {
  if (!SURROGATE.test(text)) return text.length;
  let total = 0;
  for (let index = 0; index < text.length; total++)
    index += (text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1;
  return total;
}

/** What `min` and `max` bound on this node, if they apply. */
export function measureOf(node: Node): Measure | undefined {
  switch (node.type) {
    case "int":
    case "float":
      return { of: (value: number) => value };
    case "bigint":
      return { of: (value: bigint) => value, limit: BigInt };
    case "date":
      return { of: (value: Date) => value.getTime(), limit: (bound) => new Date(bound).getTime() };
    case "file":
      return { unit: "byte", of: (value: { size: number }) => value.size };
    case "array":
      return { unit: "item", of: (value: unknown[]) => value.length };
    case "object":
    case "map":
      return { unit: "key", of: (value: object) => Object.keys(value).length };
    default:
      return holdsText(node) ? { unit: "character", of: codePoints } : undefined;
  }
}

/** Whether the parsed value is a string that constraints can apply to. */
export function holdsText(node: Node): boolean {
  const atom = Object.hasOwn(atoms, node.type) ? atoms[node.type as keyof typeof atoms] : undefined;
  return atom?.kind === "string" && !atom.read;
}

function isMultiple(value: number, step: number): boolean {
  if (Number.isInteger(step)) return value % step === 0;
  // 0.3 / 0.1 is not quite 3 in binary, so allow the error of that one division.
  const ratio = value / step;
  return Math.abs(ratio - Math.round(ratio)) <= Math.abs(ratio) * Number.EPSILON * 2;
}

/** Whether a media type is among `image/png`, `image/*` and the like. */
export function matchesMediaType(allowed: readonly string[], type: string): boolean {
  const bare = (type.split(";")[0] ?? "").trim().toLowerCase();
  return allowed.some(
    (one) =>
      one === bare || one === "*/*" || (one.endsWith("/*") && bare.startsWith(one.slice(0, -1))),
  );
}

/** Compares a number or a length with its bound. A character takes one or two units of a string's length. */
function within(node: Node, side: "min" | "max"): Constraint["shortcut"] {
  const [bound, isNumber] = [node[side], node.type === "int" || node.type === "float"];
  if (typeof bound !== "number" || !(isNumber || node.type === "array" || holdsText(node)))
    return undefined;
  return (_program, variable) => {
    const size = isNumber ? variable : js`${variable}.length`;
    if (side === "max") return node.exclusiveMax ? js`${size} < ${bound}` : js`${size} <= ${bound}`;
    const least = holdsText(node) ? js`(${size} + 1 >> 1)` : size;
    return node.exclusiveMin ? js`${least} > ${bound}` : js`${least} >= ${bound}`;
  };
}

export const constraintsOf: (node: Node) => readonly Constraint[] = perNode((node) => {
  const constraints: Constraint[] = [];
  const add = (
    code: IssueCode,
    expected: string,
    test: Constraint["test"],
    shortcut?: Constraint["shortcut"],
    key: string = code,
  ): void => {
    constraints.push({
      code,
      expected,
      test,
      shortcut,
      message: node.messages?.[key] ?? `Expected ${expected}`,
    });
  };
  const measure = measureOf(node);
  if (measure) {
    const { of, unit, limit = Number } = measure;
    const amount = (bound: number | string): string => (unit ? count(bound, unit) : String(bound));
    if (node.min !== undefined) {
      const min = limit(node.min);
      if (node.exclusiveMin)
        add(
          "min",
          `more than ${amount(node.min)}`,
          (value) => of(value) > min,
          within(node, "min"),
        );
      else
        add(
          "min",
          `at least ${amount(node.min)}`,
          (value) => of(value) >= min,
          within(node, "min"),
        );
    }
    if (node.max !== undefined) {
      const max = limit(node.max);
      if (node.exclusiveMax)
        add(
          "max",
          `less than ${amount(node.max)}`,
          (value) => of(value) < max,
          within(node, "max"),
        );
      else
        add("max", `at most ${amount(node.max)}`, (value) => of(value) <= max, within(node, "max"));
    }
  }
  const { multipleOf, mediaTypes } = node;
  // A schema that was read from a definition can name its format, but no longer check it.
  if (node.formatText !== undefined)
    add("format", node.formatText, node.behaviour?.formatCheck ?? (() => true));
  node.patterns?.forEach(({ source, flags }, index) => {
    const pattern = new RegExp(source, flags);
    add(
      "pattern",
      `text that matches ${String(pattern)}`,
      (text: string) => pattern.test(text),
      (program, variable) => js`${program.use(pattern)}.test(${variable})`,
      `pattern${String(index)}`,
    );
  });
  if (multipleOf !== undefined) {
    add("multipleOf", `a multiple of ${String(multipleOf)}`, (value: number) =>
      isMultiple(value, multipleOf),
    );
  }
  if (node.unique) {
    add(
      "unique",
      "no duplicates",
      (items: unknown[]) => new Set(items.map(fingerprint)).size === items.length,
    );
  }
  if (mediaTypes) {
    add("format", `a file of type ${mediaTypes.join(" or ")}`, (file: { type: string }) =>
      matchesMediaType(mediaTypes, file.type),
    );
  }
  return constraints;
});
