import type { Node } from "../definition/node";
import { childrenOf, depthFirst, finderOf, hasParts, perNode } from "../definition/walk";

function ownSize(node: Node): number {
  const { description = "", options = [] } = node as Node & { options?: readonly unknown[] };
  const names = node.type === "object" ? Object.keys(node.keys) : [];
  const texts = description.length + options.join().length + 3 * options.length;
  return 18 * Object.keys(node).length + texts + names.join().length + 3 * names.length;
}

const sizeOfStructure: (node: Node) => number = perNode((node) =>
  childrenOf(node).reduce((sum, part) => sum + sizeInPlace(part), ownSize(node)),
);

function sizeInPlace(node: Node): number {
  return hasParts(node) && node.type !== "ref" ? sizeOfStructure(node) : ownSize(node);
}

const findLazy = finderOf(({ type }) => type === "ref");

/** About how many bytes of JSON a node takes as a definition that stands alone, without writing it. */
export function writtenSize(root: Node): number {
  const targets = new Set<Node>();
  if (findLazy(root))
    depthFirst([root], (node) => {
      if (node.type === "ref") targets.add(node.resolve());
      return childrenOf(node).filter(findLazy);
    });
  return [...targets].reduce((sum, target) => sum + sizeInPlace(target), sizeInPlace(root));
}
