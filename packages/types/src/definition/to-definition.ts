import { setBrand } from "./brand";
import { isAtom } from "./children";
import type { Definition } from "./definition";
import type { Node } from "./node";
import { shownDefault } from "./passwords";
import { copyValue } from "./plain-values";
import { mapValues } from "./records";

/** The key under which a definition carries its node's functions, hidden from JSON and from comparisons. */
export const BEHAVIOUR: symbol = Symbol.for("prepkit.behaviour");

/** Gives the definition of a part. `step` is its key or its index. */
type Convert = (part: Node, step?: string | number) => Definition;

function structureOf(node: Node, convert: Convert): Record<string, unknown> {
  if (isAtom(node)) return {};
  switch (node.type) {
    case "enum":
      return {};
    case "value":
      return { type: undefined };
    case "object":
      return { keys: mapValues(node.keys, convert), values: node.values && convert(node.values) };
    case "map":
      return { type: "object", values: convert(node.values) };
    case "array":
      return { items: convert(node.items) };
    case "tuple":
      return { elements: node.elements.map(convert) };
    case "oneOf":
      return { alternatives: node.alternatives.map(convert) };
    case "ref":
      return { resolve: undefined };
  }
}

/** Converts one node to plain data, using `convert` for its children. `isKept` selects which properties to include. */
export function defineNode(
  node: Node,
  convert: Convert,
  isKept?: (key: string) => boolean,
): Definition {
  const structure = isKept?.("type") === false ? {} : structureOf(node, convert);
  const definition: Record<string, unknown> = {};
  for (const key of Object.keys(node)) {
    if (key === "behaviour" || isKept?.(key) === false) continue;
    const member = key in structure ? structure[key] : copyValue(node[key as keyof Node]);
    if (member !== undefined) definition[key] = member;
  }
  if (definition.default !== undefined && shownDefault(node) === undefined) {
    delete definition.default;
    definition.computedDefault = true;
  }
  return definition;
}

/**
 * The node as plain data. Recursive schemas are listed once, under the outermost `definitions`. With
 * `keepsBehaviour`, each part also carries its functions under a hidden symbol.
 */
export function toDefinition(root: Node, keepsBehaviour = false): Definition {
  const names = new Map<Node, string>();
  const definitions = new Map<string, Definition>();

  function nameOf(wanted: string, target: Node): string {
    const known = names.get(target);
    if (known !== undefined) return known;
    let name = wanted;
    for (let count = 2; definitions.has(name); count++) name = `${wanted}${String(count)}`;
    names.set(target, name);
    definitions.set(name, {});
    definitions.set(name, convert(target));
    return name;
  }

  function convert(node: Node): Definition {
    const definition = defineNode(node, convert);
    if (node.type === "ref") definition.ref = nameOf(node.ref, node.resolve());
    return keepsBehaviour && node.behaviour
      ? setBrand(definition, BEHAVIOUR, node.behaviour)
      : definition;
  }

  const definition = convert(root);
  if (definitions.size > 0) definition.definitions = Object.fromEntries(definitions);
  return definition;
}
