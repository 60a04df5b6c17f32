import { isAtom } from "../../definition/children";
import {
  hasDefault,
  type Node,
  type NodeOf,
  type Path,
  type CheckOrTransform,
} from "../../definition/node";
import { mayBeAbsent } from "../../definition/presence";
import { copyValue, equalsJson } from "../../definition/plain-values";
import { isRecord, ownValue, setKey } from "../../definition/records";
import { memoizeByNode } from "../../definition/walk";
import { atoms, structuralType } from "../constraints/atoms";
import {
  failureMessageOf,
  isRemembered,
  ThrownIssues,
  findOmitted,
  Replay,
  callSiteOfConstraint,
  callSitesOf,
  withoutFallback,
  type Call,
  type CallSite,
} from "./calls";
import { constraintsOf } from "../constraints/constraints";
import { FAIL } from "../issues/issues";
import { countKeys } from "./key-count";
import { applies, describeRequirement } from "../constraints/requirements";
import type { Trial } from "../unions/trials";
import { nullMeansAbsent } from "../unions/plan";
import { BaseInterpreter, type Fits } from "../base-interpreter";

/** What a walk leaves for later: an asynchronous check, or the news that a guarded field was sent. */
export type Deferred =
  | {
      readonly kind: "check";
      readonly path: Path;
      readonly step: CheckOrTransform & { message: string };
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
  /** Null counts as not sent, in a field that is optional and not nullable. */
  readonly dropsNulls?: boolean;
  /** Permissions whose fields count as not sent. */
  readonly withheld?: ReadonlySet<string>;
}

const fieldsOf = memoizeByNode((node: NodeOf<"object">) => Object.entries(node.keys));
const hasRequirements = memoizeByNode((node: NodeOf<"object">) =>
  fieldsOf(node).some(([, field]) => field.requiredIf),
);

/** The reference for what parsing means. Generated code must agree with it. */
export class InputInterpreter extends BaseInterpreter<Deferred> {
  private readonly options: InputOptions;
  /** While set, only structure counts: no format or bound may keep undeclared keys from being dropped. */
  private isPruning = false;
  private keyCounts: Map<unknown, number> | undefined;
  /** The calls so far, the last one first. */
  calls: Call | undefined;
  private readonly replay: Replay | undefined;
  /** Grows whenever a field is withheld. What encloses that field is then another value than in the earlier reading. */
  private withholdings = 0;

  /** `earlier` are the calls of an earlier reading of the same value, which are not made again. */
  constructor(options: InputOptions, earlier?: Call) {
    super();
    this.options = options;
    this.replay = earlier && new Replay(earlier);
  }

  visit(node: Node, value: unknown): unknown {
    const makeFallback =
      this.options.mode === "parse" && node.behaviour && callSitesOf(node).makeFallback;
    if (!makeFallback) return this.visitValue(node, value);
    const trial = this.attempt(withoutFallback(node), value);
    return trial.value === FAIL ? this.supply(makeFallback) : this.adopt(trial);
  }

  protected isRemembered(node: Node): boolean {
    return isRemembered(node);
  }

  protected identityOf(value: unknown): unknown {
    return value;
  }

  protected override attempt(node: Node, value: unknown): Trial<Deferred> {
    // A remembered trial does not come past the field again.
    if (this.tried && this.options.withheld && findOmitted(node)) this.withholdings++;
    return super.attempt(node, value);
  }

  protected readKey(source: Record<string, unknown>, key: string): unknown {
    return ownValue(source, key);
  }

  protected chooseAmong(fits: Fits<Deferred>): Trial<Deferred> {
    return fits.reduce((best, trial) => (trial.dropped < best.dropped ? trial : best));
  }

  private visitValue(node: Node, given: unknown): unknown {
    const sites = node.behaviour && callSitesOf(node);
    let value = given;
    for (const cleaner of sites && this.options.mode === "parse" ? sites.cleaners : NONE) {
      if (value !== undefined && value !== null)
        value = cleaner.pure ? cleaner.run(value) : this.call(cleaner, value);
      if (value === FAIL) return FAIL;
    }
    if (value === undefined && (node.optional || hasDefault(node))) return this.defaultOf(node);
    if (value === null && node.nullable) return null;
    const ownMessage = value === undefined ? node.messages?.required : undefined;
    if (ownMessage !== undefined && !mayBeAbsent(node, "input"))
      return this.report("required", ownMessage);
    const { withholdings } = this;
    const shape = node.behaviour?.foreign?.shape;
    const result =
      shape && sites?.validate
        ? this.visitForeign(shape, sites.validate, value)
        : this.visitShape(node, value);
    const isNew = this.withholdings !== withholdings;
    if (result === FAIL || (!shape && !this.meetsConstraints(node, result, isNew))) return FAIL;
    return sites ? this.runSteps(sites.steps, result, isNew) : result;
  }

  /** Some libraries keep undeclared keys, so those are dropped first. Whether the value fits is the library's to say. */
  private visitForeign(shape: Node, validate: CallSite, value: unknown): unknown {
    const wasPruning = this.isPruning;
    this.isPruning = true;
    const trial = this.attempt(shape, value);
    this.isPruning = wasPruning;
    if (trial.value === FAIL && this.options.mode === "exact") return this.visit(shape, value);
    return this.call(validate, trial.value === FAIL ? value : this.adopt(trial));
  }

  private defaultOf(node: Node): unknown {
    const { makeDefault, defaultSteps } = callSitesOf(node);
    const value =
      makeDefault && (node.computedDefault ? this.supply(makeDefault) : makeDefault.run(undefined));
    return value === undefined || value === null
      ? value
      : this.runSteps(defaultSteps, value, false);
  }

  private meetsConstraints(node: Node, value: unknown, isNew: boolean): boolean {
    let fits = true;
    for (const constraint of this.isPruning ? NONE : constraintsOf(node)) {
      if (!fits && this.isDone) break;
      const { test, code, message } = constraint;
      const site = callSiteOfConstraint(node, constraint);
      // The value has just been found to have the node's type.
      if (site ? this.supply(site, value, isNew) : test(value as never)) continue;
      fits = false;
      this.report(code, message);
      // Text over its maximum is kept from patterns, so that the maximum bounds their cost.
      if (code === "max" && typeof value === "string") break;
    }
    return fits;
  }

  private visitShape(node: Node, value: unknown): unknown {
    if (isAtom(node)) {
      const { test, read } = atoms[this.isPruning ? structuralType(node.type) : node.type];
      if (!test(value)) return this.mismatch(node, value);
      return read ? read(value) : value;
    }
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
    if (!fits && this.isDone) return FAIL;
    return this.visitUndeclared(node, source, result) && fits ? result : FAIL;
  }

  private readField(field: Node, source: Record<string, unknown>, key: string): unknown {
    const [{ permission }, value] = [field, ownValue(source, key)];
    if (value === null && this.options.dropsNulls && nullMeansAbsent(field)) return undefined;
    if (!permission || value === undefined) return value;
    if (permission.omit && this.options.withheld?.has(permission.name)) {
      this.withholdings++;
      return undefined;
    }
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

  private runSteps(steps: readonly CheckOrTransform[], parsed: unknown, isNew: boolean): unknown {
    let value = parsed;
    let fits = true;
    for (const step of steps) {
      if (!fits && (step.kind === "transform" || this.isDone)) break;
      if (step.kind === "transform") {
        value = this.call(step, value, isNew);
        if (value === FAIL) return FAIL;
      } else if (step.kind === "checkAsync") {
        this.effects.push({ kind: "check", path: [...this.path, ...step.path], step, value });
      } else {
        const verdict = this.call(step, value, isNew);
        const message = verdict === FAIL ? undefined : failureMessageOf(step, verdict);
        if (message !== undefined) this.report("custom", message, step.path);
        if (message !== undefined || verdict === FAIL) fits = false;
      }
    }
    return fits ? value : FAIL;
  }

  /** Calls a function that may refuse the value. With `isNew`, an earlier call at this place was for another value. */
  private call(site: CallSite, value: unknown, isNew = false): unknown {
    const result = this.noted(site, isNew, ({ run }) => {
      try {
        return run(value);
      } catch (error) {
        return new ThrownIssues(error);
      }
    });
    if (!(result instanceof ThrownIssues)) return result;
    for (const { code, message, path } of result.error.issues) this.report(code, message, path);
    return FAIL;
  }

  /** Calls a function whose every throw is a fault. */
  private supply(site: CallSite, value?: unknown, isNew = false): unknown {
    return this.noted(site, isNew, ({ run }) => run(value));
  }

  private noted(site: CallSite, isNew: boolean, call: (site: CallSite) => unknown): unknown {
    const [parent, key] = [this.parent, this.path.at(-1)];
    const earlier = isNew
      ? undefined
      : this.replay?.take(site, parent, key, this.issues.length > 0);
    const result = earlier ? earlier.result : call(site);
    this.calls = { before: this.calls, site, parent, key, result };
    return result;
  }
}

const NONE: readonly never[] = [];
