import type { Definition } from "./definition";
import type { Node } from "./node";
import { copyValue } from "./plain-values";
import { mapValues } from "./records";

/** The node as plain data. Recursive schemas are listed once, under the outermost `definitions`. */
export function toDefinition(root: Node): Definition {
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
    if (node.semantic === "password" && node.default !== undefined) {
      // Definitions end up in docs and SDKs.
      delete definition.default;
      definition.computedDefault = true;
    }
    return definition;
  }

  const definition = convert(root);
  return definitions.size === 0
    ? definition
    : { ...definition, definitions: Object.fromEntries(definitions) };
}
