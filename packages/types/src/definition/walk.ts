import { hasDefault, type Node } from "./node";

export function childrenOf(node: Node): readonly Node[] {
  switch (node.type) {
    case "object":
      return Object.values(node.keys);
    case "map":
      return [node.values];
    case "array":
      return [node.items];
    case "tuple":
      return node.elements;
    case "oneOf":
      return node.alternatives;
    case "ref":
      return [node.resolve()];
    default:
      return [];
  }
}

// A lazy schema whose function builds a new lazy schema on each call would never end.
const MAX_NODES = 100_000;

/** The node and all nodes below it, each once. */
export function nodesIn(root: Node): Node[] {
  const seen = new Set([root]);
  for (const node of seen) {
    for (const child of childrenOf(node)) seen.add(child);
    if (seen.size > MAX_NODES) {
      throw new TypeError(
        "The schema has no end. Keep each lazy() schema in a constant and refer to that.",
      );
    }
  }
  return [...seen];
}

/** Remembers a fact about each node, for as long as the node lives. */
export function perNode<Fact, Subject extends Node = Node>(
  find: (node: Subject) => Fact,
): (node: Subject) => Fact {
  const facts = new WeakMap<Node, Fact>();
  return (node) => {
    let fact = facts.get(node);
    if (fact === undefined) facts.set(node, (fact = find(node)));
    return fact;
  };
}

/** Whether the node looks different as input and as output. */
export const dependsOnDirection: (root: Node) => boolean = perNode((root) =>
  nodesIn(root).some((node) => hasDefault(node) || node.requiredIf !== undefined),
);
