import {
  constraintsOf,
  describeRequirement,
  hasChildren,
  isAtom,
  mayBeAbsent,
  planUnion,
  resolved,
  type Direction,
  type Node,
  type NodeOf,
} from "@prepkit/types/internal";
import { namedTypeOf, type NamedType } from "@prepkit/types/internal/api";
import { labelOf, type Label } from "../type-label";

/** One line of a field table. All of it is plain text but `description`, which is Markdown. */
export interface FieldRow {
  readonly depth: number;
  readonly name: string;
  /** The keys from the top, as in `items[].sku`. */
  readonly path: string;
  /** True for a row that names no key, such as the heading of a union's alternative. */
  readonly isVariant: boolean;
  readonly type: Label;
  readonly isRequired: boolean;
  readonly badges: readonly string[];
  readonly notes: readonly string[];
  readonly description: string | undefined;
}

/**
 * Whether a type is used as input, as output or as both. A type used as both is documented once,
 * with the notes for each direction.
 */
export type Directions = Direction | "both";

export function badgesOf({
  deprecated,
  beta,
  experimental,
}: Pick<Node, "deprecated" | "beta" | "experimental">): string[] {
  return [deprecated && "deprecated", beta && "beta", experimental && "experimental"].filter(
    (badge) => typeof badge === "string" && badge !== "",
  ) as string[];
}

function notesOf(node: Node, direction: Directions): string[] {
  const { permission, requiredIf = [], cleaning, checks = [] } = node;
  const asInput = permission?.omit ? "ignored" : "refused";
  const lacking = { input: asInput, output: "left out", both: `${asInput}, or left out,` }[
    direction
  ];
  const inner = node.type === "array" ? node.items : node.type === "map" ? node.values : undefined;
  const isInput = direction !== "output";
  return [
    typeof node.deprecated === "string" && `deprecated: ${node.deprecated}`,
    ...constraintsOf(node).map(({ expected }) => expected),
    ...(inner && !namedTypeOf(inner)
      ? notesOf(inner, direction).map((note) => `each: ${note}`)
      : []),
    ...(isInput
      ? [
          ...checks,
          ...requiredIf.map((requirement) => `required when ${describeRequirement(requirement)}`),
        ]
      : []),
    isInput && cleaning && `cleaned: ${cleaning.join(", ")}`,
    node.default !== undefined && `default ${JSON.stringify(node.default)}`,
    node.computedDefault && "has a default",
    node.unknownKeys && (node.unknownKeys === "strict" ? "no other keys" : "may have other keys"),
    permission && `${lacking} without the permission ${permission.name}`,
    node.onDemand && "only when asked for with extend",
    node.semantic !== "extend" && node.semantic,
  ].filter((note) => typeof note === "string");
}

/** The node's title and description, without any that only repeat those of its named type. */
function descriptionOf(node: Node): string | undefined {
  const type = namedTypeOf(node)?.node;
  const own = (["title", "description"] as const).map(
    (trait) => node[trait] !== type?.[trait] && node[trait],
  );
  return own.filter(Boolean).join("\n\n") || undefined;
}

interface Part {
  readonly node: Node;
  readonly name: string;
  readonly path: string;
  readonly isVariant: boolean;
}

function variantsIn(union: NodeOf<"oneOf">, path: string, directions: Directions): Part[] {
  const { tag } = planUnion(union);
  const literals = new Map<Node, string[]>();
  for (const [literal, branch] of tag?.branches ?? [])
    literals.set(branch, [...(literals.get(branch) ?? []), JSON.stringify(literal)]);
  return union.alternatives.flatMap((node, index) => {
    const own = literals.get(node);
    const name =
      tag && own ? `when ${tag.key} is ${own.join(" or ")}` : `option ${String(index + 1)}`;
    // An alternative gets a row only if it has something to add to the union's type label.
    const saysMore =
      own ??
      descriptionOf(node) ??
      (!namedTypeOf(node) && (hasChildren(node) || notesOf(node, directions).length > 0));
    return saysMore ? { node, name, path, isVariant: true } : [];
  });
}

/** The parts that get rows below a node's. A list or a map adds no row of its own. */
function partsOf(node: Node, path: string, directions: Directions, opens = 0): Part[] {
  if (namedTypeOf(node) && opens === 0) return [];
  const target = resolved(node);
  const left = namedTypeOf(node) ? opens - 1 : opens;
  const below = (step: string): string => (path === "" ? step : `${path}.${step}`);
  if (isAtom(target)) return [];
  switch (target.type) {
    case "object":
      return Object.entries(target.keys)
        .concat(target.values ? [["*", { ...target.values, optional: true }]] : [])
        .map(([name, field]) => ({ node: field, name, path: below(name), isVariant: false }));
    case "array":
      return partsOf(target.items, `${path}[]`, directions, left);
    case "map":
      return partsOf(target.values, below("*"), directions, left);
    case "tuple":
      return target.elements.map((element, index) => {
        const name = `[${String(index)}]`;
        return { node: element, name, path: path + name, isVariant: false };
      });
    case "oneOf":
      return variantsIn(target, path, directions);
    // `resolved` never gives a reference.
    case "ref":
    case "value":
    case "enum":
      return [];
  }
}

function rowOf(
  { node, name, path, isVariant }: Part,
  depth: number,
  directions: Directions,
): FieldRow {
  return {
    depth,
    name,
    path,
    isVariant,
    type: labelOf(node),
    isRequired: !isVariant && !mayBeAbsent(node, directions === "output" ? directions : "input"),
    badges: badgesOf(node),
    notes: notesOf(node, directions),
    description: descriptionOf(node),
  };
}

function rowsOf(parts: readonly Part[], depth: number, directions: Directions): FieldRow[] {
  return parts.flatMap((part) => [
    rowOf(part, depth, directions),
    ...rowsOf(partsOf(part.node, part.path, directions), depth + 1, directions),
  ]);
}

const whole = (node: Node): Part => ({ node, name: "(whole)", path: "", isVariant: true });

function ownRows(root: Node, directions: Directions): FieldRow[] {
  const isOnlyKeys =
    root.type === "object" &&
    !namedTypeOf(root) &&
    notesOf(root, directions).length === 0 &&
    !root.nullable &&
    root.description === undefined;
  return rowsOf(isOnlyKeys ? partsOf(root, "", directions) : [whole(root)], 0, directions);
}

/**
 * The table rows of a route's input or response. Named types are not expanded, since they have
 * their own entries. If the root is a named type, or a list of one, its first level is shown
 * without descriptions.
 */
export function fieldRows(root: Node, direction: Direction): FieldRow[] {
  const own = ownRows(root, direction);
  const firstLevel = own.length === 1 && own[0]?.isVariant ? partsOf(root, "", direction, 1) : [];
  return [
    ...own,
    ...firstLevel.map((part) => ({ ...rowOf(part, 1, direction), description: undefined })),
  ];
}

/**
 * The table rows of a named type. They omit its title and description, which appear above the
 * table.
 */
export function typeRows({ node }: NamedType, directions: Directions): FieldRow[] {
  return ownRows({ ...node, title: undefined, description: undefined }, directions);
}
