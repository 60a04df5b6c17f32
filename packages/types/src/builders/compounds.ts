import type { Json, Literal } from "../definition/definition";
import type { Node } from "../definition/node";
import { equalsJson, toWire } from "../definition/plain-values";
import { isRecord } from "../definition/records";
import { nodesOfFields, schemaFor } from "./chain";
import type {
  AnySchema,
  EachOf,
  Fields,
  InferInput,
  InferReply,
  InferType,
  Presence,
  TypesOf,
} from "./inference";
import { isSchema, nodeOf } from "./node-of";
import { listOf, partOf } from "./parts";
import { objectNode, refine, withPresence } from "./refinements";
import { TARGET, type Adapter } from "../foreign/adapter";
import type { ForeignSchema } from "../foreign/foreign-schema";
import type { Describe } from "../json-schema/standard-types";
import type { ObjectSchema } from "./object-schema";
import type { Adopted, Schema } from "./schema";

/**
 * An object with known keys. Parsing drops the others.
 * @example
 * obj({ name: string(), age: int().optional() });
 */
export function obj<F extends Fields>(fields: F): ObjectSchema<F>;
/** Fields may also be schemas of zod, ArkType and the like. */
export function obj<F extends Readonly<Record<string, AnySchema | ForeignSchema>>>(
  fields: F,
): ObjectSchema<{ [Key in keyof F]: Adopted<F[Key]> }>;
export function obj(fields: Readonly<Record<string, unknown>>): AnySchema {
  if (!isRecord(fields) || isSchema(fields))
    throw new TypeError("obj() takes an object of schemas, as in obj({ name: string() }).");
  return schemaFor(objectNode(nodesOfFields(fields)));
}

/**
 * An object with any keys, whose values all fit one schema.
 * @example
 * objValues(int()).parse({ apples: 3, pears: 0 });
 */
export function objValues<S extends AnySchema>(
  values: S,
): Schema<
  Record<string, InferType<S>>,
  Record<string, InferInput<S>>,
  Record<string, InferReply<S>>
> {
  return schemaFor({ type: "map", values: partOf(values, "The argument of objValues()") });
}

/**
 * A list whose items all fit one schema.
 * @example
 * array(string()).min(1).max(10);
 */
export function array<S extends AnySchema>(
  items: S,
): Schema<InferType<S>[], InferInput<S>[], readonly InferReply<S>[]> {
  return schemaFor({ type: "array", items: partOf(items, "The argument of array()") });
}

type Tuple<List extends readonly AnySchema[]> = Schema<
  EachOf<List, "output">,
  EachOf<List, "input">,
  Readonly<EachOf<List, "reply">>
>;

/**
 * An array of fixed length, with a schema for each position. Takes a list or separate arguments.
 * @example
 * tuple(float(), float()).parse([38.7, -9.1]);
 */
export function tuple<const List extends readonly AnySchema[]>(elements: List): Tuple<List>;
export function tuple<List extends readonly AnySchema[]>(...elements: List): Tuple<List>;
export function tuple(...elements: unknown[]): AnySchema {
  return schemaFor({ type: "tuple", elements: listOf(elements, "tuple") });
}

type Union<S extends AnySchema> = Schema<
  InferType<S>,
  InferInput<S>,
  InferReply<S>,
  Extract<TypesOf<S>["flags"], Presence>
>;

/**
 * A union. It uses the first alternative that matches with no undeclared key. If there is none, input uses the
 * one that drops the fewest keys, and a response uses the first that matches. Takes a list or separate
 * arguments.
 * @example
 * oneOf(obj({ kind: value("dot") }), obj({ kind: value("line"), length: float() }));
 */
export function oneOf<List extends readonly AnySchema[]>(alternatives: List): Union<List[number]>;
export function oneOf<List extends readonly AnySchema[]>(
  ...alternatives: List
): Union<List[number]>;
export function oneOf(...given: unknown[]): AnySchema {
  const alternatives = listOf(given, "oneOf");
  if (alternatives.length === 0) throw new TypeError("oneOf() takes at least one schema.");
  return schemaFor({ type: "oneOf", alternatives });
}

type ReadonlyJson = Literal | readonly ReadonlyJson[] | { readonly [key: string]: ReadonlyJson };

function asJson(given: unknown, builder: string): Json {
  const json = toWire(given);
  if (!equalsJson(json, given))
    throw new TypeError(`${builder}() takes values that JSON can hold.`);
  return json;
}

/**
 * Exactly this JSON value.
 * @example
 * obj({ kind: value("card") });
 */
export function value<const Value extends ReadonlyJson>(expected: Value): Schema<Value> {
  return schemaFor({ type: "value", value: asJson(expected, "value") });
}

/**
 * One of a list of literals, or of the values of a TypeScript enum.
 * @example
 * enumOf(["admin", "editor"]);
 */
export function enumOf<const Option extends Literal>(
  options: readonly Option[] | Readonly<Record<string, Option>>,
): Schema<Option> {
  const entries = Object.entries(options);
  // A numeric enum also maps each number back to its name.
  const isReverse = (key: string, name: Literal): boolean =>
    !Array.isArray(options) &&
    entries.some(
      ([other, number]) => other === name && typeof number === "number" && String(number) === key,
    );
  const literals = entries
    .filter(([key, option]) => !isReverse(key, option))
    .map(([, option]) => asJson(option, "enumOf"));
  if (
    typeof options !== "object" ||
    literals.length === 0 ||
    literals.some((one) => typeof one === "object" && one !== null)
  ) {
    throw new TypeError("enumOf() takes a list of one or more strings, numbers, booleans or null.");
  }
  return schemaFor({ type: "enum", options: [...new Set(literals as Literal[])] });
}

/**
 * A schema that refers to itself. The name stands for it in the docs, the OpenAPI file and the SDK.
 * @example
 * interface Tree { children: Tree[] }
 * const tree: Schema<Tree> = lazy("Tree", () => obj({ children: array(tree) }));
 */
export function lazy<Output, Input = Output, Reply = Output>(
  name: string,
  make: () => {
    readonly "~types": { readonly output: Output; readonly input: Input; readonly reply: unknown };
  },
): Schema<Output, Input, Reply> {
  if (typeof name !== "string" || name === "" || typeof make !== "function") {
    throw new TypeError('lazy() takes a name and a function, as in lazy("Tree", () => obj({})).');
  }
  let target: Node | undefined;
  return schemaFor({
    type: "ref",
    ref: name,
    resolve: () => (target ??= partOf(make(), `The result of lazy("${name}")`)),
  });
}

/**
 * A field of a response that is loaded only when the caller asks for it with `extend`. The handler gives a function.
 * @example
 * returns: [obj({ id: int(), posts: onDemand(array(post)) })]
 * // handler: ({ id, posts: () => loadPosts(id) })
 */
export function onDemand<S extends AnySchema>(
  schema: S,
): Schema<
  InferType<S>,
  InferInput<S>,
  () => InferReply<S> | PromiseLike<InferReply<S>>,
  "onDemand"
> {
  return schemaFor(
    refine(withPresence(nodeOf(schema, "The argument of onDemand()"), true), { onDemand: true }),
  );
}

export interface FromStandardOptions {
  /** Describes a schema that cannot describe itself: one JSON Schema, or one for each direction. */
  jsonSchema?: object | { input: object; output: object };
}

function describerOf({ jsonSchema, ...others }: FromStandardOptions): Adapter["describe"] {
  const [unknownOption] = Object.keys(others);
  if (unknownOption !== undefined || (jsonSchema !== undefined && !isRecord(jsonSchema)))
    throw new TypeError("fromStandard() takes only the option jsonSchema, which is an object.");
  return (
    jsonSchema &&
    ((direction) => {
      const own =
        "input" in jsonSchema || "output" in jsonSchema ? jsonSchema[direction] : jsonSchema;
      const json: unknown = typeof own === "function" ? (own as Describe)({ target: TARGET }) : own;
      if (!isRecord(json)) throw new TypeError(`jsonSchema has no ${direction}`);
      return json;
    })
  );
}

/**
 * Wraps another library's schema, so that you can chain methods on it, pass it to `array` or `oneOf`, or
 * describe it. `receives`, `returns` and the fields of `obj` need no wrapping.
 * @example
 * array(fromStandard(z.email()));
 * fromStandard(ownSchema, { jsonSchema: { type: "string" } });
 */
export function fromStandard<S extends ForeignSchema>(
  schema: S,
  options: FromStandardOptions = {},
): Adopted<S> {
  const node = nodeOf(schema, "The argument of fromStandard()", describerOf(options));
  return schemaFor<AnySchema>(node) as Adopted<S>;
}
