import { setBrand } from "./brand";
import type { Definition } from "./definition";
import type { Node } from "./node";
import { shownDefault } from "./passwords";
import { copyValue } from "./plain-values";
import { mapValues } from "./records";

/** Holds the code of a node on its definition, out of sight of JSON and of comparisons. */
export const BEHAVIOUR: symbol = Symbol.for("prepkit.behaviour");

/**
 * The node as plain data. Recursive schemas are listed once, under the outermost `definitions`. With
 * `keepsBehaviour`, each part still leads to its checks.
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

  function structureOf(node: Node): Record<string, unknown> {
    switch (node.type) {
      case "value":
        return { type: undefined };
      case "object":
        return { keys: mapValues(node.keys, convert) };
      case "map":
        return { type: "object", values: convert(node.values) };
      case "array":
        return { items: convert(node.items) };
      case "tuple":
        return { elements: node.elements.map(convert) };
      case "oneOf":
        return { alternatives: node.alternatives.map(convert) };
      case "ref":
        return { ref: nameOf(node.ref, node.resolve()), resolve: undefined };
      default:
        return {};
    }
  }

  function convert(node: Node): Definition {
    const structure = structureOf(node);
    const definition: Record<string, unknown> = {};
    for (const key of Object.keys(node)) {
      if (key === "behaviour") continue;
      const member = key in structure ? structure[key] : copyValue(node[key as keyof Node]);
      if (member !== undefined) definition[key] = member;
    }
    if (node.default !== undefined && shownDefault(node) === undefined) {
      delete definition.default;
      definition.computedDefault = true;
    }
    return keepsBehaviour && node.behaviour
      ? setBrand(definition, BEHAVIOUR, node.behaviour)
      : definition;
  }

  const definition = convert(root);
  if (definitions.size > 0) definition.definitions = Object.fromEntries(definitions);
  return definition;
}
