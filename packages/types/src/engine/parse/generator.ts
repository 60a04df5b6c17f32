import { type AtomType } from "../../definition/definition";
import { hasDefault, type Foreign, type Node } from "../../definition/node";
import { isMadeRequired, mayBeAbsent } from "../../definition/presence";
import { copyValue, equalsJson } from "../../definition/plain-values";
import { findDeferred, finderOf } from "../../definition/walk";
import { hasChildren, isAtom } from "../../definition/children";
import { atoms } from "../constraints/atoms";
import { writeCall, writeSteps, writeUncaughtCall } from "./generate-calls";
import {
  mayReparse,
  findStateful,
  isMemoized,
  isStateful,
  callSiteOfConstraint,
  callSitesOf,
  withoutFallback,
  type CallSite,
} from "./calls";
import { writeUnion } from "./generate-union";
import { constraintsOf } from "../constraints/constraints";
import { js, Program, type Code, type Generated } from "../codegen/emitter";
import type { InputOptions } from "./interpreter";
import type { InputWriter, GeneratorOptions, ValueLocation } from "./writer";
import { FAIL, MAX_RECURSION } from "../issues/issues";
import type { Parser } from "./parse-state";
import { writeArray, writeMap, writeObject, writeTuple } from "./generate-structures";
import { isOneOf } from "../codegen/union-dispatch";

const OWN_LOCATION: ValueLocation = { parent: js`parent`, key: js`key`, path: js`path` };

/** Finds a node that inspects the parsed value. With one, even a true-or-false check has to build that value. */
const findCopying = finderOf(
  (node) =>
    isStateful(node) ||
    (node.unique ?? node.requiredIf) ||
    ((node.type === "object" || node.type === "map") && constraintsOf(node).length > 0),
);

/** Writes the fast path. It stops at the first mismatch: finding out what is wrong is the interpreter's job. */
class InputGenerator implements InputWriter {
  readonly program: Program;
  readonly options: GeneratorOptions;
  readonly failed: Code;
  readonly fail: Code;
  /** The generators of the same program, by their options. */
  private readonly variants: Map<string, InputGenerator>;

  constructor(
    program: Program,
    options: GeneratorOptions,
    variants = new Map<string, InputGenerator>(),
  ) {
    this.program = program;
    this.options = options;
    this.variants = variants.set(JSON.stringify(options), this);
    this.failed = options.copies ? program.use(FAIL) : js`false`;
    this.fail = js`return ${this.failed};`;
  }

  with(change: Partial<GeneratorOptions>): InputGenerator {
    const options = { ...this.options, ...change };
    return (
      this.variants.get(JSON.stringify(options)) ??
      new InputGenerator(this.program, options, this.variants)
    );
  }

  whenCopying(code: Code): Code {
    return this.options.copies ? code : js``;
  }

  functionFor(node: Node): Code {
    return this.program.functionFor(this, node, () => {
      const fallback = this.fallbackOf(node);
      const body = fallback
        ? this.orFallback(node, fallback)
        : this.inline(node, js`value`, OWN_LOCATION);
      return js`${body} return ${this.options.copies ? js`value` : true};`;
    });
  }

  invoke(node: Node, variable: Code, location: ValueLocation, depth = js`depth`): Code {
    const { isOnTrial } = this.options;
    const name = this.functionFor(node);
    if (!isOnTrial && !findStateful(node)) return js`${name}(${variable}, ${depth})`;
    const where = js`${location.parent}, ${location.key}${findDeferred(node) ? js`, ${location.path}` : []}`;
    return isOnTrial && isMemoized(node)
      ? js`run.once(${name}, ${this.program.use(node)}, ${variable}, ${depth}, ${where})`
      : js`${name}(${variable}, ${depth}, run, ${where})`;
  }

  visit(node: Node, variable: Code, location: ValueLocation): Code {
    const needsOwnFunction =
      hasChildren(node) || this.fallbackOf(node) || (this.options.isOnTrial && isMemoized(node));
    return needsOwnFunction
      ? this.assignOrFail(this.invoke(node, variable, location), variable)
      : this.inline(node, variable, location);
  }

  private assignOrFail(expression: Code, variable: Code): Code {
    if (!this.options.copies) return js`if (!${expression}) ${this.fail}`;
    return js`if ((${variable} = ${expression}) === ${this.failed}) ${this.fail}`;
  }

  private fallbackOf(node: Node): CallSite | undefined {
    return this.options.mode === "parse" ? callSitesOf(node).makeFallback : undefined;
  }

  private orFallback(node: Node, fallback: CallSite): Code {
    return js`const dropped = run.dropped, earlier = run.suspend();
      value = ${this.invoke(withoutFallback(node), js`value`, OWN_LOCATION)};
      run.resume(earlier, value === ${this.failed} ? undefined : run.effects);
      if (value === ${this.failed}) { run.dropped = dropped; ${writeUncaughtCall(this, fallback, js`value`, OWN_LOCATION)} }`;
  }

  private inline(node: Node, variable: Code, location: ValueLocation): Code {
    const { cleaners, steps, validate } = callSitesOf(node);
    const cleaning = (this.options.mode === "parse" ? cleaners : []).map((cleaner) => {
      const clean = cleaner.pure
        ? js`${variable} = ${this.program.use(cleaner.run)}(${variable});`
        : writeCall(this, cleaner, variable, variable, location);
      return js`if (${variable} !== undefined && ${variable} !== null) { ${clean} }`;
    });
    const { foreign, passesAbsent } = node.behaviour ?? {};
    const after = writeSteps(this, steps, variable, location);
    let code =
      foreign && validate
        ? js`{ ${this.foreign(foreign, validate, variable, location)} if (${variable} !== undefined && ${variable} !== null) { ${after} } }`
        : js`{ ${this.shape(node, variable, location)} ${this.constraints(node, variable, location)} ${after} }`;
    if (node.nullable && !foreign?.shape.nullable) code = js`if (${variable} !== null) ${code}`;
    if (!passesAbsent && (node.optional || hasDefault(node)))
      code = js`if (${variable} === undefined) { ${this.whenCopying(this.writeDefault(node, variable, location))} } else ${code}`;
    else if (
      isMadeRequired(node) ||
      (node.messages?.required !== undefined && !mayBeAbsent(node, "input"))
    )
      code = js`if (${variable} === undefined) ${this.fail} ${code}`;
    return js`${cleaning} ${code}`;
  }

  private writeDefault(node: Node, variable: Code, location: ValueLocation): Code {
    const { makeDefault, defaultSteps } = callSitesOf(node);
    if (!makeDefault) return js``;
    const make = node.computedDefault
      ? writeUncaughtCall(this, makeDefault, variable, location)
      : js`${variable} = ${this.program.use(node.behaviour?.makeDefault)}();`;
    if (defaultSteps.length === 0) return make;
    return js`${make} if (${variable} !== undefined && ${variable} !== null) { ${writeSteps(this, defaultSteps, variable, location)} }`;
  }

  private foreign(
    foreign: Foreign,
    validate: CallSite,
    variable: Code,
    location: ValueLocation,
  ): Code {
    const { mode, isOnTrial, dropsNulls = false } = this.options;
    const undeclared = js`${this.program.use(foreign.countUndeclared)}(${variable})`;
    const counting =
      mode === "exact"
        ? js`if (${undeclared} > 0) ${this.fail}`
        : isOnTrial
          ? js`run.dropped += ${undeclared};`
          : [];
    const adapted = js`${this.program.use(foreign.adapt)}(${variable}, ${dropsNulls})`;
    return js`${counting} ${writeCall(this, validate, adapted, variable, location)}`;
  }

  private constraints(node: Node, variable: Code, location: ValueLocation): Code[] {
    const { program, fail } = this;
    return constraintsOf(node).map((constraint) => {
      const { test, shortcut } = constraint;
      const callSite = callSiteOfConstraint(node, constraint);
      const fits = program.name();
      if (callSite)
        return js`let ${fits}; ${writeUncaughtCall(this, callSite, fits, location, variable)} if (!${fits}) ${fail}`;
      return js`if (${shortcut ? js`!(${shortcut(program, variable)}) && ` : []}!${program.use(test)}(${variable})) ${fail}`;
    });
  }

  private atom(type: AtomType, variable: Code): Code {
    const { program, fail } = this;
    if (type === "string" || type === "boolean")
      return js`if (typeof ${variable} !== ${type}) ${fail}`;
    const { test, textTest, read } = atoms[type];
    if (textTest)
      return js`if (typeof ${variable} !== "string" || !${program.use(textTest)}${typeof textTest === "function" ? [] : js`.test`}(${variable})) ${fail}`;
    return js`if (!${program.use(test)}(${variable})) ${fail} ${read ? js`${variable} = ${program.use(read)}(${variable});` : []}`;
  }

  private shape(node: Node, variable: Code, location: ValueLocation): Code {
    const { program, fail } = this;
    if (isAtom(node)) return this.atom(node.type, variable);
    switch (node.type) {
      case "enum":
        return js`if (!${isOneOf(program, node.options, variable)}) ${fail}`;
      case "value":
        if (typeof node.value !== "object" || node.value === null)
          return js`if (${variable} !== ${node.value}) ${fail}`;
        return js`if (!${program.use(equalsJson)}(${program.use(node.value)}, ${variable})) ${fail}
          ${this.whenCopying(js`${variable} = ${program.use(copyValue)}(${variable});`)}`;
      case "object":
        return writeObject(this, node, variable, location);
      case "map":
        return writeMap(this, node, variable, location);
      case "array":
        return writeArray(this, node, variable, location);
      case "tuple":
        return writeTuple(this, node, variable, location);
      case "oneOf":
        return writeUnion(this, node, variable, location);
      case "ref":
        return js`if (depth >= ${MAX_RECURSION}) ${fail}
          ${this.assignOrFail(this.invoke(node.resolve(), variable, location, js`depth + 1`), variable)}`;
    }
  }
}

export interface GeneratedInput {
  /** Returns the parsed value or FAIL. If `copies` is false, it returns true or false instead. */
  readonly parse: Parser;
  readonly copies: boolean;
  /** The parsers that `parse` calls for nested nodes, where those need no `ParseState`. */
  readonly parts: ReadonlyMap<Node, Generated>;
}

export function generateInput(node: Node, { mode, dropsNulls }: InputOptions): GeneratedInput {
  const copies = mode === "parse" || findCopying(node) !== undefined;
  const program = new Program(
    findStateful(node) ? js`value, depth, run, parent, key, path` : js`value, depth`,
  );
  const generator = new InputGenerator(program, {
    mode,
    dropsNulls,
    copies,
    isOnTrial: false,
    countsPasses: !mayReparse(node),
  });
  generator.functionFor(node);
  const parts = program.link(generator);
  const parse = parts.get(node) as Parser;
  for (const part of parts.keys()) if (findStateful(part)) parts.delete(part);
  return { parse, copies, parts };
}
