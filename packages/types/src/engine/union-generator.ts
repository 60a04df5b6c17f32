import type { Literal } from "../definition/definition";
import { mayBeAbsent, type Node, type NodeOf } from "../definition/node";
import { isRecord } from "../definition/records";
import { join, js, type Code, type Program } from "./emitter";
import { kindOf, planUnion } from "./unions";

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
}

/** Statements that pick the alternative of a union that is not ambiguous, as the interpreter would. */
export function chooseAlternative(
  program: Program,
  node: NodeOf<"oneOf">,
  variable: Code,
  parts: UnionParts,
): Code {
  const { byKind, tag } = planUnion(node);
  const label = program.name();
  const tryEach = (alternatives: readonly Node[]): Code =>
    js`{ ${alternatives.map((alternative) => parts.attempt(alternative, js`break ${label};`))} ${parts.fail} }`;
  const tagged = tag
    ? js`if (${program.use(isRecord)}(${variable})) switch (${parts.readTag(tag.key)}) {
        ${[...tag.branches].map(([literal, branch]) => js`case ${literal as Literal}: ${tryEach([branch])}`)}
        default: ${parts.fail}
      }`
    : [];
  return js`${label}: {
    ${tagged}
    if (${variable} === undefined) ${tryEach(node.alternatives.filter((one) => mayBeAbsent(one, "input")))}
    switch (${program.use(kindOf)}(${variable})) {
      ${Object.entries(byKind).map(([kind, alternatives]) => js`case ${kind}: ${tryEach(alternatives)}`)}
    }
  }`;
}
