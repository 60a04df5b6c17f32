import {
  childrenOf,
  depthFirst,
  hasParts,
  mayBeAbsent,
  type Direction,
  type Node,
} from "@prepkit/types/internal";

function measurer(direction: Direction): (root: Node) => number {
  const sizes = new WeakMap<Node, number>();
  const known = (node: Node): number => (hasParts(node) ? (sizes.get(node) ?? Infinity) : 1);
  const sum = (parts: readonly Node[]): number => parts.reduce((all, part) => all + known(part), 1);

  function measure(node: Node): number {
    if (node.nullable || node.examples?.length) return 1;
    const parts = childrenOf(node);
    if (node.type === "object") return sum(parts.filter((field) => !mayBeAbsent(field, direction)));
    if (node.type === "tuple") return sum(parts);
    const least = parts.reduce((best, part) => Math.min(best, known(part)), Infinity);
    if (node.type === "oneOf" || node.type === "ref") return least;
    return node.min ? 1 + Number(node.min) * least : 1;
  }

  return (root) => {
    const isNew = (node: Node): boolean => hasParts(node) && !sizes.has(node);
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
