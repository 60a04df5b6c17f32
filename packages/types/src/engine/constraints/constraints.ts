import { isAtom } from "../../definition/children";
import { type ByConstraint } from "../../definition/constraint-names";
import type { Node } from "../../definition/node";
import { fingerprint } from "../../definition/plain-values";
import { memoizeByNode } from "../../definition/walk";
import { atoms } from "./atoms";
import { js, type Code, type Program } from "../codegen/emitter";
import { count } from "../issues/messages";
import type { IssueCode } from "../issues/issues";

/** A rule beyond the type. `test` gets a value that has the node's type. */
export interface Constraint {
  readonly code: IssueCode;
  /** Completes "Expected ...". */
  readonly expected: string;
  readonly message: string;
  readonly test: (value: never) => boolean;
  /** A fast path for generated code: if this expression is true the value passes, otherwise `test` decides. */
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

const AS_IS: Measure = { of: (value: number) => value };
const KEYS: Measure = { unit: "key", of: (value: object) => Object.keys(value).length };
const CHARACTERS: Measure = { unit: "character", of: codePoints };

/** How `min()` and `max()` measure each type. They also apply to strings, and throw for any other type. */
const MEASURES: Partial<Record<Node["type"], Measure>> = {
  int: AS_IS,
  float: AS_IS,
  bigint: { ...AS_IS, limit: BigInt },
  date: { of: (value: Date) => value.getTime(), limit: (bound) => new Date(bound).getTime() },
  file: { unit: "byte", of: (value: { size: number }) => value.size },
  array: { unit: "item", of: (value: unknown[]) => value.length },
  object: KEYS,
  map: KEYS,
};

/** What `min` and `max` bound on this node, if they apply. */
export function measureOf(node: Node): Measure | undefined {
  return MEASURES[node.type] ?? (holdsText(node) ? CHARACTERS : undefined);
}

/** Whether the parsed value is a string that constraints can apply to. */
export function holdsText(node: Node): boolean {
  const atom = isAtom(node) ? atoms[node.type] : undefined;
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

/**
 * The fast path for a bound on a number or a length. A code point takes one or two UTF-16 units, so a string
 * has at most `length` of them and at least half as many.
 */
function boundShortcut(node: Node, side: "min" | "max"): Constraint["shortcut"] {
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

/** A constraint without its message. `key` looks up a custom message, and defaults to `code`. */
type Rule = Omit<Constraint, "message"> & { readonly key?: string };

function bound(node: Node, side: "min" | "max"): Rule[] {
  const [measure, given] = [measureOf(node), node[side]];
  if (!measure || given === undefined) return [];
  const { of, unit, limit: read = Number } = measure;
  const limit = read(given);
  const [words, test]: [string, Rule["test"]] =
    side === "min"
      ? node.exclusiveMin
        ? ["more than", (value) => of(value) > limit]
        : ["at least", (value) => of(value) >= limit]
      : node.exclusiveMax
        ? ["less than", (value) => of(value) < limit]
        : ["at most", (value) => of(value) <= limit];
  const expected = `${words} ${unit ? count(given, unit) : String(given)}`;
  return [{ code: side, expected, test, shortcut: boundShortcut(node, side) }];
}

/** The rules for each constraint, in the order in which they are tested. */
const RULES: ByConstraint<(node: Node) => Rule[]> = {
  min: (node) => bound(node, "min"),
  max: (node) => bound(node, "max"),
  // A schema that was read from a definition can name its format, but no longer check it.
  format: ({ formatText: expected, behaviour }) =>
    expected === undefined
      ? []
      : [{ code: "format", expected, test: behaviour?.formatCheck ?? (() => true) }],
  patterns: ({ patterns = [] }) =>
    patterns.map(({ source, flags }, index) => {
      const pattern = new RegExp(source, flags);
      return {
        code: "pattern",
        key: `pattern${String(index)}`,
        expected: `text that matches ${String(pattern)}`,
        test: (text: string) => pattern.test(text),
        shortcut: (program, variable) => js`${program.use(pattern)}.test(${variable})`,
      };
    }),
  multipleOf: ({ multipleOf: step }) =>
    step === undefined
      ? []
      : [
          {
            code: "multipleOf",
            expected: `a multiple of ${String(step)}`,
            test: (value: number) => isMultiple(value, step),
          },
        ],
  unique: ({ unique }) =>
    unique
      ? [
          {
            code: "unique",
            expected: "no duplicates",
            test: (items: unknown[]) => new Set(items.map(fingerprint)).size === items.length,
          },
        ]
      : [],
  mediaTypes: ({ mediaTypes: types }) =>
    types
      ? [
          {
            code: "format",
            expected: `a file of type ${types.join(" or ")}`,
            test: (file: { type: string }) => matchesMediaType(types, file.type),
          },
        ]
      : [],
};

export const constraintsOf: (node: Node) => readonly Constraint[] = memoizeByNode((node) =>
  Object.values(RULES)
    .flatMap((rulesOf) => rulesOf(node))
    .map(({ code, key = code, expected, test, shortcut }) => ({
      code,
      expected,
      test,
      shortcut,
      message: node.messages?.[key] ?? `Expected ${expected}`,
    })),
);
