import type { Definition } from "../definition/definition";
import type { NamedType, Node } from "../definition/node";
import { ownValue } from "../definition/records";
import { defineNode } from "../definition/to-definition";
import { toNode, type Linking } from "../definition/to-node";
import { depthFirst } from "../definition/walk";
import { childrenOf } from "../definition/children";
import { isOfLazyUse, isOfUse, VARIATIONS, DOC_TRAITS } from "./use-traits";

/** The keys of the types that must be linked before this definition. Malformed data is left for `toNode` to report. */
function dependenciesOf(definition: Definition | undefined): string[] {
  const { type, ref, lazy, keys, values, items, elements, alternatives } = Object(
    definition,
  ) as Definition;
  if (type === "ref") return lazy || ref === undefined ? [] : [ref];
  return [Object.values(keys ?? {}), values ?? [], items ?? [], elements ?? [], alternatives ?? []]
    .flat()
    .flatMap(dependenciesOf);
}

/**
 * Converts a table of types to nodes, and returns a function that converts a definition which refers to them.
 * The nodes have the form that the builders make: each use of a name() is a copy that shares the type's
 * children.
 */
export function linkTypes(
  table: Readonly<Record<string, Definition>>,
  revise?: Linking["revise"],
): (definition: Definition, place?: string) => Node {
  const types = new Map<string, { key: string; name: string; node?: Node }>(
    Object.entries(table).map(([key, entry]) => [
      key,
      { key, name: (Object(entry) as Definition).name ?? key },
    ]),
  );

  function outer({ ref = "", lazy }: Definition): Node | undefined {
    const type = types.get(ref);
    if (!type) return undefined;
    // Every type has its node by the time that this function's caller returns.
    const named = type as NamedType;
    return lazy || !type.node
      ? { type: "ref", ref: type.name, resolve: () => named.node, behaviour: { named } }
      : { ...type.node, name: type.name, behaviour: { ...type.node.behaviour, named } };
  }

  const link = (definition: Definition, place?: string): Node =>
    toNode(definition, { outer, revise, place });
  depthFirst(
    types.keys(),
    (key) => dependenciesOf(ownValue(table, key)),
    (key) => {
      const [type, entry] = [types.get(key), { ...ownValue(table, key) }];
      delete entry.name;
      if (type) type.node = link(entry, `The type ${key}`);
    },
  );
  return link;
}

/** The named type that this node refers to, if any. Only nodes linked to a table of types have one. */
export const namedTypeOf = (node: Node): NamedType | undefined => node.behaviour?.named;

/** The outermost uses of named types at or below this node. */
export function usesIn(node: Node): Node[] {
  return namedTypeOf(node) ? [node] : childrenOf(node).flatMap(usesIn);
}

/** Removes the title, description and examples that a use of a named type merely inherits from that type. */
export function withoutInheritedDocs(node: Node): Node {
  const type = namedTypeOf(node)?.node;
  const repeated = DOC_TRAITS.filter(
    (trait) => node[trait] !== undefined && node[trait] === type?.[trait],
  );
  return repeated.reduce((rest, trait) => ({ ...rest, [trait]: undefined }), node);
}

/**
 * Converts a linked node back to a definition. Each named type becomes the reference that `refer` returns, plus
 * the traits of that use.
 */
export function unlink(
  node: Node,
  refer: (type: NamedType, isLazy: boolean) => Definition,
): Definition {
  const convert = (part: Node): Definition => unlink(part, refer);
  const type = namedTypeOf(node);
  if (!type) return defineNode(node, convert);
  const isLazy = node.type === "ref";
  return {
    ...defineNode(withoutInheritedDocs(node), convert, isLazy ? isOfLazyUse : isOfUse),
    ...refer(type, isLazy),
  };
}

/** A key that is equal for uses of a type that have the same title, description, examples and model markers. */
export function variationOf(use: Node): string {
  const source = use.type === "ref" ? use.resolve() : use;
  return JSON.stringify(VARIATIONS.map((trait) => source[trait]));
}
