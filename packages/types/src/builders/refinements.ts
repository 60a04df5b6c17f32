import type { Requirement, Traits } from "../definition/definition";
import type { Behaviour, Cleaner, Node, NodeOf, CheckOrTransform } from "../definition/node";
import { copyValue, toWire } from "../definition/plain-values";
import { isDate, withoutUndefined } from "../definition/records";
import { measureOf } from "../engine/constraints/constraints";
import type { CheckOptions, CleaningStep, Condition } from "./schema";

/** A changed copy of the node. An undefined trait is removed. */
export function refine(node: Node, traits: Traits, behaviour?: Behaviour): Node {
  const merged = withoutUndefined({ ...node.behaviour, ...behaviour });
  return withoutUndefined({
    ...node,
    ...traits,
    behaviour: Object.keys(merged).length > 0 ? merged : undefined,
  });
}

export function isTransformed(node: Node): boolean {
  return node.behaviour?.steps?.some(({ kind }) => kind === "transform") === true;
}

export function assertApplies(node: Node, method: string, applies: boolean): void {
  if (isTransformed(node))
    throw new TypeError(
      `${method}() applies to the value as it is sent. Call it before transform().`,
    );
  if (
    node.behaviour?.foreign &&
    !["clean", "trim", "toLowerCase", "toUpperCase", "coerce"].includes(method)
  ) {
    throw new TypeError(
      `${method}() does not apply to another library's schema. Use that library's own.`,
    );
  }
  if (!applies)
    throw new TypeError(`${method}() does not apply to a schema of type "${node.type}".`);
}

export function withMessage(node: Node, key: string, message: string | undefined): Traits {
  const messages = withoutUndefined({ ...node.messages, [key]: message as string });
  return { messages: Object.keys(messages).length > 0 ? messages : undefined };
}

export function withBound(
  node: Node,
  method: "min" | "max" | "gt" | "lt",
  limit: number | bigint | Date,
  message?: string,
): Node {
  const side = method === "min" || method === "gt" ? "min" : "max";
  const measure = measureOf(node);
  assertApplies(node, method, measure !== undefined && (method === side || !measure.unit));
  const wanted =
    node.type === "date"
      ? "a valid Date"
      : node.type === "bigint"
        ? "an integer"
        : "a finite number";
  const isValid =
    node.type === "date"
      ? isDate(limit) && !Number.isNaN(limit.getTime())
      : node.type === "bigint"
        ? typeof limit === "bigint" || Number.isSafeInteger(limit)
        : Number.isFinite(limit);
  if (!isValid) throw new TypeError(`${method}() takes ${wanted} here.`);
  const bound = isDate(limit)
    ? limit.toISOString()
    : node.type === "bigint"
      ? String(limit)
      : Number(limit);
  const exclusive = {
    [side === "min" ? "exclusiveMin" : "exclusiveMax"]: method !== side || undefined,
  };
  return refine(node, { [side]: bound, ...exclusive, ...withMessage(node, side, message) });
}

export function withPresence(node: Node, optional: boolean): Node {
  return refine(
    node,
    { optional: optional || undefined, default: undefined, computedDefault: undefined },
    { makeDefault: undefined, stepsBeforeDefault: undefined, passesAbsent: undefined },
  );
}

/** A function that gives a new copy of the value each time, or the given function. */
export function supplierOf(value: unknown): () => unknown {
  if (typeof value === "function") return value as () => unknown;
  if (typeof value !== "object" || value === null) return () => value;
  const original = copyValue(value);
  return () => copyValue(original);
}

export function withDefault(node: Node, value: unknown): Node {
  if (value === undefined)
    throw new TypeError("default() takes a value or a function. Use optional() for undefined.");
  // After a transform, the default is not a value that a caller could send, so it is not shown as one.
  const isShown = typeof value !== "function" && !isTransformed(node);
  return refine(
    withPresence(node, false),
    isShown ? { default: toWire(value) } : { computedDefault: true },
    {
      makeDefault: supplierOf(value),
      stepsBeforeDefault: node.behaviour?.steps?.length,
    },
  );
}

export function withStep(node: Node, step: CheckOrTransform, traits: Traits = {}): Node {
  if (typeof step.run !== "function") throw new TypeError(`${step.kind}() takes a function.`);
  return refine(node, traits, { steps: [...(node.behaviour?.steps ?? []), step] });
}

export function withCheck(
  node: Node,
  kind: "check" | "checkAsync",
  run: CheckOrTransform["run"],
  options: string | CheckOptions = {},
): Node {
  const { message, path = [] } =
    typeof options === "string" ? { message: options, path: [] } : options;
  const step = { kind, run, path, message: message ?? "Expected a value that passes the check" };
  return withStep(node, step, {
    checks: [...(node.checks ?? []), message ?? "passes a custom check"],
  });
}

export function withCleaner(node: Node, label: string, cleaner: Cleaner): Node {
  return refine(
    node,
    { cleaning: [...(node.cleaning ?? []), label] },
    { cleaners: [...(node.behaviour?.cleaners ?? []), cleaner] },
  );
}

export function withTextCleaner(node: Node, label: string, change: (text: string) => string): Node {
  assertApplies(node, label, true);
  return withCleaner(node, label, {
    pure: true,
    run: (value) => (typeof value === "string" ? change(value) : value),
  });
}

export function withCleaningStep(node: Node, step: CleaningStep): Node {
  assertApplies(node, "clean", true);
  if (typeof step !== "function") throw new TypeError("clean() takes functions.");
  const { takes = "text", label = "custom" } = step;
  const isTaken = (value: unknown): boolean =>
    takes === "any" || (takes === "list" ? Array.isArray(value) : typeof value === "string");
  // The cast is safe because `takes` declares which values the step's parameter accepts.
  return withCleaner(node, label, {
    pure: false,
    run: (value) => (isTaken(value) ? step(value as never) : value),
  });
}

export function withRequirement(
  node: Node,
  field: string,
  condition: Condition,
  message?: string,
): Node {
  const requirement: Requirement =
    "equals" in condition
      ? { field, oneOf: [condition.equals] }
      : "oneOf" in condition
        ? { field, oneOf: [...condition.oneOf] }
        : { field, set: condition.set };
  if (!requirement.oneOf && typeof requirement.set !== "boolean")
    throw new TypeError("requiredIf() takes { equals }, { oneOf } or { set }.");
  return refine(withPresence(node, true), {
    requiredIf: [...(node.requiredIf ?? []), requirement],
    ...(message === undefined ? {} : withMessage(node, "requiredIf", message)),
  });
}

export function asObject(node: Node, method: string): NodeOf<"object"> {
  if (node.type !== "object")
    throw new TypeError(`${method}() applies to obj() schemas, not to "${node.type}".`);
  return node;
}

/** Sets how an object treats undeclared keys. */
export function withOthers(
  node: NodeOf<"object">,
  unknownKeys: "strict" | "loose",
  values?: Node,
): Node {
  return refine({ ...node, values }, { unknownKeys });
}

export function objectNode(keys: Record<string, Node>): NodeOf<"object"> {
  for (const [key, field] of Object.entries(keys)) {
    const stray = field.requiredIf?.find(({ field: sibling }) => !Object.hasOwn(keys, sibling));
    if (stray)
      throw new TypeError(
        `"${key}" is requiredIf("${stray.field}"), but the object has no such field.`,
      );
  }
  return { type: "object", keys };
}

/** Replaces an object's fields. Its name, examples and default described the old fields, so they are removed. */
export function withFields(
  node: NodeOf<"object">,
  method: string,
  keys: Record<string, Node>,
): Node {
  assertApplies(node, method, true);
  if (node.behaviour?.steps && method !== "extend") {
    throw new TypeError(
      `${method}() would leave a check() without the fields that it reads. Add the check afterwards.`,
    );
  }
  return refine(
    { ...withPresence(node, node.optional === true), ...objectNode(keys) },
    { name: undefined, examples: undefined },
  );
}
