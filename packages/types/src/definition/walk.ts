import { childrenOf, hasChildren } from "./children";
import { hasDefault, type Node } from "./node";

// A lazy schema whose function builds a new lazy schema on each call would never end.
const MAX_STRUCTURES = 300_000;

export function assertEnds(structuresSeen: number): void {
  if (structuresSeen > MAX_STRUCTURES)
    throw new TypeError(
      "The schema has no end. Keep each lazy() schema in a constant and refer to that.",
    );
}

/**
 * Makes a search for a node that passes the test, at or below a given one. It remembers every node that
 * it has passed, so that all the routes of an API together cost one walk through the types that they share.
 */
export function finderOf(test: (node: Node) => unknown): (root: Node) => Node | undefined {
  const found = new WeakMap<Node, Node | null>();
  const known = (node: Node): Node | null | undefined =>
    hasChildren(node) ? found.get(node) : test(node) ? node : null;

  function explore(root: Node): void {
    const parents = new Map<Node, Node[]>([[root, []]]);
    const hits: [holder: Node, hit: Node][] = [];
    for (const node of parents.keys()) {
      assertEnds(parents.size);
      if (test(node)) hits.push([node, node]);
      else
        for (const child of childrenOf(node)) {
          const hit = known(child);
          if (hit) hits.push([node, hit]);
          else if (hit === undefined && !parents.get(child)?.push(node)) parents.set(child, [node]);
        }
    }
    for (const node of parents.keys()) found.set(node, null);
    for (const [holder, hit] of hits) {
      if (found.get(holder)) continue;
      found.set(holder, hit);
      for (const parent of parents.get(holder) ?? []) hits.push([parent, hit]);
    }
  }

  return (root) => {
    if (known(root) === undefined) explore(root);
    return known(root) ?? undefined;
  };
}

/**
 * The items that the roots lead to, each once, as a recursive walk would `enter` and `leave` them. It
 * does not recurse, since the types of an API may form a chain of thousands.
 */
export function depthFirst<Item>(
  roots: Iterable<Item>,
  enter: (item: Item) => Iterable<Item>,
  leave?: (item: Item) => void,
): void {
  const seen = new Set<Item>();
  const open: [item: Item | undefined, rest: Iterator<Item>][] = [
    [undefined, roots[Symbol.iterator]()],
  ];
  for (let top; (top = open.at(-1));) {
    const step = top[1].next();
    if (step.done) {
      open.pop();
      if (open.length > 0) leave?.(top[0] as Item);
    } else if (!seen.has(step.value)) {
      assertEnds(open.length);
      seen.add(step.value);
      open.push([step.value, enter(step.value)[Symbol.iterator]()]);
    }
  }
}

/** Remembers a fact about each node, for as long as the node lives. */
export function memoizeByNode<Fact, Subject extends Node = Node>(
  find: (node: Subject) => Fact,
): (node: Subject) => Fact {
  const facts = new WeakMap<Node, Fact>();
  return (node) => {
    let fact = facts.get(node);
    if (fact === undefined) facts.set(node, (fact = find(node)));
    return fact;
  };
}

/** A part that makes the node look different as input and as output. */
export const findDirected: (root: Node) => Node | undefined = finderOf(
  (node) => hasDefault(node) || node.requiredIf,
);

export const findFile: (root: Node) => Node | undefined = finderOf(({ type }) => type === "file");
