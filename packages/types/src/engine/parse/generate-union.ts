import type { Node, NodeOf } from "../../definition/node";
import { findStateful } from "./calls";
import { js, type Code } from "../codegen/emitter";
import type { InputWriter, ValueLocation } from "./writer";
import { chooseAlternative } from "../codegen/union-dispatch";

/** Statements that take the first alternative that drops no key, or else the one that drops the fewest. */
function writeBestMatch(
  writer: InputWriter,
  alternatives: readonly Node[],
  variable: Code,
  location: ValueLocation,
): Code {
  const { program, failed } = writer;
  const [best, least, effects, earlier, dropped, result, label] = Array.from({ length: 7 }, () =>
    program.name(),
  ) as [Code, Code, Code, Code, Code, Code, Code];
  const onTrial = writer.with({ isOnTrial: true });
  const trials = alternatives.map(
    (alternative) => js`run.dropped = 0; run.effects = undefined;
      ${result} = ${onTrial.invoke(alternative, variable, location)};
      if (${result} !== ${failed} && (${best} === ${failed} || run.dropped < ${least})) {
        ${best} = ${result}; ${least} = run.dropped; ${effects} = run.effects;
        if (${least} === 0) break ${label};
      }`,
  );
  return js`const ${dropped} = run.dropped, ${earlier} = run.effects;
    let ${best} = ${failed}, ${least} = 0, ${effects}, ${result};
    ${label}: { ${trials} }
    run.dropped = ${dropped} + ${least};
    run.resume(${earlier}, ${effects});
    ${writer.options.isOnTrial ? [] : js`run.trials = undefined;`}
    if ((${variable} = ${best}) === ${failed}) ${writer.fail}`;
}

/** The statements that parse a union. */
export function writeUnion(
  writer: InputWriter,
  node: NodeOf<"oneOf">,
  variable: Code,
  location: ValueLocation,
): Code {
  const { program } = writer;
  return chooseAlternative(program, node, variable, {
    fail: writer.fail,
    readTag: (key) =>
      js`${program.use(Object.hasOwn)}(${variable}, ${key}) ? ${variable}[${key}] : undefined`,
    attempt(alternative, done) {
      const result = program.name();
      return js`const ${result} = ${writer.invoke(alternative, variable, location)};
        if (${result} !== ${writer.failed}) { ${writer.whenCopying(js`${variable} = ${result};`)} ${done} }`;
    },
    writeBestMatch: (alternatives, mayDropKeys) =>
      mayDropKeys || alternatives.some(findStateful)
        ? writeBestMatch(writer, alternatives, variable, location)
        : undefined,
  });
}
