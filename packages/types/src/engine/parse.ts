import type { Node } from "../definition/node";
import { childrenOf, finderOf, perNode } from "../definition/walk";
import { canGenerateCode, type Generated } from "./emitter";
import { generateInput } from "./input-generator";
import {
  complaintOf,
  InputInterpreter,
  type Deferred,
  type InputOptions,
} from "./input-interpreter";
import { FAIL, MAX_ISSUES, ValidationError, type Issue } from "./issues";

/** The result of `safeParse`. */
export type ParseResult<Value> = { ok: true; value: Value } | { ok: false; issues: Issue[] };

/** A result that may still have asynchronous checks and permissions ahead of it. */
export type Reading =
  { ok: true; value: unknown; deferred?: readonly Deferred[] } | { ok: false; issues: Issue[] };

/** Whether running the node twice is harmless, and leaves nothing for later. */
function isPure({ behaviour, permission, computedDefault }: Node): boolean {
  if (
    permission ||
    computedDefault ||
    behaviour?.steps ||
    behaviour?.makeFallback ||
    behaviour?.foreign
  )
    return false;
  return behaviour?.cleaners?.every((cleaner) => cleaner.pure) ?? true;
}

const findImpure = finderOf((node) => !isPure(node));

/** A failure runs twice, once generated and once to explain it, so only pure schemas are generated. */
function generatedFor<Result>(options: InputOptions): (node: Node) => Generated<Result> | null {
  return perNode((node) =>
    canGenerateCode() && !findImpure(node) ? generateInput<Result>(node, options) : null,
  );
}

export const generatedParser: (node: Node) => Generated | null = generatedFor({ mode: "parse" });
const generatedGuards = {
  is: generatedFor<boolean>({ mode: "is" }),
  exact: generatedFor<boolean>({ mode: "exact" }),
};
const shortcut = perNode((node) => (childrenOf(node).length > 0 ? generatedParser(node) : null));

export function interpret(node: Node, value: unknown, options: InputOptions): Reading {
  const interpreter = new InputInterpreter(options);
  const result = interpreter.visit(node, value);
  if (result === FAIL) return { ok: false, issues: interpreter.issues };
  return interpreter.effects.length > 0
    ? { ok: true, value: result, deferred: interpreter.effects }
    : { ok: true, value: result };
}

const EXPLAINING: InputOptions = { mode: "parse" };
const MIXED: InputOptions = { mode: "parse", shortcut };

/** Runs the synchronous part of parsing. */
export const readerOf: (node: Node) => (value: unknown) => Reading = perNode((node) => {
  const generated = generatedParser(node);
  if (!generated) return (value) => interpret(node, value, MIXED);
  return (value) => {
    const result = generated(value, 0);
    return result === FAIL ? interpret(node, value, EXPLAINING) : { ok: true, value: result };
  };
});

const WITHOUT_NULLS: InputOptions = { mode: "parse", dropsNulls: true };

/** Like `readerOf`, where null counts as not sent in a field that is optional and not nullable. */
export function readerWithoutNulls(node: Node): (value: unknown) => Reading {
  const generated = generatedFor(WITHOUT_NULLS)(node);
  return (value) => {
    const result = generated ? generated(value, 0) : FAIL;
    return result === FAIL ? interpret(node, value, WITHOUT_NULLS) : { ok: true, value: result };
  };
}

const findAsync = finderOf(({ behaviour }) =>
  behaviour?.steps?.some(({ kind }) => kind === "checkAsync"),
);

export function assertSynchronous(node: Node): void {
  if (findAsync(node))
    throw new TypeError("This schema has a checkAsync(). Use parseAsync() or safeParseAsync().");
}

export function guardOf(node: Node, mode: "is" | "exact"): Generated<boolean> {
  const options = { mode };
  const interpreted: Generated<boolean> = (value) => {
    assertSynchronous(node);
    return new InputInterpreter(options).visitQuietly(node, value) !== FAIL;
  };
  return generatedGuards[mode](node) ?? interpreted;
}

/** Runs the asynchronous checks side by side, and gives their issues in declared order. */
export async function runDeferredChecks(deferred: readonly Deferred[]): Promise<Issue[]> {
  const checks = deferred.filter((effect) => effect.kind === "check");
  const found = await Promise.all(
    checks.map(async ({ step, value, path }): Promise<Issue[]> => {
      try {
        const message = complaintOf(step, await step.run(value));
        return message === undefined ? [] : [{ path, code: "custom", message }];
      } catch (error) {
        if (!(error instanceof ValidationError)) throw error;
        return error.issues.map((issue) => ({ ...issue, path: [...path, ...issue.path] }));
      }
    }),
  );
  return found.flat().slice(0, MAX_ISSUES);
}

export async function finishReading(reading: Reading): Promise<ParseResult<unknown>> {
  if (!reading.ok) return reading;
  const issues = await runDeferredChecks(reading.deferred ?? []);
  return issues.length > 0 ? { ok: false, issues } : { ok: true, value: reading.value };
}
