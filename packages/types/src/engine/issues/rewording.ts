// Lets a user word the issues. Their details are looked up in the schema afterwards, so parsing pays nothing for them.
import { childAt } from "../../definition/children";
import type { Json } from "../../definition/definition";
import type { Node, Path } from "../../definition/node";
import { withoutUndefined } from "../../definition/records";
import { constraintsOf, holdsText } from "../constraints/constraints";
import type { Issue, IssueCode } from "./issues";

/** What a sentence about an issue needs. It never has the value. */
export interface IssueDetails {
  /** The kind of issue. */
  readonly code: IssueCode;
  /** The keys and indexes that lead to the value. */
  readonly path: Path;
  /** The type that is wanted, such as `string`, `int` or `array`. Alternatives are joined, as in `"a" | "b"`. */
  readonly expected?: string;
  /** For `min` and `max`: the bound on the value, length or size. For `multipleOf`: the step. A date or a bigint is text. */
  readonly limit?: number | string;
  /** The limit itself is refused, as by `gt` and `lt`. */
  readonly isExclusive?: true;
  /** For `format`: its name, such as `email` or `url`. For `pattern`: the pattern. */
  readonly format?: string;
  /** The values that are allowed, where they are listed. */
  readonly options?: readonly Json[];
  /** The message that it has otherwise. That of another library is left out, since it may repeat the value. */
  readonly message?: string;
}

/** Gives an issue's message, or undefined to keep the usual one. */
export type Messages = (issue: IssueDetails) => string | undefined;

/** The options of `safeParse`. */
export interface ParseOptions {
  /** Words each issue, for example in another language. */
  messages?: Messages | undefined;
}

/** The nodes, and all that they refer to or choose among. */
function withBranches(nodes: readonly Node[]): Node[] {
  const all = new Set(nodes);
  for (const node of all)
    for (const branch of node.type === "ref"
      ? [node.resolve()]
      : node.type === "oneOf"
        ? node.alternatives
        : [])
      all.add(branch);
  return [...all];
}

function constraintDetails(
  node: Node,
  { code, message }: Issue,
): Partial<IssueDetails> | undefined {
  const own = constraintsOf(node).filter((one) => one.code === code);
  const index = own.findIndex((one) => one.message === message);
  if (index < 0) return undefined;
  return {
    expected: node.type,
    limit: code === "min" || code === "max" || code === "multipleOf" ? node[code] : undefined,
    isExclusive: (code === "min" ? node.exclusiveMin : code === "max" && node.exclusiveMax)
      ? true
      : undefined,
    format:
      code === "pattern"
        ? node.patterns?.[index]?.source
        : code === "format"
          ? (node.format ?? node.mediaTypes?.join(", "))
          : undefined,
  };
}

function typeDetails(nodes: readonly Node[], code: IssueCode): Partial<IssueDetails> {
  const leaves = nodes.filter(({ type }) => type !== "ref" && type !== "oneOf");
  const literalsOf = (node: Node): readonly Json[] =>
    node.type === "enum" ? node.options : node.type === "value" ? [node.value] : [];
  const names = leaves.flatMap((node) =>
    node.type === "enum" || node.type === "value"
      ? literalsOf(node).map((one) => JSON.stringify(one))
      : node.type,
  );
  const options = leaves.flatMap(literalsOf);
  const text = leaves.find(
    (node) => holdsText(node) || node.type === "date" || node.type === "bigint",
  );
  return {
    expected:
      [
        ...new Set(names.map((name) => (name === "map" ? "object" : name === "/" ? "any" : name))),
      ].join(" | ") || undefined,
    options: options.length > 0 ? options : undefined,
    format: code === "format" ? text?.type : undefined,
  };
}

export function detailsOfIssue(root: Node | undefined, issue: Issue): IssueDetails {
  const { code, path, message } = issue;
  let nodes = withBranches(root ? [root] : []);
  let isForeign = nodes.some(({ behaviour }) => behaviour?.foreign);
  for (const step of path) {
    nodes = withBranches(nodes.flatMap((node) => childAt(node, step) ?? []));
    isForeign ||= nodes.some(({ behaviour }) => behaviour?.foreign);
  }
  const details =
    nodes.map((node) => constraintDetails(node, issue)).find(Boolean) ?? typeDetails(nodes, code);
  return withoutUndefined({
    code,
    path: [...path],
    ...details,
    message: isForeign && code === "custom" ? undefined : message,
  });
}

export function messageFrom(given: unknown, { message }: Issue): string {
  if (given === undefined || typeof given === "string") return given ?? message;
  throw new TypeError("messages() must give text, or undefined for the usual message.");
}

export const reworded = (root: Node, issues: readonly Issue[], messages: Messages): Issue[] =>
  issues.map((issue) => ({
    ...issue,
    message: messageFrom(messages(detailsOfIssue(root, issue)), issue),
  }));
