import type { Node } from "../../definition/node";
import { toDefinition } from "../../definition/to-definition";
import { toNode } from "../../definition/to-node";
import { memoizeByNode } from "../../definition/walk";
import type { Generated } from "../codegen/emitter";
import { countKeys } from "./key-count";
import { guardOf, readerOf } from "./parse";

interface ShapeTests {
  readonly exact: Generated<boolean>;
  readonly loosely: Generated<boolean>;
  /** How many of the value's own keys parsing would keep. */
  readonly keysKept: (value: unknown) => number;
}

/** Tests of a value's shape that skip users' functions, because those must run only once, when the value is parsed. */
export const shapeTestsOf: (node: Node) => ShapeTests = memoizeByNode((node) => {
  const bare = toNode(toDefinition(node), {
    revise: (part) => ({ ...part, behaviour: undefined }),
  });
  return {
    exact: guardOf(bare, "exact"),
    loosely: guardOf(bare, "is"),
    keysKept(value) {
      const reading = readerOf(bare)(value);
      return reading.ok ? countKeys(reading.value) : 0;
    },
  };
});
