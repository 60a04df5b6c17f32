// The statements that call users' functions, and note each call.
import type { Step } from "../../definition/node";
import { complaintOf, Refusal, type Site } from "./calls";
import { js, type Code } from "../codegen/emitter";
import type { InputWriter, Place } from "./writer";

function note({ program }: InputWriter, site: Site, result: Code, { holder, key }: Place): Code {
  return js`run.calls = { before: run.calls, site: ${program.use(site)}, holder: ${holder}, key: ${key}, result: ${result} };`;
}

/** Calls a function whose every throw is a fault. */
export function writeSupply(
  writer: InputWriter,
  site: Site,
  result: Code,
  place: Place,
  value: Code = js``,
): Code {
  return js`${result} = ${writer.program.use(site.run)}(${value}); ${note(writer, site, result, place)}`;
}

/** Calls a function that may refuse the value by throwing. Only that is noted. */
function writeAttempt(
  writer: InputWriter,
  site: Site,
  value: Code,
  result: Code,
  place: Place,
): Code {
  const { program } = writer;
  return js`try { ${result} = ${program.use(site.run)}(${value}); }
    catch (error) { ${note(writer, site, js`new ${program.use(Refusal)}(error)`, place)} ${writer.fail} }`;
}

/** Calls a function that may refuse the value. */
export function writeCall(
  writer: InputWriter,
  site: Site,
  value: Code,
  result: Code,
  place: Place,
): Code {
  return js`${writeAttempt(writer, site, value, result, place)} ${note(writer, site, result, place)}`;
}

export function writeSteps(
  writer: InputWriter,
  steps: readonly Step[],
  variable: Code,
  place: Place,
): Code[] {
  const { program } = writer;
  return steps.map((step) => {
    if (step.kind === "transform") return writeCall(writer, step, variable, variable, place);
    if (step.kind === "checkAsync")
      return js`run.defer({ kind: "check", path: [...${place.path}, ...${program.use(step.path)}], step: ${program.use(step)}, value: ${variable} });`;
    const verdict = program.name();
    const noting = note(writer, step, verdict, place);
    return js`let ${verdict}; ${writeAttempt(writer, step, variable, verdict, place)}
      if (${verdict} !== true) { ${noting} ${program.use(complaintOf)}(${program.use(step)}, ${verdict}); ${writer.fail} }
      ${writer.manner.countsPasses ? js`run.passed++;` : noting}`;
  });
}
