import { atomTypes, type Definition } from "./definition";
import type { Node, Shape } from "./node";
import { fromWire } from "./plain-values";
import { isRecord, mapValues, ownValue } from "./records";

/** Types that @apparts/types once had, as their present form. */
const legacyTypes: Record<string, Definition> = {
  bool: { type: "boolean" },
  id: { type: "int", semantic: "id" },
  time: { type: "int", semantic: "time" },
  password: { type: "string", semantic: "password" },
};

/** Links plain data into nodes. Throws, naming the place, where the data is not a definition. */
export function toNode(root: Definition): Node {
  return toRevisedNode(root, (node) => node);
}

/** Like `toNode`, and passes each node through `revise`, the innermost first. */
export function toRevisedNode(
  root: Definition,
  revise: (node: Node, definition: Definition) => Node,
): Node {
  const linked = new Map<string, Node>();

  function shapeOf(definition: Definition, at: string): Shape {
    const { type, value, options, keys, values, items, elements, alternatives, ref } = definition;
    const all = (list: Definition[]): Node[] =>
      list.map((one, index) => convert(one, `${at}[${String(index)}]`));
    if (type === undefined && value !== undefined) return { type: "value", value };
    if (type === "enum" && Array.isArray(options)) return { type, options };
    if (type === "object" && isRecord(keys)) {
      return { type, keys: mapValues(keys, (field, key) => convert(field, `${at}.${key}`)) };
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
    const atom = atomTypes.find((known) => known === type);
    if (atom) return { type: atom };
    throw new TypeError(
      `${at} is not a definition: the type ${JSON.stringify(type ?? null)} is unknown or lacks its parts.`,
    );
  }

  function convert(given: Definition, at: string): Node {
    if (!isRecord(given satisfies unknown))
      throw new TypeError(`${at} is not a definition: expected an object.`);
    const definition = { ...given, ...ownValue(legacyTypes, given.type ?? "") };
    const shape = shapeOf(definition, at);
    delete definition.definitions;
    const node: Node = { ...definition, ...shape };
    const { default: preset } = definition;
    return revise(
      preset === undefined
        ? node
        : { ...node, behaviour: { makeDefault: () => fromWire(node, preset) } },
      given,
    );
  }

  const node = convert(root, "The value");
  for (const [name, definition] of Object.entries(root.definitions ?? {}))
    linked.set(name, convert(definition, name));
  return node;
}
