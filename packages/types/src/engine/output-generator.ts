import { isSkippable, mayBeAbsent, type Node, type NodeOf } from "../definition/node";
import { isRecord } from "../definition/records";
import { childrenOf } from "../definition/walk";
import { atoms } from "./atoms";
import { js, Program, type Code, type Generated } from "./emitter";
import { FAIL, MAX_RECURSION } from "./issues";
import {
  buffer,
  readText,
  reserve,
  toWords,
  writeByte,
  writeClosing,
  writeJson,
  writeNumber,
  writeString,
} from "./json-buffer";
import { jsonForm, OutputInterpreter, readOutputKey } from "./output-interpreter";
import { chooseAlternative, isOneOf } from "./union-generator";
import { isAmbiguous } from "./unions";

/** JSON text, undefined for an absent value, or FAIL. */
export type Encoded = string | undefined | typeof FAIL;

const MISFIT = -1;

/** Hears of unions that leave out keys of a value which a later alternative declares. */
export interface UnionWatcher {
  readonly isWatched: (union: Node) => boolean;
  readonly narrowed: (union: Node) => void;
}

/** The watcher of the encoding in progress. Generated code calls the interpreter from any depth, and passes nothing along. */
export const watching: { watcher?: UnionWatcher | undefined } = {};

export function interpretOutput(node: Node, value: unknown, depth: number): Encoded {
  const interpreter = new OutputInterpreter(false, depth);
  const { watcher } = watching;
  interpreter.isWatched = watcher?.isWatched;
  const result = interpreter.visitQuietly(node, value);
  if (result === FAIL) return FAIL;
  for (const union of interpreter.effects) if (watcher?.isWatched(union)) watcher.narrowed(union);
  return JSON.stringify(result);
}

function writeInterpreted(node: Node, value: unknown, depth: number, at: number): number {
  const json = interpretOutput(node, value, depth);
  return json === FAIL ? MISFIT : json === undefined ? at : writeJson(json, at);
}

/**
 * Writes a serializer that goes from a value straight to JSON bytes, with no pruned copy between. Its
 * functions write at `at` and return the next position: the same for an absent value, MISFIT for a wrong one.
 */
class OutputGenerator {
  readonly program = new Program(js`value, depth, at`);
  private readonly fail = js`return ${MISFIT};`;

  functionFor(node: Node): Code {
    return this.program.functionFor(
      this,
      node,
      () => js`${this.inline(node, js`value`)} return at;`,
    );
  }

  private visit(node: Node, variable: Code): Code {
    return childrenOf(node).length === 0
      ? this.inline(node, variable)
      : this.call(js`${this.functionFor(node)}(${variable}, depth, at)`);
  }

  private call(expression: Code): Code {
    return js`if ((at = ${expression}) === ${MISFIT}) ${this.fail}`;
  }

  private write(writer: (value: never, at: number) => number, value: Code | number): Code {
    return js`at = ${this.program.use(writer)}(${value}, at);`;
  }

  private constant(json: string): Code {
    if (json.length === 1) return this.write(writeByte, json.charCodeAt(0));
    const { words, length } = toWords(json);
    return js`${this.program.use(reserve)}(at + ${words.length * 4});
      ${words.map((word, index) => js`${this.program.use(buffer)}.words.setInt32(at + ${index * 4}, ${word}, true);`)}
      at += ${length};`;
  }

  private close(bracket: string): Code {
    return this.write(writeClosing, bracket.charCodeAt(0));
  }

  private inline(node: Node, variable: Code): Code {
    const { program } = this;
    const shape = this.shape(node, variable);
    if (!shape)
      return this.call(
        js`${program.use(writeInterpreted)}(${program.use(node)}, ${variable}, depth, at)`,
      );
    const code = js`if (typeof ${variable} === "object" && ${variable} !== null && typeof ${variable}.toJSON === "function") {
        ${variable} = ${variable}.toJSON();
      }
      ${node.nullable ? js`if (${variable} === null) { ${this.constant("null")} } else { ${shape} }` : shape}`;
    if (isSkippable(node)) return js`if (${variable} !== undefined) { ${code} }`;
    const makeDefault = node.behaviour?.makeDefault;
    return makeDefault
      ? js`if (${variable} === undefined) ${variable} = ${program.use(makeDefault)}(); ${code}`
      : code;
  }

  /** Undefined for the shapes that are left to the interpreter. */
  private shape(node: Node, variable: Code): Code | undefined {
    const { program, fail } = this;
    switch (node.type) {
      case "/":
      case "file":
      case "bigint":
      case "tuple":
        return undefined;
      case "null":
        return js`if (${variable} !== null) ${fail} ${this.constant("null")}`;
      case "boolean":
        return js`if (${variable} === true) { ${this.constant("true")} } else if (${variable} === false) { ${this.constant("false")} } else ${fail}`;
      case "int":
      case "float":
        return js`if (!${program.use(atoms[node.type].test)}(${variable})) ${fail} ${this.write(writeNumber, variable)}`;
      case "value":
        if (typeof node.value === "object" && node.value !== null) return undefined;
        return js`if (${variable} !== ${node.value}) ${fail} ${this.constant(JSON.stringify(node.value))}`;
      case "enum":
        return js`if (!${isOneOf(program, node.options, variable)}) ${fail}
          if (typeof ${variable} === "string") ${this.write(writeString, variable)} else ${this.write(writeJson, js`"" + ${variable}`)}`;
      case "object":
        return node.unknownKeys === "loose" ? undefined : this.object(node, variable);
      case "map":
        return this.map(node, variable);
      case "array":
        return this.array(node, variable);
      case "oneOf":
        return isAmbiguous(node) ? undefined : this.union(node, variable);
      case "ref":
        return js`if (depth >= ${MAX_RECURSION}) ${fail} ${this.call(js`${this.functionFor(node.resolve())}(${variable}, depth + 1, at)`)}`;
      default:
        return js`if (typeof ${variable} !== "string") ${fail} ${this.write(writeString, variable)}`;
    }
  }

  private read(variable: Code, key: string): Code {
    return key in Object.prototype
      ? js`${this.program.use(readOutputKey)}(${variable}, ${key})`
      : js`${variable}[${key}]`;
  }

  private union(node: NodeOf<"oneOf">, variable: Code): Code {
    return chooseAlternative(this.program, node, variable, {
      fail: this.fail,
      weigh: () => undefined,
      readTag: (key) => js`${this.program.use(jsonForm)}(${this.read(variable, key)})`,
      attempt: (alternative, done) => {
        const end = this.program.name();
        return js`const ${end} = ${this.functionFor(alternative)}(${variable}, depth, at); if (${end} !== ${MISFIT}) { at = ${end}; ${done} }`;
      },
    });
  }

  private array(node: NodeOf<"array">, variable: Code): Code {
    const [index, item, start] = [this.program.name(), this.program.name(), this.program.name()];
    return js`if (!Array.isArray(${variable})) ${this.fail}
      ${this.constant("[")}
      for (let ${index} = 0; ${index} < ${variable}.length; ${index}++) {
        let ${item} = ${variable}[${index}];
        const ${start} = at;
        ${this.visit(node.items, item)}
        if (at === ${start}) ${this.fail}
        ${this.constant(",")}
      }
      ${this.close("]")}`;
  }

  private map(node: NodeOf<"map">, variable: Code): Code {
    const [key, item] = [this.program.name(), this.program.name()];
    return js`if (!${this.program.use(isRecord)}(${variable})) ${this.fail}
      ${this.constant("{")}
      for (const ${key} of Object.keys(${variable})) {
        let ${item} = ${variable}[${key}];
        if (${item} === undefined) continue;
        ${this.write(writeString, key)} ${this.constant(":")} ${this.visit(node.values, item)} ${this.constant(",")}
      }
      ${this.close("}")}`;
  }

  private object(node: NodeOf<"object">, variable: Code): Code {
    // The bracket or comma that is due goes out with the next constant.
    let due = "{";
    const members = Object.entries(node.keys).map(([key, field]) => {
      const [item, before, start] = [this.program.name(), this.program.name(), this.program.name()];
      const [lead, label] = [due, `${JSON.stringify(key)}:`];
      const read = js`let ${item} = ${this.read(variable, key)};`;
      due = mayBeAbsent(field, "input") ? "" : ",";
      if (due) return js`${read} ${this.constant(lead + label)} ${this.visit(field, item)}`;
      return js`${read} const ${before} = at + ${lead.length}; ${this.constant(lead + label)} const ${start} = at;
        ${this.visit(field, item)}
        if (at === ${start}) at = ${before}; else ${this.constant(",")}`;
    });
    return js`if (!${this.program.use(isRecord)}(${variable})) ${this.fail}
      ${members}
      ${due === "" ? this.close("}") : this.constant(due === "{" ? "{}" : "}")}`;
  }
}

export function generateOutput(node: Node): Generated<Encoded> {
  const generator = new OutputGenerator();
  const write = generator.program.link(generator.functionFor(node)) as (
    value: unknown,
    depth: number,
    at: number,
  ) => number;
  return (value, depth) => {
    // A getter or a toJSON may itself encode something, while the buffer is in use.
    if (buffer.isBusy) return interpretOutput(node, value, depth);
    buffer.isBusy = true;
    try {
      const end = write(value, depth, 0);
      return end === MISFIT ? FAIL : end === 0 ? undefined : readText(end);
    } finally {
      buffer.isBusy = false;
    }
  };
}
