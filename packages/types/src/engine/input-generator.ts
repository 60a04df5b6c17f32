import { hasDefault, mayBeAbsent, type Node, type NodeOf } from "../definition/node";
import { copyValue, equalsJson } from "../definition/plain-values";
import { isRecord, setKey } from "../definition/records";
import { childrenOf } from "../definition/walk";
import { atoms } from "./atoms";
import { constraintsOf } from "./constraints";
import { join, js, Program, type Code, type Generated } from "./emitter";
import { InputInterpreter, type InputOptions } from "./input-interpreter";
import { FAIL, MAX_RECURSION } from "./issues";
import { isAmbiguous, nullMeansAbsent } from "./unions";
import { chooseAlternative, isOneOf } from "./union-generator";

/** Up to this many optional keys, each combination gets its own object literal, which V8 allocates in one step. */
const MAX_BRANCHED_KEYS = 2;

/** The own keys of a record in an object that inherits nothing, or undefined if it is no record. */
function ownPart(value: unknown): object | undefined {
  return isRecord(value)
    ? (Object.create(null, Object.getOwnPropertyDescriptors(value)) as object)
    : undefined;
}

/** Unlike `getPrototypeOf`, the accessor stays fast when objects of several shapes pass. Node can be told to remove it. */
function prototypeOf(program: Program, variable: Code): Code {
  try {
    if (Reflect.get({}, "__proto__") === Object.prototype) return js`${variable}.__proto__`;
  } catch {
    // With --disable-proto=throw.
  }
  return js`${program.use(Object.getPrototypeOf)}(${variable})`;
}

/**
 * Writes the fast path for schemas that call no user's function. In `parse` mode a function returns
 * the value or FAIL, in the others true or false. Finding out why a value failed is the interpreter's job.
 */
class InputGenerator {
  readonly program = new Program();
  private readonly mode: InputOptions["mode"];
  private readonly dropsNulls: boolean | undefined;
  private readonly copies: boolean;
  private readonly failed: Code;
  private readonly fail: Code;

  constructor({ mode, dropsNulls }: InputOptions) {
    this.dropsNulls = dropsNulls;
    this.mode = mode;
    this.copies = mode === "parse";
    this.failed = this.copies ? this.program.use(FAIL) : js`false`;
    this.fail = js`return ${this.failed};`;
  }

  functionFor(node: Node): Code {
    return this.program.functionFor(
      node,
      () => js`${this.inline(node, js`value`)} return ${this.copies ? js`value` : true};`,
    );
  }

  /** Statements that check `variable` and, when parsing, leave the result in it. */
  private visit(node: Node, variable: Code): Code {
    if (childrenOf(node).length === 0) return this.inline(node, variable);
    return this.call(js`${this.functionFor(node)}(${variable}, depth)`, variable);
  }

  private call(expression: Code, variable: Code): Code {
    if (!this.copies) return js`if (!${expression}) ${this.fail}`;
    return js`if ((${variable} = ${expression}) === ${this.failed}) ${this.fail}`;
  }

  private inline(node: Node, variable: Code): Code {
    if (this.needsInterpreter(node)) return this.interpreted(node, variable);
    const { program } = this;
    const cleaners = (this.copies ? (node.behaviour?.cleaners ?? []) : []).map(
      ({ run }) =>
        js`if (${variable} !== undefined && ${variable} !== null) ${variable} = ${program.use(run)}(${variable});`,
    );
    const constraints = constraintsOf(node).map(
      ({ test }) => js`if (!${program.use(test)}(${variable})) ${this.fail}`,
    );
    let code = js`{ ${this.shape(node, variable)} ${constraints} }`;
    if (node.nullable) code = js`if (${variable} !== null) ${code}`;
    const makeDefault = this.copies ? node.behaviour?.makeDefault : undefined;
    if (makeDefault)
      code = js`if (${variable} === undefined) ${variable} = ${program.use(makeDefault)}(); else ${code}`;
    else if (node.optional || hasDefault(node))
      code = js`if (${variable} !== undefined) { ${code} }`;
    return js`${cleaners} ${code}`;
  }

  private needsInterpreter(node: Node): boolean {
    if (node.type === "oneOf") return isAmbiguous(node);
    if (node.type === "object" && Object.values(node.keys).some((field) => field.requiredIf))
      return true;
    // These constraints look at the parsed copy, which only `parse` makes.
    const needsCopy =
      node.unique === true ||
      ((node.type === "object" || node.type === "map") && constraintsOf(node).length > 0);
    return needsCopy && !this.copies;
  }

  private interpreted(node: Node, variable: Code): Code {
    const options = { mode: this.mode, dropsNulls: this.dropsNulls };
    const run: Generated = (value, depth) => {
      const result = new InputInterpreter(options, depth).visitQuietly(node, value);
      return this.copies ? result : result !== FAIL;
    };
    return this.call(js`${this.program.use(run)}(${variable}, depth)`, variable);
  }

  private shape(node: Node, variable: Code): Code {
    const { program, fail } = this;
    switch (node.type) {
      case "string":
      case "boolean":
        return js`if (typeof ${variable} !== ${node.type}) ${fail}`;
      case "enum":
        return js`if (!${isOneOf(program, node.options, variable)}) ${fail}`;
      case "value":
        if (typeof node.value !== "object" || node.value === null)
          return js`if (${variable} !== ${node.value}) ${fail}`;
        return js`if (!${program.use(equalsJson)}(${program.use(node.value)}, ${variable})) ${fail}
          ${this.whenCopying(js`${variable} = ${program.use(copyValue)}(${variable});`)}`;
      case "object":
        return this.object(node, variable);
      case "map":
        return this.map(node, variable);
      case "array":
        return this.array(node, variable);
      case "tuple":
        return this.tuple(node, variable);
      case "oneOf":
        return chooseAlternative(program, node, variable, {
          fail,
          readTag: (key) =>
            js`${program.use(Object.hasOwn)}(${variable}, ${key}) ? ${variable}[${key}] : undefined`,
          attempt: (alternative, done) => {
            const result = program.name();
            return js`const ${result} = ${this.functionFor(alternative)}(${variable}, depth);
              if (${result} !== ${this.failed}) { ${this.whenCopying(js`${variable} = ${result};`)} ${done} }`;
          },
        });
      case "ref":
        return js`if (depth >= ${MAX_RECURSION}) ${fail}
          ${this.call(js`${this.functionFor(node.resolve())}(${variable}, depth + 1)`, variable)}`;
      default: {
        const { test, read } = atoms[node.type];
        return js`if (!${program.use(test)}(${variable})) ${fail} ${read ? js`${variable} = ${program.use(read)}(${variable});` : []}`;
      }
    }
  }

  private whenCopying(code: Code): Code {
    return this.copies ? code : js``;
  }

  private array(node: NodeOf<"array">, variable: Code): Code {
    const [result, index, item] = [this.program.name(), this.program.name(), this.program.name()];
    return js`if (!Array.isArray(${variable})) ${this.fail}
      ${this.whenCopying(js`const ${result} = new Array(${variable}.length);`)}
      for (let ${index} = 0; ${index} < ${variable}.length; ${index}++) {
        let ${item} = ${variable}[${index}];
        ${this.visit(node.items, item)}
        ${this.whenCopying(js`${result}[${index}] = ${item};`)}
      }
      ${this.whenCopying(js`${variable} = ${result};`)}`;
  }

  private tuple(node: NodeOf<"tuple">, variable: Code): Code {
    const items = node.elements.map((element) => ({ element, name: this.program.name() }));
    return js`if (!Array.isArray(${variable}) || ${variable}.length !== ${items.length}) ${this.fail}
      ${items.map(({ element, name }, index) => js`let ${name} = ${variable}[${index}]; ${this.visit(element, name)}`)}
      ${this.whenCopying(
        js`${variable} = [${join(
          items.map(({ name }) => name),
          js`,`,
        )}];`,
      )}`;
  }

  private map(node: NodeOf<"map">, variable: Code): Code {
    const { program } = this;
    const [result, key, item] = [program.name(), program.name(), program.name()];
    return js`if (!${program.use(isRecord)}(${variable})) ${this.fail}
      ${this.whenCopying(js`const ${result} = {};`)}
      for (const ${key} of Object.keys(${variable})) {
        let ${item} = ${variable}[${key}];
        ${this.visit(node.values, item)}
        ${this.whenCopying(js`if (${item} !== undefined) ${program.use(setKey)}(${result}, ${key}, ${item});`)}
      }
      ${this.whenCopying(js`${variable} = ${result};`)}`;
  }

  private object(node: NodeOf<"object">, variable: Code): Code {
    const { program } = this;
    const fields = Object.entries(node.keys).map(([key, field]): Field => ({
      key,
      field,
      name: program.name(),
    }));
    const base = program.use(Object.prototype);
    const result = program.name();
    const reads = fields.map(({ key, name }) => js`${name} = ${variable}[${key}];`);
    // V8 folds this test away for plain objects, once a read has told it their shape. The others are read again.
    const mayInherit = [
      js`${prototypeOf(program, variable)} !== ${base}`,
      ...fields.map(({ key }) => js`${key} in ${base}`),
    ];
    return js`if (typeof ${variable} !== "object" || ${variable} === null) ${this.fail}
      ${fields.map(({ name }) => js`let ${name};`)}
      ${reads}
      if (${join(mayInherit, js` || `)}) {
        if (!(${variable} = ${program.use(ownPart)}(${variable}))) ${this.fail}
        ${reads}
      }
      ${fields.map(({ field, name }) => (this.dropsNulls && nullMeansAbsent(field) ? js`${name} ??= undefined;` : js``))}
      ${fields.map(({ field, name }) => this.visit(field, name))}
      ${this.whenCopying(js`let ${result}; ${this.build(fields, result)}`)}
      ${this.undeclared(node, variable, result)}
      ${this.whenCopying(js`${variable} = ${result};`)}`;
  }

  /** Statements that put the fields that are present into a new object, in declared order. */
  private build(fields: readonly Field[], result: Code): Code {
    const literal = (present: readonly Field[]): Code => {
      const members = present.map(({ key, name }) =>
        key === "__proto__" ? js`[${key}]: ${name}` : js`${key}: ${name}`,
      );
      return js`${result} = { ${join(members, js`,`)} };`;
    };
    const branch = (present: readonly Field[], [open, ...rest]: readonly Field[]): Code => {
      if (!open) return literal(present);
      const without = present.filter((field) => field !== open);
      return js`if (${open.name} === undefined) { ${branch(without, rest)} } else { ${branch(present, rest)} }`;
    };
    const optional = fields.filter(
      ({ field }) => mayBeAbsent(field, "input") && !hasDefault(field),
    );
    if (optional.length <= MAX_BRANCHED_KEYS) return branch(fields, optional);
    const firstOptional = fields.findIndex((field) => optional.includes(field));
    const additions = fields.slice(firstOptional).map(({ key, name }) => {
      const store =
        key === "__proto__"
          ? js`${this.program.use(setKey)}(${result}, ${key}, ${name});`
          : js`${result}[${key}] = ${name};`;
      return js`if (${name} !== undefined) ${store}`;
    });
    return js`${literal(fields.slice(0, firstOptional))} ${additions}`;
  }

  private undeclared(node: NodeOf<"object">, variable: Code, result: Code): Code {
    const policy = node.unknownKeys ?? (this.mode === "exact" ? "strict" : undefined);
    if (!policy || (policy === "loose" && !node.values && !this.copies)) return js``;
    const [key, item] = [this.program.name(), this.program.name()];
    const keep = this.whenCopying(js`${this.program.use(setKey)}(${result}, ${key}, ${item});`);
    const action =
      policy === "strict"
        ? this.fail
        : js`{ let ${item} = ${variable}[${key}];
            ${node.values ? js`${this.visit(node.values, item)} if (${item} !== undefined) { ${keep} }` : keep} }`;
    return js`for (const ${key} of Object.keys(${variable})) {
      if (!${isOneOf(this.program, Object.keys(node.keys), key)}) ${action}
    }`;
  }
}

interface Field {
  readonly key: string;
  readonly field: Node;
  readonly name: Code;
}

export function generateInput<Result>(node: Node, options: InputOptions): Generated<Result> {
  const generator = new InputGenerator(options);
  return generator.program.link(generator.functionFor(node));
}
