import { hasChildren, isAtom } from "../../definition/children";
import type { Literal } from "../../definition/definition";
import { resolved, type Node, type NodeOf } from "../../definition/node";
import { mayBeAbsent } from "../../definition/presence";
import { isDate, ownValue } from "../../definition/records";
import { memoizeByNode } from "../../definition/walk";
import { atoms, type JsonKind } from "../constraints/atoms";

const ALL_KINDS: readonly JsonKind[] = ["string", "number", "boolean", "null", "array", "object"];

/** The kind that a value has on the wire. */
export function kindOf(value: unknown): JsonKind {
  if (typeof value === "string" || typeof value === "bigint") return "string";
  if (typeof value === "number") return "number";
  if (typeof value === "boolean") return "boolean";
  if (value === null) return "null";
  return Array.isArray(value) ? "array" : isDate(value) ? "string" : "object";
}

function ownKinds(
  node: Node,
  kindsOfPart: (part: Node) => readonly JsonKind[],
): readonly JsonKind[] {
  if (isAtom(node)) {
    const { kind } = atoms[node.type];
    return kind ? [kind] : ALL_KINDS;
  }
  switch (node.type) {
    case "value":
      return [kindOf(node.value)];
    case "enum":
      return node.options.map(kindOf);
    case "object":
    case "map":
      return ["object"];
    case "array":
    case "tuple":
      return ["array"];
    case "oneOf":
      return node.alternatives.flatMap(kindsOfPart);
    case "ref":
      return kindsOfPart(node.resolve());
  }
}

/** The kinds that the node's values have on the wire. */
export const kindsOf: (node: Node) => readonly JsonKind[] = memoizeByNode((node) => [
  ...new Set([...ownKinds(node, kindsOf), ...(node.nullable ? (["null"] as const) : [])]),
]);

function changesInput(node: Node): boolean {
  const { cleaners, makeFallback } = node.behaviour ?? {};
  return cleaners !== undefined || makeFallback !== undefined;
}

/** The JSON kinds that a node accepts as input. With a cleaner, a fallback or another library's schema, that is every kind. */
const acceptedKinds: (node: Node) => readonly JsonKind[] = memoizeByNode((node) =>
  changesInput(node) || (node.behaviour?.foreign && !hasChildren(node))
    ? ALL_KINDS
    : [...new Set([...ownKinds(node, acceptedKinds), ...kindsOf(node)])],
);

/** A discriminator: a key whose literal value tells a union's objects apart. */
interface Tag {
  readonly key: string;
  readonly branches: ReadonlyMap<unknown, Node>;
  /** Every value that the key can have. */
  readonly node: Node;
}

export interface UnionPlan {
  /** For each kind of value, the alternatives that it could fit, in order. */
  readonly byKind: Readonly<Record<JsonKind, readonly Node[]>>;
  readonly tag: Tag | undefined;
}

function literalsOf(field: Node | undefined): readonly Literal[] | undefined {
  if (!field || mayBeAbsent(field, "input") || field.nullable || changesInput(field))
    return undefined;
  if (field.type === "enum") return field.options;
  if (field.type !== "value") return undefined;
  return typeof field.value !== "object" || field.value === null ? [field.value] : undefined;
}

function findTag(objects: readonly Node[]): Tag | undefined {
  const fields = objects.map((one) => {
    const target = resolved(one);
    return target.type === "object" && !changesInput(one) && !changesInput(target)
      ? target.keys
      : {};
  });
  for (const key of objects.length > 1 ? Object.keys(fields[0] ?? {}) : []) {
    const branches = new Map<Literal, Node>();
    const separates = objects.every((one, index) =>
      literalsOf(ownValue(fields[index] ?? {}, key))?.every(
        (literal) => !branches.has(literal) && branches.set(literal, one),
      ),
    );
    if (!separates) continue;
    const messages = fields.map((own) => ownValue(own, key)?.messages).find((own) => own?.required);
    return { key, branches, node: { type: "enum", options: [...branches.keys()], messages } };
  }
  return undefined;
}

export const planUnion: (node: NodeOf<"oneOf">) => UnionPlan = memoizeByNode(
  (node: NodeOf<"oneOf">) => {
    const taking = (kind: JsonKind): Node[] =>
      node.alternatives.filter((one) => acceptedKinds(one).includes(kind));
    const byKind = {
      string: taking("string"),
      number: taking("number"),
      boolean: taking("boolean"),
      null: taking("null"),
      array: taking("array"),
      object: taking("object"),
    };
    return { byKind, tag: findTag(byKind.object) };
  },
);

/** Whether the union may have to try several object or array alternatives to choose one. */
export function isAmbiguous(node: NodeOf<"oneOf">): boolean {
  const { byKind, tag } = planUnion(node);
  return byKind.array.length > 1 || (byKind.object.length > 1 && !tag);
}

/** Whether a field can be left out and cannot be null, so that a null can only mean that it has no value. */
export const nullMeansAbsent = (field: Node): boolean =>
  mayBeAbsent(field, "input") && !kindsOf(field).includes("null");
