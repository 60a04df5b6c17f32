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
 * Returns a function that finds a node which passes `test`, at or below a given root. Results are cached for
 * every node visited, so types shared by many routes are walked only once.
 */
export function finderOf(test: (node: Node) => unknown): (root: Node) => Node | undefined {
  const found = new WeakMap<Node, Node | null>();
  const known = (node: Node): Node | null | undefined =>
    hasChildren(node) ? found.get(node) : test(node) ? node : null;

  function explore(root: Node): void {
    const parents = new Map<Node, Node[]>([[root, []]]);
    const hits: [ancestor: Node, hit: Node][] = [];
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
    for (const [ancestor, hit] of hits) {
      if (found.get(ancestor)) continue;
      found.set(ancestor, hit);
      for (const parent of parents.get(ancestor) ?? []) hits.push([parent, hit]);
    }
  }

  return (root) => {
    if (known(root) === undefined) explore(root);
    return known(root) ?? undefined;
  };
}

/**
 * Visits each item reachable from the roots once, calling `enter` before its children and `leave` after them.
 * It uses an explicit stack, since the types of an API may form a chain of thousands.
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

/** Memoizes a function of a node, for as long as the node lives. */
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

/** Finds a part that makes a schema differ between input and output: one with a default or a requiredIf(). */
export const findDirected: (root: Node) => Node | undefined = finderOf(
  (node) => hasDefault(node) || node.requiredIf,
);

export const findFile: (root: Node) => Node | undefined = finderOf(({ type }) => type === "file");

export const findWithPermission: (root: Node) => Node | undefined = finderOf(
  ({ permission }) => permission,
);

export const findOnDemand: (root: Node) => Node | undefined = finderOf(({ onDemand }) => onDemand);

/** Finds a part that leaves work for after the synchronous parse: a permission or a checkAsync(). */
export const findDeferred: (root: Node) => Node | undefined = finderOf(
  ({ permission, behaviour }) =>
    permission ?? behaviour?.steps?.some(({ kind }) => kind === "checkAsync"),
);
