import {
  hasDefault,
  mayBeAbsent,
  type Behaviour,
  type Node,
  type NodeOf,
  type Path,
  type Step,
} from "../definition/node";
import { copyValue, equalsJson } from "../definition/plain-values";
import { isRecord, ownValue, setKey } from "../definition/records";
import { perNode } from "../definition/walk";
import { atoms } from "./atoms";
import { constraintsOf } from "./constraints";
import { FAIL, ValidationError } from "./issues";
import { countKeys } from "./key-count";
import { applies, describeRequirement } from "./requirements";
import { nullMeansAbsent } from "./unions";
import { Walker, type Fits, type Trial } from "./walker";

/** What a walk leaves for later: an asynchronous check, or the news that a guarded field was sent. */
export type Deferred =
  | {
      readonly kind: "check";
      readonly path: Path;
      readonly step: Step & { message: string };
      readonly value: unknown;
    }
  | {
      readonly kind: "permission";
      readonly path: Path;
      readonly name: string;
      readonly omit: boolean;
    };

export interface InputOptions {
  /** `parse` cleans and falls back; `is` takes the value as it stands; `exact` also refuses undeclared keys. */
  readonly mode: "parse" | "is" | "exact";
  /** Gives the generated parser of a part, where it has one. */
  readonly shortcut?: (node: Node) => ((value: unknown, depth: number) => unknown) | null;
  /** Null counts as not sent, in a field that is optional and not nullable. */
  readonly dropsNulls?: boolean;
  /** Permissions whose fields count as not sent. */
  readonly withheld?: ReadonlySet<string>;
}

const fieldsOf = perNode((node: NodeOf<"object">) => Object.entries(node.keys));
const hasRequirements = perNode((node: NodeOf<"object">) =>
  fieldsOf(node).some(([, field]) => field.requiredIf),
);

/** The reference for what parsing means. Generated code must agree with it. */
export class InputInterpreter extends Walker<Deferred> {
  private readonly options: InputOptions;
  /** While set, only structure counts: no format or bound may keep undeclared keys from being dropped. */
  private isPruning = false;
  private shortcut: InputOptions["shortcut"];
  private keyCounts: Map<unknown, number> | undefined;

  constructor(options: InputOptions, depth = 0) {
    super(depth);
    this.options = options;
    this.shortcut = options.shortcut;
  }

  visit(node: Node, value: unknown): unknown {
    // Generated code does not count the keys that it drops, which a trial needs.
    const generated =
      this.trials === 0 && typeof value === "object" ? this.shortcut?.(node) : undefined;
    if (!generated) return this.interpret(node, value);
    const result = generated(value, this.depth);
    if (result !== FAIL) return result;
    this.shortcut = undefined;
    const explained = this.interpret(node, value);
    this.shortcut = this.options.shortcut;
    return explained;
  }

  protected readKey(source: Record<string, unknown>, key: string): unknown {
    return ownValue(source, key);
  }

  protected chooseAmong(fits: Fits<Deferred>): Trial<Deferred> {
    return fits.reduce((best, trial) => (trial.dropped < best.dropped ? trial : best));
  }

  private interpret(node: Node, value: unknown): unknown {
    const makeFallback = this.options.mode === "parse" ? node.behaviour?.makeFallback : undefined;
    if (!makeFallback) return this.visitValue(node, value);
    const trial = this.attempt(withoutFallback(node), value);
    return trial.value === FAIL ? makeFallback() : this.adopt(trial);
  }

  private visitValue(node: Node, given: unknown): unknown {
    const cleaners = this.options.mode === "parse" ? node.behaviour?.cleaners : undefined;
    let value = given;
    for (const cleaner of cleaners ?? NONE) {
      if (value !== undefined && value !== null) value = this.call(cleaner.run, value);
      if (value === FAIL) return FAIL;
    }
    if (value === undefined && (node.optional || hasDefault(node))) return this.defaultOf(node);
    if (value === null && node.nullable) return null;
    const ownMessage = value === undefined ? node.messages?.required : undefined;
    if (ownMessage !== undefined && !mayBeAbsent(node, "input"))
      return this.report("required", ownMessage);
    const foreign = node.behaviour?.foreign;
    const result = foreign ? this.visitForeign(foreign, value) : this.visitShape(node, value);
    if (result === FAIL || (!foreign && !this.meetsConstraints(node, result))) return FAIL;
    return node.behaviour?.steps ? this.runSteps(node.behaviour.steps, result) : result;
  }

  /** Some libraries keep undeclared keys, so those are dropped first. Whether the value fits is the library's to say. */
  private visitForeign(
    { shape, validate }: NonNullable<Behaviour["foreign"]>,
    value: unknown,
  ): unknown {
    const wasPruning = this.isPruning;
    this.isPruning = true;
    const trial = this.attempt(shape, value);
    this.isPruning = wasPruning;
    if (trial.value === FAIL && this.options.mode === "exact") return this.visit(shape, value);
    return this.call(validate, trial.value === FAIL ? value : this.adopt(trial));
  }

  private defaultOf({ behaviour }: Node): unknown {
    const value = behaviour?.makeDefault?.();
    if (value === undefined || value === null || !behaviour?.steps) return value;
    const later = behaviour.steps.slice(behaviour.stepsBeforeDefault);
    return this.runSteps(
      later.filter(({ kind }) => kind === "transform"),
      value,
    );
  }

  private meetsConstraints(node: Node, value: unknown): boolean {
    let fits = true;
    for (const { test, code, message } of this.isPruning ? NONE : constraintsOf(node)) {
      // The value has just been found to have the node's type.
      if (test(value as never)) continue;
      fits = false;
      this.report(code, message);
      // Text over its maximum is kept from patterns, so that the maximum bounds their cost.
      if (code === "max" && typeof value === "string") break;
    }
    return fits;
  }

  private visitShape(node: Node, value: unknown): unknown {
    switch (node.type) {
      case "value":
        return equalsJson(node.value, value) ? copyValue(value) : this.mismatch(node, value);
      case "enum":
        return (node.options as unknown[]).includes(value) ? value : this.mismatch(node, value);
      case "object":
        return isRecord(value) ? this.visitObject(node, value) : this.mismatch(node, value);
      case "map":
        return isRecord(value) ? this.visitMap(node, value) : this.mismatch(node, value);
      case "array":
        return Array.isArray(value)
          ? this.visitItems(value, () => node.items)
          : this.mismatch(node, value);
      case "tuple":
        return Array.isArray(value) && value.length === node.elements.length
          ? this.visitItems(value, (index) => node.elements[index] as Node)
          : this.mismatch(node, value);
      case "oneOf":
        return this.visitUnion(node, value);
      case "ref":
        return this.visitRef(node, value);
      default: {
        const { test, read } =
          atoms[
            this.isPruning ? (STRUCTURAL[atoms[node.type].kind ?? ""] ?? node.type) : node.type
          ];
        if (!test(value)) return this.mismatch(node, value);
        return read ? read(value) : value;
      }
    }
  }

  private visitItems(items: unknown[], nodeAt: (index: number) => Node): unknown {
    const result: unknown[] = [];
    let fits = true;
    for (let index = 0; index < items.length && (fits || !this.isDone); index++) {
      const item = this.visitChild(nodeAt(index), items, index, items[index]);
      if (item === FAIL) fits = false;
      else result.push(item);
    }
    return fits ? result : FAIL;
  }

  private visitMap(node: NodeOf<"map">, source: Record<string, unknown>): unknown {
    const result: Record<string, unknown> = {};
    let fits = true;
    for (const key of Object.keys(source)) {
      if (!fits && this.isDone) break;
      const value = this.visitChild(node.values, source, key, source[key]);
      if (value === FAIL) fits = false;
      else if (value !== undefined) setKey(result, key, value);
    }
    return fits ? result : FAIL;
  }

  private visitObject(node: NodeOf<"object">, source: Record<string, unknown>): unknown {
    const result: Record<string, unknown> = {};
    let fits = true;
    for (const [key, field] of fieldsOf(node)) {
      if (!fits && this.isDone) return FAIL;
      const value = this.visitChild(field, source, key, this.readField(field, source, key));
      if (value === FAIL) fits = false;
      if (value !== undefined) setKey(result, key, value);
    }
    if (hasRequirements(node) && !this.meetsRequirements(node, result)) fits = false;
    return this.visitUndeclared(node, source, result) && fits ? result : FAIL;
  }

  private readField(field: Node, source: Record<string, unknown>, key: string): unknown {
    const [{ permission }, value] = [field, ownValue(source, key)];
    if (value === null && this.options.dropsNulls && nullMeansAbsent(field)) return undefined;
    if (!permission || value === undefined) return value;
    if (permission.omit && this.options.withheld?.has(permission.name)) return undefined;
    this.effects.push({
      kind: "permission",
      path: [...this.path, key],
      name: permission.name,
      omit: permission.omit === true,
    });
    return value;
  }

  private meetsRequirements(node: NodeOf<"object">, result: Record<string, unknown>): boolean {
    let fits = true;
    for (const [key, field] of fieldsOf(node)) {
      const reason = field.requiredIf?.find((requirement) => applies(requirement, result));
      if (!reason || (ownValue(result, key) ?? null) !== null) continue;
      fits = false;
      this.report(
        "required",
        field.messages?.requiredIf ??
          field.messages?.required ??
          `Expected a value when ${describeRequirement(reason)}`,
        [key],
      );
    }
    return fits;
  }

  private visitUndeclared(
    node: NodeOf<"object">,
    source: Record<string, unknown>,
    result: Record<string, unknown>,
  ): boolean {
    const policy = node.unknownKeys ?? (this.options.mode === "exact" ? "strict" : "drop");
    if (policy === "drop" && this.trials === 0) return true;
    let fits = true;
    for (const key of Object.keys(source)) {
      if (Object.hasOwn(node.keys, key)) continue;
      // The keys below a dropped key are lost with it.
      if (policy === "drop")
        this.dropped += 1 + countKeys(source[key], (this.keyCounts ??= new Map<unknown, number>()));
      else if (policy === "loose" && !node.values) setKey(result, key, source[key]);
      else if (node.values) {
        if (!fits && this.isDone) break;
        const value = this.visitChild(node.values, source, key, source[key]);
        if (value === FAIL) fits = false;
        else if (value !== undefined) setKey(result, key, value);
      } else {
        fits = false;
        this.report("unknownKey", "Expected only declared keys", [key]);
      }
    }
    return fits;
  }

  private runSteps(steps: readonly Step[], parsed: unknown): unknown {
    let value = parsed;
    let fits = true;
    for (const step of steps) {
      if (step.kind === "transform") {
        value = fits ? this.call(step.run, value) : FAIL;
        if (value === FAIL) return FAIL;
      } else if (step.kind === "checkAsync") {
        this.effects.push({ kind: "check", path: [...this.path, ...step.path], step, value });
      } else {
        const verdict = this.call(step.run, value);
        const message = verdict === FAIL ? undefined : complaintOf(step, verdict);
        if (message !== undefined) this.report("custom", message, step.path);
        if (message !== undefined || verdict === FAIL) fits = false;
      }
    }
    return fits ? value : FAIL;
  }

  private call(run: (value: unknown) => unknown, value: unknown): unknown {
    try {
      return run(value);
    } catch (error) {
      if (!(error instanceof ValidationError)) throw error;
      for (const { code, message, path } of error.issues) this.report(code, message, path);
      return FAIL;
    }
  }
}

const STRUCTURAL: Record<string, "string" | "float" | undefined> = {
  string: "string",
  number: "float",
};

const NONE: readonly never[] = [];

const withoutFallback = perNode((node): Node => ({
  ...node,
  behaviour: { ...node.behaviour, makeFallback: undefined },
}));

/** The message for a check's verdict, unless it passed. Only `true` passes; text is the message. */
export function complaintOf(step: { message: string }, verdict: unknown): string | undefined {
  if (verdict === true) return undefined;
  if (typeof (verdict as PromiseLike<unknown> | null | undefined)?.then === "function") {
    Promise.resolve(verdict).catch(() => undefined);
    throw new TypeError("A check() returned a promise. Use checkAsync() and parseAsync().");
  }
  return typeof verdict === "string" && verdict !== "" ? verdict : step.message;
}
