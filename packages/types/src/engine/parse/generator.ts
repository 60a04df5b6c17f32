import { type AtomType } from "../../definition/definition";
import { hasDefault, type Node } from "../../definition/node";
import { mayBeAbsent } from "../../definition/presence";
import { copyValue, equalsJson } from "../../definition/plain-values";
import { finderOf } from "../../definition/walk";
import { hasChildren, isAtom } from "../../definition/children";
import { atoms, structuralType } from "../constraints/atoms";
import { writeCall, writeSteps, writeSupply } from "./generate-calls";
import {
  mayReparse,
  findStateful,
  isRemembered,
  isStateful,
  callSiteOfConstraint,
  callSitesOf,
  withoutFallback,
  type CallSite,
} from "./calls";
import { writeUnion } from "./generate-union";
import { constraintsOf } from "../constraints/constraints";
import { js, Program, type Code } from "../codegen/emitter";
import type { InputOptions } from "./interpreter";
import type { InputWriter, GeneratorOptions, ValueLocation } from "./writer";
import { FAIL, MAX_RECURSION } from "../issues/issues";
import type { Parser } from "./parse-state";
import { writeArray, writeMap, writeObject, writeTuple } from "./generate-structures";
import { isOneOf } from "../codegen/union-dispatch";

const OWN_LOCATION: ValueLocation = { parent: js`parent`, key: js`key`, path: js`path` };

const findEffect = finderOf(
  ({ permission, behaviour }) =>
    permission ?? behaviour?.steps?.some(({ kind }) => kind === "checkAsync"),
);

/** These look at the parsed value, so that even a mere check has to make it. */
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
  private readonly family: Map<string, InputGenerator>;

  constructor(
    program: Program,
    options: GeneratorOptions,
    family = new Map<string, InputGenerator>(),
  ) {
    this.program = program;
    this.options = options;
    this.family = family.set(JSON.stringify(options), this);
    this.failed = options.copies ? program.use(FAIL) : js`false`;
    this.fail = js`return ${this.failed};`;
  }

  with(change: Partial<GeneratorOptions>): InputGenerator {
    const options = { ...this.options, ...change };
    return (
      this.family.get(JSON.stringify(options)) ??
      new InputGenerator(this.program, options, this.family)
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

  invoke(node: Node, variable: Code, place: ValueLocation, depth = js`depth`): Code {
    const { isOnTrial } = this.options;
    const name = this.functionFor(node);
    if (!isOnTrial && !findStateful(node)) return js`${name}(${variable}, ${depth})`;
    const where = js`${place.parent}, ${place.key}${findEffect(node) ? js`, ${place.path}` : []}`;
    return isOnTrial && isRemembered(node)
      ? js`run.once(${name}, ${this.program.use(node)}, ${variable}, ${depth}, ${where})`
      : js`${name}(${variable}, ${depth}, run, ${where})`;
  }

  visit(node: Node, variable: Code, place: ValueLocation): Code {
    const isApart =
      hasChildren(node) || this.fallbackOf(node) || (this.options.isOnTrial && isRemembered(node));
    return isApart
      ? this.take(this.invoke(node, variable, place), variable)
      : this.inline(node, variable, place);
  }

  private take(expression: Code, variable: Code): Code {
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
      if (value === ${this.failed}) { run.dropped = dropped; ${writeSupply(this, fallback, js`value`, OWN_LOCATION)} }`;
  }

  private inline(node: Node, variable: Code, place: ValueLocation): Code {
    const { cleaners, steps, validate } = callSitesOf(node);
    const cleaning = (this.options.mode === "parse" ? cleaners : []).map((cleaner) => {
      const clean = cleaner.pure
        ? js`${variable} = ${this.program.use(cleaner.run)}(${variable});`
        : writeCall(this, cleaner, variable, variable, place);
      return js`if (${variable} !== undefined && ${variable} !== null) { ${clean} }`;
    });
    const shape = node.behaviour?.foreign?.shape;
    const checking =
      shape && validate
        ? this.foreign(shape, validate, variable, place)
        : js`${this.shape(node, variable, place)} ${this.constraints(node, variable, place)}`;
    let code = js`{ ${checking} ${writeSteps(this, steps, variable, place)} }`;
    if (node.nullable) code = js`if (${variable} !== null) ${code}`;
    if (node.optional || hasDefault(node))
      code = js`if (${variable} === undefined) { ${this.whenCopying(this.preset(node, variable, place))} } else ${code}`;
    else if (node.messages?.required !== undefined && !mayBeAbsent(node, "input"))
      code = js`if (${variable} === undefined) ${this.fail} ${code}`;
    return js`${cleaning} ${code}`;
  }

  private preset(node: Node, variable: Code, place: ValueLocation): Code {
    const { makeDefault, defaultSteps } = callSitesOf(node);
    if (!makeDefault) return js``;
    const make = node.computedDefault
      ? writeSupply(this, makeDefault, variable, place)
      : js`${variable} = ${this.program.use(node.behaviour?.makeDefault)}();`;
    if (defaultSteps.length === 0) return make;
    return js`${make} if (${variable} !== undefined && ${variable} !== null) { ${writeSteps(this, defaultSteps, variable, place)} }`;
  }

  private foreign(shape: Node, validate: CallSite, variable: Code, place: ValueLocation): Code {
    const [dropped, pruned] = [this.program.name(), this.program.name()];
    return js`const ${dropped} = run.dropped, ${pruned} = ${this.with({ isPruning: true }).invoke(shape, variable, place)};
      if (${pruned} !== ${this.failed}) ${variable} = ${pruned};
      else ${this.options.mode === "exact" ? this.fail : js`run.dropped = ${dropped};`}
      ${writeCall(this, validate, variable, variable, place)}`;
  }

  private constraints(node: Node, variable: Code, place: ValueLocation): Code[] {
    const { program, fail } = this;
    return (this.options.isPruning ? [] : constraintsOf(node)).map((constraint) => {
      const { test, shortcut } = constraint;
      const site = callSiteOfConstraint(node, constraint);
      const fits = program.name();
      if (site)
        return js`let ${fits}; ${writeSupply(this, site, fits, place, variable)} if (!${fits}) ${fail}`;
      return js`if (${shortcut ? js`!(${shortcut(program, variable)}) && ` : []}!${program.use(test)}(${variable})) ${fail}`;
    });
  }

  private atom(type: AtomType, variable: Code): Code {
    const { program, fail } = this;
    if (type === "string" || type === "boolean")
      return js`if (typeof ${variable} !== ${type}) ${fail}`;
    const { test, textTest, read } = atoms[this.options.isPruning ? structuralType(type) : type];
    if (textTest)
      return js`if (typeof ${variable} !== "string" || !${program.use(textTest)}${typeof textTest === "function" ? [] : js`.test`}(${variable})) ${fail}`;
    return js`if (!${program.use(test)}(${variable})) ${fail} ${read ? js`${variable} = ${program.use(read)}(${variable});` : []}`;
  }

  private shape(node: Node, variable: Code, place: ValueLocation): Code {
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
        return writeObject(this, node, variable, place);
      case "map":
        return writeMap(this, node, variable, place);
      case "array":
        return writeArray(this, node, variable, place);
      case "tuple":
        return writeTuple(this, node, variable, place);
      case "oneOf":
        return writeUnion(this, node, variable, place);
      case "ref":
        return js`if (depth >= ${MAX_RECURSION}) ${fail}
          ${this.take(this.invoke(node.resolve(), variable, place, js`depth + 1`), variable)}`;
    }
  }
}

/** A function that gives the parsed value or FAIL; or, where `copies` is false, true or false. */
export function generateInput(
  node: Node,
  { mode, dropsNulls }: InputOptions,
): { parse: Parser; copies: boolean } {
  const copies = mode === "parse" || findCopying(node) !== undefined;
  const program = new Program(
    findStateful(node) ? js`value, depth, run, parent, key, path` : js`value, depth`,
  );
  const generator = new InputGenerator(program, {
    mode,
    dropsNulls,
    copies,
    isOnTrial: false,
    isPruning: false,
    countsPasses: !mayReparse(node),
  });
  return { parse: program.link(generator.functionFor(node)), copies };
}
