import { ValidationError } from "@prepkit/types";
import {
  findOnDemand,
  ANY,
  childrenOf,
  isRecord,
  ownValue,
  refine,
  resolved,
  setKey,
  type Node,
  type NodeOf,
} from "@prepkit/types/internal";
import type { InputNodes } from "./input-plan";

/**
 * The deepest nesting of on-demand fields that a caller may request. Each level can multiply the
 * number of loads.
 */
const MAX_EXTEND_DEPTH = 4;

type Tree = Record<string, unknown>;

/**
 * The object schemas in these nodes, looking through arrays, maps and unions. Those add nothing to
 * the path of a field.
 */
function objectsIn(roots: readonly Node[]): NodeOf<"object">[] {
  const seen = new Set(roots);
  for (const node of seen)
    if (node.type !== "object") for (const child of childrenOf(node)) seen.add(child);
    else if (node.values) seen.add(node.values);
  return [...seen].filter((node) => node.type === "object");
}

function fieldsNamed(roots: readonly Node[], key: string): Node[] {
  return objectsIn(roots).flatMap(({ keys }) => ownValue(keys, key) ?? []);
}

/**
 * Above this many branches, the `extend` schema uses shared named types. An inline tree would
 * repeat each type that several paths lead to.
 */
const MAX_BRANCHES = 500;

/** An optional key for each field that leads to an on-demand one. */
function branchOf(objects: readonly NodeOf<"object">[], below: (fields: Node[]) => Node): Node {
  const keys: Record<string, Node> = {};
  for (const key of new Set(objects.flatMap((object) => Object.keys(object.keys)))) {
    const fields = fieldsNamed(objects, key).filter(findOnDemand);
    if (fields.length > 0) setKey(keys, key, { ...below(fields), optional: true });
  }
  return { type: "object", keys, unknownKeys: "strict" };
}

/**
 * A node of a trie that is keyed by a list of object schemas. The last node of a list caches that
 * list's branch.
 */
interface TrieNode {
  readonly next: WeakMap<object, TrieNode>;
  branch?: Node;
}

const sharedBranches: TrieNode = { next: new WeakMap() };

/** The name of a field's type, or the joined names of the types inside its arrays and unions. */
function nameIn(node: Node): string {
  if (node.type === "ref") return node.ref;
  return node.name ?? (node.type === "object" ? "" : childrenOf(node).map(nameIn).join(""));
}

/** A branch as a named type, which all routes with the same objects share. */
function sharedBranch(roots: readonly Node[]): Node {
  const objects = objectsIn(roots).filter(findOnDemand);
  const step = objects.reduce((from, { keys }) => {
    if (!from.next.has(keys)) from.next.set(keys, { next: new WeakMap() });
    return from.next.get(keys) as TrieNode;
  }, sharedBranches);
  return {
    type: "ref",
    ref: `${roots.map(nameIn).join("")}Extension`,
    resolve: () => (step.branch ??= branchOf(objects, sharedBranch)),
  };
}

/** The schema of the `extend` query parameter: the tree of fields that a caller can request. */
function treeSchema(bodies: readonly Node[]): Node {
  let branches = 0;
  function inlineTree(
    roots: readonly Node[],
    open: { objects: readonly Node[]; node?: Node }[],
  ): Node {
    if (++branches > MAX_BRANCHES) return ANY;
    const objects = objectsIn(roots).filter(findOnDemand);
    const known = open.find(
      (one) =>
        one.objects.length === objects.length &&
        one.objects.every((object, index) => object === objects[index]),
    );
    if (known) return { type: "ref", ref: "Extension", resolve: () => known.node as Node };
    const own: (typeof open)[number] = { objects };
    return (own.node = branchOf(objects, (fields) => inlineTree(fields, [...open, own])));
  }
  const tree = inlineTree(bodies, []);
  return branches > MAX_BRANCHES ? resolved(sharedBranch(bodies)) : tree;
}

/** Reads `a,a.b`, a list of such text, and `true` in place of `{}`. */
function toTree(value: unknown): unknown {
  if (value === true || value === "true") return {};
  if (isRecord(value))
    return Object.fromEntries(Object.entries(value).map(([key, below]) => [key, toTree(below)]));
  const texts: unknown[] = [value].flat();
  if (!texts.every((text) => typeof text === "string")) return value;
  const root: Tree = {};
  for (const path of texts
    .flatMap((text) => text.split(","))
    .filter((text) => text.trim() !== "")) {
    path
      .trim()
      .split(".", 64)
      .reduce((tree, key) => {
        if (!Object.hasOwn(tree, key)) setKey<unknown>(tree, key, {});
        return tree[key] as Tree;
      }, root);
  }
  return root;
}

function depthOf(roots: readonly Node[], tree: Tree): number {
  const depths = Object.entries(tree).map(([key, below]) => {
    const fields = fieldsNamed(roots, key);
    return Number(fields.some(({ onDemand }) => onDemand)) + depthOf(fields, below as Tree);
  });
  return Math.max(0, ...depths);
}

/**
 * Replaces the schema that a lazy() resolves to with `target`, and keeps any checks chained onto
 * the lazy() itself.
 */
function inPlaceOfTarget(node: Node | undefined, target: Node): Node {
  if (node?.type !== "ref") return target;
  const inner = inPlaceOfTarget(node.resolve(), target);
  return node.behaviour ? { ...node, resolve: () => inner } : inner;
}

/** Adds `extend` to the query of a route whose responses have on-demand fields. From there it reaches the docs and the SDK like any input. */
export function addExtend(receives: InputNodes, bodies: readonly Node[]): void {
  if (Object.values(receives).some(findOnDemand))
    throw new TypeError(
      "onDemand() applies to responses. Leave the field out of receives with omit().",
    );
  if (!bodies.some(findOnDemand)) return;
  const query = receives.query ? resolved(receives.query) : ({ type: "object", keys: {} } as const);
  if (query.type !== "object") return;
  if (query.behaviour?.foreign)
    throw new TypeError(
      "With onDemand() fields, receives.query must be an obj(), which may have other libraries' schemas as its fields.",
    );
  if (Object.hasOwn(query.keys, "extend"))
    throw new TypeError('The query key "extend" belongs to onDemand() fields. Rename yours.');
  const limit = (tree: unknown): true => {
    if (depthOf(bodies, tree as Tree) <= MAX_EXTEND_DEPTH) return true;
    throw new ValidationError([
      {
        path: [],
        code: "depth",
        message: `Expected at most ${String(MAX_EXTEND_DEPTH)} levels of on-demand fields`,
      },
    ]);
  };
  const extend = refine(
    treeSchema(bodies),
    {
      optional: true,
      semantic: "extend",
      description:
        'The on-demand fields to load, as JSON (`{"a":{"b":{}}}`) or as paths (`a.b,c`).',
    },
    {
      cleaners: [{ run: toTree, pure: false }],
      steps: [{ kind: "check", run: limit, message: "", path: [] }],
    },
  );
  const extended = { ...query, keys: { ...query.keys, extend } };
  receives.query = inPlaceOfTarget(receives.query, extended);
}
