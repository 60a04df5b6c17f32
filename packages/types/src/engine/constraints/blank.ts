import { branchesOf } from "../../definition/children";
import { type Node } from "../../definition/node";
import { mayBeAbsent } from "../../definition/presence";
import { memoizeByNode } from "../../definition/walk";
import { atoms } from "./atoms";
import { constraintsOf, holdsText } from "./constraints";

/**
 * Formats that an empty string never matches. A node read from JSON Schema has only the format's name, not its
 * check.
 */
const NEVER_EMPTY = /^(?:ur[il]|iri|(?:idn-)?(?:hostname|email)|ipv[46]|duration|jwt)$/;

/**
 * Whether the node's custom cleaners turn an empty string into an accepted value.
 * Memoized so that they run only once: a user's function may count its calls.
 */
const userCodeAcceptsEmpty = memoizeByNode((node): boolean => {
  const { cleaners = [] } = node.behaviour ?? {};
  if (cleaners.every(({ pure }) => pure)) return false;
  try {
    const text = cleaners.reduce<unknown>(
      (value, { run }) => (value === undefined || value === null ? value : run(value)),
      "",
    );
    return typeof text !== "string" || fits(node, text);
  } catch {
    return false;
  }
});

const fits = (node: Node, text: unknown): boolean =>
  atoms[node.type as keyof typeof atoms].test(text) &&
  constraintsOf(node).every(({ test }) => test(text as never)) &&
  !(NEVER_EMPTY.test(node.format ?? "") && String(text).trim() === "");

function acceptsBlank(node: Node, blank: string): boolean {
  if (node.type === "enum") return node.options.includes(blank);
  if (node.type === "value") return node.value === blank;
  if (!holdsText(node))
    return node.type === "/" || branchesOf(node).some((one) => acceptsBlank(one, blank));
  const cleaners = (node.behaviour?.cleaners ?? []).filter(({ pure }) => pure);
  return (
    userCodeAcceptsEmpty(node) ||
    fits(
      node,
      cleaners.reduce<unknown>((value, { run }) => run(value), blank),
    )
  );
}

/**
 * Whether an empty or whitespace-only string means "no value", as from an empty form field. It does wherever
 * the node would not accept that string. Pass `canBeLeftOut` as true for an item of a list.
 */
export function meansAbsent(
  node: Node,
  blank: string,
  canBeLeftOut: boolean = mayBeAbsent(node, "input"),
): boolean {
  // Required text is refused either way, and its own message says more: string().min(1, "Enter a name").
  if (holdsText(node) && !canBeLeftOut) return false;
  return !acceptsBlank(node, blank) && (!holdsText(node) || !acceptsBlank(node, ""));
}
