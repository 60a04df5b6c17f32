import { atoms, isAtom, type Node } from "@prepkit/types/internal";
import { namedTypeOf, type NamedType } from "@prepkit/types/internal/api";

/** A type in words. The named types in it can become links. */
export type Label = readonly (string | NamedType)[];

const TYPE_WORDS: Record<string, string> = {
  "/": "any",
  int: "integer",
  float: "number",
  phoneISD: "phone",
  bigint: "integer as text",
};

/** Unwraps a lazy() that is only an alias for a type of the same name. */
export function unwrapAlias(type: NamedType): NamedType {
  const inner = namedTypeOf(type.node);
  return inner?.name === type.name && type.node.type !== "ref" && !type.node.nullable
    ? inner
    : type;
}

export const textOf = (label: Label): string =>
  label.map((part) => (typeof part === "string" ? part : part.name)).join("");

const joined = (labels: readonly Label[], separator: string): Label =>
  labels.flatMap((label, index) => (index > 0 ? [separator, ...label] : label));

export function labelOf(node: Node): Label {
  const type = namedTypeOf(node);
  const label = type ? [unwrapAlias(type)] : structureLabel(node);
  return node.nullable ? [...label, " | null"] : label;
}

function structureLabel(node: Node): Label {
  if (isAtom(node))
    return [
      node.format ??
        TYPE_WORDS[node.type] ??
        (node.type.startsWith("uuid") ? node.type : (atoms[node.type].format ?? node.type)),
    ];
  switch (node.type) {
    case "value":
      return [JSON.stringify(node.value)];
    case "enum":
      return [node.options.map((option) => JSON.stringify(option)).join(" | ")];
    case "object":
      return ["object"];
    case "map":
      return ["map of ", ...labelOf(node.values)];
    case "array": {
      const item = labelOf(node.items);
      return textOf(item).includes(" ") ? ["(", ...item, ")[]"] : [...item, "[]"];
    }
    case "tuple":
      return ["[", ...joined(node.elements.map(labelOf), ", "), "]"];
    case "oneOf": {
      const labels = node.alternatives.map(labelOf);
      const idOf = (label: Label): string =>
        label.map((part) => (typeof part === "string" ? part : part.key)).join();
      return joined([...new Map(labels.map((label) => [idOf(label), label])).values()], " | ");
    }
    case "ref":
      return [node.ref];
  }
}
