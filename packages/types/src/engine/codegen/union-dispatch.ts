import type { Literal } from "../../definition/definition";
import { type Node, type NodeOf } from "../../definition/node";
import { mayBeAbsent } from "../../definition/presence";
import { isRecord } from "../../definition/records";
import { join, js, prototypeOf, type Code, type Program } from "./emitter";
import { kindOf, planUnion } from "../unions/plan";

const MAX_COMPARISONS = 8;

/** An expression that is true when the variable holds one of the literals. */
export function isOneOf(program: Program, literals: readonly Literal[], variable: Code): Code {
  if (literals.length === 0 || literals.length > MAX_COMPARISONS)
    return js`${program.use(new Set(literals))}.has(${variable})`;
  return js`(${join(
    literals.map((literal) => js`${variable} === ${literal}`),
    js` || `,
  )})`;
}

interface UnionParts {
  readonly fail: Code;
  readonly readTag: (key: string) => Code;
  /** Statements that try one alternative, and run `done` if it fits. */
  readonly attempt: (alternative: Node, done: Code) => Code;
  /**
   * Returns statements that compare several alternatives and take the best, or fail. Returns undefined where
   * the first match is always the right one.
   */
  readonly writeBestMatch: (
    alternatives: readonly Node[],
    mayDropKeys: boolean,
  ) => Code | undefined;
}

/** Statements that pick the alternative of a union, as the interpreter would. */
export function chooseAlternative(
  program: Program,
  node: NodeOf<"oneOf">,
  variable: Code,
  parts: UnionParts,
): Code {
  const { byKind, tag } = planUnion(node);
  const label = program.name();
  const done = js`break ${label};`;
  const among = (alternatives: readonly Node[], mayDropKeys = false): Code => {
    const bestMatch = alternatives.length > 1 && parts.writeBestMatch(alternatives, mayDropKeys);
    if (bestMatch) return js`{ ${bestMatch} ${done} }`;
    return js`{ ${alternatives.map((alternative) => parts.attempt(alternative, done))} ${parts.fail} }`;
  };
  const tagged = tag
    ? js`if (${program.use(isRecord)}(${variable})) switch (${parts.readTag(tag.key)}) {
        ${[...tag.branches].map(([literal, branch]) => js`case ${literal as Literal}: ${among([branch])}`)}
        default: ${parts.fail}
      }`
    : [];
  const cases = Object.entries(byKind).map(([kind, alternatives]) =>
    alternatives.length > 0
      ? js`case ${kind}: ${among(alternatives, kind === "array" || (kind === "object" && !tag))}`
      : js``,
  );
  const isPlain = js`typeof ${variable} === "object" && ${variable} !== null && ${prototypeOf(program, variable)} === ${program.use(Object.prototype)}`;
  return js`${label}: {
    ${tagged}
    if (${variable} === undefined) ${among(node.alternatives.filter((one) => mayBeAbsent(one, "input")))}
    switch (${byKind.object.length > 0 ? js`${isPlain} ? "object" : ` : []}${program.use(kindOf)}(${variable})) { ${cases} default: ${parts.fail} }
  }`;
}
