import {
  atoms,
  constraintsOf,
  describeRequirement,
  mayBeAbsent,
  namedTypeOf,
  planUnion,
  resolved,
  type Direction,
  type Node,
} from "@prepkit/types/internal";

/** One line of a field table. All of it is plain text but `description`, which is Markdown. */
export interface FieldRow {
  readonly depth: number;
  readonly name: string;
  /** The keys from the top, as in `items[].sku`. */
  readonly path: string;
  /** It heads one shape of a union, and is no key. */
  readonly isVariant: boolean;
  readonly type: string;
  readonly isRequired: boolean;
  readonly badges: readonly string[];
  readonly notes: readonly string[];
  readonly description: string | undefined;
}

const TYPE_WORDS: Record<string, string> = {
  "/": "any",
  int: "integer",
  float: "number",
  phoneISD: "phone",
  bigint: "integer as text",
};

export function typeLabel(node: Node): string {
  const label = namedTypeOf(node)?.name ?? structureLabel(node);
  return node.nullable ? `${label} | null` : label;
}

function structureLabel(node: Node): string {
  switch (node.type) {
    case "value":
      return JSON.stringify(node.value);
    case "enum":
      return node.options.map((option) => JSON.stringify(option)).join(" | ");
    case "object":
      return "object";
    case "map":
      return `map of ${typeLabel(node.values)}`;
    case "array":
      return `${typeLabel(node.items).replace(/^.* .*$/s, "($&)")}[]`;
    case "tuple":
      return `[${node.elements.map(typeLabel).join(", ")}]`;
    case "oneOf":
      return [...new Set(node.alternatives.map(typeLabel))].join(" | ");
    case "ref":
      return node.ref;
    default:
      return (
        node.format ??
        TYPE_WORDS[node.type] ??
        (node.type.startsWith("uuid") ? node.type : (atoms[node.type].format ?? node.type))
      );
  }
}

export function badgesOf({
  deprecated,
  beta,
  experimental,
}: Pick<Node, "deprecated" | "beta" | "experimental">): string[] {
  return [deprecated && "deprecated", beta && "beta", experimental && "experimental"].filter(
    (badge) => typeof badge === "string" && badge !== "",
  ) as string[];
}

function notesOf(node: Node, direction: Direction): string[] {
  const { permission, requiredIf = [], cleaning, checks = [] } = node;
  const lacking = direction === "output" ? "left out" : permission?.omit ? "ignored" : "refused";
  const inner = node.type === "array" ? node.items : node.type === "map" ? node.values : undefined;
  const isInput = direction === "input";
  return [
    typeof node.deprecated === "string" && `deprecated: ${node.deprecated}`,
    ...constraintsOf(node).map(({ expected }) => expected),
    ...(inner && inner.type !== "ref"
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

/** The rows of a schema. A named type is spelled out only the first time, which also ends recursion. */
export function fieldRows(root: Node, direction: Direction): FieldRow[] {
  const rows: FieldRow[] = [];
  const spelledOut = new Set<Node>();

  function add(node: Node, name: string, path: string, depth: number, isVariant = false): void {
    const description =
      [node.title, node.description ?? resolved(node).description].filter(Boolean).join("\n\n") ||
      undefined;
    const isRequired = !isVariant && !mayBeAbsent(node, direction);
    rows.push({
      depth,
      name,
      path,
      isVariant,
      type: typeLabel(node),
      isRequired,
      badges: badgesOf(node),
      notes: notesOf(node, direction),
      description,
    });
    addParts(node, path, depth + 1);
  }

  function addParts(node: Node, path: string, depth: number): void {
    if (node.type === "ref") {
      if (spelledOut.has(node.resolve())) return;
      spelledOut.add(node.resolve());
      addParts(node.resolve(), path, depth);
    } else if (node.type === "object") {
      for (const [key, field] of Object.entries(node.keys))
        add(field, key, path === "" ? key : `${path}.${key}`, depth);
    } else if (node.type === "array") addParts(node.items, `${path}[]`, depth);
    else if (node.type === "map") addParts(node.values, path === "" ? "*" : `${path}.*`, depth);
    else if (node.type === "tuple") {
      for (const [index, element] of node.elements.entries())
        add(element, `[${String(index)}]`, `${path}[${String(index)}]`, depth);
    } else if (node.type === "oneOf") {
      const { tag } = planUnion(node);
      for (const [index, one] of node.alternatives.entries()) {
        const literals = [...(tag?.branches ?? [])].flatMap(([literal, branch]) =>
          branch === one ? JSON.stringify(literal) : [],
        );
        const name =
          tag && literals.length > 0
            ? `when ${tag.key} is ${literals.join(" or ")}`
            : `option ${String(index + 1)}`;
        const isPlain = one.type in atoms || one.type === "value" || one.type === "enum";
        if (!isPlain || one.description !== undefined || notesOf(one, direction).length > 0)
          add(one, name, path, depth, true);
      }
    }
  }

  const isOnlyKeys =
    resolved(root).type === "object" &&
    notesOf(root, direction).length === 0 &&
    !root.nullable &&
    root.description === undefined;
  if (isOnlyKeys) addParts(root, "", 0);
  else add(root, "(whole)", "", 0, true);
  return rows;
}
