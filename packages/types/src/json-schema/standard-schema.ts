import type { Node } from "../definition/node";
import { finderOf } from "../definition/walk";
import type { Issue } from "../engine/issues/issues";
import {
  findAsyncForeign,
  finishReading,
  readAwaiting,
  readerOf,
  type ParseResult,
} from "../engine/parse/parse";
import { toJsonSchemaDocument } from "./to-json-schema";
import type { Describe, StandardProps } from "./standard-types";

const toStandard = (result: ParseResult<unknown>): { value: unknown } | { issues: Issue[] } =>
  result.ok ? { value: result.value } : { issues: result.issues };

const findTransform = finderOf(({ behaviour }) =>
  behaviour?.steps?.some(({ kind }) => kind === "transform"),
);

export function standardPropsOf(node: Node): StandardProps {
  const describe =
    (direction: "input" | "output"): Describe =>
    ({ target }) => {
      if (target !== "draft-2020-12" && target !== "draft-07")
        throw new TypeError(
          `The JSON Schema target "${target}" is not supported. Use draft-2020-12 or draft-07.`,
        );
      if (direction === "output" && findTransform(node)) {
        throw new TypeError("The result of transform() cannot be described as JSON Schema.");
      }
      return toJsonSchemaDocument(node, direction, target === "draft-07");
    };
  return {
    version: 1,
    vendor: "prepkit",
    validate(value) {
      if (findAsyncForeign(node))
        return readAwaiting(node, value).then(finishReading).then(toStandard);
      const reading = readerOf(node)(value);
      return reading.ok && reading.deferred?.some(({ kind }) => kind === "check")
        ? finishReading(reading).then(toStandard)
        : toStandard(reading);
    },
    jsonSchema: { input: describe("input"), output: describe("output") },
  };
}
