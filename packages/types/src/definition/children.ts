// The one place that knows which children a node has. Code that only walks a schema asks here, so that it is right
// for every kind of node, also for one that is added later.
import { atomTypes, type AtomType } from "./definition";
import { ANY, type Node, type NodeOf } from "./node";
import { mapValues, ownValue } from "./records";

type Change = (child: Node) => Node;

/** A kind of node that has children. */
interface Structure<Parent extends Node> {
  /** What its children describe: the members of an object, the items of a list, or its own value. */
  readonly holds: "members" | "items" | "itself";
  readonly children: (node: Parent) => readonly Node[];
  /** The child for one member or item. */
  readonly at?: (node: Parent, key: never) => Node | undefined;
  /** Returns the node's properties that contain children, with `change` applied to each child. */
  readonly map: (node: Parent, change: Change) => Partial<Parent>;
}

type StructureType = Exclude<Node["type"], AtomType | "value" | "enum">;

const STRUCTURES: { readonly [Type in StructureType]: Structure<NodeOf<Type>> } = {
  object: {
    holds: "members",
    children: ({ keys, values }) => Object.values(keys).concat(values ?? []),
    at: (node, key: string) => ownValue(node.keys, key) ?? othersOf(node),
    map: ({ keys, values }, change) => ({
      keys: mapValues(keys, (field) => change(field)),
      ...(values && { values: change(values) }),
    }),
  },
  map: {
    holds: "members",
    children: ({ values }) => [values],
    at: ({ values }) => values,
    map: ({ values }, change) => ({ values: change(values) }),
  },
  array: {
    holds: "items",
    children: ({ items }) => [items],
    at: ({ items }) => items,
    map: ({ items }, change) => ({ items: change(items) }),
  },
  tuple: {
    holds: "items",
    children: ({ elements }) => elements,
    at: ({ elements }, index: number) => elements[index],
    map: ({ elements }, change) => ({ elements: elements.map((one) => change(one)) }),
  },
  oneOf: {
    holds: "itself",
    children: ({ alternatives }) => alternatives,
    map: ({ alternatives }, change) => ({ alternatives: alternatives.map((one) => change(one)) }),
  },
  ref: {
    holds: "itself",
    children: ({ resolve }) => [resolve()],
    map: ({ resolve }, change) => ({ resolve: () => change(resolve()) }),
  },
};

// The compiler cannot see that a node's type picks the entry that takes this node.
const structureOf = ({ type }: Node): Structure<Node> | undefined =>
  (STRUCTURES as unknown as Partial<Record<string, Structure<Node>>>)[type];

const ATOMS: ReadonlySet<string> = new Set(atomTypes);

export type AtomNode = NodeOf<AtomType>;

/** Whether it is a plain type, such as `int` or `email`. A switch over the other kinds can then name each of them. */
export const isAtom = (node: Node): node is AtomNode => ATOMS.has(node.type);

export const hasChildren = (node: Node): boolean => structureOf(node) !== undefined;

export const childrenOf = (node: Node): readonly Node[] => structureOf(node)?.children(node) ?? [];

/** What the node's children describe. Undefined for a node with none. */
export const contentOf = (node: Node): Structure<Node>["holds"] | undefined =>
  structureOf(node)?.holds;

/** The children that describe the node's own value: the alternatives of a union, or the target of a reference. */
export const branchesOf = (node: Node): readonly Node[] =>
  contentOf(node) === "itself" ? childrenOf(node) : [];

/** The child for an object's member (a string) or a list's item (a number). Undefined where the node declares none. */
export function childAt(node: Node, key: string | number): Node | undefined {
  const structure = structureOf(node);
  const fits = structure?.holds === (typeof key === "number" ? "items" : "members");
  return fits ? structure.at?.(node, key as never) : undefined;
}

/**
 * Copies the node with `change` applied to each child. For a reference, it is applied lazily, when the target
 * is resolved.
 */
export function mapChildren(node: Node, change: Change): Node {
  return { ...node, ...structureOf(node)?.map(node, change) } as Node;
}

/**
 * The node for the values of a map, or of an object's undeclared keys. Undefined if such keys are dropped or
 * rejected.
 */
export function othersOf(node: Node): Node | undefined {
  if (node.type === "map") return node.values;
  return node.type === "object" && node.unknownKeys === "loose" ? (node.values ?? ANY) : undefined;
}
