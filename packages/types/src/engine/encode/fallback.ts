// The calls through which a generated serializer falls back to the interpreter.
import type { Node } from "../../definition/node";
import { FAIL } from "../issues/issues";
import { WRITE_FAILED, writeJson } from "../json/buffer";
import { OutputInterpreter } from "./interpreter";

/** JSON text, undefined for an absent value, or FAIL. */
export type Encoded = string | undefined | typeof FAIL;

/**
 * `narrowed` is called with each watched union whose chosen alternative drops keys that a later alternative
 * declares.
 */
export interface UnionWatcher {
  readonly isWatched: (union: Node) => boolean;
  readonly narrowed: (union: Node) => void;
}

/**
 * The watcher of the current encoding. It is module state because generated code does not pass it down to the
 * interpreter.
 */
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

export function writeInterpreted(node: Node, value: unknown, depth: number, at: number): number {
  const json = interpretOutput(node, value, depth);
  return json === FAIL ? WRITE_FAILED : json === undefined ? at : writeJson(json, at);
}

/** Whether the current watcher wants to be told when this union drops keys. */
export const isWatched = (union: Node): boolean => watching.watcher?.isWatched(union) === true;
