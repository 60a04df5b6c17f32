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
    // One pass is enough without cycles. With cycles, repeat until no size gets smaller.
    for (let hasShrunk = true; hasShrunk;) {
      hasShrunk = false;
      for (const node of order) {
        const size = measure(node);
        hasShrunk ||= size < known(node);
        sizes.set(node, size);
      }
    }
    return known(root);
  };
}

/**
 * The size of a node's smallest valid value, counted in JSON values. Infinity for a recursive type
 * with no base case.
 */
export const leastSize: Record<Direction, (node: Node) => number> = {
  input: measurer("input"),
  output: measurer("output"),
};
