// The rule: the other library gives the verdict and the value, and JSON Schema only describes.
import { childrenOf, mapChildren } from "../definition/children";
import { ANY, hasDefault, type Foreign, type Node } from "../definition/node";
import { withoutUndefined } from "../definition/records";
import { depthFirst, finderOf, memoizeByNode } from "../definition/walk";
import { ValidationError, type Issue } from "../engine/issues/issues";
import { countKeys } from "../engine/parse/key-count";
import { fromJsonSchema } from "../json-schema/from-json-schema";
import type { StandardIssue, StandardResult } from "../json-schema/standard-types";
import { adapt } from "./adapt";
import type { Adapter } from "./adapter";

function describeInput({ describe, vendor }: Adapter): Node {
  try {
    if (describe) return fromJsonSchema(describe("input"), "input");
  } catch {
    // The library still checks the input, so only the docs lose by this.
  }
  const description = `Not described: a ${vendor} schema checks it.`;
  return { ...ANY, optional: true, description };
}

function describeOutput({ describe, vendor }: Adapter, what: string): Node {
  try {
    if (!describe) throw new TypeError("it has no JSON Schema");
    return fromJsonSchema(describe("output"), "output");
  } catch (cause) {
    throw new TypeError(
      `${what} (a ${vendor} schema) cannot describe its output, so that could not be stripped: ${(cause as Error).message}. ` +
        "Use a plainer schema for the response, or describe it with fromStandard(schema, { jsonSchema }).",
      { cause },
    );
  }
}

/** Some libraries repeat the value in their messages, which clients log. */
const SECRET_KEY = /pass|secret|token|key|pin$/i;

function toIssue({ message, path: steps = [] }: StandardIssue, value: unknown): Issue {
  const path = Array.from(steps, (step) => {
    const key = typeof step === "object" ? step.key : step;
    return typeof key === "number" ? key : String(key);
  });
  const sent = path.reduce((part, key) => (Object(part) as Record<string, unknown>)[key], value);
  const isSecret =
    SECRET_KEY.test(String(path.at(-1))) &&
    (typeof sent === "string" || typeof sent === "number") &&
    String(sent).length > 3;
  return {
    path,
    code: "custom",
    message: isSecret ? message.replaceAll(String(sent), "…") : message,
  };
}

const isPromise = (value: object): value is Promise<StandardResult> => "then" in value;
const findWrittenAsText = finderOf(({ type }) => type === "date" || type === "bigint");

function toForeign(adapter: Adapter, shape: Node, what: string): Foreign {
  const { vendor, dropsUndeclared, validateAsync, isAsync, isOptionalByDefault } = adapter;
  const readsText = findWrittenAsText(shape) !== undefined;
  const stripped = (value: unknown): unknown => adapt([shape], value, { dropsUndeclared: true });
  function valueOf(result: StandardResult, given: unknown): unknown {
    if (result.issues)
      throw new ValidationError(Array.from(result.issues, (one) => toIssue(one, given)));
    return dropsUndeclared === "after" ? stripped(result.value) : result.value;
  }
  return {
    vendor,
    shape,
    adapt: (value, dropsNulls) =>
      readsText || dropsNulls || dropsUndeclared === "before"
        ? adapt([shape], value, {
            readsText,
            dropsNulls,
            dropsUndeclared: dropsUndeclared === "before",
          })
        : value,
    countUndeclared: (value) => countKeys(value) - countKeys(stripped(value)),
    validate(value) {
      const result = adapter.validate(value);
      if (!isPromise(result)) return valueOf(result, value);
      result.catch(() => undefined);
      throw new TypeError(
        `${what} (a ${vendor} schema) validates asynchronously. Use parseAsync() or safeParseAsync().`,
      );
    },
    validateAsync:
      validateAsync &&
      ((value) => {
        const result = validateAsync(value);
        return isPromise(result)
          ? result.then((settled) => valueOf(settled, value))
          : valueOf(result, value);
      }),
    isAsync,
    isOptionalByDefault,
    describeOutput: () => describeOutput(adapter, what),
  };
}

/** JSON Schema cannot say that the root is optional or has a default. Of an unknown library, only a trial tells. */
function withTriedPresence(adapter: Adapter, shape: Node): Node {
  try {
    const { validate } = toForeign(adapter, shape, "");
    return validate(undefined) === undefined
      ? { ...shape, optional: true }
      : { ...shape, computedDefault: true };
  } catch {
    return shape;
  }
}

/** A node that another library's schema validates. `what` names it in errors. */
export function foreignNode(adapter: Adapter, what: string): Node {
  const described = describeInput(adapter);
  const isKnown = !adapter.hidesPresence || described.optional === true || hasDefault(described);
  const shape = isKnown ? described : withTriedPresence(adapter, described);
  const foreign = toForeign(adapter, shape, what);
  const behaviour = withoutUndefined({
    ...shape.behaviour,
    foreign,
    passesAbsent: shape.optional ?? hasDefault(shape),
    makeDefault: hasDefault(shape) ? (): unknown => foreign.validate(undefined) : undefined,
  });
  return { ...shape, behaviour };
}

/** As a whole part of a request, or a whole response, a schema is not optional merely by its library's default. */
export function asWhole(node: Node): Node {
  const { behaviour = {} } = node;
  return behaviour.passesAbsent && behaviour.foreign?.isOptionalByDefault
    ? { ...node, optional: undefined, behaviour: { ...behaviour, passesAbsent: false } }
    : node;
}

const findForeign = finderOf(({ behaviour }) => behaviour?.foreign);

/** The names of the other libraries whose schemas are in this one. */
export const vendorsIn: (node: Node) => string[] = memoizeByNode((root) => {
  const vendors = new Set<string>();
  depthFirst([root], (node) => {
    const vendor = node.behaviour?.foreign?.vendor;
    if (vendor !== undefined) vendors.add(vendor);
    return vendor === undefined && findForeign(node) ? childrenOf(node) : [];
  });
  return [...vendors];
});

const PRESENCE = ["optional", "default", "computedDefault"];

/** The node with each foreign part replaced by the shape of that part's output, which is what a handler returns. */
export const forOutput: (node: Node) => Node = memoizeByNode((node): Node => {
  if (!findForeign(node)) return node;
  const { foreign, makeDefault, passesAbsent } = node.behaviour ?? {};
  if (!foreign) return mapChildren(node, forOutput);
  const [output, input] = [foreign.describeOutput(), foreign.shape];
  const valueIn = (one: Node, key: string): unknown => Reflect.get(one, key);
  // What was chained onto the schema holds for its output too, and so does a default that can be filled in.
  const keys = Object.keys(node).filter(
    (key) => key !== "behaviour" && valueIn(node, key) !== valueIn(input, key),
  );
  if (makeDefault || !passesAbsent) keys.push(...PRESENCE);
  const chained = Object.fromEntries(keys.map((key) => [key, valueIn(node, key)]));
  return withoutUndefined({ ...output, ...chained, behaviour: { makeDefault } });
});
