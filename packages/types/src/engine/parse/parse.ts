import type { Node } from "../../definition/node";
import { finderOf, memoizeByNode } from "../../definition/walk";
import { failureMessageOf, findStateful, type Call } from "./calls";
import { canGenerateCode, type Generated } from "../codegen/emitter";
import { generateInput } from "./generator";
import { InputInterpreter, type Deferred, type InputOptions } from "./interpreter";
import { FAIL, MAX_ISSUES, ValidationError, type Issue } from "../issues/issues";
import { ParseState, type Parser } from "./parse-state";

/** The result of `safeParse`. */
export type ParseResult<Value> =
  | {
      /** Whether the value fits. */
      ok: true;
      /** The checked value. */
      value: Value;
    }
  | {
      /** Whether the value fits. */
      ok: false;
      /** What is wrong, at most 50 things. */
      issues: Issue[];
    };

/**
 * The result of the synchronous parse. `deferred` lists the asynchronous checks and permissions still to be
 * checked, and `calls` lets a second parse replay users' functions.
 */
export type Reading =
  | { ok: true; value: unknown; deferred?: readonly Deferred[]; calls?: Call | undefined }
  | { ok: false; issues: Issue[] };

const PARSING: InputOptions = { mode: "parse" };
const WITHOUT_NULLS: InputOptions = { mode: "parse", dropsNulls: true };
const ROOT: never[] = [];

/**
 * Parses with the interpreter. The calls in `earlier`, recorded by an earlier parse of the same value, are
 * replayed instead of made again.
 */
export function interpret(
  node: Node,
  value: unknown,
  options: InputOptions,
  earlier?: Call,
): Reading {
  const interpreter = new InputInterpreter(options, earlier);
  return readingOf(interpreter, interpreter.visit(node, value));
}

/** Finds another library's schema that may have an asynchronous function. */
export const findAwaited: (root: Node) => Node | undefined = finderOf(
  ({ behaviour }) => behaviour?.foreign?.validateAsync,
);

/** Finds one that is known or likely to have it. */
export const findAsyncForeign: (root: Node) => Node | undefined = finderOf(
  ({ behaviour }) => behaviour?.foreign?.isAsync,
);

/**
 * Parses a schema in which other libraries may validate asynchronously. Each pass starts those that it
 * reaches, and the next one replays their results, so every function runs once.
 */
export async function readAwaiting(
  node: Node,
  value: unknown,
  dropsNulls = false,
): Promise<Reading> {
  for (let earlier: Call | undefined; ;) {
    const interpreter = new InputInterpreter({ mode: "parse", dropsNulls, awaits: true }, earlier);
    let result: unknown;
    try {
      result = interpreter.visit(node, value);
    } finally {
      await Promise.all(interpreter.awaited);
    }
    if (interpreter.awaited.length === 0) return readingOf(interpreter, result);
    earlier = interpreter.calls;
  }
}

function readingOf(interpreter: InputInterpreter, result: unknown): Reading {
  if (result === FAIL) return { ok: false, issues: interpreter.issues };
  const { effects: deferred, calls } = interpreter;
  return deferred.length > 0
    ? { ok: true, value: result, deferred, calls }
    : { ok: true, value: result };
}

interface Compiled {
  readonly parse: Parser;
  /** Finds the issues of a value that `parse` has rejected. */
  readonly explain: (value: unknown, earlier?: Call) => Reading;
}

function compile(node: Node, options: InputOptions): Compiled | null {
  if (!canGenerateCode()) return null;
  const { parse, parts } = generateInput(node, options);
  const withParts = { ...options, parts };
  return { parse, explain: (value, earlier) => interpret(node, value, withParts, earlier) };
}

const compiledOf = memoizeByNode((node) => compile(node, PARSING));

function readerFor(
  node: Node,
  options: InputOptions,
  compiled: Compiled | null,
): (value: unknown) => Reading {
  if (!compiled) return (value) => interpret(node, value, options);
  const { parse, explain } = compiled;
  if (!findStateful(node))
    return (value) => {
      const result = parse(value, 0);
      return result === FAIL ? explain(value) : { ok: true, value: result };
    };
  return (value) => {
    const run = new ParseState();
    const result = parse(value, 0, run, undefined, undefined, ROOT);
    const { effects: deferred } = run;
    if (result === FAIL) return explain(value, run.allCalls());
    return deferred
      ? { ok: true, value: result, deferred, calls: run.allCalls() }
      : { ok: true, value: result };
  };
}

/** Runs the synchronous part of parsing. */
export const readerOf: (node: Node) => (value: unknown) => Reading = memoizeByNode((node) =>
  readerFor(node, PARSING, compiledOf(node)),
);

/** Like `readerOf`, where null counts as not sent in a field that is optional and not nullable. */
export const readerWithoutNulls: typeof readerOf = memoizeByNode((node) =>
  readerFor(node, WITHOUT_NULLS, compile(node, WITHOUT_NULLS)),
);

export function valueOf(result: ParseResult<unknown>): unknown {
  if (!result.ok) throw new ValidationError(result.issues);
  return result.value;
}

/** Returns a function that returns the parsed value or throws. Its fast path allocates no result object. */
export function parserOf(node: Node): (value: unknown) => unknown {
  const compiled = compiledOf(node);
  if (!compiled || findAsync(node))
    return (value) => {
      assertSynchronous(node);
      return valueOf(readerOf(node)(value));
    };
  const { parse, explain } = compiled;
  if (!findStateful(node))
    return (value) => {
      const result = parse(value, 0);
      return result === FAIL ? valueOf(explain(value)) : result;
    };
  return (value) => {
    const run = new ParseState();
    const result = parse(value, 0, run, undefined, undefined, ROOT);
    return result === FAIL ? valueOf(explain(value, run.allCalls())) : result;
  };
}

export function safeParserOf(node: Node): (value: unknown) => ParseResult<unknown> {
  const read = readerOf(node);
  if (!findStateful(node)) return read;
  const isAsync = findAsync(node) !== undefined;
  return (value) => {
    if (isAsync) assertSynchronous(node);
    const reading = read(value);
    return reading.ok && reading.deferred ? { ok: true, value: reading.value } : reading;
  };
}

const findAsync = finderOf(({ behaviour }) =>
  behaviour?.steps?.some(({ kind }) => kind === "checkAsync"),
);

function assertSynchronous(node: Node): void {
  if (findAsync(node))
    throw new TypeError("This schema has a checkAsync(). Use parseAsync() or safeParseAsync().");
}

function guardFor(node: Node, options: InputOptions): Generated<boolean> {
  if (!canGenerateCode() || findAsync(node))
    return (value) => {
      assertSynchronous(node);
      return new InputInterpreter(options).visitQuietly(node, value) !== FAIL;
    };
  const { parse, copies } = generateInput(node, options);
  if (!copies) return parse as Generated<boolean>;
  return (value, depth) =>
    parse(value, depth, new ParseState(), undefined, undefined, ROOT) !== FAIL;
}

const guards = {
  is: memoizeByNode((node) => guardFor(node, { mode: "is" })),
  exact: memoizeByNode((node) => guardFor(node, { mode: "exact" })),
};

export function guardOf(node: Node, mode: "is" | "exact"): Generated<boolean> {
  return guards[mode](node);
}

/** Runs the asynchronous checks concurrently, and returns their issues in declared order. */
export async function runDeferredChecks(deferred: readonly Deferred[]): Promise<Issue[]> {
  const checks = deferred.filter((effect) => effect.kind === "check");
  const found = await Promise.all(
    checks.map(async ({ step, value, path }): Promise<Issue[]> => {
      try {
        const message = failureMessageOf(step, await step.run(value));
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
