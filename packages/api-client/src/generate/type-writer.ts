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

/**
 * Returns "Input" when a type's input differs from its output and needs its own declaration.
 * Otherwise one declaration serves both.
 */
const suffixOf = ({ node }: NamedType, direction: Direction): string =>
  direction === "input" && findDirected(node) ? "Input" : "";

/** Writes the TypeScript types of values on the wire, and collects the named ones. */
export class TypeWriter {
  readonly scope: NameScope = new NameScope(RESERVED);
  /**
   * The name of each declaration. The key is a named type's suffix and key, or an error's name and
   * shape.
   */
  private readonly names = new Map<string, string>();
  private readonly variations = new Set<string>();
  private readonly pendingDeclarations: (() => string)[] = [];

  /**
   * Returns the declarations of the named types and errors. Call it last, after all routes are
   * written.
   */
  writeDeclarations(): string[] {
    return this.pendingDeclarations.map((write) => write());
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
      this.pendingDeclarations.push(() => declaration);
    }
    return name;
  }

  private reference(use: Node, type: NamedType, direction: Direction): string {
    depthFirst([use], (one) => this.claim(one, direction));
    const name = this.names.get(`${suffixOf(type, direction)} ${type.key}`) ?? "unknown";
    const isShared = direction === "input" && !findDirected(type.node) && !findFile(type.node);
    // A declaration shared with the output does not accept an explicit undefined for optional keys.
    // `Given` adds that for the input.
    return isShared && findOptional(type.node) ? `runtime.Given<${name}>` : name;
  }

  /**
   * Reserves a name for each variation of a named type (a use with different docs or markers), and
   * returns the named types used inside it. Later variations get numbered names, such as `User2`.
   * Existing programs import those, so they are kept as aliases, in the same order.
   */
  private claim(use: Node, direction: Direction): Node[] {
    const type = namedTypeOf(use) as NamedType;
    const suffix = suffixOf(type, direction);
    const id = `${suffix} ${type.key}`;
    if (this.variations.size === this.variations.add(`${variationOf(use)} ${id}`).size) return [];
    const [first, name] = [this.names.get(id), this.scope.claim(typeName(type.name) + suffix)];
    const { node } = type;
    const written = suffix || findFile(node) ? "input" : "output";
    if (first === undefined) this.names.set(id, name);
    this.pendingDeclarations.push(() =>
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
    // A field that needs a permission may be missing even when it is requested, so it stays
    // optional.
    const onDemand = Object.entries(node.keys).flatMap(([key, field]) =>
      field.onDemand && !field.permission ? literal(key) : [],
    );
    if (onDemand.length > 0)
      members.push(
        `/** Never sent: it tells \`Extended\` which keys load on demand. */\n"~onDemand"?: ${union(onDemand)};`,
      );
    if (node.unknownKeys === "loose")
      members.push(`[key: string]: ${this.indexSignatureType(node, direction)};`);
    return members.length > 0 ? block(members) : "Record<string, never>";
  }

  /**
   * The value type of the index signature, which must also cover the declared keys. It uses their
   * JSON kinds, because their full types would double the text at each level of nesting.
   */
  private indexSignatureType(node: NodeOf<"object">, direction: Direction): string {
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
