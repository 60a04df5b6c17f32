import type { Traits } from "../definition/definition";
import { hasDefault, type Node, type CheckOrTransform } from "../definition/node";
import { toWire } from "../definition/plain-values";
import { mapValues } from "../definition/records";
import { holdsText } from "../engine/constraints/constraints";
import { coercionFor } from "./coercion";
import { withExtension } from "./extension";
import type { AnySchema } from "./inference";
import { isSchema, nodeOf } from "./node-of";
import { listOf, partOf } from "./parts";
import {
  asObject,
  assertApplies,
  refine,
  supplierOf,
  withBound,
  withCheck,
  withCleaner,
  withCleaningStep,
  withDefault,
  withFields,
  withMessage,
  withOthers,
  withPresence,
  withRequirement,
  withStep,
  withTextCleaner,
} from "./refinements";
import { Runnable } from "./runnable";
import type { CheckOptions, CleaningStep, Condition } from "./schema";
import { withAlternatives } from "./shared-keys";

/** The one class behind every schema. `Schema` and `ObjectSchema` give its methods their types and docs. */
class Chain extends Runnable {
  optional(): Chain {
    return new Chain(withPresence(this.node, true));
  }
  required(message?: string): Chain {
    const traits = message === undefined ? {} : withMessage(this.node, "required", message);
    return new Chain(refine(withPresence(this.node, false), traits));
  }
  nullable(): Chain {
    return this.with({ nullable: true });
  }
  default(value: unknown): Chain {
    return new Chain(withDefault(this.node, value));
  }
  requiredIf(sibling: string, condition: Condition = { set: true }, message?: string): Chain {
    return new Chain(withRequirement(this.node, sibling, condition, message));
  }
  permission(name: string, { omit }: { omit?: boolean } = {}): Chain {
    if (typeof name !== "string" || name === "") throw new TypeError("permission() takes a name.");
    return (hasDefault(this.node) ? this : this.optional()).with({
      permission: omit ? { name, omit } : { name },
    });
  }

  min(limit: number | bigint | Date, message?: string): Chain {
    return new Chain(withBound(this.node, "min", limit, message));
  }
  max(limit: number | bigint | Date, message?: string): Chain {
    return new Chain(withBound(this.node, "max", limit, message));
  }
  gt(limit: number | bigint | Date, message?: string): Chain {
    return new Chain(withBound(this.node, "gt", limit, message));
  }
  lt(limit: number | bigint | Date, message?: string): Chain {
    return new Chain(withBound(this.node, "lt", limit, message));
  }
  pattern(pattern: RegExp, message?: string): Chain {
    assertApplies(this.node, "pattern", holdsText(this.node));
    const { source, flags: given } = new RegExp(pattern);
    // With g or y, a pattern would remember where its last match ended.
    const flags = given.replace(/[gy]/g, "");
    const { patterns = [] } = this.node;
    return this.with({
      patterns: [...patterns, flags ? { source, flags } : { source }],
      ...withMessage(this.node, `pattern${String(patterns.length)}`, message),
    });
  }
  multipleOf(step: number, message?: string): Chain {
    assertApplies(this.node, "multipleOf", this.isNumber);
    if (!Number.isFinite(step) || step <= 0)
      throw new TypeError("multipleOf() takes a number above zero.");
    return this.with({ multipleOf: step, ...withMessage(this.node, "multipleOf", message) });
  }
  unique(message?: string): Chain {
    assertApplies(this.node, "unique", this.node.type === "array");
    return this.with({ unique: true, ...withMessage(this.node, "unique", message) });
  }
  check(test: CheckOrTransform["run"], options?: string | CheckOptions): Chain {
    return new Chain(withCheck(this.node, "check", test, options));
  }
  checkAsync(test: CheckOrTransform["run"], options?: string | CheckOptions): Chain {
    return new Chain(withCheck(this.node, "checkAsync", test, options));
  }
  transform(change: CheckOrTransform["run"]): Chain {
    return new Chain(withStep(this.node, { kind: "transform", run: change }));
  }

  trim(): Chain {
    return new Chain(withTextCleaner(this.node, "trim", (text) => text.trim()));
  }
  toLowerCase(): Chain {
    return new Chain(withTextCleaner(this.node, "toLowerCase", (text) => text.toLowerCase()));
  }
  toUpperCase(): Chain {
    return new Chain(withTextCleaner(this.node, "toUpperCase", (text) => text.toUpperCase()));
  }
  coerce(): Chain {
    const run = coercionFor(this.node);
    assertApplies(this.node, "coerce", run !== undefined);
    return run
      ? new Chain(withCleaner(this.node, "coerce", { run, pure: true, dropsBlank: true }))
      : this;
  }
  clamp(min: number, max: number): Chain {
    assertApplies(this.node, "clamp", this.isNumber);
    if (!(min <= max))
      throw new TypeError("clamp() takes a minimum and a maximum that is no less.");
    const run = (value: unknown): unknown =>
      typeof value === "number" ? Math.min(max, Math.max(min, value)) : value;
    return new Chain(
      withCleaner(this.node, `clamp(${String(min)}, ${String(max)})`, { run, pure: true }),
    );
  }
  clean(...steps: CleaningStep[]): Chain {
    return new Chain(steps.reduce(withCleaningStep, this.node));
  }
  catch(fallback: unknown): Chain {
    const cleaning = [...(this.node.cleaning ?? []), "a fallback replaces a bad value"];
    return new Chain(refine(this.node, { cleaning }, { makeFallback: supplierOf(fallback) }));
  }

  description(description: string): Chain {
    return this.with({ description });
  }
  title(title: string): Chain {
    return this.with({ title });
  }
  example(value: unknown): Chain {
    return this.with({ examples: [...(this.node.examples ?? []), toWire(value)] });
  }
  semantic(semantic: string): Chain {
    return this.with({ semantic });
  }
  name(name: string): Chain {
    return this.with({ name });
  }
  deprecated(advice?: string): Chain {
    return this.with({ deprecated: advice ?? true });
  }
  beta(): Chain {
    return this.with({ beta: true });
  }
  experimental(): Chain {
    return this.with({ experimental: true });
  }

  public(): Chain {
    return this.with({ public: true });
  }
  key(): Chain {
    return this.with({ key: true });
  }
  auto(): Chain {
    return this.with({ auto: true });
  }
  readOnly(): Chain {
    return this.with({ readOnly: true });
  }
  version(): Chain {
    assertApplies(this.node, "version", this.node.type === "int" || this.node.type === "bigint");
    return this.with({ version: true, auto: true });
  }
  mapped(mapped: string): Chain {
    return this.with({ mapped });
  }
  derived(derive: (row: never) => unknown): Chain {
    return new Chain(refine(this.node, { derived: true }, { derive }));
  }

  getKeys(): Record<string, Chain> {
    return mapValues(asObject(this.node, "getKeys").keys, (field) => new Chain(field));
  }
  pick(keys: readonly string[]): Chain {
    return this.keeping("pick", keys, (key) => keys.includes(key));
  }
  omit(keys: readonly string[]): Chain {
    return this.keeping("omit", keys, (key) => !keys.includes(key));
  }
  partial(): Chain {
    const node = asObject(this.node, "partial");
    const loosen = (field: Node): Node =>
      refine(withPresence(field, true), { requiredIf: undefined });
    return new Chain(withFields(node, "partial", mapValues(node.keys, loosen)));
  }
  extend(more: Record<string, unknown>): Chain {
    const node = asObject(this.node, "extend");
    const added: Node = isSchema(more)
      ? nodeOf(more)
      : { type: "object", keys: nodesOfFields(more) };
    return new Chain(withExtension(node, asObject(added, "extend")));
  }
  strict(): Chain {
    return new Chain(withOthers(asObject(this.node, "strict"), "strict"));
  }
  loose(): Chain {
    return new Chain(withOthers(asObject(this.node, "loose"), "loose"));
  }
  catchall(values: unknown): Chain {
    assertApplies(this.node, "catchall", true);
    const others = partOf(values, "The argument of catchall()");
    if ((others.type === "array" ? others.items : others).type === "file")
      throw new TypeError("A file() needs a key of its own, not catchall().");
    return new Chain(withOthers(asObject(this.node, "catchall"), "loose", others));
  }
  oneOf(...alternatives: unknown[]): Chain {
    return new Chain(withAlternatives(asObject(this.node, "oneOf"), listOf(alternatives, "oneOf")));
  }

  private get isNumber(): boolean {
    return this.node.type === "int" || this.node.type === "float";
  }

  private with(traits: Traits): Chain {
    return new Chain(refine(this.node, traits));
  }

  private keeping(
    method: string,
    named: readonly string[],
    isKept: (key: string) => boolean,
  ): Chain {
    const node = asObject(this.node, method);
    if (node.values)
      throw new TypeError(
        `${method}() would let the removed keys back in through catchall(). Add that afterwards.`,
      );
    const stray = named.find((key) => !Object.hasOwn(node.keys, key));
    if (stray !== undefined)
      throw new TypeError(`${method}() names "${stray}", but the object has no such field.`);
    return new Chain(
      withFields(
        node,
        method,
        Object.fromEntries(Object.entries(node.keys).filter(([key]) => isKept(key))),
      ),
    );
  }
}

export function nodesOfFields(fields: Readonly<Record<string, unknown>>): Record<string, Node> {
  return mapValues(fields, (field, key) => nodeOf(field, `The field "${key}"`));
}

/** Wraps a node in a schema. The cast is unchecked, so the caller's return type must describe the node correctly. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- see above
export function schemaFor<Result extends AnySchema>(node: Node): Result {
  return new Chain(node) as unknown as Result;
}
