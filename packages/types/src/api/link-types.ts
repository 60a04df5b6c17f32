import type { Definition } from "../definition/definition";
import type { NamedType, Node } from "../definition/node";
import { ownValue } from "../definition/records";
import { defineNode } from "../definition/to-definition";
import { toNode, type Linking } from "../definition/to-node";
import { depthFirst } from "../definition/walk";
import { childrenOf } from "../definition/children";
import { isOfLazyUse, isOfUse, VARIATIONS, WORDING } from "./use-traits";

/** The keys of the types that must be linked before this definition can be. Wrong data is left for `toNode` to name. */
function needsOf(definition: Definition | undefined): string[] {
  const { type, ref, lazy, keys, values, items, elements, alternatives } = Object(
    definition,
  ) as Definition;
  if (type === "ref") return lazy || ref === undefined ? [] : [ref];
  return [Object.values(keys ?? {}), values ?? [], items ?? [], elements ?? [], alternatives ?? []]
    .flat()
    .flatMap(needsOf);
}

/**
 * Links a table of types, and gives the function that links a definition which refers to them. The nodes
 * are those that the builders made: a use of a name() is a copy that shares the type's parts.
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
    (key) => needsOf(ownValue(table, key)),
    (key) => {
      const [type, entry] = [types.get(key), { ...ownValue(table, key) }];
      delete entry.name;
      if (type) type.node = link(entry, `The type ${key}`);
    },
  );
  return link;
}

/** In a linked description: the type of which a node is a use. */
export const namedTypeOf = (node: Node): NamedType | undefined => node.behaviour?.named;

/** The uses of named types that a node is, or holds without another between. */
export function usesIn(node: Node): Node[] {
  return namedTypeOf(node) ? [node] : childrenOf(node).flatMap(usesIn);
}

/** A use without the wording that it has from its type. */
export function withOwnWording(node: Node): Node {
  const type = namedTypeOf(node)?.node;
  const repeated = WORDING.filter(
    (trait) => node[trait] !== undefined && node[trait] === type?.[trait],
  );
  return repeated.reduce((rest, trait) => ({ ...rest, [trait]: undefined }), node);
}

/** The reverse of linking: a definition in which each named type is the reference that `refer` gives, with its use's traits. */
export function unlink(
  node: Node,
  refer: (type: NamedType, isLazy: boolean) => Definition,
): Definition {
  const convert = (part: Node): Definition => unlink(part, refer);
  const type = namedTypeOf(node);
  if (!type) return defineNode(node, convert);
  const isLazy = node.type === "ref";
  return {
    ...defineNode(withOwnWording(node), convert, isLazy ? isOfLazyUse : isOfUse),
    ...refer(type, isLazy),
  };
}

/** Text that is the same for the uses of a type that word and mark it alike. */
export function variationOf(use: Node): string {
  const source = use.type === "ref" ? use.resolve() : use;
  return JSON.stringify(VARIATIONS.map((trait) => source[trait]));
}
