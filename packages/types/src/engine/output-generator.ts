import { mayBeAbsent, type Node, type NodeOf } from "../definition/node";
import { isRecord } from "../definition/records";
import { childrenOf } from "../definition/walk";
import { atoms } from "./atoms";
import { js, Program, type Code, type Generated } from "./emitter";
import { FAIL, MAX_RECURSION } from "./issues";
import { escape, quote } from "./json-text";
import { jsonForm, OutputInterpreter, readOutputKey } from "./output-interpreter";
import { holdsText } from "./constraints";
import { TextChain } from "./text-chain";
import { chooseAlternative, isOneOf } from "./union-generator";
import { isAmbiguous } from "./unions";

/** JSON text, undefined for an absent value, or FAIL. */
export type Encoded = string | undefined | typeof FAIL;

/** Whether the node's value is always a string, so that its quotes can join the constant text around it. */
function isAlwaysText(node: Node): boolean {
  return (holdsText(node) || node.type === "date") && !node.nullable;
}

export function interpretOutput(node: Node, value: unknown, depth: number): Encoded {
  const result = new OutputInterpreter(false, depth).visitQuietly(node, value);
  return result === FAIL ? FAIL : JSON.stringify(result);
}

/** Writes a serializer that goes from a value straight to JSON text, with no pruned copy between. */
class OutputGenerator {
  readonly program = new Program();
  private readonly failed = this.program.use(FAIL);
  private readonly fail = js`return ${this.failed};`;

  functionFor(node: Node): Code {
    return this.program.functionFor(node, () => js`${this.inline(node, js`value`)} return value;`);
  }

  /** Statements that replace the value in `variable` with its JSON text. */
  private visit(node: Node, variable: Code): Code {
    if (childrenOf(node).length === 0) return this.inline(node, variable);
    return this.call(js`${this.functionFor(node)}(${variable}, depth)`, variable);
  }

  private call(expression: Code, variable: Code): Code {
    return js`if ((${variable} = ${expression}) === ${this.failed}) ${this.fail}`;
  }

  private inline(node: Node, variable: Code, shape = this.shape(node, variable)): Code {
    const { program } = this;
    if (!shape)
      return this.call(
        js`${program.use(interpretOutput)}(${program.use(node)}, ${variable}, depth)`,
        variable,
      );
    let code = node.nullable
      ? js`if (${variable} === null) ${variable} = "null"; else { ${shape} }`
      : shape;
    code = js`if (typeof ${variable} === "object" && ${variable} !== null && typeof ${variable}.toJSON === "function") {
        ${variable} = ${variable}.toJSON();
      }
      ${code}`;
    if (node.optional) code = js`if (${variable} !== undefined) { ${code} }`;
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
        return js`if (${variable} !== null) ${fail} ${variable} = "null";`;
      case "boolean":
        return js`if (typeof ${variable} !== "boolean") ${fail} ${variable} = ${variable} ? "true" : "false";`;
      case "int":
      case "float":
        return js`if (!${program.use(atoms[node.type].test)}(${variable})) ${fail} ${variable} = "" + ${variable};`;
      case "value":
        if (typeof node.value === "object" && node.value !== null) return undefined;
        return js`if (${variable} !== ${node.value}) ${fail} ${variable} = ${JSON.stringify(node.value)};`;
      case "enum":
        return js`if (!${isOneOf(program, node.options, variable)}) ${fail}
          ${variable} = typeof ${variable} === "string" ? ${program.use(quote)}(${variable}) : "" + ${variable};`;
      case "object":
        return node.unknownKeys === "loose" ? undefined : this.object(node, variable);
      case "map":
        return this.map(node, variable);
      case "array":
        return this.array(node, variable);
      case "oneOf":
        return isAmbiguous(node) ? undefined : this.union(node, variable);
      case "ref":
        return js`if (depth >= ${MAX_RECURSION}) ${fail}
          ${this.call(js`${this.functionFor(node.resolve())}(${variable}, depth + 1)`, variable)}`;
      default:
        return this.text(variable, quote);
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
      readTag: (key) => js`${this.program.use(jsonForm)}(${this.read(variable, key)})`,
      attempt: (alternative, done) => {
        const text = this.program.name();
        return js`const ${text} = ${this.functionFor(alternative)}(${variable}, depth);
          if (${text} !== ${this.failed}) { ${variable} = ${text}; ${done} }`;
      },
    });
  }

  /** Like `visit`, for a member of a container: it adds the member's text to `chain`. */
  private member(node: Node, variable: Code, chain: TextChain): Code {
    if (isAlwaysText(node)) {
      chain.text('"').value(variable).text('"');
      return this.inline(node, variable, this.text(variable, escape));
    }
    if (node.type === "boolean" && !node.nullable) {
      chain.choice(variable, "true", "false");
      return this.inline(node, variable, js`if (typeof ${variable} !== "boolean") ${this.fail}`);
    }
    chain.value(variable);
    return this.visit(node, variable);
  }

  private text(variable: Code, write: (text: string) => string): Code {
    return js`if (typeof ${variable} !== "string") ${this.fail} ${variable} = ${this.program.use(write)}(${variable});`;
  }

  private array(node: NodeOf<"array">, variable: Code): Code {
    const [text, index, item] = [this.program.name(), this.program.name(), this.program.name()];
    const mark = isAlwaysText(node.items) ? '"' : "";
    return js`if (!Array.isArray(${variable})) ${this.fail}
      let ${text} = "";
      for (let ${index} = 0; ${index} < ${variable}.length; ${index}++) {
        let ${item} = ${variable}[${index}];
        ${mark ? this.inline(node.items, item, this.text(item, escape)) : this.visit(node.items, item)}
        if (${item} === undefined) ${this.fail}
        ${text} = ${index} === 0 ? ${`[${mark}`} + ${item} : ${text} + ${`${mark},${mark}`} + ${item};
      }
      ${variable} = ${text} === "" ? "[]" : ${text} + ${`${mark}]`};`;
  }

  private map(node: NodeOf<"map">, variable: Code): Code {
    const { program } = this;
    const [text, key, item] = [program.name(), program.name(), program.name()];
    return js`if (!${program.use(isRecord)}(${variable})) ${this.fail}
      let ${text} = "";
      for (const ${key} of Object.keys(${variable})) {
        let ${item} = ${variable}[${key}];
        if (${item} === undefined) continue;
        ${this.visit(node.values, item)}
        ${text} += (${text} === "" ? "" : ",") + ${program.use(quote)}(${key}) + ":" + ${item};
      }
      ${variable} = "{" + ${text} + "}";`;
  }

  private object(node: NodeOf<"object">, variable: Code): Code {
    const text = this.program.name();
    const chain = new TextChain().text("{");
    let follows: "nothing" | "perhaps" | "member" = "nothing";
    const members = Object.entries(node.keys).map(([key, field]) => {
      const item = this.program.name();
      const isOptional = mayBeAbsent(field, "input");
      const own = isOptional ? new TextChain() : chain;
      const before = isOptional || follows === "perhaps" ? chain.appendTo(text) : [];
      if (follows === "perhaps") own.choice(js`${text} === "{"`, "", ",");
      own.text(`${follows === "member" ? "," : ""}${JSON.stringify(key)}:`);
      if (follows !== "member") follows = isOptional ? "perhaps" : "member";
      return js`${before} let ${item} = ${this.read(variable, key)};
        ${this.member(field, item, own)}
        ${isOptional ? js`if (${item} !== undefined) { ${own.appendTo(text)} }` : []}`;
    });
    return js`if (!${this.program.use(isRecord)}(${variable})) ${this.fail}
      let ${text} = "";
      ${members}
      ${chain.text("}").appendTo(text)}
      ${variable} = ${text};`;
  }
}

export function generateOutput(node: Node): Generated<Encoded> {
  const generator = new OutputGenerator();
  return generator.program.link(generator.functionFor(node));
}
