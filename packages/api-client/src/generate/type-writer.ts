import {
  atoms,
  dependsOnDirection,
  mayBeAbsent,
  namedTypeOf,
  NameScope,
  nodesIn,
  pascalCase,
  perNode,
  TypeRegistry,
  type Direction,
  type NamedType,
  type Node,
  type NodeOf,
} from "@prepkit/types/internal";
import { block, comment, deprecation, identifierPart, literal, typeKey } from "./source";

/** Names that the generated file uses for something else. */
const RESERVED = [
  "Api",
  "ApiOptions",
  "Array",
  "AsyncIterable",
  "Base",
  "Blob",
  "Extend",
  "Headers",
  "Object",
  "Promise",
  "Record",
  "ReturnType",
];

const hasFile = perNode((root) => nodesIn(root).some(({ type }) => type === "file"));
const hasOptionalKey = perNode((root) => nodesIn(root).some((node) => mayBeAbsent(node, "input")));

export function union(members: readonly string[]): string {
  return [...new Set(members)].join(" | ") || "never";
}

export function typeName(text: string): string {
  const name = identifierPart(pascalCase(text));
  return /^\d|^$/.test(name) ? `Type${name}` : name;
}

/** Writes the TypeScript types of values on the wire, and collects the named ones. */
export class TypeWriter {
  readonly scope: NameScope = new NameScope(RESERVED);
  private readonly registry = new TypeRegistry<string>(this.scope);
  private readonly docs = new Map<string, string>();

  get declarations(): string[] {
    return [...this.registry.entries].map(
      ([name, type]) => `${this.docs.get(name) ?? ""}export type ${name} = ${type};`,
    );
  }

  write(node: Node, direction: Direction): string {
    const named = namedTypeOf(node);
    const type = named ? this.reference(named, direction) : this.structure(node, direction);
    return node.nullable && type !== "null" ? `${type} | null` : type;
  }

  private reference({ name, target }: NamedType, direction: Direction): string {
    if (direction === "output" || dependsOnDirection(target) || hasFile(target))
      return this.named(name, target, direction);
    // One declaration serves both ways, so the input's leave to give undefined is added here.
    const shared = this.named(name, target, "output");
    return hasOptionalKey(target) ? `runtime.Given<${shared}>` : shared;
  }

  named(name: string, target: Node, direction: Direction): string {
    const wanted =
      typeName(name) + (direction === "input" && dependsOnDirection(target) ? "Input" : "");
    const chosen = this.registry.nameOf(wanted, target, () => this.write(target, direction));
    this.docs.set(chosen, comment([target.title, target.description]));
    return chosen;
  }

  private structure(node: Node, direction: Direction): string {
    switch (node.type) {
      case "/":
        return "unknown";
      case "file":
        return "Blob | runtime.NativeFile";
      case "value":
        return literal(node.value, typeKey);
      case "enum":
        return union(node.options.map((option) => literal(option)));
      case "object":
        return this.object(node, direction);
      case "map":
        return `{ [key: string]: ${this.write(node.values, direction)} }`;
      case "array": {
        const item = this.write(node.items, direction);
        return /^[^|]*$/.test(item) || (node.items.type === "object" && !node.items.nullable)
          ? `${item}[]`
          : `(${item})[]`;
      }
      case "tuple":
        return `[${node.elements.map((element) => this.write(element, direction)).join(", ")}]`;
      case "oneOf":
        return union(node.alternatives.map((alternative) => this.write(alternative, direction)));
      case "ref":
        return this.write(node.resolve(), direction);
      default:
        return atoms[node.type].kind ?? "unknown";
    }
  }

  private object(node: NodeOf<"object">, direction: Direction): string {
    const members = Object.entries(node.keys).map(([key, field]) => {
      const docs = comment([
        field.title,
        field.description,
        field.permission && `Needs the permission ${field.permission.name}.`,
        field.onDemand && "Present when asked for with `extend`.",
        field.format !== undefined && `@format ${field.format}`,
        field.default !== undefined && `@default ${JSON.stringify(field.default)}`,
        deprecation(field.deprecated),
      ]);
      const isOptional = mayBeAbsent(field, direction);
      // Under exactOptionalPropertyTypes, a caller could not otherwise pass on a value that may be undefined.
      const orUndefined = isOptional && direction === "input" ? " | undefined" : "";
      return `${docs}${typeKey(key)}${isOptional ? "?" : ""}: ${this.write(field, direction)}${orUndefined};`;
    });
    // A guarded field may be missing even when it is asked for, so it simply stays optional.
    const onDemand = Object.entries(node.keys).flatMap(([key, field]) =>
      field.onDemand && !field.permission ? literal(key) : [],
    );
    if (onDemand.length > 0)
      members.push(
        `/** Never sent: it tells \`Extended\` which keys load on demand. */\n"~onDemand"?: ${union(onDemand)};`,
      );
    if (node.unknownKeys === "loose") members.push("[key: string]: unknown;");
    return members.length > 0 ? block(members) : "Record<string, never>";
  }
}
