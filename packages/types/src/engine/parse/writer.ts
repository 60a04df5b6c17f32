import type { Node } from "../../definition/node";
import type { Code, Program } from "../codegen/emitter";
import type { InputOptions } from "./interpreter";

/** Expressions for a value's location in the input. `path` is evaluated only where deferred work needs it. */
export interface ValueLocation {
  readonly parent: Code;
  readonly key: Code;
  readonly path: Code;
}

export interface GeneratorOptions extends InputOptions {
  /** If true, generated functions return the parsed value or FAIL. Otherwise they return true or false. */
  readonly copies: boolean;
  /** The code tries a union alternative: it counts dropped keys, and memoizes parts that alternatives share. */
  readonly isOnTrial: boolean;
  /** Whether checks that pass are only counted, which is cheaper than recording each call. */
  readonly countsPasses: boolean;
}

/** What the writers of structures and unions need of the generator. */
export interface InputWriter {
  readonly program: Program;
  readonly options: GeneratorOptions;
  /** `failed` is what a generated function returns on a mismatch, and `fail` is the statement that returns it. */
  readonly failed: Code;
  readonly fail: Code;
  /** Statements that check `variable` and, when copying, leave the result in it. */
  visit(node: Node, variable: Code, location: ValueLocation): Code;
  /** An expression that calls the node's generated function on `variable`. */
  invoke(node: Node, variable: Code, location: ValueLocation): Code;
  whenCopying(code: Code): Code;
  with(change: Partial<Pick<GeneratorOptions, "isOnTrial">>): InputWriter;
}
