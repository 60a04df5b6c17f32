import { branchesOf, childAt } from "./children";
import type { Json } from "./definition";
import type { Node } from "./node";
import { isRecord } from "./records";
import { finderOf } from "./walk";

export const findPassword: (root: Node) => Node | undefined = finderOf(
  ({ semantic }) => semantic === "password",
);

/** The parts of a value that its schema marks as passwords. Every alternative of a union counts. */
export function passwordsIn(root: Node, whole: unknown): unknown[] {
  const found: unknown[] = [];
  const seen = new Map<unknown, Set<Node>>();
  function visit(node: Node | undefined, value: unknown): void {
    if (!node || value === undefined || !findPassword(node) || seen.get(value)?.has(node)) return;
    seen.set(value, (seen.get(value) ?? new Set<Node>()).add(node));
    if (node.semantic === "password") {
      found.push(value);
      return;
    }
    for (const branch of branchesOf(node)) visit(branch, value);
    const entries = Array.isArray(value)
      ? value.entries()
      : Object.entries(isRecord(value) ? value : {});
    for (const [key, part] of entries) visit(childAt(node, key), part);
  }
  visit(root, whole);
  return found;
}

/** The default that definitions, docs and JSON Schemas may show. Undefined if it contains a password. */
export function shownDefault(node: Node): Json | undefined {
  return passwordsIn(node, node.default).length > 0 ? undefined : node.default;
}
