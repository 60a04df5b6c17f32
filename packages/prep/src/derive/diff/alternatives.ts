import type { Json } from "@prepkit/types";
import {
  fingerprint,
  memoizeByNode,
  ownValue,
  planUnion,
  type Node,
  type NodeOf,
} from "@prepkit/types/internal";
import { namedTypeOf, unlink, type NamedType } from "@prepkit/types/internal/api";

/** One thing that a value can be, and the named type that declares it, if there is one. */
export interface Alternative {
  readonly node: Node;
  readonly type?: NamedType | undefined;
}

const literal = (value: Json): Node => ({ type: "value", value });

/** A schema as a list of alternatives, with each literal on its own. Named types stay whole. */
export const outerAlternatives: (node: Node) => Node[] = memoizeByNode((node) => {
  const own = namedTypeOf(node)
    ? [node]
    : node.type === "oneOf"
      ? node.alternatives.flatMap(outerAlternatives)
      : node.type === "enum"
        ? node.options.map(literal)
        : node.type === "boolean"
          ? [true, false].map(literal)
          : [node.type === "null" ? literal(null) : node];
  return node.nullable ? [...own, literal(null)] : own;
});

/**
 * Removes duplicates. Nested unions can share members, so the list could otherwise double at each
 * level.
 */
const distinct = (all: readonly Alternative[]): Alternative[] => [
  ...new Map(all.map((one) => [one.node, one])).values(),
];

const expandedTypes = new WeakMap<NamedType, Alternative[]>();

/**
 * Expands a result of `outerAlternatives`: a named type is replaced by its own alternatives,
 * recursively.
 */
export function expandNamed(node: Node, within?: NamedType): Alternative[] {
  const type = namedTypeOf(node);
  if (!type) return [{ node, type: within }];
  const all =
    expandedTypes.get(type) ??
    distinct(outerAlternatives(type.node).flatMap((one) => expandNamed(one, type)));
  expandedTypes.set(type, all);
  return all;
}

export const alternativesOf: (node: Node) => Alternative[] = memoizeByNode((node) =>
  distinct(outerAlternatives(node).flatMap((one) => expandNamed(one))),
);

/** A fingerprint of a schema, in which named types count only by name and not by content. */
export const shallowFingerprint: (node: Node) => string = memoizeByNode((node) =>
  fingerprint(unlink(node, ({ name }) => ({ ref: name }))),
);

/** The discriminator key of a union of objects, or null if it has none. */
export const tagOf: (node: Node) => string | null = memoizeByNode((node) => {
  const objects = new Set(
    alternativesOf(node).flatMap((one) => (one.node.type === "object" ? one.node : [])),
  );
  return planUnion({ type: "oneOf", alternatives: [...objects] }).tag?.key ?? null;
});

/**
 * The literal values that an object allows under a key, as JSON. Undefined if the key also allows
 * other values.
 */
export function literalsAt(node: Node, key: string): string[] | undefined {
  const field = node.type === "object" ? ownValue(node.keys, key) : undefined;
  const all = field ? alternativesOf(field).map((one) => one.node) : [];
  const literals = all.flatMap((one) => (one.type === "value" ? JSON.stringify(one.value) : []));
  return literals.length > 0 && literals.length === all.length ? literals : undefined;
}

/** An object once for each value that its tag can have. */
export const withEachTag = (node: NodeOf<"object">, key: string): Node[] =>
  alternativesOf(node.keys[key] as Node).map((tag) => ({
    ...node,
    keys: { ...node.keys, [key]: { ...tag.node, optional: node.keys[key]?.optional } },
  }));
