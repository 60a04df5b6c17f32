import { obj } from "../builders/compounds";
import type { AnySchema, InferType } from "../builders/inference";
import { nodeOf } from "../builders/node-of";
import type { ObjectSchema } from "../builders/object-schema";
import type { Schema } from "../builders/schema";
import { readBrand, setBrand } from "../definition/brand";

const FIELDS = Symbol.for("prepkit.fields");

// A standard decorator reaches its class only through this symbol, which must exist before the class does.
// Where the runtime lacks Symbol.metadata, compilers agree on this fallback.
const METADATA = ((Symbol as { metadata?: symbol }).metadata ??= Symbol.for("Symbol.metadata"));

type Fields = Map<string, AnySchema>;

function ownFields(owner: unknown): Fields | undefined {
  return owner && Object.hasOwn(owner, FIELDS) ? (readBrand(owner, FIELDS) as Fields) : undefined;
}

/** Works as a standard decorator and under `experimentalDecorators`. The field's type must hold the schema's values. */
export interface FieldDecorator<Value> {
  <Held>(
    value: undefined,
    context: ClassFieldDecoratorContext<unknown, Held> & ([Value] extends [Held] ? unknown : never),
  ): void;
  <Target extends object, Key extends keyof Target>(
    target: Target,
    key: Key & ([Value] extends [Target[Key]] ? unknown : never),
  ): void;
}

/**
 * Gives a class's field its schema.
 * @example
 * class CreateUser { \@field(email()) email!: string; }
 */
export function field<S extends AnySchema>(schema: S): FieldDecorator<InferType<S>> {
  nodeOf(schema, "The argument of field()");
  return (target: object | undefined, contextOrKey: ClassFieldDecoratorContext | PropertyKey) => {
    const isStandard = typeof contextOrKey === "object";
    const [owner, name] = isStandard
      ? [contextOrKey.metadata, contextOrKey.name]
      : [target?.constructor, contextOrKey];
    const isPublicField = isStandard
      ? !contextOrKey.static && !contextOrKey.private
      : typeof target !== "function";
    if (!isPublicField || typeof name !== "string")
      throw new TypeError("@field applies to public instance fields.");
    if (!owner)
      throw new TypeError(
        "@field needs decorator metadata: use TypeScript 5.2 or later, or experimentalDecorators.",
      );
    const fields = ownFields(owner) ?? ownFields(setBrand(owner, FIELDS, new Map()));
    if (fields?.has(name))
      throw new TypeError(
        `"${name}" has @field twice, and one would be lost. Chain the rules on one schema.`,
      );
    fields?.set(name, schema);
  };
}

type Wire<Value> = Value extends Date | bigint
  ? string
  : Value extends Blob
    ? Value
    : Value extends object
      ? { [Key in keyof Value]: Wire<Value[Key]> }
      : Value;

type FieldsOf<Instance> = {
  [Key in keyof Instance & string as Instance[Key] extends CallableFunction ? never : Key]: Schema<
    Instance[Key],
    Wire<Instance[Key]>,
    Instance[Key],
    undefined extends Instance[Key] ? "optional" : never
  >;
};

/**
 * The object schema of a class's decorated fields, inherited ones first. It parses to plain objects.
 * @example
 * class User { \@field(string()) name!: string; }
 * schemaOf(User).parse({ name: "Ada" });
 */
export function schemaOf<Instance>(
  Class: abstract new (...parameters: never) => Instance,
): ObjectSchema<FieldsOf<Instance>> {
  const entries: [string, AnySchema][] = [];
  for (
    let current: unknown = Class;
    typeof current === "function";
    current = Object.getPrototypeOf(current)
  ) {
    const metadata = Object.hasOwn(current, METADATA) ? readBrand(current, METADATA) : undefined;
    entries.unshift(...(ownFields(current) ?? []), ...(ownFields(metadata) ?? []));
  }
  if (entries.length === 0)
    throw new TypeError("schemaOf() takes a class that has fields with @field(schema).");
  // The decorators have checked each schema against its field's type.
  return obj(Object.fromEntries(entries)) as unknown as ObjectSchema<FieldsOf<Instance>>;
}
