// Measures a node as the self-contained definition that version 1 of the API description would write.
import type { Node } from "../definition/node";
import { depthFirst, finderOf, memoizeByNode } from "../definition/walk";
import { childrenOf, hasChildren } from "../definition/children";

function ownSize(node: Node): number {
  const { description = "", options = [] } = node as Node & { options?: readonly unknown[] };
  const names = node.type === "object" ? Object.keys(node.keys) : [];
  const texts = description.length + options.join().length + 3 * options.length;
  return 18 * Object.keys(node).length + texts + names.join().length + 3 * names.length;
}

const sizeOfStructure: (node: Node) => number = memoizeByNode((node) =>
  childrenOf(node).reduce((sum, part) => sum + sizeInPlace(part), ownSize(node)),
);

function sizeInPlace(node: Node): number {
  return hasChildren(node) && node.type !== "ref" ? sizeOfStructure(node) : ownSize(node);
}

const findLazy = finderOf(({ type }) => type === "ref");

/** The lazy types that the roots lead to, with their names. */
function lazyTypesIn(roots: readonly Node[]): Map<Node, string> {
  const names = new Map<Node, string>();
  depthFirst(roots.filter(findLazy), (node) => {
    if (node.type === "ref") names.set(node.resolve(), node.ref);
    return childrenOf(node).filter(findLazy);
  });
  return names;
}

export function hasDuplicateLazyNames(roots: readonly Node[]): boolean {
  const names = lazyTypesIn(roots);
  return new Set(names.values()).size < names.size;
}

/** About how many bytes of JSON a node takes, without writing it. */
export function writtenSize(root: Node): number {
  return [...lazyTypesIn([root]).keys()].reduce(
    (sum, target) => sum + sizeInPlace(target),
    sizeInPlace(root),
  );
}
