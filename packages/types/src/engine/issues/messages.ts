import { isAtom } from "../../definition/children";
import type { Node } from "../../definition/node";
import { memoizeByNode } from "../../definition/walk";
import { atoms } from "../constraints/atoms";
import { lacksOffset } from "../constraints/rfc3339";
import type { IssueCode } from "./issues";

const MAX_LISTED = 10;

function list(choices: readonly string[]): string {
  const unique = [...new Set(choices)];
  if (unique.length > MAX_LISTED)
    return `${unique.slice(0, MAX_LISTED).join(", ")} or another listed value`;
  const last = unique.pop() ?? "nothing";
  return unique.length > 0 ? `${unique.join(", ")} or ${last}` : last;
}

function choicesOf(node: Node): string[] {
  const own = ownChoices(node);
  return node.nullable ? [...own, "null"] : own;
}

function ownChoices(node: Node): string[] {
  if (isAtom(node)) return [atoms[node.type].expected];
  switch (node.type) {
    case "value":
      return [JSON.stringify(node.value)];
    case "enum":
      return node.options.map((option) => JSON.stringify(option));
    case "object":
    case "map":
      return ["an object"];
    case "array":
      return ["an array"];
    case "tuple":
      return [`an array of ${count(node.elements.length, "item")}`];
    case "oneOf":
      return node.alternatives.flatMap(choicesOf);
    case "ref":
      return choicesOf(node.resolve());
  }
}

export function count(amount: number | string, unit: string): string {
  return `${String(amount)} ${unit}${amount === 1 ? "" : "s"}`;
}

const expectationOf: (node: Node) => string = memoizeByNode(
  (node) => `Expected ${list(choicesOf(node))}`,
);

/** The message for a value that is not of the node's type. */
export function mismatchMessage(node: Node, value: unknown): string {
  if (node.type === "date" && typeof value === "string" && lacksOffset(value))
    return `${expectationOf(node)}, and this one is missing its offset, such as Z or +02:00`;
  return value === undefined ? `${expectationOf(node)}, which is required` : expectationOf(node);
}

export function mismatchCode(node: Node, value: unknown): IssueCode {
  if (value === undefined) return "required";
  if (node.type === "value" || node.type === "enum") return "value";
  if (node.type === "oneOf") return "union";
  const isText = isAtom(node) && atoms[node.type].kind === "string";
  return isText && typeof value === "string" ? "format" : "type";
}
