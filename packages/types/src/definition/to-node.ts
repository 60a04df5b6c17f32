import { atomTypes, type Definition, type Traits } from "./definition";
import type { Node, Shape } from "./node";
import { fromWire } from "./plain-values";
import { isRecord, mapValues, ownValue, withoutUndefined } from "./records";

/** Types that @apparts/types once had, as their present form. */
const legacyTypes: Record<string, Definition> = {
  bool: { type: "boolean" },
  id: { type: "int", semantic: "id" },
  time: { type: "int", semantic: "time" },
  password: { type: "string", semantic: "password" },
};

export interface Linking {
  /** Sees each node, the innermost first, and gives the one to use. */
  readonly revise?: ((node: Node, definition: Definition) => Node) | undefined;
  /** The node for a reference that `definitions` does not hold. The reference's own traits are added to it. */
  readonly outer?: (reference: Definition) => Node | undefined;
  /** Names the definition in errors. */
  readonly place?: string | undefined;
}

/** Links plain data into nodes. Throws, naming the place, where the data is not a definition. */
export function toNode(
  root: Definition,
  { revise, outer, place = "The value" }: Linking = {},
): Node {
  const linked = new Map<string, Node>();

  function shapeOf(definition: Definition, at: string): Shape {
    const { type, value, options, keys, values, items, elements, alternatives, ref } = definition;
    const all = (list: Definition[]): Node[] =>
      list.map((one, index) => convert(one, `${at}[${String(index)}]`));
    if (type === undefined && value !== undefined) return { type: "value", value };
    if (type === "enum" && Array.isArray(options)) return { type, options };
    if (type === "object" && isRecord(keys)) {
      const fields = mapValues(keys, (field, key) => convert(field, `${at}.${key}`));
      const others = values && { values: convert(values, `${at}.*`), unknownKeys: "loose" };
      return { type, keys: fields, ...others };
    }
    if (type === "object" && values) return { type: "map", values: convert(values, `${at}.*`) };
    if (type === "array" && items) return { type, items: convert(items, `${at}[]`) };
    if (type === "tuple" && Array.isArray(elements)) return { type, elements: all(elements) };
    if (type === "oneOf" && Array.isArray(alternatives))
      return { type, alternatives: all(alternatives) };
    if (type === "ref" && ref !== undefined && Object.hasOwn(root.definitions ?? {}, ref)) {
      // Every entry of `definitions` is linked before this function's caller returns.
      return { type, ref, resolve: () => linked.get(ref) as Node };
    }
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
    const { default: preset } = given;
    const node: Node =
      preset === undefined
        ? plain
        : {
            ...plain,
            behaviour: { ...plain.behaviour, makeDefault: () => fromWire(plain, preset) },
          };
    return revise ? revise(node, given) : node;
  }

  const node = convert(root, place);
  for (const [name, definition] of Object.entries(root.definitions ?? {}))
    linked.set(name, convert(definition, name));
  return node;
}
