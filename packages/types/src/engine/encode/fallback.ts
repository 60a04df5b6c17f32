// What the serializer leaves to the interpreter.
import type { Node } from "../../definition/node";
import { FAIL } from "../issues/issues";
import { WRITE_FAILED, writeJson } from "../json/buffer";
import { OutputInterpreter } from "./interpreter";

/** JSON text, undefined for an absent value, or FAIL. */
export type Encoded = string | undefined | typeof FAIL;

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

export function writeInterpreted(node: Node, value: unknown, depth: number, at: number): number {
  const json = interpretOutput(node, value, depth);
  return json === FAIL ? WRITE_FAILED : json === undefined ? at : writeJson(json, at);
}

/** Whether someone wants to hear if the union leaves out keys. */
export const isWatched = (union: Node): boolean => watching.watcher?.isWatched(union) === true;
