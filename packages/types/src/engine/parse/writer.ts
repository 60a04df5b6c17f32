import type { Node } from "../../definition/node";
import type { Code, Program } from "../codegen/emitter";
import type { InputOptions } from "./interpreter";

/** Expressions for where a value stands. `path` is evaluated only where an effect needs it. */
export interface ValueLocation {
  readonly parent: Code;
  readonly key: Code;
  readonly path: Code;
}

export interface GeneratorOptions extends InputOptions {
  /** Functions give the parsed value or FAIL. Otherwise they give true or false. */
  readonly copies: boolean;
  /** A union is choosing: dropped keys are counted, and shared parts remembered. */
  readonly isOnTrial: boolean;
  /** Only structure counts. */
  readonly isPruning: boolean;
  /** Whether checks that pass are counted, which is cheaper than noting each. */
  readonly countsPasses: boolean;
}

/** What the writers of structures and unions need of the generator. */
export interface InputWriter {
  readonly program: Program;
  readonly options: GeneratorOptions;
  /** What a function gives for a value that does not fit, and the statement that gives it. */
  readonly failed: Code;
  readonly fail: Code;
  /** Statements that check `variable` and, when copying, leave the result in it. */
  visit(node: Node, variable: Code, place: ValueLocation): Code;
  /** An expression that does so and gives the result. */
  invoke(node: Node, variable: Code, place: ValueLocation): Code;
  whenCopying(code: Code): Code;
  with(change: Partial<Pick<GeneratorOptions, "isOnTrial" | "isPruning">>): InputWriter;
}
