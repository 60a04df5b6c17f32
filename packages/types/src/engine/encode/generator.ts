import { ANY, isSkippable, type Node, type NodeOf } from "../../definition/node";
import { mayBeAbsent } from "../../definition/presence";
import { isAtom, othersOf } from "../../definition/children";
import type { AtomType } from "../../definition/definition";
import { equalsJson } from "../../definition/plain-values";
import { isRecord } from "../../definition/records";
import { finderOf } from "../../definition/walk";
import { childrenOf, hasChildren } from "../../definition/children";
import { atoms } from "../constraints/atoms";
import { js, Program, type Code } from "../codegen/emitter";
import { MAX_RECURSION } from "../issues/issues";
import { writeAny, writeForm } from "../json/any";
import { writeAsBoolean, writeAsFloat, writeAsInt, writeAsString } from "../json/atoms";
import {
  WRITE_FAILED,
  toWords,
  writeByte,
  writeClosing,
  writeJson,
  writeWords,
} from "../json/buffer";
import { isPlainDate, writeBigint, writeDate, writeNumber } from "../json/numbers";
import { writeString } from "../json/strings";
import { isWatched, writeInterpreted } from "./fallback";
import { jsonForm, readOutputKey } from "./interpreter";
import { chooseAlternative, isOneOf } from "../codegen/union-dispatch";
import { isAmbiguous } from "../unions/plan";
import { withVirtuals } from "./virtuals";

/**
 * Writes at `at` and returns the next position: `at` itself for an absent value, WRITE_FAILED for a schema
 * mismatch.
 */
export type Serializer = (value: unknown, depth: number, at: number) => number;

/** How many undeclared keys the union alternative being tried has dropped. */
const trial = { dropped: 0 };

/**
 * Finds a reference or an ambiguous union. Nested in another ambiguous union, these can take exponential time,
 * so they are left to the interpreter, which memoizes its trials.
 */
const findNestedTrial = finderOf(
  (node) => node.type === "ref" || (node.type === "oneOf" && isAmbiguous(node)),
);

/** Whether a value may lack this field. One with a permission may be left out even if input requires it. */
const mayBeOmitted = (field: Node): boolean =>
  mayBeAbsent(field, "input") || mayBeAbsent(field, "output");

const DATE_TYPES = new Set(["date", "isoDateTime", "string"]);

function atomWriterOf({
  type,
  nullable,
}: Node): ((value: unknown, at: number) => number) | undefined {
  if (nullable || type === "bigint" || !(type in atoms)) return undefined;
  if (type === "int") return writeAsInt;
  if (type === "float") return writeAsFloat;
  if (type === "boolean") return writeAsBoolean;
  return atoms[type as AtomType].kind === "string" ? writeAsString : undefined;
}

/** Generates a serializer that writes a value straight to JSON bytes, with no intermediate pruned copy. */
class OutputGenerator {
  private readonly program: Program;
  private readonly fail = js`return ${WRITE_FAILED};`;
  /** The variant of this generator whose code also counts dropped keys. Undefined in that variant itself. */
  private readonly onTrial: OutputGenerator | undefined;

  constructor(program: Program, isOnTrial = false) {
    this.program = program;
    this.onTrial = isOnTrial ? undefined : new OutputGenerator(program, true);
  }

  functionFor(node: Node): Code {
    return this.program.functionFor(
      this,
      node,
      () => js`${this.inline(node, js`value`)} return at;`,
    );
  }

  private visit(node: Node, variable: Code): Code {
    return hasChildren(node)
      ? this.call(js`${this.functionFor(node)}(${variable}, depth, at)`)
      : this.inline(node, variable);
  }

  private call(expression: Code): Code {
    return js`if ((at = ${expression}) === ${WRITE_FAILED}) ${this.fail}`;
  }

  private write(writer: (...values: never[]) => number, value: Code | number): Code {
    return js`at = ${this.program.use(writer)}(${value}, at);`;
  }

  private constant(json: string): Code {
    if (json.length === 1) return this.write(writeByte, json.charCodeAt(0));
    const { words, length } = toWords(json);
    const calls: Code[] = [];
    for (let index = 0; index < words.length; index += 3) {
      const [first = 0, second = 0, third = 0] = words.slice(index, index + 3);
      const size = Math.min(12, length - index * 4);
      calls.push(this.write(writeWords, js`${size}, ${first}, ${second}, ${third}`));
    }
    return js`${calls}`;
  }

  private close(bracket: string): Code {
    return this.write(writeClosing, bracket.charCodeAt(0));
  }

  private inline(node: Node, variable: Code): Code {
    const { program } = this;
    if (node.type === "oneOf" && isAmbiguous(node) && childrenOf(node).some(findNestedTrial))
      return this.call(
        js`${program.use(writeInterpreted)}(${program.use(node)}, ${variable}, depth, at)`,
      );
    const atomWriter = atomWriterOf(node);
    const code = atomWriter
      ? this.call(js`${program.use(atomWriter)}(${variable}, at)`)
      : this.inJsonForm(node, variable);
    if (isSkippable(node)) return js`if (${variable} !== undefined) { ${code} }`;
    const makeDefault = node.behaviour?.makeDefault;
    return makeDefault
      ? js`if (${variable} === undefined) ${variable} = ${program.use(makeDefault)}(); ${code}`
      : code;
  }

  private inJsonForm(node: Node, variable: Code): Code {
    const { program } = this;
    const shape = this.shape(node, variable);
    const label = program.name();
    const asDate = DATE_TYPES.has(node.type)
      ? js`if (${program.use(isPlainDate)}(${variable})) { ${this.write(writeDate, variable)} break ${label}; }`
      : [];
    const form = hasChildren(node)
      ? js`${program.use(withVirtuals)}([${program.use(node)}], ${variable}.toJSON(), ${variable})`
      : js`${variable}.toJSON()`;
    return js`${label}: {
      if (typeof ${variable} === "object" && ${variable} !== null && typeof ${variable}.toJSON === "function") {
        ${asDate}
        ${variable} = ${form};
      }
      ${node.nullable ? js`if (${variable} === null) { ${this.constant("null")} } else { ${shape} }` : shape}
    }`;
  }

  private atom(type: AtomType, variable: Code): Code {
    const { program, fail } = this;
    const { kind, test } = atoms[type];
    const checked = (write: Code): Code =>
      js`if (!${program.use(test)}(${variable})) ${fail} ${write}`;
    if (type === "bigint") return checked(this.write(writeBigint, variable));
    switch (kind) {
      case undefined:
        return this.call(js`${program.use(writeForm)}(${variable}, at)`);
      case "null":
        return js`if (${variable} !== null) ${fail} ${this.constant("null")}`;
      case "boolean":
        return js`if (${variable} === true) { ${this.constant("true")} } else if (${variable} === false) { ${this.constant("false")} } else ${fail}`;
      case "number":
        return checked(this.write(writeNumber, variable));
      case "string":
        return js`if (typeof ${variable} !== "string") ${fail} ${this.write(writeString, variable)}`;
      // A file cannot be written as JSON.
      case "array":
      case "object":
        return fail;
    }
  }

  private shape(node: Node, variable: Code): Code {
    const { program, fail } = this;
    if (isAtom(node)) return this.atom(node.type, variable);
    switch (node.type) {
      case "tuple":
        return this.tuple(node, variable);
      case "value":
        if (typeof node.value === "object" && node.value !== null)
          return js`if (!${program.use(equalsJson)}(${program.use(node.value)}, ${variable})) ${fail} ${this.constant(JSON.stringify(node.value))}`;
        return js`if (${variable} !== ${node.value}) ${fail} ${this.constant(JSON.stringify(node.value))}`;
      case "enum":
        return this.option(node, variable);
      case "object":
        return this.object(node, variable);
      case "map":
        return this.map(node, variable);
      case "array":
        return this.array(node, variable);
      case "oneOf":
        return this.union(node, variable);
      case "ref":
        return js`if (depth >= ${MAX_RECURSION}) ${fail} ${this.call(js`${this.functionFor(node.resolve())}(${variable}, depth + 1, at)`)}`;
    }
  }

  private option({ options }: NodeOf<"enum">, variable: Code): Code {
    if (options.length <= 8)
      return js`switch (${variable}) {
        ${options.map((option) => js`case ${option}: ${this.constant(JSON.stringify(option))} break;`)}
        default: ${this.fail}
      }`;
    return js`if (!${isOneOf(this.program, options, variable)}) ${this.fail}
      if (typeof ${variable} === "string") ${this.write(writeString, variable)} else ${this.write(writeJson, js`"" + ${variable}`)}`;
  }

  private read(variable: Code, key: string): Code {
    return key in Object.prototype
      ? js`${this.program.use(readOutputKey)}(${variable}, ${key})`
      : js`${variable}[${key}]`;
  }

  private union(node: NodeOf<"oneOf">, variable: Code): Code {
    return chooseAlternative(this.program, node, variable, {
      fail: this.fail,
      writeBestMatch: (alternatives, mayDropKeys) =>
        mayDropKeys ? this.writeBestMatch(node, alternatives, variable) : undefined,
      readTag: (key) => js`${this.program.use(jsonForm)}(${this.read(variable, key)})`,
      attempt: (alternative, done) => {
        const end = this.program.name();
        return js`const ${end} = ${this.functionFor(alternative)}(${variable}, depth, at); if (${end} !== ${WRITE_FAILED}) { at = ${end}; ${done} }`;
      },
    });
  }

  /**
   * Statements that write the first alternative that drops no key, or else the first that matches. If a later
   * one may keep more keys and the union is watched, the interpreter encodes the value instead and notifies the
   * watcher.
   */
  private writeBestMatch(union: Node, alternatives: readonly Node[], variable: Code): Code {
    const { program, onTrial = this } = this;
    const [label, counter] = [program.name(), program.use(trial)];
    const trials = alternatives.map((alternative) => {
      const write = onTrial.functionFor(alternative);
      return js`${counter}.dropped = 0;
        end = ${this.lacksKey(alternative, alternatives, variable)} ? ${WRITE_FAILED} : ${write}(${variable}, depth, at);
        if (end !== ${WRITE_FAILED} && ${counter}.dropped === 0) { at = end; break ${label}; }
        if (end !== ${WRITE_FAILED} && !first) { first = ${this.functionFor(alternative)}; firstEnd = end; firstDropped = ${counter}.dropped; }
        else if (end !== ${WRITE_FAILED} && (end > firstEnd || ${counter}.dropped < firstDropped)) isNarrowed = true;`;
    });
    return js`${label}: {
      let end, first, firstEnd, firstDropped, isNarrowed = false;
      ${trials}
      if (!first) ${this.fail}
      ${this.call(
        js`isNarrowed && ${program.use(isWatched)}(${program.use(union)})
          ? ${program.use(writeInterpreted)}(${program.use(union)}, ${variable}, depth, at) : first(${variable}, depth, at)`,
      )}
    }`;
  }

  /**
   * An expression that is true if the value lacks a key that this alternative requires and another does not
   * declare. That rules the alternative out before the keys that they share are written.
   */
  private lacksKey(alternative: Node, alternatives: readonly Node[], variable: Code): Code {
    const isShared = (key: string): boolean =>
      alternatives.every((other) => other.type === "object" && Object.hasOwn(other.keys, key));
    const [key] =
      Object.entries(alternative.type === "object" ? alternative.keys : {}).find(
        ([name, field]) => !mayBeOmitted(field) && !isShared(name),
      ) ?? [];
    return key === undefined
      ? js`false`
      : js`${this.read(variable, key)} === undefined && typeof ${variable}.toJSON !== "function"`;
  }

  /** An item of a list cannot be absent. */
  private item(node: Node, expression: Code): Code {
    const [item, start] = [this.program.name(), this.program.name()];
    return js`let ${item} = ${expression}; const ${start} = at;
      ${this.visit(node, item)}
      if (at === ${start}) ${this.fail}
      ${this.constant(",")}`;
  }

  private array(node: NodeOf<"array">, variable: Code): Code {
    const index = this.program.name();
    return js`if (!Array.isArray(${variable})) ${this.fail}
      ${this.constant("[")}
      for (let ${index} = 0; ${index} < ${variable}.length; ${index}++) { ${this.item(node.items, js`${variable}[${index}]`)} }
      ${this.close("]")}`;
  }

  private tuple({ elements }: NodeOf<"tuple">, variable: Code): Code {
    return js`if (!Array.isArray(${variable}) || ${variable}.length !== ${elements.length}) ${this.fail}
      ${this.constant("[")}
      ${elements.map((element, index) => this.item(element, js`${variable}[${index}]`))}
      ${this.close("]")}`;
  }

  /** Runs statements for each own key that has a value, and is not among `named`. */
  private eachOther(
    variable: Code,
    named: readonly string[],
    body: (key: Code, item: Code) => Code,
  ): Code {
    const { program } = this;
    const [key, item] = [program.name(), program.name()];
    return js`for (const ${key} in ${variable}) {
      if (${named.length > 0 ? js`${isOneOf(program, named, key)} ||` : []} !Object.prototype.hasOwnProperty.call(${variable}, ${key})) continue;
      let ${item} = ${variable}[${key}];
      if (${item} !== undefined) { ${body(key, item)} }
    }`;
  }

  private entry(values: Node, key: Code, item: Code): Code {
    const label = js`${this.write(writeString, key)} ${this.constant(":")}`;
    if (values !== ANY) return js`${label} ${this.visit(values, item)} ${this.constant(",")}`;
    return js`if (typeof ${item} === "function") continue;
      ${label} ${this.call(js`${this.program.use(writeAny)}(${item}, at)`)} ${this.constant(",")}`;
  }

  private map({ values }: NodeOf<"map">, variable: Code): Code {
    return js`if (!${this.program.use(isRecord)}(${variable})) ${this.fail}
      ${this.constant("{")}
      ${this.eachOther(variable, [], (key, item) => this.entry(values, key, item))}
      ${this.close("}")}`;
  }

  private object(node: NodeOf<"object">, variable: Code): Code {
    // The pending bracket or comma is written together with the next constant.
    let pending = "{";
    const members = Object.entries(node.keys).map(([key, field]) => {
      const [item, before, start] = [this.program.name(), this.program.name(), this.program.name()];
      const [lead, label] = [pending, `${JSON.stringify(key)}:`];
      const read = js`let ${item} = ${this.read(variable, key)};`;
      pending = mayBeOmitted(field) ? "" : ",";
      if (pending) return js`${read} ${this.constant(lead + label)} ${this.visit(field, item)}`;
      return js`${read} const ${before} = at + ${lead.length}; ${this.constant(lead + label)} const ${start} = at;
        ${this.visit(field, item)}
        if (at === ${start}) at = ${before}; else ${this.constant(",")}`;
    });
    const [named, others] = [Object.keys(node.keys), othersOf(node)];
    const rest = others
      ? js`${pending ? this.constant(pending) : []} ${this.eachOther(variable, named, (key, item) => this.entry(others, key, item))}`
      : this.onTrial
        ? []
        : this.eachOther(variable, named, () => js`${this.program.use(trial)}.dropped++;`);
    return js`if (!${this.program.use(isRecord)}(${variable})) ${this.fail}
      ${members} ${rest}
      ${pending === "" || others ? this.close("}") : this.constant(pending === "{" ? "{}" : "}")}`;
  }
}

export function generateOutput(node: Node): Serializer {
  const program = new Program(js`value, depth, at`);
  const generator = new OutputGenerator(program);
  generator.functionFor(node);
  return program.link(generator).get(node) as Serializer;
}
