import { atomTypes, type AtomType, type Definition, type Traits } from "./definition";
import type { Node, Shape } from "./node";
import { fromWire } from "./plain-values";
import { isRecord, mapValues, ownValue, withoutUndefined } from "./records";

/** Legacy type names of @apparts/types, and their current equivalents. */
const legacyTypes: Record<string, Definition> = {
  bool: { type: "boolean" },
  id: { type: "int", semantic: "id" },
  time: { type: "int", semantic: "time" },
  password: { type: "string", semantic: "password" },
};

/** How a reader converts a definition's children to nodes. `step` is the child's path segment, for error messages. */
interface Parts {
  readonly convert: (part: Definition, step: string) => Node;
  readonly resolverOf: (name: string) => (() => Node) | undefined;
}

/** Gives undefined for a definition that lacks the parts of its kind. */
type Reader<Result> = (definition: Definition, parts: Parts) => Result | undefined;

const convertAll = (list: Definition[], { convert }: Parts): Node[] =>
  list.map((one, index) => convert(one, `[${String(index)}]`));

const READERS: { [Type in Exclude<Shape["type"], AtomType>]: Reader<Shape & { type: Type }> } = {
  value: ({ type, value }) =>
    type === undefined && value !== undefined ? { type: "value", value } : undefined,
  enum: ({ options }) => (Array.isArray(options) ? { type: "enum", options } : undefined),
  object: ({ keys = {}, values }, { convert }) => ({
    type: "object",
    keys: mapValues(keys, (field, key) => convert(field, `.${key}`)),
    ...(values && { values: convert(values, ".*"), unknownKeys: "loose" }),
  }),
  map: ({ type, values }, { convert }) =>
    type === "object" && values ? { type: "map", values: convert(values, ".*") } : undefined,
  array: ({ items }, { convert }) =>
    items ? { type: "array", items: convert(items, "[]") } : undefined,
  tuple: ({ elements }, parts) =>
    Array.isArray(elements) ? { type: "tuple", elements: convertAll(elements, parts) } : undefined,
  oneOf: ({ alternatives }, parts) =>
    Array.isArray(alternatives)
      ? { type: "oneOf", alternatives: convertAll(alternatives, parts) }
      : undefined,
  ref({ ref }, { resolverOf }) {
    const resolve = ref === undefined ? undefined : resolverOf(ref);
    return resolve && { type: "ref", ref: ref as string, resolve };
  },
};

export interface Linking {
  /** Called with each node, innermost first. Returns the node to use in its place. */
  readonly revise?: ((node: Node, definition: Definition) => Node) | undefined;
  /** The node for a reference that `definitions` does not hold. The reference's own traits are added to it. */
  readonly outer?: (reference: Definition) => Node | undefined;
  /** Names the definition in errors. */
  readonly place?: string | undefined;
}

/** Converts a definition to nodes. If a part is not a valid definition, it throws an error with that part's path. */
export function toNode(
  root: Definition,
  { revise, outer, place = "The value" }: Linking = {},
): Node {
  const linked = new Map<string, Node>();

  function shapeOf(definition: Definition, at: string): Shape {
    const { type, ref } = definition;
    const parts: Parts = {
      convert: (part, step) => convert(part, at + step),
      // Every entry of `definitions` is linked before this function's caller returns.
      resolverOf: (name) =>
        Object.hasOwn(root.definitions ?? {}, name) ? () => linked.get(name) as Node : undefined,
    };
    const kind = type === "object" && !isRecord(definition.keys) ? "map" : (type ?? "value");
    const shape = ownValue<Reader<Shape>>(READERS, kind)?.(definition, parts);
    if (shape) return shape;
    if (type === "ref")
      throw new TypeError(
        `${at} refers to the type ${JSON.stringify(ref ?? null)}, which is not given. The routes of a version 2 description need its types.`,
      );
    const atom = atomTypes.find((known) => known === type);
    if (atom) return { type: atom };
    throw new TypeError(
      `${at} is not a definition: the type ${JSON.stringify(type ?? null)} is unknown or lacks its parts.`,
    );
  }

  function structured(definition: Definition, at: string): Node {
    const { type, ref = "" } = definition;
    const base =
      type === "ref" && !Object.hasOwn(root.definitions ?? {}, ref) && outer?.(definition);
    if (!base) return { ...(definition as Traits), ...shapeOf(definition, at) };
    const traits = withoutUndefined({
      ...definition,
      type: undefined,
      ref: undefined,
      lazy: undefined,
    });
    return { ...base, ...(traits as Traits) };
  }

  function convert(given: Definition, at: string): Node {
    if (!isRecord(given satisfies unknown))
      throw new TypeError(`${at} is not a definition: expected an object.`);
    const definition = { ...given, ...ownValue(legacyTypes, given.type ?? "") };
    if ("definitions" in definition) delete definition.definitions;
    const plain = structured(definition, at);
    const { default: defaultValue } = given;
    const node: Node =
      defaultValue === undefined
        ? plain
        : {
            ...plain,
            behaviour: { ...plain.behaviour, makeDefault: () => fromWire(plain, defaultValue) },
          };
    return revise ? revise(node, given) : node;
  }

  const node = convert(root, place);
  for (const [name, definition] of Object.entries(root.definitions ?? {}))
    linked.set(name, convert(definition, name));
  return node;
}
