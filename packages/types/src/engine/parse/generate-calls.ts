// The statements that call users' functions, and note each call.
import type { CheckOrTransform } from "../../definition/node";
import { failureMessageOf, ThrownIssues, type CallSite } from "./calls";
import { js, type Code } from "../codegen/emitter";
import type { InputWriter, ValueLocation } from "./writer";

function note(
  { program }: InputWriter,
  site: CallSite,
  result: Code,
  { parent, key }: ValueLocation,
): Code {
  return js`run.calls = { before: run.calls, site: ${program.use(site)}, parent: ${parent}, key: ${key}, result: ${result} };`;
}

/** Calls a function whose every throw is a fault. */
export function writeSupply(
  writer: InputWriter,
  site: CallSite,
  result: Code,
  place: ValueLocation,
  value: Code = js``,
): Code {
  return js`${result} = ${writer.program.use(site.run)}(${value}); ${note(writer, site, result, place)}`;
}

/** Calls a function that may refuse the value by throwing. Only that is noted. */
function writeAttempt(
  writer: InputWriter,
  site: CallSite,
  value: Code,
  result: Code,
  place: ValueLocation,
): Code {
  const { program } = writer;
  return js`try { ${result} = ${program.use(site.run)}(${value}); }
    catch (error) { ${note(writer, site, js`new ${program.use(ThrownIssues)}(error)`, place)} ${writer.fail} }`;
}

/** Calls a function that may refuse the value. */
export function writeCall(
  writer: InputWriter,
  site: CallSite,
  value: Code,
  result: Code,
  place: ValueLocation,
): Code {
  return js`${writeAttempt(writer, site, value, result, place)} ${note(writer, site, result, place)}`;
}

export function writeSteps(
  writer: InputWriter,
  steps: readonly CheckOrTransform[],
  variable: Code,
  place: ValueLocation,
): Code[] {
  const { program } = writer;
  return steps.map((step) => {
    if (step.kind === "transform") return writeCall(writer, step, variable, variable, place);
    if (step.kind === "checkAsync")
      return js`run.defer({ kind: "check", path: [...${place.path}, ...${program.use(step.path)}], step: ${program.use(step)}, value: ${variable} });`;
    const verdict = program.name();
    const noting = note(writer, step, verdict, place);
    return js`let ${verdict}; ${writeAttempt(writer, step, variable, verdict, place)}
      if (${verdict} !== true) { ${noting} ${program.use(failureMessageOf)}(${program.use(step)}, ${verdict}); ${writer.fail} }
      ${writer.options.countsPasses ? js`run.passed++;` : noting}`;
  });
}
