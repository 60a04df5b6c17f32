import { mapChildren } from "../definition/children";
import { resolved, type Direction, type Node } from "../definition/node";
import { finderOf, memoizeByNode } from "../definition/walk";
import { ValidationError } from "../engine/issues/issues";
import { fromJsonSchema } from "../json-schema/from-json-schema";
import type { StandardIssue, StandardProps } from "../json-schema/standard-types";

function describe(props: StandardProps, direction: Direction, what: string): Node {
  const start = `${what} (a ${props.vendor} schema) cannot describe its ${direction}`;
  if (
    typeof (props.jsonSchema as Partial<StandardProps["jsonSchema"]> | undefined)?.[direction] !==
    "function"
  ) {
    throw new TypeError(
      `${start}: it lacks Standard JSON Schema. Upgrade the library, wrap the schema with its adapter, or use prepkit's builders.`,
    );
  }
  try {
    const node = fromJsonSchema(
      props.jsonSchema[direction]({ target: "draft-2020-12" }),
      direction,
    );
    return node.type === "ref" ? resolved(node) : node;
  } catch (cause) {
    throw new TypeError(
      `${start}: ${(cause as Error).message}. Use types that JSON has, or prepkit's builder for that part, such as date().`,
      { cause },
    );
  }
}

function toError(issues: readonly StandardIssue[]): ValidationError {
  const keyOf = (step: NonNullable<StandardIssue["path"]>[number]): string | number => {
    const key = typeof step === "object" ? step.key : step;
    return typeof key === "symbol" ? String(key) : key;
  };
  return new ValidationError(
    Array.from(issues, ({ message, path = [] }) => ({
      path: Array.from(path, keyOf),
      code: "custom",
      message,
    })),
  );
}

/** A node that another library's schema validates, and that its JSON Schema describes. */
export function foreignNode(props: StandardProps, what: string): Node {
  const shape = describe(props, "input", what);
  const validate = (value: unknown): unknown => {
    const result = props.validate(value);
    if ("then" in result) {
      result.catch(() => undefined);
      throw new TypeError(
        `${what} (a ${props.vendor} schema) validates asynchronously. Move that rule to fromStandard(schema).checkAsync().`,
      );
    }
    if (result.issues) throw toError(result.issues);
    return result.value;
  };
  const foreign = { shape, validate, describeOutput: () => describe(props, "output", what) };
  try {
    // JSON Schema cannot say that the root is optional or has a default, so find out by validating undefined.
    if (validate(undefined) === undefined)
      return { ...shape, optional: true, behaviour: { foreign } };
    return {
      ...shape,
      computedDefault: true,
      behaviour: { foreign, makeDefault: () => validate(undefined) },
    };
  } catch {
    return { ...shape, behaviour: { foreign } };
  }
}

const findForeign = finderOf(({ behaviour }) => behaviour?.foreign);

/** The node with each foreign part replaced by the shape of that part's output, which is what a handler returns. */
export const forOutput: (node: Node) => Node = memoizeByNode((node): Node => {
  if (!findForeign(node)) return node;
  const { foreign, makeDefault } = node.behaviour ?? {};
  if (foreign) {
    const changed = Object.entries(node).filter(
      ([key, value]) =>
        key !== "behaviour" && value !== (foreign.shape as unknown as Record<string, unknown>)[key],
    );
    return {
      ...foreign.describeOutput(),
      ...Object.fromEntries(changed),
      behaviour: { makeDefault },
    };
  }
  return mapChildren(node, forOutput);
});
