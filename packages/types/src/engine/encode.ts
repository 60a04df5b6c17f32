import type { Node } from "../definition/node";
import { perNode } from "../definition/walk";
import { canGenerateCode, type Generated } from "./emitter";
import { FAIL, type Issue } from "./issues";
import {
  generateOutput,
  interpretOutput,
  watching,
  type Encoded,
  type UnionWatcher,
} from "./output-generator";
import { OutputInterpreter } from "./output-interpreter";

/** Turns a value into JSON text that holds only what the node declares. */
export const encoderOf: (node: Node) => Generated<Encoded> = perNode((node) =>
  canGenerateCode() ? generateOutput(node) : (value, depth) => interpretOutput(node, value, depth),
);

/** The JSON text of a value: undefined for an absent one, and false for one that does not fit. */
export function encodeWatched(
  node: Node,
  value: unknown,
  watcher: UnionWatcher,
): string | undefined | false {
  const outer = watching.watcher;
  watching.watcher = watcher;
  try {
    const text = encoderOf(node)(value, 0);
    return text !== FAIL && text;
  } finally {
    watching.watcher = outer;
  }
}

/**
 * Copies the declared parts of a value, keeps the parts that do not fit, and says which those are. With
 * `takesAnyValue`, a part with no declared type need not be JSON.
 */
export function pruneLeniently(
  node: Node,
  value: unknown,
  takesAnyValue = false,
): { value: unknown; issues: Issue[] } {
  const interpreter = new OutputInterpreter(true);
  interpreter.takesAnyValue = takesAnyValue;
  return { value: interpreter.visit(node, value), issues: interpreter.issues };
}

/** Why the encoder refused a value. */
export function explainEncoding(node: Node, value: unknown): Issue[] {
  const interpreter = new OutputInterpreter();
  interpreter.visit(node, value);
  return interpreter.issues;
}
