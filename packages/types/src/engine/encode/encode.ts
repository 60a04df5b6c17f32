import type { Node } from "../../definition/node";
import { memoizeByNode } from "../../definition/walk";
import { canGenerateCode, type Generated } from "../codegen/emitter";
import { FAIL, type Issue } from "../issues/issues";
import { buffer, WRITE_FAILED, release, takeText, type Take } from "../json/buffer";
import { interpretOutput, watching, type Encoded, type UnionWatcher } from "./fallback";
import { generateOutput } from "./generator";
import { OutputInterpreter, type Convert } from "./interpreter";

const serializerOf = memoizeByNode((node) => (canGenerateCode() ? generateOutput(node) : null));

function encode<Bytes>(node: Node, value: unknown, take: Take<Bytes>): Bytes | Encoded {
  const write = serializerOf(node);
  // A getter or a toJSON may itself encode something, while the buffer is in use.
  if (!write || buffer.isBusy) return interpretOutput(node, value, 0);
  buffer.isBusy = true;
  try {
    const end = write(value, 0, 0);
    return end === WRITE_FAILED ? FAIL : end === 0 ? undefined : take(buffer.bytes, end);
  } finally {
    release();
  }
}

/** Turns a value into JSON text that holds only what the node declares. */
export const encoderOf =
  (node: Node): Generated<Encoded> =>
  (value) =>
    encode(node, value, takeText);

/**
 * Encodes a value, and tells `watcher` about unions that drop keys. Returns the JSON as text, or what `take`
 * makes of its bytes. Returns undefined for an absent value, and false for a schema mismatch.
 */
export function encodeWatched<Bytes = string>(
  node: Node,
  value: unknown,
  watcher: UnionWatcher,
  take = takeText as Take<Bytes>,
): Bytes | string | undefined | false {
  const outer = watching.watcher;
  watching.watcher = watcher;
  try {
    const json = encode(node, value, take);
    return json !== FAIL && json;
  } finally {
    watching.watcher = outer;
  }
}

/**
 * Copies the declared parts of a value. Parts that do not match the schema are kept, and reported as issues.
 * With `takesAnyValue`, a part with no declared type need not be JSON.
 */
export function pruneLeniently(
  node: Node,
  value: unknown,
  { takesAnyValue = false, convert }: { takesAnyValue?: boolean; convert?: Convert } = {},
): { value: unknown; issues: Issue[] } {
  const interpreter = new OutputInterpreter(true);
  interpreter.takesAnyValue = takesAnyValue;
  interpreter.convert = convert;
  return { value: interpreter.visit(node, value), issues: interpreter.issues };
}

/** Why the encoder refused a value. */
export function explainEncoding(node: Node, value: unknown): Issue[] {
  const interpreter = new OutputInterpreter();
  interpreter.visit(node, value);
  return interpreter.issues;
}
