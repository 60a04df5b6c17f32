import type { Node } from "../definition/node";
import { perNode } from "../definition/walk";
import { canGenerateCode, type Generated } from "./emitter";
import type { Issue } from "./issues";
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

export function encodeWatched(node: Node, value: unknown, watcher: UnionWatcher): Encoded {
  const outer = watching.watcher;
  watching.watcher = watcher;
  try {
    return encoderOf(node)(value, 0);
  } finally {
    watching.watcher = outer;
  }
}

/** Copies the declared parts of a value, keeps the parts that do not fit, and says which those are. */
export function pruneLeniently(node: Node, value: unknown): { value: unknown; issues: Issue[] } {
  const interpreter = new OutputInterpreter(true);
  return { value: interpreter.visit(node, value), issues: interpreter.issues };
}

/** Why the encoder refused a value. */
export function explainEncoding(node: Node, value: unknown): Issue[] {
  const interpreter = new OutputInterpreter();
  interpreter.visit(node, value);
  return interpreter.issues;
}
