import {
  atoms,
  depthFirst,
  findDirected,
  finderOf,
  findFile,
  fingerprint,
  isAtom,
  kindsOf,
  mayBeAbsent,
  type Direction,
  type Node,
  type NodeOf,
} from "@prepkit/types/internal";
import {
  namedTypeOf,
  NameScope,
  pascalCase,
  unlink,
  usesIn,
  variationOf,
  type NamedType,
} from "@prepkit/types/internal/api";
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

const findOptional = finderOf((node) => mayBeAbsent(node, "input"));

export function union(members: readonly string[]): string {
  return [...new Set(members)].join(" | ") || "never";
}

export function typeName(text: string): string {
  const name = identifierPart(pascalCase(text));
  return /^\d|^$/.test(name) ? `Type${name}` : name;
}

/** Only a type that is the same as input and as output has one declaration for both. */
const formOf = ({ node }: NamedType, direction: Direction): string =>
  direction === "input" && findDirected(node) ? "Input" : "";

/** Writes the TypeScript types of values on the wire, and collects the named ones. */
export class TypeWriter {
  readonly scope: NameScope = new NameScope(RESERVED);
  /** The name of each declaration, by its form and its type's key, or by an error's shape. */
  private readonly names = new Map<string, string>();
  private readonly variations = new Set<string>();
  private readonly unwritten: (() => string)[] = [];

  /** Call it last. */
  writeDeclarations(): string[] {
    return this.unwritten.map((write) => write());
  }

  write(node: Node, direction: Direction): string {
    const named = namedTypeOf(node);
    const type = named ? this.reference(node, named, direction) : this.structure(node, direction);
    return node.nullable && type !== "null" ? `${type} | null` : type;
  }

  /** Names the body of an error after its text. */
  error(text: string, body: Node): string {
    const wanted = typeName(`${text} error`);
    const id = `${wanted} ${fingerprint(unlink(body, ({ key }) => ({ ref: key })))}`;
    let name = this.names.get(id);
    if (name === undefined) {
      this.names.set(id, (name = this.scope.claim(wanted)));
      const declaration = `export type ${name} = ${this.write(body, "output")};`;
      this.unwritten.push(() => declaration);
    }
    return name;
  }

  private reference(use: Node, type: NamedType, direction: Direction): string {
    depthFirst([use], (one) => this.claim(one, direction));
    const name = this.names.get(`${formOf(type, direction)} ${type.key}`) ?? "unknown";
    const isShared = direction === "input" && !findDirected(type.node) && !findFile(type.node);
    // One declaration serves both ways, so the input's leave to give undefined is added here.
    return isShared && findOptional(type.node) ? `runtime.Given<${name}>` : name;
  }

  /**
   * Claims a name for a use that is new in its wording, and gives the uses inside it. Programs import
   * the numbered names that each wording of a type has had, so those stay, as aliases and in their order.
   */
  private claim(use: Node, direction: Direction): Node[] {
    const type = namedTypeOf(use) as NamedType;
    const form = formOf(type, direction);
    const id = `${form} ${type.key}`;
    if (this.variations.size === this.variations.add(`${variationOf(use)} ${id}`).size) return [];
    const [first, name] = [this.names.get(id), this.scope.claim(typeName(type.name) + form)];
    const { node } = type;
    const written = form || findFile(node) ? "input" : "output";
    if (first === undefined) this.names.set(id, name);
    this.unwritten.push(() =>
      first === undefined
        ? `${comment([node.title, node.description])}export type ${name} = ${this.write(node, written)};`
        : `export type ${name} = ${first};`,
    );
    return usesIn(node);
  }

  private structure(node: Node, direction: Direction): string {
    if (node.type === "file") return "Blob | runtime.NativeFile";
    if (isAtom(node)) return atoms[node.type].kind ?? "unknown";
    switch (node.type) {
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
    if (node.unknownKeys === "loose")
      members.push(`[key: string]: ${this.others(node, direction)};`);
    return members.length > 0 ? block(members) : "Record<string, never>";
  }

  /** An index signature also covers the named keys. Their kinds stand for them, since their types would double the text at each level. */
  private others(node: NodeOf<"object">, direction: Direction): string {
    if (!node.values) return "unknown";
    const fields = Object.values(node.keys);
    const kinds = fields.flatMap((field) =>
      kindsOf(field).map((kind) => (kind === "array" ? "object" : kind)),
    );
    if (fields.some((field) => field.type === "/" || field.onDemand)) return "unknown";
    const absent = fields.some((field) => mayBeAbsent(field, direction)) ? ["undefined"] : [];
    return union([this.write(node.values, direction), ...kinds, ...absent]);
  }
}
