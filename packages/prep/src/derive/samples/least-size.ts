import {
  childrenOf,
  depthFirst,
  hasChildren,
  isAtom,
  mayBeAbsent,
  type Direction,
  type Node,
} from "@prepkit/types/internal";

function measurer(direction: Direction): (root: Node) => number {
  const sizes = new WeakMap<Node, number>();
  const known = (node: Node): number => (hasChildren(node) ? (sizes.get(node) ?? Infinity) : 1);
  const sum = (parts: readonly Node[]): number => parts.reduce((all, part) => all + known(part), 1);

  function measure(node: Node): number {
    if (node.nullable || node.examples?.length) return 1;
    const parts = childrenOf(node);
    const least = (): number => parts.reduce((best, part) => Math.min(best, known(part)), Infinity);
    if (isAtom(node)) return 1;
    switch (node.type) {
      case "value":
      case "enum":
        return 1;
      case "object":
        return sum(parts.filter((field) => !mayBeAbsent(field, direction)));
      case "tuple":
        return sum(parts);
      case "oneOf":
      case "ref":
        return least();
      case "array":
      case "map":
        return node.min ? 1 + Number(node.min) * least() : 1;
    }
  }

  return (root) => {
    const isNew = (node: Node): boolean => hasChildren(node) && !sizes.has(node);
    const order: Node[] = [];
    depthFirst(
      [root].filter(isNew),
      (node) => childrenOf(node).filter(isNew),
      (node) => order.push(node),
    );
    // One round settles all but the cycles, whose sizes fall until they rest.
    for (let isFalling = true; isFalling;) {
      isFalling = false;
      for (const node of order) {
        const size = measure(node);
        isFalling ||= size < known(node);
        sizes.set(node, size);
      }
    }
    return known(root);
  };
}

/** How many values the smallest value of a node is made of. Infinity where a cycle has no way out. */
export const leastSize: Record<Direction, (node: Node) => number> = {
  input: measurer("input"),
  output: measurer("output"),
};
