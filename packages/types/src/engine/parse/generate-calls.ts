// Generates the statements that call users' functions and record each call for replay.
import type { CheckOrTransform } from "../../definition/node";
import { failureMessageOf, ThrownIssues, type CallSite } from "./calls";
import { js, type Code } from "../codegen/emitter";
import type { InputWriter, ValueLocation } from "./writer";

function writeCallRecord(
  { program }: InputWriter,
  callSite: CallSite,
  result: Code,
  { parent, key }: ValueLocation,
): Code {
  return js`run.calls = { before: run.calls, callSite: ${program.use(callSite)}, parent: ${parent}, key: ${key}, result: ${result} };`;
}

/** Calls a function and records its result. Anything that it throws is a bug, and is not caught. */
export function writeUncaughtCall(
  writer: InputWriter,
  callSite: CallSite,
  result: Code,
  location: ValueLocation,
  value: Code = js``,
): Code {
  return js`${result} = ${writer.program.use(callSite.run)}(${value}); ${writeCallRecord(writer, callSite, result, location)}`;
}

/** Calls a function that may reject the value by throwing. Records the call only if it throws. */
function writeTryCall(
  writer: InputWriter,
  callSite: CallSite,
  value: Code,
  result: Code,
  location: ValueLocation,
): Code {
  const { program } = writer;
  return js`try { ${result} = ${program.use(callSite.run)}(${value}); }
    catch (error) { ${writeCallRecord(writer, callSite, js`new ${program.use(ThrownIssues)}(error)`, location)} ${writer.fail} }`;
}

/** Calls a function that may reject the value by throwing, and records the call either way. */
export function writeCall(
  writer: InputWriter,
  callSite: CallSite,
  value: Code,
  result: Code,
  location: ValueLocation,
): Code {
  return js`${writeTryCall(writer, callSite, value, result, location)} ${writeCallRecord(writer, callSite, result, location)}`;
}

export function writeSteps(
  writer: InputWriter,
  steps: readonly CheckOrTransform[],
  variable: Code,
  location: ValueLocation,
): Code[] {
  const { program } = writer;
  return steps.map((step) => {
    if (step.kind === "transform") return writeCall(writer, step, variable, variable, location);
    if (step.kind === "checkAsync")
      return js`run.defer({ kind: "check", path: [...${location.path}, ...${program.use(step.path)}], step: ${program.use(step)}, value: ${variable} });`;
    const verdict = program.name();
    const recording = writeCallRecord(writer, step, verdict, location);
    return js`let ${verdict}; ${writeTryCall(writer, step, variable, verdict, location)}
      if (${verdict} !== true) { ${recording} ${program.use(failureMessageOf)}(${program.use(step)}, ${verdict}); ${writer.fail} }
      ${writer.options.countsPasses ? js`run.passed++;` : recording}`;
  });
}
