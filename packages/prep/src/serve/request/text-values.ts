import type { InputPart } from "@prepkit/types";
import {
  ANY,
  childAt,
  isAtom,
  meansAbsent,
  readDecimal,
  resolved,
  setKey,
  shapeTestsOf,
  type AtomNode,
  type Node,
} from "@prepkit/types/internal";
import { hasCommaFreeItems } from "@prepkit/types/internal/api";
import { assertFinite, isTooDeep, MAX_NESTING, tooDeep } from "./nesting";
import { TextField } from "./text-fields";

const BOOLEANS = new Map([
  ["true", true],
  ["1", true],
  ["on", true],
  ["false", false],
  ["0", false],
  ["off", false],
]);
const TIME_TYPES = new Set(["date", "isoDateTime", "isoTime"]);

/** `text` is `given` without the white space around it. */
function atomFrom({ type }: AtomNode, given: string, text: string): unknown {
  if (type === "int" || type === "float") return readDecimal(text) ?? given;
  if (type === "boolean") return BOOLEANS.get(text.toLowerCase()) ?? given;
  if (type === "null") return text === "null" ? null : given;
  if (type === "bigint") return text;
  // A `+` that was not escaped arrives as a space, which a time has nowhere else.
  return TIME_TYPES.has(type)
    ? given.replace(/(?<=:\d\d(?:\.\d{1,12})?) (?=\d\d(?::?\d\d)?$)/, "+")
    : given;
}

/**
 * Gives text the type that a schema asks for. What cannot be converted is passed on as it is, so that
 * the schema reports it.
 */
export class TextConverter {
  private readonly part: InputPart;
  /** The array schemas into which a single value is currently being wrapped, to detect recursion. */
  private readonly wrapping = new Set<Node>();
  private isSplitting = true;

  constructor(part: InputPart) {
    this.part = part;
  }

  field(node: Node, field: TextField, known?: Map<TextField, Map<Node, unknown>>): unknown {
    const { values, children } = field;
    if (!children && values.length === 1) return this.single(node, values[0] ?? "");
    if (node.behaviour?.takesText && !children) return this.list(ANY, field, known);
    if (node.type === "ref") return this.field(node.resolve(), field, known);
    if (node.type === "oneOf") {
      // In a recursive union, the alternatives would convert the same fields again and again.
      const cache = known ?? new Map<TextField, Map<Node, unknown>>();
      const results = cache.get(field) ?? new Map<Node, unknown>();
      cache.set(field, results);
      if (!results.has(node))
        results.set(
          node,
          this.choose(node.alternatives, (one) => this.field(one, field, cache)),
        );
      return results.get(node);
    }
    const isList = node.type === "array" || node.type === "tuple";
    if (
      !children ||
      (isList
        ? [...children.keys()].every((key) => /^\d*$/.test(key))
        : children.has("") && children.size === 1)
    ) {
      return this.list(node, field, known);
    }
    // Both `key=` and `key[name]=` were sent: no object has that shape.
    if (values.length > 0) return values;
    const result: Record<string, unknown> = {};
    for (const [key, child] of children) {
      const value = this.field(childAt(node, key) ?? ANY, child, known);
      if (value !== undefined) setKey(result, key, value);
    }
    return result;
  }

  single(node: Node, given: string | Blob): unknown {
    if (node.behaviour?.takesText) return given;
    const target = resolved(node);
    if (typeof given !== "string") return target.type === "array" ? [given] : given;
    const text = given.trim();
    if (text === "") return meansAbsent(node, given) ? undefined : given;
    if (
      text === "null" &&
      (node.nullable || target.nullable) &&
      !shapeTestsOf(target).loosely(given, 0)
    )
      return null;
    return this.text(target, given, text);
  }

  private text(node: Node, given: string, text: string): unknown {
    if (isAtom(node)) return atomFrom(node, given, text);
    switch (node.type) {
      case "ref":
        return this.text(node.resolve(), given, text);
      case "value":
        return typeof node.value === "object" && node.value !== null
          ? this.json(given)
          : literalFor([node.value], given);
      case "enum":
        return literalFor(node.options, given);
      case "object":
      case "map":
        return text.startsWith("{") ? this.json(given) : given;
      case "array":
      case "tuple": {
        const parsed = text.startsWith("[") ? this.json(given) : undefined;
        if (Array.isArray(parsed)) return parsed;
        // An array that can hold itself has no innermost item to stop at.
        if (this.wrapping.has(node)) return given;
        this.wrapping.add(node);
        try {
          const pieces = this.pieces(node, given);
          return pieces.length === 1
            ? [this.single(itemOf(node, 0), given)]
            : this.list(node, Object.assign(new TextField(), { values: pieces }), undefined);
        } finally {
          this.wrapping.delete(node);
        }
      }
      case "oneOf": {
        // Clients send lists and objects as JSON, which an earlier string alternative would take too.
        const parsed = /^[[{]/.test(text) ? this.json(given) : given;
        if (typeof parsed === "object" && shapeTestsOf(node).loosely(parsed, 0)) return parsed;
        const read = (): unknown =>
          this.choose(node.alternatives, (one) => this.single(one, given), given);
        if (!this.isSplitting || !given.includes(",")) return read();
        // An alternative that takes the text whole comes before one that would split it.
        const whole = this.withoutSplitting(read);
        return shapeTestsOf(node).loosely(whole, 0) ? whole : read();
      }
    }
  }

  private withoutSplitting(read: () => unknown): unknown {
    this.isSplitting = false;
    try {
      return read();
    } finally {
      this.isSplitting = true;
    }
  }

  /** `4,5` is two items, where no item can have a comma. */
  private pieces(list: Node, given: string | Blob): (string | Blob)[] {
    const canSplit =
      typeof given === "string" && given.includes(",") && !given.trimStart().startsWith("[");
    return this.isSplitting && canSplit && hasCommaFreeItems(list) ? given.split(",") : [given];
  }

  private list(
    node: Node,
    { values, children }: TextField,
    known: Map<TextField, Map<Node, unknown>> | undefined,
  ): unknown[] {
    const items: unknown[] = [];
    const add = (value: unknown): void => {
      if (value !== undefined) items.push(value);
    };
    const addText = (value: string | Blob): void => {
      for (const piece of this.pieces(node, value)) {
        const item = itemOf(node, items.length);
        const isBlank = typeof piece === "string" && piece.trim() === "";
        if (!isBlank || !meansAbsent(item, piece, true)) add(this.single(item, piece));
      }
    };
    values.forEach(addText);
    for (const [key, child] of [...(children ?? [])].sort(([a], [b]) => Number(a) - Number(b))) {
      if (key !== "" || child.children) add(this.field(itemOf(node, items.length), child, known));
      else child.values.forEach(addText);
    }
    return items;
  }

  private choose(
    alternatives: readonly Node[],
    convert: (node: Node) => unknown,
    otherwise?: unknown,
  ): unknown {
    const tried = alternatives.map((node) => ({ fits: shapeTestsOf(node), value: convert(node) }));
    // Parsing takes the alternative that drops the fewest keys, so the text must have that one's types.
    const kept = ({ fits, value }: (typeof tried)[number]): number => fits.keysKept(value);
    const chosen =
      tried.find(({ fits, value }) => fits.exact(value, 0)) ??
      tried
        .filter(({ fits, value }) => fits.loosely(value, 0))
        .sort((a, b) => kept(b) - kept(a))[0];
    if (chosen) return chosen.value;
    return (tried.find(({ value }) => value !== otherwise && !Array.isArray(value)) ?? tried[0])
      ?.value;
  }

  private json(text: string): unknown {
    let value: unknown;
    try {
      value = JSON.parse(text);
    } catch {
      return text;
    }
    if (isTooDeep(value, MAX_NESTING - 1)) throw tooDeep(this.part);
    assertFinite(value, this.part);
    return value;
  }
}

const itemOf = (list: Node, index: number): Node => childAt(list, index) ?? ANY;

function literalFor(options: readonly unknown[], given: string): unknown {
  const text = given.trim();
  const readings = [
    given,
    readDecimal(text),
    BOOLEANS.get(text.toLowerCase()),
    text === "null" ? null : undefined,
  ];
  const index = readings.findIndex((reading) => options.includes(reading));
  return index < 0 ? given : readings[index];
}
