import type { Literal } from "../../definition/definition";
import type { Node } from "../../definition/node";

/** Source text that is safe to run. Only this file makes it. */
class Code {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }
}

export type { Code };

type Part = Code | Literal | readonly Code[];

function render(part: Part): string {
  if (part instanceof Code) return part.source;
  if (typeof part === "object" && part !== null) return part.map(render).join("\n");
  return JSON.stringify(part);
}

/** Builds code. A string in a `${}` becomes a quoted literal, so a schema's text can never run. */
export function js(fixed: TemplateStringsArray, ...parts: Part[]): Code {
  return new Code(
    parts.reduce<string>(
      (source, part, index) => source + render(part) + (fixed[index + 1] ?? ""),
      fixed[0] ?? "",
    ),
  );
}

export function join(parts: readonly Code[], separator: Code): Code {
  return new Code(parts.map(render).join(separator.source));
}

/** A generated function. `depth` counts how often a recursive schema has entered itself. */
export type Generated<Result = unknown> = (value: unknown, depth: number) => Result;

let isAllowed: boolean | undefined;
let programs = 0;

/** False under a Content Security Policy without `unsafe-eval`, or Node's --disallow-code-generation-from-strings. */
export function canGenerateCode(): boolean {
  try {
    return (isAllowed ??= instantiate([], "return true")() === true);
  } catch {
    return (isAllowed = false);
  }
}

function instantiate(parameters: string[], body: string): (...values: unknown[]) => unknown {
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the one place where code is generated
  return new Function(...parameters, body) as (...values: unknown[]) => unknown;
}

/** A set of generated functions. Live values reach them as arguments, never as text. */
export class Program {
  private readonly values = new Map<unknown, Code>();
  private readonly functions = new Map<unknown, Map<Node, Code>>();
  /**
   * Functions whose bodies are still to be written. A queue avoids recursion, since types may form a chain of
   * thousands.
   */
  private readonly unwritten: [name: Code, writeBody: () => Code][] = [];
  private readonly parameters: Code;
  private names = 0;

  /** Every function of the program takes these parameters. */
  constructor(parameters: Code) {
    this.parameters = parameters;
  }

  /** A name that is used nowhere else in the program. */
  name(): Code {
    return new Code(`n${String(this.names++)}`);
  }

  use(value: unknown): Code {
    let name = this.values.get(value);
    if (!name) this.values.set(value, (name = this.name()));
    return name;
  }

  /** Returns the name of the function for this node and writer. The first request queues its body to be written. */
  functionFor(writer: object, node: Node, writeBody: () => Code): Code {
    const functions = this.functions.get(writer) ?? new Map<Node, Code>();
    this.functions.set(writer, functions);
    let name = functions.get(node);
    if (!name) {
      functions.set(node, (name = this.name()));
      this.unwritten.push([name, writeBody]);
    }
    return name;
  }

  /** Compiles the program, and returns the functions of this writer by their nodes. */
  link<Result>(writer: object): Map<Node, Generated<Result>> {
    const declarations: Code[] = [];
    for (const [name, writeBody] of this.unwritten)
      declarations.push(js`const ${name} = (${this.parameters}) => { ${writeBody()} };`);
    // V8 inlines captured constants only if no other closure shares the source, so a counter makes each source
    // unique.
    const constants = [...this.values.values()].map(
      (name, index) => js`const ${name} = values[${index}];`,
    );
    const entries = [...(this.functions.get(writer) ?? [])];
    const names = entries.map(([, name]) => js`${name},`);
    const body = js`"use strict"; ${programs++}; ${constants} ${declarations} return [${names}];`;
    const linked = instantiate(["values"], body.source)([...this.values.keys()]) as unknown[];
    return new Map(entries.map(([node], index) => [node, linked[index] as Generated<Result>]));
  }
}

/**
 * An expression for the variable's prototype. It prefers `__proto__`, which unlike `getPrototypeOf` stays fast
 * for objects of several shapes. Node's --disable-proto can remove that accessor.
 */
export function prototypeOf(program: Program, variable: Code): Code {
  try {
    if (Reflect.get({}, "__proto__") === Object.prototype) return js`${variable}.__proto__`;
  } catch {
    // Reading `__proto__` throws under --disable-proto=throw.
  }
  return js`${program.use(Object.getPrototypeOf)}(${variable})`;
}
